/** The patterns that some rows' own shapes suggest. */
import { quoted } from '../letters.js'
import type { LocaleNames } from '../names.js'
import { shaper, type Atom, type RowShape } from './atoms.js'
import { hasWords, isConventional } from './conventions.js'
import { placingsOf, type Placed } from './layouts.js'

/** A part of a pattern in two forms: the one that the rows have, such as `MMM`, and the one that reads most, `MMMM`. */
export interface Segment {
  readonly usual: string
  readonly widest: string
}

export interface Candidate {
  readonly segments: readonly Segment[]
  /** The order of the date's fields, such as "DMY" or "MD". Empty for a time alone. */
  readonly order: string
  /** A candidate counts only if none of a lower tier fits. */
  readonly tier: number
  /** How much less usual it is than others of its tier, in the bits that `Spread` counts. */
  readonly rarity: number
  /** Only the size of its number shows that it is a date, as with "20240605". */
  readonly isBare: boolean
  /**
   * Its literal words and unusual signs, and "H" for an hour alone. A row that differs from the column in these is not
   * read.
   */
  readonly oddities: string
}

const fixed = (text: string): Segment => ({ usual: text, widest: text })

/** The letters of the roles that are written in one way only. */
const LETTERS: Readonly<Record<string, string>> = {
  Y: 'yyyy',
  y: 'yy',
  R: 'RRRR',
  I: 'II',
  D: 'DDD',
  m: 'mm',
  s: 'ss',
}

function numberSegment(
  { role, atom, isPacked, digits }: Placed,
  fields: readonly Placed[],
  isTwelveHour: boolean,
): Segment {
  if (role === 'S') return fixed('S'.repeat(digits))
  if (!'MdH'.includes(role)) return fixed(LETTERS[role] ?? role)
  if (atom.form.endsWith('o')) return fixed('do')
  const letter = role === 'H' && isTwelveHour ? 'h' : role
  // The 25 of "6/25" has two digits, but the 6 shows that this writer does not pad.
  const isUnpadded =
    role === 'H' ? digits === 1 : fields.some((each) => 'Md'.includes(each.role) && each.digits === 1)
  return { usual: isUnpadded ? letter : letter + letter, widest: isPacked ? letter + letter : letter }
}

/** `z` reads any offset too, unless a zone of its own follows. */
function wordSegment({ kind, form, gap }: Atom, { atoms }: RowShape): Segment {
  if (kind === 'month' || kind === 'weekday') return { usual: form, widest: form.charAt(0).repeat(4) }
  const hasBoth = ['offset', 'zone'].every((each) => atoms.some((atom) => atom.kind === each))
  return {
    usual: form,
    widest: (kind === 'offset' || kind === 'zone') && !hasBoth && !gap.endsWith('[') ? 'z' : form,
  }
}

/** Many programs cut a fraction's zeros, or leave it out when it is nothing. So the seconds' last segment may be empty. */
function segmentsOf(shape: RowShape, fields: readonly Placed[]): Segment[] {
  const isTwelveHour = shape.atoms.some(({ kind }) => kind === 'half')
  const fraction = fields.find(({ role }) => role === 'S')
  // In "10:20:30,25/06/2024" the comma is no decimal mark.
  const afterSeconds = fields[fields.findIndex(({ role }) => 'st'.includes(role)) + 1]
  const isDecimal = /^[.,]$/.test(afterSeconds?.gap ?? '') === (fraction !== undefined)
  const decimals = { usual: fraction ? fraction.gap + 'S'.repeat(fraction.digits) : '', widest: '.F' }
  const segmentsOfField = (field: Placed): Segment[] =>
    isDecimal && 'st'.includes(field.role)
      ? [numberSegment(field, fields, isTwelveHour), decimals]
      : [numberSegment(field, fields, isTwelveHour)]
  const segments = shape.atoms.flatMap((atom) => {
    if (isDecimal && atom === fraction?.atom) return []
    const own = fields.filter((field) => field.atom === atom)
    return [
      fixed(quoted(atom.gap)),
      ...(atom.kind === 'number' ? own.flatMap(segmentsOfField) : [wordSegment(atom, shape)]),
    ]
  })
  return [...segments, fixed(quoted(shape.tail))]
}

