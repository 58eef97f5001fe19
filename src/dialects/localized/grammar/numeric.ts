/**
 * ofThree   = number separator number separator number
 * ofTwo     = number separator number
 * separator = blank [./-]? blank
 *
 * The locale's layouts say which number is which. A year of four digits may also come first, as in ISO 8601.
 */
import {
  chars,
  choice,
  notBefore,
  optional,
  pick,
  refine,
  sequence,
  skip,
} from '../../../combinators/index.js'
import { map, type Parser } from '../../../combinators/index.js'
import type { Span } from '../../../core/index.js'
import type { LocalizedDate } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import { distinct, type NumericLayout } from '../learn/layouts.js'
import { DATE_FIELDS, hasLetter, type DateField } from '../learn/samples.js'
import { dateNode, fullYear, NO_YEAR, possible, shortYear, type Year } from './calendar.js'
import { suchAs, type Tokens } from './tokens.js'

/** A number of one, two or four digits. */
interface Numeral {
  readonly value: number
  readonly isLong: boolean
}

interface Written {
  readonly numerals: readonly Numeral[]
  readonly separator: string
}

const ISO: NumericLayout = { order: ['year', 'month', 'day'], separator: '-', hasShortYear: false }

const MONTHS: readonly NumericLayout[] = [
  { order: ['month', 'year'], separator: '', hasShortYear: false },
  { order: ['year', 'month'], separator: '', hasShortYear: false },
]

/** A year that comes first says little of the order without one, so only the short style's counts. */
const withoutYear = (layouts: readonly NumericLayout[]): NumericLayout[] =>
  distinct(
    layouts
      .filter(({ order }, place) => place === 0 || order[0] !== 'year')
      .map(({ order, separator }) => ({
        order: order.filter((field) => field !== 'year'),
        separator,
        hasShortYear: false,
      })),
  )

export interface NumericDates {
  readonly ofThree: Parser<LocalizedDate[]>
  readonly ofTwo: Parser<LocalizedDate[]>
}

export function numericDates(lexicon: Lexicon, tokens: Tokens, isProse: boolean): NumericDates {
  const { numeric } = lexicon
  const { blank, digit, numeral, suffix } = tokens
  const [usual] = numeric
  const example = suchAs('a date', lexicon.write({ dateStyle: 'short' }))
  const hint = ` This locale writes ${example}.`

  function yearsOf({ value, isLong }: Numeral, layout: NumericLayout, separator: string): readonly Year[] {
    if (isLong) return fullYear(value, lexicon, layout === ISO && separator === '-')
    // In running text "1.2.10" is a date only if the locale writes its dates just so.
    const fits = isProse
      ? layout.hasShortYear && layout.separator === separator
      : layout.hasShortYear || layout === usual
    return fits ? shortYear(value, lexicon) : []
  }

  function datesIn(layout: NumericLayout, { numerals, separator }: Written, span: Span): LocalizedDate[] {
    const at = (field: DateField): Numeral | undefined => numerals[layout.order.indexOf(field)]
    const [year, month, day] = [at('year'), at('month'), at('day')]
    if (!month || month.isLong || day?.isLong) return []
    const years = year ? yearsOf(year, layout, separator) : NO_YEAR
    return years.map((each) => dateNode(each, month.value, day?.value ?? null, span))
  }

  /** A few locales write two orders. The layout that looks most like the text is then the likeliest. */
  function choose(layouts: readonly NumericLayout[], written: Written, span: Span): LocalizedDate[] {
    const isShort = !written.numerals.some(({ isLong }) => isLong)
    const likeness = ({ separator, hasShortYear }: NumericLayout): number =>
      (separator === written.separator ? 2 : 0) + (hasShortYear === isShort ? 1 : 0)
    const dates: LocalizedDate[] = []
    for (const layout of layouts.toSorted((one, other) => likeness(other) - likeness(one))) {
      // Swedish has "2024-05-03" and "3/5": where the year comes first, the separator tells the order.
      if (dates.length > 0 && usual?.order[0] === 'year' && layout.separator !== written.separator) break
      const found = datesIn(layout, written, span)
      const [first] = found
      const isNew = !dates.some(({ month, day }) => month === first?.month && day === first.day)
      if (isNew) dates.push(...found)
    }
    return dates
  }

  const sized = (width: number, isLong: boolean, least = width): Parser<Numeral> =>
    map((value: number) => ({ value, isLong }))(numeral(least, width, example))
  const small = sized(2, false, 1)
  const any = choice([small, sized(4, true)])
  const marks = choice(Array.from('./-', (mark) => sequence([chars(mark, { expected: '' })], () => mark)))
  const ownMarks = lexicon
    .wordsBetween(DATE_FIELDS, DATE_FIELDS)
    .filter((word) => !hasLetter(word) && !',./-'.includes(word))
  const separator = pick(blank, optional(marks, ''), suffix(ownMarks), blank)
  const dated = (layouts: readonly NumericLayout[], parser: Parser<Written | undefined>) =>
    refine(parser, (written, span) => written && possible(choose(layouts, written, span), hint))

  const three = sequence(
    [any, separator, small, separator, any, notBefore(skip(marks, digit))],
    (first, mark, second, otherMark, third) =>
      first.isLong || third.isLong || (mark !== '' && mark === otherMark)
        ? { numerals: [first, second, third], separator: mark }
        : undefined,
  )
  const two = sequence(
    [any, blank, marks, blank, any, notBefore(skip(marks, digit))],
    (first, mark, second) => ({ numerals: [first, second], separator: mark }),
  )
  return {
    ofThree: dated([ISO, ...numeric.filter(({ order }) => order.length === 3)], three),
    ofTwo: dated([...withoutYear(numeric), ...MONTHS], two),
  }
}
