import type { Explanation } from '../core/dialect.js'
import { sortedJson } from './sorted-json.js'

/** Values are the same when their moments are, in whatever zone. */
export const keyOfValue = (value: unknown): string => sortedJson(value, ['zone', 'offsetSeconds'])

/** A dialect that gives intervals gives those with an open end too. */
function kindOf(value: unknown): unknown {
  const { _tag } = Object(value) as { readonly _tag?: unknown }
  return _tag === 'OpenInterval' ? 'Interval' : _tag
}

/**
 * Every value that a text may mean, for a form to ask "which did you mean?". The dialect's answer comes first, and then
 * the `alternatives` of its warnings: those that differ from it in one point before those that differ in several.
 *
 * @category Forms
 * @example
 * ```ts
 * import { english, readingsOf, toISOString } from 'datelect'
 *
 * const result = english.explain({ now: new Date('2024-06-05T10:00:00Z') })('03/07/2024')
 * const readings = result._tag === 'Right' ? readingsOf(result.right) : []
 *
 * readings.map(toISOString) // => ['2024-03-07T00:00:00+00:00', '2024-07-03T00:00:00+00:00']
 * ```
 */
export function readingsOf<Value>({
  value,
  warnings,
}: Pick<Explanation<unknown, Value>, 'value' | 'warnings'>): [Value, ...Value[]] {
  const isReading = (other: unknown): other is Value => kindOf(other) === kindOf(value)
  const others = new Map<string, { readonly reading: Value; readonly doubts: Set<unknown> }>()
  for (const warning of warnings) {
    for (const alternative of warning.alternatives ?? []) {
      const reading = 'task' in alternative ? alternative.task : (alternative.recurrence ?? alternative)
      if (!isReading(reading)) continue
      const key = keyOfValue(reading)
      const entry = others.get(key) ?? { reading, doubts: new Set() }
      entry.doubts.add(warning)
      others.set(key, entry)
    }
  }
  // A custom dialect's value may not be JSON, so its key is computed only if there are alternatives.
  if (others.size > 0) others.delete(keyOfValue(value))
  const ranked = [...others.values()].sort((one, other) => one.doubts.size - other.doubts.size)
  return [value, ...ranked.map(({ reading }) => reading)]
}
