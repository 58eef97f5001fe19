/** A locale's phrases for a time from now. */
import type { LocalizedPeriod, LocalizedShift, LocalizedUnit } from '../expression.js'
import type { Entry } from './names.js'
import { trimmed, unicode } from './samples.js'

export type Phrase = Omit<LocalizedShift, 'span'> | Omit<LocalizedPeriod, 'span'>

/** A phrase around a number, such as "vor 3 Tagen". */
export interface Counted {
  readonly before: string
  readonly after: string
  readonly sign: number
  readonly unit: LocalizedUnit
}

export interface Relative {
  /** Those with no number to read: "übermorgen", and Arabic's dual. */
  readonly phrases: readonly Entry<Phrase>[]
  readonly counted: readonly Counted[]
  /** What parts the thousands of a count. */
  readonly groupMark: string
  /** The ways to write an amount, from the longest style. */
  readonly writeRelative: (amount: number, unit: LocalizedUnit) => string[]
}

const NUMBERS = /* @__PURE__ */ unicode('\\p{Nd}+', 'gu')

const UNITS = ['day', 'week', 'month', 'year', 'hour', 'minute', 'second', 'quarter'] as const

/** Enough to meet every plural category of every language. */
const COUNTS = [1, 2, 3, 5, 6, 10, 11, 20, 100, 1_000_000, 0]

/** The offsets that Intl may have a name for. */
const NAMED = [0, 1, -1, 2, -2]

interface WeekInfo {
  readonly firstDay: number
}

/** Monday, on a platform that does not say. */
function weekStartOf(tag: string): number {
  const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?: () => WeekInfo } = new Intl.Locale(tag)
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1
}

export function learnRelative(tag: string): Relative {
  const styles = (['long', 'short', 'narrow'] as const).map((style) => {
    // With a second locale to fall back on, Intl never turns to the host's.
    const formatOf = (numeric: 'always' | 'auto') =>
      new Intl.RelativeTimeFormat([tag, 'en'], { style, numeric })
    return { always: formatOf('always'), auto: formatOf('auto') }
  })
  const weekStart = weekStartOf(tag)
  const phrases: Entry<Phrase>[] = []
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
      for (const amount of NAMED) {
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
    writeRelative: (amount, unit) =>
      styles.flatMap(({ auto, always }) => [auto.format(amount, unit), always.format(amount, unit)]),
  }
}
