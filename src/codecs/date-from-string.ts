/** Codecs from text to dates. Each reads what it encodes first, and asks its dialect about any other text. */
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { outOfRange } from '../combinators/errors.js'
import { evaluateNow, type Evaluator } from '../forms/context-source.js'
import {
  epochOfWall,
  instantAt,
  toDate,
  toISOString,
  toPlainDate,
  wallTime,
  type ContextSource,
  type HasMessage,
  type Infinite,
  type Instant,
  type PlainDate,
  type PlainDateTime,
  type Setting,
} from '../index.js'
import { UTC } from '../time/zone.js'
import { admit, wholeOf, type Claim } from './claims.js'
import { fromExactText } from './exact-text.js'
import { dateCodec, type DateCodec } from './failures.js'
import { kindOf } from './kinds.js'
import { sourcesOf, type Source } from './unwrap.js'
import { plainDate } from './values.js'

const isDate = (input: unknown): input is Date => input instanceof Date && !Number.isNaN(input.getTime())

/** Decodes text to a `Date`. It encodes with `toISOString`, whose text it decodes too. */
export function dateFromString<Error extends HasMessage = never>(
  dialect: Evaluator<Instant | Infinite, Error>,
  context: ContextSource,
): DateCodec<Date, Error> {
  const sources = sourcesOf(dialect)

  function readExact(input: unknown) {
    const date = typeof input === 'string' && input.endsWith('Z') && new Date(input)
    if (!isDate(date) || date.toISOString() !== input) return undefined
    const milliseconds = date.getUTCMilliseconds()
    const valueIn = ({ zone }: Setting) =>
      instantAt(zone, (date.getTime() - milliseconds) / 1000, milliseconds * 1_000_000)
    return admit(
      date,
      sources.map(({ checks }) => ({ checks, valueIn })),
      context,
      wholeOf(input),
    )
  }

  const read = (input: unknown) =>
    pipe(
      evaluateNow(dialect, context, input),
      E.flatMap((value) =>
        value._tag === 'Instant'
          ? E.right(toDate(value))
          : E.left(outOfRange(wholeOf(input), 'A Date cannot hold infinity.')),
      ),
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

/** Decodes text to the date on the value's own clock. It encodes as "1990-05-17", which it decodes too. */
export function plainDateFromString<Error extends HasMessage = never>(
  dialect: Evaluator<Instant | PlainDate | PlainDateTime | Infinite, Error>,
  context: ContextSource,
): DateCodec<PlainDate, Error> {
  const sources = sourcesOf(dialect)

  function readExact(input: unknown) {
    const date = fromExactText(input)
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
      E.flatMap((value) => {
        if (value._tag === 'Infinity') return E.left(outOfRange(wholeOf(input), 'A date cannot be infinity.'))
        const { year, month, day } = value._tag === 'Instant' ? toPlainDate(value) : value
        return E.right<never, PlainDate>({ _tag: 'PlainDate', year, month, day })
      }),
    )

  return dateCodec(
    'PlainDateFromString',
    plainDate.is,
    (input) => readExact(input) ?? read(input),
    toISOString,
  )
}
