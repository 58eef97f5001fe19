/** Years with a label, fiscal years, decades and centuries. */
import { chars, choice, digits, filter, literal, map, optional, skip } from '../../../combinators/index.js'
import type { Span } from '../../../combinators/index.js'
import {
  apostrophe,
  dateIn,
  decadeOf,
  fiscal,
  form,
  fullYear,
  named,
  nth,
  numberIn,
  part,
  partialDate,
  periodOf,
  relative,
  rule,
  space,
  valued,
  word,
} from '../../../phrases/index.js'
import type { Period, Relative, Rules, Tokens } from '../../../phrases/index.js'
import { pad } from '../words.js'

const yearsFrom = (period: Period, year: number, span: Span): Relative =>
  periodOf(period, partialDate(year, null, null, span), span)

export function yearRules(tokens: Tokens): Rules {
  const { hyphen, numberEnd, spelled, ordinal, twoDigits, fourDigits, year, shortYear, pointer } = tokens
  const anyApostrophe = skip(optional(apostrophe))
  const anyYear = choice([
    part`${digits(1, 4)}${numberEnd}`,
    map(({ year }: { year: number }) => year)(filter(year, ({ isShort }) => !isShort)),
    numberIn(spelled, 0, 9999),
  ])
  const era = word('; AD|A.D.|CE')
  const alone = (year: number, span: Span) => dateIn(fullYear(year), null, null, span)
  const yearAlone = form`${choice([year, shortYear])}`((year, span) => dateIn(year, null, null, span))
  const stems = 'twen thir for fif six seven eigh nine'.split(' ')
  const tens = valued(...stems.map((stem, place) => [`; ${stem}ties`, place * 10 + 20] as const))
  const decade = choice([
    part`${anyApostrophe}${choice([fourDigits, twoDigits])}${anyApostrophe}(; s)`,
    form`${optional(part`${numberIn(spelled, 17, 20)}${hyphen}`, 0)}${tens}`(
      (century, tens) => century * 100 + tens,
    ),
  ])
  const westOfUtc =
    form`-${numberIn(twoDigits, 0, 12)}${filter(twoDigits, (minutes) => minutes === 0 || minutes === 30)}${numberEnd}`(
      (hours, minutes, span) => ({ _tag: 'NamedZone', name: `-${pad(hours)}:${pad(minutes)}`, span }),
    )
  const isFiscal = word('fiscal; financial')
  const fiscalPeriod = named(tokens.vocabulary.fiscal ?? {})
  return {
    'a year with its label': rule`(; year|calendar year|full year) ${anyYear} [; AD|A.D.|CE]`(
      alone,
      'the year 800',
    ),
    'a short year with its label': rule`(; year) ${filter(year, ({ isShort }) => isShort)}`(
      (year, span) => dateIn(year, null, null, span),
      "the year '89",
    ),
    'a calendar year in letters': rule`(; CY) ${yearAlone}`((year, span) => ({ ...year, span }), 'CY24'),
    'a year with its era': rule`${anyYear} ${era}`(alone, '800 AD'),
    // As git writes it. Otherwise the dash would make a range, up to 07:00.
    'a year and an offset west of UTC':
      rule`${form`${numberIn(fourDigits, 1970, 2199)}`(alone)}${space}${westOfUtc}`(
        (year, zone) => [year, zone],
        'Wed Jun 5 10:20:00 2024 -0700',
      ),
    'a decade': rule`${filter(decade, (year) => year % 10 === 0)}`(decadeOf, 'the 1990s | the seventies'),
    'a century': rule`${numberIn(ordinal, 2, 99)}${hyphen}(; century)`(
      (index, span) => yearsFrom('century', (index - 1) * 100, span),
      'the 19th century',
    ),
    'a quarter with its number first': rule`${digits(1)}(; Q)`(
      (index, span) => nth(index, 1, 'quarter', span),
      '3Q 2024',
    ),
    'a quarter and a short year with a dash':
      rule`${form`(; Q)${digits(1)}`((index, span) => nth(index, 1, 'quarter', span))}${chars('-/')}${filter(yearAlone, ({ year }) => Number(year) % 100 > 12)}`(
        (quarter, year) => [quarter, year],
        'Q3-24',
      ),
    // With a small "h" it is a time.
    'a half with its number first':
      rule`${form`${numberIn(digits(1), 1, 2)}${literal('H', { caseSensitive: true })}`((index, span) => nth(index, 1, 'half', span))} ${yearAlone}`(
        (half, year) => [half, year],
        '1H24 | 2H 2025',
      ),
    'a fiscal year': rule`(FY; fiscal year|financial year|fiscal)[-] ${choice([year, shortYear])}`(
      (year, span) => fiscal(dateIn(year, null, null, span)),
      'FY25 | Q1 FY2025',
    ),
    'a fiscal year by both its years':
      rule`(; FY|fiscal year|financial year)[-] ${choice([fourDigits, twoDigits])}${chars('-/')}${choice([year, shortYear])}`(
        (first, year, span) =>
          (year.year - first) % 100 === 1 ? fiscal(dateIn(year, null, null, span)) : undefined,
        'FY2024-25 | FY24/25',
      ),
    'this, next or last fiscal period': rule`${optional(pointer, 0)} ${fiscalPeriod}`(
      (offset, period, span) => fiscal(relative(offset, period, span)),
      'last fiscal quarter | end of the fiscal year',
    ),
    'a fiscal quarter or half':
      rule`${choice([part`${isFiscal} ${named({ quarter: 'Q', half: '; H' })}`, named({ quarter: '; FQ' })])}${digits(1)}${numberEnd}`(
        (period, index, span) => fiscal(nth(index, 1, period, span)),
        'fiscal Q1 | FQ2 2025',
      ),
  }
}
