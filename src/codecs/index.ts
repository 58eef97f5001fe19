export { gnuExpression, phpExpression, postgresExpression } from './engine-expressions.js'
export { dateErrorOf, dateFromString, expressionFromString, valueFromString } from './from-string.js'
export {
  cronspellExpression,
  datemathExpression,
  isoExpression,
  isoIntervalExpression,
  twikiExpression,
  twikiIntervalExpression,
} from './notation-expressions.js'
export { infinite, instant, interval, openInterval, repeatingInterval } from './values.js'
