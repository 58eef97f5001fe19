/** The expressions of the dialects that are built around ISO dates. */
import * as t from 'io-ts'
import { TIME_UNITS } from '../combinators/index.js'
import { MAX_MODULUS } from '../dialects/cronspell/expression.js'
import type {
  CronspellExpression,
  DatemathExpression,
  IsoDurationExpression,
  IsoExpression,
  IsoIntervalExpression,
  TwikiExpression,
  TwikiIntervalExpression,
} from '../index.js'
import { between, count, nanosecond, node, nullable, oneOf, refined, weekday, whole } from './basics.js'
import { dateTime, namedZone } from './items.js'

const unit = oneOf(...TIME_UNITS)

/**
 * Checks a stored expression of `iso`.
 *
 * @category Codecs
 */
export const isoExpression: t.Type<IsoExpression> = dateTime

/**
 * Checks a stored expression of `twiki`.
 *
 * @category Codecs
 */
export const twikiExpression: t.Type<TwikiExpression> = dateTime

const twikiDate = t.union([dateTime, node('Today', {}), node('Now', {})])
const twikiPart = refined(
  t.intersection([t.type({ amount: count, unit }), t.partial({ billionths: nanosecond })]),
  'TwikiDurationPart',
  (part) => !part.billionths || (part.unit !== 'year' && part.unit !== 'month'),
)
const twikiDuration = node('Duration', { parts: t.readonlyArray(twikiPart) })

/**
 * Checks a stored expression of `twikiInterval`.
 *
 * @category Codecs
 */
export const twikiIntervalExpression: t.Type<TwikiIntervalExpression> = t.union(
  [
    node('TwikiDate', { date: twikiDate }),
    node('TwikiDates', { start: twikiDate, end: twikiDate }),
    node('TwikiFrom', { start: twikiDate, duration: twikiDuration }),
    node('TwikiUntil', { duration: twikiDuration, end: twikiDate }),
  ],
  'TwikiIntervalExpression',
)

const durationWith = (amount: t.Type<number>, nanoseconds: t.Type<number>): t.Type<IsoDurationExpression> =>
  node('Duration', {
    years: amount,
    months: amount,
    weeks: amount,
    days: amount,
    hours: amount,
    minutes: amount,
    seconds: amount,
    nanoseconds,
  })

/**
 * Checks a stored expression of `isoDuration`.
 *
 * @category Codecs
 */
export const isoDurationExpression: t.Type<IsoDurationExpression> = refined(
  durationWith(whole, between(-999_999_999, 999_999_999)),
  'IsoDurationExpression',
  ({ seconds, nanoseconds }) => seconds * nanoseconds >= 0,
)

const unsignedDuration = durationWith(count, nanosecond)

const boundedIntervals = [
  node('IsoDates', { start: dateTime, end: dateTime }),
  node('IsoFrom', { start: dateTime, duration: unsignedDuration }),
  node('IsoUntil', { duration: unsignedDuration, end: dateTime }),
] as const

/**
 * Checks a stored expression of `isoInterval`.
 *
 * @category Codecs
 */
export const isoIntervalExpression: t.Type<IsoIntervalExpression> = t.union(
  [
    ...boundedIntervals,
    node('IsoDate', { date: dateTime }),
    node('IsoOpenEnd', { start: dateTime }),
    node('IsoOpenStart', { end: dateTime }),
    node('IsoRepeating', { count: nullable(count), interval: t.union([...boundedIntervals]) }),
  ],
  'IsoIntervalExpression',
)

const chain = node('Chain', {
  operations: t.readonlyArray(
    t.union([
      node('Shift', { amount: whole, unit }),
      node('Floor', { unit }),
      node('WeekdayFloor', { weekday }),
      node('MonthFloor', { month: between(1, 12) }),
      refined(
        node('Modulo', { unit: oneOf('week', 'month', 'year'), modulus: whole }),
        'Modulo',
        (modulo) => modulo.modulus >= 1 && modulo.modulus <= MAX_MODULUS[modulo.unit],
      ),
    ]),
  ),
})

/**
 * Checks a stored expression of `cronspell`.
 *
 * @category Codecs
 */
export const cronspellExpression: t.Type<CronspellExpression> = node('Cronspell', {
  anchor: nullable(t.union([node('Now', { zone: nullable(namedZone) }), dateTime])),
  body: t.union([
    chain,
    node('Set', {
      candidates: refined(t.readonlyArray(chain), 'one candidate or more', ({ length }) => length > 0),
    }),
  ]),
})

const datemathUnit = oneOf(...TIME_UNITS, 'millisecond', 'quarter', 'fiscal quarter', 'fiscal year')

/**
 * Checks a stored expression of `datemath`.
 *
 * @category Codecs
 */
export const datemathExpression: t.Type<DatemathExpression> = t.intersection(
  [
    node('Datemath', {
      anchor: t.union([node('Now', {}), dateTime]),
      operations: t.readonlyArray(
        t.union([
          node('Shift', { amount: whole, unit: datemathUnit }),
          node('Round', { unit: datemathUnit }),
        ]),
      ),
    }),
    t.partial({ anchorForm: oneOf('epoch', 'exact') }),
  ],
  'Datemath',
)
