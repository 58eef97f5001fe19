/**
 * relative  = "now" | "today" | "tomorrow" | … | ( "this" | "next" | "last" ) period
 *           | period ( "after next" | "before last" ) | period ( "of" | "after" | "before" ) …
 * nth       = ( ordinal [ "last" ] | "last" ) [ count ] period | ( "Q" | "H" | "week" ) number
 * edge      = ( "start" | "middle" | "end" ) [ "of" ] ( unit | … ) | unit "end" | "EOD" | "EOM" | …
 * decade    = "1970s" | "'70s" | "seventies"
 * recurring = day name | part of the day | "weekend" | "of the" unit
 */
import {
  before,
  chars,
  choice,
  digits,
  filter,
  notBefore,
  optional,
  pick,
  sequence,
  skip,
  words,
  type Parser,
  type Span,
} from '../../../combinators/index.js'
import type { EnglishEdge, EnglishPeriod } from '../expression.js'
import { DAY, seriesOf, sizeOf } from '../periods.js'
import { operator, type Piece } from '../pieces.js'
import { clock, edge, nth, partialDate, phraseOf, recurring, relative, shift } from '../terms.js'
import { maybe, meaning, table, tokens, word } from './tokens.js'

const A_DATE = 'a date or time'

const NOW =
  'now|right now|just now|immediately|asap|at the moment|at present|at the present time|at this time|currently'

const isDayName = (period: EnglishPeriod): boolean => seriesOf(period).kind === 'dayName'

const pointers = () =>
  words(
    table(['next|following', 1], ['last|previous|prior|prev|preceding', -1], ['this|current|present', 0]),
    { expected: A_DATE },
  )

export function relatives(): Parser<Piece> {
  const { gap, hyphen, period, monthName, the, count } = tokens()
  const days = table(
    ['today|tdy', 0],
    ['tomorrow|tmrw|tmr|tmw|tomorow|tomoro|tomo|2moro', 1],
    ['yesterday|yday|yest', -1],
  )
  const named = choice([period, monthName])
  const nearest = words(
    table(['coming|upcoming|this coming|this upcoming|this next', 1], ['past|this past|this last', -1]),
    { expected: A_DATE },
  )
  const twice = words(
    { 'after next': 2, 'after the next': 2, 'before last': -2, 'before the last': -2 },
    { expected: A_DATE },
  )
  const side = words(table(['after|following', 1], ['before|prior to', -1], ['of', 0]), { expected: A_DATE })
  const calendar = filter(period, (period) => sizeOf(period) > DAY / 4)
  return choice([
    sequence([words(days, { expected: A_DATE })], (offset, span) => relative(offset, 'day', span)),
    sequence([word('tonight|tonite', A_DATE)], (span) => relative(0, 'night', span)),
    sequence([word(NOW, A_DATE)], (span) => ({ _tag: 'Now', span })),
    sequence([nearest, gap, named], (direction, period, span) =>
      isDayName(period)
        ? shift([{ count: 1, period }], direction, span)
        : relative(period === 'weekend' && direction > 0 ? 0 : direction, period, span),
    ),
    sequence([pointers(), hyphen, maybe(word('calendar'), gap), named], relative),
    sequence([calendar, gap, twice, notBefore(skip(gap, choice([named, count])))], (period, offset, span) =>
      relative(offset, period, span),
    ),
    filter(
      sequence(
        [calendar, gap, side, notBefore(skip(gap, the, choice([skip(tokens().dayPart), timeAhead()])))],
        (period, offset, span) =>
          operator(
            isDayName(period) && offset !== 0
              ? shift([{ count: 1, period }], offset, span)
              : relative(offset, period, span),
          ),
      ),
      // In "friday of next week" the week is no anchor, but the wider term.
      ({ term }) => term._tag !== 'Relative' || term.offset !== 0 || sizeOf(term.period) > DAY,
    ),
  ])
}

/** "friday before 5pm" is a range within the day. */
const timeAhead = (): Parser<unknown> =>
  choice([
    word('noon|midday|midnight'),
    skip(
      digits(1, 2),
      notBefore(digits(1)),
      choice([
        chars(':'),
        skip(tokens().gap, word('am|pm')),
        notBefore(skip(tokens().gap, choice([chars('/-.'), word('st|nd|rd|th|of'), skip(tokens().month)]))),
      ]),
    ),
  ])

