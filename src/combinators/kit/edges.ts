import { codeAt, isInsideWord, isSpace } from './characters.js'
import { Cursor, type Scan } from './cursor.js'
import { ANYTHING } from './outline.js'
import { parserOf, ruleOf, type Parser, type Silent } from './rule.js'
import { pick } from './sequence.js'

function backOverSpaces(text: string, start: number, end: number): number {
  while (end > start && isSpace(codeAt(text, end - 1))) end--
  return end
}

/** Runs `scan` as though the text stopped at `end`. */
function scanUpTo(scan: Scan, cursor: Cursor, at: number, end: number): number {
  if (end === cursor.text.length) return scan(cursor, at)
  const shortened = new Cursor(cursor.text.slice(0, end), cursor.diagnosis)
  const stop = scan(shortened, at)
  cursor.value = shortened.value
  cursor.problem = shortened.problem
  return stop
}

/** `parser` and any `trailing` over the rest of the text, less the white space at either end. */
export function trimmed<Value>(parser: Parser<Value>, trailing?: Silent): Parser<Value> {
  const { scan } = ruleOf(trailing ? pick(parser, trailing) : parser)
  return parserOf((cursor, at) => {
    const start = cursor.skipSpaces(at)
    const end = backOverSpaces(cursor.text, start, cursor.text.length)
    const stop = scanUpTo(scan, cursor, start, end)
    return stop === end ? cursor.text.length : stop
  }, ANYTHING)
}

/**
 * `parser` as part of a larger text. It takes no piece of the word after it, nor the space before
 * that, and where a dialect allows blank text it does not find a date in nothing.
 */
export function embedded<Value>(parser: Parser<Value>): Parser<Value> {
  const { scan } = ruleOf(parser)
  return parserOf((cursor, at) => {
    const { text } = cursor
    let end = scan(cursor, at)
    if (isInsideWord(text, end)) {
      let wordStart = end
      while (wordStart > at && !isSpace(codeAt(text, wordStart - 1))) wordStart--
      if (wordStart > at) end = scanUpTo(scan, cursor, at, backOverSpaces(text, at, wordStart))
    }
    end = backOverSpaces(text, at, end)
    return end === at && text !== '' ? cursor.miss(at) : end
  }, ANYTHING)
}
