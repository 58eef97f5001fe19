/** The expressions of the English dialects. */
import * as t from 'io-ts'
import { faultOfAmounts, faultOfPair, faultOfTerm } from '../languages/english/assemble/faults.js'
import type {
  EnglishDurationExpression,
  EnglishExpression,
  EnglishIntervalExpression,
  EnglishPeriod,
  EnglishPhrase,
  EnglishTerm,
} from '../languages/english/index.js'
import { allSeries, seriesOf } from '../languages/english/periods.js'
import { between, nanosecond, node, nullable, oneOf, refined, whole } from './basics.js'
import { abbreviation, dateTime, namedZone, partialDate } from './items.js'

const period = refined(t.string, 'a period such as week', (name) =>
  allSeries().has(name),
) as t.Type<EnglishPeriod>

const direction = t.union([t.literal(1), t.literal(-1)])

const count = refined(t.number, 'a number, 0 or more', (value) => Number.isFinite(value) && value >= 0)

const amounts = refined(
  t.readonlyArray(t.type({ count, period })),
  'amounts',
  (list) => list.length > 0 && !faultOfAmounts(list, { start: 0, end: 0 }, ''),
)

const date = refined(partialDate, 'PartialDate', ({ year, month, day }) =>
  month === null ? (year === null) !== (day === null) : true,
)

/** Each term is possible, and narrows the one before. */
const areInOrder = (terms: readonly EnglishTerm[]): boolean =>
  terms.every((term, place) => {
    const outer = terms[place - 1]
    return !faultOfTerm(term, '') && !(outer && faultOfPair(outer, term, ''))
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

const phrase: t.Type<EnglishPhrase> = t.recursion('Phrase', () => {
  const anchor = nullable(phrase)
  const term: t.Type<EnglishTerm> = t.union([
    node('Now', {}),
    node('Clock', {
      hour: between(0, 24),
      minute: nullable(between(0, 59)),
      second: nullable(between(0, 59)),
      nanosecond,
      assumedHalf: t.boolean,
      zone: nullable(t.union([abbreviation, namedZone])),
    }),
    node('Recurring', { period }),
    node('Relative', { period, offset: between(-2, 2), anchor }),
    node('Nth', { period, index: whole, count: between(1, Number.MAX_SAFE_INTEGER) }),
    node('Shift', { amounts, direction, anchor }),
    node('Edge', { edge: oneOf('start', 'middle', 'end'), anchor: phrase }),
    date,
    dateTime,
  ])
  return node('Phrase', {
    terms: nonEmpty(refined(t.readonlyArray(term), 'terms from the widest to the narrowest', areInOrder)),
  })
})

const bound = nullable(t.type({ phrase, included: t.boolean }))

export const englishExpression: t.Type<EnglishExpression> = phrase

export const englishIntervalExpression: t.Type<EnglishIntervalExpression> = t.union(
  [
    phrase,
    refined(
      node('Range', { start: bound, end: bound }),
      'Range',
      ({ start, end }) => start !== null || end !== null,
    ),
    node('Lasting', { amounts, direction, anchor: nullable(phrase) }),
  ],
  'EnglishIntervalExpression',
)

export const englishDurationExpression: t.Type<EnglishDurationExpression> = node('Amounts', {
  amounts: refined(amounts, 'amounts of units', (list) =>
    list.every((each) => seriesOf(each.period).kind === 'unit'),
  ),
  direction,
})
