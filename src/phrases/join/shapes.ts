/** The shapes that a text can have besides one phrase: ranges, deadlines, and lengths with their anchors. */
import { once, type Span } from '../../combinators/index.js'
import { left, right } from '../../core/index.js'
import type { IntervalExpression, Period, Phrase, Range, Relative } from '../expression.js'
import { DAY, sizeOf } from '../periods.js'
import { isBare, isClock, isPlain, isTime, type AnyLinkRole, type Piece, type Wanted } from '../pieces.js'
import { grainOf, isKind } from '../shape.js'
import { clock, now, periodOf, phraseOf, rangeUpTo, rolling, shift, toDate } from '../terms.js'
import { faultOfAmounts, mapJoined, type Joined } from './faults.js'
import { asHour, settleNumbers } from './numbers.js'
import { phrase } from './phrase.js'
import { sidesOf } from './sides.js'

type Run = readonly Piece[]

/** A text, cut at its links and lengths. */
interface Cut {
  readonly pieces: Run
  /** What stands for each X of the pattern. */
  readonly runs: readonly Run[]
  /** The last of them, and all those before it. */
  readonly last: Run
  readonly earlier: Run
  readonly has: (...roles: readonly AnyLinkRole[]) => boolean
  readonly span: Span
}

interface Shape {
  /**
   * X is one or more pieces of a date, and a word is the role of a link, a `length` or a `whole` range. Brackets hold
   * what may be left out, and a comma starts another pattern.
   */
  readonly pattern: string
  readonly only?: Wanted
  /** Undefined leaves the text to the later shapes. */
  readonly result: (cut: Cut) => Joined<IntervalExpression>
  /** In English, with " | " between them. */
  readonly examples: string
}

const inOne = (runs: readonly Run[]): Run => ([] as Piece[]).concat(...runs)

/** The one term of a run such as "today" or "last month". */
function unitBesideNow([piece, second]: Run = []): Relative | undefined {
  return piece?._tag === 'Relative' && !second && !piece.anchor && isKind(piece, 'unit') ? piece : undefined
}

const rangeOf = ({ has, span }: Cut, start: Phrase | null, end: Phrase | null): Range => ({
  _tag: 'Range',
  start: start && { phrase: start, included: !has('after', 'afterwards') },
  end: end && { phrase: end, included: !has('before', 'beforehand', 'upTo', 'excluding') },
  span,
})

/** About how many seconds lie between a phrase such as "30 days ago" and now, as a negative number. NaN for any other. */
const distanceOf = ({ terms: [term, second] }: Phrase): number =>
  term._tag === 'Shift' && term.direction < 0 && !term.anchor && !second
    ? term.amounts.reduce((sum, { count, period }) => sum - count * sizeOf(period), 0)
    : NaN

/** People name the nearer end first in "30 days ago to 60 days ago". */
const between = (cut: Cut, first: Run, second: Run): Joined<Range> =>
  mapJoined(sidesOf(first, second), ({ start, end }) =>
    distanceOf(end) < distanceOf(start) ? rangeOf(cut, end, start) : rangeOf(cut, start, end),
  )

function daysAndHours(cut: Cut): Joined<Range> {
  const [firstDay = [], ...middle] = cut.runs.slice(0, -1)
  const [lastDay, opening] = [middle.flat().slice(0, -1), middle.flat().slice(-1)]
  const [from, to] = [settleNumbers(opening, cut.last, 0), settleNumbers(cut.last, opening, 0)]
  const [start, end] = [
    settleNumbers(firstDay, lastDay, firstDay.length - 1),
    settleNumbers(lastDay, firstDay, 0),
  ]
  if (lastDay.length === 0 || [...start, ...end].some(isTime) || ![...from, ...to].every(isTime)) {
    return undefined
  }
  const hours = sidesOf(from, to)
  if (hours?._tag !== 'Right') return hours
  return between(cut, [...start, ...hours.right.start.terms], [...end, ...hours.right.end.terms])
}

function lasting({ pieces, runs, has, span }: Cut): Joined<IntervalExpression> {
  const amounts = pieces.flatMap((piece) => (piece._tag === 'Length' ? piece.amounts : []))
  const fault = faultOfAmounts(amounts, span)
  if (fault) return left(fault)
  const fromNow = rolling(has('ending', 'backwards') ? -1 : 1, amounts, span)
  if (runs.length === 0) return pieces.some((piece) => 'needsAnchor' in piece) ? undefined : right(fromNow)
  return mapJoined(phrase(settleNumbers(pieces).filter(isPlain)), (anchor) => ({ ...fromNow, anchor }))
}

