/** Times of day: with colons, packed, and packed with an offset. */
import { checkRange, type Span } from '../../../combinators/errors.js'
import { timeOf, type Time } from '../../../combinators/vocabulary/items.js'
import { isPastMidnight } from '../expression.js'
import { expectedAt, setTime, textAt, type Draft, type Fault } from './draft.js'
import { nanosecondsOf } from './lexemes.js'
import { numberOf, type NumberToken } from './tokens.js'
import { addOffsetAfterDash } from './zones.js'

/** "24:00:00" and "23:59:60" are the last times of a day. */
export function checkClock(time: Time): Fault {
  const { hour, minute, second, nanosecond, span } = time
  const fault =
    checkRange('minute', minute ?? 0, 0, 59, span) ?? checkRange('second', second ?? 0, 0, 60, span)
  if (fault || !isPastMidnight(time)) return fault
  return checkRange('hour', hour, 0, 23, span) ?? checkRange('second', 60 + nanosecond / 1e9, 0, 60, span)
}

export function addClock(draft: Draft, time: Time): Fault {
  draft.nanosecond = time.nanosecond
  return checkClock(time) ?? setTime(draft, time)
}

/** Step 3c of the manual: HHMM or HHMMSS. No range is checked: "2561" is 02:01 on the next day. */
export function addPackedTime(draft: Draft, { value, width, fraction, span }: NumberToken): Fault {
  if (width !== 4 && width !== 6) return expectedAt(draft, 'a time as HHMM or HHMMSS', span)
  if (fraction !== null) draft.nanosecond = nanosecondsOf(fraction)
  const hourAndMinute = width === 6 ? Math.floor(value / 100) : value
  const second = width === 6 ? value % 100 : null
  return setTime(draft, timeOf(Math.floor(hourAndMinute / 100), hourAndMinute % 100, second, 0, span))
}

/** The number in "040506-08" or "2451187-08", and the digits of the offset after it. */
export function splitAtDash(draft: Draft, span: Span): [NumberToken, string] | undefined {
  const [, digits, west] = /^(\d+)-(-0+|\d*)$/.exec(textAt(draft, span)) ?? []
  if (digits === undefined || west === undefined) return undefined
  return [numberOf(Number(digits), digits.length, null, span), west]
}

export function addPackedTimeAndOffset(draft: Draft, number: NumberToken, west: string): Fault {
  return addOffsetAfterDash(draft, west, number.span) ?? addPackedTime(draft, number)
}
