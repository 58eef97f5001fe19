/** The directives of GNU date's +FORMAT, as it writes them in the C locale. */
import { DAY_NAMES, MONTH_NAMES } from '../../combinators/index.js'
import { dayOfWeek, wallTime, weekOfYear, type Instant, type PlainDateTime } from '../../core/index.js'
import { SECONDS_PER_DAY } from '../../time/wall.js'
import type { Modifiers } from './padding.js'
import { abbreviationAt } from './zone-names.js'

export type ValuePart = 'date' | 'time' | 'zone'

export type FormatFields = Omit<PlainDateTime, '_tag'> & Omit<Instant, '_tag'>

export type Directive = { readonly needs?: ValuePart } & (
  | NumberDirective
  | { readonly _tag: 'Text'; readonly of: (fields: FormatFields) => string }
  | { readonly _tag: 'Shorthand'; readonly expand: (modifiers: Modifiers) => string }
  | { readonly _tag: 'Fraction' | 'Offset' }
)

export interface NumberDirective {
  /** A year, or a part of one, can take a plus sign. */
  readonly _tag: 'Number' | 'Year'
  readonly of: (fields: FormatFields) => number
  readonly width: number
  readonly padding: '0' | '_'
}

const number = (
  needs: ValuePart,
  width: number,
  of: NumberDirective['of'],
  padding: NumberDirective['padding'] = '0',
): Directive => ({ _tag: 'Number', needs, of, width, padding })

const year = (width: number, of: NumberDirective['of']): Directive => ({
  _tag: 'Year',
  needs: 'date',
  of,
  width,
  padding: '0',
})

const text = (needs: ValuePart, of: (fields: FormatFields) => string): Directive => ({
  _tag: 'Text',
  needs,
  of,
})

const constant = (character: string): Directive => ({ _tag: 'Text', of: () => character })

const shorthand = (format: string): Directive => ({ _tag: 'Shorthand', expand: () => format })

/** The width of %F goes to its year. Left alone, it marks a year of five digits with a plus sign. */
function expandFullDate({ padding, width }: Modifiers): string {
  if (padding === undefined && width === undefined) return '%+Y-%m-%d'
  return `%${padding ?? ''}${Math.max(1, (width ?? 0) - '-01-01'.length)}Y-%m-%d`
}

const midnightIn = ({ year, month, day }: FormatFields): number => wallTime(year, month, day)

const weekdayIn = (fields: FormatFields): number => dayOfWeek(midnightIn(fields))

const isoWeekIn = (fields: FormatFields) => weekOfYear(midnightIn(fields))

const daysIntoYear = (fields: FormatFields): number =>
  (midnightIn(fields) - wallTime(fields.year, 1, 1)) / SECONDS_PER_DAY

/** Week 1 starts on the year's first `weekStart`, an ISO weekday. Days before it are in week 0. */
const weekFrom = (weekStart: number) => (fields: FormatFields) =>
  Math.floor((daysIntoYear(fields) + 7 - ((weekdayIn(fields) + 7 - weekStart) % 7)) / 7)

const dayNameOf = (fields: FormatFields): string => DAY_NAMES[weekdayIn(fields) - 1] ?? ''

const monthNameOf = ({ month }: FormatFields): string => MONTH_NAMES[month - 1] ?? ''

const hourOnDial = ({ hour }: FormatFields): number => hour % 12 || 12

const meridianOf = ({ hour }: FormatFields): string => (hour % 24 < 12 ? 'AM' : 'PM')

export const DIRECTIVES: Readonly<Record<string, Directive>> = {
  '%': constant('%'),
  n: constant('\n'),
  t: constant('\t'),

  Y: year(4, (fields) => fields.year),
  y: year(2, (fields) => Math.abs(fields.year) % 100),
  C: year(2, (fields) => Math.trunc(fields.year / 100)),
  G: year(4, (fields) => isoWeekIn(fields).weekYear),
  g: year(2, (fields) => Math.abs(isoWeekIn(fields).weekYear) % 100),
  q: number('date', 1, ({ month }) => Math.ceil(month / 3)),
  m: number('date', 2, ({ month }) => month),
  B: text('date', monthNameOf),
  b: text('date', (fields) => monthNameOf(fields).slice(0, 3)),
  h: text('date', (fields) => monthNameOf(fields).slice(0, 3)),
  V: number('date', 2, (fields) => isoWeekIn(fields).week),
  U: number('date', 2, weekFrom(7)),
  W: number('date', 2, weekFrom(1)),
  j: number('date', 3, (fields) => daysIntoYear(fields) + 1),
  d: number('date', 2, ({ day }) => day),
  e: number('date', 2, ({ day }) => day, '_'),
  A: text('date', dayNameOf),
  a: text('date', (fields) => dayNameOf(fields).slice(0, 3)),
  u: number('date', 1, weekdayIn),
  w: number('date', 1, (fields) => weekdayIn(fields) % 7),

  H: number('time', 2, ({ hour }) => hour),
  k: number('time', 2, ({ hour }) => hour, '_'),
  I: number('time', 2, hourOnDial),
  l: number('time', 2, hourOnDial, '_'),
  p: text('time', meridianOf),
  P: text('time', (fields) => meridianOf(fields).toLowerCase()),
  M: number('time', 2, ({ minute }) => minute),
  S: number('time', 2, ({ second }) => second),
  N: { _tag: 'Fraction', needs: 'time' },

  s: number('zone', 1, ({ epochSeconds }) => epochSeconds),
  z: { _tag: 'Offset', needs: 'zone' },
  Z: text('zone', abbreviationAt),

  F: { _tag: 'Shorthand', expand: expandFullDate },
  c: shorthand('%a %b %e %H:%M:%S %-Y'),
  D: { _tag: 'Shorthand', expand: ({ padding = '' }) => `%m/%d/%${padding}y` },
  x: shorthand('%m/%d/%y'),
  R: shorthand('%H:%M'),
  r: shorthand('%I:%M:%S %p'),
  T: shorthand('%H:%M:%S'),
  X: shorthand('%H:%M:%S'),
}
