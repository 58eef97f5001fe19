/** How often: "daily", "every other week", "twice a month". */
import { choice, filter, longest, map, type Parser, type Span } from '../../../combinators/index.js'
import type { Amount, Period } from '../../expression.js'
import { ahead, form, maybe, part, unless, type Rules } from '../../grammar/pattern.js'
import { byNumber } from '../../grammar/tokens.js'
import { named, valued, word } from '../../grammar/words.js'
import { DAY, kindOf, sizeOf } from '../../periods.js'
import { lengthOf } from '../../reduce/amounts.js'
import { one } from '../../terms.js'
import { daysAt, every, weekdaysOn, type Clause, type Every, type Weekday } from '../expression.js'
import { alone, anyOf, repeatRule, REPEATS } from './tokens.js'
import type { NamedDays, RepeatPiece, RepeatTokens } from './tokens.js'

const CYCLES = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const

const isWeekday = (period: Period): period is Weekday =>
  period === 'weekend' || period === 'workday' || kindOf(period) === 'dayName'

/** A length in the largest unit that counts it in whole numbers: "1.5 hours" is 90 minutes. */
function inOneUnit(amounts: readonly Amount[], span: Span): Every[] | undefined {
  const { months, days, seconds, nanoseconds } = lengthOf(amounts, 1)
  const total = days * DAY + seconds
  if (nanoseconds || (months && total) || amounts.some(({ period }) => kindOf(period) !== 'unit')) {
    return undefined
  }
  if (months) return [months % 12 ? every(months, 'month', span) : every(months / 12, 'year', span)]
  const period = (['week', 'day', 'hour', 'minute'] as const).find((unit) => total % sizeOf(unit) === 0)
  return [every(total / sizeOf(period ?? 'second'), period ?? 'second', span)]
}

/** Every so many of a unit, or of some days of the week. */
function stepsOf(count: number, periods: readonly Period[], span: Span): Clause[] | undefined {
  const [period = 'day', other] = periods
  if (period === 'workday' && !other && count > 1) return [every(count, period, span)]
  if (periods.every(isWeekday)) return [every(count, 'week', span), weekdaysOn(periods, [], span)]
  const cycle = CYCLES.find((each) => each === period)
  return cycle ? [every(count, cycle, span)] : inOneUnit([{ count, period }], span)
}

function often(times: number, amounts: readonly Amount[], span: Span): Clause[] | undefined {
  const [first, second] = amounts
  const isWhole = first && !second && Number.isInteger(first.count)
  const [step, ...rest] =
    (isWhole ? stepsOf(first.count, [first.period], span) : inOneUnit(amounts, span)) ?? []
  if (step?._tag !== 'Every') return undefined
  return [{ ...step, ...(first?.vague && { vague: true }), ...(times > 1 && { times }) }, ...rest]
}

/** "every 3rd month" is an interval. For "every 3rd Friday" and "every 3rd day" it depends on the rest of the text. */
function placeOrInterval(place: number, kind: Period | NamedDays, span: Span): RepeatPiece | undefined {
  if (typeof kind === 'string' && kind !== 'day') return stepsOf(place, [kind], span)
  const days = kind === 'day' ? daysAt([place], span) : weekdaysOn(kind.days, [place], span)
  return [REPEATS, { ...days, mayBeInterval: true }]
}

/** "3 times", "twice" */
export const timesOf = ({ count, words }: RepeatTokens): Parser<number> =>
  choice([byNumber(words.counts), part`${count} ${word(words.times)}`])

export function stepRules(tokens: RepeatTokens): Rules<RepeatPiece> {
  const { words, each, amounts, stepped, ordinal, count, hyphen, weekday, weekdays, dayPart, places } = tokens
  const adverb = longest([
    map((period: Every['period']) => ({
      count: 1,
      period,
      ...(period === 'quarter' && { adverb: 'quarterly' as const }),
    }))(named(words.adverbs)),
    valued(...(words.steps ?? [])),
  ])
  const unit = filter(stepped, (period) => kindOf(period) === 'unit')
  const day = filter(unit, (period) => period === 'day')
  const length = longest([amounts, map(one)(unit)])
  const periods = choice([
    longest([form`${weekdays}`(({ days }) => days), alone(unit)]),
    form`${ahead(dayPart)}`((): Period[] => ['day']),
  ])
  const outOf = choice([part`${word(words.outOf)} ${count}`, valued([words.otherAfter, 2])])
  const times = timesOf(tokens)
  return {
    'an adverb': repeatRule`${adverb}`((step, span) => ({ _tag: 'Every', ...step, span }), 'daily'),
    'a number and an adverb': repeatRule`${count}${hyphen}${adverb}`(
      (count, step, span) => every(count * step.count, step.period, span),
      '4-weekly',
    ),
    'every other': repeatRule`${maybe(word(words.on))} ${word(words.everyOther)} ${periods}`(
      (periods, span) => stepsOf(2, periods, span),
      'every other week | on alternate mondays | every other weekday | every other evening',
    ),
    'one out of so many':
      repeatRule`${maybe(anyOf(words.one, words.pluralArticle, words.in))} ${periods} ${outOf}`(
        (periods, count, span) => stepsOf(count, periods, span),
        'un lundi sur deux',
      ),
    // The "second" of "every second to last Monday" is a place.
    'every period, or so many':
      repeatRule`${each} ${unless(part`${places} ${choice([weekday, day])}`)} ${length}`(
        (amounts, span) => often(1, amounts, span),
        'every week | every 3 days | every half hour | every 4 weekends',
      ),
    // As a rule of its own, it lets `complete` finish "every mo", which is also a month.
    'every named day':
      repeatRule`${each} ${weekdays} ${unless(part`${tokens.the} ${ordinal} ${unless(weekday, unit)}`)}`(
        ({ days }, span) => [REPEATS, weekdaysOn(days, [], span)],
        'every monday | each tue and thu',
      ),
    'a place that may be an interval': repeatRule`${each} ${ordinal} ${longest([weekdays, unit])}`(
      placeOrInterval,
      'every 2nd friday | every 4th day | every 3rd month',
    ),
    'so often in each period': repeatRule`${times} ${anyOf(words.per, words.every, '/')} ${length}`(
      often,
      'once a week | twice a day at 9am and 9pm | once every 2 weeks',
    ),
    'so many days in each period': repeatRule`${count} ${day} ${anyOf(words.per, words.every)} ${unit}`(
      (days, _, period, span) =>
        period === 'week' && days === 7 ? every(1, 'day', span) : often(days, one(period), span),
      'seven days a week | 2 days a week on mon and thu',
    ),
    'so often and an adverb': repeatRule`${times}${hyphen}${adverb}`(
      (times, step, span) => ({ _tag: 'Every', ...step, ...(times > 1 && { times }), span }),
      'twice daily at 8am and 8pm',
    ),
    'a little word before every':
      repeatRule`${anyOf(words.of, words.on, words.at, words.in, words.for)} ${ahead(each)}`(
        () => ({ _tag: 'Lead' }),
        'the 4th of every other month',
      ),
    'every, before days or times': repeatRule`${maybe(anyOf('', words.counts?.[1]))} ${each}`(
      () => REPEATS,
      'every 15th | once every friday',
    ),
  }
}
