import P from 'parsimmon'
import type { Parser as StockParser } from 'parsimmon'
import { Cursor, FAILED, newDiagnosis, type Diagnosis, type Problem, type Scan } from './cursor.js'
import { aheadOf, AHEADS, mayStartWith } from './lookahead.js'
import { ANYTHING, type Outline } from './outline.js'

/** A Parsimmon parser. The kit's own and Parsimmon's can be parts of each other. */
export type Parser<Value> = StockParser<Value>

/** A parser that hands no value to the `sequence` that it is in. */
export type Silent = Parser<null> & { readonly silent: true }

/** From `min` to `max` characters of a set. */
export interface CharacterRun {
  readonly members: Uint8Array
  readonly min: number
  readonly max: number
}

/** A rule's place in a list of alternatives, and the most characters that it could read. */
export type Rival = readonly [place: number, reach: number]

/** The alternatives that could match at an offset, or undefined where it cannot tell. */
export type Sieve = (cursor: Cursor, at: number) => readonly Rival[] | undefined

/** What a rule may tell of itself, so that the rules around it can spare a call. */
interface Shortcuts {
  /** `scan` less any label around it, for loops that are not diagnosing. */
  readonly unlabelled: Scan
  /** It reads just this. */
  readonly run: CharacterRun | undefined
  /** It reads just these, in order. */
  readonly parts: readonly Rule[] | undefined
  /** It reads nothing, and matches only where this would. */
  readonly peeksAt: Rule | undefined
  /** Width makes no difference to it, so neither may it to what finds its edges or says what is wrong. */
  readonly ignoresWidth: boolean
  /** Builds a sieve for a `longest` that has this rule. It is handed over so that other grammars need not bundle it. */
  readonly sieveOf: ((outlines: readonly Outline[]) => Sieve) | undefined
}

/** The kit's side of a Parsimmon parser. */
export interface Rule extends Shortcuts {
  readonly scan: Scan
  readonly outline: Outline
  /** Whether a match could start with each case of `aheadOf`: 1 or -1, once that has been needed. */
  starts: Int8Array | undefined
}

const newRule = (
  scan: Scan,
  outline: Outline,
  { unlabelled = scan, run, parts, peeksAt, ignoresWidth = false, sieveOf }: Partial<Shortcuts> = {},
): Rule => ({
  scan,
  outline,
  unlabelled,
  run,
  parts,
  peeksAt,
  ignoresWidth,
  sieveOf,
  starts: undefined,
})

/** A look ahead, which is cheaper than a call that fails. */
export function isWorthTrying(rule: Rule, cursor: Cursor, at: number): boolean {
  const ahead = aheadOf(cursor, at)
  return ((rule.starts ??= new Int8Array(AHEADS))[ahead] ||= mayStartWith(rule.outline, ahead) ? 1 : -1) > 0
}

/** Scans without recording what was expected or found wrong, for a look ahead. */
export function scanAside({ scan }: Rule, cursor: Cursor, at: number): number {
  const { text, diagnosis, problem } = cursor
  const end = scan(diagnosis ? new Cursor(text).setIgnoresWidth(cursor.ignoresWidth) : cursor, at)
  cursor.problem = problem
  return end
}

/** Parsimmon's reply as it really is; its published type leaves these fields out. */
interface Reply {
  readonly status: boolean
  readonly index: number
  readonly value: unknown
  readonly furthest: number
  readonly expected: readonly string[]
}

/**
 * What a reply has no room for. Stock combinators copy replies, but pass the furthest list of
 * expectations on as it is.
 */
const details = new WeakMap<
  Reply['expected'],
  { problem: Problem | undefined; vocabulary: Diagnosis['vocabulary'] }
>()

const RULE = Symbol('rule')

type KitParser<Value> = Parser<Value> & { [RULE]?: Rule }

function replyOf(scan: Scan, text: string, at: number): Reply {
  const diagnosis = newDiagnosis(at)
  const cursor = new Cursor(text, diagnosis)
  const index = scan(cursor, at)
  const problem = cursor.problemBeyond(Math.max(at, index))
  const furthest = problem?.end ?? Math.max(diagnosis.furthest, at)
  const expected = problem ? [problem.error.message] : [...new Set(diagnosis.expected)]
  details.set(expected, { problem, vocabulary: diagnosis.vocabulary })
  return { status: index !== FAILED, index, value: cursor.value, furthest, expected }
}

/** An ordinary Parsimmon parser, which other kit parsers run through `scan` directly. */
export function parserOf<Value>(scan: Scan, outline: Outline, shortcuts?: Partial<Shortcuts>): Parser<Value> {
  const parser: KitParser<Value> = P((text, at) => replyOf(scan, text, at) as P.Reply<Value>)
  parser[RULE] = newRule(scan, outline, shortcuts)
  return parser
}

export const silence = (parser: Parser<null>): Silent => Object.assign(parser, { silent: true } as const)

export const silentOf = (scan: Scan, outline: Outline, run?: CharacterRun): Silent =>
  silence(parserOf(scan, outline, { run }))

/** Runs a stock parser through `_`, which unlike `parse` keeps no memo keyed by the text. */
function adapt(parser: Parser<unknown>): Rule {
  const stock = parser as unknown as { _: (text: string, at: number) => Reply }
  const scan: Scan = (cursor, at) => {
    const { status, index, value, furthest, expected } = stock._(cursor.text, at)
    const { problem, vocabulary = [] } = details.get(expected) ?? {}
    cursor.missLike(furthest, { expected, vocabulary })
    if (problem) cursor.refuse(problem.error, problem.end, problem.start)
    cursor.value = value
    return status ? index : FAILED
  }
  return newRule(scan, ANYTHING)
}

export const ruleOf = (parser: Parser<unknown>): Rule => (parser as KitParser<unknown>)[RULE] ?? adapt(parser)
