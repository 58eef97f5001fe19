import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { left, outOfRange, quote, right } from '../combinators/errors.js'
import { evaluateNow } from '../forms/context-source.js'
import {
  toDate,
  type ContextSource,
  type DateError,
  type Dialect,
  type Infinite,
  type Instant,
} from '../index.js'
import { fromExactText, toExactText } from './exact-text.js'
import { kindOf } from './kinds.js'

const causes = new WeakMap<t.ValidationError, DateError>()

/** The typed error behind a failure of one of these codecs; undefined for any other failure. */
export const dateErrorOf = (error: t.ValidationError): DateError | undefined => causes.get(error)

/** PathReporter prints a message in place of the path, so the message has the path in it. */
function validation<Value>(
  result: Either<DateError, Value>,
  input: unknown,
  context: t.Context,
): t.Validation<Value> {
  if (result._tag === 'Right') return result
  const path = context.flatMap(({ key }) => key || []).join('.')
  const shown = typeof input === 'string' ? ` ${quote(input)}` : ''
  const error = {
    value: input,
    context,
    message: `Invalid date${shown}${path && ` at ${path}`}: ${result.left.message}`,
  }
  causes.set(error, result.left)
  return left([error])
}

/** All that can be said of what a dialect of the caller's own gives. */
const isObject = (input: unknown): boolean => typeof input === 'object' && input !== null

type Evaluator<Value> = Pick<Dialect<unknown, Value>, 'evaluate'>

/** Decodes text to the dialect's value. It encodes to RFC 9557 text, which it decodes too. */
export function valueFromString<Value>(
  dialect: Evaluator<Value>,
  context: ContextSource,
): t.Type<Value, string> {
  const guards = kindOf(dialect)?.values
  const isValue = (input: unknown): input is Value => guards?.some(({ is }) => is(input)) ?? isObject(input)
  return new t.Type(
    'ValueFromString',
    isValue,
    (input, path) => {
      const exact = guards && fromExactText(input)
      return validation(isValue(exact) ? right(exact) : evaluateNow(dialect, context, input), input, path)
    },
    toExactText,
  )
}

const isDate = (input: unknown): input is Date => input instanceof Date && !Number.isNaN(input.getTime())

function readDate(
  dialect: Evaluator<Instant | Infinite>,
  context: ContextSource,
  input: unknown,
): Either<DateError, Date> {
  const text = typeof input === 'string' ? input : ''
  const exact = text.endsWith('Z') && new Date(text)
  if (isDate(exact) && exact.toISOString() === text) return right(exact)
  const result = evaluateNow(dialect, context, input)
  if (result._tag === 'Left') return result
  if (result.right._tag === 'Instant') return right(toDate(result.right))
  return left(outOfRange({ start: 0, end: text.length }, 'A Date cannot hold infinity.'))
}

/** Decodes text to a `Date`. It encodes with `toISOString`, whose text it decodes too. */
export const dateFromString = (
  dialect: Evaluator<Instant | Infinite>,
  context: ContextSource,
): t.Type<Date, string> =>
  new t.Type(
    'DateFromString',
    isDate,
    (input, path) => validation(readDate(dialect, context, input), input, path),
    (date) => date.toISOString(),
  )

/** Decodes text to an expression, which needs no context, and encodes with `print`. */
export function expressionFromString<Expression>(
  dialect: Pick<Dialect<Expression, unknown>, 'parse' | 'print'>,
): t.Type<Expression, string> {
  const guard = kindOf(dialect)?.expression.is ?? isObject
  return new t.Type(
    'ExpressionFromString',
    (input): input is Expression => guard(input),
    // parse itself refuses what is not a string, with a typed error.
    (input, path) => validation(dialect.parse(input as string), input, path),
    dialect.print,
  )
}
