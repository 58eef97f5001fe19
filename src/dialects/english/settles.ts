import type { Field } from '../../core/index.js'
import type { EnglishIntervalExpression, EnglishPhrase, EnglishTerm } from './expression.js'
import { DAY, MONTH, sizeOf, YEAR } from './periods.js'
import { cycleOf, grainOf, names } from './terms.js'

const FIELDS: readonly Field[] = ['year', 'month', 'day', 'time', 'zone']

/** The fields that a term gives. One that counts from now gives all down to its own. */
function fieldsOfTerm(term: EnglishTerm): Field[] {
  if (term._tag === 'Clock') return term.zone ? ['time', 'zone'] : ['time']
  const isFromNow = term._tag === 'Now' || (term._tag === 'Shift' && !term.anchor)
  const size = isFromNow ? Math.min(sizeOf(grainOf(term)), DAY) : sizeOf(grainOf(term))
  const anchored = 'anchor' in term && term.anchor ? fieldsOfPhrase(term.anchor) : undefined
  const cycle = cycleOf(term)
  const span =
    term._tag === 'Nth' && size < MONTH && term.period !== 'week' ? MONTH : cycle ? sizeOf(cycle) : Infinity
  const given = {
    year: size <= YEAR && (anchored?.includes('year') ?? span > YEAR),
    month:
      size <= MONTH && span > MONTH && (!anchored || anchored.includes('year') || anchored.includes('month')),
    day: size <= DAY && span > DAY,
    time:
      size < DAY &&
      !names(term, 'dayPart') &&
      !(anchored && names({ _tag: '', period: grainOf(term) }, 'dayPart')),
    zone: term._tag === 'DateTime' ? term.offset !== null || term.zone !== null : anchored?.includes('zone'),
  }
  return FIELDS.filter((field) => given[field])
}

const fieldsOfPhrase = ({ terms }: EnglishPhrase): Field[] => terms.flatMap(fieldsOfTerm)

/** The sides of a range lend each other their fields, so either may settle one. */
export function settles(expression: EnglishIntervalExpression): readonly Field[] {
  const phrases =
    expression._tag === 'Phrase'
      ? [expression]
      : expression._tag === 'Lasting'
        ? [expression.anchor]
        : [expression.start?.phrase, expression.end?.phrase]
  const given = phrases.flatMap((phrase) =>
    phrase ? fieldsOfPhrase(phrase) : phrase === null ? FIELDS.slice(0, 4) : [],
  )
  return FIELDS.filter((field) => given.includes(field))
}
