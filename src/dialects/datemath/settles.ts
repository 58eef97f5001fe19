import { fieldsDownTo, fieldsOfDateTime } from '../../combinators/index.js'
import type { Field, TimeUnit } from '../../core/index.js'
import type { DatemathExpression, DatemathUnit } from './expression.js'

/** The usual unit that settles the same fields. */
function usualUnit(unit: DatemathUnit): TimeUnit {
  if (unit === 'millisecond') return 'second'
  if (unit === 'fiscal year') return 'year'
  return unit === 'quarter' || unit === 'fiscal quarter' ? 'month' : unit
}

/** Rounding drops the fields below its unit, and a shift adds those down to its own: "now/d+9h" has a time. */
export function settles({ anchor, operations }: DatemathExpression): Field[] {
  const written = anchor._tag === 'Now' ? fieldsDownTo('second') : fieldsOfDateTime(anchor)
  return operations.reduce((fields, { _tag, unit }) => {
    const kept = _tag === 'Round' ? fields.filter((field) => field === 'zone') : fields
    return [...new Set([...fieldsDownTo(usualUnit(unit)), ...kept])]
  }, written)
}
