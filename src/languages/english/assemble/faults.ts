/** What makes a term, or two terms side by side, impossible whatever the context. */
import {
  checkRange,
  conflict,
  unexpectedInput,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import { daysInMonth } from '../../../core/index.js'
import type { EnglishAmount, EnglishTerm } from '../expression.js'
import { DAY, HOUR, seriesOf, sizeOf, YEAR } from '../periods.js'
import { confirms, cycleOf, grainOf, isNumbered, lastOf, names } from '../shape.js'

const A_LEAP_YEAR = 2000

/** The error for a part of the text that is not what had to stand there. */
export const unexpected = (expected: string, span: Span, text: string): TextError =>
  unexpectedInput(text.slice(span.start, span.end), [expected], span)

export const faultOfAmounts = (
  amounts: readonly EnglishAmount[],
  span: Span,
  text: string,
): TextError | undefined =>
  amounts.every(
    ({ count, period }) => seriesOf(period).kind === 'unit' || (Number.isInteger(count) && count > 0),
  )
    ? undefined
    : unexpected('a whole number of days', span, text)

export function faultOfTerm(term: EnglishTerm, text: string): TextError | undefined {
  const { span } = term
  switch (term._tag) {
    case 'PartialDate': {
      const { year, month, day } = term
      return (
        checkRange('month', month ?? 1, 1, 12, span) ??
        checkRange(
          'day',
          day ?? 1,
          1,
          day && day <= 28 ? 28 : daysInMonth(year ?? A_LEAP_YEAR, month ?? 1),
          span,
        )
      )
    }
    case 'Clock':
      return (
        checkRange(
          'hour',
          term.hour,
          0,
          term.hour === 24 && !term.minute && !term.second && !term.nanosecond ? 24 : 23,
          span,
        ) ?? checkRange('minute', term.minute ?? 0, 0, 59, span)
      )
    case 'Nth':
      return checkRange(
        term.period,
        Math.abs(term.index),
        1,
        Math.ceil(YEAR / Math.max(sizeOf(term.period), DAY)),
        span,
      )
    case 'Shift':
      return faultOfAmounts(term.amounts, span, text)
    case 'Relative':
      return term.anchor && term.offset === 0 && sizeOf(grainOf(lastOf(term.anchor))) > sizeOf(term.period)
        ? unexpected('a day', term.anchor.span, text)
        : undefined
    case 'Edge':
      return sizeOf(grainOf(lastOf(term.anchor))) < HOUR ||
        ['Clock', 'Edge'].includes(lastOf(term.anchor)._tag)
        ? unexpected('a period such as May', term.anchor.span, text)
        : undefined
    default:
      return undefined
  }
}

const fieldOf = (size: number): string => (size < DAY ? 'time' : size === DAY ? 'day' : 'date')

/** Why `inner` cannot narrow `outer`, if it cannot. */
export function faultOfPair(outer: EnglishTerm, inner: EnglishTerm, text: string): TextError | undefined {
  if (confirms(outer, inner)) return undefined
  const [wide, narrow] = [sizeOf(grainOf(outer)), sizeOf(grainOf(inner))]
  const cycle = cycleOf(inner)
  const isTimeInPart = inner._tag === 'Clock' && names(outer, 'dayPart')
  // "in 2 weeks" falls on one day, so it can take a time as well as a day's name.
  const isOnOneDay = outer._tag === 'Shift' && !outer.anchor && !names(inner, 'unit')
  if (
    !cycle ||
    narrow >= wide ||
    (wide < DAY && !isTimeInPart) ||
    (inner._tag !== 'Nth' && sizeOf(cycle) > wide && !isTimeInPart && !isOnOneDay)
  ) {
    const [first, second] = outer.span.start < inner.span.start ? [outer, inner] : [inner, outer]
    return conflict(fieldOf(narrow), first.span, second.span)
  }
  if (inner._tag === 'Nth') {
    // "Q3" goes with any year. "The first working day" needs a period after it, and "two weeks ago" is none.
    if (!isNumbered(inner) && (outer._tag === 'Shift' || outer.span.start < inner.span.start)) {
      return unexpected('a period such as May', outer.span, text)
    }
    return sizeOf(inner.period) > sizeOf('month') && wide !== YEAR
      ? unexpected('a year', outer.span, text)
      : undefined
  }
  if (isTimeInPart || isOnOneDay || sizeOf(cycle) === wide) return undefined
  return unexpected(`a ${cycle} to go with it`, inner.span, text)
}
