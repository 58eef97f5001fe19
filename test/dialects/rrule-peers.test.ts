import { expect } from 'chai'
import { CronExpressionParser } from 'cron-parser'
import rruleJs from 'rrule'
import { RRuleTemporal } from 'rrule-temporal'
import { rrule, toCron, toDate, toRRule } from '../../src/index.js'
import { at } from '../support/answers.js'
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

describe('SKIP=BACKWARD', () => {
  it('gives the days that moving each missing one back gives', () => {
    const random = seeded(8)
    for (let round = 0; round < ROUNDS; round++) {
      const days = [random.between(28, 31), random.between(1, 31), random.between(27, 30)].slice(
        0,
        random.between(1, 3),
      )
      const months = random.pick([[2], [2, 4], [1, 2, 3], [4, 6], [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]])
      const rule = `FREQ=${random.pick(['MONTHLY', 'YEARLY'])};BYMONTH=${months};BYMONTHDAY=${days};BYHOUR=0,9`
      const expected = [2023, 2024].flatMap((year) =>
        months.flatMap((month) => {
          const last = new Date(Date.UTC(year, month, 0)).getUTCDate()
          return days.flatMap((day) =>
            [0, 9].map((hour) => Date.UTC(year, month - 1, Math.min(day, last), hour) / 1000),
          )
        }),
      )
      const text = `DTSTART:20230101T000000Z RSCALE=GREGORIAN;SKIP=BACKWARD;UNTIL=20241231;${rule}`
      expect(secondsOf(recurrenceFrom(text), 200), rule).to.deep.equal([...new Set(expected)].sort())
    }
  })
})

describe("toRRule with allDay: 'midnight', beside rrule.js", () => {
  // rrule.js shifts its dates by the host's offset, so its answers are moments only on a host in UTC.
  const { TZ } = process.env
  before(() => (process.env.TZ = 'UTC'))
  after(() => (TZ === undefined ? delete process.env.TZ : (process.env.TZ = TZ)))

  const secondsOfRRuleJs = (text) =>
    rruleJs
      .rrulestr(text)
      .all((_, index) => index < COMPARED)
      .map((date) => date.getTime() / 1000)

  for (const zone of ['UTC', 'Europe/London', 'America/Los_Angeles', 'Asia/Kolkata', 'Pacific/Kiritimati']) {
    it(`gives the same whole days in ${zone}`, () => {
      for (const lines of [
        'FREQ=DAILY;UNTIL=20240610',
        'DTEND:20240606 FREQ=WEEKLY;BYDAY=WE,FR;COUNT=5 EXDATE:20240607 RDATE:20240609',
        'FREQ=MONTHLY;INTERVAL=2;UNTIL=20250205',
      ]) {
        const value = recurrenceFrom(`DTSTART;VALUE=DATE:20240605 ${lines}`, at(0, zone))
        const text = toRRule(value, { allDay: 'midnight' })
        expect(secondsOfRRuleJs(text), text).to.deep.equal(secondsOf(value, COMPARED))
        expect(secondsOf(recurrenceFrom(text), COMPARED), text).to.deep.equal(secondsOf(value, COMPARED))
      }
    })
  }

  it('is needed, and is not set by the index that `map` passes', () => {
    const value = recurrenceFrom('DTSTART:20200605 FREQ=DAILY;COUNT=1')
    const [, text] = [value, value].map(toRRule)
    expect(text).to.include('VALUE=DATE')
    expect(secondsOfRRuleJs(text)).not.to.deep.equal(secondsOf(value, 1))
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
