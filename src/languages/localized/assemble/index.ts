/** Tries each meaning of each token, to find the ways in which a run of tokens is a date. */
import { unexpectedInput } from '../../../combinators/index.js'
import { left, right, type Span } from '../../../core/index.js'
import type { LocalizedExpression } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import { readingsIn } from '../readings.js'
import { choose, EDGE, link, type Token } from './token.js'
import { lineReader, type Assembled } from './line.js'
import { findHour } from './times.js'

/** The longest that Intl writes, Dzongkha's full date and time, has about twenty. */
export const MAX_TOKENS = 24

const FIELDS_OF_A_TIME = 3

/** Those of a date and those of a time. */
const MAX_NUMBERS = 2 * FIELDS_OF_A_TIME

/** How many ways to choose the senses of the words are tried. It bounds the time spent on a run of such words. */
const MAX_CHOICES = 32

const isTooLong = (tokens: readonly Token[]): boolean =>
  tokens.length > MAX_TOKENS || tokens.reduce((count, { width }) => count + Math.sign(width), 0) > MAX_NUMBERS

/** Room for a joining word and a year, as in " de 2024", and one character more. */
const LOOKAHEAD = 9

const textAfter = ({ end }: Span, text: string): string => text.slice(end, end + LOOKAHEAD)

/** The bracket of "(see 9月11日)" belongs to the sentence. */
const closesUnopened = ({ span }: LocalizedExpression, text: string): boolean =>
  text.charAt(span.end - 1) === ')' && !text.slice(span.start, span.end).includes('(')

/**
 * Whether a match is only the start of an impossible date or time: more digits are attached, or the year or day that it
 * lacks follows.
 */
function isCutShort({ day, time, span }: LocalizedExpression, text: string): boolean {
  const rest = textAfter(span, text)
  if (time || day?._tag !== 'Date') return /^[.:/]\d/.test(rest)
  const missing = day.day === null ? /^ ?\d/ : day.year === null ? /^\D{0,4}\d{4}(?!\d)/ : /^T\d/
  return /^[.:/-]\d/.test(rest) || missing.test(rest)
}

/** Whether a date may end where it does in a larger text. */
const endsWell = (expression: LocalizedExpression, text: string): boolean =>
  !closesUnopened(expression, text) &&
  (expression.span.end + 1 >= text.length || !isCutShort(expression, text))

/** Moves to the next combination of the tokens' senses, like an odometer. False once all have been tried. */
function chooseNext(token: Token): boolean {
  if (token === EDGE) return false
  const { senses } = token
  const next = senses[senses.indexOf(token.sense) + 1]
  choose(token, next ?? senses[0])
  return next !== undefined || chooseNext(token.previous)
}

export function assembler(
  lexicon: Lexicon,
  expected: string,
  isProse: boolean,
): (tokens: readonly Token[], span: Span, text: string) => Assembled {
  const read = lineReader(lexicon, isProse)

  /**
   * Reads "14.30" as a time if it cannot be part of the date. Alone, it is a time only in a locale that writes times
   * with a dot.
   */
  function readWithDots(tokens: readonly Token[], span: Span, text: string): Assembled {
    const plain = read(tokens, findHour(tokens), span)
    const isRead = plain?._tag === 'Right'
    if (isRead && !lexicon.dotsTimes) return plain
    const isBare = tokens.length <= FIELDS_OF_A_TIME && tokens.every(({ kind }) => kind === 'number')
    if (isBare ? isProse || !lexicon.dotsTimes : isRead) return plain
    let fault = plain
    for (let token = tokens.at(-1) ?? EDGE; token !== EDGE; token = token.previous) {
      const dotted =
        token.joint === '.' && (token.width === 2 || (lexicon.dotsTimes && !isBare))
          ? read(tokens, token.previous, span)
          : undefined
      fault ??= dotted
      if (dotted?._tag !== 'Right') continue
      if (plain?._tag !== 'Right') return dotted
      // "10.11." ends as a date does.
      if (text.startsWith('.', span.end)) break
      const alternatives = [...plain.right.alternatives, ...readingsIn(dotted.right).slice(0, 1)]
      return right({ ...plain.right, alternatives })
    }
    return fault
  }

  return (tokens, span, text) => {
    const last = tokens[tokens.length - 1]
    if (!last || isTooLong(tokens)) return undefined
    link(tokens, text)
    let fault: Assembled
    for (let choice = 0; choice < MAX_CHOICES; choice++) {
      const result = readWithDots(tokens, span, text)
      if (result?._tag === 'Right') return endsWell(result.right, text) ? result : undefined
      fault ??= result
      if (!chooseNext(last)) break
    }
    // Where an unknown word follows, the kit blames that word, and suggests another.
    if (fault || /[^\s.]/.test(textAfter(span, text))) return fault
    return left(unexpectedInput(text.slice(span.start, span.end), [expected], span))
  }
}
