export * from './core/index.js'
export * from './forms/index.js'
export * from './compare/language-exports.js'
export * from './languages/localized/index.js'
export * from './dialects/php/index.js'
export * from './dialects/gnu/index.js'
export * from './dialects/postgres/index.js'
export * from './dialects/twiki/index.js'
export * from './dialects/cronspell/index.js'
export * from './dialects/iso/index.js'
export * from './dialects/datemath/index.js'
export { compare, type Comparison, type DateValue, type DialectName } from './compare/compare.js'
export { checkLanguage, defineLanguage, naming } from './phrases/index.js'
export type {
  Language,
  LanguageFault,
  LanguageOptions,
  Messages,
  NameDefinition,
  Names,
  Task,
  TaskExpression,
} from './phrases/index.js'
export * from './dialects/rrule/index.js'
export * from './dialects/pattern/index.js'
