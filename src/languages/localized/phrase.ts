/** Converts a reading to a phrase, for the reducer that all languages share. */
import type { Time } from '../../combinators/index.js'
import type { Span } from '../../core/index.js'
import { dateIn, DAYS, now, recurring, relative, shift } from '../../phrases/index.js'
import type { Clock, Phrase, Term } from '../../phrases/index.js'
import { offsetOf } from './clock.js'
import type { LocalizedDay, LocalizedReading } from './expression.js'

function namedDay(weekday: number | null | undefined, span: Span): Term[] {
  const name = weekday && DAYS[weekday - 1]
  return name ? [recurring(name, span)] : []
}

function termsOf(day: LocalizedDay): Term[] {
  const { span } = day
  switch (day._tag) {
    case 'Date': {
      const year = day.year === null ? null : { year: day.year, isShort: day.shortYear ?? false }
      return [dateIn(year, day.month, day.day, span), ...namedDay(day.day && day.weekday, span)]
    }
    case 'Weekday':
      return namedDay(day.weekday, span)
    case 'Shift':
      return [
        day.amount === 0
          ? now(span)
          : shift([{ count: Math.abs(day.amount), period: day.unit }], day.amount < 0 ? -1 : 1, span),
      ]
    case 'Period':
      return [relative(day.amount, day.unit, span), ...namedDay(day.weekday, span)]
  }
}

/** The grammar has settled the half of the day, and given any other half as a reading of its own. */
const clockOf = ({ hour, minute, second, nanosecond, span }: Time, offset: number | null): Clock => ({
  _tag: 'Clock',
  hour,
  minute,
  second,
  nanosecond,
  assumedHalf: false,
  zone: offset === null ? null : { _tag: 'NamedZone', name: offsetOf(offset), span },
  span,
})

/** Undefined for a reading with neither a day nor a time, which no text has. */
export function phraseFor(
  { day, time, offset, overnight }: LocalizedReading,
  span: Span,
): Phrase | undefined {
  const terms = day ? termsOf(day) : []
  if (time && day && overnight) terms.push(recurring('night', time.span))
  if (time) terms.push(clockOf(time, offset))
  const [first, ...rest] = terms
  return first && { _tag: 'Phrase', terms: [first, ...rest], span }
}
