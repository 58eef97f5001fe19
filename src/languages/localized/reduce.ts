/** Each reading goes through the reducer of all the languages. What is left here is the choice among readings. */
import { dateOf, inRange, instantAt, toRFC9557, wallOf } from '../../core/index.js'
import type { Instant, Reducer, Trace } from '../../core/index.js'
import { DAYS, phraseReducer } from '../../phrases/index.js'
import type { LocalizedExpression, LocalizedOptions, LocalizedReading } from './expression.js'
import { phraseFor } from './phrase.js'
import { VOICE } from './voice.js'

const reducePhrase = /* @__PURE__ */ phraseReducer(VOICE)

/** The shared reducer gives a value in the zone that the text names, and `localized` in the context's. */
const reduceReading: Reducer<
  LocalizedReading & Pick<LocalizedExpression, 'span'>,
  Instant,
  LocalizedOptions
> = (reading, setting, trace, { prefer }) => {
  const { day, offset, span } = reading
  const phrase = phraseFor(reading, span)
  if (!phrase) throw new TypeError('A reading needs a day or a time.')
  const weekStart = day?._tag === 'Period' && day.weekStart ? DAYS[day.weekStart - 1] : undefined
  const result = reducePhrase(phrase, setting, trace, { prefer, weekStart })
  return offset === null || result._tag === 'Left'
    ? result
    : inRange(instantAt(setting.zone, result.right.epochSeconds, result.right.nanosecond), span)
}

function warnOfOthers(trace: Trace, { span }: LocalizedExpression, value: Instant, all: Instant[]): void {
  const others = new Map(all.map((other) => [toRFC9557(other), other]))
  others.delete(toRFC9557(value))
  if (others.size === 0) return
  const message = VOICE.say.ambiguous(toRFC9557(value), [...others.keys()].join(' or '))
  trace.warn('Ambiguous', message, span, [...others.values()])
}

export const reduce: Reducer<LocalizedExpression, Instant, LocalizedOptions> = (
  expression,
  setting,
  trace,
  options,
) => {
  if (!trace) return reduceReading(expression, setting, undefined, options)
  const { day, alternatives, span } = expression
  const tags = new Set<string>()
  const inZone = (value: Instant): Instant =>
    instantAt(setting.zone, value.epochSeconds, value.nanosecond) ?? value
  const listener: Trace = {
    step(description, at, value) {
      trace.step(description, at, value && inZone(value))
    },
    warn(tag, message, at, others) {
      tags.add(tag)
      trace.warn(
        tag,
        message,
        at,
        others?.map((other) => (other._tag === 'Instant' ? inZone(other) : other)),
      )
    },
  }
  const result = reduceReading(expression, setting, listener, options)
  if (result._tag === 'Left') return result
  // The shared reducer warns only if the century is in doubt. Here, any year shorter than the locale writes may be a
  // slip.
  if (day?._tag === 'Date' && day.assumedCentury && !tags.has('TwoDigitYear')) {
    const { year } = dateOf(wallOf(result.right))
    trace.warn('TwoDigitYear', `The year has no century and is read as ${year}.`, day.span)
  }
  const others = alternatives.map((reading) =>
    reduceReading({ ...reading, span }, setting, undefined, options),
  )
  warnOfOthers(
    trace,
    expression,
    result.right,
    others.flatMap((other) => (other._tag === 'Right' ? other.right : [])),
  )
  return result
}
