import P from 'parsimmon'
import type { TextError } from '../errors.js'
import { codeAt, isInsideWord } from './characters.js'
import { ANYTHING, mayStartWith, OTHER, type Outline } from './outline.js'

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
  /** Faults in text that had the right form, each with the offset where that text ends. */
  readonly problems: { readonly error: TextError; readonly end: number }[]
}

export interface Cursor {
  readonly text: string
  /** The value of the last rule that matched. Handing it over here saves a reply object per step. */
  value: unknown
  readonly diagnosis: Diagnosis | undefined
}

/** The offset after the match, or `FAILED`. */
export type Scan = (cursor: Cursor, at: number) => number

export const FAILED = -1

/** The kit's side of a Parsimmon parser. */
export interface Rule {
  readonly scan: Scan
  readonly outline: Outline
  /** Whether a match could start at each character, found out as needed. */
  starts: (boolean | undefined)[] | undefined
}

export const columnAt = ({ text }: Cursor, at: number): number => Math.min(codeAt(text, at), OTHER)

/** A look at one character, which is cheaper than a call that fails. */
export function isWorthTrying(rule: Rule, cursor: Cursor, at: number): boolean {
  const column = columnAt(cursor, at)
  return ((rule.starts ??= new Array<undefined>(OTHER + 1))[column] ??= mayStartWith(rule.outline, column))
}

/** Scans with no word of it in any error. */
export const scanAside = ({ scan }: Rule, cursor: Cursor, at: number): number =>
  scan(cursor.diagnosis ? { text: cursor.text, value: null, diagnosis: undefined } : cursor, at)

export const newDiagnosis = (): Diagnosis => ({
  furthest: FAILED,
  expected: [],
  vocabulary: [],
  problems: [],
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

export function refuse({ diagnosis }: Cursor, error: TextError, end: number): number {
  diagnosis?.problems.push({ error, end })
  return FAILED
}

/** Parsimmon's reply as it really is; its published type leaves these fields out. */
interface Reply {
  readonly status: boolean
  readonly index: number
  readonly value: unknown
  readonly furthest: number
  readonly expected: readonly string[]
  /** Ours. It survives where a stock combinator passes a reply on unchanged. */
  readonly problems?: Diagnosis['problems']
}

const rules = new WeakMap<object, Rule>()

function replyOf(scan: Scan, text: string, at: number): Reply {
  const diagnosis = newDiagnosis()
  const cursor: Cursor = { text, value: null, diagnosis }
  const index = scan(cursor, at)
  const { furthest, expected, problems } = diagnosis
  const status = index !== FAILED
  const problem = problems.find(({ end }) => end > Math.max(at, index))
  return problem
    ? {
        status,
        index,
        value: cursor.value,
        furthest: problem.end,
        expected: [problem.error.message],
        problems,
      }
    : {
        status,
        index,
        value: cursor.value,
        furthest: Math.max(furthest, at),
        expected: [...new Set(expected)],
      }
}

/** An ordinary Parsimmon parser, which other kit parsers run through `scan` directly. */
export function parserOf<Value>(scan: Scan, outline: Outline): Parser<Value> {
  const parser = P((text, at) => replyOf(scan, text, at) as P.Reply<Value>)
  rules.set(parser, { scan, outline, starts: undefined })
  return parser
}

export const silence = (parser: Parser<null>): Silent => Object.assign(parser, { silent: true } as const)

export const silentOf = (scan: Scan, outline: Outline): Silent => silence(parserOf(scan, outline))

/** Runs a stock parser through `_`, which unlike `parse` keeps no memo keyed by the text. */
function adapt(parser: Parser<unknown>): Rule {
  const stock = parser as unknown as { _: (text: string, at: number) => Reply }
  const scan: Scan = (cursor, at) => {
    const { status, index, value, furthest, expected, problems = [] } = stock._(cursor.text, at)
    for (const label of expected) miss(cursor, furthest, label)
    for (const { error, end } of problems) refuse(cursor, error, end)
    cursor.value = value
    return status ? index : FAILED
  }
  return { scan, outline: ANYTHING, starts: undefined }
}

export const ruleOf = (parser: Parser<unknown>): Rule => rules.get(parser) ?? adapt(parser)
