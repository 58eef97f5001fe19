/** Works out the likelier reading, then once more for each doubt, and warns where the answers differ. */
import {
  dateOf,
  secondOfDayOf,
  wallOf,
  type Instant,
  type Interval,
  type OpenInterval,
  type Reducer,
  type Span,
  type WarningTag,
} from '../../../core/index.js'
import type { EnglishOptions, EnglishPhrase } from '../expression.js'
import { DAYS, HOUR } from '../periods.js'
import { printClock, printDate } from '../print.js'
import { locate } from './phrase.js'
import { andThen, type Doubt, type Resolved, type Scope } from './scope.js'
import { pointOf } from './stretch.js'

export type Value = Instant | Interval | OpenInterval

const TAGS: Partial<Record<Doubt, WarningTag>> = { order: 'AmbiguousDayMonth', century: 'TwoDigitYear' }

const instantsOf = (value: Value): (Instant | null)[] =>
  value._tag === 'Instant' ? [value] : [value.start, value.end]

const isSame = (first: Value, second: Value): boolean =>
  instantsOf(first).every(
    (instant, place) => instant?.epochSeconds === instantsOf(second)[place]?.epochSeconds,
  )

function showInstant(instant: Instant, showsZone: boolean): string {
  const time = secondOfDayOf(wallOf(instant))
  const clock = {
    hour: Math.floor(time / HOUR),
    minute: Math.floor((time % HOUR) / 60) || null,
    second: null,
    nanosecond: 0,
    assumedHalf: false,
  }
  return (
    printDate(dateOf(wallOf(instant))) +
    (time || showsZone ? ` at ${printClock(clock)}` : '') +
    (showsZone ? ` (${instant.zone})` : '')
  )
}

function show(value: Value, doubt: Doubt): string {
  const [start, end] = instantsOf(value).map((instant) => instant && showInstant(instant, doubt === 'zone'))
  return value._tag === 'Instant'
    ? String(start)
    : [start && `from ${start}`, end && `up to ${end}`].filter(Boolean).join(' ')
}

export const reducer =
  <Expression, Result extends Value>(
    read: (expression: Expression, scope: Scope) => Resolved<Result>,
  ): Reducer<Expression, Result, EnglishOptions> =>
  (expression, { now, zone }, trace, { prefer, weekStart = 1 }) => {
    const scope: Scope = {
      now,
      zone,
      weekStart: typeof weekStart === 'number' ? weekStart || 7 : DAYS.indexOf(weekStart) + 1,
      pivot: now,
      direction: prefer === 'past' ? -1 : 1,
      isSide: false,
      flipped: null,
      listener: trace && { trace, doubts: new Map<Doubt, Span>() },
    }
    const result = read(expression, scope)
    if (!scope.listener || result._tag === 'Left') return result
    for (const [flipped, span] of scope.listener.doubts) {
      const other = read(expression, { ...scope, flipped, listener: undefined })
      if (other._tag === 'Left' || isSame(result.right, other.right)) continue
      const message = `This is read as ${show(result.right, flipped)}, but could mean ${show(other.right, flipped)}.`
      trace?.warn(TAGS[flipped] ?? 'Ambiguous', message, span, [other.right])
    }
    return result
  }

export const instantOf = (phrase: EnglishPhrase, scope: Scope): Resolved<Instant> =>
  andThen(locate(phrase, scope), (stretch) => pointOf(stretch, scope, phrase.span))
