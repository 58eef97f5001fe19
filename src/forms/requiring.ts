import { listOf, type Span } from '../combinators/errors.js'
import type { Dialect, Field } from '../core/dialect.js'
import { invalidContext, type InvalidContext } from '../core/errors.js'
import { traitsOf, type Traits } from '../core/traits.js'
import { withCheck } from './checking.js'
import type { Check } from './composition.js'

/** The text leaves to the context something that it had to say itself. */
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

const IN_WORDS: Readonly<Record<Field, string>> = {
  year: 'a year',
  month: 'a month',
  day: 'a day',
  time: 'a time of day',
  zone: 'a time zone',
}

function missingField(missing: readonly Field[], span: Span): MissingField | undefined {
  const [field] = missing
  const list = listOf(missing.map((each) => IN_WORDS[each])).replace(' or ', ' and ')
  return field && { _tag: 'MissingField', message: `The date must include ${list}.`, span, field, missing }
}

/** A requirement that cannot be checked refuses everything, so that it is found on the first try. */
function refusingAll(name: string, expected: string): Check<unknown, unknown, InvalidContext> {
  const refuse = () => invalidContext(name, expected)
  return { expression: refuse, value: refuse }
}

function requirement<Expression>(
  fields: readonly Field[],
  { settles }: Traits<Expression>,
): Check<Expression, unknown, MissingField | InvalidContext> {
  if (!fields.every((field) => FIELDS.includes(field))) return refusingAll('fields', listOf(FIELDS))
  if (!settles) return refusingAll('settles', "in the dialect's definition for requiring() to check a text")
  const required = FIELDS.filter((field) => fields.includes(field))
  return {
    expression(expression, span) {
      const settled = settles(expression)
      return missingField(
        required.filter((field) => !settled.includes(field)),
        span,
      )
    },
  }
}

/** Refuses a text unless it settles each field. "tomorrow" settles the year, the month and the day. */
export const requiring =
  (...fields: readonly Field[]) =>
  <Expression, Value, Options, Error>(
    dialect: Dialect<Expression, Value, Options, Error>,
  ): Dialect<Expression, Value, Options, Error | MissingField> =>
    withCheck<Expression, Value, Options, Error, MissingField>(dialect, (inner) =>
      requirement(fields, traitsOf(inner)),
    )
