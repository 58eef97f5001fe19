/** What makes a term, or two terms side by side, impossible whatever the context. */
import type { Either } from 'fp-ts/lib/Either.js'
import { outOfRange } from '../../combinators/errors.js'
import { checkRange, conflict, type Span, type TextError } from '../../combinators/index.js'
import { daysInMonth, right } from '../../core/index.js'
import type { Amount, Clock, Nth, Relative, Term } from '../expression.js'
import { lacking } from '../messages.js'
import { DAY, HOUR, kindOf, MONTH, sizeOf, WEEK, YEAR } from '../periods.js'
import { bareNameOf, confirms, cycleOf, depthOf, grainOf, isKind, isNumbered, lastOf } from '../shape.js'

export const A_LEAP_YEAR = 2000

/** How deep anchors may nest. No text without brackets nests deeper, and this is far from overflowing the call stack. */
export const MAX_DEPTH = 32

export const faultOfAmounts = (amounts: readonly Amount[], span: Span): TextError | undefined =>
  amounts.every(({ count, period }) => kindOf(period) === 'unit' || (Number.isInteger(count) && count > 0))
    ? undefined
    : lacking('wholeNumber', span)

function faultOfClock({ hour, minute, second, nanosecond, span }: Clock): TextError | undefined {
  const isMidnight = hour === 24 && !minute && !second && !nanosecond
  return (
    checkRange('hour', hour, 0, isMidnight ? 24 : 23, span) ?? checkRange('minute', minute ?? 0, 0, 59, span)
  )
}

/** No language has a word for more than "the week after the week after next", and a stored expression may hold no more. */
export const MAX_OFFSET = 4

/**
 * The largest offset of a named day or a fiscal period. Every language has words for it, and a larger one could not be
 * printed.
 */
export const MAX_NAMED_OFFSET = 2

/** "the week of" takes a day, and not a month. "the weekend of" also takes a week. */
function faultOfRelative({ anchor, offset, period, name, fiscal, span }: Relative): TextError | undefined {
  const most = name || fiscal ? MAX_NAMED_OFFSET : MAX_OFFSET
  const widest = period === 'weekend' ? WEEK : sizeOf(period)
  return anchor && offset === 0 && sizeOf(grainOf(lastOf(anchor))) > widest
    ? lacking('day', anchor.span)
    : checkRange(period, Math.abs(offset), 0, most, span)
}

export function faultOfTerm(term: Term): TextError | undefined {
  const { span } = term
  if (depthOf(term) > MAX_DEPTH) return outOfRange(span, `The text nests more than ${MAX_DEPTH} dates.`)
  switch (term._tag) {
    case 'PartialDate': {
      const { year, month, day } = term
      return (
        checkRange('month', month ?? 1, 1, 12, span) ??
        checkRange('day', day ?? 1, 1, daysInMonth(year ?? A_LEAP_YEAR, month ?? 1), span)
      )
    }
    case 'Clock':
      return faultOfClock(term)
    case 'Nth': {
      const inYear = Math.ceil(YEAR / Math.max(sizeOf(term.period), DAY))
      return checkRange(term.period, Math.abs(term.index), 1, inYear, span)
    }
    case 'Shift':
      return faultOfAmounts(term.amounts, span)
    case 'Relative':
      return faultOfRelative(term)
    case 'Edge': {
      const last = lastOf(term.anchor)
      const hasNoLength = sizeOf(grainOf(last)) < HOUR || last._tag === 'Clock' || last._tag === 'Edge'
      return hasNoLength ? lacking('period', term.anchor.span) : undefined
    }
    default:
      return undefined
  }
}

function conflictOf(outer: Term, inner: Term): TextError {
  const size = sizeOf(grainOf(inner))
  const [first, second] = outer.span.start < inner.span.start ? [outer, inner] : [inner, outer]
  return conflict(size < DAY ? 'time' : size === DAY ? 'day' : 'date', first.span, second.span)
}

/** "Q3" goes with any year. "The first working day" needs a period, and "two weeks ago" is none. */
function faultOfNth(outer: Term, inner: Nth): TextError | undefined {
  if (!isNumbered(inner) && outer._tag === 'Shift' && sizeOf(grainOf(outer)) < MONTH) {
    return lacking('period', outer.span)
  }
  return sizeOf(inner.period) > MONTH && sizeOf(grainOf(outer)) !== YEAR
    ? lacking('year', inner.span)
    : undefined
}

/** Why `inner` cannot narrow `outer`, if it cannot. */
export function faultOfPair(outer: Term, inner: Term): TextError | undefined {
  if (confirms(outer, inner)) return undefined
  const [wide, narrow] = [sizeOf(grainOf(outer)), sizeOf(grainOf(inner))]
  const cycle = cycleOf(inner)
  if (!cycle || narrow >= wide) return conflictOf(outer, inner)
  if (wide < DAY) {
    return inner._tag === 'Clock' && isKind(outer, 'dayPart') ? undefined : conflictOf(outer, inner)
  }
  if (inner._tag === 'Nth') return faultOfNth(outer, inner)
  // "in 2 weeks" falls on one day, so it can take a time as well as a day's name.
  const isOnOneDay = outer._tag === 'Shift' && !outer.anchor && !isKind(inner, 'unit')
  if (isOnOneDay || bareNameOf(inner) || sizeOf(cycle) === wide) return undefined
  if (sizeOf(cycle) > wide) return conflictOf(outer, inner)
  return lacking(cycle === 'day' || cycle === 'week' || cycle === 'month' ? cycle : 'year', inner.span)
}

/** Undefined where the pieces are only the start of something, so that the grammar says what it expected. */
export type Joined<Value> = Either<TextError, Value> | undefined

export const mapJoined = <From, To>(joined: Joined<From>, convert: (value: From) => To): Joined<To> =>
  joined?._tag === 'Right' ? right(convert(joined.right)) : joined
