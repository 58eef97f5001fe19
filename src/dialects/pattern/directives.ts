/** The % directives of POSIX `strptime`, with the usual additions of GNU, Python, Ruby, d3 and Rust's chrono. */
import { partOfLetters } from './letters.js'
import type { Notation } from './notation.js'
import { numberPart, type PatternPart, type PatternToken } from './parts.js'

/** Directives that stand for several others, as in the C locale. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  R: '%H:%M',
  r: '%I:%M:%S %p',
}

const TEXTS: Readonly<Record<string, string>> = { '%': '%', n: '\n', t: '\t' }

/** Each directive in Unicode's letters. */
const AS_LETTERS: Readonly<Record<string, string>> = {
  Y: 'yyyy',
  y: 'yy',
  G: 'RRRR',
  q: 'Q',
  m: 'MM',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  V: 'II',
  d: 'dd',
  e: 'dd',
  j: 'DDD',
  A: 'EEEE',
  a: 'EEE',
  u: 'i',
  H: 'HH',
  k: 'HH',
  I: 'hh',
  l: 'hh',
  p: 'a',
  P: 'a',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  z: 'Z',
  Z: 'z',
  s: 't',
  Q: 'T',
}

/** Directives that have no exact match among Unicode's letters. */
function ownPartOf(name: string, flags: string): PatternPart | undefined {
  if (name === 'y') return numberPart('posixYear', '0')
  if (name === 'C') return numberPart('century', '0')
  if (name === 'w') return numberPart('weekdayFromZero', '0')
  if (name === 'U' || name === 'W') return numberPart(name === 'U' ? 'sundayWeek' : 'mondayWeek', '0')
  if (name !== 'f' && name !== 'N') return undefined
  const digits = Number(/[1-9]/.exec(flags)?.[0]) || null
  return {
    _tag: 'Fraction',
    field: 'fraction',
    ...(flags === '.' ? { digits, optionalMark: '.' } : { digits }),
  }
}

function withFlags(part: PatternPart | undefined, name: string, flags: string): PatternPart | undefined {
  if (part?._tag === 'Name') return { ...part, readsLong: true }
  if (part?._tag !== 'Number' || part.field === 'year' || part.field === 'epoch time') return part
  if (flags.includes('-')) return { ...part, padding: '' }
  return flags.includes('_') || ('ekl'.includes(name) && !flags.includes('0'))
    ? { ...part, padding: ' ' }
    : part
}

const TOKEN = /%([-_0^#:]*[1-9]?[EO]?|\.)([a-zA-Z%])|%.?|[^%]+/gs

function tokensOf([written, flags = '', name = '']: RegExpMatchArray): PatternToken[] {
  const shorthand = SHORTHANDS[name]
  if (shorthand) return tokenize(shorthand)
  const text = written.startsWith('%') ? TEXTS[name] : written
  if (text !== undefined) return [{ written, part: { _tag: 'Text', text } }]
  const letters = AS_LETTERS[name]
  const part = ownPartOf(name, flags) ?? (flags === '.' ? undefined : partOfLetters(letters ?? ''))
  return [{ written, letters, part: withFlags(part, name, flags) }]
}

/** As in C, `%I:%M %p` reads "2:07PM" too. */
function withOptionalSpace(
  token: PatternToken,
  place: number,
  tokens: readonly PatternToken[],
): PatternToken {
  const isBeforeHalf = token.written === ' ' && tokens[place + 1]?.part?.field === 'AM or PM'
  return isBeforeHalf ? { ...token, part: { _tag: 'Text', text: ' ', isOptional: true } } : token
}

const tokenize = (source: string): PatternToken[] =>
  [...source.matchAll(TOKEN)].flatMap(tokensOf).map(withOptionalSpace)

export const DIRECTIVES: Notation = {
  cut: (source) =>
    source.includes('%') ? tokenize(source) : 'has no % directive. Letters such as yyyy are for pattern.',
  spell: (letters) => `%${Object.keys(AS_LETTERS).find((name) => AS_LETTERS[name] === letters) ?? ''}`,
  advice: 'Write %% for a percent sign.',
}
