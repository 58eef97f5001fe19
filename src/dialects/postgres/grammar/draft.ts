/** The fields that the tokens so far have given. Each is set once: a second is a `Conflict`. */
import { plainSlice } from '../../../combinators/engine/characters.js'
import { conflict, type Span, type TextError } from '../../../combinators/errors.js'
import type { Meridian } from '../../../combinators/vocabulary/clock.js'
import { timeOf, type Time } from '../../../combinators/vocabulary/items.js'
import type { AbbreviationKind } from '../abbreviations.js'
import type {
  DateOrder,
  JulianDay,
  NamedDay,
  Now,
  PostgresVersion,
  PostgresZone,
  Special,
} from '../expression.js'
import type { Label } from './keywords.js'
import { expectedIn } from './lexemes.js'
import type { Token } from './tokens.js'

/** What a step of decoding gives: an error, or nothing if all is well. */
export type Fault = TextError | undefined

export interface Spanned<Value> {
  readonly value: Value
  readonly span: Span
}

/** A year, a month and a day, as far as they are known. No range is checked yet. */
export interface DateParts {
  readonly _tag: 'DateParts'
  year: number | null
  month: number | null
  day: number | null
  /** It stands for both the month and the day. */
  dayOfYear: number | null
  /** The year has one or two digits. */
  isYearShort: boolean
  isMonthNamed: boolean
  /** Null until the first number has chosen one. */
  order: DateOrder | null
  /** The order came from the setting, since the text does not show it. */
  isOrderAssumed: boolean
  span: Span
}

/** A time given field by field, as in "h4 mm5 s6". */
export interface LabelledTime {
  readonly _tag: 'LabelledTime'
  hour: number | null
  minute: number | null
  second: number | null
  span: Span
}

export interface TokenizedText {
  readonly text: string
  readonly tokens: readonly Token[]
  readonly dateOrder: DateOrder
  readonly version: PostgresVersion
}

export interface Draft {
  readonly source: TokenizedText
  date: DateParts | JulianDay | NamedDay | null
  time: Time | LabelledTime | Now | null
  /** The last fraction that was written, in whatever field: "1999 Jan 8.5" is half a second into the day. */
  nanosecond: number | null
  /** `written` is null for the zone that "now" brings with it. */
  zone: {
    readonly written: PostgresZone | null
    readonly offsetKind: AbbreviationKind
    readonly span: Span
  } | null
  dst: Span | null
  meridian: Spanned<Meridian> | null
  era: Spanned<'AD' | 'BC'> | null
  weekday: Spanned<number> | null
  /** "epoch" or an infinity. Its value becomes null if a later word or label shows that an ordinary date is meant. */
  special: Spanned<Special['word'] | null> | null
  /** A label that waits for its number. */
  label: Spanned<Label> | null
}

export const emptyDraft = (source: TokenizedText): Draft => ({
  source,
  date: null,
  time: null,
  nanosecond: null,
  zone: null,
  dst: null,
  meridian: null,
  era: null,
  weekday: null,
  special: null,
  label: null,
})

export const textAt = ({ source }: Draft, { start, end }: Span): string => plainSlice(source.text, start, end)

export const expectedAt = ({ source }: Draft, expected: string, span: Span, message?: string): TextError =>
  expectedIn(source.text, expected, span, message)

export const midnightAt = (span: Span): Time => timeOf(0, null, null, 0, span)

export const writtenHour = ({ time }: Draft): number | null =>
  time && time._tag !== 'Now' ? time.hour : null

export const through = (first: Span, last: Span): Span => ({ start: first.start, end: last.end })

export function setDate(draft: Draft, date: NonNullable<Draft['date']>): Fault {
  if (draft.date) return conflict('date', draft.date.span, date.span)
  draft.date = date
  return undefined
}

export function setTime(draft: Draft, time: Time | Now): Fault {
  if (draft.time) return conflict('time', draft.time.span, time.span)
  draft.time = time
  return undefined
}

export function setZone(
  draft: Draft,
  written: PostgresZone | null,
  offsetKind: AbbreviationKind,
  span: Span,
): Fault {
  if (draft.zone) return conflict('zone', draft.zone.span, span)
  draft.zone = { written, offsetKind, span }
  return undefined
}

/** Sets one of the fields that a single word gives. */
export function setWord<Name extends 'meridian' | 'era' | 'weekday' | 'special'>(
  draft: Draft,
  name: Name,
  word: NonNullable<Draft[Name]>,
): Fault {
  const first = draft[name]
  if (first) return conflict(name === 'special' ? 'keyword' : name, first.span, word.span)
  draft[name] = word
  return undefined
}

export function cancelSpecial(draft: Draft): void {
  draft.special &&= { value: null, span: draft.special.span }
}
