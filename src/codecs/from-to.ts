import * as t from 'io-ts'
import { intervalOf } from '../core/intervals.js'
import { valueOrNone } from '../core/results.js'
import { fromToNow, type FromTo, type RangeDialect } from '../forms/from-to.js'
import type { ContextSource, HasMessage, Instant, Interval, OpenInterval } from '../index.js'
import { exactTextFor } from './exact-text.js'
import { failureOf } from './failures.js'
import { isPossibleValue } from './possible-values.js'
import { valueFromString } from './value-from-string.js'

type Range = Interval | OpenInterval

const isRange = (input: unknown): input is Range =>
  isPossibleValue(input) && (input._tag === 'Interval' || input._tag === 'OpenInterval')

/**
 * Decodes `{ from, to }` as `fromTo` does. A failure's path ends in the field that is at fault. It encodes each side
 * as RFC 9557 text, or as "" if it is open, and decodes that too.
 *
 * @category Codecs
 * @example
 * ```ts
 * import { englishInterval } from 'datelect'
 * import { intervalFromFields } from 'datelect/codecs'
 *
 * const period = intervalFromFields(englishInterval, () => ({ now: new Date('2024-06-05T10:20Z') }))
 * const result = period.decode({ from: 'yesterday' })
 *
 * result._tag === 'Right' && period.encode(result.right) // => { from: '2024-06-04T00:00:00+00:00[UTC]', to: '' }
 * ```
 */
export function intervalFromFields<Error extends HasMessage = never>(
  dialect: RangeDialect<Error>,
  context: ContextSource,
): t.Type<Interval | OpenInterval, { from: string; to: string }> & { readonly _addedError?: Error } {
  const read = fromToNow(dialect, context)
  const exact = exactTextFor([])
  const whole = valueFromString(dialect, context)

  /** Null for an open side, and undefined for a text that this codec did not write. */
  function sideOf(text: unknown): Instant | null | undefined {
    const value = text === '' ? null : exact.read(text)
    return value === null || value?._tag === 'Instant' ? value : undefined
  }

  /** What `encode` wrote, if the dialect could give that value and its wrappers accept it. */
  function readExact({ from, to }: FromTo): unknown {
    const [start, end] = [sideOf(from), sideOf(to)]
    const value =
      start && end
        ? valueOrNone(intervalOf(start, end, { start: 0, end: 0 }))
        : { _tag: 'OpenInterval', start, end }
    return isRange(value) && valueOrNone(whole.decode(whole.encode(value)))
  }

  return new t.Type(
    'IntervalFromFields',
    isRange,
    (input, path) => {
      const fields = Object(input) as FromTo
      const written = readExact(fields)
      if (isRange(written)) return t.success(written)
      const result = read(fields)
      if (result._tag === 'Right') return result
      const { field } = result.left
      const atField = t.appendContext(path, field, t.string, fields[field])
      return t.failures(failureOf(result.left, fields[field], atField))
    },
    ({ start, end }) => ({ from: start ? exact.write(start) : '', to: end ? exact.write(end) : '' }),
  )
}
