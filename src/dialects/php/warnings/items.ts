/** Questions about items that several checks ask. */
import type { Span } from '../../../combinators/errors.js'
import type { PhpExpression, PhpItem, PhpUnit } from '../expression.js'

export const movesBy = (item: PhpItem, units: readonly PhpUnit[]): boolean =>
  item._tag === 'Shift' && units.includes(item.unit)

/** Where the last step by one of these units was written. */
export const spanOfShift = ({ items, span }: PhpExpression, units: readonly PhpUnit[]): Span =>
  items.findLast((item) => movesBy(item, units))?.span ?? span

export const isTomorrowOrYesterday = (item: PhpItem): boolean =>
  item._tag === 'Keyword' && (item.word === 'tomorrow' || item.word === 'yesterday')

export const movesByDays = (item: PhpItem): boolean =>
  isTomorrowOrYesterday(item) || movesBy(item, ['day', 'week', 'fortnight'])

export const namesDay = (item: PhpItem): boolean =>
  item._tag === 'OrdinalDate' ||
  item._tag === 'MonthDay' ||
  (item._tag === 'PartialDate' && item.day !== null)

export const namesTime = (item: PhpItem): boolean =>
  item._tag === 'Time' || item._tag === 'QuarterHour' || (item._tag === 'Keyword' && item.word === 'noon')
