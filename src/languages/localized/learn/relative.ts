/** A locale's phrases for a time from now. */
import { once } from '../../../combinators/index.js'
import type { LocalizedPeriod, LocalizedShift, LocalizedUnit } from '../expression.js'
import type { Entry } from './names.js'
import { ifSupported, trimmed, unicode } from './samples.js'

export type RelativePhrase = Omit<LocalizedShift, 'span'> | Omit<LocalizedPeriod, 'span'>

/** A phrase around a number, such as "vor 3 Tagen". */
export interface Counted {
  readonly before: string
  readonly after: string
  readonly sign: number
  readonly unit: LocalizedUnit
}

export interface Relative {
  /** Those with no number to read: "übermorgen", and Arabic's dual. */
  readonly phrases: readonly Entry<RelativePhrase>[]
  readonly counted: readonly Counted[]
  /** The thousands separator. */
  readonly groupMark: string
  /** The ways to write an amount, from the longest style. */
  readonly writeRelative: (amount: number, unit: LocalizedUnit) => string[]
  /** From a bare length such as "3 Tage", the phrases for so long ahead and ago. None for other text. */
  readonly directLength: (text: string) => string[]
}

const NUMBERS = /* @__PURE__ */ unicode('\\p{Nd}+', 'gu')

const UNITS = ['day', 'week', 'month', 'year', 'hour', 'minute', 'second', 'quarter'] as const

/** Enough to meet every plural category of every language. */
const COUNTS = [1, 2, 3, 5, 6, 10, 11, 20, 100, 1_000_000, 0]

/** The offsets that Intl may have a name for. */
const NAMED_AMOUNTS = [0, 1, -1, 2, -2]

interface WeekInfo {
  readonly firstDay: number
}

/** Monday, on a platform that does not say. */
export function weekStartOf(tag: string): number {
  const info = ifSupported(() => {
    const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?: () => WeekInfo } = new Intl.Locale(tag)
    return locale.getWeekInfo?.() ?? locale.weekInfo
  })
  return info?.firstDay ?? 1
}

/** The words for a unit after a number: "Tag", "Tage". */
export function unitWords(tag: string, unit: LocalizedUnit): string[] {
  const format = ifSupported(() => new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay: 'long' }))
  return format ? COUNTS.map((count) => trimmed(format.format(count).replace(NUMBERS(), ''))) : []
}

/** None on a platform with no `Intl.RelativeTimeFormat`. */
const stylesOf = (tag: string): Record<'always' | 'auto', Intl.RelativeTimeFormat>[] =>
  ifSupported(() =>
    (['long', 'short', 'narrow'] as const).map((style) => {
      // With a second locale to fall back on, Intl never turns to the host's.
      const formatOf = (numeric: 'always' | 'auto') =>
        new Intl.RelativeTimeFormat([tag, 'en'], { style, numeric })
      return { always: formatOf('always'), auto: formatOf('auto') }
    }),
  ) ?? []

export function learnRelative(tag: string, weekStart: number): Relative {
  const styles = stylesOf(tag)
  const units = once(
    () => new Map(UNITS.flatMap((unit) => unitWords(tag, unit).map((word) => [word.toLowerCase(), unit]))),
  )
  const phrases: Entry<RelativePhrase>[] = []
  const counted: Counted[] = []
  const shapes = new Set<string>()
  let groupMark = ''

  function learnCounted(
    format: Intl.RelativeTimeFormat,
    count: number,
    sign: number,
    unit: LocalizedUnit,
  ): void {
    // Most counts are written alike, and asking for the parts costs several times as much.
    const shape = unit + String(sign) + format.format(sign * count, unit).replace(NUMBERS(), '0')
    if (shapes.has(shape)) return
    shapes.add(shape)
    const around = ['', '']
    let side = 0
    for (const { type, value } of format.formatToParts(sign * count, unit)) {
      if (type === 'group') groupMark = value
      if (type === 'literal') around[side] = value
      else side = 1
    }
    const [before = '', after = ''] = around.map(trimmed)
    if (side === 1) counted.push({ before, after, sign, unit })
    // A count in brackets only repeats what the word says, and people leave it out.
    const isSpelled = side === 0 || (before.endsWith('(') && after === ')')
    if (isSpelled && (count === 1 || count === 2)) {
      phrases.push([before.replace(/\($/, ''), { _tag: 'Shift', amount: sign * count, unit }])
    }
  }

  for (const { always, auto } of styles) {
    for (const unit of UNITS) {
      for (const amount of NAMED_AMOUNTS) {
        const name = auto.format(amount, unit)
        const isAlwaysNamed = unit === 'day' && Math.abs(amount) < 2
        if (!isAlwaysNamed && name === always.format(amount, unit)) continue
        const period = {
          _tag: 'Period',
          amount,
          unit,
          weekStart: unit === 'week' ? weekStart : null,
        } as const
        phrases.push([name, unit === 'second' ? { _tag: 'Shift', amount, unit } : period])
      }
      for (const sign of [1, -1]) for (const count of COUNTS) learnCounted(always, count, sign, unit)
    }
  }
  return {
    phrases,
    counted,
    groupMark,
    directLength(text) {
      const [, count, word = ''] = /^(\d+)(\D+)$/.exec(text.trim()) ?? []
      const unit = Number.isSafeInteger(Number(count)) && units().get(word.trim().toLowerCase())
      const format = styles[0]?.always
      return unit && format ? [1, -1].map((sign) => format.format(sign * Number(count), unit)) : []
    },
    writeRelative: (amount, unit) =>
      styles.flatMap(({ auto, always }) => [auto.format(amount, unit), always.format(amount, unit)]),
  }
}
