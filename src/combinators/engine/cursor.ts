import type { TextError } from '../errors.js'
import { FIRST_PASTED, isLetter, isSpace, narrow, plain } from './characters.js'

export interface Expectations {
  readonly expected: readonly string[]
  readonly vocabulary: readonly (readonly string[])[]
}

/** What the rules expected where they failed. It is collected only when a refused text is read a second time. */
export interface Diagnosis {
  /** The first pass read this far, so the fault is not before it, and earlier failures can be ignored. */
  readonly floor: number
  /** The greatest offset at which a rule failed. */
  furthest: number
  /** What would have been accepted at `furthest`, in a person's words. */
  expected: string[]
  /** The word lists that were tried at `furthest`, for suggestions. */
  vocabulary: (readonly string[])[]
  /** Called with the words that each rule looks for, so that `complete` can offer them. */
  onOffer: OnOffer | undefined
}

/** A word with what it stands for. */
export type Entry = readonly [word: string, value: unknown]

export type OnOffer = (at: number, entries: readonly Entry[]) => void

/** An error in text that has the right form, such as "Feb 30". `start` and `end` are the offsets of that text. */
export interface Problem {
  readonly error: TextError
  readonly start: number
  readonly end: number
  readonly previous: Problem | undefined
  /** Another reading of that text was accepted, so the fault lies elsewhere. */
  isAbandoned: boolean
}

/** Tries to match at offset `at`. It gives the offset after the match, with the value on the cursor, or `FAILED`. */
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
 * The state of one pass over a text.
 *
 * Rules get the text's length and characters from here, never from the string. V8 has many internal kinds of string,
 * and code that has met more than four kinds stays slow.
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
    /** Present only in the second pass. `longest` unsets it while it reads text that cannot be at fault. */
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

  /** Gives `FAILED`. In a diagnosis it also records what was expected, unless another rule failed further on. */
  miss(at: number, expected?: string, words?: readonly string[]): number {
    const { diagnosis } = this
    // In "tomorow" the whole word is at fault, so a failure after its "t" is not recorded.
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

  /** Records several expectations at once, which another pass collected. */
  missLike(at: number, { expected, vocabulary }: Expectations): void {
    const { diagnosis } = this
    if (expected.length + vocabulary.length > 0) this.miss(at)
    if (diagnosis?.furthest !== at) return
    diagnosis.expected.push(...expected)
    diagnosis.vocabulary.push(...vocabulary)
  }

  /** Gives `FAILED`, and records a problem. Its error is reported unless another rule reads past it. */
  refuse(error: TextError, end: number, start = error.span.start): number {
    this.problem = { error, start, end, previous: this.problem, isAbandoned: false }
    return FAILED
  }

  /**
   * Gives `FAILED`, for a rule that read from `start` to `end` before it failed. Since that text could be read,
   * problems that other rules found within it are not the fault, and are marked as abandoned. `earlier` is the latest
   * problem from before this rule began.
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

  /** The problem that explains why parsing ended at `stop`: of those that reach past it, the first in the text. */
  problemBeyond(stop: number): Problem | undefined {
    let best
    for (let { problem } = this; problem; problem = problem.previous) {
      if (problem.isAbandoned || problem.end <= stop) continue
      if (problem.error.span.start <= (best?.error.span.start ?? Infinity)) best = problem
    }
    return best
  }
}
