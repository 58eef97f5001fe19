export { cronspell } from './dialect.js'
export type { CronspellExpression, CronspellOperation } from './expression.js'
export { upcoming, type UpcomingBounds } from './upcoming.js'
