/** Lengths with an anchor, and ranges that a few words say whole. */
import { choice, filter, notBefore } from '../../../combinators/index.js'
import {
  ahead,
  fiscal,
  form,
  kindOf,
  length,
  link,
  named,
  now,
  numericDate,
  one,
  part,
  periodOf,
  rangeUpTo,
  relative,
  rolling,
  rule,
  shift,
  unless,
  valued,
  word,
} from '../../../phrases/index.js'
import type { Rules, Tokens } from '../../../phrases/index.js'
import { STARTING } from './shifts.js'

export function lengthRules(tokens: Tokens): Rules {
  const { hyphen, unit, units, count, oneOrTwoDigits, small } = tokens
  // "the last 2 Fridays" are two days, and no range.
  const amounts = filter(tokens.amounts, (all) =>
    all.every(({ period }) => ['unit', 'workday'].includes(kindOf(period))),
  )
  const direction = valued(['last|past; previous|prior|trailing', -1], ['next; coming|upcoming|following', 1])
  const toDate = named({ year: 'YTD', quarter: 'QTD', month: 'MTD', week: 'WTD' })
  const dashed = form`${oneOrTwoDigits}-${small}`((first, second, span) =>
    numericDate(first, second, null, span),
  )
  return {
    'for some time': rule`for ${amounts} ${unless(word('past'))}`(length, '4pm for 2 hours'),
    'a period that starts or ends': rule`${unit} ${ahead(word(STARTING))}`(
      (period, span) => length(one(period), span),
      'the week ending June 7',
    ),
    // "the past week" rolls with the clock, where "last week" is the calendar's.
    'the past period':
      rule`past ${choice([unit, named({ fortnight: '; fortnight' })])} ${unless(word('of'))}`(
        (period, span) => rolling(-1, one(period), span),
        'the past week',
        { only: 'interval' },
      ),
    'the last or next amounts': rule`${direction} ${amounts}`(rolling, 'last 7 days'),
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
      rule`(in; over|within|during) the ${direction} ${unit} ${unless(word('of|in'))}`(
        (direction, period, span) => rolling(direction, one(period), span),
        'in the last week',
      ),
    'the last full periods': rule`(last; past|previous) ${count} (full; complete|whole) ${units}`(
      (count, period, span) =>
        rangeUpTo(
          periodOf(period, shift([{ count, period }], -1, { ...span }), span),
          relative(0, period, { ...span }),
          span,
        ),
      'last 3 full months',
    ),
    'older than':
      rule`${choice([part`(older than) ${amounts} [ago|old]`, part`(more than; over) ${amounts} ago|old`])}`(
        (amounts, span) => rangeUpTo(null, shift(amounts, -1, span), span),
        'older than 30 days | more than a year ago',
      ),
    'newer than':
      rule`${choice([part`(newer than) ${amounts} [ago|old]`, part`(less than; under) ${amounts} ago|old`])}`(
        (amounts, span) => rolling(-1, amounts, span),
        'newer than 30 days | less than a year ago',
      ),
    'the rest of a period': rule`(rest of; remainder of) [the|this] ${unit}`(
      (period, span) => rangeUpTo(now(span), relative(1, period, { ...span }), span),
      'the rest of the week',
    ),
    'a period to date': rule`${choice([toDate, part`${unit}${hyphen}(to date; to-date)`])}`(
      (period, span) => rangeUpTo(relative(0, period, span), now(span), span),
      'YTD | month to date',
    ),
    'the fiscal year to date': rule`(; FYTD|fiscal YTD|fiscal year to date)`(
      (span) => rangeUpTo(fiscal(relative(0, 'year', span)), now(span), span),
      'FYTD',
    ),
    'two dates with dashes':
      rule`${dashed} ${form`(; to|through|thru|until|till|~)`((span) => link('to', span))} ${dashed} ${unless(tokens.meridian)}`(
        (start, to, end) => [start, to, end],
        '7-22 to 7-28',
      ),
  }
}
