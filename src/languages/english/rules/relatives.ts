/** Days and periods that are counted from now, or from another date. */
import { chars, choice, digits, filter, notBefore } from '../../../combinators/index.js'
import {
  ahead,
  beside,
  fiscal,
  kindOf,
  lead,
  meanings,
  one,
  operator,
  part,
  periodOf,
  recurring,
  relative,
  rule,
  shift,
  sizeOf,
  typedOnly,
  unless,
  valued,
  word,
} from '../../../phrases/index.js'
import type { Period, Rules, Tokens } from '../../../phrases/index.js'
import { STARTING } from './shifts.js'

const isLong = (period: Period): boolean => sizeOf(period) > sizeOf('hour')

const holdsDays = (period: Period): boolean => sizeOf(period) > sizeOf('day')

export function relativeRules(tokens: Tokens): Rules {
  const { period, periodOrMonth, dayName, dayPart, unit, the, count, ordinal, pointer, amounts, hour, name } =
    tokens
  const nearest = valued(
    ['coming; upcoming|this coming|this upcoming|this next', 1],
    ['past; this past|this last', -1],
  )
  const twice = valued(['after next; after the next', 2], ['before last; before the last', -2])
  const side = valued(['after; following', 1], ['before; prior to', -1])
  // "friday before 5pm" is a range within the day.
  const noTime = unless(part`${the} ${notBefore(amounts)}${choice([dayPart, hour])}`)
  const noPeriod = unless(periodOrMonth, part`${count} ${period}`, name)
  const wideUnit = filter(unit, holdsDays)
  const ends = unless(word(`of|after|before|${STARTING}`), digits(1), tokens.year)
  return {
    tonight: rule`(tonight; tonite)`((span) => relative(0, 'night', span), 'tonight'),
    'the first letters of a near day': rule`${valued(['; tod', 0], ['; tom', 1])}`(
      (offset, span) => typedOnly(relative(offset, 'day', span)),
      'tom | tod 5pm',
    ),
    'later in the present period': rule`(; later) ${ahead(word('today|tonight|this'))}`(
      (span) => typedOnly(lead('other', span)),
      'later today | later this week',
    ),
    'a calendar period': rule`${pointer} (; calendar) ${unit}`(relative, 'this calendar year'),
    'the nearest period': rule`${nearest} ${periodOrMonth}`(
      (direction, period, span) =>
        period === 'weekend' && direction > 0 ? shift(one(period), 1, span) : beside(direction, period, span),
      'coming monday | this past weekend',
    ),
    'the nearest name': rule`${nearest} ${name}`(
      (offset, { name, period }, span) => ({ ...relative(offset, period, span), name }),
      'this past easter',
    ),
    'the period after next':
      rule`${filter(periodOrMonth, (period) => period !== 'second')} ${twice} ${noPeriod}`(
        (period, offset, span) => relative(offset, period, span),
        'the friday after next',
      ),
    'the name after next': rule`${name} ${twice} ${noPeriod}`(
      ({ name, period }, offset, span) => ({ ...relative(offset, period, span), name }),
      'the easter after next',
    ),
    'the fiscal period after next': rule`(; fiscal) ${wideUnit} ${twice} ${noPeriod}`(
      (period, offset, span) => fiscal(relative(offset, period, span)),
      'the fiscal year after next',
    ),
    'the same period in another':
      rule`(; this|same) ${filter(unit, isLong)} ${valued(['; next', 1], ['; last', -1])} ${wideUnit}`(
        (period, direction, wider, span) =>
          sizeOf(wider) > sizeOf(period)
            ? periodOf(period, shift([...one(wider), { count: 0, period }], direction, span), span)
            : undefined,
        'this month last year',
      ),
    'the period beside a date': rule`${filter(period, isLong)} ${side} ${noTime}`(
      (period, direction, span) => operator(beside(direction, period, span)),
      'the day after tomorrow | monday before June 3',
    ),
    'so many periods from a date':
      rule`${ordinal} ${choice([dayName, filter(unit, (unit) => kindOf(unit) === 'workday' || isLong(unit))])} ${side} ${noTime}`(
        (count, period, direction, span) => operator(shift([{ count, period }], direction, span)),
        'third friday after June 3',
      ),
    // In "friday of next week" the week is no anchor, but the wider term.
    'the period that holds a date':
      rule`${choice([part`${filter(period, holdsDays)} of`, part`${unit} of ${ahead(chars('('))}`])}`(
        (period, span) => operator(relative(0, period, span)),
        'the week of June 3',
      ),
    'the present period': rule`(; in|for|during) (; the) ${filter(unit, isLong)} ${ends}`(
      (period, span) =>
        holdsDays(period)
          ? meanings(recurring(period, span), relative(0, period, span))
          : relative(0, period, span),
      'for the week | early in the week',
    ),
    'any one period': rule`of|in ${the} ${wideUnit} ${ends}`(recurring, 'last day of the month'),
  }
}
