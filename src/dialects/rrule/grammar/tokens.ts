/**
 * A long line may be folded anywhere, even inside a word: a line break and one space or tab stand for nothing.
 * The tokens step over folds themselves, so spans stay true to the text as it was given.
 */
import { has, setOf } from '../../../combinators/engine/characters.js'
import { FAILED, type Cursor } from '../../../combinators/engine/cursor.js'
import { ANYTHING, EMPTY, type Outline } from '../../../combinators/engine/outline.js'
import { parserOf, silentOf } from '../../../combinators/engine/rule.js'
import {
  choice,
  DIGITS,
  label,
  LETTERS,
  refine,
  skip,
  words,
  type Parser,
  type Silent,
  type WordTable,
} from '../../../combinators/index.js'
import { right } from '../../../core/index.js'

const TAB = 0x09
const LINE_FEED = 0x0a
const CARRIAGE_RETURN = 0x0d
const SPACE = 0x20

function afterFolds(cursor: Cursor, at: number): number {
  for (;;) {
    const feed = cursor.codeAt(at) === CARRIAGE_RETURN ? at + 1 : at
    if (cursor.codeAt(feed) !== LINE_FEED) return at
    const indent = cursor.codeAt(feed + 1)
    if (indent !== SPACE && indent !== TAB) return at
    at = feed + 2
  }
}

/** Any folds that stand here. */
export const folds = (): Silent => silentOf(afterFolds, { repeat: '\r\n\t ' })

/** Reads nothing, and fails anywhere but at the start of a line. */
export const lineStart = (): Silent =>
  silentOf((cursor, at) => (at === 0 || cursor.codeAt(at - 1) === LINE_FEED ? at : FAILED), EMPTY)

/** A mark of punctuation, with any folds around it. */
export const mark = (text: string): Silent => skip(folds(), text, folds())

function runWhile(accepts: (code: number) => boolean, outline: Outline, most = Infinity): Parser<string> {
  return parserOf((cursor, start) => {
    let end = start
    let count = 0
    for (let at = start; at < cursor.length && accepts(cursor.codeAt(at)); at = afterFolds(cursor, end)) {
      if (++count > most) return FAILED
      end = at + 1
    }
    cursor.value = cursor.text.slice(start, end).replace(/\r?\n./g, '')
    return end > start ? end : FAILED
  }, outline)
}

function unnamedRunOf(set: string, most?: number): Parser<string> {
  const members = setOf(set)
  return runWhile((code) => has(members, code), { all: [set, ANYTHING] }, most)
}

/** One or more characters of a set, as text. */
export const runOf = (set: string, expected: string): Parser<string> => label(unnamedRunOf(set), expected)

/** One or more characters of a line that are not in a set, as text. */
export function runExcept(set: string): Parser<string> {
  const members = setOf(`${set}\r\n`)
  return runWhile((code) => !has(members, code), ANYTHING)
}

export const NAME_CHARACTERS = /* @__PURE__ */ LETTERS.concat(DIGITS, '-')

/** A parameter's name that a program has made up for itself: "X-APPLE-ID". */
export const extensionName = (): Silent =>
  skip(label(skip('X', mark('-')), 'a name that starts with X-'), runOf(NAME_CHARACTERS, 'a name'))

/** A word of a table whose words are in capitals, in any case. `words` is there to suggest and to complete. */
export function keyword<const Value>(table: WordTable<Value>, expected: string): Parser<Value> {
  const known = new Map(Object.entries(table))
  const longest = Math.max(...Object.keys(table).map(({ length }) => length))
  const whole = refine(unnamedRunOf(`${LETTERS}-`, longest), (word) => {
    const value = known.get(word.toUpperCase())
    return value === undefined ? undefined : right(value)
  })
  return choice([whole, words(table, { expected })])
}
