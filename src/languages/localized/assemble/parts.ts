/** Sorts the tokens that are not the clock's into the parts of a date. */
import type { NamedDay, Token } from './token.js'

export interface Parts {
  /** The numbers of the date, and its month. */
  readonly fields: Token[]
  month: Token | undefined
  weekdays: readonly number[] | undefined
  namedDays: readonly NamedDay[] | undefined
  period: readonly number[] | undefined
  offset: number | null
  /** Of the tokens that give the day. -1 for none. */
  start: number
  end: number
}

/** Puts a token into its part of the date. False if it has no part, or another token has taken that part. */
function take(parts: Parts, token: Token): boolean {
  const { kind, sense, previous, next } = token
  if (kind === 'number' || kind === 'month') {
    token.place = 'date'
    parts.fields.push(token)
    const isMonth = kind === 'month' || next.kind === 'monthAfter' || previous.kind === 'monthBefore'
    return !isMonth || (parts.month ??= token) === token
  }
  // A weekday cannot stand between a day and its month.
  if (sense.kind === 'weekday' && !parts.weekdays && parts.fields.length !== 1) parts.weekdays = sense.values
  else if (sense.kind === 'period' && !parts.period) parts.period = sense.values
  else if (kind === 'zone' && parts.offset === null) parts.offset = token.value
  else if (sense.kind === 'day' && !parts.namedDays) {
    token.place = 'date'
    parts.namedDays = sense.values
  } else {
    const number = kind === 'monthAfter' ? previous : kind === 'monthBefore' ? next : token
    return number.kind === 'number' && number.place !== 'hour'
  }
  return true
}

/** Undefined where a part comes twice, or the day and the time are mixed. */
export function partsOf(tokens: readonly Token[]): Parts | undefined {
  const parts: Parts = {
    fields: [],
    month: undefined,
    weekdays: undefined,
    namedDays: undefined,
    period: undefined,
    offset: null,
    start: -1,
    end: -1,
  }
  let halves = 0
  let wasOfTime = false
  for (const token of tokens) {
    const { kind, place, span } = token
    if (kind === 'filler') continue
    const isOfTime = place === 'hour' || kind === 'period' || kind === 'zone'
    if (halves === 0 || isOfTime !== wasOfTime) halves++
    wasOfTime = isOfTime
    if (place !== 'hour' && !take(parts, token)) return undefined
    if (isOfTime) continue
    if (parts.start < 0) parts.start = span.start
    parts.end = span.end
  }
  return halves > 2 ? undefined : parts
}
