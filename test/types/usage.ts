// Compiled, not run: types.test.ts checks this file against the built declarations.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as datelect from 'datelect'
import { dateFromString, expressionFromString, valueFromString } from 'datelect/codecs'
import {
  chars,
  choice,
  integer,
  longest,
  many,
  monthName,
  optional,
  pick,
  run,
  sequence,
  words,
  type Span,
  type TextError,
} from 'datelect/combinators'
import { expectTypeOf } from 'expect-type'
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import P from 'parsimmon'

const { php, postgres, isoInterval, iso, toDate } = datelect
const context = { now: new Date(), zone: 'Europe/Berlin' }

const date = pipe(php.parse('now'), E.flatMap(php.resolve(context)), E.map(toDate))
expectTypeOf(date).toEqualTypeOf<E.Either<datelect.DateError, Date>>()
expectTypeOf(pipe(['now'], A.map(php.parse))).toEqualTypeOf<
  E.Either<datelect.ParseError, datelect.PhpExpression>[]
>()
expectTypeOf(postgres.evaluate(context)('now')).toEqualTypeOf<
  E.Either<datelect.DateError, datelect.Instant | datelect.Infinite>
>()

expectTypeOf<datelect.DateError['_tag']>().toEqualTypeOf<
  | 'UnexpectedInput'
  | 'FieldOutOfRange'
  | 'Conflict'
  | 'UnknownZone'
  | 'NonexistentTime'
  | 'OutOfRange'
  | 'InvertedInterval'
  | 'InputTooLong'
  | 'InvalidContext'
  | 'Suspicious'
>()

const interval = isoInterval.evaluate(context)('2024/..')
if (E.isRight(interval) && interval.right._tag === 'OpenInterval') {
  expectTypeOf(interval.right.end).toEqualTypeOf<datelect.Instant | null>()
}

// @ts-expect-error: there is no such edition
php.with({ edition: 'old' })
// @ts-expect-error: iso has no options
iso.with({ edition: 'classic' })
// @ts-expect-error: an expression goes only to its own dialect
pipe(iso.parse('2024'), E.flatMap(php.resolve(context)))
// @ts-expect-error: a Date cannot hold an interval
dateFromString(isoInterval, context)

const dayMonth = sequence(
  [integer, chars(' '), 'of', monthName(), P.string('!')],
  (day, month, mark, span) => {
    expectTypeOf([day, month, mark, span] as const).toEqualTypeOf<readonly [number, number, '!', Span]>()
    return { _tag: 'DayMonth', day, month }
  },
)
const side = words({ left: 'l', right: 'r' }, { expected: 'a side' })

expectTypeOf(dayMonth).toEqualTypeOf<
  P.Parser<{ readonly _tag: 'DayMonth'; readonly day: number; readonly month: number }>
>()
expectTypeOf(choice([integer, side])).toEqualTypeOf<P.Parser<number | 'l' | 'r'>>()
expectTypeOf(longest([integer, side])).toEqualTypeOf<P.Parser<number | 'l' | 'r'>>()
expectTypeOf(optional(pick(':', integer, ';'))).toEqualTypeOf<P.Parser<number | null>>()
expectTypeOf(run(many(side, ','))('left')).toEqualTypeOf<E.Either<TextError, ('l' | 'r')[]>>()

export const Form = t.type({
  at: dateFromString(postgres, context),
  value: valueFromString(php, () => context),
  rule: expressionFromString(php),
})
expectTypeOf<t.TypeOf<typeof Form>>().toEqualTypeOf<{
  at: Date
  value: datelect.Instant
  rule: datelect.PhpExpression
}>()
expectTypeOf<t.OutputOf<typeof Form>>().toEqualTypeOf<{ at: string; value: string; rule: string }>()

export const schema = datelect.standardSchema(php, context) satisfies StandardSchemaV1<
  string,
  datelect.Instant
>
expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<datelect.Instant>()

// A library that exports what it makes from ours must be able to name each type.
export const own = datelect.defineDialect({
  grammar: () => dayMonth,
  reduce: (_, { now }) => datelect.right(now),
  print: ({ day }) => String(day),
})
export const parts = [
  php.with({}),
  iso.with({}),
  postgres.parse('now'),
  schema['~standard'].validate(''),
  isoInterval.parse(''),
] as const
