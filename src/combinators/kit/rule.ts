import P from 'parsimmon'
import type { TextError } from '../errors.js'
import { isInsideWord } from './characters.js'
import { aheadOf, mayStartWith, tableByAhead } from './lookahead.js'
import { ANYTHING, type Outline } from './outline.js'

export type Parser<Value> = P.Parser<Value>

/** A parser that hands no value to the `sequence` that it is in. */
export type Silent = Parser<null> & { readonly silent: true }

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

/** The problem that explains why parsing got no further than `stop`: of those beyond it, the first in the text. */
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

/** The kit's side of a Parsimmon parser. */
export interface Rule {
  readonly scan: Scan
  /** `scan` less any label around it, for loops that are not diagnosing. */
  readonly unlabelled: Scan
  readonly outline: Outline
  /** Whether a match could start with each case of `aheadOf`, found out as needed. */
  starts: (boolean | undefined)[] | undefined
}

/** A look ahead, which is cheaper than a call that fails. */
export function isWorthTrying(rule: Rule, { text }: Cursor, at: number): boolean {
  const ahead = aheadOf(text, at)
  return ((rule.starts ??= tableByAhead())[ahead] ??= mayStartWith(rule.outline, ahead))
}

/** Scans with no word of it in any error. */
export function scanAside({ scan }: Rule, cursor: Cursor, at: number): number {
  const { text, diagnosis, problem } = cursor
  const end = scan(diagnosis ? newCursor(text) : cursor, at)
  cursor.problem = problem
  return end
}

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

/** Parsimmon's reply as it really is; its published type leaves these fields out. */
interface Reply {
  readonly status: boolean
  readonly index: number
  readonly value: unknown
  readonly furthest: number
  readonly expected: readonly string[]
}

/** What a reply has no room for. Stock combinators copy replies, but pass the furthest list of expectations on as it is. */
const details = new WeakMap<
  Reply['expected'],
  { problem: Problem | undefined; vocabulary: Diagnosis['vocabulary'] }
>()

const rules = new WeakMap<object, Rule>()

function replyOf(scan: Scan, text: string, at: number): Reply {
  const diagnosis = newDiagnosis()
  const cursor = newCursor(text, diagnosis)
  const index = scan(cursor, at)
  const problem = problemBeyond(cursor, Math.max(at, index))
  const furthest = problem?.end ?? Math.max(diagnosis.furthest, at)
  const expected = problem ? [problem.error.message] : [...new Set(diagnosis.expected)]
  details.set(expected, { problem, vocabulary: diagnosis.vocabulary })
  return { status: index !== FAILED, index, value: cursor.value, furthest, expected }
}

/** An ordinary Parsimmon parser, which other kit parsers run through `scan` directly. */
export function parserOf<Value>(scan: Scan, outline: Outline, unlabelled = scan): Parser<Value> {
  const parser = P((text, at) => replyOf(scan, text, at) as P.Reply<Value>)
  rules.set(parser, { scan, unlabelled, outline, starts: undefined })
  return parser
}

export const silence = (parser: Parser<null>): Silent => Object.assign(parser, { silent: true } as const)

export const silentOf = (scan: Scan, outline: Outline): Silent => silence(parserOf(scan, outline))

/** Runs a stock parser through `_`, which unlike `parse` keeps no memo keyed by the text. */
function adapt(parser: Parser<unknown>): Rule {
  const stock = parser as unknown as { _: (text: string, at: number) => Reply }
  const scan: Scan = (cursor, at) => {
    const { status, index, value, furthest, expected } = stock._(cursor.text, at)
    const { problem, vocabulary = [] } = details.get(expected) ?? {}
    for (const words of vocabulary) miss(cursor, furthest, undefined, words)
    for (const label of expected) miss(cursor, furthest, label)
    if (problem) refuse(cursor, problem.error, problem.end)
    cursor.value = value
    return status ? index : FAILED
  }
  return { scan, unlabelled: scan, outline: ANYTHING, starts: undefined }
}

export const ruleOf = (parser: Parser<unknown>): Rule => rules.get(parser) ?? adapt(parser)
