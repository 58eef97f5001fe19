import { conflict, unexpectedInput, type Span, type TextError } from '../../../combinators/errors.js'
import type { Meridian } from '../../../combinators/vocabulary/clock.js'
import type { DateOrder, Fields, JulianDay, NamedDay, PostgresZone, Special } from '../expression.js'
import type { Label } from './keywords.js'

/** The fields of a timestamp as bits, since one token may give several. Each can be given only once. */
export const YEAR = 1
export const MONTH = 2
export const DAY = 4
export const HOUR = 8
export const MINUTE = 16
export const SECOND = 32
export const ZONE = 64
export const DAYLIGHT = 128
export const WEEKDAY = 256
export const MERIDIAN = 512
export const ERA = 1024
export const SPECIAL = 2048
/** An abbreviation that follows a zone's history, which unlike other zones may not come before a date. */
export const PLACE = 4096
export const DATE = YEAR | MONTH | DAY
export const TIME = HOUR | MINUTE | SECOND

const FIELD_NAMES = 'date date date time time time zone "DST" weekday meridian era keyword'.split(' ')

/** Which fields a token gave. */
interface Claim {
  readonly fields: number
  readonly span: Span
  readonly previous: Claim | null
}

/** The fields decoded so far. What a token means depends on them. */
export interface Decoder {
  readonly text: string
  readonly order: DateOrder
  given: number
  lastClaim: Claim | null
  label: Label | null
  year: number
  isShortYear: boolean
  month: number
  isMonthInLetters: boolean
  /** The date order decided which number is which. */
  usedOrder: boolean
  day: number
  dayOfYear: number | null
  wholeDate: JulianDay | NamedDay | null
  hour: number
  minute: number | null
  second: number | null
  nanosecond: number
  zone: PostgresZone | null
  /** Only a fixed standard offset can take "DST". */
  isZoneFixed: boolean
  /** Where "DST" stands, and whether a zone came before it. */
  dst: { readonly span: Span; readonly follows: boolean } | null
  meridian: Meridian | null
  era: Fields['era']
  weekday: Fields['weekday']
  special: Special['word'] | null
}

export const newDecoder = (text: string, order: DateOrder): Decoder => ({
  text,
  order,
  given: 0,
  lastClaim: null,
  label: null,
  year: 0,
  isShortYear: false,
  month: 0,
  isMonthInLetters: false,
  usedOrder: false,
  day: 0,
  dayOfYear: null,
  wholeDate: null,
  hour: 0,
  minute: null,
  second: null,
  nanosecond: 0,
  zone: null,
  isZoneFixed: false,
  dst: null,
  meridian: null,
  era: null,
  weekday: null,
  special: null,
})

export type Fault = TextError | undefined

export const has = ({ given }: Decoder, fields: number): boolean => (given & fields) === fields

/** From the first token that gave any of `fields` to the last. */
export function spanOf({ lastClaim }: Decoder, fields: number): Span | undefined {
  let first, last
  for (let claim = lastClaim; claim; claim = claim.previous) {
    if (!(claim.fields & fields)) continue
    first = claim.span
    last ??= claim.span
  }
  return first && last && first !== last ? { start: first.start, end: last.end } : first
}

export function secondOf(decoder: Decoder, fields: number, span: Span): TextError {
  const name = FIELD_NAMES[31 - Math.clz32(fields & -fields)] ?? 'field'
  return conflict(name, spanOf(decoder, fields) ?? span, span)
}

export function claim(decoder: Decoder, fields: number, span: Span): Fault {
  if (decoder.given & fields) return secondOf(decoder, decoder.given & fields, span)
  decoder.given |= fields
  decoder.lastClaim = { fields, span, previous: decoder.lastClaim }
  return undefined
}

export const WHOLE_DATE = 'a date with a year, a month and a day'

export const refuse = ({ text }: Decoder, expected: string, span: Span): TextError =>
  unexpectedInput(text.slice(span.start, span.end), [expected], span)
