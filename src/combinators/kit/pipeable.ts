/** The kit in fp-ts's terms. A silent parser has the value null here. */
import type { Alt1 } from 'fp-ts/lib/Alt.js'
import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type {} from 'fp-ts/HKT.js'
import type { Monad1 } from 'fp-ts/lib/Monad.js'
import { FAILED } from '../engine/cursor.js'
import { ANYTHING, EMPTY } from '../engine/outline.js'
import { parserOf, ruleOf, type Parser } from '../engine/rule.js'
import { lazy, scanNested } from './lazy.js'
import { choice } from './choice.js'
import { sequence } from './sequence.js'

/**
 * Reads nothing, and gives `value`.
 *
 * @category Writing a dialect
 */
export const of = <Value>(value: Value): Parser<Value> =>
  parserOf((cursor, at) => {
    cursor.value = value
    return at
  }, EMPTY)

/**
 * The parser, with its value converted.
 *
 * @category Writing a dialect
 */
export const map =
  <Value, Result>(convert: (value: Value) => Result) =>
  (parser: Parser<Value>): Parser<Result> => {
    const { scan, outline } = ruleOf(parser)
    return parserOf((cursor, at) => {
      const end = scan(cursor, at)
      if (end !== FAILED) cursor.value = convert(cursor.value as Value)
      return end
    }, outline)
  }

/** `parser`, then the parser that `next` picks for its value. */
function chained<First, Second, Result>(
  parser: Parser<First>,
  next: (value: First) => Parser<Second>,
  combine: (first: First, second: Second) => Result,
): Parser<Result> {
  const { scan, outline } = ruleOf(parser)
  return parserOf(
    (cursor, at) => {
      const earlier = cursor.problem
      const middle = scan(cursor, at)
      if (middle === FAILED) return FAILED
      const first = cursor.value as First
      const end = scanNested(ruleOf(next(first)).scan, cursor, middle)
      if (end === FAILED) return cursor.failAfter(at, middle, earlier)
      cursor.value = combine(first, cursor.value as Second)
      return end
    },
    { all: [outline, ANYTHING] },
  )
}

type Next<Value, Result> = (value: Value) => Parser<Result>

/**
 * The parser, then the one that `next` picks for its value. That builds a parser for each text, so prefer `sequence`
 * where the next part is fixed. Past 100 levels of recursion it fails with `OutOfRange`, so use `many` for a list.
 *
 * @category Writing a dialect
 */
export function flatMap<Value, Result>(next: Next<Value, Result>): (parser: Parser<Value>) => Parser<Result>
export function flatMap<Value, Result>(parser: Parser<Value>, next: Next<Value, Result>): Parser<Result>
export function flatMap<Value, Result>(
  ...given: [Next<Value, Result>] | [Parser<Value>, Next<Value, Result>]
): Parser<Result> | ((parser: Parser<Value>) => Parser<Result>) {
  return given.length === 1
    ? (parser) => flatMap(parser, given[0])
    : chained(given[0], given[1], (_, second) => second)
}

/**
 * The first parser, or where that fails, the other. Recursion through it is limited as through `lazy`.
 *
 * @category Writing a dialect
 */
export const alt =
  <Other>(other: () => Parser<Other>) =>
  <Value>(parser: Parser<Value>): Parser<Value | Other> =>
    choice<readonly Parser<Value | Other>[]>([parser, lazy(other)])

const boxed = <Value>(parser: Parser<Value>): Parser<{ readonly value: Value }> =>
  map((value: Value) => ({ value }))(parser)

/** Two parsers in order. Each value is wrapped, since `sequence` would drop that of a silent parser. */
export const combined = <First, Second, Result>(
  first: Parser<First>,
  second: Parser<Second>,
  combine: (first: First, second: Second) => Result,
): Parser<Result> => sequence([boxed(first), boxed(second)], (one, other) => combine(one.value, other.value))

type With<Fields, Name extends string, Value> = {
  readonly [Key in Name | keyof Fields]: Key extends keyof Fields ? Fields[Key] : Value
}

const adding =
  <Name extends string>(name: Name) =>
  <Fields, Value>(fields: Fields, value: Value) =>
    ({ ...fields, [name]: value }) as With<Fields, Name, Value>

/**
 * Starts a record, to which `bind` and `apS` add fields.
 *
 * @category Writing a dialect
 */
export const Do: Parser<object> = /* @__PURE__ */ map(() => ({}))(/* @__PURE__ */ of(null))

/**
 * Starts a record whose field `name` is the parser's value.
 *
 * @category Writing a dialect
 */
export const bindTo =
  <Name extends string>(name: Name) =>
  <Value>(parser: Parser<Value>): Parser<{ readonly [Key in Name]: Value }> =>
    map((value: Value) => ({ [name]: value }) as Record<Name, Value>)(parser)

/**
 * Adds a field, read by a parser that depends on the fields so far. It has the cost and the limit of `flatMap`.
 *
 * @category Writing a dialect
 */
export const bind =
  <Name extends string, Fields, Value>(
    name: Exclude<Name, keyof Fields>,
    next: (fields: Fields) => Parser<Value>,
  ) =>
  (parser: Parser<Fields>): Parser<With<Fields, Name, Value>> =>
    chained(parser, next, adding<Name>(name))

/**
 * Adds a field, read by a fixed parser.
 *
 * @category Writing a dialect
 */
export const apS =
  <Name extends string, Fields, Value>(name: Exclude<Name, keyof Fields>, next: Parser<Value>) =>
  (parser: Parser<Fields>): Parser<With<Fields, Name, Value>> =>
    combined(parser, next, adding<Name>(name))

/**
 * The name of `Parser` among fp-ts's higher-kinded types.
 *
 * @category Writing a dialect
 */
export const URI = 'datelect/Parser'
export type URI = typeof URI

declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> {
    readonly 'datelect/Parser': Parser<A>
  }
}

const mapOver: Functor1<URI>['map'] = (parser, convert) => map(convert)(parser)

const ap: Applicative1<URI>['ap'] = (functions, values) =>
  combined(functions, values, (apply, value) => apply(value))

/**
 * fp-ts's `Functor` for parsers.
 *
 * @category Writing a dialect
 */
export const Functor: Functor1<URI> = { URI, map: mapOver }

/**
 * fp-ts's `Applicative` for parsers, which run in order.
 *
 * @category Writing a dialect
 */
export const Applicative: Applicative1<URI> = { URI, map: mapOver, ap, of }

/**
 * fp-ts's `Monad` for parsers.
 *
 * @category Writing a dialect
 */
export const Monad: Monad1<URI> = { URI, map: mapOver, ap, of, chain: flatMap }

/**
 * fp-ts's `Alt` for parsers: the first that matches.
 *
 * @category Writing a dialect
 */
export const Alt: Alt1<URI> = { URI, map: mapOver, alt: (parser, other) => alt(other)(parser) }
