import type { Either } from 'fp-ts/lib/Either.js'
import { Cursor } from '../engine/cursor.js'
import { once } from '../engine/once.js'
import { ruleOf, type Parser } from '../engine/rule.js'
import {
  left,
  right,
  unexpectedInput,
  type InputTooLong,
  type TextError,
  type UnexpectedInput,
} from '../errors.js'
import { diagnose, diagnoseNarrowed } from './diagnose.js'

export const MAX_LENGTH = 10_000

/** The error for what is no string, or is longer than `limit`. */
export function refuseOutright(text: unknown, limit = MAX_LENGTH): UnexpectedInput | InputTooLong {
  if (typeof text !== 'string') {
    const error = unexpectedInput('', ['a string'], { start: 0, end: 0 })
    return { ...error, message: `Expected a string, found ${text === null ? 'null' : typeof text}.` }
  }
  const { length } = text
  const message = `The text has ${length} characters; the limit is ${limit}.`
  return { _tag: 'InputTooLong', message, span: { start: limit, end: length }, length, limit }
}

/** Parses a text. Without `explains`, it gives undefined in place of an error that would need a second pass. */
interface Runner<Value> {
  (text: string, explains: true): Either<TextError, Value>
  (text: string, explains: boolean): Either<TextError, Value> | undefined
}

/** Runs `parser` over the whole of a text, then `fallback` if there is one. Errors are those of `parser`. */
export function runnerOf<Value>(
  parser: Parser<Value>,
  fallback?: () => Parser<Value>,
  limit = MAX_LENGTH,
): Runner<Value> {
  const { scan, ignoresWidth } = ruleOf(parser)
  const scanFallback = fallback && once(() => ruleOf(fallback()).scan)
  const excuse = (text: string): boolean => scanFallback?.()(new Cursor(text), 0) === text.length
  function runOn(text: string, explains: boolean): Either<TextError, Value> | undefined {
    if (typeof text !== 'string' || text.length > limit) return left(refuseOutright(text, limit))
    const cursor = new Cursor(text)
    const stop = scan(cursor, 0)
    if (stop === cursor.length) return right(cursor.value as Value)
    const problem = cursor.problemBeyond(stop)
    if (problem) return left(problem.error)
    if (scanFallback?.()(cursor, 0) === cursor.length) return right(cursor.value as Value)
    if (!explains) return undefined
    return left(
      ignoresWidth ? diagnoseNarrowed(scan, excuse, cursor, stop) : diagnose(scan, excuse, cursor, stop),
    )
  }
  return runOn as Runner<Value>
}

/**
 * Runs a parser over the whole of a text. Unlike Parsimmon's `parse`, it is safe on any input.
 *
 * @category Writing a dialect
 * @example
 * ```ts
 * import { integer, many1, run } from 'datelect/combinators'
 *
 * run(many1(integer))('42') // => { _tag: 'Right', right: [42] }
 * run(many1(integer))('42nd')._tag // => 'Left'
 * ```
 */
export function run<Value>(parser: Parser<Value>): (text: string) => Either<TextError, Value> {
  const runOn = runnerOf(parser)
  return (text) => runOn(text, true)
}

/** The value of `parser` if it matches the whole of a text. It spends nothing on saying why not. */
export function attempt<Value>(parser: Parser<Value>): (text: string) => Value | undefined {
  const { scan } = ruleOf(parser)
  return (text) => {
    const cursor = new Cursor(text)
    return scan(cursor, 0) === cursor.length ? (cursor.value as Value) : undefined
  }
}
