/**
 * No dialect can write every value that it gives: TWiki has no fractions, and PHP cannot name the
 * second pass through a repeated hour. So values are encoded in a text of their own, which
 * decoding takes as well, but only to the letter, and only for a possible value.
 */
import { valueOrNone } from '../core/results.js'
import type { AnyValue } from '../forms/registry.js'
import { iso, isoDuration, toISOString, toRFC9557, type Instant } from '../index.js'
import { isPossibleValue } from './possible-values.js'

/** An exact text leaves nothing to the context, so any will do. */
const CONTEXT = { now: new Date(0) }

const readInstant = (text: string): Instant | undefined => valueOrNone(iso.evaluate(CONTEXT)(text))

/** A date, a time or both. `iso` will not do here: it reads no time alone, and gives instants. */
const PLAIN = /^(?:([+-]?\d+)-(\d\d)-(\d\d))?T?(?:(\d\d):(\d\d):(\d\d)(?:\.(\d+))?)?$/

function readPlain(text: string): unknown {
  const [, year, month, day, hour, minute, second, fraction = ''] = PLAIN.exec(text) ?? []
  const date = year && { year: Number(year), month: Number(month), day: Number(day) }
  const nanosecond = Number(fraction.padEnd(9, '0'))
  const time = hour && { hour: Number(hour), minute: Number(minute), second: Number(second), nanosecond }
  if (date && time) return { _tag: 'PlainDateTime', ...date, ...time }
  return date ? { _tag: 'PlainDate', ...date } : time && { _tag: 'PlainTime', ...time }
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function read(text: string): unknown {
  if (text.startsWith('{"')) return readJson(text)
  if (text.endsWith('infinity')) return { _tag: 'Infinity', sign: text.startsWith('-') ? -1 : 1 }
  if (/^-?P/.test(text)) return valueOrNone(isoDuration.evaluate(CONTEXT)(text))
  if (!text.endsWith(']')) return readPlain(text)
  const [start, end] = text.split(/(?<=\])\//, 2).map(readInstant)
  return end ? { _tag: 'Interval', start, end } : start
}

function fitsRFC9557(value: Instant): boolean {
  const copy = readInstant(toRFC9557(value))
  return copy?.zone === value.zone && copy.offsetSeconds === value.offsetSeconds
}

const PERIOD_KEYS = ['months', 'days', 'seconds', 'nanoseconds']

const JSON_KEYS = new Map([
  ['Instant', ['_tag', 'epochSeconds', 'nanosecond', 'offsetSeconds', 'zone']],
  ['Interval', ['_tag', 'start', 'end']],
  ['OpenInterval', ['_tag', 'start', 'end']],
  ['RepeatingInterval', ['_tag', 'first', 'count', 'period', 'direction']],
])

/** Leaves out whatever else has been put on the value. A period is the one part that has no tag. */
const toJson = (value: AnyValue): string =>
  JSON.stringify(value, (key, part: unknown) => {
    if (typeof part !== 'object' || part === null) return part
    const keys = key === 'period' ? PERIOD_KEYS : JSON_KEYS.get((part as AnyValue)._tag)
    return Object.fromEntries(Object.entries(part).filter(([name]) => keys?.includes(name)))
  })

function write(value: AnyValue): string {
  switch (value._tag) {
    case 'Instant':
      return fitsRFC9557(value) ? toRFC9557(value) : toJson(value)
    case 'Interval':
      return fitsRFC9557(value.start) && fitsRFC9557(value.end)
        ? `${toRFC9557(value.start)}/${toRFC9557(value.end)}`
        : toJson(value)
    case 'Infinity':
      return value.sign > 0 ? 'infinity' : '-infinity'
    case 'OpenInterval':
    case 'RepeatingInterval':
      return toJson(value)
    default:
      return toISOString(value)
  }
}

/** ISO 8601 or RFC 9557 where that loses nothing, and JSON elsewhere. */
export const toExactText = (value: unknown): string =>
  isPossibleValue(value) ? write(value) : JSON.stringify(value)

const MAX_LENGTH = 1000

export function fromExactText(input: unknown): AnyValue | undefined {
  const value = typeof input === 'string' && input.length <= MAX_LENGTH ? read(input) : undefined
  return value !== undefined && isPossibleValue(value) && write(value) === input ? value : undefined
}
