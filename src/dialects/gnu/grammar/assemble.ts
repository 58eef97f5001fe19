import * as E from 'fp-ts/lib/Either.js'
import {
  checkRange,
  conflict,
  unexpectedInput,
  type Span,
  type TextError,
} from '../../../combinators/errors.js'
import type { Numeral } from '../../../combinators/kit/digits.js'
import { checkMonth, epochHint, LEAP_YEAR } from '../../../combinators/vocabulary/hints.js'
import { timeOf, type PartialDate, type Time } from '../../../combinators/vocabulary/items.js'
import { checkCalendarDate } from '../../../combinators/vocabulary/validity.js'
import type { GnuItem, ZoneWord } from '../expression.js'
import { standardOffset } from '../abbreviations.js'
import { canBeLocal } from '../local-names.js'
import { dateIn } from './dates.js'
import type { Edition } from './edition.js'
import { clockOf, timeOfDay, type UncheckedTime } from './times.js'

const checkClock = ({ time: { hour, minute, second, span }, half }: UncheckedTime): TextError | undefined =>
  checkRange('hour', hour, half ? 1 : 0, half ? 12 : 23, span) ??
  checkRange('minute', minute ?? 0, 0, 59, span) ??
  checkRange('second', second ?? 0, 0, 59, span)

const checkCorrection = (seconds: number, span: Span): TextError | undefined =>
  checkRange('offset in minutes', seconds / 60, -1440, 1440, span)

/**
 * Only the context's own zone may stand before "+1 day ago", or take "DST" in summer. A name that is no zone's
 * own can be refused here, without a context.
 */
function checkZoneWord({ name, daylight, correction, beforeAgo, span }: ZoneWord): TextError | undefined {
  if (canBeLocal(name) || !(beforeAgo || (daylight && standardOffset(name) === undefined))) {
    return checkCorrection(correction ?? 0, span)
  }
  return unexpectedInput(name, [beforeAgo ? 'the zone after "ago"' : 'a standard time before "DST"'], span)
}

function checkPartialDate({ year, month, day, span }: PartialDate): TextError | undefined {
  return (
    checkMonth(month ?? 1, day ?? 1, span) ?? checkCalendarDate(year ?? LEAP_YEAR, month ?? 1, day ?? 1, span)
  )
}

/** A number whose meaning depends on the items before it. */
export interface PureNumber {
  readonly _tag: 'PureNumber'
  readonly number: Numeral
  readonly span: Span
}

/** Two items that one rule reads. */
interface Pair {
  readonly _tag: 'Pair'
  readonly first: ItemMatch
  readonly second: ItemMatch
}

export type ItemMatch = Exclude<GnuItem, Time> | UncheckedTime | PureNumber | Pair

export const pairOf = (first: ItemMatch, second: ItemMatch): Pair => ({ _tag: 'Pair', first, second })

interface Assembly {
  readonly edition: Edition
  readonly items: GnuItem[]
  date: Span | undefined
  time: Span | undefined
  zone: Span | undefined
  weekday: Span | undefined
  hasYear: boolean
  hasShift: boolean
}

const checkFirst = (field: string, first: Span | undefined, span: Span): TextError | undefined =>
  first && conflict(field, first, span)

/** The year, if a date lacks one; else a date, with five digits or more; else a time. */
function meaningOf(
  { number, span }: PureNumber,
  { edition, date, time, hasYear, hasShift }: Assembly,
): ItemMatch {
  const { value, width } = number
  if (date && !hasShift && (time ? !hasYear || edition.isClassic : !hasYear && width > 2)) {
    const century = edition.century(number)
    return { _tag: 'Year', year: value + century, assumedCentury: century > 0, span }
  }
  const hundreds = Math.floor(value / 100)
  const rest = value % 100
  if (width > 4) {
    return dateIn(
      edition,
      { value: Math.floor(hundreds / 100), width: width - 4 },
      hundreds % 100,
      rest,
      span,
    )
  }
  return clockOf(
    width > 2 ? timeOf(hundreds, rest, null, 0, span) : timeOf(value, null, null, 0, span),
    null,
    null,
  )
}

function addClock(assembly: Assembly, clock: UncheckedTime): TextError | undefined {
  const { span } = clock.time
  const fault = checkClock(clock) ?? checkFirst('time', assembly.time, span)
  assembly.time = span
  assembly.items.push(timeOfDay(clock))
  return fault ?? (clock.offset ? add(assembly, clock.offset) : undefined)
}

function addNumber(assembly: Assembly, pure: PureNumber): TextError | undefined {
  const fault = add(assembly, meaningOf(pure, assembly))
  return fault && { ...fault, message: epochHint(String(pure.number.value)) ?? fault.message }
}

function add(assembly: Assembly, token: ItemMatch): TextError | undefined {
  const { _tag } = token
  if (_tag === 'Pair') return add(assembly, token.first) ?? add(assembly, token.second)
  if (_tag === 'PureNumber') return addNumber(assembly, token)
  if (_tag === 'Clock') return addClock(assembly, token)
  const { date, zone, weekday } = assembly
  assembly.items.push(token)
  switch (_tag) {
    case 'PartialDate':
      assembly.date = token.span
      assembly.hasYear = token.year !== null
      return checkFirst('date', date, token.span) ?? checkPartialDate(token)
    case 'Offset':
    case 'ZoneWord':
      assembly.zone = token.span
      return (
        checkFirst('zone', zone, token.span) ??
        (_tag === 'Offset' ? checkCorrection(token.seconds, token.span) : checkZoneWord(token))
      )
    case 'Weekday':
      assembly.weekday = token.span
      return checkFirst('weekday', weekday, token.span)
    default:
      assembly.hasYear ||= _tag === 'Year'
      assembly.hasShift ||= _tag === 'Shift'
      return undefined
  }
}

/** Gives pure numbers their meaning, checks ranges, and refuses a second date, time, zone or weekday. */
export function assemble(
  edition: Edition,
  matches: readonly ItemMatch[],
): E.Either<TextError, readonly GnuItem[]> {
  const assembly: Assembly = {
    edition,
    items: [],
    date: undefined,
    time: undefined,
    zone: undefined,
    weekday: undefined,
    hasYear: false,
    hasShift: false,
  }
  for (const match of matches) {
    const error = add(assembly, match)
    if (error) return E.left(error)
  }
  return E.right(assembly.items)
}
