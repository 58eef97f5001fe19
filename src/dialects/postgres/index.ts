import { defineDialect } from '../../core/define.js'
import type { Definition, Dialect, Field } from '../../core/dialect.js'
import { oneOf, type OptionCheck } from '../../core/options.js'
import type { Infinite, Instant } from '../../time/instant.js'
import type { Duration } from '../../time/period.js'
import type { PlainDate, PlainDateTime, PlainTime } from '../../time/plain.js'
import { isAbbreviationSet } from './abbreviations.js'
import type { PostgresDurationExpression, PostgresDurationOptions } from './duration/expression.js'
import { embeddedGrammar, grammar } from './duration/grammar.js'
import { print as printDuration } from './duration/print.js'
import { reduce as reduceDuration } from './duration/reduce.js'
import type { PostgresExpression, PostgresOptions, PostgresTimeExpression } from './expression.js'
import { withoutBareNumbers } from './grammar/embedding.js'
import { embeddedGrammarOf, grammarOf, type Decoder } from './grammar/index.js'
import { separators } from './grammar/lexemes.js'
import { timeDecoder } from './grammar/time-of-day.js'
import { dateDecoder, timestampDecoder } from './grammar/timestamp.js'
import { print, printTimeFields } from './print.js'
import { reduceDate, reduceTime, reduceTimestamp } from './reduce-plain.js'
import { reduce } from './reduce.js'
import { isNow } from './wall-clock.js'

/** PostgreSQL takes only whole dates. "now", "epoch" and the infinities leave nothing open. */
function settles(expression: PostgresExpression): Field[] {
  if (expression._tag === 'Special' || isNow(expression)) return ['year', 'month', 'day', 'time', 'zone']
  const fields: Field[] = ['year', 'month', 'day']
  if (expression.time) fields.push('time')
  if (expression.zone) fields.push('zone')
  return fields
}

/** A zone that is dropped settles nothing. */
const settlesOfTimestamp = (expression: PostgresExpression): Field[] =>
  settles(expression).filter((field) => field !== 'zone')

export type {
  Fields as PostgresFields,
  JulianDay as PostgresJulianDay,
  NamedDay as PostgresNamedDay,
  PosixZone as PostgresPosixZone,
  PostgresExpression,
  PostgresOptions,
  PostgresTimeExpression,
  PostgresZone,
  Special as PostgresSpecial,
} from './expression.js'
export type {
  PostgresDurationExpression,
  PostgresDurationItem,
  PostgresDurationOptions,
} from './duration/expression.js'

type SqlType<Expression, Value> = Pick<
  Definition<Expression, Value, PostgresOptions>,
  'reduce' | 'print' | 'prose' | 'neighbours'
> &
  Required<Pick<Definition<Expression, Value, PostgresOptions>, 'tags' | 'settles'>>

const version = (): OptionCheck => oneOf(15, 16, 17, 18)

/** These types read "tomorrow", so `find` must mind the English words around a date. */
const neighbours = () => ({ english: true })

const dialectOf = <Expression, Value>(
  decoder: Decoder<Expression>,
  rest: SqlType<Expression, Value>,
): Dialect<Expression, Value, PostgresOptions> =>
  defineDialect<Expression, Value, PostgresOptions>({
    options: {
      dateOrder: oneOf('MDY', 'DMY', 'YMD'),
      abbreviations: {
        expected: 'an object from words to zone names, offsets or seconds',
        accepts: isAbbreviationSet,
      },
      version: version(),
    },
    grammar: grammarOf(decoder),
    embedded: embeddedGrammarOf(decoder),
    trailing: separators,
    ...rest,
  })

/**
 * PostgreSQL's input for `timestamptz`. It gives an `Instant`, or an `Infinite` for "infinity".
 *
 * @category Notations
 * @example
 * ```ts
 * import { postgres, toDate } from 'datelect'
 *
 * const result = postgres.evaluate({ now: new Date() })('January 8, 1999 04:05 PST')
 *
 * result._tag === 'Right' && result.right._tag === 'Instant' && toDate(result.right) // => new Date('1999-01-08T12:05Z')
 * ```
 */
export const postgres: Dialect<PostgresExpression, Instant | Infinite, PostgresOptions> =
  /* @__PURE__ */ dialectOf(timestampDecoder, {
    tags: ['Fields', 'Special'],
    neighbours,
    settles,
    reduce,
    print,
  })

/**
 * PostgreSQL's input for `timestamp`, which has no zone.
 *
 * @category Notations
 */
export const postgresTimestamp: Dialect<PostgresExpression, PlainDateTime | Infinite, PostgresOptions> =
  /* @__PURE__ */ dialectOf(timestampDecoder, {
    tags: ['Fields', 'Special'],
    neighbours,
    settles: settlesOfTimestamp,
    reduce: reduceTimestamp,
    print,
  })

/**
 * PostgreSQL's input for `date`.
 *
 * @category Notations
 */
export const postgresDate: Dialect<PostgresExpression, PlainDate | Infinite, PostgresOptions> =
  /* @__PURE__ */ dialectOf(dateDecoder, {
    tags: ['Fields', 'Special'],
    neighbours,
    settles: () => ['year', 'month', 'day'],
    reduce: reduceDate,
    print,
  })

/**
 * PostgreSQL's input for `time`.
 *
 * @category Notations
 */
export const postgresTime: Dialect<PostgresTimeExpression, PlainTime, PostgresOptions> =
  /* @__PURE__ */ dialectOf(timeDecoder, {
    tags: ['TimeFields'],
    prose: (options) => withoutBareNumbers(embeddedGrammarOf(timeDecoder)(options)),
    settles: () => ['time'],
    reduce: reduceTime,
    print: printTimeFields,
  })

/**
 * PostgreSQL's input for `interval`.
 *
 * @category Notations
 * @example
 * ```ts
 * import { postgresDuration, toISOString } from 'datelect'
 *
 * const result = postgresDuration.evaluate({ now: new Date() })('1 mon 04:05')
 *
 * result._tag === 'Right' && toISOString(result.right) // => 'P1MT4H5M'
 * ```
 */
export const postgresDuration: Dialect<PostgresDurationExpression, Duration, PostgresDurationOptions> =
  /* @__PURE__ */ defineDialect({
    tags: ['Quantities', 'IsoQuantities'],
    options: {
      intervalStyle: /* @__PURE__ */ oneOf('postgres', 'postgres_verbose', 'sql_standard', 'iso_8601'),
      version: /* @__PURE__ */ version(),
    },
    grammar,
    embedded: embeddedGrammar,
    prose: (options) => withoutBareNumbers(embeddedGrammar(options)),
    reduce: reduceDuration,
    print: printDuration,
  })
