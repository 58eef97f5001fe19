import { pipe } from 'fp-ts/lib/function.js'
import { checkRange, left, right, type Span } from '../errors.js'
import { refine, within } from '../kit/checks.js'
import { choice, optional } from '../kit/choice.js'
import { digits } from '../kit/digits.js'
import type { Parser } from '../engine/rule.js'
import { map } from '../kit/pipeable.js'
import { pick, sequence } from '../kit/sequence.js'
import { anyChars } from '../kit/text.js'
import { spellings, words, type Matching, type WordTable } from '../kit/words.js'
import { timeOf, type Time } from './items.js'
import { exampleIn } from './names.js'
import { fraction } from './numbers.js'

/**
 * The half of the day on a 12-hour clock.
 *
 * @category Writing a dialect
 */
export type Meridian = 'am' | 'pm'

/**
 * "am" or "p.m.", or the words of your own table.
 *
 * @category Writing a dialect
 */
export const meridian = (
  table: WordTable<Meridian> = spellings({ am: 'am a.m.', pm: 'pm p.m.' }),
  matching: Matching = {},
): Parser<Meridian> =>
  words(table, { expected: `${exampleIn(table, 'am', 'am')}/${exampleIn(table, 'pm', 'pm')}`, ...matching })

/** 12am is 0 and 12pm is 12. */
export const hourOfDay = (hour: number, half: Meridian | null): number =>
  half === null ? hour : (hour === 12 ? 0 : hour) + (half === 'pm' ? 12 : 0)

/** A time read off a twelve-hour clock, on the 24-hour clock. */
export const inHalf = (time: Time, half: Meridian, span: Span): Time =>
  timeOf(hourOfDay(time.hour, half), time.minute, time.second, time.nanosecond, span)

/**
 * "14:30", "14:30:15.25", "2:30 pm" or "2pm".
 *
 * @category Writing a dialect
 */
export function clockTime(halfOfDay: Parser<Meridian> = meridian()): Parser<Time> {
  const sixtieths = (field: string) => pick(':', within(digits(2), field, 0, 59))
  const half = pick(anyChars(' '), halfOfDay)
  const seconds = sequence([sixtieths('second'), optional(fraction(), 0)], (second, nanosecond) => ({
    second,
    nanosecond,
  }))
  const afterHour = choice([
    sequence([sixtieths('minute'), optional(seconds), optional(half)], (minute, rest, half) => ({
      minute,
      rest,
      half,
    })),
    pipe(
      half,
      map((half) => ({ minute: null, rest: null, half })),
    ),
  ])
  return refine(
    sequence([digits(1, 2, { expected: 'a time such as 14:30' }), afterHour], (hour, fields) => ({
      hour,
      ...fields,
    })),
    ({ hour, minute, rest, half }, span) => {
      const fault = checkRange('hour', hour, half ? 1 : 0, half ? 12 : 23, span)
      if (fault) return left(fault)
      return right(timeOf(hourOfDay(hour, half), minute, rest?.second ?? null, rest?.nanosecond ?? 0, span))
    },
  )
}
