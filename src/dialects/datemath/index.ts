export { datemath } from './dialect.js'
export type { DatemathExpression, DatemathOperation, DatemathOptions, DatemathUnit } from './expression.js'
export { range } from './range.js'
