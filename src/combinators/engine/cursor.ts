import type { TextError } from '../errors.js'
import { isLetter, isSpace, narrow, plain } from './characters.js'
import type { Outline } from './outline.js'

export interface Expectations {
  readonly expected: readonly string[]
  readonly vocabulary: readonly (readonly string[])[]
}

/** What went wrong on the way. Only a second pass over a refused text pays for collecting it. */
export interface Diagnosis {
  /** Parsing is known to get this far, so a rule that gives up sooner explains nothing. */
  readonly floor: number
  furthest: number
  /** What would have been accepted at `furthest`, in a person's words. */
  expected: string[]
  /** The word lists that were tried at `furthest`, for suggestions. */
  vocabulary: (readonly string[])[]
  /** Told of all the words that are looked for, when a text is to be completed. */
  onOffer: OnOffer | undefined
}

/** A word with what it stands for. */
export type Entry = readonly [word: string, value: unknown]

export type OnOffer = (at: number, entries: readonly Entry[]) => void

/** A fault in text that had the right form, with the offsets of that text. */
export interface Problem {
  readonly error: TextError
  readonly start: number
  readonly end: number
  readonly previous: Problem | undefined
  /** Another reading of that text was accepted, so the fault lies elsewhere. */
  isAbandoned: boolean
}

/** The offset after the match, or `FAILED`. */
export type Scan = (cursor: Cursor, at: number) => number

/** A rule's place, and how many characters it could read. */
export type Rival = readonly [place: number, reach: number]

/** The rules that could match at an offset, or undefined where it cannot tell. */
export type Sieve = (cursor: Cursor, at: number) => readonly Rival[] | undefined

export const FAILED = -1

/** What `codeAt` gives past the end of the text. It is in no set of characters. */
const END = 0x10000

/** The ideographic space. */
const FIRST_WIDE = 0x3000

/**
 * The characters of the newest short text, and then two that stand for its end. Rules read each character several times,
 * and V8 reads a constant array in fewer steps than a string. A text too long for it is prose, which is not
 * worth copying for each of its cursors.
 */
const copy = /* @__PURE__ */ new Int32Array(128)
const PAST_END = 2

/** The cursor whose text that is. Any other reads its own string. */
let copier: Cursor | undefined

export const newDiagnosis = (floor: number, onOffer?: OnOffer): Diagnosis => ({
  floor,
  furthest: FAILED,
  expected: [],
  vocabulary: [],
  onOffer,
})

/**
 * One pass over a text. Rules take its length and its characters from here: V8 has many kinds of
 * string, and a property lookup that has met more than four stays slow for good.
 */
export class Cursor {
  /** The value of the last rule that matched. Handing it over here saves a reply object per step. */
  value: unknown = null
  problem: Problem | undefined = undefined
  /** Where the last item of the latest `gather` ended, whether or not the items made sense together. */
  gathered = FAILED
  /** How much of `copy` is this cursor's. */
  private copied = 0
  /** Whether full-width characters come out as the ASCII ones. */
  ignoresWidth = false
  /** Whether one has been read, so that `copy` depends on the width. */
  private hasWide = false
  /** Languages hand this to `longest`, so that other dialects do not carry it. */
  sieveOf: ((outlines: readonly Outline[]) => Sieve) | undefined = undefined

  constructor(
    readonly text: string,
    /** A rule may take it away while it reads what cannot be at fault. */
    public diagnosis?: Diagnosis | undefined,
    /** Nothing from here on is read. */
    readonly length = text.length,
  ) {
    if (!diagnosis && length + PAST_END <= copy.length) Cursor.makeCopy(this)
  }

  private static makeCopy(cursor: Cursor): void {
    if (copier) copier.copied = 0
    copier = cursor
    cursor.copied = cursor.length + PAST_END
    for (let index = 0; index < cursor.copied; index++) copy[index] = cursor.read(index)
  }

  private read(index: number): number {
    if (index >= this.length) return END
    const code = String.prototype.charCodeAt.call(this.text, index)
    return code < FIRST_WIDE ? plain(code) : this.inWidth(code)
  }

  private inWidth(code: number): number {
    if (narrow(code) === code) return plain(code)
    this.hasWide = true
    return this.ignoresWidth ? narrow(code) : code
  }

  setIgnoresWidth(ignoresWidth: boolean): this {
    if (this.hasWide && ignoresWidth !== this.ignoresWidth) this.copied = 0
    this.ignoresWidth = ignoresWidth
    return this
  }

  /** Pasted spaces and dashes come out plain, so text needs no cleaning pass and spans stay true. */
  codeAt(index: number): number {
    return index < this.copied ? (copy[index] ?? END) : this.read(index)
  }

  isInsideWord(index: number): boolean {
    return index > 0 && isLetter(this.codeAt(index)) && isLetter(this.codeAt(index - 1))
  }

  skipSpaces(from: number): number {
    while (isSpace(this.codeAt(from))) from++
    return from
  }

  /** Fails, noting what was expected if no other failure lies further on. */
  miss(at: number, expected?: string, words?: readonly string[]): number {
    const { diagnosis } = this
    // What might follow the "t" of "tomorow" would explain nothing: the word is at fault as a whole.
    if (!diagnosis || at < diagnosis.furthest || this.isInsideWord(at)) return FAILED
    if (at > diagnosis.furthest) {
      diagnosis.furthest = at
      diagnosis.expected = []
      diagnosis.vocabulary = []
    }
    if (expected) diagnosis.expected.push(expected)
    if (words) diagnosis.vocabulary.push(words)
    return FAILED
  }

  offer(at: number, entries: readonly Entry[]): void {
    this.diagnosis?.onOffer?.(at, entries)
  }

  /** Takes over what another pass expected. */
  missLike(at: number, { expected, vocabulary }: Expectations): void {
    const { diagnosis } = this
    if (expected.length + vocabulary.length > 0) this.miss(at)
    if (diagnosis?.furthest !== at) return
    diagnosis.expected.push(...expected)
    diagnosis.vocabulary.push(...vocabulary)
  }

  refuse(error: TextError, end: number, start = error.span.start): number {
    this.problem = { error, start, end, previous: this.problem, isAbandoned: false }
    return FAILED
  }

  /**
   * Fails after text from `start` to `end` was accepted. That abandons the problems of the branches given up on
   * the way, which are those since `earlier`, and of earlier readings of the same text that did not get as far.
   */
  failAfter(start: number, end: number, earlier: Problem | undefined): number {
    let isOnTheWay = true
    for (let { problem } = this; problem; problem = problem.previous) {
      isOnTheWay &&= problem !== earlier
      if (!isOnTheWay && problem.start < start) break
      if (problem.end < end || (isOnTheWay && problem.end === end && problem.start < end)) {
        problem.isAbandoned = true
      }
    }
    return FAILED
  }

  /** Why parsing got no further than `stop`: of the problems beyond it, the first in the text. */
  problemBeyond(stop: number): Problem | undefined {
    let best
    for (let { problem } = this; problem; problem = problem.previous) {
      if (problem.isAbandoned || problem.end <= stop) continue
      if (problem.error.span.start <= (best?.error.span.start ?? Infinity)) best = problem
    }
    return best
  }
}
