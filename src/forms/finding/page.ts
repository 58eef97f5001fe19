/** A text, read word by word to either side of a place. */
import { narrowText, SPACE } from '../../combinators/engine/characters.js'
import { Cursor } from '../../combinators/engine/cursor.js'
import type { Span } from '../../combinators/errors.js'
import { isWordCharacter, splitsWord } from '../../combinators/kit/edges.js'
import { keyOf, type Lexicon, type Role } from './lexicon.js'

/** Backward or forward. */
export type Direction = -1 | 1

/** Words further apart than this are in different columns. */
const MAX_SPACES = 3

/** Only this much of a longer word or number is looked at. */
const MAX_WORD_LENGTH = 40

/** A number goes on past these marks: "10:30", "1.2.3". */
const WITHIN_NUMBER = /^\d[:：./]\d/

/** One line break, with the white space around it. */
const WRAP = /^ *\r?\n[ \t]*/

/** A line that is indented further does not go on with a sentence. */
const MAX_INDENT = 24

/** Each method starts at an offset, and those that move give the offset that they reach. */
export class Page {
  /** The text whose words are weighed. Among people's words, width makes no difference. */
  readonly text: string
  readonly cursor: Cursor
  /** Whether the dialect reads people's words, and not just a machine's notation. */
  readonly hasLists: boolean

  constructor(
    readonly written: string,
    readonly lexicon: Lexicon,
  ) {
    this.hasLists = lexicon.lists.size > 0
    this.text = this.hasLists ? narrowText(written) : written
    this.cursor = new Cursor(this.text)
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end)
  }

  between(one: number, other: number): string {
    return this.text.slice(Math.max(0, Math.min(one, other)), Math.max(one, other))
  }

  private codeBeside(at: number, direction: Direction): number {
    return direction > 0 ? this.cursor.codeAt(at) : at > 0 ? this.cursor.codeAt(at - 1) : 0
  }

  /** The next character, with a pasted space or dash made plain. */
  markBeside(at: number, direction: Direction): string {
    return String.fromCharCode(this.codeBeside(at, direction))
  }

  /** A tab or a new line is not passed: what follows it is another column or entry. */
  pastSpaces(from: number, direction: Direction): number {
    let at = from
    while (this.codeBeside(at, direction) === SPACE && Math.abs(at - from) < MAX_SPACES) at += direction
    return at
  }

  /** Forward to the next word of a paragraph, which may be on the next line. */
  pastWrap(from: number): number {
    return (
      from + (WRAP.exec(this.between(from, from + MAX_INDENT))?.[0].length ?? this.pastSpaces(from, 1) - from)
    )
  }

  /** Past letters and digits, and the marks within a number. */
  pastWord(from: number, direction: Direction): number {
    let at = from
    const isWithinNumber = (index: number) =>
      at !== from && WITHIN_NUMBER.test(this.between(index - 1, index + 2))
    while (Math.abs(at - from) < MAX_WORD_LENGTH) {
      if (!isWordCharacter(this.codeBeside(at, direction)) && !isWithinNumber(direction > 0 ? at : at - 1)) {
        break
      }
      at += direction
    }
    return at
  }

  hasRole(phrase: string, roles: readonly Role[]): boolean {
    return this.lexicon.roles.get(keyOf(phrase))?.some((role) => roles.includes(role)) ?? false
  }

  /** Past the longest phrase that has one of `roles`, if there is one. */
  past(from: number, direction: Direction, ...roles: readonly Role[]): number | undefined {
    const last = direction > 0 ? this.text.length : 0
    let longest: number | undefined
    for (let at = from; at !== last && Math.abs(at - from) < this.lexicon.maxLength;) {
      at += direction
      if (splitsWord(this.cursor, at)) continue
      const key = keyOf(this.between(from, at))
      if (this.lexicon.roles.get(key)?.some((role) => roles.includes(role))) longest = at
      if (!this.lexicon.parts.has(key)) break
    }
    return longest
  }

  /** Past spaces and any number of phrases that have one of `roles`, but no further than `limit`. */
  pastAll(from: number, limit: number, ...roles: readonly Role[]): number {
    const direction = limit < from ? -1 : 1
    let at = this.pastSpaces(from, direction)
    for (;;) {
      const next = this.past(at, direction, ...roles)
      if (next === undefined || (next - limit) * direction > 0) return at
      at = this.pastSpaces(next, direction)
    }
  }

  /** A phrase with this role that the character at `index` is part of. */
  around(index: number, role: Role): Span | undefined {
    for (let start = Math.max(0, index - this.lexicon.maxLength + 1); start <= index; start++) {
      if (splitsWord(this.cursor, start) || this.cursor.codeAt(start) === SPACE) continue
      const end = this.past(start, 1, role)
      if (end !== undefined && end > index) return { start, end }
    }
    return undefined
  }
}
