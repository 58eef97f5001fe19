import { expect } from 'chai'
import * as fromIso from '../../src/dialects/iso/index.js'
import * as fromRRule from '../../src/dialects/rrule/index.js'
import { iso, isoInterval, occurrences, recurrenceOf, rrule, toRRule } from '../../src/index.js'
import { at, leftOf, rightOf } from '../support/answers.js'
import { seeded } from '../support/random.js'
import { drawRule, drawStart, JUNE_2024, listOf, recurrenceFrom, secondsOf } from '../support/recurrences.js'

const instant = (text) => rightOf(iso.evaluate(JUNE_2024)(text))
const inZone = (zone, start, rule) => recurrenceFrom(`DTSTART;TZID=${zone}:${start}\nRRULE:${rule}`)
const clocksOf = (recurrence, most?) => listOf(recurrence, most).map((text) => text.slice(8))

describe('occurrences', () => {
  it('is one function, which `map` can still call', () => {
    expect([fromIso.occurrences, fromRRule.occurrences]).to.deep.equal([occurrences, occurrences])
    const values = ['R2/2024/P1Y', '2024'].map((text) => rightOf(isoInterval.evaluate(JUNE_2024)(text)))
    const mixed = [...values, recurrenceFrom('FREQ=DAILY;COUNT=3')]
    expect(mixed.map(occurrences).map((each) => [...each].length)).to.deep.equal([2, 1, 3])
  })

  describe('across a change of the clocks', () => {
    for (const [title, zone, start, rule, expected] of [
      [
        'keeps the time of day',
        'America/New_York',
        '20240309T090000',
        'FREQ=DAILY',
        '09T09:00-05:00 10T09:00-04:00',
      ],
      [
        'moves a skipped time forward',
        'America/New_York',
        '20240309T023000',
        'FREQ=DAILY',
        '09T02:30-05:00 10T03:30-04:00 11T02:30-04:00',
      ],
      [
        'keeps the time of a skipped start',
        'America/New_York',
        '20240310T023000',
        'FREQ=DAILY',
        '10T03:30-04:00 11T02:30-04:00',
      ],
      [
        'takes the first of a repeated time',
        'America/New_York',
        '20241103T003000',
        'FREQ=HOURLY',
        '03T00:30-04:00 03T01:30-04:00 03T02:30-05:00',
      ],
      [
        'gives and counts a moment once',
        'America/New_York',
        '20240310T010000',
        'FREQ=HOURLY;COUNT=3',
        '10T01:00-05:00 10T03:00-04:00 10T04:00-04:00',
      ],
      [
        'counts by the wall clock from a skipped start',
        'America/New_York',
        '20240310T023000',
        'FREQ=MINUTELY;INTERVAL=20;COUNT=2',
        '10T03:30-04:00 10T03:50-04:00',
      ],
      [
        'stays in order',
        'America/New_York',
        '20240310T014000',
        'FREQ=MINUTELY;INTERVAL=25',
        '10T01:40-05:00 10T03:05-04:00 10T03:20-04:00 10T03:30-04:00 10T03:45-04:00 10T03:55-04:00',
      ],
      [
        'stays in order past midnight',
        'America/Nuuk',
        '20240330T231500',
        'FREQ=MINUTELY;INTERVAL=25',
        '31T00:05-01:00 31T00:15-01:00 31T00:30-01:00 31T00:40-01:00',
      ],
      [
        'keeps the weekday after a move past midnight',
        'America/Nuuk',
        '20240330T233000',
        'FREQ=WEEKLY',
        '31T00:30-01:00 06T23:30-01:00',
      ],
      [
        'ends on a move past midnight',
        'America/Nuuk',
        '20240330T233000',
        'FREQ=WEEKLY;UNTIL=20240401T000000Z',
        '31T00:30-01:00',
      ],
      [
        'gives a skipped day once',
        'Pacific/Apia',
        '20111229T090000',
        'FREQ=DAILY',
        '29T09:00-10:00 31T09:00+14:00 01T09:00+14:00',
      ],
    ]) {
      it(title, () => {
        const value = inZone(zone, start, rule)
        const wanted = expected.split(' ')
        expect(clocksOf(value, wanted.length + Number(/COUNT|UNTIL/.test(rule)))).to.deep.equal(wanted)
        expect(recurrenceFrom(toRRule(value))).to.deep.equal(value)
      })
    }

    it('returns to midnight after a day that had none', () =>
      expect(
        clocksOf(recurrenceFrom('DTSTART:20181104 RRULE:FREQ=DAILY', at(0, 'America/Sao_Paulo')), 2),
      ).to.deep.equal(['04T01:00-02:00', '05T00:00-02:00']))
  })

  describe('with `from`', () => {
    it('gives what walking there gives', () => {
      const random = seeded(5)
      let compared = 0
      for (let round = 0; round < 150; round++) {
        const zone = random.pick(['America/New_York', 'Pacific/Kiritimati', 'Pacific/Pago_Pago'])
        const text = `${drawStart(random, zone)} ${drawRule(random)}${random.pick(['', ';COUNT=30'])}`
        const value = rrule.evaluate(JUNE_2024)(text).right
        if (!value) continue
        const all = secondsOf(value, 60)
        const from = random.pick(all.slice(0, 50)) + random.between(-1, 1)
        expect(secondsOf(value, 5, { from: new Date(from * 1000) }), text).to.deep.equal(
          all.filter((second) => second >= from).slice(0, 5),
        )
        compared++
      }
      expect(compared).to.be.above(120)
    })

    it('jumps over thousands of years of seconds', () =>
      expect(
        listOf(recurrenceFrom('FREQ=SECONDLY;INTERVAL=10'), 1, { from: instant('9000-01-01T00:00:01Z') }),
      ).to.deep.equal(['9000-01-01T00:00:10']))

    it('counts whole days at a time', () => {
      const billion = recurrenceFrom('DTSTART:19700101T000001Z FREQ=SECONDLY;COUNT=1000000000')
      expect(secondsOf(billion, 5, { from: new Date(999_999_999_000) })).to.deep.equal([999_999_999, 1e9])
      expect(secondsOf(billion, 5, { from: new Date(2e12) })).to.deep.equal([])
    })

    for (const [zone, start, rule] of [
      ['America/New_York', '20800101T000000', 'FREQ=HOURLY;BYMONTH=3;BYDAY=SU;BYHOUR=2,3;COUNT=1500'],
      ['Africa/Casablanca', '20600101T000000', 'FREQ=WEEKLY;BYDAY=SU;BYHOUR=2,3;COUNT=5000'],
      ['Asia/Manila', '18200101T000000', 'FREQ=DAILY;BYMONTH=1,12;COUNT=2000'],
      ['America/Nuuk', '20240101T000000', 'FREQ=MINUTELY;INTERVAL=20;BYMONTH=3;BYHOUR=0,23;COUNT=9000'],
      ['UTC', '20240101T000000', 'FREQ=SECONDLY;INTERVAL=50021;BYDAY=MO,TU;COUNT=2000'],
      ['UTC', '20240101T000000', 'FREQ=HOURLY;INTERVAL=61;BYMINUTE=0,1;COUNT=2000'],
      ['UTC', '20240101T000000', 'FREQ=YEARLY;INTERVAL=3;BYWEEKNO=1,53;BYDAY=MO,SU;COUNT=300'],
    ]) {
      it(`ends ${rule} in ${zone} after so many distinct moments`, () => {
        const [endless, count] = rule.split(';COUNT=')
        const last = secondsOf(inZone(zone, start, endless), Number(count)).at(-1)
        const from = new Date(last * 1000)
        expect(secondsOf(inZone(zone, start, rule), 2, { from })).to.deep.equal([last])
      })
    }

    it('passes an occurrence by a fraction of a second', () => {
      const daily = recurrenceFrom('FREQ=DAILY RDATE:20240101T000000Z')
      for (const from of [new Date('2024-06-05T10:20:30.001Z'), instant('2024-06-05T10:20:30.000000001Z')]) {
        expect(listOf(daily, 1, { from })).to.deep.equal(['2024-06-06T10:20:30'])
      }
    })

    it('gives nothing after the end', () =>
      expect(listOf(recurrenceFrom('FREQ=DAILY;UNTIL=20240701'), 1, { from: new Date(2e12) })).to.deep.equal(
        [],
      ))

    it('throws for an invalid Date', () =>
      expect(() => occurrences(recurrenceFrom('FREQ=DAILY'), { from: new Date(NaN) })).to.throw(
        TypeError,
        /from/,
      ))
  })

  it('stops at the end of 9999', () =>
    expect(listOf(recurrenceFrom('DTSTART:99991230 FREQ=DAILY'))).to.deep.equal([
      '9999-12-30T00:00',
      '9999-12-31T00:00',
    ]))

  it('counts a weekday in the month where a yearly rule names months, and else in the year', () =>
    expect(
      ['', ';BYMONTH=3'].flatMap((months) =>
        listOf(recurrenceFrom(`DTSTART:20240101 FREQ=YEARLY;BYDAY=2MO${months}`), 1),
      ),
    ).to.deep.equal(['2024-01-08T00:00', '2024-03-11T00:00']))

  it('waits out a long silence', () =>
    expect(listOf(recurrenceFrom('DTSTART:20000229 FREQ=YEARLY;INTERVAL=300'), 3)).to.deep.equal([
      '2000-02-29T00:00',
      '3200-02-29T00:00',
      '4400-02-29T00:00',
    ]))

  it('ends for a stored rule that never matches', () => {
    const value = recurrenceFrom('FREQ=SECONDLY')
    expect(listOf({ ...value, rule: { ...value.rule, months: [2], monthDays: [30] } })).to.deep.equal([])
  })

  it('follows the offset where this machine lacks the zone', () => {
    const value = inZone('Asia/Tokyo', '20240101T090000', 'FREQ=DAILY')
    expect(clocksOf({ ...value, start: { ...value.start, zone: 'Mars/Olympus' } }, 1)).to.deep.equal([
      '01T09:00+09:00',
    ])
  })

  it('throws, and does not hang, for a rule that is not valid', () => {
    const value = recurrenceFrom('FREQ=DAILY')
    expect(() => listOf({ ...value, rule: { ...value.rule, interval: 0 } })).to.throw(TypeError, /interval/)
  })
})

