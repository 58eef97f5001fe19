/** Turns a pattern's text into parts, or says what is wrong with it. */
import type { Either } from 'fp-ts/lib/Either.js'
import { escapeControls, left, right } from '../../combinators/errors.js'
import { invalidContext, type InvalidContext } from '../../core/errors.js'
import { faultOf } from './faults.js'
import { mended, withBracketsAsQuotes } from './mistakes.js'
import type { PatternPart, PatternToken } from './parts.js'

export interface Notation {
  /** The tokens, or the end of a sentence that starts "The pattern … ". */
  readonly cut: (source: string) => PatternToken[] | string
  /** How Unicode's letters are written in it. */
  readonly spell: (letters: string) => string
  /** What to do about a token that means nothing. */
  readonly advice: string
}

const NO_FIELD = 'no field.'

/** No real format comes near this, and it keeps the work on a hostile one small. */
const MAX_PATTERN_LENGTH = 500

/** Joins neighbouring texts, and gives a fraction that may be left out the mark before it. */
function joined(parts: readonly PatternPart[]): PatternPart[] {
  const result: PatternPart[] = []
  for (const part of parts) {
    const last = result.at(-1)
    if (last?._tag === 'Text' && part._tag === 'Text') {
      result.splice(-1, 1, { ...last, text: last.text + part.text })
    } else if (last?._tag === 'Text' && /^[.,]$/.test(last.text) && 'optionalMark' in part) {
      result.splice(-1, 1, { ...part, optionalMark: last.text })
    } else result.push(part)
  }
  return result
}

function partsOf({ cut }: Notation, source: string): PatternPart[] | string {
  const tokens = cut(source)
  if (typeof tokens === 'string') return tokens
  const unknown = tokens.find(({ part }) => !part)
  if (unknown) return `has "${unknown.written}", which is ${NO_FIELD}`
  const parts = joined(tokens.flatMap(({ part }) => part ?? []))
  return faultOf(parts) ?? parts
}

/** The pattern that was meant, if putting right the usual slips gives a sound one. */
function suggestionFor(notation: Notation, source: string): string | undefined {
  const tokens = notation.cut(source.includes('%') ? source : withBracketsAsQuotes(source))
  const meant = typeof tokens === 'string' ? undefined : mended(tokens, notation.spell)
  return meant !== undefined && typeof partsOf(notation, meant) !== 'string' ? meant : undefined
}

export function compile(notation: Notation, source: unknown): Either<InvalidContext, readonly PatternPart[]> {
  if (typeof source !== 'string' || source.length > MAX_PATTERN_LENGTH) {
    return left(invalidContext('pattern', `a string of up to ${MAX_PATTERN_LENGTH} characters`))
  }
  const parts = partsOf(notation, source)
  if (typeof parts !== 'string') return right(parts)
  const meant = suggestionFor(notation, source)
  const advice = parts.endsWith(NO_FIELD) ? notation.advice : ''
  const message = `The pattern "${source}" ${parts} ${meant === undefined ? advice : `Did you mean "${meant}"?`}`
  return left({ _tag: 'InvalidContext', message: escapeControls(message.trimEnd()), field: 'pattern' })
}
