import type { TextError } from '../errors.js'
import { isInsideWord } from './characters.js'

/** What went wrong on the way. Only a second pass over a refused text pays for collecting it. */
export interface Diagnosis {
  furthest: number
  /** What would have been accepted at `furthest`, in a person's words. */
  expected: string[]
  /** The word lists that were tried at `furthest`, for suggestions. */
  vocabulary: (readonly string[])[]
}

/** A fault in text that had the right form, with the offset where that text ends. */
export interface Problem {
  readonly error: TextError
  readonly end: number
  readonly previous: Problem | undefined
}

export interface Cursor {
  readonly text: string
  /** The value of the last rule that matched. Handing it over here saves a reply object per step. */
  value: unknown
  readonly diagnosis: Diagnosis | undefined
  problem: Problem | undefined
}

export const newCursor = (text: string, diagnosis?: Diagnosis): Cursor => ({
  text,
  value: null,
  diagnosis,
  problem: undefined,
})

/**
 * The problem that explains why parsing got no further than `stop`: of those beyond it, the first in
 * the text.
 */
export function problemBeyond({ problem }: Cursor, stop: number): Problem | undefined {
  let best
  for (; problem; problem = problem.previous) {
    if (problem.end > stop && problem.error.span.start <= (best?.error.span.start ?? Infinity)) best = problem
  }
  return best
}

/** The offset after the match, or `FAILED`. */
export type Scan = (cursor: Cursor, at: number) => number

export const FAILED = -1

export const newDiagnosis = (): Diagnosis => ({
  furthest: FAILED,
  expected: [],
  vocabulary: [],
})

/** Fails, noting what was expected if no other failure lies further on. */
export function miss(
  { text, diagnosis }: Cursor,
  at: number,
  expected?: string,
  words?: readonly string[],
): number {
  // What might follow the "t" of "tomorow" would explain nothing: the word is at fault as a whole.
  if (!diagnosis || at < diagnosis.furthest || isInsideWord(text, at)) return FAILED
  if (at > diagnosis.furthest) {
    diagnosis.furthest = at
    diagnosis.expected = []
    diagnosis.vocabulary = []
  }
  if (expected !== undefined) diagnosis.expected.push(expected)
  if (words) diagnosis.vocabulary.push(words)
  return FAILED
}

export function refuse(cursor: Cursor, error: TextError, end: number): number {
  cursor.problem = { error, end, previous: cursor.problem }
  return FAILED
}
