/** Dates in digits alone, and the timestamps that programs write. */
import {
  anyChars,
  before,
  chars,
  choice,
  digits,
  DIGITS,
  filter,
  map,
  notBefore,
  pick,
  rfc9557DateTime,
  sequence,
  skip,
} from '../../combinators/index.js'
import type { DateTime, Parser, Silent, Span } from '../../combinators/index.js'
import { dateOf, secondOfDayOf } from '../../core/index.js'
import { space, ahead, form, part, rule, unless, type Rules } from '../grammar/pattern.js'
import { numberIn, type WordTokens } from '../grammar/tokens.js'
import { link, type NumericDate } from '../pieces.js'
import { fullYear, looksLikeYear, partialDate, shortYear, type Year } from '../terms.js'

/**
 * "03/04/05", whose order the option `dateOrder` gives.
 *
 * @category Writing a language
 */
export const numericDate = (first: number, second: number, year: Year | null, span: Span): NumericDate => ({
  _tag: 'NumericDate',
  first,
  second,
  year,
  span,
})

/** The forms of ISO 8601 that are not also what people write. */
function stamps({ twoDigits, fourDigits }: WordTokens): Parser<DateTime> {
  const afterYear = choice([
    skip(anyChars(`${DIGITS}-`), chars('Tt'), twoDigits),
    part`[-]${skip('W', twoDigits)}`,
  ])
  const longYear = skip(chars('+-'), digits(6), '-', twoDigits, '-', twoDigits)
  return pick(before(choice([skip(fourDigits, afterYear), longYear])), rfc9557DateTime())
}

function epochTime(seconds: number, span: Span): DateTime {
  const time = secondOfDayOf(seconds)
  const [hour, minute, second] = [Math.floor(time / 3600), Math.floor(time / 60) % 60, time % 60]
  return {
    _tag: 'DateTime',
    date: { _tag: 'CalendarDate', ...dateOf(seconds), span },
    time: { _tag: 'Time', hour, minute, second, nanosecond: 0, span },
    offset: { _tag: 'Zulu', span },
    zone: null,
    span,
  }
}

/** People shorten the end of a few years. "2024-45" is likelier a wrong month, or a week. */
const MAX_YEARS_SHORTENED = 10

/**
 * "5-6" as a day and a month. It is a date only as a whole text, so it serves as a language's `fallback`.
 *
 * @category Writing a language
 */
export const dashedDate = ({ oneOrTwoDigits, small }: WordTokens): Parser<NumericDate> =>
  form`${oneOrTwoDigits} - ${small}`((first, second, span) => numericDate(first, second, null, span))

export function numericRules(tokens: WordTokens): Rules {
  const { numberEnd, small, meridian, month, oneOrTwoDigits: number, twoDigits, fourDigits } = tokens
  const longYear = numberIn(fourDigits, 1000, 9999)
  /** A log may tie a time on with a colon or a full stop. */
  const end = skip(choice([numberEnd, skip(chars(':.'), before(skip(number, ':', twoDigits)))]))
  const year = pick(choice([map(fullYear)(fourDigits), map(shortYear)(twoDigits)]), end)
  const loosely = skip(choice([part` ${chars('-/')} `, skip('.')]))
  const isoDay = form`${fourDigits}-${twoDigits}-${twoDigits}`(partialDate)
  const marked = <Value>(read: (mark: Silent) => Parser<Value>) =>
    choice(['/', '-', '.'].map((mark) => read(skip(mark))))
  return {
    'year, month and day':
      rule`${marked((mark) => form`${fourDigits}${mark}${number}${mark}${number}${end}`(partialDate))}`(
        (date) => date,
        '1999-03-21 | 1999/3/21',
      ),
    'a date with its year last':
      rule`${marked((mark) => form`${number}${mark}${number}${mark}${year}`(numericDate))}`(
        (date) => date,
        '3/21/1999 | 21.3.99 | 05/31/2024:14:15',
      ),
    'a date with full stops and spaces': rule`${number}. ${number}. ${map(fullYear)(longYear)}${numberEnd}`(
      numericDate,
      '21. 3. 1999',
    ),
    'a date with spaces':
      rule`${sequence([number, space, number, space, map(fullYear)(filter(fourDigits, looksLikeYear)), numberEnd], numericDate)}`(
        (date) => date,
        '21 3 1999',
      ),
    'eight digits':
      rule`${choice((['', space] as const).map((mark) => sequence([fourDigits, mark, twoDigits, mark, twoDigits, numberEnd], partialDate)))}`(
        (date) => date,
        '19990321 | 1999 03 21',
      ),
    // "2011-12" is a month, and "2024-25" can only be two years.
    'two years, the second one short':
      rule`${form`${filter(fourDigits, looksLikeYear)}`((year, span) => ({ year, span }))}${chars('-/')}${twoDigits}${numberEnd}${notBefore(skip('-', number))}${unless(meridian, month)}`(
        ({ year, span }, short, whole) => {
          const years = (short - (year % 100) + 100) % 100
          if ((short >= 1 && short <= 12) || years < 1 || years > MAX_YEARS_SHORTENED) return undefined
          const end = { start: span.end + 1, end: whole.end }
          return [
            partialDate(year, null, null, span),
            link('dash', whole),
            partialDate(year + years, null, null, end),
          ]
        },
        '2024-25',
        { only: 'interval' },
      ),
    'year and month in digits':
      rule`${longYear}${choice([pick(chars('-/'), small), pick(loosely, numberIn(small, 0, 12))])}${unless(meridian, month)}${notBefore(skip('-', number))}`(
        (year, month, span) => partialDate(year, month, null, span),
        '2024-06',
      ),
    'month and year in digits': rule`${number}${loosely}${longYear}${numberEnd}`(
      (month, year, span) => partialDate(year, month, null, span),
      '06/2024',
    ),
    'day and month in digits': rule`${number} / ${small}`(
      (first, second, span) => numericDate(first, second, null, span),
      '3/21',
    ),
    'an ISO 8601 timestamp': rule`${stamps(tokens)}`((stamp) => stamp, '2024-06-01T10:30Z | 2024-W22'),
    'an ISO 8601 interval of days':
      rule`${isoDay}${form`/`((span) => link('dash', span))}${isoDay}${numberEnd}`(
        (start, slash, end) => [start, slash, end],
        '2024-01-01/2024-01-31',
      ),
    "a camera's date": rule`${longYear}:${twoDigits}:${twoDigits} ${ahead(skip(twoDigits, ':'))}`(
      partialDate,
      '2025:04:27 19:47:08',
    ),
    "a web server's date": rule`${twoDigits}/${month}/${longYear}:${before(twoDigits)}`(
      (day, month, year, span) => partialDate(year, month, day, span),
      '20/Feb/2018:12:12:14 +0800',
    ),
    'epoch seconds': rule`@${digits(9, 10)}${numberEnd}`(epochTime, '@1717582830'),
  }
}
