export { localized } from './dialect.js'
export type * from './expression.js'