function whole({ pieces: [piece] }: Cut): Joined<IntervalExpression> {
  if (piece?._tag !== 'Range' && piece?._tag !== 'Lasting') return undefined
  const counts = piece._tag === 'Lasting' ? piece : piece.end?.phrase.terms[0]
  const fault = counts && 'amounts' in counts && faultOfAmounts(counts.amounts, piece.span)
  return fault ? left(fault) : right(piece)
}

/** "last 7 days excluding today" are the 7 days that end with yesterday. "MTD through yesterday" ends there too. */
function withEnd(cut: Cut): Joined<IntervalExpression> {
  const range = whole(cut)
  const joined = phrase(cut.last)
  if (range?._tag !== 'Right' || joined?._tag !== 'Right') return range?._tag === 'Right' ? joined : range
  const [{ right: run }, { right: end }] = [range, joined]
  if (run._tag === 'Range') {
    return run.start && run.end?.phrase.terms[0]._tag === 'Now'
      ? right(rangeOf(cut, run.start.phrase, end))
      : undefined
  }
  if (run._tag !== 'Lasting' || run.anchor) return undefined
  const endingWith = (anchor: Phrase) => right({ ...run, anchor, span: cut.span })
  if (cut.has('to', 'ending')) return run.direction < 0 ? endingWith(end) : undefined
  const present = unitBesideNow(cut.last)
  if (present?.offset !== 0) return undefined
  return endingWith(cut.has('including') ? end : phraseOf({ ...present, offset: run.direction }))
}

/** "YTD last year", "2023 YTD" and "last year MTD" are the same days of that year. */
function inOtherPeriod({ pieces, last, span }: Cut): Joined<Range> {
  const range = pieces.find((piece) => piece._tag === 'Range')
  const present =
    range?.end?.phrase.terms[0]._tag === 'Now' ? unitBesideNow(range.start?.phrase.terms) : undefined
  const other = unitBesideNow(last)
  const [year, more] = last
  if (
    range &&
    present?.period === 'year' &&
    !present.offset &&
    !present.fiscal &&
    year?._tag === 'PartialDate' &&
    !more &&
    grainOf(year) === 'year' &&
    !year.fiscal
  ) {
    return right({ ...rangeUpTo(year, now(range.span), span), samePart: true })
  }
  if (present?.offset !== 0 || !other || other.offset >= 0) return undefined
  if (other.period === present.period) return right(toDate({ ...present, offset: other.offset }, span))
  if (present.fiscal || sizeOf(other.period) < sizeOf(present.period)) return undefined
  const back = (period: Period) =>
    shift(
      [
        { count: -other.offset, period: other.period },
        { count: 0, period },
      ],
      -1,
      span,
    )
  return right(rangeUpTo(periodOf(present.period, back(present.period), span), back('minute'), span))
}

