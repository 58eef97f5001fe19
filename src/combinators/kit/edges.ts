/** Where a parser starts and stops in a text. */
import { isDigit, isLetter, isSpace } from '../engine/characters.js'
import { Cursor, FAILED, type Scan } from '../engine/cursor.js'
import { ANYTHING, EMPTY } from '../engine/outline.js'
import {
  isWorthTrying,
  parserOf,
  ruleOf,
  scanAside,
  silentOf,
  type Parser,
  type Silent,
} from '../engine/rule.js'
import { pick, ruleOfPart, type Part } from './sequence.js'
import { inWidthOf } from './width.js'

function backOverSpaces(cursor: Cursor, start: number, end: number): number {
  while (end > start && isSpace(cursor.codeAt(end - 1))) end--
  return end
}

/** Runs `scan` as though the text stopped at `end`. */
export function scanUpTo(scan: Scan, cursor: Cursor, at: number, end: number): number {
  if (end === cursor.length) return scan(cursor, at)
  const shortened = new Cursor(cursor.text.slice(0, end), cursor.diagnosis).setIgnoresWidth(
    cursor.ignoresWidth,
  )
  shortened.problem = cursor.problem
  const stop = scan(shortened, at)
  cursor.value = shortened.value
  cursor.problem = shortened.problem
  return stop
}

/** `parser` and any `trailing` over the rest of the text, less the white space at either end. */
export function trimmed<Value>(parser: Parser<Value>, trailing?: Silent): Parser<Value> {
  const { scan } = ruleOf(trailing ? pick(parser, trailing) : parser)
  const whole = parserOf<Value>((cursor, at) => {
    const start = cursor.skipSpaces(at)
    const end = backOverSpaces(cursor, start, cursor.length)
    const stop = scanUpTo(scan, cursor, start, end)
    return stop === end ? cursor.length : stop
  }, ANYTHING)
  return inWidthOf(parser, whole)
}

export const isWordCharacter = (code: number): boolean => isDigit(code) || isLetter(code)

/** Whether letters or digits stand on both sides of an offset. */
export const splitsWord = (cursor: Cursor, index: number): boolean =>
  index > 0 && isWordCharacter(cursor.codeAt(index)) && isWordCharacter(cursor.codeAt(index - 1))

/** Where the word at `index` starts. A number goes with all that it is joined to: "10:30:15x" is one word. */
function startOfWord(cursor: Cursor, floor: number, index: number): number {
  while (index > floor && splitsWord(cursor, index)) index--
  if (isDigit(cursor.codeAt(index))) while (index > floor && !isSpace(cursor.codeAt(index - 1))) index--
  return index
}

const COMMA = 0x2c

/**
 * `parser` as part of a larger text. Its match never ends inside a word, as it would after the "sat" of "saturn", nor
 * with a space or a needless comma. It never matches nothing, even in a dialect that accepts blank text.
 */
export function embedded<Value>(parser: Parser<Value>): Parser<Value> {
  const { scan, outline } = ruleOf(parser)
  function scanBefore(cursor: Cursor, at: number, limit: number): number {
    const { problem } = cursor
    const end = scanUpTo(scan, cursor, at, backOverSpaces(cursor, at, limit))
    cursor.problem = problem
    return end
  }
  const inText = parserOf<Value>((cursor, at) => {
    let end = scan(cursor, at)
    while (end > at && splitsWord(cursor, end)) {
      const wordStart = startOfWord(cursor, at, end)
      end = wordStart > at ? scanBefore(cursor, at, wordStart) : at
    }
    end = backOverSpaces(cursor, at, end)
    if (end > at && cursor.codeAt(end - 1) === COMMA) {
      const { value } = cursor
      const shorter = backOverSpaces(cursor, at, end - 1)
      if (scanBefore(cursor, at, shorter) === shorter) end = shorter
      else cursor.value = value
    }
    return end === at ? cursor.miss(at) : end
  }, outline)
  return inWidthOf(parser, inText)
}

/**
 * Runs `parser` as though the text ended at the first `stop`, which is left unread. A `stop` inside a word does not
 * count: `upTo(php.parser, 'eat')` passes over "great".
 *
 * @category Writing a dialect
 */
export function upTo<Value>(parser: Parser<Value>, stop: Part): Parser<Value> {
  const { scan } = ruleOf(parser)
  const rule = ruleOfPart(stop)
  function stopsAt(cursor: Cursor, index: number): boolean {
    if (cursor.isInsideWord(index) || !isWorthTrying(rule, cursor, index)) return false
    const end = scanAside(rule, cursor, index)
    return end !== FAILED && !cursor.isInsideWord(end)
  }
  return parserOf((cursor, at) => {
    let limit = at
    while (limit < cursor.length && !stopsAt(cursor, limit)) limit++
    return scanUpTo(scan, cursor, at, limit)
  }, ANYTHING)
}

/** Reads nothing, and fails between two letters. */
export const wordBreak = (): Silent =>
  silentOf((cursor, at) => {
    cursor.value = null
    return cursor.isInsideWord(at) ? FAILED : at
  }, EMPTY)
