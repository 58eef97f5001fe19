import type { Context, DateError, Dialect } from '../core/index.js'
import { DIALECTS, type DateValue, type DialectName } from './registry.js'

export interface Comparison {
  /** Each distinct answer with the dialects that give it, the commonest first. */
  readonly answers: readonly { readonly value: DateValue; readonly dialects: readonly DialectName[] }[]
  readonly refusals: readonly { readonly dialect: DialectName; readonly error: DateError }[]
}

/** Answers are the same when their moments are, in whatever zone. */
const keyOf = (value: DateValue): string =>
  JSON.stringify(value, (key, field: unknown) =>
    key === 'zone' || key === 'offsetSeconds' ? undefined : field,
  )

/** What every dialect makes of a text, grouped by answer. */
export function compare(context: Context): (text: string) => Comparison {
  const entries = Object.entries(DIALECTS) as [DialectName, Pick<Dialect<unknown, DateValue>, 'evaluate'>][]
  const readers = entries.map(([dialect, { evaluate }]) => ({ dialect, read: evaluate(context) }))
  return (text) => {
    const groups = new Map<string, { value: DateValue; dialects: DialectName[] }>()
    const refusals = []
    for (const { dialect, read } of readers) {
      const result = read(text)
      if (result._tag === 'Left') {
        refusals.push({ dialect, error: result.left })
        continue
      }
      const key = keyOf(result.right)
      const group = groups.get(key) ?? { value: result.right, dialects: [] }
      group.dialects.push(dialect)
      groups.set(key, group)
    }
    return {
      answers: [...groups.values()].sort((one, other) => other.dialects.length - one.dialects.length),
      refusals,
    }
  }
}
