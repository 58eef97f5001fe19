/** What `datelect/combinators` offers of the date vocabulary. */
export { clockTime, meridian, type Meridian } from './clock.js'
export { isoCalendarDate, isoDate, isoOrdinalDate, isoWeekDate } from './iso-dates.js'
export { isoInProse } from './iso-in-prose.js'
export { isoDateTime, isoOffset, isoTime, isWholeDay } from './iso.js'
export type {
  Abbreviation,
  CalendarDate,
  DateTime,
  NamedZone,
  Offset,
  OrdinalDate,
  PartialDate,
  Time,
  Timestamp,
  WeekDate,
  Zulu,
} from './items.js'
export {
  DAY_NAMES,
  dayName,
  fullAndShortNames,
  MONTH_NAMES,
  monthName,
  TIME_UNITS,
  unit,
  withPlurals,
} from './names.js'
export { spelledNumber, spelledOrdinal } from './number-words.js'
export { fraction, integer, ordinalDigits, ordinalWord, sign, signed } from './numbers.js'
export { fieldsDownTo, fieldsOfDateTime, precisionOf } from './items.js'
export { rfc9557DateTime } from './rfc9557.js'
export { checkDate } from './validity.js'
export { utcOffset, zoneName } from './zones.js'
