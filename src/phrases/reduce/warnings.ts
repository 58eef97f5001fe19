/** Works out the other readings of a doubtful text, and says in words what was read. */
import { secondOfDayOf, toPlainDate, toPlainDateTime, wallOf } from '../../core/index.js'
import type { Instant, Interval, OpenInterval, Trace, WarningTag } from '../../core/index.js'
import type { ReducerMessages } from '../messages.js'
import type { Doubt, Listener } from './scope.js'

export type Value = Instant | Interval | OpenInterval

const TAGS: Partial<Record<Doubt, WarningTag>> = { order: 'AmbiguousDayMonth', century: 'TwoDigitYear' }

const keyOf = (value: Value): string =>
  String((value._tag === 'Instant' ? [value] : [value.start, value.end]).map((each) => each?.epochSeconds))

export function showInstant(instant: Instant, say: ReducerMessages, showsZone = false): string {
  if (showsZone) return `${say.date(toPlainDateTime(instant))} (${instant.zone})`
  return say.date(secondOfDayOf(wallOf(instant)) ? toPlainDateTime(instant) : toPlainDate(instant))
}

function show(value: Value, say: ReducerMessages, showsZone: boolean): string {
  if (value._tag === 'Instant') return showInstant(value, say, showsZone)
  const side = (instant: Instant | null) => instant && showInstant(instant, say, showsZone)
  return say.range(side(value.start), side(value.end))
}

/** A trace that gives the warnings of the clocks' changes in a language's own words. */
export const worded = (trace: Trace, say: ReducerMessages): Trace => ({
  step: trace.step,
  warn(tag, message, ...rest) {
    trace.warn(
      tag,
      tag === 'SkippedTime' ? say.skippedTime() : tag === 'RepeatedTime' ? say.repeatedTime() : message,
      ...rest,
    )
  },
})

/** Every choice of one or more items, the smallest first. */
const subsetsOf = <Item>(items: readonly Item[]): Item[][] =>
  items
    .reduce<Item[][]>((subsets, item) => [...subsets, ...subsets.map((subset) => [...subset, item])], [[]])
    .slice(1)
    .sort((one, other) => one.length - other.length)

/** Each warning gets the readings in which its doubt goes the other way, alone and then together with others. */
export function warnOfDoubts(
  { trace, doubts, vague }: Listener,
  value: Value,
  readWith: (flipped: readonly Doubt[]) => Value | undefined,
  say: ReducerMessages,
): void {
  if (vague) trace.warn('Vague', say.vague(show(value, say, false)), vague)
  const differs = (other: Value | undefined): other is Value =>
    other !== undefined && keyOf(other) !== keyOf(value)
  const real = [...doubts].filter(([doubt]) => differs(readWith([doubt])))
  const readings = subsetsOf(real.map(([doubt]) => doubt)).map((flipped) => ({
    flipped,
    other: readWith(flipped),
  }))
  for (const [doubt, span] of real) {
    const others = readings.flatMap(({ flipped, other }) =>
      flipped.includes(doubt) && differs(other) ? [other] : [],
    )
    const alternatives = others.filter(
      (other, place) => others.findIndex((each) => keyOf(each) === keyOf(other)) === place,
    )
    const [read = '', other = ''] = [value, ...alternatives.slice(0, 1)].map((each) =>
      show(each, say, doubt === 'zone'),
    )
    trace.warn(TAGS[doubt] ?? 'Ambiguous', say.ambiguous(read, other), span, alternatives)
  }
}
