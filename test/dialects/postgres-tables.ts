import { formatFraction } from '../../src/time/format.js'
import { at, JULY_2008, showValue, table } from '../support/answers.js'

export const inZone = (zone) => at(JULY_2008.now, zone)

function showDuration({ months, days, seconds, nanoseconds }) {
  const sign = seconds < 0 || nanoseconds < 0 ? '-' : ''
  return `${months} mons ${days} days ${sign}${Math.abs(seconds)}${formatFraction(Math.abs(nanoseconds))} s`
}

function answerOf({ right: value }) {
  if (!value) return 'refused'
  return value._tag === 'Duration' ? showDuration(value) : showValue(value)
}

/** The engine's answers for a type that is no instant. */
export const valueTable = (title, dialect, context, rows) => table(title, dialect, context, rows, answerOf)
