import { isSpace } from '../engine/characters.js'
import { Cursor, type Scan } from '../engine/cursor.js'
import { ANYTHING } from '../engine/outline.js'
import { parserOf, ruleOf, type Parser, type Silent } from '../engine/rule.js'
import { pick } from './sequence.js'

function backOverSpaces(cursor: Cursor, start: number, end: number): number {
  while (end > start && isSpace(cursor.codeAt(end - 1))) end--
  return end
}

/** Runs `scan` as though the text stopped at `end`. */
function scanUpTo(scan: Scan, cursor: Cursor, at: number, end: number): number {
  if (end === cursor.length) return scan(cursor, at)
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
    const end = backOverSpaces(cursor, start, cursor.length)
    const stop = scanUpTo(scan, cursor, start, end)
    return stop === end ? cursor.length : stop
  }, ANYTHING)
}

/**
 * `parser` as part of a larger text. It takes no piece of the word after it, nor the space before
 * that, and where a dialect allows blank text it does not find a date in nothing.
 */
export function embedded<Value>(parser: Parser<Value>): Parser<Value> {
  const { scan } = ruleOf(parser)
  return parserOf((cursor, at) => {
    let end = scan(cursor, at)
    if (cursor.isInsideWord(end)) {
      let wordStart = end
      while (wordStart > at && !isSpace(cursor.codeAt(wordStart - 1))) wordStart--
      if (wordStart > at) end = scanUpTo(scan, cursor, at, backOverSpaces(cursor, at, wordStart))
    }
    end = backOverSpaces(cursor, at, end)
    return end === at && cursor.length > 0 ? cursor.miss(at) : end
  }, ANYTHING)
}
