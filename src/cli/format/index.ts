import {
  dateOf,
  toISOString,
  toPlainTime,
  wallOf,
  type Instant,
  type PlainDate,
  type PlainDateTime,
  type PlainTime,
} from '../../core/index.js'
import { wholeNumberText } from '../digits.js'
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
  // Spreading objects into one would double the time that a stream takes.
  const { year, month, day } = dateOf(wallOf(value))
  const { hour, minute, second } = toPlainTime(value)
  const { nanosecond, epochSeconds, offsetSeconds, zone } = value
  return { year, month, day, hour, minute, second, nanosecond, epochSeconds, offsetSeconds, zone }
}

/** A fraction, a long year or an offset with seconds makes an instant's ISO text longer than this. */
const USUAL_ISO_LENGTH = '2024-06-05T12:00:00+02:00'.length

function writeUsualIso(instant: Instant): string | undefined {
  const text = toISOString(instant)
  return text.length === USUAL_ISO_LENGTH ? text : undefined
}

/** Quicker ways to the formats that streams use most. Undefined leaves an instant to the directives. */
const SHORTCUTS = new Map<string, (instant: Instant) => string | undefined>([
  ['%s', ({ epochSeconds }) => wholeNumberText(epochSeconds)],
  ['%Y-%m-%dT%H:%M:%S%:z', writeUsualIso],
])

export interface Formatter {
  readonly write: (value: Formattable) => string
  readonly needs: readonly ValuePart[]
}

/** Writes values that hold `parts` in a format of GNU date's. */
export function formatterOf(format: string, parts: readonly ValuePart[]): Formatter {
  const { write, needs } = compileFormat(format)
  const missing = needs.find((part) => !parts.includes(part))
  if (missing) throw new UsageError(`The format needs a ${missing}, which this dialect's values do not have.`)
  const shortcut = SHORTCUTS.get(format)
  return {
    write: (value) => (value._tag === 'Instant' ? shortcut?.(value) : undefined) ?? write(fieldsOf(value)),
    needs,
  }
}
