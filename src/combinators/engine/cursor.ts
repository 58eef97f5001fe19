import type { TextError } from '../errors.js'
import { FIRST_PASTED, isLetter, isSpace, narrow, plain } from './characters.js'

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

export const FAILED = -1

/** What `codeAt` gives past the end of the text. It is in no set of characters. */
const END = 0x10000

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
  /** Whether full-width characters come out as the ASCII ones. */
  ignoresWidth = false

  constructor(
    readonly text: string,
    /** A rule may take it away while it reads what cannot be at fault. */
    public diagnosis?: Diagnosis | undefined,
    /** Nothing from here on is read. */
    readonly length = text.length,
  ) {}

  setIgnoresWidth(ignoresWidth: boolean): this {
    this.ignoresWidth = ignoresWidth
    return this
  }

  /** Pasted spaces and dashes come out plain, so text needs no cleaning pass and spans stay true. */
  codeAt(index: number): number {
    if (index >= this.length) return END
    const code = String.prototype.charCodeAt.call(this.text, index)
    return code < FIRST_PASTED ? code : plain(this.ignoresWidth ? narrow(code) : code)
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
