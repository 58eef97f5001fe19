/** The expression of the localized dialect. */
import * as t from 'io-ts'
import { faultOfDate } from '../languages/localized/assemble/calendar.js'
import type { LocalizedExpression, LocalizedReading } from '../languages/localized/index.js'
import { takesTime } from '../languages/localized/settles.js'
import { between, node, nullable, oneOf, refined, weekday, whole } from './basics.js'
import { time } from './items.js'

const unit = oneOf('year', 'quarter', 'month', 'week', 'day', 'hour', 'minute', 'second')

const date = refined(
  node('Date', {
    year: nullable(whole),
    month: whole,
    day: nullable(whole),
    weekday: nullable(weekday),
    assumedCentury: t.boolean,
  }),
  'Date',
  (each) => faultOfDate(each) === undefined,
)

const readingProps = {
  day: nullable(
    t.union([
      date,
      node('Weekday', { weekday }),
      node('Shift', { amount: whole, unit }),
      node('Period', { amount: whole, unit, weekStart: nullable(weekday) }),
    ]),
  ),
  time: nullable(time),
  offset: nullable(between(-86_399, 86_399)),
}

const isComplete = ({ day, time, offset }: LocalizedReading): boolean =>
  time ? !day || takesTime(day) : day !== null && offset === null

export const localizedExpression: t.Type<LocalizedExpression> = refined(
  node('Phrase', {
    ...readingProps,
    alternatives: t.readonlyArray(refined(t.type(readingProps), 'Reading', isComplete)),
  }),
  'LocalizedExpression',
  isComplete,
)
