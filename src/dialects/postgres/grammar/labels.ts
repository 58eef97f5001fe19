/** Numbers after a label: "J2451187" and "T0405", and up to version 15 "y1999 m1 d8 h4 mm5 s6". */
import { conflict, outOfRange, type Span } from '../../../combinators/errors.js'
import { timeOf } from '../../../combinators/vocabulary/items.js'
import { SECONDS_PER_DAY } from '../../../time/wall.js'
import { setPart } from './date-parts.js'
import {
  cancelSpecial,
  expectedAt,
  midnightAt,
  setDate,
  setTime,
  through,
  writtenHour,
  type Draft,
  type Fault,
} from './draft.js'
import type { Label } from './keywords.js'
import { MAX_NUMBER, nanosecondsOf } from './lexemes.js'
import { addPackedTime } from './times.js'
import type { NumberToken } from './tokens.js'
import { addOffsetAfterDash } from './zones.js'

/** Takes the label that waits, if one does. */
export function takeLabel(draft: Draft): Label | undefined {
  const label = draft.label?.value
  draft.label = null
  return label
}

/** From version 16 on, a label may not be left without its number. */
export const checkLabelUsed = (draft: Draft): Fault =>
  draft.label && draft.source.version >= 16
    ? expectedAt(draft, 'a number after it', draft.label.span, 'A number must follow this label.')
    : undefined

/** The fraction of a Julian day is cut off, not rounded, at the microsecond. */
function addJulianDay(draft: Draft, { value, fraction, span }: NumberToken): Fault {
  const fault = setDate(draft, { _tag: 'JulianDay', day: value, span })
  if (fault || fraction === null) return fault
  const microseconds = Math.trunc(fraction * (SECONDS_PER_DAY * 1e6))
  const seconds = Math.floor(microseconds / 1e6)
  draft.nanosecond = (microseconds % 1e6) * 1000
  return setTime(
    draft,
    timeOf(Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60, 0, span),
  )
}

/** "J2451187-08" is midnight, so no other time may follow. */
export function addJulianDayAndOffset(draft: Draft, number: NumberToken, west: string): Fault {
  const { value, span } = number
  if (value > MAX_NUMBER) return outOfRange(span)
  return (
    addOffsetAfterDash(draft, west, span) ?? addJulianDay(draft, number) ?? setTime(draft, midnightAt(span))
  )
}

function setClockField(draft: Draft, name: 'hour' | 'minute' | 'second', value: number, span: Span): Fault {
  const time = (draft.time ??= { _tag: 'LabelledTime', hour: null, minute: null, second: null, span })
  if (time._tag !== 'LabelledTime' || time[name] !== null) return conflict('time', time.span, span)
  time[name] = value
  time.span = through(time.span, span)
  return undefined
}

/** "m" is the month, until there is both a month and an hour. */
function isMinute(draft: Draft): boolean {
  const { date } = draft
  const hasMonth = date?._tag === 'DateParts' ? (date.month ?? date.dayOfYear) !== null : date !== null
  return hasMonth && writtenHour(draft) !== null
}

export function addLabelled(draft: Draft, label: Label, number: NumberToken): Fault {
  const { value, fraction, span } = number
  if (value > MAX_NUMBER) return outOfRange(span)
  cancelSpecial(draft)
  if (label === 'julian') return addJulianDay(draft, number)
  if (label === 'time') return addPackedTime(draft, number)
  if (draft.source.version >= 16) {
    const message = 'From version 16 on, PostgreSQL reads no labels but "J" and "T".'
    return expectedAt(draft, 'a number with no label', span, message)
  }
  if (label === 'unusable' || (fraction !== null && label !== 'second')) {
    return expectedAt(draft, 'a whole number after y, m, d, h or mm', span)
  }
  if (fraction !== null) draft.nanosecond = nanosecondsOf(fraction)
  const name = label === 'month' && isMinute(draft) ? 'minute' : label
  return name === 'year' || name === 'month' || name === 'day'
    ? setPart(draft, name, value, span)
    : setClockField(draft, name, value, span)
}
