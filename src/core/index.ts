/** All that is not a dialect: values, errors, and what a dialect of one's own is made with. */

export * from '../time/index.js'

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
export type { Definition, Dialect, Explanation, Field, FormSentences, Reducer } from './dialect.js'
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
export type { Neighbours } from './neighbours.js'
export { oneOf, type OptionCheck } from './options.js'
export { inRange, placeWall } from './results.js'
export type { Step, Trace } from './trace.js'
export type { Alternative, Warning, WarningTag } from './warnings.js'
