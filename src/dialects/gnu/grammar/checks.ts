/** The faults that an item can have by itself. */
import { checkRange, unexpectedInput, type Span, type TextError } from '../../../combinators/errors.js'
import { checkMonth, LEAP_YEAR } from '../../../combinators/vocabulary/hints.js'
import type { PartialDate } from '../../../combinators/vocabulary/items.js'
import { checkCalendarDate } from '../../../combinators/vocabulary/validity.js'
import { standardOffset } from '../abbreviations.js'
import type { ZoneWord } from '../expression.js'
import { canBeLocal } from '../local-names.js'
import type { Clock } from './times.js'

export const checkClock = ({ time: { hour, minute, second, span }, half }: Clock): TextError | undefined =>
  checkRange('hour', hour, half ? 1 : 0, half ? 12 : 23, span) ??
  checkRange('minute', minute ?? 0, 0, 59, span) ??
  checkRange('second', second ?? 0, 0, 59, span)

export const checkCorrection = (seconds: number, span: Span): TextError | undefined =>
  checkRange('offset in minutes', seconds / 60, -1440, 1440, span)

/**
 * Only the context's own zone may stand before "+1 day ago", or take "DST" in summer. A name that is no zone's
 * own can be refused here, without a context.
 */
export function checkZoneWord({
  name,
  daylight,
  correction,
  beforeAgo,
  span,
}: ZoneWord): TextError | undefined {
  if (canBeLocal(name) || !(beforeAgo || (daylight && standardOffset(name) === undefined))) {
    return checkCorrection(correction ?? 0, span)
  }
  return unexpectedInput(name, [beforeAgo ? 'the zone after "ago"' : 'a standard time before "DST"'], span)
}

export function checkPartialDate({ year, month, day, span }: PartialDate): TextError | undefined {
  return (
    checkMonth(month ?? 1, day ?? 1, span) ?? checkCalendarDate(year ?? LEAP_YEAR, month ?? 1, day ?? 1, span)
  )
}
