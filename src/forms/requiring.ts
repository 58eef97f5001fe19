import { listOf, type Span } from '../combinators/errors.js'
import type { Dialect, Field } from '../core/dialect.js'
import { invalidContext, type InvalidContext } from '../core/errors.js'
import { traitsOf, type Traits } from '../core/traits.js'
import { withCheck } from './checking.js'
import type { Check } from './composition.js'
import { sayMissingFields } from './sentences.js'

/**
 * The text lacks a field that `requiring` asks for.
 *
 * @category Forms
 */
export interface MissingField {
  readonly _tag: 'MissingField'
  readonly message: string
  readonly span: Span
  /** The first of `missing`. */
  readonly field: Field
  /** In the order year, month, day, time, zone. */
  readonly missing: readonly Field[]
}

const FIELDS: readonly Field[] = ['year', 'month', 'day', 'time', 'zone']

/** A requirement that cannot be checked refuses everything, so that it is found on the first try. */
function refusingAll(name: string, expected: string): Check<unknown, unknown, InvalidContext> {
  const refuse = () => invalidContext(name, expected)
  return { expression: refuse, value: refuse }
}

function requirement<Expression>(
  fields: readonly Field[],
  { settles, sentences }: Traits<Expression>,
): Check<Expression, unknown, MissingField | InvalidContext> {
  if (!fields.every((field) => FIELDS.includes(field))) return refusingAll('fields', listOf(FIELDS))
  if (!settles) return refusingAll('settles', "in the dialect's definition for requiring() to check a text")
  const required = FIELDS.filter((field) => fields.includes(field))
  return {
    expression(expression, span) {
      const settled = settles(expression)
      const missing = required.filter((field) => !settled.includes(field))
      const [field] = missing
      if (!field) return undefined
      const message = (sentences?.(expression)?.missingFields ?? sayMissingFields)(missing)
      return { _tag: 'MissingField', message, span, field, missing }
    },
  }
}

/**
 * Refuses a text unless it settles each field. "tomorrow" settles the year, the month and the day.
 *
 * @category Forms
 * @example
 * ```ts
 * import { english, requiring } from 'datelect'
 *
 * const result = requiring('time')(english).evaluate({ now: new Date('2024-06-05T10:00:00Z') })('tomorrow')
 *
 * result._tag === 'Left' && result.left._tag === 'MissingField' && result.left.missing // => ['time']
 * ```
 */
export const requiring =
  (...fields: readonly Field[]) =>
  <Expression, Value, Options, Error>(
    dialect: Dialect<Expression, Value, Options, Error>,
  ): Dialect<Expression, Value, Options, Error | MissingField> =>
    withCheck<Expression, Value, Options, Error, MissingField>(dialect, (inner) =>
      requirement(fields, traitsOf(inner)),
    )
