import P from 'parsimmon'
import type { Parser as StockParser } from 'parsimmon'
import { Cursor, FAILED, newDiagnosis, type Diagnosis, type Problem, type Scan } from './cursor.js'
import { aheadOf, AHEADS, mayStartWith } from './lookahead.js'
import { ANYTHING, type Outline } from './outline.js'

/**
 * A Parsimmon parser. The kit's own and Parsimmon's can be parts of each other.
 *
 * @category Writing a dialect
 */
export type Parser<Value> = StockParser<Value>

/**
 * A parser that hands no value to the `sequence` that it is in.
 *
 * @category Writing a dialect
 */
export type Silent = Parser<null> & { readonly silent: true }

/** From `min` to `max` characters of a set. */
export interface CharacterRun {
  readonly members: Uint8Array
  readonly min: number
  readonly max: number
}

/** A rule's index among the alternatives, and the most characters that it could read. */
export type Rival = readonly [place: number, reach: number]

/** The alternatives that could match at an offset, or undefined where it cannot tell. */
export type Sieve = (cursor: Cursor, at: number) => readonly Rival[] | undefined

/** Optional facts about a rule, which let the rules around it do less work. */
interface Shortcuts {
  /** `scan` without the `label` around it. Loops call this in the first pass, where labels do nothing. */
  readonly unlabelled: Scan
  /** Set if the rule only reads a run of characters, which a sequence can then read without calling it. */
  readonly run: CharacterRun | undefined
  /** Set if the rule only runs these in order, which a sequence can then run directly. */
  readonly parts: readonly Rule[] | undefined
  /** Set by `before`: the rule reads nothing, and matches only where this one would. */
  readonly peeksAt: Rule | undefined
  /** Whether the rule reads "１２" as "12". The code that trims its text or diagnoses it must then do so too. */
  readonly ignoresWidth: boolean
  /** Builds a sieve for a `longest` that has this rule. It is handed over so that other grammars need not bundle it. */
  readonly sieveOf: ((outlines: readonly Outline[]) => Sieve) | undefined
}

/** What a kit parser really runs. Kit parsers call each other's `scan`, and so skip Parsimmon's reply objects. */
export interface Rule extends Shortcuts {
  readonly scan: Scan
  readonly outline: Outline
  /** For each number that `aheadOf` gives: 1 if a match could start there, -1 if not, and 0 if not known yet. */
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

/** Whether the next characters fit the rule's outline. This is cheaper than a call that fails. */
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
 * Carries typed errors and word lists through Parsimmon's own combinators. Those copy a reply but keep its array of
 * expectations, so that array is the key.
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
