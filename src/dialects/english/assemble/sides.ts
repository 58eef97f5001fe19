/** What each side of a range borrows from the other. Which year, month or day follows is the reducer's to say. */
import * as E from 'fp-ts/lib/Either.js'
import type { PartialDate } from '../../../combinators/index.js'
import type { EnglishClock, EnglishPhrase } from '../expression.js'
import { isTime, type Piece } from '../pieces.js'
import { clockOf } from '../terms.js'
import { settleNumbers } from './numbers.js'
import { phraseOfPieces, type Assembled } from './phrase.js'

export type Sides = readonly [start: EnglishPhrase, end: EnglishPhrase]

const dateWith = (pieces: readonly Piece[], field: 'year' | 'month' | 'day'): PartialDate | undefined =>
  pieces.find((piece): piece is PartialDate => piece._tag === 'PartialDate' && piece[field] !== null)

/** "Nov 18-19, 2015": the end has a day and a year, so it needs the start's month. */
function withMonth(start: readonly Piece[], end: readonly Piece[]): readonly Piece[] {
  const [month, day] = [dateWith(start, 'month')?.month, dateWith(end, 'day')]
  if (!month || !day || dateWith(end, 'month') || !dateWith(end, 'year')) return end
  return end.map((piece) => (piece === day ? { ...day, month } : piece))
}

const replacingClock = (phrase: EnglishPhrase, clock: EnglishClock): EnglishPhrase => {
  const [first, ...rest] = phrase.terms
  return { ...phrase, terms: rest.length > 0 ? [first, ...rest.slice(0, -1), clock] : [clock] }
}

/** "9-11am PST": one zone serves both clocks, and the start is the last such hour before the end. */
function shareClocks(start: EnglishPhrase, end: EnglishPhrase, isOneDay: boolean): Sides {
  const [from, to] = [clockOf(start), clockOf(end)]
  if (!from || !to) return [start, end]
  const borrowed = ({ zone }: EnglishClock) => zone && { ...zone, span: { ...zone.span } }
  const minutes = ({ hour, minute }: EnglishClock) => hour * 60 + (minute ?? 0)
  const length = (minutes(to) - minutes(from) + 1440) % 1440
  const borrowsHalf = isOneDay && from.assumedHalf && !to.assumedHalf
  const hour = borrowsHalf && (length === 0 || length > 720) ? (from.hour + 12) % 24 : from.hour
  return [
    replacingClock(start, {
      ...from,
      hour,
      assumedHalf: from.assumedHalf && !borrowsHalf,
      zone: from.zone ?? borrowed(to),
    }),
    replacingClock(end, { ...to, zone: to.zone ?? borrowed(from) }),
  ]
}

export function sidesOf(first: readonly Piece[], second: readonly Piece[], text: string): Assembled<Sides> {
  const before = settleNumbers(first, second, first.length - 1)
  const after = withMonth(before, settleNumbers(second, first, 0))
  // In "10pm-2am on Friday" the day is that of the start.
  const lendsDay = before.every(isTime) && after[0]?._tag === 'Clock'
  const day = lendsDay ? after.filter((piece) => !isTime(piece)) : []
  const end = phraseOfPieces(
    after.filter((piece) => !day.includes(piece)),
    text,
  )
  const start = phraseOfPieces([...before, ...day], text)
  if (start?._tag !== 'Right') return end && start
  return end && E.map((end: EnglishPhrase) => shareClocks(start.right, end, end.terms.length === 1))(end)
}
