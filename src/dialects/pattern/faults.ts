/** What makes a list of parts unfit to give a date. */
import {
  digitsAfter,
  hasDate,
  hasField,
  hasUnit,
  leadingDigitsOf,
  type FieldName,
  type PatternPart,
} from './parts.js'

/** The first field of each row needs one of the others: a minute means nothing without an hour. */
const NEEDS: readonly (readonly [FieldName, ...FieldName[]])[] = [
  ['minute', 'hour'],
  ['second', 'minute'],
  ['AM or PM', 'hour'],
  ['day', 'month'],
  ['century', 'year'],
  ['quarter', 'year'],
  ['week', 'year'],
  ['day of the year', 'year'],
  ['weekday', 'day', 'week', 'day of the year'],
  ["zone's long name", 'offset', 'zone'],
]

/** Ways to divide the year. A pattern may have only one. */
const DIVISIONS: readonly FieldName[] = ['month', 'quarter', 'week', 'day of the year']

const BESIDE_EPOCH: readonly FieldName[] = ['epoch time', 'fraction', 'offset', 'zone', "zone's long name"]

function clashIn(fields: readonly FieldName[]): string | undefined {
  const repeated = fields.find((field, place) => fields.indexOf(field) < place)
  if (repeated) return `has the ${repeated} twice.`
  const [one, other] = fields.includes('epoch time')
    ? ['epoch time', fields.find((field) => !BESIDE_EPOCH.includes(field))]
    : DIVISIONS.filter((field) => fields.includes(field))
  return other && `has both the ${one} and the ${other}.`
}

function gapIn(parts: readonly PatternPart[]): string | undefined {
  const has = (...fields: FieldName[]) => hasField(parts, ...fields)
  const unmet = NEEDS.find(([field, ...needed]) => has(field) && !has(...needed))
  if (unmet) return `has the ${unmet[0]} but no ${String(unmet[1])}.`
  if (!has('year', 'month', 'hour', 'epoch time')) return 'has no date or time in it.'
  if (has('fraction') && !has('second') && !hasUnit(parts, 'epochSeconds')) {
    return 'has a fraction of a second but no second.'
  }
  if (hasUnit(parts, 'sundayWeek', 'mondayWeek') && !has('weekday')) return 'has the week but no weekday.'
  const hasDay = has('day', 'day of the year', 'weekday')
  return has('hour') && hasDate(parts) && !hasDay ? 'has a date and a time but no day.' : undefined
}

function mismatchIn(parts: readonly PatternPart[]): string | undefined {
  const isTwelveHour = hasUnit(parts, 'hour12', 'hour12FromZero')
  if (isTwelveHour !== hasField(parts, 'AM or PM')) {
    return isTwelveHour ? 'has a 12-hour clock but no AM or PM.' : 'has AM or PM with a 24-hour clock.'
  }
  if (hasField(parts, 'century') && !hasUnit(parts, 'posixYear')) return 'has a century beside a full year.'
  const hasWeekYear = hasUnit(parts, 'weekYear')
  if (hasWeekYear === hasUnit(parts, 'isoWeek')) return undefined
  return hasWeekYear
    ? 'has the year of an ISO week but no ISO week.'
    : "has an ISO week with the calendar's year, which is not the week's around New Year."
}

const hasBlurredEdge = (parts: readonly PatternPart[]): boolean =>
  parts.some((part, place) => leadingDigitsOf(part) === null && digitsAfter(parts, place).includes(null))

/** The end of a sentence that starts "The pattern … ". */
export const faultOf = (parts: readonly PatternPart[]): string | undefined =>
  clashIn(parts.flatMap(({ field }) => field ?? [])) ??
  gapIn(parts) ??
  mismatchIn(parts) ??
  (hasBlurredEdge(parts) ? 'has two numbers of no fixed width with nothing between them.' : undefined)
