/** All that is known of a locale. Every word and order in it comes from what Intl writes. */
import { once } from '../../../combinators/index.js'
import { dateFormat, EXAMPLE, ifSupported, samplesOf } from './samples.js'
import { learnLayouts, type Layouts } from './layouts.js'
import { learnNames, type Names } from './names.js'
import { learnRelative, unitWords, weekStartOf, type Relative } from './relative.js'

export interface Lexicon extends Layouts, Names, Relative {
  /** The ten digits of each system that may be typed, from zero. */
  readonly digitSystems: readonly (readonly string[])[]
  /** What the locale's calendar adds to a Gregorian year. */
  readonly yearOffset: number
  readonly hasTwelveHours: boolean
  readonly unitWords: (unit: 'minute' | 'second') => string[]
  /** The last day of 2024, for a message. */
  readonly example: (dateStyle: 'short' | 'medium') => string
  /** Writes a moment in UTC, or nothing where the platform cannot. */
  readonly write: (options: Intl.DateTimeFormatOptions, milliseconds: number) => string
}

const BUDDHIST_ERA = 543

/** Those that the locale writes, those of its script, and the wide ones of East Asian keyboards. */
function digitSystemsOf(tag: string, written: string | undefined): string[][] {
  const script = ifSupported(() => new Intl.Locale(tag).maximize().script?.toLowerCase())
  const others = [written, script].flatMap((numberingSystem) => {
    const options = { numberingSystem, useGrouping: false }
    return ifSupported(() => new Intl.NumberFormat('en', options).format(9_876_543_210)) ?? []
  })
  const systems = new Set(['9876543210', ...others, '９８７６５４３２１０'])
  return [...systems].map((digits) => Array.from(digits).reverse())
}

export function learn(asked: string): Lexicon {
  // For ISO 8601's calendar Intl writes no names of months. It is the Gregorian one, with weeks from Monday.
  const tag = asked.replace('-ca-iso8601', '-ca-gregory')
  const formats = new Map<string, Intl.DateTimeFormat>()
  function formatOf(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat | undefined {
    const key = JSON.stringify(options)
    const format =
      formats.get(key) ?? ifSupported(() => dateFormat(tag, { ...options, numberingSystem: undefined }))
    if (format) formats.set(key, format)
    return format
  }
  const resolved = formatOf({ hour: 'numeric' })?.resolvedOptions()
  const samples = samplesOf(tag)
  const write: Lexicon['write'] = (options, milliseconds) => formatOf(options)?.format(milliseconds) ?? ''
  const exampleIn = (dateStyle: 'short' | 'medium'): (() => string) =>
    once(() => write({ dateStyle }, EXAMPLE).replace(/[\u061c\u200e\u200f]/g, '') || '2024-12-31')
  const examples = { short: exampleIn('short'), medium: exampleIn('medium') }
  return {
    ...learnLayouts(samples),
    ...learnNames(tag, samples),
    ...learnRelative(tag, tag === asked ? weekStartOf(tag) : 1),
    digitSystems: digitSystemsOf(tag, resolved?.numberingSystem),
    yearOffset: resolved?.calendar === 'buddhist' ? BUDDHIST_ERA : 0,
    hasTwelveHours: resolved?.hour12 === true,
    unitWords: (unit) => unitWords(tag, unit),
    example: (dateStyle) => examples[dateStyle](),
    write,
  }
}
