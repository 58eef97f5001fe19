import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { spanOf } from '../forms/composition.js'
import { sortedJson } from '../forms/sorted-json.js'
import type { Context, Dialect, HasMessage } from '../index.js'
import { dateCodec, type DateCodec } from './failures.js'
import { kindOf } from './kinds.js'
import { checkExpression, originOf } from './unwrap.js'

/** `resolve` is optional, since a caller's object with only `parse` and `print` will do. */
type Printer<Expression, Error = never> = Pick<Dialect<Expression, unknown>, 'parse' | 'print'> &
  Partial<Pick<Dialect<Expression, unknown, never, Error>, 'resolve'>>

/** They differ in every field, and in zone, so a field that printing drops or adds shows in one of them. */
const PROBES: readonly Context[] = [
  { now: new Date('2024-02-29T10:20:30.400Z'), zone: 'UTC' },
  { now: new Date('2031-10-13T23:45:07Z'), zone: '-03:30' },
]

const contentOf = (data: unknown): string => sortedJson(data, ['span'])

/** `print` may choose other words ("May 5" for "5/5"), so trees that differ are compared by what they give. */
function meanTheSame(dialect: Printer<unknown, unknown>, one: unknown, other: unknown): boolean {
  if (contentOf(one) === contentOf(other)) return true
  const { resolve, print } = dialect
  if (!resolve) return print(one) === print(other)
  return PROBES.every((context) => {
    const [first, second] = [one, other].map((expression) =>
      pipe(
        resolve(context)(expression),
        E.match((error) => (Object(error) as { _tag?: unknown })._tag, contentOf),
      ),
    )
    return first === second
  })
}

/**
 * Decodes text to an expression, which needs no context, and encodes with `print`. It applies `requiring`;
 * the checks that need a context wait for `resolve`.
 *
 * @category Codecs
 */
export function expressionFromString<Expression, Error extends HasMessage = never>(
  dialect: Printer<Expression, Error>,
): DateCodec<Expression, Error> {
  const decode = (input: unknown) =>
    pipe(
      // parse itself refuses what is not a string, with a typed error.
      dialect.parse(input as string),
      E.flatMap((expression) => {
        const error = checkExpression(dialect, expression, spanOf(expression, input as string))
        return error ? E.left(error) : E.right(expression)
      }),
    )

  function roundTrips(input: unknown): boolean {
    const origin = originOf(dialect, input)
    if (!origin || kindOf(origin.dialect)?.expression.is(origin.expression) === false) return false
    const decoded = decode(dialect.print(input as Expression))
    const copy = E.isRight(decoded) ? originOf(dialect, decoded.right) : undefined
    return (
      copy?.dialect === origin.dialect &&
      meanTheSame(origin.dialect as Printer<unknown, unknown>, origin.expression, copy.expression)
    )
  }

  function is(input: unknown): input is Expression {
    try {
      return roundTrips(input)
    } catch {
      // The functions of a caller's own dialect were written for its expressions, and this may be anything.
      return false
    }
  }

  return dateCodec('ExpressionFromString', is, decode, dialect.print)
}
