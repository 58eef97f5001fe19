/** The wrappers' messages for a dialect that has none of its own. */
import { listOf } from '../combinators/errors.js'
import { MONTH_NAMES, nameOf } from '../combinators/vocabulary/names.js'
import type { Field, FormSentences } from '../core/dialect.js'
import { formatClock } from '../time/format.js'
import type { PlainDate, PlainDateTime } from '../time/plain.js'

/** "5 June 2024", or "5 June 2024 at 10:20". */
function describeBound(bound: PlainDate | PlainDateTime): string {
  const date = `${bound.day} ${nameOf(MONTH_NAMES, bound.month)} ${bound.year}`
  if (bound._tag === 'PlainDate') return date
  return `${date} at ${formatClock(bound.hour, bound.minute, bound.second).replace(/:00$/, '')}`
}

export const sayOutOfBounds: FormSentences['outOfBounds'] = ({ side, isPeriod, bound }) => {
  const [verb, relation] = side === 'min' ? ['start', 'after'] : ['end', 'before']
  const subject = isPeriod ? `The period must ${verb}` : 'The date must be'
  return `${subject} on or ${relation} ${describeBound(bound)}.`
}

const IN_WORDS: Readonly<Record<Field, string>> = {
  year: 'a year',
  month: 'a month',
  day: 'a day',
  time: 'a time of day',
  zone: 'a time zone',
}

export const sayMissingFields: FormSentences['missingFields'] = (fields) =>
  `The date must include ${listOf(fields.map((field) => IN_WORDS[field])).replace(' or ', ' and ')}.`
