/** The orders in which a locale writes its fields, and the words between them. */
import { isDateField, separatorsOf, unicode, type DateField, type Part, type Samples } from './samples.js'

/** A field, or an end of the text. */
export type Place = DateField | 'hour' | 'minute' | 'second' | 'start' | 'end'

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
  /** The words and marks that some format writes from one of `from` to one of `to`. */
  readonly wordsBetween: (from: readonly Place[], to: readonly Place[]) => string[]
  /** Whether the first format, the short style, writes a year in two digits. */
  readonly writesShortYears: boolean
  /** Whether some format counts to twelve and does not say which half of the day it means. */
  readonly hidesDayPeriod: boolean
}

/** A word with its dot, or one mark. */
const TOKENS = /* @__PURE__ */ unicode('[\\p{L}\\p{M}]+\\.?|[^\\s\\p{Bidi_C}]', 'gu')

const isPlace = (type: string): type is Place =>
  isDateField(type) || ['hour', 'minute', 'second'].includes(type)

const hasShortYear = (parts: readonly Part[]): boolean =>
  parts.some(({ type, value }) => type === 'year' && Array.from(value).length === 2)

/** The parts are those of a midnight. */
const hidesDayPeriod = (parts: readonly Part[]): boolean =>
  parts.some(({ type, value }) => type === 'hour' && value === '12') &&
  parts.every(({ type }) => type !== 'dayPeriod')

export const distinct = <Item>(items: readonly Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
]

export function learnLayouts(samples: readonly Samples[]): Layouts {
  const formats = samples.map(([{ parts }]) => parts)
  const gaps: { from: Place; to: Place; words: string[] }[] = []
  const numeric: NumericLayout[] = []
  const named: DateField[][] = []
  for (const parts of formats) {
    let from: Place = 'start'
    let words: string[] = []
    for (const { type, value } of [...parts, { type: 'end', value: '' }]) {
      // Intl writes the present era only, so its name says no more than a literal.
      if (type === 'literal' || type === 'era') words.push(...(value.match(TOKENS()) ?? []))
      if (type !== 'end' && !isPlace(type)) continue
      gaps.push({ from, to: type, words })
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
    wordsBetween: (from, to) =>
      gaps.flatMap((gap) => (from.includes(gap.from) && to.includes(gap.to) ? gap.words : [])),
    writesShortYears: formats.slice(0, 1).some(hasShortYear),
    hidesDayPeriod: formats.some(hidesDayPeriod),
  }
}
