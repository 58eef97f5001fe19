/** The orders in which a locale writes its fields, and the words between them. */
import type { Entry } from './names.js'
import {
  isDateField,
  separatorsOf,
  unicode,
  type DateField,
  type FormattedPart,
  type Samples,
} from './samples.js'

const TIME_FIELDS = ['hour', 'minute', 'second'] as const

/** A field, some field of a date, or an end of the text. */
export type Place = DateField | (typeof TIME_FIELDS)[number] | 'date' | 'start' | 'end'

export interface Gap {
  readonly from: Place
  readonly to: Place
}

/** A date that is all numbers. */
export interface NumericLayout {
  readonly order: readonly DateField[]
  /** The first of ".", "/" and "-" in it. */
  readonly separator: string
  readonly hasShortYear: boolean
}

export interface Layouts {
  /** The short style's first. */
  readonly numeric: readonly NumericLayout[]
  /** The orders of the dates that name their month. */
  readonly named: readonly (readonly DateField[])[]
  /** The words and marks that the formats write between their fields. */
  readonly fillers: readonly Entry<Gap>[]
  /** Whether times are written as "14.30". */
  readonly dotsTimes: boolean
  /** Whether the first format, the short style, writes a year in two digits. */
  readonly writesShortYears: boolean
  /** Whether some format puts the part of the day before the hour. */
  readonly leadsWithDayPeriod: boolean
  /** Whether some format counts to twelve and does not say which half of the day it means. */
  readonly hidesDayPeriod: boolean
}

/** A word with its dot (Tibetan's too), or one mark. */
const TOKENS = /* @__PURE__ */ unicode('[\\p{L}\\p{M}]+[.\\u0f0b]?|[^\\s\\p{Bidi_C}]', 'gu')

const isPlace = (type: string): type is Place =>
  isDateField(type) || TIME_FIELDS.some((field) => field === type)

const hasShortYear = (parts: readonly FormattedPart[]): boolean =>
  parts.some(({ type, value }) => type === 'year' && value.length === 2)

/** Whether a format writes midnight as 12 with no AM or PM. `parts` must be those of a midnight. */
const hidesDayPeriod = (parts: readonly FormattedPart[]): boolean =>
  parts.some(({ type, value }) => type === 'hour' && value === '12') &&
  parts.every(({ type }) => type !== 'dayPeriod')

/** Removes the items whose JSON equals that of an earlier one. */
export const distinct = <Item>(items: readonly Item[]): Item[] => {
  const unique = [...new Set(items)]
  return unique.length < 2
    ? unique
    : [...new Map(unique.map((item) => [JSON.stringify(item), item])).values()]
}

export function learnLayouts(samples: readonly Samples[]): Layouts {
  const formats = samples.map(([{ parts }]) => parts)
  const fillers: Entry<Gap>[] = []
  const numeric: NumericLayout[] = []
  const named: DateField[][] = []
  for (const parts of formats) {
    let from: Place = 'start'
    let words: string[] = []
    for (const { type, value } of [...parts, { type: 'end', value: '' }]) {
      // Intl writes the present era only, so its name says no more than a literal.
      if (type === 'literal' || type === 'era') words.push(...(value.match(TOKENS()) ?? []))
      if (type !== 'end' && !isPlace(type)) continue
      for (const word of words) fillers.push([word, { from, to: type }])
      from = type
      words = []
    }
    const order = parts.map(({ type }): string => type).filter(isDateField)
    const separators = separatorsOf(parts)
    if (separators === undefined) named.push(order)
    else if (order.includes('day')) {
      numeric.push({
        order,
        separator: /[./-]/.exec(separators)?.[0] ?? '',
        hasShortYear: hasShortYear(parts),
      })
    }
  }
  return {
    numeric: distinct(numeric),
    named: distinct(named).filter((order) => order.length > 1),
    // The grammar reads over these marks wherever they stand.
    fillers: fillers.filter(([word]) => !',./:-'.includes(word)),
    dotsTimes: fillers.some(([word, { from }]) => word === '.' && from === 'hour'),
    writesShortYears: formats.slice(0, 1).some(hasShortYear),
    leadsWithDayPeriod: formats.some(
      (parts) => parts.find(({ type }) => type === 'dayPeriod' || type === 'hour')?.type === 'dayPeriod',
    ),
    hidesDayPeriod: formats.some(hidesDayPeriod),
  }
}
