/**
 * No dialect can write every value that it gives: TWiki has no fractions, and PHP cannot name the
 * second pass through a repeated hour. So values are encoded in a text of their own, which
 * decoding takes as well, but only to the letter.
 */
import { valueOrNone } from '../core/results.js'
import { iso, toRFC9557, type Instant } from '../index.js'
import { infinite, instant, interval } from './values.js'

const readInstant = iso.evaluate({ now: new Date(0) })

const parseInstant = (text: string): Instant | undefined => valueOrNone(readInstant(text))

function parse(text: string): unknown {
  if (text.endsWith(']')) {
    const [start, end] = text.split(/(?<=\])\//, 2).map(parseInstant)
    return end ? { _tag: 'Interval', start, end } : start
  }
  try {
    return text.startsWith('{"') ? JSON.parse(text) : undefined
  } catch {
    return undefined
  }
}

function survives(value: Instant): boolean {
  const copy = parseInstant(toRFC9557(value))
  return copy?.zone === value.zone && copy.offsetSeconds === value.offsetSeconds
}

/** RFC 9557 where that loses nothing, and JSON elsewhere. */
export function toExactText(value: unknown): string {
  if (instant.is(value) && survives(value)) return toRFC9557(value)
  if (interval.is(value) && survives(value.start) && survives(value.end)) {
    return `${toRFC9557(value.start)}/${toRFC9557(value.end)}`
  }
  if (infinite.is(value)) return value.sign > 0 ? 'infinity' : '-infinity'
  return JSON.stringify(value)
}

const MAX_LENGTH = 1000

export function fromExactText(input: unknown): unknown {
  const value = typeof input === 'string' && input.length <= MAX_LENGTH ? parse(input) : undefined
  return value !== undefined && toExactText(value) === input ? value : undefined
}
