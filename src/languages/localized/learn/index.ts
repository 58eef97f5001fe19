/** All that is known of a locale. Every word and order in it comes from what Intl writes. */
import { dateFormat, EXAMPLE, samplesOf } from './samples.js'
import { learnLayouts, type Layouts } from './layouts.js'
import { learnNames, type Names } from './names.js'
import { learnRelative, type Relative } from './relative.js'

export interface Lexicon extends Layouts, Names, Relative {
  /** The ten digits of each system that may be typed, from zero. */
  readonly digitSystems: readonly (readonly string[])[]
  /** What the locale's calendar adds to a Gregorian year. */
  readonly yearOffset: number
  readonly hasTwelveHours: boolean
  /** The last day of 2024, for a message. */
  readonly example: (dateStyle: 'short' | 'medium') => string
  /** Writes a moment in UTC. */
  readonly write: (options: Intl.DateTimeFormatOptions, milliseconds: number) => string
}

const BUDDHIST_ERA = 543

/** Those that the locale writes, those of its script, and the wide ones of East Asian keyboards. */
function digitSystemsOf(tag: string, written: string): string[][] {
  const script = new Intl.Locale(tag).maximize().script?.toLowerCase()
  const systems = ['latn', written, script, 'fullwide'].map((numberingSystem) =>
    new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(9_876_543_210),
  )
  return [...new Set(systems)].map((digits) => Array.from(digits).reverse())
}

export function learn(tag: string): Lexicon {
  const formats = new Map<string, Intl.DateTimeFormat>()
  function formatOf(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = JSON.stringify(options)
    const format = formats.get(key) ?? dateFormat(tag, { ...options, numberingSystem: undefined })
    formats.set(key, format)
    return format
  }
  const { calendar, numberingSystem, hour12 } = formatOf({ timeStyle: 'short' }).resolvedOptions()
  const samples = samplesOf(tag)
  return {
    ...learnLayouts(samples),
    ...learnNames(tag, samples),
    ...learnRelative(tag),
    digitSystems: digitSystemsOf(tag, numberingSystem),
    yearOffset: calendar === 'buddhist' ? BUDDHIST_ERA : 0,
    hasTwelveHours: hour12 === true,
    example: (dateStyle) =>
      formatOf({ dateStyle })
        .format(EXAMPLE)
        .replace(/[\u061c\u200e\u200f]/g, ''),
    write: (options, milliseconds) => formatOf(options).format(milliseconds),
  }
}
