/**
 * The notation of rules. In a pattern, a space is any white space or none, `a|b` or `(a b|c)` is one of these words,
 * `[a b|c]` is one that may be left out, and `${parser}` is that parser.
 */
import {
  anyChars,
  before,
  chars,
  filter,
  notBefore,
  optional,
  pick,
  sequence,
  skip,
  WHITESPACE,
} from '../../combinators/index.js'
import type { Parser, Part, Silent, Span } from '../../combinators/index.js'
import { sieved } from '../../combinators/engine/sieve.js'
import type { ValuesOf } from '../../combinators/kit/sequence.js'
import type { Reading, Wanted } from '../pieces.js'
import { word } from './words.js'

/**
 * Any white space, or none.
 *
 * @category Writing a language
 */
export const gap: Silent = /* @__PURE__ */ anyChars(WHITESPACE)

/**
 * Some white space, where none would change the meaning: "10 30" is not "1030".
 *
 * @category Writing a language
 */
export const space: Silent = /* @__PURE__ */ chars(WHITESPACE, { max: Infinity, expected: '" "' })

/**
 * A straight or a curly apostrophe.
 *
 * @category Writing a language
 */
export const apostrophe: Silent = /* @__PURE__ */ chars("'’‘", { expected: '"\'"' })

/** Optional parsers that read the space before them themselves, so that no space is consumed when they are absent. */
const readTheirGap = new WeakSet<object>()

function withGap<Made extends object>(parser: Made): Made {
  readTheirGap.add(parser)
  return parser
}

const isSilent = (parser: Parser<unknown>): boolean => 'silent' in parser

/**
 * A part of a pattern that may be left out. Its value is then `null`, unless it is silent.
 *
 * @category Writing a language
 */
export function maybe(parser: Silent): Silent
export function maybe<Value>(parser: Parser<Value>): Parser<Value | null>
export function maybe(parser: Parser<unknown>): Parser<unknown> {
  return withGap(isSilent(parser) ? skip(optional(skip(gap, parser))) : optional(pick(gap, parser)))
}

/**
 * Reads nothing, and fails where one of these comes next.
 *
 * @category Writing a language
 */
export const unless = (...parsers: readonly Parser<unknown>[]): Silent =>
  withGap(skip(...parsers.map((parser) => notBefore(skip(gap, parser)))))

/**
 * Reads nothing, and fails unless this comes next.
 *
 * @category Writing a language
 */
export const ahead = (parser: Parser<unknown>): Silent => withGap(before(skip(gap, parser)))

const TOKEN = /\s+|\[[^\]]*\]|\([^)]*\)|[^\s[(]+/g

const wordsOf = (group: string): Part => (/^[ -@]$/.test(group) ? group : word(group))

function partsOf(texts: TemplateStringsArray, slots: readonly Parser<unknown>[]): Part[] {
  const parts: Part[] = []
  function add(part: Part): void {
    if (typeof part === 'object' && readTheirGap.has(part) && parts.at(-1) === gap) parts.pop()
    parts.push(part)
  }
  texts.forEach((text, place) => {
    for (const token of text.match(TOKEN) ?? []) {
      if (token.trim() === '') add(gap)
      else if (!token.startsWith('[')) add(wordsOf(token.replace(/^\(|\)$/g, '')))
      else {
        const inside = skip(wordsOf(token.slice(1, -1)))
        add(parts.at(-1) === gap ? maybe(inside) : skip(optional(inside)))
      }
    }
    const slot = slots[place]
    if (slot) add(slot)
  })
  return parts
}

type Slots = readonly Parser<unknown>[]

/** What a pattern hands on: the values of its parsers that are not silent, and then its span. */
type Build<Parts extends Slots, Result> = (...values: [...values: ValuesOf<Parts>, span: Span]) => Result

/**
 * A pattern as a parser, with what `build` makes of its values.
 *
 * @category Writing a language
 */
export const form =
  <const Parts extends Slots>(texts: TemplateStringsArray, ...slots: Parts) =>
  <const Result>(build: Build<Parts, Result>): Parser<Result> =>
    sequence(partsOf(texts, slots), build as () => Result)

/**
 * A pattern as a parser, with its last value. It is silent if it has none.
 *
 * @category Writing a language
 */
export function part<const Parts extends Slots>(
  texts: TemplateStringsArray,
  ...slots: Parts
): ValuesOf<Parts> extends [...unknown[], infer Last] ? Parser<Last> : Silent
export function part(texts: TemplateStringsArray, ...slots: Slots): Parser<unknown> {
  return (slots.every(isSilent) ? skip : pick)(...partsOf(texts, slots))
}

/**
 * Where a rule holds.
 *
 * @category Writing a language
 */
export interface RuleOptions {
  /** Limits the rule to the dialect of single dates, or to that of ranges. */
  readonly only?: Wanted
  /**
   * The rule is tried only after a piece, and there before all other rules. Use it for a pattern that can start with
   * any word.
   */
  readonly follows?: true
}

/**
 * One form of a language's syntax.
 *
 * @category Writing a language
 */
export interface Rule<Given = Reading> extends RuleOptions {
  readonly parser: Parser<Given>
  /** Whole texts that need this rule, with " | " between them. In a bundle, those of the built-in rules are ''. */
  readonly examples: string
}

/**
 * Rules by name. The rule that reads the most text wins, and the first wins a tie. `null` removes a shared rule.
 *
 * @category Writing a language
 */
export type Rules<Given = Reading> = Readonly<Record<string, Rule<Given> | null>>

/** Makes a tag like `rule`, for rules that give something other than the pieces of a date. */
export const ruleGiving =
  <Given>() =>
  <const Parts extends Slots>(texts: TemplateStringsArray, ...slots: Parts) =>
  (result: Build<Parts, Given | undefined>, examples: string, options?: RuleOptions): Rule<Given> => ({
    parser: filter(form(texts, ...slots)(result), (given): given is Given => given !== undefined),
    examples,
    ...options,
  })

/**
 * A rule: its pattern, what it gives, and examples. A result of undefined is no match.
 *
 * @category Writing a language
 * @example
 * ```ts
 * import { run } from 'datelect/combinators'
 * import { relative, rule, valued } from 'datelect/phrases'
 *
 * const days = valued(['morgen', 1], ['gisteren', -1])
 * const { parser } = rule`[op] ${days}`((offset, span) => relative(offset, 'day', span), 'morgen')
 *
 * run(parser)('op morgen')._tag // => 'Right'
 * ```
 */
export const rule = /* @__PURE__ */ ruleGiving<Reading>()

/**
 * The same rules, for a language that is written in kana or ideographs. They give the same answers several times
 * faster, since only those that fit the next few characters are tried.
 *
 * @category Writing a language
 */
export const inIdeographs = <Given>(rules: Rules<Given>): Rules<Given> =>
  Object.fromEntries(
    Object.entries(rules).map(([name, each]) => [name, each && { ...each, parser: sieved(each.parser) }]),
  )
