import { remember } from './once.js'

/** Calls `build` once for each key, such as an edition, so that dialects with equal options share a grammar. */
export function oncePer<Key, Value extends object>(build: (key: Key) => Value): (key: Key) => Value {
  const built = new Map<Key, Value>()
  return (key) => built.get(key) ?? remember(built, key, build(key))
}