describe('recurrenceOf', () => {
  const SATURDAY = instant('2024-06-08T12:00Z')
  const [NINE, HALF_PAST_FIVE] = [9 * 3600, 17.5 * 3600]
  const on = (...days) => days.map((weekday) => ({ weekday }))
  const made = (rule, from = SATURDAY) => recurrenceOf({ interval: 1, ...rule }, from)

  it('counts the interval from the first day that fits', () =>
    expect(listOf(rightOf(made({ frequency: 'week', interval: 2, weekdays: on(5) })), 2)).to.deep.equal([
      '2024-06-14T12:00',
      '2024-06-28T12:00',
    ]))

  it('does not start in the first pass of an hour that is in its second', () =>
    expect(
      clocksOf(
        rightOf(made({ frequency: 'minute' }, instant('2024-11-03T01:30-05:00[America/New_York]'))),
        1,
      ),
    ).to.deep.equal(['03T02:00-05:00']))

  it('starts at a skipped time that is still ahead', () => {
    const firstFrom = (clock, times) =>
      clocksOf(
        rightOf(made({ frequency: 'day', times }, instant(`2024-09-08T${clock}[America/Santiago]`))),
        2,
      ).join(' ')
    expect(firstFrom('01:00', [1800])).to.equal('08T01:30-03:00 09T00:30-03:00')
    expect(firstFrom('01:31', [1800])).to.equal('09T00:30-03:00 10T00:30-03:00')
    expect(firstFrom('01:00', [1800, 4200])).to.equal('08T01:10-03:00 08T01:30-03:00')
  })

  it('gives each of `times` on the days that `positions` picks', () => {
    const rule = {
      frequency: 'month',
      weekdays: on(1, 2, 3, 4, 5),
      positions: [-1],
      times: [HALF_PAST_FIVE, NINE],
    }
    expect(listOf(rightOf(made(rule)), 3)).to.deep.equal([
      '2024-06-28T09:00',
      '2024-06-28T17:30',
      '2024-07-31T09:00',
    ])
  })

  it('gives rules with `times` that read back from iCalendar', () => {
    const random = seeded(6)
    let compared = 0
    for (let round = 0; round < 200; round++) {
      const drawn = rrule.evaluate(JUNE_2024)(
        drawRule(random, random.pick(['YEARLY', 'MONTHLY', 'WEEKLY', 'DAILY'])),
      )
      const days = { ...drawn.right?.rule, hours: undefined, minutes: undefined, seconds: undefined }
      const times = Array.from(
        { length: random.between(1, 3) },
        () => random.between(0, 23) * 3600 + random.pick([0, 0, 1800, 1815]),
      )
      const value = made({ ...days, times }).right
      if (!value) continue
      expect(secondsOf(recurrenceFrom(toRRule(value)), 80), JSON.stringify(value.rule)).to.deep.equal(
        secondsOf(value, 80),
      )
      compared++
    }
    expect(compared).to.be.above(140)
  })

  it("takes `times` up to the RFC's last position, and no further", () => {
    const minutes = (count) => Array.from({ length: count }, (_, minute) => minute * 60)
    expect(toRRule(rightOf(made({ frequency: 'day', times: minutes(366) })))).to.match(/,365,366$/)
    expect(toRRule(rightOf(made({ frequency: 'day', times: minutes(367) })))).to.match(/,365,366,-54$/)
    expect(made({ frequency: 'day', times: minutes(720) })._tag).to.equal('Right')
    expect(leftOf(made({ frequency: 'day', times: minutes(721) })).reason).to.equal('invalid')
  })

  for (const [rule, reason, message] of [
    [{ frequency: 'year', months: [2], monthDays: [30] }, 'never', 'No date'],
    [{ frequency: 'day', weekdays: on(1), times: [NINE], positions: [2] }, 'never', 'No date'],
    [{ frequency: 'day', until: instant('2024-06-08T11:59:59Z') }, 'ended', 'ends before'],
    [{ frequency: 'fortnight' }, 'invalid', '"frequency"'],
    [{ frequency: 'day', count: 0 }, 'invalid', '"count"'],
    [{ frequency: 'day', weekStart: 0 }, 'invalid', '"weekStart"'],
    [{ frequency: 'day', weekdays: on(8) }, 'invalid', '"weekdays"'],
    [{ frequency: 'day', months: [] }, 'invalid', '"months"'],
    [{ frequency: 'month', monthDays: [0] }, 'invalid', '"monthDays"'],
    [{ frequency: 'month', positions: [1] }, 'invalid', '"positions"'],
    [{ frequency: 'hour', times: [NINE] }, 'invalid', '"times" cannot go with its "frequency"'],
    [{ frequency: 'day', times: [NINE], hours: [9] }, 'invalid', '"times" cannot go with its "hours"'],
  ]) {
    it(`refuses ${JSON.stringify(rule).slice(0, 70)}`, () => {
      const error = leftOf(made(rule))
      expect(error).to.include({ _tag: 'NoRecurrence', reason })
      expect(error.message).to.include(message)
    })
  }

  it('starts only in years of four digits', () =>
    expect(
      ['-000001-12-31', '0000-01-01', '9999-12-31', '+010000-01-01'].map(
        (day) => made({ frequency: 'day' }, instant(day))._tag,
      ),
    ).to.deep.equal(['Left', 'Right', 'Right', 'Left']))
})
