/** Lengths with an anchor, and whole ranges that are named in a few words. */
import { choice, digits, filter, map, notBefore } from '../../../combinators/index.js'
import {
  ahead,
  form,
  kindOf,
  length,
  link,
  named,
  now,
  numberIn,
  numericDate,
  one,
  operator,
  part,
  rangeUpTo,
  relative,
  rolling,
  rule,
  shift,
  sizeOf,
  typedOnly,
  unless,
  valued,
  word,
} from '../../../phrases/index.js'
import type { Rules, Tokens } from '../../../phrases/index.js'
import { STARTING } from './shifts.js'

export function lengthRules(tokens: Tokens): Rules {
  const { vocabulary, hyphen, unit, units, count, oneOrTwoDigits, small } = tokens
  // "the last 2 Fridays" are two days, and no range.
  const amounts = filter(tokens.amounts, (all) =>
    all.every(({ period }) => ['unit', 'workday'].includes(kindOf(period))),
  )
  const direction = valued([vocabulary.runs?.last, -1], [vocabulary.runs?.next, 1])
  const shortUnit = named({ hour: '; H', day: '; D', week: '; W', month: '; M', quarter: '; Q', year: '; Y' })
  const span = choice([unit, named({ fortnight: '; fortnight' })])
  const dashed = form`${oneOrTwoDigits}-${small}`((first, second, span) =>
    numericDate(first, second, null, span),
  )
  return {
    'for some time': rule`for ${amounts} ${unless(word('past'))}`(length, '4pm for 2 hours'),
    'a period that starts or ends': rule`${unit} ${ahead(word(STARTING))}`(
      (period, span) => length(one(period), span),
      'the week ending June 7',
    ),
    'a length that ended':
      rule`${choice([part`${choice([amounts, map(one)(unit)])} (; ended)`, part`${filter(amounts, ([first]) => first?.period === 'month')} (; to)`])}`(
        (amounts, span) => [length(amounts, span), link('ending', span)],
        'year ended June 30 | 12 months to June 2025',
        { only: 'interval' },
      ),
    // Without "the", these count to one day.
    'the days beside a date':
      rule`the ${filter(amounts, (all) => all.every(({ period }) => sizeOf(period) >= sizeOf('day')))} ${valued(['; before|prior to|preceding|leading up to', -1], ['; after|following', 1])}`(
        (amounts, direction, span) => [
          length(amounts, span),
          link(direction < 0 ? 'ending' : 'from', span),
          operator(relative(direction, 'day', span)),
        ],
        'the 30 days before Sep 1',
        { only: 'interval' },
      ),
    'up to the present': rule`(; to|-|until|through) [the] (; present) ${unless(tokens.periodOrMonth)}`(
      (span) => [link('to', span), now(span)],
      '2023 to present',
    ),
    'without the present':
      rule`(; without|w/o|except|not|but not) ${ahead(word('today|this|current|the current'))}`(
        (span) => typedOnly(link('excluding', span)),
        'last 7 days without today',
      ),
    // "the past week" rolls with the clock, where "last week" is the calendar's.
    'the past period': rule`(past; rolling|trailing) ${span} ${unless(word('of'))}`(
      (period, span) => rolling(-1, one(period), span),
      'the past week',
      { only: 'interval' },
    ),
    'the last or next fortnight': rule`${direction} (; fortnight)`(
      (direction, span) => rolling(direction, one('fortnight'), span),
      'the next fortnight',
      { only: 'interval' },
    ),
    'the last or next amounts': rule`${direction} ${amounts}`(rolling, 'last 7 days'),
    'a window with a hyphen': rule`${direction} ${count}-${units} [; window|period]`(
      (direction, count, period, span) => rolling(direction, [{ count, period }], span),
      'rolling 30-day window',
    ),
    'a rolling window': rule`${count}${hyphen}${units} (; rolling) [; window|period]`(
      (count, period, span) => rolling(-1, [{ count, period }], span),
      '12 month rolling',
    ),
    'a window in letters': rule`${choice([
      form`${valued(['; TTM|LTM|R12', -1], ['; NTM', 1])}`((direction, span) =>
        rolling(direction, [{ count: 12, period: 'month' }], span),
      ),
      form`(; L|T|R)${numberIn(digits(1, 3), 1, Infinity)}${shortUnit}${tokens.numberEnd}`(
        (count, period, span) => rolling(-1, [{ count, period }], span),
      ),
    ])}`(typedOnly, 'TTM | L30D', { only: 'interval' }),
    'the week that starts or ends on a date': rule`${valued(['; w/c|w/b', 'from'], ['; w/e', 'ending'])}`(
      (role, span) => [length(one('week'), span), link(role, span)],
      'w/c 10 June | w/e 14 June',
      { only: 'interval' },
    ),
    'the start of a week': rule`(; w/c|w/b|week commencing|week beginning|week starting)`(
      (span) => link('from', span),
      'w/c 10 June',
      { only: 'instant' },
    ),
    'within some time': rule`within [; about|around|the next] ${amounts}`(
      (amounts, span) => rolling(1, amounts, span),
      'within 3 days',
      { only: 'interval' },
    ),
    'a count of last or next periods': rule`${count} ${direction} ${notBefore(unit)}${units}`(
      (count, direction, period, span) => rolling(direction, [{ count, period }], span),
      '3 last weeks',
    ),
    'in the last or next period':
      rule`(in; over|within|during) the ${direction} ${span} ${unless(word('of|in'))}`(
        (direction, period, span) => rolling(direction, one(period), span),
        'in the last week',
      ),
    'older than':
      rule`${choice([part`(older than) ${amounts} [ago|old]`, part`(more than; over|at least) ${amounts} ago|old`, part`${amounts} [ago|old] (; or older|and older)`, form`${count}+ ${units} ago|old`((count, period) => [{ count, period }])])}`(
        (amounts, span) => rangeUpTo(null, shift(amounts, -1, span), span),
        'older than 30 days | more than a year ago',
      ),
    'newer than':
      rule`${choice([part`(newer than; no older than|not older than) ${amounts} [ago|old]`, part`(less than; under|no more than|not more than|at most) ${amounts} ago|old`])}`(
        (amounts, span) => rolling(-1, amounts, span),
        'newer than 30 days | less than a year ago',
      ),
    'the rest of a period': rule`(rest of; remainder of) [the|this] ${unit}`(
      (period, span) => rangeUpTo(now(span), relative(1, period, span), span),
      'the rest of the week',
    ),
    'last year to date in letters': rule`(; PYTD|LYTD|PY YTD|LY YTD)`(
      (span) => [relative(-1, 'year', span), link('toDate', span)],
      'PYTD',
    ),
    'two dates with dashes':
      rule`${dashed} ${form`(; to|through|thru|until|till|~)`((span) => link('to', span))} ${dashed} ${unless(tokens.meridian)}`(
        (start, to, end) => [start, to, end],
        '7-22 to 7-28',
      ),
  }
}
