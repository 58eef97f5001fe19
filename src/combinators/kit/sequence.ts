import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import type { Span } from '../errors.js'
import { WHITESPACE } from '../engine/characters.js'
import { FAILED, type Scan } from '../engine/cursor.js'
import { ANYTHING, EMPTY, type Outline } from '../engine/outline.js'
import {
  isWorthTrying,
  parserOf,
  ruleOf,
  scanAside,
  silence,
  type Parser,
  type Rule,
  type Silent,
} from '../engine/rule.js'
import { stepBefore, takeStep, type SequenceStep } from '../engine/steps.js'
import { filter } from './checks.js'
import { literal } from './text.js'

/**
 * A parser, or a string that stands for its `literal`.
 *
 * @category Writing a dialect
 */
export type Part = Parser<unknown> | string

/** The values of the parts that have one. */
export type ValuesOf<Parts extends readonly Part[]> = Parts extends readonly [
  infer First,
  ...infer Rest extends readonly Part[],
]
  ? First extends string | Silent
    ? ValuesOf<Rest>
    : [First extends Parser<infer Value> ? Value : never, ...ValuesOf<Rest>]
  : []

export const ruleOfPart = (part: Part): Rule => ruleOf(typeof part === 'string' ? literal(part) : part)

const isKept = (part: Part | undefined): boolean => typeof part === 'object' && !('silent' in part)

/**
 * The outline of rules in order. Where a part could read anything, a `before` in front of it says more about the text,
 * so its outline is used instead.
 */
function outlineOf(rules: readonly Rule[]): Outline {
  const all = rules.map(({ outline }) => outline)
  const place = rules.findIndex(({ peeksAt }, index) => peeksAt && all.includes(ANYTHING, index))
  const peeked = rules[place]?.peeksAt
  return { all: peeked ? [...all.slice(0, place), peeked.outline, ANYTHING] : all }
}

function stepsOf(
  parts: readonly Part[],
  keepsValues = true,
): [first: SequenceStep | undefined, outline: Outline, rules: Rule[]] {
  const rules = parts.map(ruleOfPart)
  const first = rules.reduceRight<SequenceStep | undefined>(
    (next, rule, place) => stepBefore(next, rule, keepsValues && isKept(parts[place])),
    undefined,
  )
  return [first, outlineOf(rules), rules]
}

/**
 * The parts in order. `build` gets their values, less those of strings and silent parsers, then the span.
 *
 * @category Writing a dialect
 * @example
 * ```ts
 * import { integer, monthName, run, sequence } from 'datelect/combinators'
 *
 * const birthday = sequence([integer, ' ', monthName()], (day, month) => ({ day, month }))
 *
 * run(birthday)('23 July') // => { _tag: 'Right', right: { day: 23, month: 7 } }
 * ```
 */
export function sequence<const Parts extends readonly Part[], const Result>(
  parts: Parts,
  build: (...values: [...values: ValuesOf<Parts>, span: Span]) => Result,
): Parser<Result> {
  const [firstStep, outline] = stepsOf(parts)
  const apply = build as (...values: unknown[]) => Result
  return parserOf((cursor, at) => {
    // Most rules have five values or fewer, and go much faster without an array to spread.
    let first, second, third, fourth, fifth, rest: unknown[] | undefined
    let count = 0
    let end = at
    const earlier = cursor.problem
    for (let step = firstStep; step; step = step.next) {
      const next = takeStep(step, cursor, end)
      if (next === FAILED) return cursor.problem ? cursor.failAfter(at, end, earlier) : FAILED
      end = next
      if (!step.isKept) continue
      if (++count === 1) first = cursor.value
      else if (count === 2) second = cursor.value
      else if (count === 3) third = cursor.value
      else if (count === 4) fourth = cursor.value
      else if (count === 5) fifth = cursor.value
      else (rest ??= []).push(cursor.value)
    }
    const span = { start: at, end }
    if (rest) cursor.value = apply(first, second, third, fourth, fifth, ...rest, span)
    else if (count === 5) cursor.value = apply(first, second, third, fourth, fifth, span)
    else if (count === 4) cursor.value = apply(first, second, third, fourth, span)
    else if (count === 3) cursor.value = apply(first, second, third, span)
    else if (count === 2) cursor.value = apply(first, second, span)
    else cursor.value = count === 1 ? apply(first, span) : apply(span)
    return end
  }, outline)
}

