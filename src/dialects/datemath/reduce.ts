import * as E from 'fp-ts/lib/Either.js'
import type { DateTime } from '../../combinators/index.js'
import {
  describeShift,
  endOf,
  inRange,
  instantAt,
  resolveDateTime,
  toPlainDate,
  zoneOfInstant,
  type Instant,
  type Reducer,
  type ResolveError,
  type Setting,
  type Trace,
  type Zone,
} from '../../core/index.js'
import type { DatemathExpression, DatemathOperation, DatemathOptions } from './expression.js'
import { apply, MILLISECOND } from './operations.js'

type Result = E.Either<ResolveError, Instant>

/** The anchor, where it stands alone and `roundUpDates` takes it to its last millisecond. */
export function dateToRoundUp(
  { anchor, anchorForm, operations }: DatemathExpression,
  { roundUp, roundUpDates }: DatemathOptions,
): DateTime | undefined {
  const isBare =
    anchor._tag === 'DateTime' && operations.length === 0 && !anchorForm && !anchor.time?.nanosecond
  return roundUp && roundUpDates && isBare ? anchor : undefined
}

/** The operations work in the context's zone, unless the date names one in brackets. */
const workingZone = (date: DateTime, instant: Instant, home: Zone): Zone =>
  date.zone ? zoneOfInstant(instant) : home

const lastMillisecond = (date: DateTime, home: Zone, trace?: Trace): Result =>
  E.flatMap(endOf(date, home, trace && { ...trace, step: () => undefined }), ({ instant }) =>
    inRange(instantAt(workingZone(date, instant, home), instant.epochSeconds, -MILLISECOND), date.span),
  )

function firstDayOf(date: DateTime['date']): DateTime['date'] {
  if (date._tag === 'OrdinalDate') return date
  return date._tag === 'WeekDate'
    ? { ...date, weekday: date.weekday ?? 1 }
    : { ...date, month: date.month ?? 1, day: date.day ?? 1 }
}

/** As Elasticsearch does, this fills in a missing time with its last value, but a missing day with its first. */
function roundDateUp(date: DateTime, home: Zone, trace?: Trace): Result {
  const last = lastMillisecond({ ...date, date: firstDayOf(date.date) }, home, trace)
  if (!trace || E.isLeft(last)) return last
  trace.step("go to the date's last millisecond", date.span, last.right)
  const whole = lastMillisecond(date, home)
  if (E.isRight(whole) && whole.right.epochSeconds !== last.right.epochSeconds) {
    const message = 'The date has no day, so it is rounded up to the end of its first day only.'
    trace.warn('Ambiguous', message, date.span, [whole.right])
  }
  return last
}

function originOf({ anchor }: DatemathExpression, { now, zone }: Setting, trace?: Trace): Result {
  if (anchor._tag === 'Now') {
    trace?.step('take the current time', anchor.span, now)
    return E.right(now)
  }
  const start = resolveDateTime(anchor, zone, trace)
  if (E.isLeft(start) || anchor.zone || !anchor.offset) return start
  return inRange(instantAt(zone, start.right.epochSeconds, start.right.nanosecond), anchor.span)
}

const describe = (operation: DatemathOperation, { roundUp }: DatemathOptions): string =>
  operation._tag === 'Shift'
    ? describeShift(operation.amount, operation.unit)
    : `go to the ${roundUp ? 'last millisecond' : 'start'} of the ${operation.unit}`

function applyAll(
  operations: readonly DatemathOperation[],
  zone: Zone,
  origin: Instant,
  options: DatemathOptions,
  trace?: Trace,
): Result {
  let instant = origin
  for (const operation of operations) {
    const result = apply(zone, instant, operation, options, trace)
    if (E.isLeft(result)) return result
    instant = result.right
    trace?.step(describe(operation, options), operation.span, instant)
  }
  return E.right(instant)
}

/** Ten digits of milliseconds end in April 1970, and thirteen in 2286. Outside those, another unit is likely. */
function suspectEpoch(
  { anchor, operations }: DatemathExpression,
  zone: Zone,
  origin: Instant,
  options: DatemathOptions,
  trace: Trace,
): void {
  const count = origin.epochSeconds * 1000 + origin.nanosecond / MILLISECOND
  if (count > 0 && count < 1e10) {
    const asSeconds = E.flatMap(inRange(instantAt(zone, count), anchor.span), (other) =>
      applyAll(operations, zone, other, options),
    )
    const message = 'This is read as milliseconds since 1970, but could be seconds.'
    trace.warn('MisreadEpoch', message, anchor.span, E.isRight(asSeconds) ? [asSeconds.right] : [])
  } else if (count >= 1e13) {
    const message = `This is read as milliseconds since 1970, which gives the year ${toPlainDate(origin).year}.`
    trace.warn('MisreadEpoch', message, anchor.span)
  }
}

export const reduce: Reducer<DatemathExpression, Instant, DatemathOptions> = (
  expression,
  setting,
  trace,
  options,
) => {
  const bareDate = dateToRoundUp(expression, options)
  if (bareDate) return roundDateUp(bareDate, setting.zone, trace)
  const origin = originOf(expression, setting, trace)
  if (E.isLeft(origin)) return origin
  const { anchor, anchorForm, operations } = expression
  const zone = anchor._tag === 'Now' ? setting.zone : workingZone(anchor, origin.right, setting.zone)
  if (trace && anchorForm === 'epoch') suspectEpoch(expression, zone, origin.right, options, trace)
  return applyAll(operations, zone, origin.right, options, trace)
}
