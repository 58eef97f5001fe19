/** Starts, ends, lengths and counts. */
import {
  choice,
  digits,
  filter,
  longest,
  notBefore,
  skip,
  upTo,
  chars,
  WHITESPACE,
  type Parser,
  type Span,
} from '../../../../combinators/index.js'
import {
  ahead,
  form,
  kindOf,
  part,
  rolling,
  sizeOf,
  valued,
  word,
  type Amount,
  type Bound,
  type IntervalExpression,
  type Term,
} from '../../../../phrases/index.js'
import type { During } from '../expression.js'
import { alone, listOf } from '../lists.js'
import { type ClauseRules, type Parts, rule, EVERY } from './rule.js'

export const firstTermsOf = (period: IntervalExpression): Term[] =>
  period._tag === 'Phrase'
    ? [period.terms[0]]
    : period._tag === 'Range'
      ? [period.start, period.end].flatMap((bound) => bound?.phrase.terms[0] ?? [])
      : []

/** A time, or a named day or part of one, which comes round too often to bound a recurrence on both sides. */
export const isFrequent = (term: Term): boolean =>
  term._tag === 'Clock' || (term._tag === 'Recurring' && !term.name && sizeOf(term.period) < sizeOf('week'))

/** "this month" and "July 2025" come once, where "July" comes every year. */
const comesOnce = (term: Term): boolean =>
  term._tag === 'Now' ||
  (term._tag === 'Relative' && kindOf(term.period) !== 'dayName') ||
  (term._tag === 'PartialDate' && term.year !== null)

const during = (period: IntervalExpression, span: Span): During => ({ _tag: 'During', period, span })

const between = (start: Bound | null, end: Bound | null, span: Span): During[] => [
  during({ _tag: 'Range', start, end, span: { ...span } }, span),
]

export const TIMES = 'times; time|x|occurrences|occurrence|occurences|repeats|repetitions|instances|sessions'

export const EXCEPT = 'except; except for|but not|excluding|not|but|other than|apart from|skip|skipping|minus'

/** More than a time or a count starts with. */
const TOO_MANY_DIGITS = 9

/** `upTo` tries its stop at every offset, so the stop must give up at once inside a run of spaces or digits. */
export const endingAt = <Value>(parser: Parser<Value>, stop: Parser<unknown>): Parser<Value> =>
  upTo(parser, skip(notBefore(chars(WHITESPACE)), notBefore(digits(TOO_MANY_DIGITS)), stop))

/** Where a date must end, since English would read on into the next clause. */
function stopOf({ count, weekday, ordinal, the, anyClock, plainClock, and }: Parts) {
  return choice([
    word(`${EVERY}|${EXCEPT}`.replaceAll(';', '|')),
    part`[for] ${skip(count)} ${word(TIMES)}`,
    part`(on) ${the} ${skip(choice([weekday, ordinal]))}`,
    part`${skip(choice([part`(at) ${anyClock}`, plainClock]))}${skip(and)}${skip(anyClock)}${notBefore(digits(1))}`,
  ])
}

export function limitRules(parts: Parts): ClauseRules {
  const { count, amounts } = parts
  const stop = stopOf(parts)
  const side = word('until|till|til|through|thru|ending|starting|beginning|for')
  const date = endingAt(parts.date, stop)
  const dates = endingAt(parts.dates, stop)
  const starts = valued(
    ['starting|from; starts|start|beginning|begins|commencing|as of|effective|since', true],
    ['after; starting after', false],
  )
  const ends = valued(
    ['until; till|til|untill|up to|up until|through|thru|to|ending|ends|end|stopping|stop', true],
    ['before; ending before', false],
  )
  const opensPeriod = choice([
    word('this|next; today|tomorrow|the rest|the remainder'),
    skip(parts.month),
    skip(parts.year),
  ])
  const closed = filter(
    dates,
    (period) =>
      period._tag === 'Range' &&
      period.start !== null &&
      period.end !== null &&
      !firstTermsOf(period).every(isFrequent),
  )
  return {
    'a start': rule(
      form`${starts} [on|from] ${endingAt(date, side)} [; onwards|onward]`((included, phrase, span) =>
        between({ phrase, included }, null, span),
      ),
      'daily starting monday | fridays starting in may',
    ),
    'an end': rule(
      form`${ends} [on; by] ${date}`((included, phrase, span) => between(null, { phrase, included }, span)),
      'daily until june 30 | every friday ending on 1 Sept',
    ),
    'a start and an end': rule(
      form`${ahead(word('from|between'))} ${closed}`((period, span) => [during(period, span)]),
      'daily from july 3 to 15 | mondays between july 1 and august 31',
    ),
    'a length from now': rule(
      form`(for; over|during|in) (the next; the coming) ${longest([amounts, form`${parts.unit}`((period): Amount[] => [{ count: 1, period }])])}`(
        (amounts, span) => [during(rolling(1, amounts, { ...span }), span)],
      ),
      'tuesdays for the next six weeks | every other fri for the next year',
    ),
    'a period that comes once': rule(
      form`${skip(choice([word('during; throughout'), part`[in|for; all of] ${ahead(opensPeriod)}`]))} ${endingAt(dates, choice([side, skip(parts.plainClock), word('at')]))}`(
        (period, span) => (firstTermsOf(period).every(comesOnce) ? [during(period, span)] : undefined),
      ),
      'every day next week | mondays in july 2025  | daily for the rest of the month',
    ),
    'a length': rule(
      form`(for; for up to|ending after|ends after) ${amounts}`((amounts, span) => [
        { ...during(rolling(1, amounts, { ...span }), span), fromFirst: true },
      ]),
      'every monday for 6 weeks',
    ),
    'dates besides the rule': rule(
      form`(also; plus) [on] ${listOf(alone(endingAt(parts.date, choice([word('and'), stop]))), parts.and)}`(
        (dates, span) => [{ _tag: 'Also', dates, span }],
      ),
      'mondays at 9am, and also on 4 July and 6 July at 3pm',
    ),
    'a count': rule(
      form`[for; up to|for up to|ending after|ends after|stop after|a total of|repeat] ${choice([
        part`${count} ${word(TIMES)}`,
        part`(; x) ${count}`,
        valued(['; once', 1], ['; twice', 2], ['; thrice', 3]),
      ])} [; total|in total|only]`((count, span) => [{ _tag: 'Count', count, span }]),
      'daily 10 times | every 2 hours twice | weekly x6',
    ),
    'words that change nothing': rule(
      form`(; repeat|repeats|repeating|repeated|recurring|recurs|forever|indefinitely|all day|from now on)`(
        () => [{ _tag: 'Filler' }],
      ),
      'repeat every day forever',
    ),
  }
}
