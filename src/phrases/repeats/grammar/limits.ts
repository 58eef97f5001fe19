/** Starts, ends, lengths and counts, and the dates that are added or left out. */
import { choice, digits, filter, longest, map, notBefore, skip } from '../../../combinators/index.js'
import type { Parser, Span } from '../../../combinators/index.js'
import type { Amount, IntervalExpression, Phrase, Term } from '../../expression.js'
import { ahead, form, maybe, part, unless, type Rules } from '../../grammar/pattern.js'
import { usualIn } from '../../grammar/vocabulary.js'
import { valued, word, type Spellings } from '../../grammar/words.js'
import { kindOf, sizeOf } from '../../periods.js'
import { one, partialDate, phraseOf, rolling } from '../../terms.js'
import {
  daysAt,
  during,
  isClosed,
  isInCalendar,
  isMoment,
  limit,
  phrasesOf,
  weekdaysOn,
} from '../expression.js'
import type { Dates, Exception } from '../expression.js'
import { besideOf, clockTimesOf, datesOf, dayWordOf } from './days.js'
import { timesOf } from './steps.js'
import { alone, anyOf, endingAt, joined, repeatRule, type RepeatPiece, type RepeatTokens } from './tokens.js'

const firstTermsOf = (period: IntervalExpression): Term[] =>
  period._tag === 'Lasting' ? [] : phrasesOf(period).map(({ terms }) => terms[0])

/** A time, or a named day or part of one, which comes round too often to bound a recurrence on both sides. */
const isFrequent = (term: Term): boolean =>
  term._tag === 'Clock' || (term._tag === 'Recurring' && !term.name && sizeOf(term.period) < sizeOf('week'))

/** "this month" and "July 2025" come once, where "July" comes every year. */
const comesOnce = (term: Term): boolean =>
  term._tag === 'Now' ||
  (term._tag === 'Relative' && kindOf(term.period) !== 'dayName') ||
  (term._tag === 'PartialDate' && term.year !== null)

const isOpenAtDayOfMonth = (period: IntervalExpression): boolean =>
  period._tag === 'Range' &&
  !isClosed(period) &&
  firstTermsOf(period).every(
    (term) => term._tag === 'PartialDate' && term.year === null && term.month === null,
  )

/** The usual word of each group. Others, such as the "from" of "3 days from now", can stand inside a date. */
const usual = (...groups: readonly (Spellings | undefined)[]) => anyOf('', ...groups.map(usualIn))

const lengthFrom = (amounts: readonly Amount[], span: Span) => during(rolling(1, amounts, span), span)

export function limitRules(tokens: RepeatTokens): Rules<RepeatPiece> {
  const { words, vocabulary, amounts, the, and, anyClock, plainClock } = tokens
  const times = part`${maybe(word(words.for))} ${timesOf(tokens)}`
  // Where a date must end, since the language's dates would read on into the next clause.
  const stops = [
    anyOf('', words.every, words.except),
    times,
    part`${word(words.on)} ${the} ${choice([tokens.weekday, part`${tokens.ordinal} ${unless(tokens.month)}`])}`,
    part`${choice([part`${word(words.at)} ${anyClock}`, plainClock])}${and}${anyClock}${notBefore(digits(1))}`,
  ]
  const nextLimit = usual(words.until, words.starting, words.for)
  const someDates = tokens.listOf(endingAt(tokens.date, usual(words.and), ...stops))
  // Each gives whether its date is included.
  const starting = valued([words.starting, true], [words.onOrAfter, true], [words.after, false])
  const ending = valued([words.until, true], [words.onOrBefore, true], [words.before, false])
  const notBeside = unless(besideOf(tokens))
  const { pointers, nearDays, links } = vocabulary
  const opensPeriod = choice([
    anyOf(pointers?.this, pointers?.next, nearDays[0], nearDays[1], words.opensPeriod),
    tokens.month,
    tokens.year,
  ])
  const once = endingAt(tokens.dates, nextLimit, plainClock, word(words.at), ...stops)
  const onceIn = (period: IntervalExpression, span: Span) =>
    firstTermsOf(period).every(comesOnce) ? during(period, span) : undefined
  return {
    'a start':
      repeatRule`${notBeside}${starting} ${maybe(anyOf('', words.on, words.from))} ${endingAt(tokens.date, nextLimit, ...stops)} ${maybe(anyOf('', links?.onwards))}`(
        (included, phrase, span) => limit('start', phrase, included, span),
        'daily starting monday | fridays starting in may',
      ),
    'an end':
      repeatRule`${notBeside}${ending} ${maybe(anyOf('', words.on))} ${endingAt(tokens.date, ...stops)}`(
        (included, phrase, span) => limit('end', phrase, included, span),
        'daily until june 30 | every friday ending on 1 Sept',
      ),
    // In "jusqu'au 15" the article that makes the number a day is part of the word for "until".
    'a start or an end on a day of the month':
      repeatRule`${ahead(anyOf(words.starting, words.until))} ${endingAt(tokens.dates, ...stops)}`(
        (period, span) => (isOpenAtDayOfMonth(period) ? during(period, span) : undefined),
        'daily until the 15th',
      ),
    'a start and an end':
      repeatRule`${ahead(anyOf(words.from, links?.between))} ${endingAt(tokens.dates, ...stops)}`(
        (period, span) =>
          isClosed(period) && !firstTermsOf(period).every(isFrequent) ? during(period, span) : undefined,
        'daily from july 3 to 15 | mondays between july 1 and august 31',
      ),
    'a length from now': repeatRule`${word(words.forNext)} ${longest([amounts, map(one)(tokens.unit)])}`(
      lengthFrom,
      'tuesdays for the next six weeks | every other fri for the next year',
    ),
    'a length': repeatRule`${valued([words.for, false], [words.lasting, true])} ${amounts}`(
      (isEach, amounts, span) => ({
        ...lengthFrom(amounts, span),
        fromFirst: true,
        ...(isEach && { isEach }),
      }),
      'every monday for 6 weeks | fridays at 5pm for 50 min | mondays, each lasting 8 days',
    ),
    'a period that comes once':
      repeatRule`${maybe(anyOf(words.in, words.for))} ${ahead(opensPeriod)} ${once}`(
        onceIn,
        'every day next week | mondays in july 2025 | daily for the rest of the month',
      ),
    'a period after its word': repeatRule`${word(words.during)} ${once}`(
      onceIn,
      'daily during the week of july 8',
    ),
    'dates besides the rule': repeatRule`${word(words.also)} ${maybe(word(words.on))} ${someDates}`(
      (dates, span) => ({ _tag: 'Also', dates, span }),
      'mondays at 9am, and also on 4 July and 6 July at 3pm',
    ),
    'a count': repeatRule`${times}`(
      (count, span) => ({ _tag: 'Count', count, span }),
      'daily 10 times | every 2 hours twice',
    ),
    'a count as iCalendar writes it': repeatRule`(; COUNT)=${tokens.count}`(
      (count, span) => ({ _tag: 'Count', count, withLeftOut: true, span }),
      'daily COUNT=3 except tomorrow',
    ),
    exceptions: repeatRule`${word(words.except)} ${exceptionsOf(tokens)}`(
      (exceptions, span) => ({ _tag: 'Except', exceptions, span }),
      'daily except sundays | every monday except in june and july | every day but not on june 23rd and july 4th',
    ),
    'single occurrences that are left out': repeatRule`${anyOf(words.exceptAt, 'EXDATE:')} ${someDates}`(
      (exceptions, span) => (exceptions.every(isMoment) ? { _tag: 'Except', exceptions, span } : undefined),
      'daily at 9am and 5pm except the one on 6 June 2024 at 9am',
    ),
    'words that change nothing': repeatRule`${word(words.fillers)}`(() => [], 'repeat every day forever'),
  }
}

