/** The expression of the localized dialect. */
import * as t from 'io-ts'
import { faultOfDate } from '../languages/localized/assemble/calendar.js'
import type { LocalizedExpression, LocalizedReading } from '../languages/localized/index.js'
import { takesTime } from '../languages/localized/settles.js'
import { between, node, nullable, oneOf, refined, weekday, whole } from './basics.js'
import { time } from './items.js'

const unit = oneOf('year', 'quarter', 'month', 'week', 'day', 'hour', 'minute', 'second')

const date = refined(
  t.intersection([
    node('Date', {
      year: nullable(whole),
      month: whole,
      day: nullable(whole),
      weekday: nullable(weekday),
      assumedCentury: t.boolean,
    }),
    t.partial({ shortYear: t.literal(true) }),
  ]),
  'Date',
  (each) => faultOfDate(each) === undefined,
)

const period = refined(
  t.intersection([
    node('Period', { amount: whole, unit, weekStart: nullable(weekday) }),
    t.partial({ weekday }),
  ]),
  'Period',
  (each) => each.weekday === undefined || each.unit === 'week',
)

const readingProps = {
  day: nullable(
    t.union([date, node('Weekday', { weekday }), node('Shift', { amount: whole, unit }), period]),
  ),
  time: nullable(time),
  offset: nullable(between(-86_399, 86_399)),
}

const overnight = t.partial({ overnight: t.literal(true) })

const isComplete = ({ day, time, offset, overnight }: LocalizedReading): boolean =>
  time ? !day || takesTime(day) : day !== null && offset === null && !overnight

/**
 * Checks a stored expression of `localized`. It holds no words, so it opens in any locale.
 *
 * @category Codecs
 */
export const localizedExpression: t.Type<LocalizedExpression> = refined(
  t.intersection([
    node('Phrase', {
      ...readingProps,
      alternatives: t.readonlyArray(
        refined(t.intersection([t.type(readingProps), overnight]), 'Reading', isComplete),
      ),
    }),
    overnight,
  ]),
  'LocalizedExpression',
  isComplete,
)
