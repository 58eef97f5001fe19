/**
 * format    = { directive | character }
 * directive = "%" { "-" | "_" | "0" | "+" | "^" | "#" } [ width ] [ "E" | "O" ] { ":" } letter
 *
 * The strftime packages on npm lack %N, the ISO weeks or the widths that date's users type.
 */
import { remember } from '../../combinators/engine/once.js'
import { wholeNumberText } from '../digits.js'
import { UsageError } from '../usage.js'
import { DIRECTIVES, type Directive, type FormatFields, type ValuePart } from './directives.js'
import { padFraction, padNumber, padOffset, padText, padYear, type Modifiers } from './padding.js'

export type Writer = (fields: FormatFields) => string

export interface Format {
  readonly write: Writer
  readonly needs: readonly ValuePart[]
}

const PIECE = /%(?<flags>[-_0+^#]*)(?<width>\d*)[EO]?(?<colons>:{1,3}(?=z))?(?<letter>.?)|[^%]+/gs

const MAX_WIDTH = 10_000

/** "^" asks for upper case, and "#" for the case that a name is not usually in. */
function inCase(write: Writer, flags: string, letter: string): Writer {
  const isSwapped = flags.includes('#')
  if (letter === 'P' || (isSwapped && 'pZ'.includes(letter))) return (fields) => write(fields).toLowerCase()
  const isUpper = flags.includes('^') || (isSwapped && 'aAbBh'.includes(letter))
  return isUpper ? (fields) => write(fields).toUpperCase() : write
}

/** Numbers below this are turned into text only once. Only epoch seconds and far-off years are larger. */
const NUMBERS_KEPT = 3000

function numberWriter(of: (fields: FormatFields) => number, write: (value: number) => string): Writer {
  const written = new Array<string | undefined>(NUMBERS_KEPT)
  return (fields) => {
    const value = of(fields)
    const isKept = value >= 0 && value < NUMBERS_KEPT && !Object.is(value, -0)
    return isKept ? (written[value] ??= write(value)) : write(value)
  }
}

/** A run writes in one zone, which has few offsets. */
function offsetWriter(colons: number, modifiers: Modifiers): Writer {
  const written = new Map<number, string>()
  return ({ offsetSeconds }) =>
    written.get(offsetSeconds) ??
    remember(written, offsetSeconds, padOffset(offsetSeconds, colons, modifiers))
}

function writerOf(directive: Directive, modifiers: Modifiers, colons: number): Writer {
  switch (directive._tag) {
    case 'Number': {
      const { width = directive.width, padding = directive.padding } = modifiers
      return numberWriter(directive.of, (value) =>
        padNumber(value < 0 ? '-' : '', wholeNumberText(Math.abs(value)), width, padding),
      )
    }
    case 'Year':
      return numberWriter(directive.of, (year) => padYear(year, directive.width, modifiers))
    case 'Text':
      return (fields) => padText(directive.of(fields), modifiers)
    case 'Shorthand': {
      const { write } = compileFormat(directive.expand(modifiers))
      return (fields) => padText(write(fields), modifiers)
    }
    case 'Fraction':
      return ({ nanosecond }) => padFraction(nanosecond, modifiers)
    case 'Offset':
      return offsetWriter(colons, modifiers)
  }
}

/** A piece that is no directive is its own text. */
function compilePiece({ 0: piece, groups }: RegExpExecArray): Format | string {
  const { flags = '', width = '', colons = '', letter = '' } = groups ?? {}
  const directive = DIRECTIVES[letter]
  // Like date, this copies what it does not know.
  if (!directive) return piece
  if (Number(width) > MAX_WIDTH) throw new UsageError(`A width in a format may be ${MAX_WIDTH} at most.`)
  // %-N asks for as many digits as the clock has, which is all nine.
  const padding = piece === '%-N' ? undefined : flags.replace(/[#^]/g, '').at(-1)
  const modifiers = { padding, width: Number(width) || undefined }
  return {
    write: inCase(writerOf(directive, modifiers, colons.length), flags, letter),
    needs:
      directive._tag === 'Shorthand'
        ? compileFormat(directive.expand(modifiers)).needs
        : [directive.needs ?? []].flat(),
  }
}

/** Reads a format of GNU date's once, for writing many values. */
export function compileFormat(format: string): Format {
  const pieces = [...format.matchAll(PIECE)].map(compilePiece)
  function write(fields: FormatFields): string {
    let text = ''
    for (const piece of pieces) text += typeof piece === 'string' ? piece : piece.write(fields)
    return text
  }
  return { write, needs: pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.needs)) }
}
