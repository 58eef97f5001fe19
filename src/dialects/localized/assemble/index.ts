/** Finds the senses in which a run of tokens is a date. */
import { unexpectedInput } from '../../../combinators/index.js'
import { left, right, type Span } from '../../../core/index.js'
import type { LocalizedExpression } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import { choose, link, type Token } from '../token.js'
import { lineReader, type Assembled } from './line.js'
import { findHour } from './times.js'

/** Dzongkha's full date and time has over twenty. */
export const MAX_TOKENS = 32

/** How many ways to choose the senses of the words are tried. */
const MAX_CHOICES = 32

/** Goes on to the next way to choose, as a counter does. False once every token is back at its first sense. */
function chooseNext(token: Token | undefined): boolean {
  if (!token) return false
  const { senses } = token
  const next = senses[senses.indexOf(token.sense) + 1]
  choose(token, next ?? senses[0])
  return next !== undefined || chooseNext(token.previous)
}

/** The bracket of "(see 9月11日)" belongs to the sentence. */
const UNOPENED = /^[^([]*[)\]]$/

/** A part of an impossible date or time is no date: more digits are joined on, or a missing year or day follows. */
function isCutShort({ day, time, span }: LocalizedExpression, text: string): boolean {
  const rest = text.slice(span.end, span.end + 12)
  if (time || day?._tag !== 'Date') return /^[.:/]\d/.test(rest)
  return (
    /^[.:/-]\d/.test(rest) ||
    (day.day === null ? /^ ?\d/ : day.year === null ? /^\D{0,4}\d{4}(?!\d)/ : /^T\d/).test(rest)
  )
}

export function assembler(
  lexicon: Lexicon,
  expected: string,
  isProse: boolean,
): (tokens: readonly Token[], span: Span, text: string) => Assembled {
  const read = lineReader(lexicon, isProse)

  /** "14.30" is a time where it can be no part of the date. With nothing else, only where the locale writes times so. */
  function readWithDots(tokens: readonly Token[], span: Span, text: string): Assembled {
    const plain = read(tokens, findHour(tokens), span)
    const isBare = tokens.length <= 3 && tokens.every(({ kind }) => kind === 'number')
    if (isBare ? isProse || !lexicon.dotsTimes : plain?._tag === 'Right') return plain
    let fault = plain
    for (let token = tokens.at(-1); token; token = token.previous) {
      const dotted =
        token.joint === '.' && (token.width === 2 || (lexicon.dotsTimes && !isBare))
          ? read(tokens, token.previous, span)
          : undefined
      fault ??= dotted
      if (dotted?._tag !== 'Right') continue
      if (plain?._tag !== 'Right') return dotted
      // "10.11." ends as a date does.
      if (text.startsWith('.', span.end)) break
      const { day, time, offset } = dotted.right
      return right({ ...plain.right, alternatives: [...plain.right.alternatives, { day, time, offset }] })
    }
    return fault
  }

  return (tokens, span, text) => {
    const last = tokens.at(-1)
    if (!last) return undefined
    link(tokens, text)
    let fault: Assembled
    for (let choice = 0; choice < MAX_CHOICES && tokens.length <= MAX_TOKENS; choice++) {
      const result = readWithDots(tokens, span, text)
      if (result?._tag === 'Right') {
        const endsBadly = last.kind === 'filler' && UNOPENED.test(text.slice(span.start, span.end))
        return endsBadly || (span.end < text.length && isCutShort(result.right, text)) ? undefined : result
      }
      fault ??= result
      if (!chooseNext(last)) break
    }
    // Where an unknown word follows, the kit blames that word, and suggests another.
    if (fault || /[^\s.]/.test(text.slice(span.end, span.end + 12))) return fault
    return left(unexpectedInput(text.slice(span.start, span.end), [expected], span))
  }
}
