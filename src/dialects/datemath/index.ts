export { datemath } from './dialect.js'
export type {
  DatemathAnchor,
  DatemathAnchorForm,
  DatemathExpression,
  DatemathOperation,
  DatemathOptions,
  DatemathUnit,
} from './expression.js'
export { range } from './range.js'