/**
 * Tier 1 holds readings that fit too easily, such as any number as epoch time or "10.11.12" as a time. Tier 2 has the
 * day right after the year.
 */
function tierOf(layout: string, fields: readonly Placed[]): number {
  if (layout.includes('Yd')) return 2
  const isLongRun = layout.includes('y') && fields.some(({ role, gap }) => role === 'H' && gap === '')
  return /t/i.test(layout) ||
    isLongRun ||
    (layout.startsWith('Hms') && fields[1]?.gap === '.' && !layout.includes('d'))
    ? 1
    : 0
}

/** The rarity of a year of two digits that comes first, and of one that touches the other fields. */
const RARE = 4

/** Hardly anyone writes "24-Jun-05" for 5 June 2024. */
const VERY_RARE = 12

function rarityOf(layout: string, fields: readonly Placed[]): number {
  if (layout.includes('yMd') && fields.some(({ atom }) => atom.kind === 'month')) return VERY_RARE
  const isPacked = fields.some((field) => field.role === 'y' && field.isPacked)
  return (layout.includes('yM') ? RARE : 0) + (isPacked || /t/i.test(layout) ? RARE : 0)
}

function odditiesOf({ atoms, tail }: RowShape, layout: string): string {
  const outer = [atoms[0]?.gap ?? '', tail].filter((text) => hasWords(text) || /[?~<>*]|^-/.test(text))
  const isHourAlone = /H(?!m)/.test(layout) && !atoms.some(({ kind }) => kind === 'half')
  return outer.join('') + (isHourAlone ? 'H' : '')
}

function candidateOf(shape: RowShape, fields: readonly Placed[]): Candidate {
  const layout = fields.map(({ role }) => role).join('')
  return {
    segments: segmentsOf(shape, fields),
    order: layout
      .replace(/[HmsS]/g, '')
      .replace('D', 'J')
      .toUpperCase(),
    tier: tierOf(layout, fields),
    rarity: rarityOf(layout, fields),
    isBare: fields.some(
      ({ role, isPacked }) => /t/i.test(role) || (role === 'Y' && (isPacked || fields.length === 1)),
    ),
    oddities: odditiesOf(shape, layout),
  }
}

export const spelled = (segments: readonly Segment[], form: keyof Segment): string =>
  segments.map((segment) => segment[form]).join('')

/** Where two rows differ in a segment, only its widest form reads both. */
const merged = (one: Candidate, other: Candidate): Candidate => ({
  ...one,
  segments: one.segments.map((segment, place) =>
    segment.usual === other.segments[place]?.usual ? segment : fixed(segment.widest),
  ),
})

/** No date is longer, and a row takes more than linear time to cut. */
const MAX_ROW_LENGTH = 150

/** Gives the candidates that some rows suggest. */
export type Suggester = (rows: readonly string[]) => Candidate[]

/** Building a locale's parsers of names takes longer than inferring a short column. */
const shapers = /* @__PURE__ */ new WeakMap<LocaleNames, (row: string) => RowShape[]>()

export function suggesterOf(names: LocaleNames): Suggester {
  const shapesOf = shapers.get(names) ?? shaper(names)
  shapers.set(names, shapesOf)
  return (rows) => {
    const shapes = rows.filter(({ length }) => length <= MAX_ROW_LENGTH).flatMap(shapesOf)
    const byWidest = new Map<string, Candidate>()
    for (const shape of new Map(shapes.map((each) => [JSON.stringify(each), each])).values()) {
      for (const fields of placingsOf(shape).filter((each) => isConventional(shape, each))) {
        const candidate = candidateOf(shape, fields)
        const key = spelled(candidate.segments, 'widest')
        byWidest.set(key, merged(byWidest.get(key) ?? candidate, candidate))
      }
    }
    return [...byWidest.values()]
  }
}