/** A `build` for a sequence of two values. */
export const both = <First, Second>(first: First, second: Second): [First, Second] => [first, second]

function lastValue<Value>(parts: readonly Part[], keepsValue: boolean): Parser<Value> {
  const [firstStep, outline, rules] = stepsOf(parts, keepsValue)
  return parserOf(
    (cursor, at) => {
      let value: unknown = null
      let end = at
      const earlier = cursor.problem
      for (let step = firstStep; step; step = step.next) {
        const next = takeStep(step, cursor, end)
        if (next === FAILED) return cursor.problem ? cursor.failAfter(at, end, earlier) : FAILED
        end = next
        if (step.isKept) value = cursor.value
      }
      cursor.value = value
      return end
    },
    outline,
    keepsValue ? {} : { parts: rules },
  )
}

/**
 * The parts in order, as the value of the last that has one: `pick(':', minute)`.
 *
 * @category Writing a dialect
 */
export const pick = <const Parts extends readonly Part[]>(
  ...parts: Parts
): Parser<ValuesOf<Parts> extends [...unknown[], infer Last] ? Last : null> => lastValue(parts, true)

/**
 * The parts in order, with no value.
 *
 * @category Writing a dialect
 */
export const skip = (...parts: readonly Part[]): Silent => silence(lastValue(parts, false))

function lookAhead(part: Part, isWanted: boolean): Silent {
  const rule = ruleOfPart(part)
  const scan: Scan = (cursor, at) => {
    const matches = isWorthTrying(rule, cursor, at) && scanAside(rule, cursor, at) !== FAILED
    cursor.value = null
    return matches === isWanted ? at : FAILED
  }
  return silence(parserOf(scan, EMPTY, { peeksAt: isWanted ? rule : undefined }))
}

/**
 * Reads nothing, and fails where `part` would match.
 *
 * @category Writing a dialect
 */
export const notBefore = (part: Part): Silent => lookAhead(part, false)

/**
 * Reads nothing, and fails unless `part` would match.
 *
 * @category Writing a dialect
 */
export const before = (part: Part): Silent => lookAhead(part, true)

/**
 * Any mix of white space and `other`, such as comments. Errors mention `other` only once it has begun.
 *
 * @category Writing a dialect
 */
export function padding(other: Parser<unknown>): Silent {
  const rule = ruleOf(other)
  return silence(
    parserOf(
      (cursor, at) => {
        for (;;) {
          at = cursor.skipSpaces(at)
          const end = isWorthTrying(rule, cursor, at) ? rule.scan(cursor, at) : FAILED
          cursor.value = null
          if (end <= at) return at
          at = end
        }
      },
      { repeat: { any: [WHITESPACE, rule.outline] } },
    ),
  )
}

/**
 * `item` as often as it matches, with `separator` between. A separator after the last item is left.
 *
 * @category Writing a dialect
 */
export function many<Value>(item: Parser<Value>, separator: Part = ''): Parser<Value[]> {
  const { scan, unlabelled, outline } = ruleOf(item)
  const between = ruleOfPart(separator)
  return parserOf(
    (cursor, at) => {
      let values: unknown[] | undefined
      let end = at
      for (let start = at; start !== FAILED; start = between.scan(cursor, end)) {
        const itemEnd = cursor.diagnosis ? scan(cursor, start) : unlabelled(cursor, start)
        // An item that reads nothing would match for ever.
        if (itemEnd <= start) break
        // A first push would reserve room for seventeen.
        if (values) values.push(cursor.value)
        else values = [cursor.value]
        end = itemEnd
        if (end === cursor.length && !cursor.diagnosis) break
      }
      cursor.value = values ?? []
      return end
    },
    { any: [EMPTY, { all: [outline, { repeat: { all: [between.outline, outline] } }] }] },
  )
}

/**
 * `item` at least once, with `separator` between.
 *
 * @category Writing a dialect
 */
export const many1 = <Value>(item: Parser<Value>, separator: Part = ''): Parser<NonEmptyArray<Value>> =>
  filter(many(item, separator), (values): values is NonEmptyArray<Value> => values.length > 0)
