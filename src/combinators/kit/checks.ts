import type { Either } from 'fp-ts/lib/Either.js'
import { checkRange, type Span, type TextError } from '../errors.js'
import { isDigit } from '../engine/characters.js'
import { Cursor, FAILED, type Problem } from '../engine/cursor.js'
import { mayStartWith } from '../engine/lookahead.js'
import { ANYTHING } from '../engine/outline.js'
import { parserOf, ruleOf, type Parser } from '../engine/rule.js'

function refuseMatch(
  cursor: Cursor,
  error: TextError,
  start: number,
  end: number,
  earlier?: Problem,
): number {
  cursor.failAfter(start, end, earlier)
  return cursor.refuse(error, end, start)
}

/**
 * Turns a match into another value, into a typed error, or with undefined into no match.
 *
 * @category Writing a dialect
 */
export function refine<Value, Result>(
  parser: Parser<Value>,
  convert: (value: Value, span: Span, text: string) => Either<TextError, Result> | undefined,
): Parser<Result> {
  const { scan, outline } = ruleOf(parser)
  return parserOf((cursor, start) => {
    const earlier = cursor.problem
    const end = scan(cursor, start)
    if (end === FAILED) return FAILED
    const result = convert(cursor.value as Value, { start, end }, cursor.text)
    if (!result) return cursor.miss(start)
    if (result._tag === 'Left') return refuseMatch(cursor, result.left, start, end, earlier)
    cursor.value = result.right
    return end
  }, outline)
}

/**
 * Fails with the error that `findFault` returns, if it returns one.
 *
 * @category Writing a dialect
 */
export function check<Value>(
  parser: Parser<Value>,
  findFault: (value: Value, span: Span) => TextError | undefined,
): Parser<Value> {
  const { scan, outline } = ruleOf(parser)
  return parserOf((cursor, start) => {
    const earlier = cursor.problem
    const end = scan(cursor, start)
    const error = end !== FAILED && findFault(cursor.value as Value, { start, end })
    return error ? refuseMatch(cursor, error, start, end, earlier) : end
  }, outline)
}

/**
 * Fails with `FieldOutOfRange` unless the number is from `min` to `max`.
 *
 * @category Writing a dialect
 */
export const within = (parser: Parser<number>, field: string, min: number, max: number): Parser<number> =>
  check(parser, (value, span) => checkRange(field, value, min, max, span))

/**
 * Treats a value that fails the test as no match.
 *
 * @category Writing a dialect
 */
export function filter<Value, Kept extends Value>(
  parser: Parser<Value>,
  test: (value: Value) => value is Kept,
): Parser<Kept>
export function filter<Value>(parser: Parser<Value>, test: (value: Value) => boolean): Parser<Value>
export function filter<Value>(parser: Parser<Value>, test: (value: Value) => boolean): Parser<Value> {
  const { scan, outline } = ruleOf(parser)
  return parserOf((cursor, at) => {
    const end = scan(cursor, at)
    return end === FAILED || test(cursor.value as Value) ? end : cursor.miss(at)
  }, outline)
}

/**
 * A known way to get it wrong. It never matches, and costs accepted text nothing; when a text is
 * refused, the error that `parser` gives here is reported in place of a bare "unexpected".
 *
 * @category Writing a dialect
 */
export function mistake(parser: Parser<TextError | undefined>): Parser<never> {
  const { scan, outline } = ruleOf(parser)
  return parserOf(
    (cursor, at) => {
      if (!cursor.diagnosis) return FAILED
      // Starting again at each digit of a long number would take quadratic time.
      if (at > 0 && isDigit(cursor.codeAt(at - 1)) && isDigit(cursor.codeAt(at))) return FAILED
      const aside = new Cursor(cursor.text, undefined, cursor.length).setIgnoresWidth(cursor.ignoresWidth)
      const end = scan(aside, at)
      if (aside.problem) return cursor.refuse(aside.problem.error, aside.problem.end, at)
      return end !== FAILED && aside.value ? cursor.refuse(aside.value as TextError, end, at) : FAILED
    },
    // One that may read nothing has to be tried whatever follows.
    { any: [], mistaken: [{ nested: () => (mayStartWith(outline, 0) ? ANYTHING : outline) }] },
  )
}

/**
 * Sums up all that `parser` expects at its start as `expected`. Failures further in keep their own
 * words. With `alone`, it also stands in for the ways in which the text before might have gone on.
 *
 * @category Writing a dialect
 */
export function label<Value>(parser: Parser<Value>, expected: string, { alone = false } = {}): Parser<Value> {
  const { scan, outline, unlabelled } = ruleOf(parser)
  return parserOf(
    (cursor, at) => {
      const { diagnosis } = cursor
      if (!diagnosis) return scan(cursor, at)
      const earlier = diagnosis.furthest === at && !alone ? diagnosis.expected.length : 0
      const end = scan(cursor, at)
      if (diagnosis.furthest === at) diagnosis.expected.length = earlier
      if (end === FAILED || diagnosis.furthest === at) cursor.miss(at, expected)
      return end
    },
    outline,
    { unlabelled },
  )
}
