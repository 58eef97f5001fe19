/** Finds the senses in which a run of tokens is a date. */
import { unexpectedInput } from '../../../combinators/index.js'
import { left, right, type Span } from '../../../core/index.js'
import type { Lexicon } from '../learn/index.js'
import { choose, EDGE, link, type Token } from '../token.js'
import { endsWell } from './ending.js'
import { lineReader, type Assembled } from './line.js'
import { findHour } from './times.js'

/** Dzongkha's full date and time has about twenty. */
export const MAX_TOKENS = 24

/** How many ways to choose the senses of the words are tried. */
const MAX_CHOICES = 32

/** A date and a time have six numbers at most, and few words with several senses. */
function isTooMuch(tokens: readonly Token[]): boolean {
  let numbers = 0
  let ways = 1
  for (const { width, senses } of tokens) {
    if (width > 0) numbers++
    ways *= senses.length
  }
  return tokens.length > MAX_TOKENS || numbers > 6 || ways > 512
}

/** Goes on to the next way to choose, as a counter does. False once every token is back at its first sense. */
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

  /** "14.30" is a time where it can be no part of the date. With nothing else, only where the locale writes times so. */
  function readWithDots(tokens: readonly Token[], span: Span, text: string): Assembled {
    const plain = read(tokens, findHour(tokens), span)
    const isRead = plain?._tag === 'Right'
    if (isRead && !lexicon.dotsTimes) return plain
    const isBare = tokens.length <= 3 && tokens.every(({ kind }) => kind === 'number')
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
      const { day, time, offset } = dotted.right
      return right({ ...plain.right, alternatives: [...plain.right.alternatives, { day, time, offset }] })
    }
    return fault
  }

  return (tokens, span, text) => {
    const last = tokens[tokens.length - 1]
    if (!last || isTooMuch(tokens)) return undefined
    link(tokens, text)
    let fault: Assembled
    for (let choice = 0; choice < MAX_CHOICES; choice++) {
      const result = readWithDots(tokens, span, text)
      if (result?._tag === 'Right') return endsWell(result.right, text) ? result : undefined
      fault ??= result
      if (!chooseNext(last)) break
    }
    // Where an unknown word follows, the kit blames that word, and suggests another.
    if (fault || /[^\s.]/.test(text.slice(span.end, span.end + 12))) return fault
    return left(unexpectedInput(text.slice(span.start, span.end), [expected], span))
  }
}
