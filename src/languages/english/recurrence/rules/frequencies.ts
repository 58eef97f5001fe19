/** How often: "daily", "every other week", "twice a month". */
import { choice, filter, longest, type Span } from '../../../../combinators/index.js'
import {
  ahead,
  form,
  kindOf,
  lengthOf,
  part,
  sizeOf,
  unless,
  valued,
  word,
  type Amount,
} from '../../../../phrases/index.js'
import type { Clause, Every } from '../expression.js'
import { isDayName } from '../lists.js'
import { type ClauseRules, type Parts, REPEATS, rule, every, weekdaysOn, EVERY } from './rule.js'

const CYCLES = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year', 'workday'] as const

/** The largest unit that counts a length in whole numbers: "1.5 hours" is 90 minutes. */
function inOneUnit(amounts: readonly Amount[], span: Span): Every | undefined {
  const { months, days, seconds, nanoseconds } = lengthOf(amounts, 1)
  if (nanoseconds || amounts.some(({ period }) => kindOf(period) !== 'unit')) return undefined
  if (months) {
    return days || seconds
      ? undefined
      : months % 12
        ? every(months, 'month', span)
        : every(months / 12, 'year', span)
  }
  const total = days * sizeOf('day') + seconds
  const period =
    (['week', 'day', 'hour', 'minute'] as const).find((unit) => total % sizeOf(unit) === 0) ?? 'second'
  return every(total / sizeOf(period), period, span)
}

function stepsOf(amounts: readonly Amount[], span: Span): Clause[] | undefined {
  const [first, second] = amounts
  if (first && !second && Number.isInteger(first.count)) {
    const { count, period, vague } = first
    if (period === 'weekend' || isDayName(period) || (period === 'workday' && count === 1)) {
      return [every(count, 'week', span), weekdaysOn([period], [], { ...span })]
    }
    const cycle = CYCLES.find((each) => each === period)
    if (cycle) return [{ ...every(count, cycle, span), ...(vague && { vague }) }]
  }
  const step = inOneUnit(amounts, span)
  return step && [step]
}

const ADVERBS: readonly (readonly [string, Omit<Every, '_tag' | 'span'>])[] = [
  ['daily; everyday', { count: 1, period: 'day' }],
  ['weekly', { count: 1, period: 'week' }],
  ['monthly', { count: 1, period: 'month' }],
  ['yearly; annually|annual', { count: 1, period: 'year' }],
  ['hourly', { count: 1, period: 'hour' }],
  ['; half-hourly', { count: 30, period: 'minute' }],
  ['; minutely', { count: 1, period: 'minute' }],
  ['; secondly', { count: 1, period: 'second' }],
  ['fortnightly', { count: 2, period: 'week' }],
  ['quarterly', { count: 1, period: 'quarter', adverb: 'quarterly' }],
  ['; biweekly|bi-weekly', { count: 2, period: 'week', adverb: 'biweekly' }],
  ['; bimonthly|bi-monthly', { count: 2, period: 'month', adverb: 'bimonthly' }],
  ['; biannually|bi-annually|biyearly|bi-yearly', { count: 6, period: 'month', adverb: 'biannually' }],
  ['; semiannually|semi-annually|half-yearly', { count: 6, period: 'month' }],
  ['; biennially', { count: 2, period: 'year' }],
  ['; semimonthly|semi-monthly', { count: 1, period: 'month', times: 2 }],
  ['; semiweekly|semi-weekly', { count: 1, period: 'week', times: 2 }],
]

export function frequencyRules({
  amounts,
  stepped,
  ordinal,
  count,
  hyphen,
  weekdays,
  dayPart,
}: Parts): ClauseRules {
  const each = word(EVERY)
  const adverb = form`${valued(...ADVERBS)}`((meaning, span): Every => ({ _tag: 'Every', ...meaning, span }))
  const other = choice([
    part`${each} ${valued(['other; alternate', 2])}`,
    part`[on] ${valued(['; alternate|alternating', 2])}`,
  ])
  const unit = filter(stepped, (period) => kindOf(period) === 'unit')
  const times = choice([valued(['once', 1], ['twice', 2], ['; thrice', 3]), part`${count} (times; time|x)`])
  const steps = longest([amounts, form`${unit}`((period): Amount[] => [{ count: 1, period }])])
  const often = (times: number, [step, ...rest]: readonly Clause[] = []) =>
    step?._tag === 'Every' ? [REPEATS, times === 1 ? step : { ...step, times }, ...rest] : undefined
  return {
    'an adverb': rule(
      form`[on a|on an] ${adverb} [; basis]`((step) => [REPEATS, step]),
      'daily | on a weekly basis',
    ),
    'a number and an adverb': rule(
      form`${count}${hyphen}${adverb}`((count, step, span) => [
        REPEATS,
        every(count * step.count, step.period, span),
      ]),
      '4-weekly',
    ),
    nightly: rule(
      form`(nightly)`((span) => [REPEATS, { _tag: 'DayParts', parts: ['night'], span }]),
      'nightly at 11',
    ),
    'every period, or so many': rule(
      form`${each} ${unless(word('week day|week days'))} ${steps}`((amounts, span) =>
        often(1, stepsOf(amounts, span)),
      ),
      'every week | every 3 days | every half hour | every 4 weekends',
    ),
    // As a rule of its own, it lets `complete` finish "every mo", which is also a month.
    'every named day': rule(
      form`${each} ${weekdays} ${unless(part`(the) ${ordinal}`)}`(({ days }, span) => [
        REPEATS,
        weekdaysOn(days, [], span),
      ]),
      'every monday | each tue and thu',
    ),
    'every other period': rule(
      form`${choice([other, part`${each} ${filter(ordinal, (place) => place > 0)}`])} ${filter(unit, (period) => period !== 'day')}`(
        (count, period, span) => often(1, stepsOf([{ count, period }], span)),
      ),
      'every other week | every 3rd month',
    ),
    'every other day': rule(
      form`${other} ${choice([filter(stepped, (period) => period === 'day'), form`${ahead(dayPart)}`(() => 'day')])}`(
        (count, period, span) => [REPEATS, every(count, period, span)],
      ),
      'every other day | on alternate days  | every other evening',
    ),
    'every other named day': rule(
      form`${other} ${weekdays}`((count, { days }, span) =>
        String(days) === 'workday'
          ? [REPEATS, every(count, 'workday', span)]
          : [REPEATS, every(count, 'week', span), weekdaysOn(days, [], { ...span })],
      ),
      'every other friday | alternate mondays | every other weekday',
    ),
    'so often in each period': rule(
      form`${times} (a|per; an|every|each|in a|/) ${steps}`((times, amounts, span) =>
        often(times, stepsOf(amounts, span)),
      ),
      'once a week | twice a day at 9am and 9pm | once every 2 weeks',
    ),
    'so often and an adverb': rule(
      form`${times}${hyphen}${adverb}`((times, step, span) => often(times, [{ ...step, span }])),
      'twice daily at 8am and 8pm',
    ),
    'a little word before every': rule(
      form`(of; on|at|in|for) ${ahead(each)}`(() => [{ _tag: 'Lead' }]),
      'the 4th of every other month',
    ),
    'every, before days or times': rule(
      form`[; once] ${each}`(() => [REPEATS]),
      'every 15th | once every friday',
    ),
  }
}
