/**
 * numeric = number [./-] number ([./-] number)? | 8 digits | 6 digits
 *
 * The locale's layouts say which number is which. A year of four digits may also come first, as in ISO 8601.
 */
import type { Span } from '../../../core/index.js'
import type { LocalizedDate } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import { distinct, type NumericLayout } from '../learn/layouts.js'
import { DATE_FIELDS, type DateField } from '../learn/samples.js'
import type { Token } from './token.js'
import { addDates, fieldOf, isLikelyYear } from './calendar.js'

const layoutOf = (order: readonly DateField[], separator = ''): NumericLayout => ({
  order,
  separator,
  hasShortYear: false,
})

/** A run of digits as several numbers, of these widths. */
function cut(number: Token, widths: readonly number[]): Token[] {
  const digits = String(number.value).padStart(number.width, '0')
  let end = 0
  return widths.map((width) => ({ ...number, width, value: Number(digits.slice(end, (end += width))) }))
}

/** From the numbers of a text to the dates that they can be, the likeliest first. */
export type NumericReader = (numbers: readonly Token[], span: Span) => LocalizedDate[]

export function numericReader(lexicon: Lexicon, isProse: boolean): NumericReader {
  const { numeric } = lexicon
  const [usual] = numeric
  const iso = layoutOf(['year', 'month', 'day'], '-')
  // The layouts of a day and month alone. A layout that starts with the year says little about those, so it counts only
  // if it is the short style.
  const withoutYear = numeric
    .filter((layout) => layout === usual || layout.order[0] !== 'year')
    .map(({ order, separator }) =>
      layoutOf(
        order.filter((field) => field !== 'year'),
        separator,
      ),
    )
  const layouts = [
    iso,
    ...numeric.filter(({ order }) => order.length === 3),
    // In running text "3.5" and "1/2" are seldom dates.
    ...(isProse ? [] : [...distinct(withoutYear), layoutOf(['month', 'year']), layoutOf(['year', 'month'])]),
  ]

  /** In running text "1.2.10" is a date only if the locale writes its dates just so. */
  const takesShortYear = (layout: NumericLayout, mark: string): boolean =>
    isProse ? layout.hasShortYear && layout.separator === mark : layout.hasShortYear || layout === usual

  /** A few locales write two orders. The layout that looks most like the text is then the likeliest. */
  function layoutsFor(length: number, mark: string, hasLongYear: boolean): NumericLayout[] {
    const likeness = ({ separator, hasShortYear }: NumericLayout): number =>
      (separator === mark ? 2 : 0) + (hasShortYear === hasLongYear ? 0 : 1)
    return layouts
      .filter(
        (layout) =>
          layout.order.length === length && (hasLongYear || length < 3 || takesShortYear(layout, mark)),
      )
      .sort((one, other) => likeness(other) - likeness(one))
  }
  const byMark = new Map(
    ['.', '/', '-', ''].map((mark) => {
      const ofLength = (length: number) => ({
        long: layoutsFor(length, mark, true),
        short: layoutsFor(length, mark, false),
      })
      return [mark, [2, 3].map(ofLength)]
    }),
  )

  /** "02032023" and "020323" are in the locale's usual order. Eight digits may be in ISO's, where the year shows it. */
  function readUnseparated(number: Token, span: Span): LocalizedDate[] {
    const yearWidth = number.width - 'ddmm'.length
    if (isProse || (yearWidth !== 2 && yearWidth !== 4)) return []
    const dates: LocalizedDate[] = []
    for (const layout of [usual, yearWidth === 4 ? iso : undefined]) {
      if (!layout) continue
      const fields = cut(
        number,
        layout.order.map((field) => (field === 'year' ? yearWidth : 2)),
      )
      const [year, month, day] = DATE_FIELDS.map((name) => fieldOf(fields, layout.order, name))
      if (month) addDates(dates, { year, month: month.value, day, isIso: layout === iso }, span, lexicon)
    }
    return dates.filter(({ year }) => year !== null && isLikelyYear(year))
  }

  return (numbers, span) => {
    if (numbers.length === 1 && numbers[0]) return readUnseparated(numbers[0], span)
    const dates: LocalizedDate[] = []
    const mark = numbers[1]?.mark ?? ''
    const lastMark = numbers[numbers.length - 1]?.mark ?? ''
    const hasLongYear = numbers.some(({ width }) => width === 4)
    const isRegular = mark !== '' && mark === lastMark
    if (!isRegular && (!hasLongYear || numbers.length < 3 || lastMark === ':' || isProse)) return dates
    let isSettled = false
    for (const layout of byMark.get(mark)?.[numbers.length - 2]?.[hasLongYear ? 'long' : 'short'] ?? []) {
      const { order, separator } = layout
      // Swedish has "2024-05-03" and "3/5": where the year comes first, the separator tells the order.
      if (isSettled && separator !== mark) break
      const year = fieldOf(numbers, order, 'year')
      const month = fieldOf(numbers, order, 'month')
      const day = fieldOf(numbers, order, 'day')
      if (!month || month.width > 2 || (!day && !hasLongYear)) continue
      // A year may lose its leading zero too, at the end or where the locale writes it short.
      if (year?.width === 1 && (isProse || (year !== numbers[2] && !layout.hasShortYear))) continue
      addDates(dates, { year, month: month.value, day, isIso: layout === iso && mark === '-' }, span, lexicon)
      isSettled = !year && dates.length > 0 && separator === mark && usual?.order[0] === 'year'
    }
    return dates
  }
}