/** The first shape whose pattern fits, and that has a result, gives the expression. */
export const SHAPES: Readonly<Record<string, Shape>> = {
  'a day and its time': {
    pattern: 'X dash X',
    result({ earlier, last }) {
      const isDay = !earlier.some((piece) => isClock(piece) || isBare(piece))
      const joined =
        isDay && last.some(isClock) && last.every(isTime) ? phrase([...earlier, ...last]) : undefined
      return joined?._tag === 'Right' ? joined : undefined
    },
    examples: 'June 5 - 3pm',
  },
  'a deadline or a start': {
    pattern: '[X] by X, from X, X due',
    only: 'instant',
    result: ({ runs }) => phrase(asHour(inOne(runs))),
    examples: 'by friday | tomorrow by 5pm | from monday',
  },
  'two ends': {
    pattern:
      '[[X] from|since|after] X to|upTo|dash X [backwards|beforehand], [X] between X and|to|upTo|dash X, [X] from|since|after|between X before|by X, ' +
      'X onwards|afterwards X [backwards|beforehand|due], X and X backwards',
    result(cut) {
      // "7am from Monday to Friday" is a time on each of those days, and no range.
      const [first = [], second = [], third] = cut.runs
      if (third && first.every(isTime) && !second.some((piece) => isTime(piece) || isBare(piece))) {
        return undefined
      }
      return between(cut, cut.earlier, cut.has('before', 'by') ? asHour(cut.last) : cut.last)
    },
    examples: 'July 13 to 15 | tomorrow between 2 and 4pm | after May but before July',
  },
  'days with their hours': {
    pattern: '[from] X to|upTo|dash X [from X] to|upTo|dash X',
    result: daysAndHours,
    examples: 'June 10-14 9am-5pm | monday to friday from 9am to 5pm',
  },
  'a day up to a time': {
    pattern: 'X before|by X',
    result: (cut) =>
      asHour(cut.last).every(isTime) ? between(cut, cut.earlier, asHour(cut.last)) : undefined,
    examples: 'tomorrow before 5pm',
  },
  'the rest of a day': {
    pattern: 'X from|after X [onwards]',
    result: (cut) =>
      asHour(cut.last).every(isTime)
        ? between(cut, inOne(cut.runs), [clock(24, null, false, cut.span)])
        : undefined,
    examples: 'tomorrow after 5pm',
  },
  'a period to date': {
    pattern: 'X toDate',
    result({ last, span }) {
      const period = unitBesideNow(last)
      return period && period.offset < 0 && sizeOf(period.period) > DAY
        ? right(toDate(period, span))
        : undefined
    },
    examples: 'last year to date',
  },
  'up to now': {
    pattern: '[X] since X [onwards|toDate], [from|after] X toDate',
    result: (cut) => between(cut, asHour(inOne(cut.runs)), [now(cut.span)]),
    examples: 'since monday | May 1 to date',
  },
  'an open start': {
    pattern: 'to|upTo|before|by X, X backwards|beforehand|due',
    result: (cut) => mapJoined(phrase(asHour(cut.last)), (end) => rangeOf(cut, null, end)),
    examples: 'before May | 2020 or earlier',
  },
  'an open end': {
    pattern: 'from|after X [onwards], X onwards|afterwards',
    result: (cut) => mapJoined(phrase(asHour(cut.last)), (start) => rangeOf(cut, start, null)),
    examples: 'after 2020 | July onwards',
  },
  'a length': {
    pattern: '[X] [from|ending [X]] length [X], [X] length [X] from|ending X, X onwards|backwards length',
    result: lasting,
    examples: '4pm for 2 hours | 2 weeks starting May 20',
  },
  'a range with its end': {
    pattern: 'whole to|upTo|ending|excluding|including X',
    result: withEnd,
    examples: 'last 7 days excluding today | mtd through yesterday',
  },
  'to date in another period': {
    pattern: 'whole X, X whole',
    result: inOtherPeriod,
    examples: 'ytd last year',
  },
  'a range that one rule read': { pattern: 'whole', result: whole, examples: 'last 7 days' },
}

const IN_REGEXP: Readonly<Record<string, string>> = { '[': '(?:', ']': ')?', ',': '|', ' ': '' }

/** Each shape, with its pattern as a test of an outline such as "from X to X ". */
const matchers = /* @__PURE__ */ once(() =>
  Object.values(SHAPES).map((shape) => {
    const source = shape.pattern.replace(/[\w|]+|[[\], ]/g, (token) => IN_REGEXP[token] ?? `(?:${token}) `)
    return { shape, matcher: new RegExp(`^(?:${source})$`) }
  }),
)

export function shaped(pieces: Run, wanted: Wanted, span: Span): Joined<IntervalExpression> {
  const last = pieces.at(-1)
  // "before 5 May inclusive" takes in its end, whatever its other words say.
  if (last?._tag === 'Link' && last.role === 'inclusive') {
    const rest = pieces.slice(0, -1)
    return mapJoined(rest.every(isPlain) ? phrase(rest) : shaped(rest, wanted, span), (range) =>
      range._tag === 'Range' && range.end ? { ...range, end: { ...range.end, included: true } } : range,
    )
  }
  const runs: Piece[][] = []
  let outline = ''
  let run: Piece[] | undefined
  for (const piece of pieces) {
    if (!isPlain(piece)) {
      outline += `${piece._tag === 'Link' ? piece.role : piece._tag === 'Length' ? 'length' : 'whole'} `
      run = undefined
    } else if (run) run.push(piece)
    else {
      outline += 'X '
      runs.push((run = [piece]))
    }
  }
  const has = (...roles: readonly AnyLinkRole[]) =>
    pieces.some((piece) => piece._tag === 'Link' && roles.includes(piece.role))
  const cut = { pieces, runs, last: runs.at(-1) ?? [], earlier: inOne(runs.slice(0, -1)), has, span }
  for (const { shape, matcher } of matchers()) {
    const joined = (shape.only ?? wanted) === wanted && matcher.test(outline) && shape.result(cut)
    if (joined) return joined
  }
  return undefined
}
