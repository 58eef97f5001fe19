/** A line, and the listed words that stand at a place in it. */
import { isLetter, narrow, plain } from '../../combinators/engine/characters.js'
import { foldCode } from '../../combinators/engine/folding.js'
import { oncePer } from '../../combinators/engine/once.js'
import type { Span } from '../../combinators/index.js'
import { wordsIn, type ListName, type Lists } from './words.js'

/** In lower case, and without accents or wide forms. It keeps its length, so that offsets stay true. */
export const keyOf = (text: string): string =>
  text
    .replace(/[^ -~]/g, (char) => {
      const code = plain(narrow(char.charCodeAt(0)))
      const [base = code] = isLetter(code) ? foldCode(code, { ignoreAccents: true }) : []
      return char === '’' ? "'" : String.fromCharCode(base)
    })
    .replace(/[A-Z]+/g, (letters) => letters.toLowerCase())

/** Letters of the scripts that put spaces between words, and digits. */
const WORD_CHARACTER = '[0-9a-z\\xc0-\\u052f]'
const WITHIN_WORD = `(?<=${WORD_CHARACTER})${WORD_CHARACTER}`
const EDGE = `(?!${WITHIN_WORD})`

/** As in the grammar's own tables, "ä" may be "ae", and a final full stop may be left out. */
const sourceOf = (word: string): string =>
  keyOf(
    word
      .replace(/[.*+?^$()[\]{}\\]/g, '\\$&')
      .replace(/[äöü]/gi, '$&e?')
      .replace(/ß/g, 'ss?'),
  )
    .replace(/(?<=[a-z])\\\.$/, '\\.?')
    .replace(/\s+/g, '\\s+')

/** A list's words, with sticky patterns that find one of them just after an offset and just before it. */
interface Finder {
  readonly words: readonly string[]
  readonly after: RegExp
  readonly before: RegExp
}

export type Finders = (name: ListName) => Finder

export const findersOf = (lists: Lists): Finders =>
  oncePer((name: ListName) => {
    const words = wordsIn(lists[name])
    const longestFirst = [...words].sort((one, other) => other.length - one.length)
    const any = `${EDGE}(?:${longestFirst.map(sourceOf).join('|') || '(?!)'})${EDGE}`
    return { words, after: new RegExp(`\\s*${any}`, 'y'), before: new RegExp(`(?<=(${any}\\s*))`, 'y') }
  })

