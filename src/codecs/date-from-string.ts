/** Codecs from text to dates. Each reads what it encodes first, and asks its dialect about any other text. */
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { outOfRange } from '../combinators/errors.js'
import { readContext } from '../core/context.js'
import { invalidContext, suspicionOf } from '../core/errors.js'
import { record } from '../core/trace.js'
import { contextNow, evaluateNow, type Evaluator } from '../forms/context-source.js'
import {
  epochOfWall,
  instantAt,
  placeWall,
  toDate,
  toPlainDate,
  toPlainDateTime,
  wallTime,
  type Context,
  type ContextSource,
  type DateError,
  type HasMessage,
  type Infinite,
  type Instant,
  type PlainDate,
  type PlainDateTime,
  type PlainTime,
  type Setting,
  type Span,
} from '../index.js'
import { nanosecondOf, wallOfPlain } from '../time/placing.js'
import { UTC } from '../time/zone.js'
import { admit, wholeOf, type Claim } from './claims.js'
import { exactTextFor } from './exact-text.js'
import { dateCodec, type DateCodec } from './failures.js'
import { kindOf } from './kinds.js'
import { sourcesOf, type Source } from './unwrap.js'
import { plainDate } from './values.js'

const isDate = (input: unknown): input is Date => input instanceof Date && !Number.isNaN(input.getTime())

type Dated = Instant | Infinite | PlainDate | PlainDateTime

/** A pattern that is known only at run time may give a time of day, but a dialect that always does is a mistake. */
type UnlessTimeOnly<Value> = [Value] extends [PlainTime] ? never : unknown

const noDate = () => invalidContext('dialect', 'one that gives a date, not a time of day alone')

/** A plain value in the context's zone. Under `strict`, a time that the clocks skip or repeat is refused. */
function placed(
  value: PlainDate | PlainDateTime,
  setting: Setting,
  span: Span,
): E.Either<DateError, Instant> {
  const recording = record(setting.now)
  const trace = value._tag === 'PlainDateTime' ? recording : undefined
  const result = placeWall(setting.zone, wallOfPlain(value), nanosecondOf(value), span, trace)
  const suspicion = suspicionOf(recording.warnings, setting)
  return suspicion ? E.left(suspicion) : result
}

function instantOf(value: Dated | PlainTime, context: Context, span: Span): E.Either<DateError, Instant> {
  if (value._tag === 'Instant') return E.right(value)
  if (value._tag === 'PlainTime') return E.left(noDate())
  if (value._tag !== 'PlainDate' && value._tag !== 'PlainDateTime') {
    return E.left(outOfRange(span, 'A Date cannot hold infinity.'))
  }
  return pipe(
    readContext(context),
    E.flatMap((setting) => placed(value, setting, span)),
  )
}

/** A moment, as the kind of value that a source gives, for its checks to look at. */
function claimOfMoment(date: Date, { dialect, checks }: Source): Claim {
  const milliseconds = date.getUTCMilliseconds()
  const kind = kindOf(dialect)
  function valueIn({ zone }: Setting) {
    const instant = instantAt(zone, (date.getTime() - milliseconds) / 1000, milliseconds * 1_000_000)
    const values = instant ? [instant, toPlainDateTime(instant), toPlainDate(instant)] : []
    return values.find((value) => kind?.gives(value)) ?? instant
  }
  return { checks, valueIn }
}

/**
 * Decodes text to a `Date`. A plain date or time is placed in the context's zone, as by `toInstant`. It encodes with
 * `toISOString`, whose text it decodes too.
 *
 * @category Codecs
 * @example
 * ```ts
 * import { english } from 'datelect'
 * import { dateFromString } from 'datelect/codecs'
 *
 * const due = dateFromString(english, () => ({ now: new Date('2024-06-05T10:20Z') }))
 *
 * due.decode('tomorrow at 5pm') // => { _tag: 'Right', right: new Date('2024-06-06T17:00Z') }
 * ```
 */
