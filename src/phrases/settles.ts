import type { Field } from '../core/index.js'
import type { IntervalExpression, Phrase, Term } from './expression.js'
import { DAY, MONTH, seriesOf, YEAR } from './periods.js'
import { cycleSizeOf, grainOf, lastOf, widestOf } from './shape.js'

const FIELDS: readonly Field[] = ['year', 'month', 'day', 'time', 'zone']

function hasZone(term: Term): boolean {
  if (term._tag === 'Clock') return term.zone !== null
  if (term._tag === 'DateTime') return term.offset !== null || term.zone !== null
  return 'anchor' in term && term.anchor !== null && term.anchor.terms.some(hasZone)
}

/** A phrase settles the fields from its widest term, which may leave a cycle open, down to its narrowest. */
function fieldsOf(phrase: Phrase): Field[] {
  const open = cycleSizeOf(widestOf(phrase))
  const last = lastOf(phrase)
  const { kind, size } = seriesOf(grainOf(last))
  // "in 2 weeks" falls on one day.
  const narrowest = last._tag === 'Shift' && !last.anchor ? Math.min(size, DAY) : size
  const covers = (field: number) => open > field && narrowest <= field
  const given = {
    year: covers(YEAR),
    month: covers(MONTH),
    day: covers(DAY),
    time: size < DAY && kind !== 'dayPart',
    zone: phrase.zone !== undefined || phrase.terms.some(hasZone),
  }
  return FIELDS.filter((field) => given[field])
}

export function settles(expression: IntervalExpression): readonly Field[] {
  if (expression._tag === 'Phrase') return fieldsOf(expression)
  if (expression._tag === 'Lasting') {
    return expression.anchor ? fieldsOf(expression.anchor) : ['year', 'month', 'day', 'time']
  }
  // The sides of a range lend each other their fields, so either may settle one.
  const given = [expression.start, expression.end].flatMap((bound) => (bound ? fieldsOf(bound.phrase) : []))
  return FIELDS.filter((field) => given.includes(field))
}
