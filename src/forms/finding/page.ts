/** A text, read word by word to either side of a place. */
import { narrowText, SPACE } from '../../combinators/engine/characters.js'
import { Cursor } from '../../combinators/engine/cursor.js'
import type { Span } from '../../combinators/errors.js'
import { isWordCharacter, splitsWord } from '../../combinators/kit/edges.js'
import { branchOf, keyOf, type Lexicon, type PhraseTree, type Role } from './lexicon.js'
import { asItIs, respace, type Respaced } from './spacing.js'

/** Backward or forward. */
export type Direction = -1 | 1

/** In a machine's notation, whose spacing is kept, words further apart than this are in different columns. */
const MAX_SPACES = 3

/** Only this much of a longer word or number is looked at. */
const MAX_WORD_LENGTH = 40

/** No idiom or holiday has a longer name. */
const MAX_PHRASE_LENGTH = 30

/** A number goes on past these marks: "10:30", "1.2.3". */
const WITHIN_NUMBER = /^\d[:：./]\d/

function overlap(own: readonly Role[], wanted: readonly Role[]): boolean {
  for (const role of wanted) for (const each of own) if (each === role) return true
  return false
}

/** Each method starts at an offset, and those that move give the offset that they reach. */
export class Page {
  /** Whether the dialect reads people's words, and not just a machine's notation. */
  readonly hasLists: boolean
  /** The text that the grammar reads. All offsets are in this one. */
  readonly spaced: Respaced
  /** The same, for weighing its words. Among people's words, neither width nor a line break makes a difference. */
  readonly text: string
  readonly cursor: Cursor

  constructor(
    readonly written: string,
    readonly lexicon: Lexicon,
  ) {
    this.hasLists = lexicon.lists.size > 0
    this.spaced = this.hasLists ? respace(written) : asItIs(written)
    this.text = this.hasLists ? narrowText(this.spaced.text).replaceAll('\n', ' ') : written
    this.cursor = new Cursor(this.text)
  }

  /** Where a span is in the text as it was written. */
  asWritten({ start, end }: Span): Span {
    return { start: this.spaced.writtenAt(start), end: this.spaced.writtenAt(end) }
  }

  startsLine(at: number): boolean {
    return this.spaced.text[at - 1] === '\n'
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

  pastSpaces(from: number, direction: Direction): number {
    let at = from
    while (this.codeBeside(at, direction) === SPACE && Math.abs(at - from) < MAX_SPACES) at += direction
    return at
  }

  /** Past spaces, and a comma among them. */
  pastComma(from: number, direction: Direction): number {
    const at = this.pastSpaces(from, direction)
    return this.markBeside(at, direction) === ',' ? this.pastSpaces(at + direction, direction) : at
  }

  /** Past letters and digits, and the marks within a number. */
  pastWord(from: number, direction: Direction): number {
    let at = from
    while (Math.abs(at - from) < MAX_WORD_LENGTH) {
      const code = this.codeBeside(at, direction)
      const index = direction > 0 ? at : at - 1
      const goesOn =
        isWordCharacter(code) ||
        (at !== from && code !== SPACE && WITHIN_NUMBER.test(this.between(index - 1, index + 2)))
      if (!goesOn) break
      at += direction
    }
    return at
  }

  private pastLetters(from: number): number {
    let at = from
    while (at < from + MAX_WORD_LENGTH && isWordCharacter(this.cursor.codeAt(at))) at++
    return at
  }

  wordBeside(at: number, direction: Direction): string {
    return this.between(at, this.pastWord(at, direction))
  }

  hasRole(phrase: string, ...roles: readonly Role[]): boolean {
    return overlap(this.lexicon.roles.get(keyOf(phrase)) ?? [], roles)
  }

  /** Past the longest phrase that has one of `roles`, if there is one. */
  past(from: number, direction: Direction, ...roles: readonly Role[]): number | undefined {
    let node: PhraseTree | undefined = direction > 0 ? this.lexicon.forward : this.lexicon.backward
    let longest: number | undefined
    for (let at = from; (node = branchOf(node, this.codeBeside(at, direction), direction));) {
      at += direction
      if (node.roles && overlap(node.roles, roles) && !splitsWord(this.cursor, at)) {
        longest = at
      }
    }
    return longest
  }

  /** Whether a phrase with one of `roles` comes next, past any space. */
  isBeside(at: number, direction: Direction, ...roles: readonly Role[]): boolean {
    return this.past(this.pastSpaces(at, direction), direction, ...roles) !== undefined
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
    const first = Math.max(0, index - MAX_PHRASE_LENGTH + 1)
    for (let start = first; start <= index; start = Math.max(start + 1, this.pastLetters(start))) {
      const end = start === first && splitsWord(this.cursor, start) ? undefined : this.past(start, 1, role)
      if (end !== undefined && end > index) return { start, end }
    }
    return undefined
  }
}
