import * as E from 'fp-ts/lib/Either.js'
import { precisionOf, type DateTime } from '../../combinators/index.js'
import {
  describeShift,
  inRange,
  instantAt,
  resolveDateTime,
  zoneOfInstant,
  type Instant,
  type Reducer,
  type ResolveError,
  type Setting,
  type TimeUnit,
  type Trace,
  type Zone,
} from '../../core/index.js'
import type { DatemathExpression, DatemathOperation, DatemathOptions } from './expression.js'
import { apply, MILLISECOND } from './operations.js'

type Result = E.Either<ResolveError, Instant>

const asAlternatives = (result: Result): Instant[] => (E.isRight(result) ? [result.right] : [])

/** Whether the anchor is a date that stands alone, and the options take it to its last millisecond. */
export const roundsDateUp = (
  { anchor, anchorForm, operations }: DatemathExpression,
  { roundUp = false, roundUpDates = false }: DatemathOptions,
): boolean =>
  roundUp &&
  roundUpDates &&
  anchor._tag === 'DateTime' &&
  operations.length === 0 &&
  !anchorForm &&
  !anchor.time?.nanosecond

/** As Elasticsearch does, this fills in a missing time with its last value, but a missing day with its first. */
function roundDateUp(date: DateTime, start: Instant, trace?: Trace): Result {
  const { span } = date
  const endOf = (unit: TimeUnit) =>
    apply(zoneOfInstant(start), start, { _tag: 'Round', unit, span }, { roundUp: true })
  const written = precisionOf(date)
  const unit = date.time ? written : 'day'
  const last = endOf(unit)
  if (E.isRight(last)) trace?.step(`go to the last millisecond of the ${unit}`, span, last.right)
  if (unit !== written) {
    const message = 'The date has no day, so it is rounded up to the end of its first day only.'
    trace?.warn('Ambiguous', message, span, asAlternatives(endOf(written)))
  }
  return last
}

/** The operations work in the context's zone, unless the date names one in brackets. */
function originOf(
  expression: DatemathExpression,
  { now, zone }: Setting,
  options: DatemathOptions,
  trace?: Trace,
): Result {
  const { anchor } = expression
  if (anchor._tag === 'Now') {
    trace?.step('take the current time', anchor.span, now)
    return E.right(now)
  }
  const start = resolveDateTime(anchor, zone, trace)
  const origin =
    E.isRight(start) && roundsDateUp(expression, options) ? roundDateUp(anchor, start.right, trace) : start
  if (E.isLeft(origin) || anchor.zone || !anchor.offset) return origin
  return inRange(instantAt(zone, origin.right.epochSeconds, origin.right.nanosecond), anchor.span)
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
    const other = instantAt(zone, count)
    const asSeconds = other && applyAll(operations, zone, other, options)
    const message = 'This is read as milliseconds since 1970, but could be seconds.'
    trace.warn('MisreadEpoch', message, anchor.span, asSeconds && asAlternatives(asSeconds))
  } else if (count >= 1e13) {
    trace.warn('MisreadEpoch', 'This is read as milliseconds since 1970, but is centuries away.', anchor.span)
  }
}

export const reduce: Reducer<DatemathExpression, Instant, DatemathOptions> = (
  expression,
  setting,
  trace,
  options,
) => {
  const origin = originOf(expression, setting, options, trace)
  if (E.isLeft(origin)) return origin
  const { anchor, anchorForm, operations } = expression
  const zone = anchor._tag === 'DateTime' && anchor.zone ? zoneOfInstant(origin.right) : setting.zone
  if (trace && anchorForm === 'epoch') suspectEpoch(expression, zone, origin.right, options, trace)
  return applyAll(operations, zone, origin.right, options, trace)
}
