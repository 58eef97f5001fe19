/** Whether the fields of a line, and the words between them, stand where the locale would put them. */
import type { Gap, Place } from '../learn/layouts.js'
import type { Token } from './token.js'

/**
 * Whether a word learned beside one field may stand beside another. All fields of a time count as one, so "14 Uhr"
 * allows "14:30 Uhr".
 */
function matches(learned: Place, place: Place): boolean {
  if (place === 'date') return learned === 'year' || learned === 'month' || learned === 'day'
  return learned === place || (place === 'hour' && (learned === 'minute' || learned === 'second'))
}

function fits(gaps: readonly Gap[], from: Place, to: Place): boolean {
  for (const gap of gaps) {
    const follows = matches(gap.from, from)
    const precedes = matches(gap.to, to)
    if (follows && (precedes || (from !== 'start' && to !== 'end'))) return true
    // A word between a date and a time is allowed after any form of date.
    const isJoint =
      from === 'hour' || (to === 'hour' && (from !== 'start' || gaps.every((each) => each.to !== 'end')))
    if (precedes && isJoint && to !== 'end') return true
  }
  return false
}

/** In "5日(日)" the second "日" is a Sunday. */
const repeatsWeekday = ({ sense, senses, previous }: Token): boolean =>
  previous.previous.sense === sense &&
  previous.place === 'none' &&
  senses.some(({ kind }) => kind === 'weekday')

export function fillersFit(tokens: readonly Token[]): boolean {
  let from: Place = 'start'
  for (const token of tokens) {
    const { sense, place } = token
    if (place !== 'none') from = place
    if (sense.kind !== 'filler') continue
    let { next } = token
    while (next.place === 'none') next = next.next
    if (!fits(sense.values, from, next.place) || repeatsWeekday(token)) return false
  }
  return true
}