const datePhrases = ({ month, days, span }: Dates): Phrase[] =>
  [...new Set(days)].map((day) => phraseOf(partialDate(null, month, day, span)))

/** Whether a period is left out once. A day of the week or of the month by itself is left out each time. */
function isDated(period: IntervalExpression): boolean {
  if (period._tag === 'Lasting') return true
  if (period._tag === 'Range') return isClosed(period) && !firstTermsOf(period).some(isFrequent)
  const { terms } = period
  // In "daily except 4 July at 9am" the time is that of every occurrence, so a date that is left out holds no time.
  if (terms.some(({ _tag }) => _tag === 'Clock')) return false
  const day = terms.find((term) => term._tag === 'PartialDate' && term.day !== null)
  return day?._tag === 'PartialDate' ? day.month !== null || terms.length > 1 : !terms.some(isFrequent)
}

/** What follows "except". */
function exceptionsOf(tokens: RepeatTokens): Parser<Exception[]> {
  const { words, vocabulary, weekdays, places, months, the, each, and, reading, dayName, year } = tokens
  const ofMonth = maybe(
    part`${anyOf(words.of, words.in)} ${maybe(each)} ${the} ${word(vocabulary.units.month)}`,
  )
  const stops = [
    anyOf('', words.every, words.and, vocabulary.hours?.[12], vocabulary.hours?.[24]),
    filter(reading, ({ _tag }) => _tag === 'Clock'),
    timesOf(tokens),
    usual(words.starting, words.for, words.at),
    // In German one word is both "to" and "until". After a date that is left out, it is "to".
    usual(usualIn(words.until) === usualIn(words.to) ? '' : words.until),
  ]
  // "the 2nd monday in March" is one date, and does not confine the whole text to March.
  const placed = form`${places} ${weekdays} ${unless(part`${anyOf(words.of, words.in)} ${months}`)}`(
    (places, { days }, span) => weekdaysOn(days, places, span),
  )
  const unplaced = form`${weekdays}`(({ days }, span) => weekdaysOn(days, [], span))
  const dayNumbers = choice([places, part`${word(vocabulary.leads?.article)} ${tokens.numbers}`])
  const exception = longest([
    form`${maybe(anyOf(words.every, words.pluralArticle))} ${the} ${choice([placed, unplaced])} ${ofMonth}`(
      (days): Exception[] => [days],
    ),
    form`${the} ${dayNumbers} ${maybe(dayWordOf(tokens))} ${ofMonth}`((places, span): Exception[] => [
      daysAt(places, span),
    ]),
    form`${months}`((numbers, span): Exception[] => [{ _tag: 'Months', numbers, span }]),
    map(datePhrases)(filter(datesOf(tokens), isInCalendar)),
    // A comma ends a date, but not in "Monday, June 3" or "June 3, 2025".
    alone(filter(endingAt(tokens.dates, ...stops, part`, ${unless(year)}`), isDated)),
    alone(filter(part`${ahead(skip(dayName, ','))} ${endingAt(tokens.dates, ...stops)}`, isDated)),
  ])
  // Later in the list, a time is that of the whole text: "except sunday, at 9am".
  const lead = maybe(anyOf(words.on, words.in, words.during))
  return choice([alone(clockTimesOf(tokens)), joined(part`${lead} ${exception}`, and)])
}
