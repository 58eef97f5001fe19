import { DAY_NAMES, MONTH_NAMES, nameOf } from '../../combinators/vocabulary/names.js'
import { countOf, describeShift, printDateTime } from '../../core/describe.js'
import type { CronspellChain, CronspellExpression, CronspellOperation } from './expression.js'

function printOperation(operation: CronspellOperation): string {
  switch (operation._tag) {
    case 'Shift':
      return (operation.amount < 0 ? '' : '+') + countOf(operation.amount, operation.unit)
    case 'Floor':
      return `/${operation.unit}`
    case 'WeekdayFloor':
      return `/${nameOf(DAY_NAMES, operation.weekday)}`
    case 'MonthFloor':
      return `/${nameOf(MONTH_NAMES, operation.month)}`
    case 'Modulo':
      return `@${operation.unit === 'week' ? 'cw' : operation.unit} ${operation.modulus}`
  }
}

/** What an operation does, in plain words. */
export function describe(operation: CronspellOperation): string {
  if (operation._tag === 'Shift') return describeShift(operation.amount, operation.unit)
  const target =
    operation._tag === 'Modulo'
      ? `${operation.unit} whose number divides by ${operation.modulus}`
      : printOperation(operation).slice(1)
  return `go back to the start of the ${operation._tag === 'Floor' ? '' : 'latest '}${target}`
}

const printChain = ({ operations }: CronspellChain): string => operations.map(printOperation).join(' ')

export function print({ anchor, body }: CronspellExpression): string {
  const start =
    anchor?._tag === 'DateTime' ? printDateTime(anchor) : anchor?.zone ? `now[${anchor.zone.name}]` : 'now'
  return `${start} ${body._tag === 'Set' ? `{${body.candidates.map(printChain).join(', ')}}` : printChain(body)}`.trimEnd()
}
