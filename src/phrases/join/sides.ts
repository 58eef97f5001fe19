/**
 * Copies what one side of a range lacks from the other. The reducer later works out which year, month or day is meant.
 */
import type { PartialDate } from '../../combinators/index.js'
import { right } from '../../core/index.js'
import type { Clock, Phrase } from '../expression.js'
import { DAY, sizeOf } from '../periods.js'
import { isBare, isClock, isTime, type Piece } from '../pieces.js'
import { clockOf, grainOf, isKind, lastOf } from '../shape.js'
import { clock, FIRST_WAKING_HOUR } from '../terms.js'
import type { Joined } from './faults.js'
import { atHour } from './halves.js'
import { settleNumbers } from './numbers.js'
import { phraseOfPieces } from './phrase.js'

export interface Sides {
  readonly start: Phrase
  readonly end: Phrase
}

const copyOf = <Node extends Piece>(node: Node): Node => ({ ...node, span: node.span })

const dateWith = (pieces: readonly Piece[], field: 'year' | 'month' | 'day'): PartialDate | undefined =>
  pieces.find((piece): piece is PartialDate => piece._tag === 'PartialDate' && piece[field] !== null)

/** "Nov 18-19, 2015": the end has a day and a year, so it needs the start's month. */
function withMonth(start: readonly Piece[], end: readonly Piece[]): readonly Piece[] {
  const day = end.length > 1 && !dateWith(end, 'month') && dateWith(end, 'year') && dateWith(end, 'day')
  const month = day && dateWith(start, 'month')?.month
  return day && month ? end.map((piece) => (piece === day ? { ...day, month } : piece)) : end
}

/** "de 9h à 5h" is a working day, and does not run through the night. */
const crossesNoon = (start: Piece, end: Clock): boolean =>
  isClock(start) &&
  start.span.start < end.span.start &&
  end.second === null &&
  end.hour < Math.min(start.hour, FIRST_WAKING_HOUR) &&
  start.hour <= 12

/** In "de 2h à 4h de l'après-midi", one side has a part of the day, so the other side's hour may be am or pm. */
const opened = (side: readonly Piece[], other: readonly Piece[]): readonly Piece[] =>
  side.map((piece) =>
    'isMovable' in piece &&
    other.some((each) => isKind(each, 'dayPart') || (side.length === 1 && crossesNoon(each, piece)))
      ? { ...clock(piece.hour, piece.minute, true, piece.span), zone: piece.zone }
      : piece,
  )

const replacingClock = ({ terms: [first, ...rest], span }: Phrase, clock: Clock): Phrase => ({
  _tag: 'Phrase',
  terms: rest.length > 0 ? [first, ...rest.slice(0, -1), clock] : [clock],
  span,
})

const MINUTES_PER_DAY = 1440

const minutesOf = ({ hour, minute }: Clock): number => hour * 60 + (minute ?? 0)

const showsLateHour = (piece: Piece): boolean =>
  piece._tag === 'Number' ? piece.value > 12 && !piece.isLong : 'is24' in piece

/** "9-11am": the start is the last such hour before the end. "5:00-22:00" has the 24-hour clock on both sides. */
function withHalf(start: Phrase, end: Phrase, is24: boolean): Phrase {
  const from = clockOf(start)
  const to = end.terms[0]
  if (!from?.assumedHalf || to._tag !== 'Clock' || to.assumedHalf) return start
  if (is24 && from.hour !== 12) return replacingClock(start, atHour(from, from.hour % 12))
  const length = (minutesOf(to) - minutesOf(from) + MINUTES_PER_DAY) % MINUTES_PER_DAY
  const isOtherHalf = length === 0 || length > MINUTES_PER_DAY / 2
  return replacingClock(start, atHour(from, isOtherHalf ? (from.hour + 12) % 24 : from.hour))
}

/** One zone serves both sides: the clocks of "9am-11am PT", and the day of "tomorrow before 9am PT". */
function withZone(side: Phrase, other: Phrase): Phrase {
  const zone = clockOf(other)?.zone
  if (!zone) return side
  const own = clockOf(side)
  if (own) return own.zone ? side : replacingClock(side, { ...own, zone: copyOf(zone) })
  const isItsDay =
    other.terms.length === 1 && side.span.start < other.span.start && sizeOf(grainOf(lastOf(side))) === DAY
  return isItsDay
    ? { ...side, terms: [...side.terms, { ...clock(0, null, false, side.span), zone: copyOf(zone) }] }
    : side
}

export function sidesOf(first: readonly Piece[], second: readonly Piece[]): Joined<Sides> {
  let before = opened(settleNumbers(first, second, first.length - 1), second)
  let after = opened(withMonth(before, settleNumbers(second, first, 0)), first)
  const [times, days] = [after.filter(isTime), after.filter((piece) => !isTime(piece))]
  if (days.length > 0 && after[0] && isClock(after[0]) && before.every(isTime)) {
    // In "10pm-2am on Friday" the day is that of the start.
    ;[before, after] = [before.concat(days), times]
  } else if (
    days.length > 0 &&
    !before.some(isTime) &&
    [first.at(-1), second[0]].some((each) => each && isBare(each))
  ) {
    // In "12-13 July 7pm" the time is that of both days.
    before = before.concat(times.map(copyOf))
  }
  const [start, end] = [phraseOfPieces(before), phraseOfPieces(after)]
  if (!start || !end) return undefined
  if (start._tag === 'Left') return start
  if (end._tag === 'Left') return end
  const is24 = second.some(
    (piece) => showsLateHour(piece) && piece.span.start === clockOf(end.right)?.span.start,
  )
  return right({
    start: withZone(withHalf(start.right, end.right, is24), end.right),
    end: withZone(end.right, start.right),
  })
}
