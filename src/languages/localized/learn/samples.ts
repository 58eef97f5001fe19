/** Has Intl write known moments in each of a locale's formats. */
import { once } from '../../../combinators/index.js'

export type FormattedPart = Intl.DateTimeFormatPart

export interface Sample {
  readonly moment: Date
  readonly parts: readonly FormattedPart[]
}

/** What one format wrote. */
export type Samples = readonly [Sample, ...Sample[]]

type Options = Intl.DateTimeFormatOptions

/** Undefined where `ask` throws, as it does for a part or an option of Intl that the platform lacks. */
export function ifSupported<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask()
  } catch {
    return undefined
  }
}

/** In ASCII digits, unless `options` say otherwise. */
export const dateFormat = (tag: string, options: Options): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(tag, { timeZone: 'UTC', numberingSystem: 'latn', ...options })

export const unicode = (source: string, flags = 'u'): (() => RegExp) => once(() => new RegExp(source, flags))

const NUMBER = /* @__PURE__ */ unicode('^\\p{Nd}+$')
const HAN = /* @__PURE__ */ unicode('^\\p{sc=Han}+$')
const LETTER = /* @__PURE__ */ unicode('\\p{L}')

/** Without the spaces and direction marks at its ends. */
export const trimmed = (text: string): string =>
  text.replace(/^[\s\u061c\u200e\u200f]+|[\s\u061c\u200e\u200f]+$/g, '')

/** Chinese characters, which are written with no spaces and can each be a word. */
export const isHan = (text: string): boolean => HAN().test(text)
export const hasLetter = (text: string): boolean => LETTER().test(text)
export const isNumber = (text: string): boolean => NUMBER().test(text)

/** The short style comes first, since its order of day and month is the one that people type. */
function allOptions(): Options[] {
  const [year, day, hour, minute, second] = Array<'numeric'>(5).fill('numeric')
  const styles = ['short', 'medium', 'long', 'full'] as const
  const widths = ['long', 'short'] as const
  return [
    ...styles.map((dateStyle) => ({ dateStyle })),
    ...styles.map((timeStyle) => ({ timeStyle })),
    ...styles.map((dateStyle): Options => ({ dateStyle, timeStyle: 'short' })),
    ...(['numeric', ...widths] as const).flatMap((month): Options[] => [
      { year, month, day },
      { year, month, day, weekday: month === 'long' ? month : 'short' },
      { month, day },
    ]),
    ...widths.flatMap((width): Options[] => [
      { year, month: width },
      { month: width, day, weekday: width },
      { hour, minute, hour12: true, dayPeriod: width },
    ]),
    { year, month: 'numeric', day, hour, minute, second },
    { hour },
    { hour, hour12: true },
    { hour, minute, hour12: false },
  ]
}

const MONTHS = 12
const WEEKDAYS = 7
const HOURS = 24

/**
 * Steps of 29 days meet every month and weekday in the first twelve. The first 24 meet every hour, and the next is half
 * past twelve, which is no longer "noon".
 */
export const momentAt = (place: number): Date =>
  new Date(Date.UTC(2024, 0, 28 + 29 * (place % MONTHS), place < HOURS ? place : 12, place < HOURS ? 0 : 30))

/** How many moments it takes to meet every name that a format writes. */
function momentsNeeded(parts: readonly FormattedPart[]): number {
  const has = (field: FormattedPart['type']): boolean => parts.some(({ type }) => type === field)
  if (has('dayPeriod')) return HOURS + 1
  if (has('month') && !has('hour') && separatorsOf(parts) === undefined) return MONTHS
  return has('weekday') ? WEEKDAYS : 1
}

function sample(format: Intl.DateTimeFormat): Samples {
  const at = (place: number): Sample => {
    const moment = momentAt(place)
    return { moment, parts: format.formatToParts(moment) }
  }
  const first = at(0)
  return [first, ...Array.from({ length: momentsNeeded(first.parts) - 1 }, (_, place) => at(place + 1))]
}

/** 31 December 2024 at 14:30, whose fields cannot be taken for one another. Its week belongs to 2025. */
export const EXAMPLE = 1_735_655_400_000

/** A format that writes the year of the week by mistake is left out: V8 aborts when asked for its parts. */
export const samplesOf = (tag: string): Samples[] =>
  allOptions().flatMap(
    (options) =>
      ifSupported(() => {
        const format = dateFormat(tag, options)
        return /25(?!\d)/.test(format.format(EXAMPLE)) ? [] : [sample(format)]
      }) ?? [],
  )

export const literalAt = (parts: readonly FormattedPart[], place: number): string =>
  parts[place]?.type === 'literal' ? parts[place].value : ''

export const DATE_FIELDS = ['year', 'month', 'day'] as const

export type DateField = (typeof DATE_FIELDS)[number]

export const isDateField = (type: string): type is DateField => DATE_FIELDS.some((field) => field === type)

/** What stands between the first and the last field of a date that is all numbers, or else undefined. */
export function separatorsOf(parts: readonly FormattedPart[]): string | undefined {
  const isOfDate = parts.map(({ type }) => isDateField(type))
  const date = parts.slice(isOfDate.indexOf(true), isOfDate.lastIndexOf(true))
  const between = date.map((_, place) => literalAt(date, place)).join('')
  const isNumeric = parts.some(({ type, value }) => type === 'month' && isNumber(value))
  return isNumeric && !hasLetter(between) ? between : undefined
}
