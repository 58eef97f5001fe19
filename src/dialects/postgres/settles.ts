import type { Field } from '../../core/dialect.js'
import type { PostgresExpression } from './expression.js'
import { isNow } from './wall-clock.js'

/** PostgreSQL takes only whole dates. "now", "epoch" and the infinities leave nothing open. */
export function settles(expression: PostgresExpression): Field[] {
  if (expression._tag === 'Special' || isNow(expression)) return ['year', 'month', 'day', 'time', 'zone']
  const fields: Field[] = ['year', 'month', 'day']
  if (expression.time) fields.push('time')
  if (expression.zone) fields.push('zone')
  return fields
}

/** A zone that is dropped settles nothing. */
export const settlesOfTimestamp = (expression: PostgresExpression): Field[] =>
  settles(expression).filter((field) => field !== 'zone')
