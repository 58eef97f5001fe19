/** Writes an expression by a pattern. */
import { epochDay, isoWeekOf, weekdayOf } from '../../time/calendar.js'
import { formatFraction, pad } from '../../time/format.js'
import { NANOSECONDS_PER_SECOND } from '../../time/instant.js'
import type { PatternEpoch, PatternExpression, PatternFields } from './expression.js'
import type { LocaleNames } from './names.js'
import type { FractionPart, NamePart, NumberPart, PatternPart, NumberUnit } from './parts.js'
import { weekInYear } from './weeks.js'
import { printOffset } from './zones.js'

type Counts = Partial<Record<NumberUnit, number>>

function countsOf(fields: PatternFields): Counts {
  const [year, month, day, time] = [fields.year ?? 0, fields.month ?? 1, fields.day ?? 1, fields.time ?? 0]
  const days = epochDay(year, month, day)
  const { weekYear, week } = isoWeekOf(days)
  const weekday = fields.weekday ?? weekdayOf(days)
  const hour = Math.floor(time / 3600)
  return {
    year,
    shortYear: year % 100,
    posixYear: year % 100,
    century: Math.floor(year / 100),
    weekYear,
    quarter: Math.ceil(month / 3),
    month,
    isoWeek: week,
    sundayWeek: weekInYear(days, 7),
    mondayWeek: weekInYear(days, 1),
    day,
    dayOfYear: days - epochDay(year, 1, 0),
    isoWeekday: weekday,
    weekdayFromZero: weekday % 7,
    hour,
    hourFromOne: hour || 24,
    hour12: hour % 12 || 12,
    hour12FromZero: hour % 12,
    minute: Math.floor(time / 60) % 60,
    second: time % 60,
  }
}

/** Epoch time is written as a sign and a size, so before 1970 its fraction counts backwards. */
function sizeOf({ epochSeconds, nanosecond }: PatternEpoch): [counts: Counts, nanosecond: number] {
  const borrows = epochSeconds < 0 && nanosecond > 0
  const seconds = Math.abs(epochSeconds) - Number(borrows)
  const rest = borrows ? NANOSECONDS_PER_SECOND - nanosecond : nanosecond
  return [{ epochSeconds: seconds, epochMilliseconds: seconds * 1000 + Math.floor(rest / 1e6) }, rest]
}

const englishEnding = (count: number): string =>
  (Math.floor(count / 10) % 10 === 1 ? undefined : ['th', 'st', 'nd', 'rd'][count % 10]) ?? 'th'

function printNumber(
  { unit, width, padding, isOrdinal }: NumberPart,
  counts: Counts,
  names: LocaleNames,
): string {
  const count = counts[unit] ?? 0
  return String(count).padStart(width, padding) + (isOrdinal && names.isEnglish ? englishEnding(count) : '')
}

function printName(
  { field, length }: NamePart,
  counts: Counts,
  names: LocaleNames,
  next: PatternPart | undefined,
): string {
  const { month, quarter, isoWeekday: weekday, hour = 0 } = counts
  const value = { month, quarter, weekday, 'AM or PM': hour < 12 ? 1 : 2 }[field] ?? 0
  const name = names[field][length][value - 1]?.[0] ?? String(value)
  return next?._tag === 'Text' && next.text.startsWith('.') ? name.replace(/\.$/, '') : name
}

function printFraction({ digits, optionalMark }: FractionPart, nanosecond: number): string {
  if (optionalMark !== undefined) return formatFraction(nanosecond).replace('.', optionalMark)
  return digits === null ? formatFraction(nanosecond).slice(1) || '0' : pad(nanosecond, 9).slice(0, digits)
}

export function print(
  parts: readonly PatternPart[],
  expression: PatternExpression,
  names: LocaleNames,
): string {
  const isEpoch = expression._tag === 'PatternEpoch'
  const [counts, nanosecond] = isEpoch ? sizeOf(expression) : [countsOf(expression), expression.nanosecond]
  const sign = isEpoch && expression.epochSeconds < 0 ? '-' : ''
  const offset = expression.offset ?? 0
  const asGMT = printOffset({ form: 'afterGMT', allowsZ: false }, offset)

  function printPart(part: PatternPart, place: number): string {
    switch (part._tag) {
      case 'Text':
        return part.text
      case 'Number':
        return sign + printNumber(part, counts, names)
      case 'Name':
        return printName(part, counts, names, parts[place + 1])
      case 'Fraction':
        return printFraction(part, nanosecond)
      case 'Offset':
        return printOffset(part, offset)
      case 'Zone':
      case 'ZoneLabel':
        return expression.zone ?? expression.abbreviation ?? asGMT
    }
  }
  return parts.map(printPart).join('')
}
