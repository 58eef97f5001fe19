/** Rules about the text between a date's fields. They rule out readings that nobody means, such as a price as a time. */
import { unicodePattern } from '../../../combinators/engine/once.js'
import type { RowShape } from './atoms.js'
import type { Placed } from './layouts.js'

interface Arrangement extends RowShape {
  readonly fields: readonly Placed[]
  /** The roles of `fields`, in order. */
  readonly layout: string
  readonly date: readonly Placed[]
  readonly clock: readonly Placed[]
}

const LETTER = /* @__PURE__ */ unicodePattern('\\p{L}')

/** Signs that say which field the number before them is. */
const UNITS: Readonly<Record<string, string>> = { 年: 'Yy', 년: 'Yy', 月: 'M', 월: 'M', 日: 'd', 일: 'd' }

const hasKind = ({ atoms }: RowShape, kind: string): boolean => atoms.some((atom) => atom.kind === kind)

function unitsAgree({ fields, atoms, tail }: Arrangement): boolean {
  return fields.every(({ role, atom, gap }) => {
    const unit = UNITS[(atoms[atoms.indexOf(atom) + 1]?.gap ?? tail).charAt(0)]
    const isMarked = (mark: RegExp, its: string) => mark.test(gap) === (role === its)
    return (unit?.includes(role) ?? true) && isMarked(/(?<![a-z])Q$/i, 'Q') && isMarked(/(?<![a-z])W$/i, 'I')
  })
}

/** A sign after a space belongs to an offset, and an apostrophe stands for a century. */
const signsAgree = ({ fields }: Arrangement): boolean =>
  fields.every(
    ({ role, gap }) =>
      !/(?:\+|(?:^| )-)$/.test(gap.replace(/^-$/, '')) && (role === 'y' || !gap.endsWith(" '")),
  )

/** Only EXIF's "2024:06:05" has colons. */
const dateHasNoColon = ({ date, layout }: Arrangement): boolean =>
  layout.startsWith('YMd') || date.slice(1).every(({ gap }) => !gap.includes(':'))

/** Numbers with no colon are a time only with an "h", with AM or PM, after a date, or in the form "18.00.00". */
function clockIsShown(arrangement: Arrangement): boolean {
  const [hour, minute, second] = arrangement.clock
  if (!hour) return !hasKind(arrangement, 'half')
  if (minute && second && minute.gap !== second.gap && !LETTER().test(minute.gap)) return false
  if (minute && (minute.gap === ':' || LETTER().test(minute.gap))) return true
  if (hasKind(arrangement, 'half') && !hour.isPacked && minute?.gap !== ' ') return true
  if (arrangement.date.length === 0) return minute?.gap === '.' && minute.digits === 2 && second?.digits === 2
  // In "2024-06-25,8" the 8 is the next cell of a table.
  if (/^[,;|]/.test(hour.gap) && !(minute && hour.gap.endsWith(' '))) return false
  const date = arrangement.layout.slice(0, arrangement.layout.indexOf('H'))
  return minute ? /[YyR]/.test(date) : /[YR]/.test(date)
}

/** In "Jun 5 10:20:30" the 10 is no year, since the mark after it is the clock's own. */
function clockStandsApart({ fields, clock, layout }: Arrangement): boolean {
  const [hour, minute, second] = clock
  if (!hour || !minute || hour.isPacked) return true
  const after = fields[fields.indexOf(hour) + clock.length]
  // SAS writes "05JUN24:10:20:30", which has a number too many for a clock alone.
  const isLedIn = fields[0] === hour || hour.gap !== minute.gap || /Y.*H/.test(layout) || second?.gap === ':'
  return isLedIn && after?.gap !== minute.gap
}

const fractionIsMarked = ({ fields }: Arrangement): boolean =>
  fields.every(
    ({ role, gap, isPacked, digits }) =>
      role !== 'S' || isPacked || /^[.,]$/.test(gap) || (gap === ':' && digits > 2),
  )

/** Taking "下午" or the "p" of "3:20p" for mere text would put the afternoon in the night. */
function noHalfIsUnread({ clock, atoms, tail }: Arrangement): boolean {
  const last = clock.at(-1)
  if (!last) return true
  const after = atoms[atoms.indexOf(last.atom) + 1]?.gap ?? tail
  return !/^ ?(?:[ap]\b|vorm|nachm)/i.test(after) && !/[午오]/.test(String(clock[0]?.gap) + after)
}

