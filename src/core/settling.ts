/** What the items of a text settle together, for dialects whose text is a list of items. */
import type { PartialDate } from '../combinators/vocabulary/items.js'
import type { Field } from './dialect.js'

export const ALL_FIELDS: readonly Field[] = ['year', 'month', 'day', 'time', 'zone']

export const fieldsOfDate = (date: PartialDate): readonly Field[] =>
  (['year', 'month', 'day'] as const).filter((field) => date[field] !== null)

/**
 * `written` fields count as they are. Those that are `counted` from now count only where no month is written:
 * "monday" settles the year, but "monday May 5" does not.
 */
export const settledBy = (written: readonly Field[], counted: readonly Field[]): readonly Field[] =>
  ALL_FIELDS.filter(
    (field) => written.includes(field) || (counted.includes(field) && !written.includes('month')),
  )
