/**
 * A date written as one word, such as "1999-01-08", "8-Jan-1999" or "1999.008".
 *
 * date = part (any mark* part)* any?
 * part = digits | month
 *
 * Whatever character follows a part ends it, even a letter or a digit: "8-Jan1999" is in the year 999.
 */
import { DIGITS, LETTERS } from '../../../combinators/engine/characters.js'
import { once } from '../../../combinators/engine/once.js'
import { outOfRange, type Span } from '../../../combinators/errors.js'
import { choice } from '../../../combinators/kit/choice.js'
import { numeral, type Numeral } from '../../../combinators/kit/digits.js'
import { attempt } from '../../../combinators/kit/run.js'
import { many, pick, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars } from '../../../combinators/kit/text.js'
import { monthName } from '../../../combinators/vocabulary/names.js'
import { addDateNumber, addMonthName, isWholeDate, secondDate } from './date-parts.js'
import { expectedAt, type Draft, type Fault } from './draft.js'
import { months } from './keywords.js'
import { MAX_NUMBER } from './lexemes.js'

const MARKS = '+-/_.:'

const DATE = 'a date such as 1999-01-08'
export const WHOLE_DATE = 'a date with a year, a month and a day'

/** Its numbers as numerals, and its months by their number. */
const splitter = /* @__PURE__ */ once(() => {
  const any = (min: number) => chars(MARKS + LETTERS + DIGITS, { min })
  return attempt(pick(many(choice([numeral(), monthName(months())]), skip(any(1), anyChars(MARKS))), any(0)))
})

function followsOnlyZone({ time, zone, dst, meridian, era, weekday, special }: Draft): boolean {
  const isPlainZone = !zone || zone.offsetKind === 'standard' || zone.written?._tag !== 'Abbreviation'
  return isPlainZone && !(time ?? dst ?? meridian ?? era ?? weekday ?? special)
}

/** The word may also finish a date that earlier tokens began: "Jan 08-1999". With `numbers`, it is already split. */
export function addDateWord(draft: Draft, span: Span, numbers?: readonly Numeral[]): Fault {
  const parts = numbers ?? splitter()(draft.source.text.slice(span.start, span.end))
  if (!parts) return expectedAt(draft, DATE, span)
  const { date } = draft
  if (date?._tag === 'DateParts' && date.isMonthNamed) {
    // A name before the word counts as a number would: the day comes next in every order.
    date.isMonthNamed = date.isOrderAssumed = false
    date.order ??= 'MDY'
  }
  // A name in the word settles the month wherever it stands, but displaces no number.
  for (const part of parts) {
    if (typeof part !== 'number') continue
    const hasMonth = draft.date?._tag === 'DateParts' && draft.date.month !== null
    const fault = hasMonth ? secondDate(draft, span) : addMonthName(draft, part, span)
    if (fault) return fault
  }
  for (const part of parts) {
    if (typeof part === 'number') continue
    if (part.value > MAX_NUMBER) return outOfRange(span)
    const fault = isWholeDate(draft.date) ? expectedAt(draft, DATE, span) : addDateNumber(draft, part, span)
    if (fault) return fault
  }
  if (!isWholeDate(draft.date)) return expectedAt(draft, WHOLE_DATE, span)
  if (followsOnlyZone(draft)) return undefined
  return expectedAt(
    draft,
    'the date first',
    span,
    'A date written as one word must come before all but a zone.',
  )
}
