export { pattern, strptime, type PatternDialect } from './dialect.js'
export type { PatternExpression, PatternOptions } from './expression.js'
export { inferPattern, type AmbiguousPattern, type InferredPattern, type NoPattern } from './infer/index.js'
export type { PatternValue } from './value-types.js'
