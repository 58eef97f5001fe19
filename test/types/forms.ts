// Compiled, not run: the wrappers keep their types through the codecs and standardSchema.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import {
  bounded,
  checking,
  compare,
  datemath,
  defineDialect,
  durationOf,
  firstOf,
  iso,
  isoInterval,
  php,
  postgres,
  requiring,
  right,
  standardSchema,
  toPlainDate,
  type Comparison,
  type DateError,
  type DateValue,
  type Dialect,
  type Infinite,
  type Instant,
  type IsoExpression,
  type MissingField,
  type OutOfBounds,
  type PhpExpression,
  type PhpOptions,
  type PlainDate,
  type StandardSchema,
} from 'datelect'
import {
  dateErrorOf,
  dateFromString,
  expressionFromString,
  plainDateFromString,
  valueFromString,
} from 'datelect/codecs'
import { integer } from 'datelect/combinators'
import { expectTypeOf } from 'expect-type'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'

const context = { now: new Date() }
declare const failure: t.ValidationError

// What compiled against the first release still does.
export const cause: DateError | undefined = dateErrorOf(failure)
expectTypeOf([failure].map(dateErrorOf)).toEqualTypeOf<(DateError | undefined)[]>()
export let plain = dateFromString(php, context)
plain = {} as t.Type<Date, string>
export const explicit: t.Type<Instant, string> = valueFromString<Instant>(php, context)
export const rule: t.Type<PhpExpression, string> = expressionFromString<PhpExpression>(php)
export const released: StandardSchema<Instant> = standardSchema<Instant>(php, context)
expectTypeOf(pipe(context, compare)('now')).toEqualTypeOf<Comparison>()
expectTypeOf([context].map(compare)).toEqualTypeOf<((text: string) => Comparison)[]>()
expectTypeOf<DateValue['_tag']>().toEqualTypeOf<
  'Instant' | 'Infinity' | 'Interval' | 'OpenInterval' | 'RepeatingInterval'
>()
expectTypeOf<Comparison['refusals'][number]['dialect']>().toEqualTypeOf<
  'php' | 'gnu' | 'postgres' | 'twiki' | 'twikiInterval' | 'cronspell' | 'iso' | 'isoInterval' | 'datemath'
>()

interface Unlucky {
  readonly _tag: 'Unlucky'
  readonly message: 'Not the 13th.'
}
type Added = MissingField | OutOfBounds | Unlucky

export const due = pipe(
  php,
  requiring('day'),
  bounded({ min: toPlainDate, max: durationOf({ days: 90 }) }),
  checking((value) =>
    toPlainDate(value).day === 13 ? { _tag: 'Unlucky', message: 'Not the 13th.' } : undefined,
  ),
)
expectTypeOf(due).toEqualTypeOf<Dialect<PhpExpression, Instant, PhpOptions, Added>>()
expectTypeOf(due.with({}).evaluate(context)('')).toEqualTypeOf<E.Either<DateError | Added, Instant>>()

// @ts-expect-error: its errors do not fit the plain type
export const narrowed: Dialect<PhpExpression, Instant, PhpOptions> = due
// @ts-expect-error: there is no such field
requiring('hour')
// @ts-expect-error: a bound is not text
bounded({ min: '2024' })

/** A check written for more kinds of value does not widen the dialect's. */
export const finite = checking((value: Instant | Infinite) =>
  value._tag === 'Infinity' ? { _tag: 'Endless', message: 'Give a date.' } : undefined,
)
expectTypeOf(E.toUnion(finite(iso).evaluate(context)(''))._tag).toEqualTypeOf<
  DateError['_tag'] | 'Endless' | 'Instant'
>()
// @ts-expect-error: the check cannot take an interval
finite(isoInterval)

const counted = defineDialect({
  grammar: () => integer,
  reduce: (days) => right(durationOf({ days })),
  print: String,
})
// @ts-expect-error: a duration lies nowhere in time
bounded({})(counted)

export const either = firstOf(iso, due, postgres)
expectTypeOf(either.evaluate(context)('')).toEqualTypeOf<E.Either<DateError | Added, Instant | Infinite>>()
const parsed = either.parse('')
if (E.isRight(parsed) && parsed.right.index === 0) {
  expectTypeOf(parsed.right.expression).toEqualTypeOf<IsoExpression>()
}
export const nested = pipe(firstOf(either, datemath), requiring('year')).with({
  edition: 'classic',
  dateOrder: 'DMY',
  roundUp: true,
})
// @ts-expect-error: no member has this option
either.with({ roundUp: true })
// @ts-expect-error: no member has any option
firstOf(iso, isoInterval).with({ roundUp: true })
export const ofList = firstOf(...[php, php.with({})].slice(1))
expectTypeOf(ofList.evaluate(context)('')).toEqualTypeOf<E.Either<DateError, Instant>>()

export const Form = t.intersection([
  t.strict({ title: t.string, due: valueFromString(due, context) }),
  t.partial({
    days: t.record(
      t.string,
      t.readonlyArray(t.union([t.null, plainDateFromString(finite(postgres), context)])),
    ),
  }),
])
expectTypeOf<t.TypeOf<typeof Form>['due']>().toEqualTypeOf<Instant>()
expectTypeOf(dateErrorOf(failure, Form)?._tag).toEqualTypeOf<
  (DateError | Added)['_tag'] | 'Endless' | undefined
>()
expectTypeOf(dateErrorOf(failure, dateFromString(due, context))).toEqualTypeOf<
  DateError | Added | undefined
>()
expectTypeOf(dateErrorOf(failure, expressionFromString(due))).toEqualTypeOf<DateError | Added | undefined>()
expectTypeOf(dateErrorOf(failure, t.type({ plain, name: t.string }))).toEqualTypeOf<DateError | undefined>()
expectTypeOf(plainDateFromString(either, context)._A).toEqualTypeOf<PlainDate>()

export const schema = standardSchema(due, context) satisfies StandardSchemaV1<string, Instant>
expectTypeOf(schema['~standard'].validate('').issues?.[0]?.error).toEqualTypeOf<
  DateError | Added | undefined
>()

export const compared = compare(context, { due, postgres })('')
expectTypeOf(compared).toEqualTypeOf<Comparison<'due' | 'postgres', Instant | Infinite, DateError | Added>>()
