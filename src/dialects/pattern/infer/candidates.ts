/** The patterns that some rows' own shapes suggest. */
import { quoted } from '../letters.js'
import type { Names } from '../names.js'
import { shaper, type Atom, type Shape } from './atoms.js'
import { isConventional } from './conventions.js'
import { placingsOf, type Placed } from './layouts.js'

/** A piece of a pattern: as the rows at hand have it, and in the form that reads the most others. */
export interface Piece {
  readonly usual: string
  readonly widest: string
}

export interface Candidate {
  readonly pieces: readonly Piece[]
  /** One of a higher rank is tried only if none of a lower rank fits. */
  readonly rank: number
  /** Nothing but its size shows that its year is one. */
  readonly isBare: boolean
}

const fixed = (text: string): Piece => ({ usual: text, widest: text })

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

function numberPiece(
  { role, atom, isPacked, digits }: Placed,
  fields: readonly Placed[],
  isTwelveHour: boolean,
): Piece {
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
function wordPiece({ kind, form }: Atom, { atoms }: Shape): Piece {
  if (kind === 'month' || kind === 'weekday') return { usual: form, widest: form.charAt(0).repeat(4) }
  const hasBoth = ['offset', 'zone'].every((each) => atoms.some((atom) => atom.kind === each))
  return { usual: form, widest: (kind === 'offset' || kind === 'zone') && !hasBoth ? 'z' : form }
}

/** Many programs cut a fraction's zeros, or leave it out when it is nothing. So the seconds' last piece may be empty. */
function piecesOf(shape: Shape, fields: readonly Placed[]): Piece[] {
  const isTwelveHour = shape.atoms.some(({ kind }) => kind === 'half')
  const fraction = fields.find(({ role }) => role === 'S')
  // In "10:20:30,25/06/2024" the comma is no decimal mark.
  const afterSeconds = fields[fields.findIndex(({ role }) => 'st'.includes(role)) + 1]
  const isDecimal = /^[.,]$/.test(afterSeconds?.gap ?? '') === (fraction !== undefined)
  const decimals = { usual: fraction ? fraction.gap + 'S'.repeat(fraction.digits) : '', widest: '.F' }
  const piecesOfField = (field: Placed): Piece[] =>
    isDecimal && 'st'.includes(field.role)
      ? [numberPiece(field, fields, isTwelveHour), decimals]
      : [numberPiece(field, fields, isTwelveHour)]
  const pieces = shape.atoms.flatMap((atom) => {
    if (isDecimal && atom === fraction?.atom) return []
    const own = fields.filter((field) => field.atom === atom)
    return [
      fixed(quoted(atom.gap)),
      ...(atom.kind === 'number' ? own.flatMap(piecesOfField) : [wordPiece(atom, shape)]),
    ]
  })
  return [...pieces, fixed(quoted(shape.tail))]
}

/** Any number can be epoch time, and most of six digits a date. A year of two digits seldom comes first. */
function rankOf(fields: readonly Placed[]): number {
  const layout = fields.map(({ role }) => role).join('')
  if (/yM|Yd/.test(layout)) return 2
  return /t/i.test(layout) || fields.some(({ role, isPacked }) => role === 'y' && isPacked) ? 1 : 0
}

const candidateOf = (shape: Shape, fields: readonly Placed[]): Candidate => ({
  pieces: piecesOf(shape, fields),
  rank: rankOf(fields),
  isBare: fields.some(
    ({ role, isPacked }) => /t/i.test(role) || (role === 'Y' && (isPacked || fields.length === 1)),
  ),
})

export const spelled = (pieces: readonly Piece[], form: keyof Piece): string =>
  pieces.map((piece) => piece[form]).join('')

/** Where two rows differ in a piece, only its widest form reads both. */
const merged = (one: Candidate, other: Candidate): Candidate => ({
  ...one,
  pieces: one.pieces.map((piece, place) =>
    piece.usual === other.pieces[place]?.usual ? piece : fixed(piece.widest),
  ),
})

/** No date is longer, and a row takes more than linear time to cut. */
const MAX_ROW_LENGTH = 150

export function candidatesFor(rows: readonly string[], names: Names): Candidate[] {
  const shapesOf = shaper(names)
  const shapes = rows.filter(({ length }) => length <= MAX_ROW_LENGTH).flatMap(shapesOf)
  const byWidest = new Map<string, Candidate>()
  for (const shape of new Map(shapes.map((each) => [JSON.stringify(each), each])).values()) {
    for (const fields of placingsOf(shape).filter((each) => isConventional(shape, each))) {
      const candidate = candidateOf(shape, fields)
      const key = spelled(candidate.pieces, 'widest')
      byWidest.set(key, merged(byWidest.get(key) ?? candidate, candidate))
    }
  }
  return [...byWidest.values()]
}
