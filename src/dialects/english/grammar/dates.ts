/**
 * date = ISO timestamp | three numbers | year and month in numbers | two numbers with "/"
 *      | month [ [ "the" ] day ] [ year ] | day [ "of" ] month [ year ] | year month [ day ]
 *      | year | ordinal
 * year = 4 digits | "'" 2 digits | a year in words
 */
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
  optional,
  pick,
  rfc9557DateTime,
  sequence,
  skip,
  type Parser,
  type PartialDate,
  type Span,
} from '../../../combinators/index.js'
import type { EnglishOptions, EnglishTerm } from '../expression.js'
import { partialDate } from '../terms.js'
import { meridian } from './clocks.js'
import { maybe, tokens, word } from './tokens.js'

type Order = EnglishOptions['dateOrder']

interface Year {
  readonly year: number
  readonly isShort: boolean
}

const fullYear = (year: number): Year => ({ year, isShort: false })

/** As in e-mail (RFC 5322): 00 to 49 are in this century. */
const shortYear = (year: number): Year => ({ year: year + (year < 50 ? 2000 : 1900), isShort: true })

const dateIn = (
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

/** A day and a month in the given order, or else month first where that is possible. */
function inOrder(order: Order, first: number, second: number, year: Year | null, span: Span): PartialDate {
  const isDayFirst = order ? order === 'DMY' : first > 12
  const [month, day] = isDayFirst ? [second, first] : [first, second]
  return dateIn(
    year,
    month,
    day,
    span,
    (!order || (order === 'YMD' && year !== null)) && day <= 12 && day !== month,
  )
}

/** "2-15" is more often something else, so it is a date only as a whole text. */
export const dashedDate = (order: Order): Parser<PartialDate> =>
  sequence([digits(1, 2), '-', digits(1, 2)], (first, second, span) =>
    inOrder(order, first, second, null, span),
  )

function numeric(order: Order): Parser<PartialDate> {
  const { numberEnd, small, gap } = tokens()
  const [two, four] = [digits(1, 2), digits(4)]
  const year = choice([map(fullYear)(four), map(shortYear)(digits(2))])
  const loosely = skip(gap, chars('-/'), gap)
  const month = filter(small, (month) => month <= 12)
  return choice([
    ...['/', '-', '.'].flatMap((mark) => [
      sequence([four, mark, two, mark, two, numberEnd], partialDate),
      sequence([two, mark, two, mark, year, numberEnd], (first, second, year, span) =>
        order === 'YMD' && year.isShort
          ? dateIn(shortYear(first), second, year.year % 100, span)
          : inOrder(order, first, second, year, span),
      ),
    ]),
    sequence([four, digits(2), digits(2), numberEnd], partialDate),
    sequence([four, ' ', digits(2), ' ', digits(2), numberEnd], partialDate),
    sequence(
      [
        four,
        choice([pick(chars('-/'), small), pick(choice([loosely, skip('.')]), month)]),
        notBefore(skip(gap, choice([meridian(), tokens().month, skip('-', two)]))),
      ],
      (year, month, span) => partialDate(year, month, null, span),
    ),
    sequence(
      [two, skip(choice([loosely, skip('.')])), filter(four, (year) => year > 999), numberEnd],
      (month, year, span) => partialDate(year, month, null, span),
    ),
    sequence([two, '/', small], (first, second, span) => inOrder(order, first, second, null, span)),
  ])
}

/** "nineteen eighty-six", "twenty oh five", "two thousand and ten". */
export function spelledYear(): Parser<number> {
  const { spelled, hyphen, gap } = tokens()
  const rest = choice([
    filter(spelled, (rest) => rest > 9 && rest < 100),
    pick(
      word('oh|o|zero'),
      hyphen,
      filter(spelled, (rest) => rest < 10),
    ),
  ])
  const paired = sequence(
    [
      filter(spelled, (century) => century > 16 && century < 21),
      hyphen,
      rest,
      notBefore(skip(gap, meridian())),
    ],
    (century, rest) => century * 100 + rest,
  )
  return choice([paired, filter(spelled, (year) => year > 999 && year < 10_000)])
}

export function dates(order: Order): Parser<EnglishTerm> {
  const { gap, numberEnd, small, month, ordinal, spelled, apostrophe, the, counted } = tokens()
  const notTime = notBefore(
    skip(
      gap,
      choice([meridian(), skip(counted, notBefore(digits(1))), skip('o', maybe(apostrophe), 'clock')]),
    ),
  )
  const [four, inWords] = [digits(4), spelledYear()]
  const elided = pick(apostrophe, map(shortYear)(digits(2)), numberEnd)
  const year = choice([map(fullYear)(pick(choice([pick(four, numberEnd), inWords]), notTime)), elided])
  const mark = chars('-/.')
  const beforeYear = choice([mark, skip(gap, maybe(','), gap, maybe(word('of|in'), gap))])
  const laterYear = pick(beforeYear, year)
  const short = pick(map(shortYear)(digits(2)), numberEnd, notTime)
  const dayNumber = choice([ordinal, digits(1, 2), filter(spelled, (day) => day < 32)])
  const day = choice([ordinal, pick(choice([small, filter(spelled, (day) => day < 32)]), notTime)])
  const monthFirst = choice(
    [
      sequence(
        [mark, digits(1, 2), mark, choice([year, short]), notBefore(skip(gap, month))],
        (day, year) => ({ day, year }),
      ),
      sequence([laterYear], (year) => ({ day: null, year })),
      sequence([choice([mark, gap]), filter(short, ({ year }) => year % 100 > 59)], (_, year) => ({
        day: null,
        year,
      })),
      sequence([skip(choice([mark, gap])), the, day, optional(laterYear)], (day, year) => ({ day, year })),
    ].map((each): Parser<{ day: number | null; year: Year | null }> => each),
  )
  const quarter = before(skip(chars('QqHh'), small))
  const bare = filter(
    pick(four, skip(choice([numberEnd, quarter])), notTime),
    (year) => year >= 1900 && year < 2200,
  )
  const anyYear = choice([pick(digits(1, 4), numberEnd), inWords, spelled])
  const era = skip(gap, word('AD|A.D.|CE'))
  const yearAlone = choice([pick(word('year'), gap, anyYear, maybe(era)), pick(anyYear, era), bare, inWords])
  return choice([
    pick(
      before(
        choice([
          skip(four, anyChars(`${DIGITS}-`), chars('Tt'), digits(2)),
          skip(four, maybe('-'), 'W', digits(2)),
          skip(chars('+-'), digits(6), '-'),
        ]),
      ),
      rfc9557DateTime(),
    ),
    numeric(order),
    sequence([month, optional(monthFirst)], (month, rest, span) =>
      dateIn(rest?.year ?? null, month, rest?.day ?? null, span),
    ),
    sequence(
      [digits(1, 2), mark, month, mark, short, notBefore(skip(maybe(mark), gap, month))],
      (day, month, year, span) => dateIn(year, month, day, span),
    ),
    sequence([dayNumber, gap, word('of'), gap, month, optional(laterYear)], (day, month, year, span) =>
      dateIn(year, month, day, span),
    ),
    sequence(
      [
        dayNumber,
        maybe(mark),
        gap,
        month,
        optional(choice([laterYear, pick(gap, short, notBefore(skip(gap, word('-|to'), gap, small)))])),
      ],
      (day, month, year, span) => dateIn(year, month, day, span),
    ),
    sequence([four, mark, month, optional(pick(mark, small)), notBefore(laterYear)], partialDate),
    // The dash of "2019-Q1" joins; it is no range.
    sequence([yearAlone, maybe(chars('-/'), quarter)], (year, span) => partialDate(year, null, null, span)),
    sequence([elided], (year, span) => dateIn(year, null, null, span)),
    sequence([ordinal], (day, span) => partialDate(null, null, day, span)),
  ])
}
