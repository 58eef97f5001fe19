import type { Either } from 'fp-ts/lib/Either.js'
import { left, right, suggesting, unexpectedInput, type TextError } from '../errors.js'
import { Cursor, newDiagnosis, type Scan } from '../engine/cursor.js'
import { ruleOf, type Parser } from '../engine/rule.js'
import { suggest } from './suggest.js'

export const MAX_LENGTH = 10_000

/** The word, number or single character that starts a text. */
const FIRST_TOKEN = /^(?:\p{L}+|\d+|.?)/su

/** In a long list, the punctuation that might have come next tells the least. */
function briefly(labels: readonly string[]): string[] {
  const distinct = [...new Set(labels)]
  const inWords = distinct.filter((label) => !label.startsWith('"'))
  return distinct.length > 4 && inWords.length > 0 ? inWords : distinct
}

/** Reads a text again, to find out why `scan` got no further than `stop`. */
function diagnose(scan: Scan, firstPass: Cursor, stop: number): TextError {
  const { text } = firstPass
  // A word that was read in part is at fault as a whole.
  let floor = stop
  while (firstPass.isInsideWord(floor)) floor--
  const diagnosis = newDiagnosis(floor)
  const cursor = new Cursor(text, diagnosis)
  scan(cursor, 0)
  const problem = cursor.problemBeyond(stop)
  if (problem) return problem.error

  const start = Math.max(floor, diagnosis.furthest, 0)
  const isExplained = start === diagnosis.furthest && diagnosis.expected.length > 0
  const expected = isExplained
    ? briefly(diagnosis.expected)
    : [stop < 0 ? 'other text' : 'the end of the text']
  const found = FIRST_TOKEN.exec(text.slice(start))?.[0] ?? ''
  const error = unexpectedInput(found, expected, { start, end: start + found.length })
  return isExplained ? suggesting(error, suggest(found, diagnosis.vocabulary)) : error
}

function refuseOutright(text: unknown): TextError {
  if (typeof text !== 'string') {
    const error = unexpectedInput('', ['a string'], { start: 0, end: 0 })
    return { ...error, message: `Expected a string, found ${text === null ? 'null' : typeof text}.` }
  }
  const { length } = text
  const message = `The text has ${length} characters; the limit is ${MAX_LENGTH}.`
  return {
    _tag: 'InputTooLong',
    message,
    span: { start: MAX_LENGTH, end: length },
    length,
    limit: MAX_LENGTH,
  }
}

/** Runs `parser` over the whole of a text, then `fallback` if there is one. Errors are those of `parser`. */
export function runEither<Value>(
  parser: Parser<Value>,
  fallback?: Parser<Value>,
): (text: string) => Either<TextError, Value> {
  const { scan } = ruleOf(parser)
  const scanFallback = fallback && ruleOf(fallback).scan
  return (text) => {
    if (typeof text !== 'string' || text.length > MAX_LENGTH) return left(refuseOutright(text))
    const cursor = new Cursor(text)
    const stop = scan(cursor, 0)
    if (stop === cursor.length) return right(cursor.value as Value)
    const problem = cursor.problemBeyond(stop)
    if (problem) return left(problem.error)
    return scanFallback?.(cursor, 0) === cursor.length
      ? right(cursor.value as Value)
      : left(diagnose(scan, cursor, stop))
  }
}

/** Runs a parser over the whole of a text. Unlike Parsimmon's `parse`, it is safe on any input. */
export const run = <Value>(parser: Parser<Value>): ((text: string) => Either<TextError, Value>) =>
  runEither(parser)

/** The value of `parser` if it matches the whole of a text. It spends nothing on saying why not. */
export function attempt<Value>(parser: Parser<Value>): (text: string) => Value | undefined {
  const { scan } = ruleOf(parser)
  return (text) => {
    const cursor = new Cursor(text)
    return scan(cursor, 0) === cursor.length ? (cursor.value as Value) : undefined
  }
}
