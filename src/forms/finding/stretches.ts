/** Sorts the matches of a text into whole dates, and stretches in which a date could not be read whole. */
import { isLetter } from '../../combinators/engine/characters.js'
import { unicodePattern } from '../../combinators/engine/once.js'
import type { Span, TextError } from '../../combinators/errors.js'
import type { Field } from '../../core/dialect.js'
import { hasWrittenYear, type Impossible, type Match, type Reader } from './matches.js'
import type { Page } from './page.js'
import { reachOf } from './reach.js'

export interface Stretch {
  readonly span: Span
  /** The fault, where the search met it. */
  readonly error?: TextError | undefined
}

/** A match, with the words beside it that belong to the same date. */
interface Piece<Expression> extends Stretch {
  readonly match: Match<Expression> | undefined
  isWhole: boolean
  /** By a word such as "every", before it and after it. */
  isLed: boolean
  isTrailed: boolean
}

/** What stands between two matches: nothing that parts them, the link of a range, or that of a list. */
type Gap = 'none' | 'range' | 'list'

/** Matches that are further apart have more than little words between them. */
const MAX_GAP = 24

/** Stands in for a list of joiners: "um", "à", "の". */
const LITTLE_WORD = /* @__PURE__ */ unicodePattern('^ ?\\p{L}{1,3} ?$')

function gapBetween(page: Page, from: number, to: number): Gap | undefined {
  if (to - from > MAX_GAP) return undefined
  const at = from < to ? page.pastAll(from, to, 'joiners') : to
  if (at >= to) return 'none'
  if (!page.hasLists) {
    const written = page.between(from, to)
    const isLittle =
      LITTLE_WORD().test(written) && (isLetter(written.trim().charCodeAt(0)) || written.length === 1)
    return isLittle || /^ ?[-–~〜,、] ?$/.test(written) ? 'list' : undefined
  }
  const leadsOn = (link: number | undefined) =>
    link !== undefined && (link >= to || page.pastAll(link, to, 'joiners', 'conjunctions') >= to)
  if (leadsOn(page.past(at, 1, 'ranges'))) return 'range'
  return leadsOn(page.markBeside(at, 1) === ',' ? at + 1 : at) ? 'list' : undefined
}

/** Whether a date of a list leaves a field to the other: "tomorrow at 3pm or 4pm", "the 3rd or 4th of June", "May or June 2001". */
function borrows<Expression>(page: Page, one: Match<Expression>, other: Match<Expression>): boolean {
  const lacks = (field: Field) => !one.fields.includes(field) && other.fields.includes(field)
  if (one.fields.includes('time') && lacks('day')) return true
  const areDayNumbers = [one, other].every(
    ({ span, fields }) => fields.includes('day') && /\d/.test(page.textOf(span)),
  )
  if (areDayNumbers && !one.fields.includes('time') && lacks('month')) return true
  const isEarlier = one.span.start < other.span.start
  return isEarlier && one.fields.includes('month') && lacks('year') && hasWrittenYear(page, other.span)
}

/** Two matches side by side are two dates if they are of one kind, or if each has its year. */
const standApart = <Expression>(
  { fields: one }: Match<Expression>,
  { fields: other }: Match<Expression>,
): boolean => String(one) === String(other) || (one.includes('year') && other.includes('year'))

/** In "next month at 6pm" the month is a date as it stands, since no time of day can change it. */
function isTimeInPeriod<Expression>(page: Page, period: Match<Expression>, time: Match<Expression>): boolean {
  const isLong = !period.fields.includes('day') && !period.fields.includes('time')
  const isSure = period.fields.includes('year') || /\D \d/.test(page.textOf(period.span))
  return isLong && isSure && time.fields[0] === 'time'
}

const isDayName = <Expression>(page: Page, { span, fields }: Match<Expression>): boolean =>
  fields[0] === 'day' &&
  !/\d/.test(page.wordBeside(span.start, 1)) &&
  !page.isBeside(span.start, 1, 'joiners')

