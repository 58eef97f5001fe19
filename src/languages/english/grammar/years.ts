/**
 * year   = 4 digits | "'" 2 digits | a year in words
 * alone  = a year from 1900 to 2199 | "year" number | number "AD"
 * decade = "1970s" | "'70s" | [ "nineteen" ] "seventies" | ordinal "century"
 */
import {
  before,
  chars,
  choice,
  digits,
  filter,
  longest,
  map,
  notBefore,
  once,
  optional,
  pick,
  sequence,
  skip,
  type Parser,
  type PartialDate,
  type Span,
} from '../../../combinators/index.js'
import type { EnglishPeriod, EnglishRelative, EnglishTerm } from '../expression.js'
import { partialDate, phraseOf, relative } from '../terms.js'
import { oclock } from './readings.js'
import { tokens } from './tokens.js'
import { A_DATE, maybe, valued, word } from './words.js'

export interface Year {
  readonly year: number
  readonly isShort: boolean
}

export const fullYear = (year: number): Year => ({ year, isShort: false })

/** As in e-mail (RFC 5322): 00 to 49 are in this century. */
export const shortYear = (year: number): Year => ({ year: year + (year < 50 ? 2000 : 1900), isShort: true })

export const dateIn = (
  year: Year | null,
  month: number | null,
  day: number | null,
  span: Span,
  assumedOrder = false,
): PartialDate => ({
  _tag: 'PartialDate',
  year: year && year.year,
  month,
  day,
  assumedCentury: year?.isShort ?? false,
  assumedOrder,
  span,
})

function build() {
  const {
    gap,
    hyphen,
    numberEnd,
    spelledIn,
    spelledPair,
    meridian,
    counted,
    apostrophe,
    twoDigits,
    fourDigits,
  } = tokens()
  /** A number is no year or day where it starts a time or an amount. */
  const notTime = notBefore(skip(gap, choice([meridian, skip(counted, notBefore(digits(1))), oclock()])))
  const paired = sequence([spelledIn(17, 20), hyphen, spelledPair], (century, rest) => century * 100 + rest)
  const inWords = pick(choice([paired, spelledIn(1000, 9999)]), notTime)
  const short = pick(map(shortYear)(twoDigits), numberEnd, notTime)
  const elided = pick(apostrophe, short)
  const year = choice([map(fullYear)(choice([pick(fourDigits, numberEnd, notTime), inWords])), elided])
  return { notTime, inWords, short, elided, year }
}

export const yearTokens: () => ReturnType<typeof build> = /* @__PURE__ */ once(build)

const holding = (period: EnglishPeriod, year: number, span: Span): EnglishRelative => ({
  ...relative(0, period, span),
  anchor: phraseOf(partialDate(year, null, null, { ...span })),
})

export const years: () => Parser<EnglishTerm> = /* @__PURE__ */ once(() => {
  const { gap, hyphen, small, numberEnd, spelled, spelledIn, ordinal, apostrophe, twoDigits, fourDigits } =
    tokens()
  const { notTime, inWords, elided } = yearTokens()
  // The dash of "2019-Q1" joins; it makes no range.
  const quarter = skip(chars('-/', { min: 0 }), before(skip(chars('QqHh'), small)))
  const anyYear = choice([pick(digits(1, 4), numberEnd), inWords, filter(spelled, (year) => year < 10_000)])
  const era = skip(gap, word('AD|A.D.|CE'))
  const alone = (year: Parser<number>) =>
    sequence([year], (year, span) => partialDate(year, null, null, span))
  const stems = 'twen thir for fif six seven eigh nine'.split(' ')
  const tens = valued(A_DATE, ...stems.map((stem, place) => [`${stem}ties`, place * 10 + 20] as const))
  const decade = choice([
    pick(maybe(apostrophe), choice([fourDigits, twoDigits]), maybe(apostrophe), word('s')),
    sequence([optional(pick(spelledIn(17, 20), hyphen), 0), tens], (century, tens) => century * 100 + tens),
  ])
  return longest([
    alone(
      pick(
        filter(fourDigits, (year) => year >= 1900 && year < 2200),
        skip(choice([quarter, skip(numberEnd, notTime)])),
      ),
    ),
    alone(pick(word('year|calendar year|CY'), gap, anyYear, maybe(era))),
    alone(pick(anyYear, era)),
    alone(inWords),
    sequence([elided], (year, span) => dateIn(year, null, null, span)),
    sequence([filter(decade, (year) => year % 10 === 0)], (year, span) =>
      holding('decade', year < 100 ? year + (year < 30 ? 2000 : 1900) : year, span),
    ),
    sequence([filter(ordinal, (index) => index > 1 && index < 100), hyphen, word('century')], (index, span) =>
      holding('century', (index - 1) * 100, span),
    ),
  ])
})
