/** Checks that serve the repeats of every language. */
import { expect } from 'chai'
import * as codecs from '../../src/codecs/index.js'
import { describeRecurrence, occurrences, rrule, toISOString } from '../../src/index.js'
import { at, leftOf, rightOf } from '../support/answers.js'
import * as FORMS from '../support/forms-recurrence.js'
import { seeded } from '../support/random.js'
import { expand } from '../support/templates.js'

/** A Wednesday, at 10:20:30. */
export const CONTEXT = at('2024-06-05T08:20:30Z', 'Europe/Berlin')

export function take(recurrence, most) {
  const taken = []
  for (const each of occurrences(recurrence)) if (taken.push(each) === most) break
  return taken
}

export const momentsOf = (recurrence) => take(recurrence, 30).map(({ epochSeconds }) => epochSeconds)

/** "06-07T09:00", with a year other than 2024, and with no time at midnight. */
export const short = (instant) => toISOString(instant).slice(0, 16).replace('2024-', '').replace('T00:00', '')

/** The value must read back from its description in any context, and from its printed expression. */
export function checkReadsBack(
  dialect,
  context,
  { value, expression },
  described = describeRecurrence(value, dialect),
) {
  const again = rightOf(dialect.evaluate({ now: new Date(0) })(described))
  expect([momentsOf(again), again.duration], described).to.deep.equal([momentsOf(value), value.duration])
  const printed = dialect.print(expression)
  expect(rightOf(dialect.evaluate(context)(printed)), printed).to.deep.equal(value)
  expect(codecs.recurrence.is(value) && codecs.englishRecurrenceExpression.is(expression)).to.equal(true)
}

/**
 * Each row is a text, its first occurrences, and its warnings. "." follows a last occurrence, and "+90m" is the length
 * of each. A row for a refusal is a text, "!", and words of the message.
 */
export function checkRows(dialect, rows, check = checkReadsBack) {
  for (const row of rows.trim().split('\n')) {
    const [text, dates, rest = ''] = row.split(' | ').map((cell) => cell.trim())
    it(text, () => {
      if (dates === '!') return void expect(leftOf(dialect.evaluate(CONTEXT)(text)).message).to.contain(rest)
      const explanation = rightOf(dialect.explain(CONTEXT)(text))
      const { duration } = explanation.value
      const { length } = dates.split(' ').filter((date) => !date.startsWith('+'))
      const found = [...take(explanation.value, length).map(short), '.'].slice(0, length)
      if (duration) found.push(`+${duration.days * 1440 + duration.seconds / 60}m`)
      expect(found.join(' ')).to.equal(dates)
      expect(explanation.warnings.map(({ _tag }) => _tag).join(' ')).to.equal(rest)
      check(dialect, CONTEXT, explanation)
    })
  }
}

/** Draws rules of iCalendar. No two may share a description or read back as another, and `share` of them must read back. */
export function checkDescriptions(dialect, rounds, share) {
  const random = seeded(4)
  const known = new Map()
  const unread = []
  for (let round = 0; round < rounds; round++) {
    const text = expand(random, FORMS.rrule, new Date(Date.UTC(2024, 5, 5 + random.between(0, 1), 9, 30)))
    const result = rrule.evaluate(CONTEXT)(text)
    if (result._tag === 'Left') continue
    const [described, moments] = [describeRecurrence(result.right, dialect), momentsOf(result.right)]
    expect(known.get(described) ?? moments, text).to.deep.equal(moments)
    // A text is refused if its rule gives no occurrence.
    const { start, rule } = result.right
    const isEmpty = moments.length === 0 || rule.until?.epochSeconds < start.epochSeconds
    if (known.has(described) || isEmpty) continue
    known.set(described, moments)
    const again = dialect.evaluate(CONTEXT)(described)
    if (again._tag === 'Right') expect(momentsOf(again.right), described).to.deep.equal(moments)
    else unread.push(`${described}: ${again.left.message}`)
  }
  expect(known.size).to.be.above(rounds / 3)
  expect(1 - unread.length / known.size, unread.join('\n')).to.be.at.least(share)
}
