/**
 * The orders in which a row's numbers and its month can be fields. A role is one letter: Y and y are a year of four
 * digits and of two, and the others are as in a pattern.
 */
import { once } from '../../../combinators/engine/once.js'
import type { Atom, RowShape } from './atoms.js'

/** A field, and the atom that holds it. Several share an atom where they are packed, as in "20240605". */
export interface Placed {
  readonly role: string
  readonly atom: Atom
  readonly isPacked: boolean
  /** The text before it. */
  readonly gap: string
  readonly digits: number
}

const DAYS = ['YMd', 'dMY', 'MdY', 'dMy', 'Mdy', 'yMd', 'YdM', 'YD', 'RIi', 'Md', 'dM']
const PERIODS = ['YM', 'MY', 'My', 'yM', 'YQ', 'QY', 'Qy', 'RI', 'Y']
const CLOCKS = ['H', 'Hm', 'Hms', 'HmsS']

const layouts = /* @__PURE__ */ once(() => [
  ...DAYS,
  ...PERIODS,
  ...CLOCKS,
  ...CLOCKS.flatMap((clock) => DAYS.flatMap((day) => [day + clock, clock + day])),
  // As C's `ctime` writes it.
  ...CLOCKS.flatMap((clock) => [`Md${clock}Y`, `dM${clock}Y`]),
  't',
  'tS',
  'T',
])

/** The fewest and the most digits of each role. Epoch time has those of the years 1973 to 2286. */
const DIGITS: Readonly<Record<string, readonly [number, number]>> = {
  Y: [4, 4],
  R: [4, 4],
  y: [2, 2],
  D: [3, 3],
  Q: [1, 1],
  i: [1, 1],
  S: [1, 9],
  t: [9, 10],
  T: [12, 13],
}

const digitsOf = (role: string): readonly [number, number] => DIGITS[role] ?? [1, 2]

/** What may share a run of digits: a whole date, a clock, both, or epoch time in a unit finer than milliseconds. */
const PACKED = /^(?:(?:YMd|dMY|MdY|dMy|Mdy|yMd)(?:H|Hms?|HmsS)?|YM|YD|Ii|Hms?|HmsS|tS)$/

function packings(atom: Atom, roles: string): Placed[] | undefined {
  const isOrdinal = atom.form.endsWith('o')
  const digits = atom.form.length - Number(isOrdinal)
  const placed = (role: string, place: number, width: number) =>
    ({ role, atom, isPacked: roles.length > 1, gap: place === 0 ? atom.gap : '', digits: width }) as const
  if (atom.kind === 'month') return roles === 'M' ? [placed(roles, 0, 0)] : undefined
  if (roles.length === 1) {
    const [min, max] = digitsOf(roles)
    return digits >= min && digits <= max && (!isOrdinal || roles === 'd')
      ? [placed(roles, 0, digits)]
      : undefined
  }
  if (isOrdinal || !PACKED.test(roles)) return undefined
  const widths = Array.from(roles.replace('S', ''), (role) => digitsOf(role)[1])
  const rest = widths.reduce((left, width) => left - width, digits)
  const fractions = roles === 'tS' ? [6, 9] : roles.endsWith('S') ? [2, 3, 6, 9] : [0]
  return fractions.includes(rest)
    ? Array.from(roles, (role, at) => placed(role, at, widths[at] ?? rest))
    : undefined
}

/** A spreadsheet writes January 2003 as "3-Jan", so a year before a month's name may have one digit. */
function yearBeforeName([year, month, other]: readonly Atom[]): Placed[][] {
  if (year?.form !== '0' || month?.kind !== 'month' || other) return []
  const first = { role: 'y', atom: year, isPacked: false, gap: year.gap, digits: 1 }
  return placings([month], 'M').map((rest) => [first, ...rest])
}

function placings([atom, ...later]: readonly Atom[], roles: string): Placed[][] {
  if (!atom || later.length >= roles.length) return atom || roles ? [] : [[]]
  const found: Placed[][] = []
  // Fields that share a run of digits take at least one digit each.
  for (let count = 1; count <= Math.min(roles.length - later.length, atom.form.length); count++) {
    const own = packings(atom, roles.slice(0, count))
    if (own) found.push(...placings(later, roles.slice(count)).map((rest) => [...own, ...rest]))
  }
  return found
}

/** Each way to make fields of a shape's numbers and month. Only their widths count here. */
export function placingsOf({ atoms }: RowShape): Placed[][] {
  const values = atoms.filter(({ kind }) => kind === 'number' || kind === 'month')
  return [...layouts().flatMap((layout) => placings(values, layout)), ...yearBeforeName(values)]
}