export function dateFromString<Error extends HasMessage = never>(
  dialect: Evaluator<Dated, Error>,
  context: ContextSource,
): DateCodec<Date, Error>
/** The same, for a pattern that is known only at run time. One that has no date gives `InvalidContext`. */
export function dateFromString<Value extends Dated | PlainTime, Error extends HasMessage = never>(
  dialect: Evaluator<Value, Error> & UnlessTimeOnly<Value>,
  context: ContextSource,
): DateCodec<Date, Error>
export function dateFromString<Error extends HasMessage>(
  dialect: Evaluator<Dated | PlainTime, Error>,
  context: ContextSource,
): DateCodec<Date, Error> {
  const sources = sourcesOf(dialect)

  function readExact(input: unknown) {
    const date = typeof input === 'string' && input.endsWith('Z') && new Date(input)
    if (!isDate(date) || date.toISOString() !== input) return undefined
    return admit(
      date,
      sources.map((source) => claimOfMoment(date, source)),
      context,
      wholeOf(input),
    )
  }

  const readIn = (now: Context, input: unknown) =>
    pipe(
      evaluateNow(dialect, now, input),
      E.flatMap((value) => instantOf(value, now, wholeOf(input))),
      E.map(toDate),
    )

  const read = (input: unknown) =>
    pipe(
      contextNow(context),
      E.flatMap((now) => readIn(now, input)),
    )

  return dateCodec(
    'DateFromString',
    isDate,
    (input) => readExact(input) ?? read(input),
    (date) => date.toISOString(),
  )
}

/** The start of a day, as the kind of value that a source gives, for its checks to look at. */
function claimOfDay(date: PlainDate, { dialect, checks }: Source): Claim[] {
  const midnight: PlainDateTime = {
    ...date,
    _tag: 'PlainDateTime',
    hour: 0,
    minute: 0,
    second: 0,
    nanosecond: 0,
  }
  const kind = kindOf(dialect)
  // The checks around a dialect of the caller's own may expect any kind of value, so that dialect must read the text.
  if (!kind && checks.length > 0) return []
  const plain = [date, midnight].find((value) => kind?.gives(value))
  if (plain) return [{ checks, valueIn: () => plain }]
  const wall = wallTime(date.year, date.month, date.day)
  const inUTC = instantAt(UTC, wall)
  return inUTC ? [{ checks, valueIn: ({ zone }) => instantAt(zone, epochOfWall(zone, wall)) ?? inUTC }] : []
}

/**
 * Decodes text to the date on the value's own clock. It encodes as "1990-05-17", which it decodes too.
 *
 * @category Codecs
 */
export function plainDateFromString<Error extends HasMessage = never>(
  dialect: Evaluator<Dated, Error>,
  context: ContextSource,
): DateCodec<PlainDate, Error>
/** The same, for a pattern that is known only at run time. One that has no date gives `InvalidContext`. */
export function plainDateFromString<Value extends Dated | PlainTime, Error extends HasMessage = never>(
  dialect: Evaluator<Value, Error> & UnlessTimeOnly<Value>,
  context: ContextSource,
): DateCodec<PlainDate, Error>
export function plainDateFromString<Error extends HasMessage>(
  dialect: Evaluator<Dated | PlainTime, Error>,
  context: ContextSource,
): DateCodec<PlainDate, Error> {
  const sources = sourcesOf(dialect)
  const exact = exactTextFor(sources.map((source) => source.dialect))

  function readExact(input: unknown) {
    const date = exact.read(input)
    if (date?._tag !== 'PlainDate') return undefined
    return admit(
      date,
      sources.flatMap((source) => claimOfDay(date, source)),
      context,
      wholeOf(input),
    )
  }

  const read = (input: unknown) =>
    pipe(
      evaluateNow(dialect, context, input),
      E.flatMap((value): E.Either<DateError, PlainDate> => {
        if (value._tag === 'PlainTime') return E.left(noDate())
        if (value._tag === 'Infinity') return E.left(outOfRange(wholeOf(input), 'A date cannot be infinity.'))
        const { year, month, day } = value._tag === 'Instant' ? toPlainDate(value) : value
        return E.right({ _tag: 'PlainDate', year, month, day })
      }),
    )

  return dateCodec(
    'PlainDateFromString',
    plainDate.is,
    (input) => readExact(input) ?? read(input),
    exact.write,
  )
}
