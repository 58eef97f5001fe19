/**
 * Calls `build` when its value is first needed, and keeps that value.
 *
 * @category Writing a dialect
 */
export function once<Value>(build: () => Value): () => Value {
  let built: { readonly value: Value } | undefined
  return () => (built ??= { value: build() }).value
}

/** A regular expression that is compiled on first use. As a literal, one with `\p{…}` adds up to 2 ms to loading. */
export const unicodePattern = (source: string, flags = 'u'): (() => RegExp) =>
  once(() => new RegExp(source, flags))

/** Puts a value in a map, and gives the value. */
export function remember<Key, Value>(
  map: { set: (key: Key, value: Value) => unknown },
  key: Key,
  value: Value,
): Value {
  map.set(key, value)
  return value
}

/** Calls `build` once for each key, such as an edition, so that dialects with equal options share a grammar. */
export function oncePer<Key, Value extends object>(build: (key: Key) => Value): (key: Key) => Value {
  const built = new Map<Key, Value>()
  return (key) => built.get(key) ?? remember(built, key, build(key))
}
