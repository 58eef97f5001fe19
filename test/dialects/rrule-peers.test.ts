import { expect } from 'chai'
import { CronExpressionParser } from 'cron-parser'
import { RRuleTemporal } from 'rrule-temporal'
import { rrule, toCron, toDate, toRRule } from '../../src/index.js'
import { seeded } from '../support/random.js'
import { drawRule, drawStart, JUNE_2024, recurrenceFrom, secondsOf } from '../support/recurrences.js'

/** Set RULES to draw more. */
const ROUNDS = Number(process.env.RULES ?? 150)
const COMPARED = 15

const secondsOfPeer = (rruleString, most) =>
  new RRuleTemporal({ rruleString, maxIterations: 1e6 })
    .all((_, index) => index < most)
    .map(({ epochMilliseconds }) => epochMilliseconds / 1000)

/** Those of the drawn rules that fit some date. */
function drawRecurrences(seed, count, zonesFor) {
  const random = seeded(seed)
  return Array.from({ length: count }, () => {
    const rule = drawRule(random)
    const text = `${drawStart(random, random.pick(zonesFor(rule)))}\nRRULE:${rule}`
    return { text, value: rrule.evaluate(JUNE_2024)(text).right }
  }).filter(({ value }) => value)
}

describe('rrule beside rrule-temporal', () => {
  // It counts hours as elapsed time, so rules shorter than a day get zones whose clocks do not change.
  const zonesFor = (rule) =>
    /HOURLY|MINUTELY|SECONDLY/.test(rule)
      ? ['UTC', 'Asia/Kolkata']
      : ['UTC', 'America/New_York', 'Europe/Berlin', 'Australia/Lord_Howe']

  it('gives the same occurrences for generated rules', () => {
    const drawn = drawRecurrences(1, ROUNDS, zonesFor)
    expect(drawn.length).to.be.above(ROUNDS * 0.8)
    for (const { value } of drawn) {
      const text = toRRule(value)
      expect(secondsOf(value, COMPARED), text).to.deep.equal(secondsOfPeer(text, COMPARED))
    }
  })

  it('gives the same with a count, an end, and dates added and left out', () => {
    const random = seeded(2)
    const stamp = (seconds) => new Date(seconds * 1000).toISOString().replace(/[-:]|\.000/g, '')
    for (const { value } of drawRecurrences(3, ROUNDS / 3, zonesFor)) {
      const some = secondsOf(value, 8)
      const end = random.chance(0.5) ? `COUNT=${random.between(1, 8)}` : `UNTIL=${stamp(random.pick(some))}`
      const text = `${toRRule(value)};${end}\nRDATE:${stamp(random.pick(some) + 1)}\nEXDATE:${stamp(random.pick(some))}`
      expect(secondsOf(recurrenceFrom(text), COMPARED), text).to.deep.equal(secondsOfPeer(text, COMPARED))
    }
  })
})

describe('toCron beside cron-parser', () => {
  it('fires when the recurrence does', () => {
    const lines = drawRecurrences(4, 4 * ROUNDS, () => ['UTC'])
      .map(({ text, value }) => ({ text, value, line: toCron(value).right }))
      .filter(({ line }) => line)
    expect(lines.length).to.be.above(ROUNDS / 2)
    for (const { text, value, line } of lines) {
      const currentDate = new Date(+toDate(value.start) - 1000)
      const fired = CronExpressionParser.parse(line, { currentDate, tz: value.start.zone }).take(COMPARED)
      expect(
        fired.map((date) => date.getTime() / 1000),
        `${text} as ${line}`,
      ).to.deep.equal(secondsOf(value, COMPARED))
    }
  })
})
