/** What follows "except". */
import { choice, filter, longest, map, optional, skip } from '../../../../combinators/index.js'
import { daysInMonth } from '../../../../core/index.js'
import {
  ahead,
  form,
  maybe,
  part,
  partialDate,
  phraseOf,
  unless,
  word,
  type IntervalExpression,
  type Phrase,
} from '../../../../phrases/index.js'
import type { Dates, Exception } from '../expression.js'
import { alone, LEAP_YEAR, listOf } from '../lists.js'
import { type ClauseRules, type Parts, rule, weekdaysOn, daysAt } from './rule.js'
import { datesOf } from './days.js'
import { timesOf } from './times.js'
import { endingAt, firstTermsOf, isFrequent, TIMES, EXCEPT } from './limits.js'

const datePhrases = ({ month, days, span }: Dates): Phrase[] =>
  days.map((day) => phraseOf(partialDate(null, month, day, { ...span })))

const isDayOfAnyMonth = ({ terms: [term, other] }: Phrase): boolean =>
  !other && term._tag === 'PartialDate' && term.month === null && term.day !== null

/** A day of the week or of the month by itself, or the first with a month, is left out each time. */
const isDated = (period: IntervalExpression): boolean =>
  period._tag !== 'Phrase'
    ? period._tag === 'Lasting' ||
      (period.start !== null && period.end !== null && !firstTermsOf(period).some(isFrequent))
    : (!period.terms.some(isFrequent) && !isDayOfAnyMonth(period)) ||
      period.terms.some((term) => term._tag === 'PartialDate' && term.day !== null && period.terms.length > 1)

/** A time after an excepted date is that of the whole text, so the date itself holds none, not even as "200". */
const hasNoTime = (period: IntervalExpression): boolean =>
  period._tag !== 'Phrase' || period.terms.every(({ _tag }) => _tag !== 'Clock')

export function exceptionRules(parts: Parts): ClauseRules {
  const { weekdays, places, months, the, and, reading, dayName, year } = parts
  const ofMonth = maybe(part`(of) (the|every|each) (month)`)
  const stop = choice([
    word('every|each|and|or|until|till|starting|beginning|for|at|noon|midnight'),
    skip(filter(reading, ({ _tag }) => _tag === 'Clock')),
    part`${skip(parts.count)} ${word(TIMES)}`,
  ])
  const dates = filter(parts.dates, hasNoTime)
  const exception = longest([
    form`[every] ${the} ${optional(part`${places} `)}${weekdays} ${ofMonth}`(
      (places, { days }, span): Exception[] => [weekdaysOn(days, places ?? [], span)],
    ),
    form`${the} ${places} [day] ${ofMonth}`((places, span): Exception[] => [daysAt(places, span)]),
    form`${months}`((numbers, span): Exception[] => [{ _tag: 'Months', numbers, span }]),
    map(datePhrases)(
      filter(datesOf(parts), ({ month, days }) => days.every((day) => day <= daysInMonth(LEAP_YEAR, month))),
    ),
    // A comma ends a date, but not in "Monday, June 3" or "June 3, 2025".
    alone(filter(endingAt(dates, choice([stop, part`, ${unless(year)}`])), isDated)),
    alone(filter(part`${ahead(skip(dayName, ','))} ${endingAt(dates, stop)}`, isDated)),
  ])
  // Later in the list, a time is that of the whole text: "except sunday, at 9am".
  const list = choice([alone(timesOf(parts)), listOf(part`[on|in; during] ${exception}`, and)])
  return {
    exceptions: rule(
      form`${word(EXCEPT)} ${list}`((exceptions, span) => [{ _tag: 'Except', exceptions, span }]),
      'daily except sundays | every monday except in june and july | every day but not on june 23rd and july 4th',
    ),
  }
}
