/** Compiled, never run. */
import {
  bounded,
  firstOf,
  inferPattern,
  pattern,
  strptime,
  toInstant,
  type AmbiguousPattern,
  type InferredPattern,
  type Instant,
  type NoInstant,
  type NoPattern,
  type PatternDialect,
  type PatternValue,
  type PlainDate,
  type PlainDateTime,
  type PlainTime,
  type Recurrence,
  rrule,
} from 'datelect'
import { dateFromString, plainDateFromString, valueFromString } from 'datelect/codecs'
import { expectTypeOf } from 'expect-type'
import type { Either } from 'fp-ts/lib/Either.js'

declare const text: string
declare const suffixed: `${string}-MM`
declare const either: 'yyyy' | 'HH'
declare const date: PlainDate
declare const valueOf: <Value>(dialect: {
  evaluate: (context: never) => (text: string) => Either<unknown, Value>
}) => Value
const context = { now: new Date() }

expectTypeOf(valueOf(pattern('dd/MM/yyyy'))).toEqualTypeOf<PlainDate>()
expectTypeOf(valueOf(pattern("d 'the' MMMM 'at' yyyy").with({ locale: 'de' }))).toEqualTypeOf<PlainDate>()
expectTypeOf(valueOf(pattern("kkkk-'W'WW"))).toEqualTypeOf<PlainDate>()
expectTypeOf(valueOf(pattern('HH:mm'))).toEqualTypeOf<PlainTime>()
expectTypeOf(valueOf(pattern("h 'o''clock' a"))).toEqualTypeOf<PlainTime>()
expectTypeOf(valueOf(pattern("yyyy-MM-dd'T'HH:mm:ss'Z'"))).toEqualTypeOf<PlainDateTime>()
expectTypeOf(valueOf(pattern("MMM ''yy d, kk"))).toEqualTypeOf<PlainDateTime>()
expectTypeOf(valueOf(pattern("yyyy-MM-dd'T'HH:mm:ssXXX"))).toEqualTypeOf<Instant>()
expectTypeOf(valueOf(pattern('yyyy-MM-dd VV'))).toEqualTypeOf<Instant>()
expectTypeOf(valueOf(pattern('T'))).toEqualTypeOf<Instant>()
expectTypeOf(valueOf(pattern(text))).toEqualTypeOf<PatternValue>()
expectTypeOf(valueOf(pattern(suffixed))).toEqualTypeOf<PatternValue>()
expectTypeOf(pattern(either)).toEqualTypeOf<PatternDialect<PlainDate | PlainTime>>()

expectTypeOf(valueOf(strptime('%-d.%-m.%Y'))).toEqualTypeOf<PlainDate>()
expectTypeOf(valueOf(strptime('%F %%H'))).toEqualTypeOf<PlainDate>()
expectTypeOf(valueOf(strptime('%T.%3N'))).toEqualTypeOf<PlainTime>()
expectTypeOf(valueOf(strptime('%c'))).toEqualTypeOf<PlainDateTime>()
expectTypeOf(valueOf(strptime('%FT%TZ'))).toEqualTypeOf<PlainDateTime>()
expectTypeOf(valueOf(strptime('%FT%T%:z'))).toEqualTypeOf<Instant>()
expectTypeOf(valueOf(strptime('%s'))).toEqualTypeOf<Instant>()
expectTypeOf(valueOf(strptime(text))).toEqualTypeOf<PatternValue>()

expectTypeOf(valueOf(firstOf(pattern('dd/MM/yyyy'), strptime('%F')))).toEqualTypeOf<PlainDate>()
expectTypeOf(valueOf(bounded({ min: date })(pattern('dd/MM/yyyy')))).toEqualTypeOf<PlainDate>()
// @ts-expect-error: a time of day has no place between two dates
bounded({ min: date })(pattern('HH:mm'))
// @ts-expect-error: no such option
pattern('yyyy').with({ dateOrder: 'DMY' })

expectTypeOf(inferPattern(new Set([text, null]))).toEqualTypeOf<
  Either<AmbiguousPattern | NoPattern, InferredPattern>
>()
expectTypeOf(toInstant(valueOf(pattern(text)), 'UTC')).toEqualTypeOf<Either<NoInstant, Instant>>()

expectTypeOf(valueFromString(pattern('HH:mm'), context)._A).toEqualTypeOf<PlainTime>()
expectTypeOf(valueFromString(rrule, context)._A).toEqualTypeOf<Recurrence>()
expectTypeOf(dateFromString(pattern('dd/MM/yyyy'), context)._A).toEqualTypeOf<Date>()
expectTypeOf(dateFromString(pattern(text), context)._A).toEqualTypeOf<Date>()
expectTypeOf(plainDateFromString(pattern(text), context)._A).toEqualTypeOf<PlainDate>()
// @ts-expect-error: a time of day is no Date
dateFromString(pattern('HH:mm'), context)
// @ts-expect-error: nor is it a date
plainDateFromString(pattern('HH:mm'), context)
// @ts-expect-error: nor is a recurrence
dateFromString(rrule, context)
