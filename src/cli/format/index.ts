import {
  toPlainDateTime,
  type Instant,
  type PlainDate,
  type PlainDateTime,
  type PlainTime,
} from '../../core/index.js'
import { UsageError } from '../usage.js'
import { compileFormat } from './compile.js'
import type { FormatFields, ValuePart } from './directives.js'

export type Formattable = Instant | PlainDate | PlainTime | PlainDateTime

/** Fills the fields that a plain value lacks. No format that needs them gets as far as reading them. */
const BLANK: FormatFields = {
  year: 0,
  month: 0,
  day: 0,
  hour: 0,
  minute: 0,
  second: 0,
  nanosecond: 0,
  epochSeconds: 0,
  offsetSeconds: 0,
  zone: '',
}

function fieldsOf(value: Formattable): FormatFields {
  if (value._tag !== 'Instant') return { ...BLANK, ...value }
  // Spreading two objects into one would double the time that a stream takes.
  const { year, month, day, hour, minute, second } = toPlainDateTime(value)
  const { nanosecond, epochSeconds, offsetSeconds, zone } = value
  return { year, month, day, hour, minute, second, nanosecond, epochSeconds, offsetSeconds, zone }
}

/** Writes values that hold `parts` in a format of GNU date's. */
export function formatterOf(format: string, parts: readonly ValuePart[]): (value: Formattable) => string {
  const { write, needs } = compileFormat(format)
  const missing = needs.find((part) => !parts.includes(part))
  if (missing) throw new UsageError(`The format needs a ${missing}, which this dialect's values do not have.`)
  return (value) => write(fieldsOf(value))
}