export function nths(): Parser<Piece> {
  const { gap, hyphen, period, ordinal, count, month, unit, the, small, spelled, apostrophe } = tokens()
  const last = word('last|final', A_DATE)
  const counted = choice([period, words({ half: 'half' }, { expected: 'a unit such as days' })])
  const wider = choice([
    month,
    unit,
    ordinal,
    pointers(),
    digits(4),
    skip(chars('QqHh'), small),
    word('coming|past'),
  ])
  const index = choice([
    sequence(
      [ordinal, optional(skip(hyphen, maybe(word('to|from'), hyphen), last), 1)],
      (index, fromStart) => (fromStart ? index : -index),
    ),
    words({ penultimate: -2, 'next to last': -2 }, { expected: A_DATE }),
  ])
  const run = optional(pick(count, gap), 1)
  // The first two weeks of a month are its first fourteen days.
  const some = (index: number, count: number, period: EnglishPeriod, span: Span) =>
    count > 1 && period === 'week' && Math.abs(index) === 1
      ? nth(index, count * 7, 'day', span)
      : nth(index, count, period, span)
  const numbered = words(
    meaning({ quarter: 'Q|quarter|qtr', half: 'H', week: 'week|wk|W|CW|week number|week no.' }),
    { expected: A_DATE },
  )
  const beforeYear = maybe(chars('-/'), before(digits(4)))
  const tens = words(
    table(
      ...'twen thir for fif six seven eigh nine'
        .split(' ')
        .map((stem, place) => [`${stem}ties`, place * 10 + 20] as const),
    ),
    { expected: A_DATE },
  )
  const decade = choice([
    pick(maybe(apostrophe), choice([digits(4), digits(2)]), maybe(apostrophe), word('s')),
    tens,
  ])
  const holding = (period: EnglishPeriod, year: number, span: Span) => ({
    ...relative(0, period, span),
    anchor: phraseOf({
      ...partialDate(year < 100 ? year + (year < 30 ? 2000 : 1900) : year, null, null, { ...span }),
      assumedCentury: year < 100,
    }),
  })
  return choice([
    sequence([filter(ordinal, (index) => index > 1 && index < 100), hyphen, word('century')], (index, span) =>
      holding('century', (index - 1) * 100, span),
    ),
    // "the 5th friday" counts Fridays only where a wider period follows.
    sequence(
      [
        index,
        gap,
        run,
        choice([
          pick(
            counted,
            before(skip(gap, maybe(tokens().dayPart, gap), maybe(word('of|in'), gap), the, wider)),
          ),
          filter(counted, (period) => period === 'quarter' || period === 'half'),
        ]),
      ],
      some,
    ),
    sequence(
      [last, gap, run, counted, before(skip(gap, word('of|in'), gap, the, wider))],
      (count, period, span) => some(-1, count, period, span),
    ),
    sequence(
      [
        numbered,
        maybe(' '),
        choice([small, pick(digits(1), before(skip('/', digits(4)))), spelled]),
        notBefore(skip(gap, word('am|pm'))),
        beforeYear,
      ],
      (period, index, span) => nth(index, 1, period, span),
    ),
    sequence([digits(1), words({ Q: 'quarter' }, { expected: A_DATE })], (index, period, span) =>
      nth(index, 1, period, span),
    ),
    sequence([filter(decade, (year) => year % 10 === 0), notBefore(skip(gap, word('ago')))], (year, span) =>
      holding('decade', year, span),
    ),
  ])
}

export function edges(): Parser<Piece> {
  const { gap, hyphen, unit, the, small, numberEnd } = tokens()
  const name = words(meaning({ end: 'end|close', start: 'start|beginning', middle: 'middle|mid' }), {
    expected: A_DATE,
  })
  const short = words(meaning({ day: 'EOD', week: 'EOW', month: 'EOM', quarter: 'EOQ', year: 'EOY' }), {
    expected: A_DATE,
  })
  const ofThis = (name: EnglishEdge['edge'], period: EnglishPeriod, span: Span): Piece =>
    period === 'day'
      ? operator({ _tag: 'Edge', edge: name, span }, 'around')
      : edge(name, phraseOf(relative(0, period, { ...span })), span)
  const goesOn = skip(gap, choice([word('of|after|before'), small, skip(digits(4), numberEnd)]))
  return choice([
    sequence(
      [word('close of business|COB|EOB|end of business|end of business day|close of play', A_DATE)],
      (span) => clock(17, null, false, span),
    ),
    sequence([name, hyphen, maybe(word('of'), hyphen), the, unit, notBefore(goesOn)], ofThis),
    sequence([unit, hyphen, word('end')], (period, span) => ofThis('end', period, span)),
    sequence([short], (period, span) => ofThis('end', period, span)),
    sequence([name, hyphen, maybe(word('of'))], (name, span) => operator({ _tag: 'Edge', edge: name, span })),
  ])
}

export function recurrings(): Parser<Piece> {
  const { gap, dayName, dayPart, weekend, unit, the } = tokens()
  const half = words(meaning({ morning: 'am|a.m.', afternoon: 'pm|p.m.' }), { expected: 'am/pm' })
  const wide = filter(unit, (period) => sizeOf(period) > DAY)
  const framing = pick(
    word('of|in'),
    gap,
    the,
    wide,
    notBefore(skip(gap, choice([word('of|after|before'), digits(1)]))),
  )
  return sequence([choice([dayName, weekend, dayPart, half, framing])], recurring)
}
