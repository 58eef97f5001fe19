export { english, englishInterval } from './dialect.js'
export { englishDuration } from './duration.js'
export type * from './expression.js'
export { holidays } from './holidays.js'
