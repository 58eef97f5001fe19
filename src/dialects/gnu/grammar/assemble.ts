import * as E from 'fp-ts/lib/Either.js'
import { conflict, type Span, type TextError } from '../../../combinators/errors.js'
import type { Numeral } from '../../../combinators/kit/digits.js'
import { epochHint } from '../../../combinators/vocabulary/hints.js'
import { timeOf, type Time } from '../../../combinators/vocabulary/items.js'
import type { GnuItem } from '../expression.js'
import { checkClock, checkCorrection, checkPartialDate, checkZoneWord } from './checks.js'
import { dateIn } from './dates.js'
import type { Edition } from './edition.js'
import { clockOf, timeOfDay, type Clock } from './times.js'

/** A number whose meaning depends on the items before it. */
export interface PureNumber {
  readonly _tag: 'PureNumber'
  readonly number: Numeral
  readonly span: Span
}

/** Two items that one rule reads. */
interface Pair {
  readonly _tag: 'Pair'
  readonly first: Match
  readonly second: Match
}

export type Match = Exclude<GnuItem, Time> | Clock | PureNumber | Pair

export const pairOf = (first: Match, second: Match): Pair => ({ _tag: 'Pair', first, second })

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
): Match {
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

function addClock(assembly: Assembly, clock: Clock): TextError | undefined {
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

function add(assembly: Assembly, token: Match): TextError | undefined {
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
  matches: readonly Match[],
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