/** Part of a date, such as "12.50" or "Room 2001", is more often something else. It counts only in its plainest forms. */
function pieceIsPlain(arrangement: Arrangement): boolean {
  const { layout, date, clock, atoms, tail } = arrangement
  if (date.length > 2 || date.length === 0 || hasKind(arrangement, 'month') || /[QI]/.test(layout)) {
    return true
  }
  const between = date[1]?.gap ?? ''
  if (between.charAt(0) in UNITS || (layout === 'YM' && between === 'M')) return true
  if (atoms.some(({ gap }) => LETTER().test(gap.replace(/^T$/, ''))) || LETTER().test(tail)) return false
  if (date.length === 1) return tail === '' && atoms[0]?.gap === ''
  const isDecimal = between === '.' && tail === '' && clock.length === 0 && !layout.includes('Y')
  return /^(?:[-/.]|\. )?$/.test(between) && !isDecimal && layout !== 'yM'
}

/** An offset follows a clock, or a year that follows one. A date alone may have one, but "-05" is then its day. */
function offsetFollowsClock({ atoms, fields, clock, date }: Arrangement): boolean {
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

/** Letters that mark a field or join two, as in "2024-Q1", "10h30" and "6月5日". */
const MARKS = /(?<![a-z])(?:[TQWMhsu]|min|hrs?|Uhr|o'clock|at|kl)(?![a-z])|[年月日時时分秒点년월일시분초]/gi

/** Whether a text has letters other than those marks. */
export const hasWords = (text: string): boolean => LETTER().test(text.replace(MARKS, ''))

/**
 * "log-2024-06-05.txt" is a date with text around it. "INV-2024-001" and "cus_J7aaBbCc5dEeeF" are not, though their
 * numbers would fit a pattern. So words need a whole date, and may stand inside it only beside a month's name.
 */
function wordsSurroundWholeDate(arrangement: Arrangement): boolean {
  const { atoms, tail, date, clock } = arrangement
  const hasName = hasKind(arrangement, 'month')
  const inner = [...(hasName ? [] : date.slice(1)), ...clock.slice(1)]
  if (inner.some(({ gap }) => hasWords(gap) && !/^ .+ $/.test(gap))) return false
  const isWhole = date.length === 3 && !date.some(({ role, isPacked }) => role === 'y' && isPacked)
  // .NET writes milliseconds as "/Date(1717582800000)/".
  if (isWhole || arrangement.layout === 'T') return true
  const before = atoms[0]?.gap ?? ''
  return (
    !hasWords(tail) &&
    !LETTER().test(before.replace(/^(?:[QWT]|at|kl)\b/i, '')) &&
    (hasName || !inner.some(({ gap }) => hasWords(gap)))
  )
}

/** Eras that count years differently from ours. */
export const ERA =
  /明治|大正|昭和|平成|令和|民[国國]|紀元前|[㍻-㍾㋿]|พ\.ศ|هـ|\b(?:B\.? ?[CE]|BCE|A\.?H|v\. ?Chr|av\. J|a\. ?C)\b|^[MTSHR][. ]?\d\d?[./年-]\d/

/** "平成20年" is 2008 and "R02.02.29" is in 2020, so letters just before a year of two digits are not mere text. */
function noEraIsUnread({ atoms, tail, date }: Arrangement): boolean {
  if ([...atoms.map(({ gap }) => gap), tail].some((text) => ERA.test(text))) return false
  const before = date[0]?.gap ?? ''
  if (!date.some(({ role }) => role === 'y') || date.length < 3 || date[0]?.atom.kind === 'month') return true
  return !LETTER().test(before.slice(-1)) && !/^[MTSHR][. ]$/i.test(before)
}

const CONVENTIONS = [
  wordsSurroundWholeDate,
  noEraIsUnread,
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

export function isConventional(shape: RowShape, fields: readonly Placed[]): boolean {
  const layout = fields.map(({ role }) => role).join('')
  const clock = layout.includes('H') ? fields.filter(({ role }) => 'HmsS'.includes(role)) : []
  const date = fields.filter(({ role }) => !'HmsS'.includes(role))
  const arrangement = { ...shape, fields, layout, clock, date }
  return CONVENTIONS.every((holds) => holds(arrangement))
}
