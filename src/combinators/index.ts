export { DIGITS, LETTERS, WHITESPACE } from './engine/characters.js'
export { check, filter, label, mistake, refine, within } from './kit/checks.js'
export { choice, optional } from './kit/choice.js'
export { digits, fractionDigits, type DigitsOptions } from './kit/digits.js'
export { upTo } from './kit/edges.js'
export { gather } from './kit/gather.js'
export { Alt, Applicative, Functor, Monad, URI } from './kit/pipeable.js'
export { lazy } from './kit/lazy.js'
export { once } from './engine/once.js'
export { alt, apS, bind, bindTo, Do, flatMap, map, of } from './kit/pipeable.js'
export { longest } from './kit/longest.js'
export type { Parser, Silent } from './engine/rule.js'
export { run } from './kit/run.js'
export { before, many, many1, notBefore, padding, pick, sequence, skip, type Part } from './kit/sequence.js'
export {
  anyChars,
  chars,
  charsExcept,
  enclosed,
  endOfText,
  literal,
  textOf,
  type CharsOptions,
} from './kit/text.js'
export { tolerated } from './kit/words.js'
export { numbered, spellings, words, type Matching, type WordsOptions, type WordTable } from './kit/words.js'

export { checkRange, conflict, quote, unexpectedInput, type Span, type TextError } from './errors.js'

export * from './vocabulary/index.js'
