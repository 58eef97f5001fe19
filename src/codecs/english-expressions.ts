/** The expressions of the languages, which all share one form. */
import * as t from 'io-ts'
import type { EnglishDurationExpression } from '../languages/english/index.js'
import type { IntervalExpression, Period, Phrase, Term } from '../phrases/index.js'
import { faultOfAmounts, faultOfPair, faultOfTerm, MAX_DEPTH } from '../phrases/join/faults.js'
import { allSeries, kindOf } from '../phrases/periods.js'
import { between, nanosecond, node, nullable, oneOf, refined, whole } from './basics.js'
import { abbreviation, dateTime, namedZone, partialDate } from './items.js'

const period = refined(t.string, 'a period such as week', (name) => allSeries().has(name)) as t.Type<Period>

/** `codec`, with fields that later releases added. They may be absent, but not undefined. */
const adding = <Value>(codec: t.Type<Value>, added: t.Props): t.Type<Value> =>
  refined(codec, codec.name, (value) =>
    Object.entries(added).every(
      ([key, field]) => !(key in Object(value)) || field.is(Reflect.get(Object(value), key)),
    ),
  )

const flag = t.literal(true)

const direction = t.union([t.literal(1), t.literal(-1)])

const count = refined(t.number, 'a number, 0 or more', (value) => Number.isFinite(value) && value >= 0)

const amounts = refined(
  t.readonlyArray(adding(t.type({ count, period }), { vague: flag, otherCount: count })),
  'amounts',
  (list) => list.length > 0 && !faultOfAmounts(list, { start: 0, end: 0 }),
)

const date = refined(partialDate, 'PartialDate', ({ year, month, day }) =>
  month === null ? (year === null) !== (day === null) : true,
)

/** Each term is possible, and narrows the one before. */
const areInOrder = (terms: readonly Term[]): boolean =>
  terms.every((term, place) => {
    const outer = terms[place - 1]
    return !faultOfTerm(term) && !(outer && faultOfPair(outer, term))
  })

function nonEmpty<Item>(list: t.Type<readonly Item[]>): t.Type<readonly [Item, ...Item[]]> {
  const is = (input: unknown): input is readonly [Item, ...Item[]] => list.is(input) && input.length > 0
  return new t.Type(
    list.name,
    is,
    (input, context) => (is(input) ? t.success(input) : t.failure(input, context)),
    t.identity,
  )
}

const zone = t.union([abbreviation, namedZone])

const named = { name: refined(t.string, 'a name', (name) => name !== '') }

function phraseWith(anchor: t.Type<Phrase>): t.Type<Phrase> {
  const term: t.Type<Term> = t.union([
    node('Now', {}),
    node('Clock', {
      hour: between(0, 24),
      minute: nullable(between(0, 59)),
      second: nullable(between(0, 59)),
      nanosecond,
      assumedHalf: t.boolean,
      zone: nullable(zone),
    }),
    node('Recurring', { period }),
    node('Relative', { period, offset: whole, anchor: nullable(anchor) }),
    node('Nth', { period, index: whole, count: between(1, Number.MAX_SAFE_INTEGER) }),
    node('Shift', { amounts, direction, anchor: nullable(anchor) }),
    node('Edge', { edge: oneOf('start', 'middle', 'end'), anchor }),
    date,
    dateTime,
  ])
  const terms = t.readonlyArray(adding(term, { ...named, fiscal: flag, vague: flag, mayReachNow: flag }))
  return adding(
    node('Phrase', { terms: nonEmpty(refined(terms, 'terms from the widest to the narrowest', areInOrder)) }),
    { zone },
  )
}

const tooDeep = refined(
  t.unknown,
  `at most ${MAX_DEPTH} anchors within each other`,
  () => false,
) as t.Type<Phrase>

/** A codec for each depth, so that no input can make it recur without end. */
const phraseWithin = (depth: number): t.Type<Phrase> =>
  t.recursion('Phrase', () => phraseWith(depth === 0 ? tooDeep : phraseWithin(depth - 1)))

const phrase = phraseWithin(MAX_DEPTH)

const bound = nullable(t.type({ phrase, included: t.boolean }))

/**
 * What `english`, `german` or any other language parses, with or without names. Past 32 anchors it gives a `Left`.
 *
 * @category Codecs
 */
export const phraseExpression: t.Type<Phrase> = phrase

/**
 * What `englishInterval` or any other language's interval dialect parses.
 *
 * @category Codecs
 */
export const phraseIntervalExpression: t.Type<IntervalExpression> = t.union(
  [
    phrase,
    refined(
      adding(node('Range', { start: bound, end: bound }), { mayReachNow: flag, samePart: flag }),
      'Range',
      ({ start, end }) => start !== null || end !== null,
    ),
    node('Lasting', { amounts, direction, anchor: nullable(phrase) }),
  ],
  'EnglishIntervalExpression',
)

/**
 * What `english` parses. It is `phraseExpression`.
 *
 * @category Codecs
 */
export const englishExpression: t.Type<Phrase> = phraseExpression

/**
 * What `englishInterval` parses. It is `phraseIntervalExpression`.
 *
 * @category Codecs
 */
export const englishIntervalExpression: t.Type<IntervalExpression> = phraseIntervalExpression

/**
 * What `englishDuration` parses.
 *
 * @category Codecs
 */
export const englishDurationExpression: t.Type<EnglishDurationExpression> = node('Amounts', {
  amounts: refined(amounts, 'amounts of units', (list) =>
    list.every((each) => kindOf(each.period) === 'unit'),
  ),
  direction,
})
