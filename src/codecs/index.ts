export { gnuExpression, phpExpression } from './engine-expressions.js'
export {
  englishDurationExpression,
  englishDurationExpression as lengthExpression,
  englishExpression,
  englishIntervalExpression,
  phraseExpression,
  phraseIntervalExpression,
} from './english-expressions.js'
export {
  englishRecurrenceExpression,
  englishRecurrenceExpression as recurrenceExpression,
} from './english-recurrence.js'
export { expressionFromString } from './expression-from-string.js'
export { dateErrorOf, type DateCodec } from './failures.js'
export { dateFromString, plainDateFromString } from './date-from-string.js'
export { localizedExpression } from './localized-expression.js'
export { valueFromString } from './value-from-string.js'
export {
  cronspellExpression,
  datemathExpression,
  isoDurationExpression,
  isoExpression,
  isoIntervalExpression,
  twikiExpression,
  twikiIntervalExpression,
} from './notation-expressions.js'
export { patternExpression } from './pattern-expression.js'
export { recurrence, rruleExpression } from './recurrence.js'
export {
  postgresDateExpression,
  postgresDurationExpression,
  postgresExpression,
  postgresTimeExpression,
  postgresTimestampExpression,
} from './postgres-expressions.js'
export {
  duration,
  infinite,
  instant,
  interval,
  openInterval,
  plainDate,
  plainDateTime,
  plainTime,
  repeatingInterval,
} from './values.js'
export { task, taskExpression } from './task.js'
export { intervalFromFields } from './from-to.js'
