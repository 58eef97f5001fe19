/** What each side of a range borrows from the other. Which year, month or day follows is the reducer's to say. */
import * as E from 'fp-ts/lib/Either.js'
import type { PartialDate } from '../../../combinators/index.js'
import type { EnglishClock, EnglishPhrase } from '../expression.js'
import { isTime, type Piece } from '../pieces.js'
import { clockOf } from '../shape.js'
import { settleNumbers } from './numbers.js'
import { phraseOfPieces, type Assembled } from './phrase.js'

export interface Sides {
  readonly start: EnglishPhrase
  readonly end: EnglishPhrase
}

const dateWith = (pieces: readonly Piece[], field: 'year' | 'month' | 'day'): PartialDate | undefined =>
  pieces.find((piece): piece is PartialDate => piece._tag === 'PartialDate' && piece[field] !== null)

/** "Nov 18-19, 2015": the end has a day and a year, so it needs the start's month. */
function withMonth(start: readonly Piece[], end: readonly Piece[]): readonly Piece[] {
  const day = end.length > 1 && !dateWith(end, 'month') && dateWith(end, 'year') && dateWith(end, 'day')
  const month = day && dateWith(start, 'month')?.month
  return day && month ? end.map((piece) => (piece === day ? { ...day, month } : piece)) : end
}

/** "01/02 - 25/02": a date that can be read in one order only shows the order of the other. */
function withOrder(side: readonly Piece[], other: readonly Piece[], text: string): readonly Piece[] {
  const doubtful = dateWith(side, 'day')
  const plain = doubtful?.assumedOrder && dateWith(other, 'day')
  if (!plain || plain.assumedOrder || plain.day === plain.month) return side
  const [, first] = /^(\d\d?)[-/.]\d/.exec(text.slice(plain.span.start, plain.span.end)) ?? []
  if (first === undefined) return side
  const { month, day } = Number(first) === plain.day ? { month: doubtful.day, day: doubtful.month } : doubtful
  return side.map((piece) => (piece === doubtful ? { ...doubtful, month, day, assumedOrder: false } : piece))
}

const replacingClock = (
  { terms: [first, ...rest], span }: EnglishPhrase,
  clock: EnglishClock,
): EnglishPhrase => ({
  _tag: 'Phrase',
  terms: rest.length > 0 ? [first, ...rest.slice(0, -1), clock] : [clock],
  span,
})

const minutesOf = ({ hour, minute }: EnglishClock): number => hour * 60 + (minute ?? 0)

/** "9-11am": the start is the last such hour before the end. */
function withHalf(start: EnglishPhrase, end: EnglishPhrase): EnglishPhrase {
  const from = clockOf(start)
  const to = end.terms[0]
  if (!from?.assumedHalf || to._tag !== 'Clock' || to.assumedHalf) return start
  const length = (minutesOf(to) - minutesOf(from) + 1440) % 1440
  return replacingClock(start, {
    ...from,
    hour: length === 0 || length > 720 ? (from.hour + 12) % 24 : from.hour,
    assumedHalf: false,
  })
}

/** "9am-11am PT": one zone serves both clocks. */
function withZone(side: EnglishPhrase, other: EnglishPhrase): EnglishPhrase {
  const clock = clockOf(side)
  const zone = clockOf(other)?.zone
  return clock && !clock.zone && zone
    ? replacingClock(side, { ...clock, zone: { ...zone, span: { ...zone.span } } })
    : side
}

export function sidesOf(first: readonly Piece[], second: readonly Piece[], text: string): Assembled<Sides> {
  const before = settleNumbers(withOrder(first, second, text), second, first.length - 1)
  const after = withMonth(before, settleNumbers(withOrder(second, first, text), first, 0))
  // In "10pm-2am on Friday" the day is that of the start.
  const lendsDay = after.length > 1 && after[0]?._tag === 'Clock' && before.every(isTime)
  const start = phraseOfPieces(
    lendsDay ? before.concat(after.filter((piece) => !isTime(piece))) : before,
    text,
  )
  const end = phraseOfPieces(lendsDay ? after.filter(isTime) : after, text)
  if (!start || !end) return undefined
  if (E.isLeft(start)) return start
  return E.isLeft(end)
    ? end
    : E.right({
        start: withZone(withHalf(start.right, end.right), end.right),
        end: withZone(end.right, start.right),
      })
}