export const UNSPACED = /[\u3040-\u9fff]/
const NEXT_WORD = /\s*(?:[a-z\xc0-\u052f]+(?:['-][a-z\xc0-\u052f]+)*|\d+(?:[.:/]\d+)*|[\u3040-\u9fff])/y
const START = /* @__PURE__ */ new RegExp(`${EDGE}\\S`, 'g')
const IS_EDGE = /* @__PURE__ */ new RegExp(EDGE, 'y')

const QUOTED = /"[^"]*"|[“„][^“”„]*[”“]|«[^«»]*»|「[^「」]*」|`[^`]*`/g

/** Links, addresses, tags, prices and the names of files. */
const TOKEN = /(?<!\S)(?:[a-z]+:\/\/|[#$€£¥]|[^\s@]+@[a-z]|@(?!\d|noon|midnight)|[^\s_]*_)\S+/g

function execAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(text)
}

/** Each method that looks for a word passes over the white space before it. */
export class Line {
  /** The text as `keyOf` gives it, in which the listed words are looked for. */
  readonly key: string
  /** The text as the grammars see it, with idioms, tags and all that is in quotes covered up. */
  readonly visible: string
  /** The offsets at which a word or a mark starts. */
  readonly starts: readonly number[]
  /** Whether a date can describe the noun after it with no word between them, as in "friday meeting". */
  readonly hasCompounds: boolean

  constructor(
    readonly text: string,
    /** Where the line starts in `text`. */
    readonly start: number,
    private readonly finders: Finders,
  ) {
    this.key = keyOf(text)
    this.starts = [...this.key.matchAll(START)].map(({ index }) => index).filter((at) => at >= start)
    this.hasCompounds = this.words('possessive').some((ending) => !UNSPACED.test(ending))
    const visible = text.split('')
    for (const { 0: match, index } of [...this.key.matchAll(QUOTED), ...this.key.matchAll(TOKEN)]) {
      visible.fill('_', index, index + match.length)
    }
    for (const at of this.starts) visible.fill('_', at, this.after(at, 'idiom') ?? at)
    this.visible = visible.join('')
  }

  /** The line with other words in place of a span. */
  replacing({ start, end }: Span, words: string): Line {
    return new Line(this.text.slice(0, start) + words + this.text.slice(end), this.start, this.finders)
  }

  /** The length of an opener such as "remind me to" at the start of a title, or 0. */
  openerOf(title: string): number {
    return execAt(this.finders('opener').after, keyOf(title), 0)?.[0].length ?? 0
  }

  words(name: ListName): readonly string[] {
    return this.finders(name).words
  }

  keyAt({ start, end }: Span): string {
    return this.key.slice(start, end)
  }

  /** Where a word of the list ends, if one comes next. */
  after(at: number, name: ListName): number | undefined {
    const match = execAt(this.finders(name).after, this.key, at)
    const end = match ? at + match[0].length : undefined
    // The は of the idiom はがき is no particle.
    return end !== undefined && name !== 'idiom' && this.isCovered(end - 1) ? undefined : end
  }

  /** Where a word of the list starts, if one comes just before. */
  before(at: number, name: ListName): number | undefined {
    const word = execAt(this.finders(name).before, this.key, at)?.[1]
    return word === undefined || this.isCovered(at - word.length) || at - word.length < this.start
      ? undefined
      : at - word.length
  }

  private isCovered(at: number): boolean {
    return this.visible[at] === '_'
  }

  hasAfter(at: number, name: ListName): boolean {
    return this.after(at, name) !== undefined
  }

  hasBefore(at: number, name: ListName): boolean {
    return this.before(at, name) !== undefined
  }

  /** Whether a span is one word of the list, and no more. */
  is({ start, end }: Span, name: ListName): boolean {
    return (this.after(start, name) ?? -1) >= end
  }

  /** Whether an offset lies between words, and not within one. */
  isEdge(at: number): boolean {
    return execAt(IS_EDGE, this.key, at) !== null
  }

  /** Whether the character here is of a script that puts no spaces between words. */
  isUnspaced(at: number): boolean {
    return UNSPACED.test(this.key.charAt(at))
  }

  /** Past what a sticky pattern matches here. */
  past(at: number, pattern: RegExp): number {
    return at + (execAt(pattern, this.key, at)?.[0].length ?? 0)
  }

  pastSpaces(at: number): number {
    return this.past(at, /\s*/y)
  }

  pastWord(at: number): number {
    return this.past(at, NEXT_WORD)
  }

  /** Whether the next word may be a noun: it is no number, no mark and no little word. */
  isBeforeNoun(at: number): boolean {
    // Where words have no spaces between them, a space sets two things apart: "土日 実家".
    if (this.isUnspaced(at - 1) && this.pastSpaces(at) > at) return false
    const next = this.keyAt({ start: at, end: this.pastWord(at) })
    return /^\s*[^\s\d]/.test(next) && !this.hasAfter(at, 'noNoun')
  }

  /** Whether that noun ends in "s", as most plurals do. */
  isBeforePlural(at: number): boolean {
    return this.isBeforeNoun(at) && this.key[this.pastWord(at) - 1] === 's'
  }

  /** Whether nothing but marks, or an opener such as "remind me", comes before. */
  opensClause(at: number): boolean {
    const last = execAt(/(?<=(\S)\s*)/y, this.key, at)?.[1] ?? '.'
    return at <= this.start || /[-.,;:!?([]/.test(last) || this.hasBefore(at, 'opener')
  }
}