/** The days of "mon wed fri 7am" share the time, so none of them is the whole. */
function sharesTime<Expression>(page: Page, one: Piece<Expression>, other: Piece<Expression>): boolean {
  const [first, second] = [one.match, other.match]
  if (!first || !second || first.fields.length > 1 || !isDayName(page, first) || !isDayName(page, second)) {
    return false
  }
  return second.fields.includes('time')
}

function weighPair<Expression>(page: Page, one: Piece<Expression>, other: Piece<Expression>, gap: Gap): void {
  const [first, second] = [one.match, other.match]
  if (gap === 'range') one.isWhole = other.isWhole = false
  if (!first || !second) return
  const [lends, takes] = [borrows(page, second, first), borrows(page, first, second)]
  // Without lists, nothing tells "at" from "or".
  const mayBeOne = gap === 'none' || (!page.hasLists && lends && !first.fields.includes('time'))
  const time = isTimeInPeriod(page, first, second) ? other : isTimeInPeriod(page, second, first) && one
  if (time) {
    // By itself, "at 6pm" would be today's. "after 6pm" is a condition on any day.
    time.isWhole &&= page.isBeside(time.span.start, 1, 'before')
    return
  }
  const isSplit = mayBeOne && !standApart(first, second)
  if (takes || isSplit) one.isWhole = false
  if (lends || isSplit) other.isWhole = false
}

/**
 * If one match is unreadable, so is the next, unless they are separate dates. A word such as "every" makes a whole list
 * unreadable.
 */
function spread<Expression>(
  page: Page,
  from: Piece<Expression>,
  to: Piece<Expression>,
  gap: Gap,
  side: 'isLed' | 'isTrailed',
): void {
  to[side] ||= from[side]
  const isSeparate = gap === 'list' || (hasWrittenYear(page, from.span) && hasWrittenYear(page, to.span))
  if (from[side] || (!from.isWhole && !isSeparate)) to.isWhole = false
}

function piecesOf<Expression>(
  page: Page,
  reader: Reader<Expression>,
  matches: readonly (Match<Expression> | Impossible)[],
): Piece<Expression>[] {
  return matches.map((match, place) => {
    if ('error' in match) {
      return { ...match, match: undefined, isWhole: false, isLed: false, isTrailed: false }
    }
    const before = reachOf(page, reader, match, -1, matches[place - 1]?.span.end ?? 0)
    const after = reachOf(page, reader, match, 1, matches[place + 1]?.span.start ?? page.text.length)
    const isWhole = before.edge === match.span.start && after.edge === match.span.end
    const span = { start: before.edge, end: after.edge }
    return { span, match, isWhole, isLed: before.isModified, isTrailed: after.isModified }
  })
}

export function sortOut<Expression>(
  page: Page,
  reader: Reader<Expression>,
  matches: readonly (Match<Expression> | Impossible)[],
): { readonly whole: Match<Expression>[]; readonly broken: Stretch[] } {
  const pieces = piecesOf(page, reader, matches)
  const pairs = pieces.flatMap((other, place) => {
    const one = pieces[place - 1]
    const gap = one && gapBetween(page, one.span.end, other.span.start)
    return gap ? [{ one, other, gap }] : []
  })
  for (const { one, other, gap } of pairs) spread(page, one, other, gap, 'isLed')
  for (const { one, other, gap } of [...pairs].reverse()) {
    if (sharesTime(page, one, other)) [other.isWhole, other.isTrailed] = [false, true]
    spread(page, other, one, gap, 'isTrailed')
  }
  for (const { one, other, gap } of pairs) weighPair(page, one, other, gap)

  const joined = new Set(
    pairs
      .filter(({ one, other, gap }) => !one.isWhole && (gap !== 'list' || other.isLed || one.isTrailed))
      .map(({ other }) => other),
  )
  const whole: Match<Expression>[] = []
  const broken: Stretch[] = []
  for (const piece of pieces) {
    const earlier = !piece.isWhole && joined.has(piece) ? broken.pop() : undefined
    if (piece.isWhole && piece.match) whole.push(piece.match)
    else {
      broken.push({
        span: { start: (earlier ?? piece).span.start, end: piece.span.end },
        error: earlier?.error ?? piece.error,
      })
    }
  }
  return { whole, broken }
}
