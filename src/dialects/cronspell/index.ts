export { cronspell } from './dialect.js'
export type {
  CronspellChain,
  CronspellExpression,
  CronspellModulo,
  CronspellNow,
  CronspellOperation,
  CronspellSet,
} from './expression.js'
export { upcoming, type UpcomingBounds } from './upcoming.js'
