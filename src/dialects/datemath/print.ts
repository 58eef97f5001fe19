import { printDateTime } from '../../core/index.js'
import type { DatemathExpression, DatemathOperation, DatemathUnit } from './expression.js'

const UNIT_LETTERS: Readonly<Record<DatemathUnit, string>> = {
  year: 'y',
  quarter: 'Q',
  month: 'M',
  week: 'w',
  day: 'd',
  hour: 'h',
  minute: 'm',
  second: 's',
  millisecond: 'ms',
  'fiscal quarter': 'fQ',
  'fiscal year': 'fy',
}

function printOperation(operation: DatemathOperation): string {
  const lead = operation._tag === 'Round' ? '/' : `${operation.amount < 0 ? '' : '+'}${operation.amount}`
  return lead + UNIT_LETTERS[operation.unit]
}

export function print({ anchor, anchorForm, operations }: DatemathExpression): string {
  const math = operations.map(printOperation).join('')
  if (anchor._tag === 'Now') return `now${math}`
  return printDateTime(anchor) + (math || anchorForm ? `||${math}` : '')
}
