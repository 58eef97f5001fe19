/**
 * The text that values are encoded in. A dialect's own syntax will not do: TWiki has no fractions, and PHP cannot name
 * the second occurrence of a repeated hour. Decoding accepts this text only exactly as it is written here, and only for
 * a possible value.
 */
import { valueOrNone } from '../core/results.js'
import { iso, isoDuration, toISOString, toRFC9557, type Instant } from '../index.js'
import type { Members } from '../core/carried.js'
import type { Evaluator } from '../forms/context-source.js'
import { patternExpression } from './pattern-expression.js'
import { kindOf } from './kinds.js'
import { isPossibleValue, type PossibleValue } from './possible-values.js'
import { RULE_KEYS, withoutRepeatsInRule } from './recurrence.js'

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

const JSON_KEYS = new Map([
  ['Instant', ['_tag', 'epochSeconds', 'nanosecond', 'offsetSeconds', 'zone']],
  ['Interval', ['_tag', 'start', 'end']],
  ['OpenInterval', ['_tag', 'start', 'end']],
  ['RepeatingInterval', ['_tag', 'first', 'count', 'period', 'direction']],
  ['PlainDate', ['_tag', 'year', 'month', 'day']],
  ['Recurrence', ['_tag', 'start', 'allDay', 'rule', 'added', 'excluded', 'duration']],
  ['Task', ['_tag', 'title', 'when', 'deadline']],
  ['Duration', ['_tag', 'months', 'days', 'seconds', 'nanoseconds']],
])

/** The parts that have no tag, by their names. */
const UNTAGGED_KEYS = new Map([
  ['period', ['months', 'days', 'seconds', 'nanoseconds']],
  ['rule', RULE_KEYS],
])

/** An item of a rule's `weekdays` has neither tag nor name. */
const WEEKDAY_KEYS = ['weekday', 'nth']

/** Leaves out whatever else has been put on the value. */
const toJson = (value: PossibleValue): string =>
  JSON.stringify(value, (key, part: unknown) => {
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part
    const keys = UNTAGGED_KEYS.get(key) ?? JSON_KEYS.get((part as PossibleValue)._tag) ?? WEEKDAY_KEYS
    return Object.fromEntries(Object.entries(part).filter(([name]) => keys.includes(name)))
  })

function write(value: PossibleValue): string {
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
    case 'Recurrence':
    case 'Task':
      return toJson(value)
    default:
      return toISOString(value)
  }
}

/** ISO 8601 or RFC 9557 where that loses nothing, and JSON elsewhere. */
const toExactText = (value: unknown): string =>
  isPossibleValue(value) ? write(value) : JSON.stringify(value)

/** Room for a recurrence with all the dates that a text can add or leave out. */
const MAX_LENGTH = 200_000

function fromExactText(input: unknown): PossibleValue | undefined {
  const value = typeof input === 'string' && input.length <= MAX_LENGTH ? read(input) : undefined
  if (value === undefined || !isPossibleValue(value) || write(value) !== input) return undefined
  return value._tag === 'Recurrence' ? withoutRepeatsInRule(value) : value
}

export interface ExactText {
  readonly write: (value: unknown) => string
  readonly read: (input: unknown) => PossibleValue | undefined
}

/** Texts whose value changes if a pattern reads their fields in another order. */
const PROBES = ['2024-01-02', '2024-01-02T03:04:05', '03:04:05']

/** Whether a dialect is a pattern such as "yyyy-dd-MM", whose own texts look like exact ones. */
const hasLookalikes = (dialect: Members): boolean =>
  kindOf(dialect)?.expression === patternExpression &&
  PROBES.some((text) => {
    const value = valueOrNone((dialect as Evaluator<PossibleValue>).evaluate(CONTEXT)(text))
    return value !== undefined && write(value) !== text
  })

const MARK = 'ISO '

/**
 * How a codec over these dialects writes and reads exact text. It adds a prefix if one of them could misread that text.
 */
export const exactTextFor = (dialects: readonly Members[]): ExactText =>
  dialects.some(hasLookalikes)
    ? {
        write: (value) => MARK + toExactText(value),
        read: (input) =>
          typeof input === 'string' && input.startsWith(MARK)
            ? fromExactText(input.slice(MARK.length))
            : undefined,
      }
    : { write: toExactText, read: fromExactText }
