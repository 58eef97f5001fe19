import type { Either } from 'fp-ts/lib/Either.js'
import {
  checkRange,
  conflict,
  left,
  right,
  unexpectedInput,
  type Span,
  type TextError,
} from '../../../combinators/errors.js'
import type { Numeral } from '../../../combinators/kit/numerals.js'
import { timeOf, type Time } from '../../../combinators/vocabulary/items.js'
import { checkCalendarDate } from '../../../combinators/vocabulary/validity.js'
import { standardOffset } from '../abbreviations.js'
import type { GnuItem, ZoneWord } from '../expression.js'
import { canBeLocal } from '../local-names.js'
import { dateOf } from './dates.js'
import type { Edition } from './edition.js'
import { clockOf, timeOfDay, type Clock } from './times.js'

/** A number whose meaning depends on the items before it. */
export interface PureNumber {
  readonly _tag: 'PureNumber'
  readonly number: Numeral
  readonly span: Span
}

type Token = Exclude<GnuItem, Time> | Clock | PureNumber

export type Match = Token | [Token, Token]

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
): Token {
  const { value, width } = number
  if (date && !hasShift && (time ? !hasYear || edition.isClassic : !hasYear && width > 2)) {
    const century = edition.century(number)
    return { _tag: 'Year', year: value + century, assumedCentury: century > 0, span }
  }
  const hundreds = Math.floor(value / 100)
  const rest = value % 100
  if (width > 4) {
    return dateOf(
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

const checkClock = ({ time: { hour, minute, second, span }, half }: Clock): TextError | undefined =>
  checkRange('hour', hour, half ? 1 : 0, half ? 12 : 23, span) ??
  checkRange('minute', minute ?? 0, 0, 59, span) ??
  checkRange('second', second ?? 0, 0, 59, span)

const checkCorrection = (seconds: number, span: Span): TextError | undefined =>
  checkRange('offset in minutes', seconds / 60, -1440, 1440, span)

/** What only the context's own zone may do is refused here for a name that no zone calls its own. */
function checkZoneWord({ name, daylight, correction, beforeAgo, span }: ZoneWord): TextError | undefined {
  if (canBeLocal(name) || !(beforeAgo || (daylight && standardOffset(name) === undefined))) {
    return checkCorrection(correction ?? 0, span)
  }
  return unexpectedInput(name, [beforeAgo ? 'the zone after "ago"' : 'a standard time before "DST"'], span)
}

const LEAP_YEAR = 2000

function addClock(assembly: Assembly, clock: Clock): TextError | undefined {
  const { span } = clock.time
  const fault = checkClock(clock) ?? checkFirst('time', assembly.time, span)
  assembly.time = span
  assembly.items.push(timeOfDay(clock))
  return fault ?? (clock.offset ? add(assembly, clock.offset) : undefined)
}

function add(assembly: Assembly, token: Token): TextError | undefined {
  const { _tag } = token
  if (_tag === 'PureNumber') return add(assembly, meaningOf(token, assembly))
  if (_tag === 'Clock') return addClock(assembly, token)
  const { date, zone, weekday } = assembly
  assembly.items.push(token)
  switch (_tag) {
    case 'PartialDate':
      assembly.date = token.span
      assembly.hasYear = token.year !== null
      return (
        checkFirst('date', date, token.span) ??
        checkCalendarDate(token.year ?? LEAP_YEAR, token.month ?? 1, token.day ?? 1, token.span)
      )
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
export function assemble(edition: Edition, matches: readonly Match[]): Either<TextError, readonly GnuItem[]> {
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
    const error = Array.isArray(match)
      ? (add(assembly, match[0]) ?? add(assembly, match[1]))
      : add(assembly, match)
    if (error) return left(error)
  }
  return right(assembly.items)
}
