/** How dates are written, as far as the text between the fields shows it. This rules out the readings that nobody means. */
import { unicodePattern } from '../../../combinators/engine/once.js'
import type { Shape } from './atoms.js'
import type { Placed } from './layouts.js'

interface Reading extends Shape {
  readonly fields: readonly Placed[]
  /** The roles of `fields`, in order. */
  readonly layout: string
  readonly date: readonly Placed[]
  readonly clock: readonly Placed[]
}

const LETTER = /* @__PURE__ */ unicodePattern('\\p{L}')

/** Signs that say which field the number before them is. */
const UNITS: Readonly<Record<string, string>> = { 年: 'Yy', 년: 'Yy', 月: 'M', 월: 'M', 日: 'd', 일: 'd' }

const hasKind = ({ atoms }: Shape, kind: string): boolean => atoms.some((atom) => atom.kind === kind)

function unitsAgree({ fields, atoms, tail }: Reading): boolean {
  return fields.every(({ role, atom, gap }) => {
    const unit = UNITS[(atoms[atoms.indexOf(atom) + 1]?.gap ?? tail).charAt(0)]
    const isMarked = (mark: RegExp, its: string) => mark.test(gap) === (role === its)
    return (unit?.includes(role) ?? true) && isMarked(/(?<![a-z])Q$/i, 'Q') && isMarked(/(?<![a-z])W$/i, 'I')
  })
}

/** A sign after a space belongs to an offset, and an apostrophe stands for a century. */
const signsAgree = ({ fields }: Reading): boolean =>
  fields.every(
    ({ role, gap }) =>
      !/(?:\+|(?:^| )-)$/.test(gap.replace(/^-$/, '')) && (role === 'y' || !gap.endsWith(" '")),
  )

/** Only EXIF's "2024:06:05" has colons. */
const dateHasNoColon = ({ date, layout }: Reading): boolean =>
  layout.startsWith('YMd') || date.slice(1).every(({ gap }) => !gap.includes(':'))

/** Without colons, only a whole date before it, an "h" or AM or PM shows that numbers are a clock. */
function clockIsShown(reading: Reading): boolean {
  const [hour, minute, second] = reading.clock
  if (!hour) return !hasKind(reading, 'half')
  if (minute && second && minute.gap !== second.gap && !LETTER().test(minute.gap)) return false
  if (minute && (minute.gap === ':' || LETTER().test(minute.gap))) return true
  if (hasKind(reading, 'half') && !hour.isPacked && minute?.gap !== ' ') return true
  const date = reading.layout.slice(0, reading.layout.indexOf('H'))
  return minute ? /[YyR]/.test(date) : /[YR]/.test(date)
}

/** In "Jun 5 10:20:30" the 10 is no year, since the mark after it is the clock's own. */
function clockStandsApart({ fields, clock, layout }: Reading): boolean {
  const [hour, minute, second] = clock
  if (!hour || !minute || hour.isPacked) return true
  const after = fields[fields.indexOf(hour) + clock.length]
  // SAS writes "05JUN24:10:20:30", which has a number too many for a clock alone.
  const isLedIn = fields[0] === hour || hour.gap !== minute.gap || /Y.*H/.test(layout) || second?.gap === ':'
  return isLedIn && after?.gap !== minute.gap
}

const fractionIsMarked = ({ fields }: Reading): boolean =>
  fields.every(
    ({ role, gap, isPacked, digits }) =>
      role !== 'S' || isPacked || /^[.,]$/.test(gap) || (gap === ':' && digits > 2),
  )

/** Taking "下午" or the "p" of "3:20p" for mere text would put the afternoon in the night. */
function noHalfIsUnread({ clock, atoms, tail }: Reading): boolean {
  const last = clock.at(-1)
  if (!last) return true
  const after = atoms[atoms.indexOf(last.atom) + 1]?.gap ?? tail
  return !/^ ?(?:[ap]\b|vorm|nachm)/i.test(after) && !/[午오]/.test(String(clock[0]?.gap) + after)
}

/** A piece of a date is easily something else: a price, a score, or a day and a month in an unknown language. */
function pieceIsPlain(reading: Reading): boolean {
  const { layout, date, clock, atoms, tail } = reading
  if (date.length > 2 || date.length === 0 || hasKind(reading, 'month') || /[QI]/.test(layout)) return true
  const between = date[1]?.gap ?? ''
  if (between.charAt(0) in UNITS || (layout === 'YM' && between === 'M')) return true
  if (atoms.some(({ gap }) => LETTER().test(gap.replace(/^T$/, ''))) || LETTER().test(tail)) return false
  if (date.length === 1) return tail === '' && atoms[0]?.gap === ''
  const isDecimal = between === '.' && tail === '' && clock.length === 0 && !layout.includes('Y')
  return /^(?:[-/.]|\. )?$/.test(between) && !isDecimal && layout !== 'yM'
}

/** An offset follows a clock, or a year that follows one. A date alone may have one, but "-05" is then its day. */
function offsetFollowsClock({ atoms, fields, clock, date }: Reading): boolean {
  const place = atoms.findIndex(({ kind }) => kind === 'offset')
  const offset = atoms[place]
  if (!offset) return true
  const [hour, minute] = clock
  if (!hour) return offset.gap !== '' || (date.length === 3 && offset.form === 'XXX')
  if (atoms.indexOf(hour.atom) > place) return false
  const previous = fields.findLast(({ atom }) => atoms.indexOf(atom) < place)
  return (
    offset.gap !== '' || (previous === clock.at(-1) && minute?.gap !== '-' && (!!minute || hour.gap === 'T'))
  )
}

const CONVENTIONS = [
  unitsAgree,
  signsAgree,
  dateHasNoColon,
  clockIsShown,
  clockStandsApart,
  fractionIsMarked,
  noHalfIsUnread,
  pieceIsPlain,
  offsetFollowsClock,
]

export function isConventional(shape: Shape, fields: readonly Placed[]): boolean {
  const layout = fields.map(({ role }) => role).join('')
  const clock = layout.includes('H') ? fields.filter(({ role }) => 'HmsS'.includes(role)) : []
  const date = fields.filter(({ role }) => !'HmsS'.includes(role))
  const reading = { ...shape, fields, layout, clock, date }
  return CONVENTIONS.every((holds) => holds(reading))
}
