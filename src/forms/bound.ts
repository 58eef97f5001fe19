/** What a bound may be, and the moment or day that it stands for in a context. */
import * as E from 'fp-ts/lib/Either.js'
import { readContext, type Setting } from '../core/context.js'
import { invalidContext, type InvalidContext } from '../core/errors.js'
import { daysInMonth } from '../time/calendar.js'
import { addDuration } from '../time/duration.js'
import { instantAt, type Instant } from '../time/instant.js'
import type { Duration } from '../time/period.js'
import type { PlainDate } from '../time/plain.js'
import type { Side } from './extent.js'

/** A `PlainDate` is the whole of that day in the context's zone. A `Duration` counts from now. */
type FixedBound = Date | Instant | PlainDate | Duration

/**
 * A `min` or a `max`: a moment, a day, a distance from now, or a function of now that gives one of these.
 *
 * @category Forms
 */
export type Bound = FixedBound | ((now: Instant) => FixedBound)

/** An instant is in the context's zone. */
export type Limit = Instant | PlainDate

function dayOf({ year, month, day }: PlainDate): PlainDate | undefined {
  const isValid =
    [year, month, day].every(Number.isInteger) &&
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= daysInMonth(year, month)
  return isValid ? { _tag: 'PlainDate', year, month, day } : undefined
}

function momentOf(moment: Date | Instant, { zone }: Setting): Instant | undefined {
  // A bound may be whatever `now` may be.
  const read = readContext({ now: moment })
  return E.isRight(read) ? instantAt(zone, read.right.now.epochSeconds, read.right.now.nanosecond) : undefined
}

function place(bound: FixedBound, setting: Setting): Limit | undefined {
  if (!('_tag' in bound) || bound._tag === 'Instant') return momentOf(bound, setting)
  if (bound._tag === 'PlainDate') return dayOf(bound)
  const moved = addDuration(bound)(setting.now)
  return E.isRight(moved) ? moved.right : undefined
}

export function limitOf(bound: Bound, side: Side, setting: Setting): E.Either<InvalidContext, Limit> {
  const fixed = typeof bound === 'function' ? bound({ ...setting.now }) : bound
  // A JavaScript caller may give anything, and `in` throws on what is not an object.
  const limit = place(Object(fixed) as FixedBound, setting)
  return limit
    ? E.right(limit)
    : E.left(
        invalidContext(side, 'a valid Date, Instant, PlainDate or Duration, or a function that returns one'),
      )
}
