/** Says which number of "03/04" is the day. */
import type { PartialDate } from '../../combinators/index.js'
import type { LanguageOptions } from '../options.js'
import type { NumericDate } from '../pieces.js'
import { dateIn, shortYear } from '../terms.js'

export type Order = LanguageOptions['dateOrder']

/** The order that a date shows by having a number that is no month. */
const shownBy = ({ first, second }: NumericDate): Order =>
  first > 12 ? 'DMY' : second > 12 ? 'MDY' : undefined

/** In the given order, or else in one that the dates of the text show: "01/02 - 25/02". Month first is the last guess. */
export function inOrder(date: NumericDate, given: Order, all: readonly NumericDate[]): PartialDate {
  const { first, second, year, span } = date
  if (given === 'YMD' && year?.isShort) return dateIn(shortYear(first), second, year.year % 100, span)
  // A year at the end shows that the text is not in YMD order.
  const isSet = given && (given !== 'YMD' || year === null)
  const order = isSet ? given : (shownBy(date) ?? all.map(shownBy).find(Boolean))
  const dated = order === 'DMY' ? dateIn(year, second, first, span) : dateIn(year, first, second, span)
  return order || first === second ? dated : { ...dated, assumedOrder: true }
}
