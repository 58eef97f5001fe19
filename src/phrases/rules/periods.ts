/** Days and periods near the present, their parts, and the user's names. */
import { before, chars, choice, digits, filter, map, sign, skip, type Span } from '../../combinators/index.js'
import { daysInMonth } from '../../core/index.js'
import type { Amount, Nth, Term } from '../expression.js'
import { ahead, apostrophe, form, maybe, part, rule, unless, type Rules } from '../grammar/pattern.js'
import { byNumber, numberIn, type Tokens } from '../grammar/tokens.js'
import { named, valued, word } from '../grammar/words.js'
import { A_LEAP_YEAR } from '../join/faults.js'
import { ruleOfDate } from '../named-days.js'
import { bareNumber, link, meanings, operator } from '../pieces.js'
import { now, nth, partialDate, recurring, relative, shift } from '../terms.js'

/**
 * So many periods from a place. The first two weeks of a month are its first fourteen days.
 *
 * @category Writing a language
 */
export const nthRun = (index: number, { count, period }: Amount, span: Span): Nth =>
  count > 1 && period === 'week' && Math.abs(index) === 1
    ? nth(index, count * 7, 'day', span)
    : nth(index, count, period, span)

/** No month has more of one weekday. A higher ordinal before a day's name is the date: "13th Friday". */
const MAX_IN_MONTH = 5

export function partRules(tokens: Tokens): Rules {
  const { vocabulary, ordinal, count, small, spelled, fourDigits, meridian, the, of } = tokens
  const { period, stepped, dayName, dayPart, month, unit, weekend, pointer } = tokens
  const numbered = named(vocabulary.numbered ?? {})
  const within = skip(choice([of, word(vocabulary.leads?.in)]))
  const wider = part`${the} ${skip(
    choice([
      month,
      unit,
      weekend,
      ordinal,
      part`${small} ${month}`,
      pointer,
      tokens.name,
      fourDigits,
      numberIn(spelled, 1000, 9999),
      apostrophe,
      part`${numbered} ${small}`,
      word(vocabulary.beforePeriod),
    ]),
  )}`
  const some = choice([
    form`${count} ${stepped}`((count, period) => ({ count, period })),
    form`${choice([period, named({ half: vocabulary.half ?? '' })])}`((period) => ({ count: 1, period })),
  ])
  const place = choice([
    map((place: number) => -place)(
      choice([byNumber(vocabulary.finals), part`${ordinal}[-] ${word(vocabulary.final)}`]),
    ),
    vocabulary.fromEnd?.(tokens) ?? valued<number>(),
    ordinal,
  ])
  // The dash of "Q1-2019" joins; it makes no range.
  const number = choice([
    part`${digits(1)}${chars('-/')}${before(fourDigits)}`,
    part`${choice([small, spelled])} ${unless(meridian)}`,
  ])
  const ofYear = filter(
    some,
    ({ count, period }) => count === 1 && (period === 'quarter' || period === 'half'),
  )
  return {
    'a part of a wider period':
      rule`${place} ${some} ${ahead(part`${maybe(skip(dayPart))} [,] ${maybe(within)} ${wider}`)}`(
        nthRun,
        'third day of May | first 2 weeks of 2021',
      ),
    'the last part of a wider period':
      rule`${word(vocabulary.final)} ${some} ${ahead(part`${within} ${wider}`)}`(
        (some, span) => nthRun(-1, some, span),
        'last working day of the month',
      ),
    'a weekday of the month': rule`${numberIn(ordinal, 1, MAX_IN_MONTH)} ${dayName}`(
      (index, day, span) => nth(index, 1, day, span),
      'second sunday',
    ),
    'a part of the year': rule`${place} ${ofYear}`(nthRun, 'third quarter'),
    'a numbered period': rule`${numbered} ${number}`(
      (period, index, span) => nth(index, 1, period, span),
      'Q3 | week 31',
    ),
  }
}

export function nearRules({
  vocabulary,
  hyphen,
  pointer,
  periodOrMonth,
  dayName,
  dayPart,
  weekend,
  amounts,
  reading,
  small,
}: Tokens): Rules {
  const noDirection = unless(word(vocabulary.afterAmounts))
  return {
    now: rule`${word(vocabulary.now)}`(now, 'now'),
    'a day near today': rule`${named(vocabulary.nearDays)}`(
      (offset, span) => relative(Number(offset), 'day', span),
      'tomorrow',
    ),
    'this, next or last period': rule`${pointer}${hyphen}${periodOrMonth}`(
      relative,
      'next week | last friday | this May',
    ),
    'a period with a name': rule`${choice([dayName, weekend, dayPart])}`(
      recurring,
      'friday | weekend | tomorrow morning',
    ),
    // "9h - 11h" is a range, and "tomorrow - 11h" takes off eleven hours.
    'a dash before hours': rule`- ${before(part`${digits(1, 2)} h|hrs`)}${reading} ${noDirection}`(
      (end, span) => {
        const amount: Amount =
          end._tag === 'Number'
            ? { count: end.value, period: 'hour' }
            : { count: end.hour * 60 + (end.minute ?? 0), period: 'minute' }
        return meanings(
          [{ ...link('dash', span), followsTime: true }, end],
          operator(shift([amount], -1, span), 'around'),
        )
      },
      '9h - 11h',
    ),
    // "10-11 friday" ends at 11, and "tomorrow -1 friday" goes back to a Friday.
    'a dash, a number and a day':
      rule`- ${form`${small}`((value, span) => bareNumber(value, false, span))} ${form`${dayName}`(recurring)} ${noDirection}`(
        (number, day, span) =>
          meanings(
            [{ ...link('dash', span), followsTime: true }, number, day],
            operator(shift([{ count: number.value, period: day.period }], -1, span), 'around'),
          ),
        '10-11 friday',
      ),
    'a shift with a sign': rule`${sign} ${amounts} ${noDirection}`(
      (direction, amounts, span) => operator(shift(amounts, direction, span), 'around'),
      '+2w | now - 3 days',
    ),
  }
}

export const nameRules = ({ name, pointer, ordinal, count, of, month, year }: Tokens): Rules => ({
  'a name': rule`${name}`(({ name, period }, span) => ({ ...recurring(period, span), name }), 'christmas'),
  'this, next or last name': rule`${pointer} ${name}`(
    (offset, { name, period }, span) => ({ ...relative(offset, period, span), name }),
    'last christmas',
  ),
  'this, next or last date':
    rule`${pointer} ${choice([ordinal, count])} ${maybe(of)} ${month} ${unless(part`${maybe(of)} ${year}`)}`(
      pointedDate,
      'last 15 March',
    ),
})

/**
 * A day and a month with a pointer: "last 15 March". It is counted from today, as a named day is. A date that no year has is refused later.
 *
 * @category Writing a language
 */
export const pointedDate = (offset: number, day: number, month: number, span: Span): Term =>
  day > daysInMonth(A_LEAP_YEAR, month)
    ? partialDate(null, month, day, span)
    : { ...relative(offset, 'day', span), name: ruleOfDate(month, day) }
