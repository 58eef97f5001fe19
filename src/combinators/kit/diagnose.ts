import { narrowText } from '../engine/characters.js'
import { Cursor, newDiagnosis, type Diagnosis, type Scan } from '../engine/cursor.js'
import { unicodePattern } from '../engine/once.js'
import { suggesting, unexpectedInput, type TextError } from '../errors.js'
import { correctionsOf } from './suggest.js'

/** The word, number or single character that starts a text. */
const FIRST_TOKEN = /* @__PURE__ */ unicodePattern('^(?:[\\p{L}\\p{M}]+|\\d+|.?)', 'su')

/** The distinct labels. Of more than four, the quoted ones such as "," are dropped, since they help the least. */
function briefly(labels: readonly string[]): string[] {
  const distinct = [...new Set(labels)]
  const inWords = distinct.filter((label) => !/^["']/.test(label))
  return distinct.length > 4 && inWords.length > 0 ? inWords : distinct
}

/** Whether the dialect's `fallback` accepts a text that its grammar refuses. */
type Excuse = (text: string) => boolean

/** A suggestion must lead to a text that parses. After this many further typos, it is assumed to. */
const MAX_TYPOS = 3
const MAX_CORRECTIONS = 4
const MAY_HOLD_TYPO = /[a-z]|[^ -~]/i

/** Whether a text parses, or would if its typos after offset `from` were corrected too. */
function parsesButForTypos(scan: Scan, excuse: Excuse, text: string, from: number, typos: number): boolean {
  const cursor = new Cursor(text)
  const stop = scan(cursor, 0)
  if (stop === text.length || excuse(text)) return true
  if (cursor.problemBeyond(stop) || !MAY_HOLD_TYPO.test(text.slice(from))) return false
  const error = diagnose(scan, excuse, cursor, stop, typos + 1)
  return error.span.start >= from && 'suggestion' in error
}

function secondPass(scan: Scan, text: string, floor: number): [Cursor, Diagnosis] {
  const diagnosis = newDiagnosis(floor)
  const cursor = new Cursor(text, diagnosis)
  scan(cursor, 0)
  return [cursor, diagnosis]
}

/** Reads a text again, to find out why `scan` got no further than `stop`. */
export function diagnose(scan: Scan, excuse: Excuse, firstPass: Cursor, stop: number, typos = 0): TextError {
  const { text, gathered } = firstPass
  // A word that was read in part is at fault as a whole.
  let floor = stop
  while (firstPass.isInsideWord(floor)) floor--
  // The fault is usually after the last item that `gather` read. Looking there first is quicker, since the rules
  // before it need not collect expectations.
  const later = gathered > stop ? secondPass(scan, text, gathered) : undefined
  const [cursor, diagnosis] = later && later[1].furthest >= gathered ? later : secondPass(scan, text, floor)
  const problem = cursor.problemBeyond(stop)
  if (problem) return problem.error

  const start = Math.max(floor, diagnosis.furthest, 0)
  const isExplained = start === diagnosis.furthest && diagnosis.expected.length > 0
  const expected = isExplained
    ? briefly(diagnosis.expected)
    : [stop < 0 ? 'other text' : 'the end of the text']
  const found = FIRST_TOKEN().exec(text.slice(start))?.[0] ?? ''
  const end = start + found.length
  const mends = (word: string): boolean =>
    typos === MAX_TYPOS ||
    parsesButForTypos(scan, excuse, text.slice(0, start) + word + text.slice(end), start + word.length, typos)
  const corrections =
    isExplained && MAY_HOLD_TYPO.test(found) ? correctionsOf(found, diagnosis.vocabulary) : []
  return suggesting(
    unexpectedInput(found, expected, { start, end }),
    corrections.slice(0, MAX_CORRECTIONS).find(mends),
  )
}

/** `diagnose` for a grammar that ignores width, so that "ｔｏｍｏｒｏｗ" gets a suggestion. `found` stays as it was typed. */
export function diagnoseNarrowed(scan: Scan, excuse: Excuse, firstPass: Cursor, stop: number): TextError {
  const { text } = firstPass
  const narrow = narrowText(text)
  if (narrow === text) return diagnose(scan, excuse, firstPass, stop)
  const error = diagnose(scan, excuse, new Cursor(narrow), stop)
  return 'found' in error ? { ...error, found: text.slice(error.span.start, error.span.end) } : error
}
