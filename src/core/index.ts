/** All that is not a dialect: values, errors, and what a dialect of one's own is made with. */

export {
  eqInstant,
  instantAt,
  ordInstant,
  showInstant,
  toDate,
  toISOString,
  toRFC9557,
  wallOf,
  zoneOfInstant,
  type Infinite,
  type Instant,
} from '../time/instant.js'
export {
  contains,
  duration,
  eqInterval,
  lastSecond,
  ordInterval,
  overlaps,
  showInterval,
  type Interval,
} from '../time/interval.js'
export { epochOfWall, type ClockChangePolicy } from '../time/clock-change.js'
export { addPeriod, type Period } from '../time/period.js'
export {
  addToWall,
  dateOf,
  floorToMonths,
  floorWall,
  wallTime,
  type TimeUnit,
  type WallTime,
} from '../time/wall.js'
export { findZone, type Zone } from '../time/zone.js'
export type { CivilDate } from '../time/calendar.js'

export type {
  Conflict,
  FieldOutOfRange,
  InputTooLong,
  OutOfRange,
  Span,
  UnexpectedInput,
  UnknownZone,
} from '../combinators/errors.js'
export { left, right } from '../combinators/errors.js'
export type { Context, Setting } from './context.js'
export { resolveDateTime } from './date-time.js'
export { defineDialect } from './define.js'
export { describeShift, printDateTime } from './describe.js'
export type { Definition, Dialect, Explanation, Reducer } from './dialect.js'
export type {
  DateError,
  InvalidContext,
  InvertedInterval,
  NonexistentTime,
  ParseError,
  ResolveError,
  Suspicious,
} from './errors.js'
export { formatError } from './format-error.js'
export { endOf, intervalOf, startOf, type Edge } from './intervals.js'
export { oneOf, type OptionCheck } from './options.js'
export { inRange, placeWall } from './results.js'
export type { Step, Trace } from './trace.js'
export type { Warning, WarningTag } from './warnings.js'
