import { deepStrictEqual, ok } from 'node:assert/strict'
import { describeRecurrence, rrule, toCron, toRRule } from '../../src/index.js'
import { secondsOf } from '../support/recurrences.js'

const LISTED = 6

/** What must hold of any recurrence that a dialect gives. */
export function checkRecurrence(recurrence, context) {
  const seconds = secondsOf(recurrence, LISTED)
  ok(
    seconds.every((second, place) => place === 0 || second > seconds[place - 1]),
    'occurrences are in order',
  )
  if (seconds.length > 2) {
    const from = new Date(seconds[2] * 1000)
    deepStrictEqual(
      secondsOf(recurrence, LISTED - 2, { from }),
      seconds.slice(2),
      'a jump lands where a walk does',
    )
  }

  const lines = toRRule(recurrence)
  // Whole days are written with no zone.
  const again = rrule.evaluate({ ...context, zone: recurrence.start.zone })(lines)
  if (again.left?._tag !== 'InputTooLong') {
    const read = again.right ? secondsOf(again.right, LISTED) : again.left.message
    deepStrictEqual(read, seconds, `toRRule gave ${JSON.stringify(lines)}`)
    deepStrictEqual(again.right.duration, recurrence.duration, 'the length reads back')
  }

  const words = describeRecurrence(recurrence)
  ok(!/NaN|undefined|null|false/.test(words), `describeRecurrence gave ${JSON.stringify(words)}`)

  const cron = toCron(recurrence)
  ok(cron.left?.message ?? /^[-\d*,/]+( [-\d*,/]+){4}$/.test(cron.right), `toCron gave ${cron.right}`)
}
