import { printDateTime } from '../../../core/index.js'
import { printDuration } from '../duration/print.js'
import type { IsoIntervalExpression } from './expression.js'

export function print(expression: IsoIntervalExpression): string {
  switch (expression._tag) {
    case 'IsoDate':
      return printDateTime(expression.date)
    case 'IsoDates':
      return `${printDateTime(expression.start)}/${printDateTime(expression.end)}`
    case 'IsoFrom':
      return `${printDateTime(expression.start)}/${printDuration(expression.duration)}`
    case 'IsoUntil':
      return `${printDuration(expression.duration)}/${printDateTime(expression.end)}`
    case 'IsoOpenEnd':
      return `${printDateTime(expression.start)}/..`
    case 'IsoOpenStart':
      return `../${printDateTime(expression.end)}`
    case 'IsoRepeating':
      return `R${expression.count ?? ''}/${print(expression.interval)}`
  }
}
