/** The usual slips in a pattern, most of them habits from Moment, .NET or a spreadsheet. */
import type { TextError } from '../../combinators/errors.js'
import type { PatternPart, PatternToken } from './parts.js'

interface Surroundings {
  /** Whether any of the pattern's fields is written so. */
  readonly has: (letters: RegExp) => boolean
  /** The letters of the fields on either side. */
  readonly before: string
  readonly after: string
}

const HOUR = /^[HhKk]{1,2}$/
const DAY_OR_YEAR = /^[dDyY]/
const WEEK = /^[IwW]/
const HALF = /^(?:[aA]|tt)/

/** The letters as written, the letters that were meant, and a test of whether they are a slip in this place. */
type Slip = readonly [RegExp, string | ((letters: string) => string), ((around: Surroundings) => boolean)?]

const lower = (letters: string): string => letters.toLowerCase()
const upper = (letters: string): string => letters.toUpperCase()

const SLIPS: readonly Slip[] = [
  [/^YY$|^RR$/, 'yy', ({ has }) => !has(WEEK)],
  [/^Y+$|^R+$/, 'yyyy', ({ has }) => !has(WEEK)],
  [/^y+$/, 'RRRR', ({ has }) => has(WEEK)],
  [/^ee?$/, 'i'],
  [/^DD?o?$/, lower, ({ has }) => has(/^[MLm]/)],
  [/^d{3,4}$/, (letters) => 'E'.repeat(letters.length)],
  [
    /^m+$/,
    upper,
    ({ before, after }) => !HOUR.test(before) && (DAY_OR_YEAR.test(before) || DAY_OR_YEAR.test(after)),
  ],
  [/^MM?$/, lower, ({ before }) => HOUR.test(before)],
  [/^hh?$/, upper, ({ has }) => !has(HALF)],
  [/^HH?$/, lower, ({ has }) => has(HALF)],
  [/^SS$|^t$/, 'ss', ({ before, has }) => /^[mM]/.test(before) && !has(/^s/)],
  [/^sss+$|^f+$/, (letters) => 'S'.repeat(letters.length)],
  [/^A$|^tt$/, 'a'],
  [/^T$/, "'T'", ({ after }) => HOUR.test(after)],
]

/** Moment puts text in brackets, as in `[T]` and `[at]`. Brackets around a zone's name are meant as they stand. */
export const withBracketsAsQuotes = (source: string): string =>
  source.replace(/'[^']*'|\[(?!VV\]|z+\])([ ,.]*\p{L}[\p{L} ,.]*)\]/gu, (written, text?: string) =>
    text === undefined || /^[.,][SF]+$/.test(text) ? written : `'${text}'`,
  )

/** Java's `[.SSS]` is an optional part. Here brackets are text, as they are in a web server's "[10/Oct/2000:13:55:36]". */
export function withBracketHint(error: TextError, parts: readonly PatternPart[]): TextError {
  const isInside = parts.slice(1).some((part) => part._tag === 'Text' && part.text.includes('['))
  if (!isInside || error._tag !== 'UnexpectedInput' || !error.expected.some((each) => each.includes('['))) {
    return error
  }
  const hint =
    'Brackets in a pattern are literal text, not an optional part. Write ".F" for an optional fraction, or join two patterns with firstOf.'
  return { ...error, message: `${error.message} ${hint}` }
}

/** The pattern with its slips put right. */
export function mended(tokens: readonly PatternToken[], spell: (letters: string) => string): string {
  const fields = tokens.filter(({ letters }) => letters !== undefined)
  const has = (wanted: RegExp) => fields.some(({ letters = '' }) => wanted.test(letters))
  return tokens
    .map((token) => {
      const { letters = '', written } = token
      const place = fields.indexOf(token)
      const around = {
        has,
        before: fields[place - 1]?.letters ?? '',
        after: fields[place + 1]?.letters ?? '',
      }
      const [, meant] = SLIPS.find(([slip, , when]) => slip.test(letters) && (when?.(around) ?? true)) ?? []
      return meant === undefined ? written : spell(typeof meant === 'string' ? meant : meant(letters))
    })
    .join('')
}
