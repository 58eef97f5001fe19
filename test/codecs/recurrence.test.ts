import { expect } from 'chai'
import {
  dateErrorOf,
  expressionFromString,
  recurrence,
  rruleExpression,
  valueFromString,
} from '../../src/codecs/index.js'
import {
  checking,
  durationOf,
  firstOf,
  iso,
  occurrences,
  recurrenceOf,
  rrule,
  toRRule,
} from '../../src/index.js'
import { at, leftOf, rightOf } from '../support/answers.js'

const CONTEXT = at('2024-06-05T10:20:00Z', 'Europe/Berlin')

const read = (text) => rightOf(rrule.evaluate(CONTEXT)(text))
const stored = (value) => JSON.parse(JSON.stringify(value))
const values = valueFromString(rrule, CONTEXT)

const days = Array.from({ length: 1500 }, (_, day) =>
  new Date(Date.UTC(2025, 0, day)).toISOString().slice(0, 10).replaceAll('-', ''),
)

const TEXTS = {
  'a bare rule': 'FREQ=MONTHLY;BYDAY=-1FR,MO;BYSETPOS=1;WKST=SU;COUNT=3',
  'whole days': 'DTSTART;VALUE=DATE:20240605 RRULE:FREQ=YEARLY;BYWEEKNO=23;UNTIL=20300101',
  'dates added and left out':
    'DTSTART:20240605T090000Z RRULE:FREQ=DAILY RDATE:20240608T120000Z EXDATE:20240612T090000Z,20240619',
  'a start that the clocks skip': 'DTSTART;TZID=Europe/Paris:20240331T023000 RRULE:FREQ=DAILY',
  'a fixed offset': 'DTSTART;TZID="+05:30":20240605T090000 RRULE:FREQ=HOURLY;BYMINUTE=0,30',
  'a length': 'DTSTART:20240605T090000 DURATION:P1DT1H RRULE:FREQ=WEEKLY',
  'no rule': 'DTSTART:20240605T090000',
  'as many dates as a text can hold': `DTSTART;TZID=America/Argentina/Buenos_Aires:20240605T090000 RDATE:${days}`,
}

describe('the codecs for recurrences', () => {
  for (const [title, text] of Object.entries(TEXTS)) {
    it(`store ${title}`, () => {
      const [expression, value] = [rightOf(rrule.parse(text)), read(text)]
      expect(rightOf(recurrence.decode(stored(value)))).to.deep.equal(value)
      expect(
        rightOf(rrule.resolve(CONTEXT)(rightOf(rruleExpression.decode(stored(expression))))),
      ).to.deep.equal(value)
      expect([values.is(value), rightOf(values.decode(text))]).to.deep.equal([true, value])
      // What is encoded leaves nothing to the context.
      expect(
        rightOf(valueFromString(rrule, at('2030', 'Asia/Tokyo')).decode(values.encode(value))),
      ).to.deep.equal(value)
    })
  }

  it('store a rule with times of day, and nothing else that was put on it', () => {
    const rule = { frequency: 'week', interval: 1, weekdays: [{ weekday: 5 }], times: [32_400, 63_000] }
    const value = rightOf(recurrenceOf(rule, rightOf(iso.evaluate(CONTEXT)('2024-06-05'))))
    const marked = { ...value, note: 1, rule: { ...rule, note: 1, weekdays: [{ weekday: 5, note: 1 }] } }
    const copy = rightOf(values.decode(values.encode(marked)))
    expect([copy, toRRule(copy), occurrences(copy).next().value]).to.deep.equal([
      value,
      toRRule(value),
      value.start,
    ])
  })

  it('drop repeated values', () => {
    const text = 'FREQ=DAILY;BYHOUR=1,2'
    const [expression, value] = [rightOf(rrule.parse(text)), read(text)]
    const repeated = (each) => ({ ...each, rule: { ...each.rule, hours: [1, 2, 1, 1] } })
    expect(rightOf(recurrence.decode(repeated(value)))).to.deep.equal(value)
    expect(rightOf(values.decode(JSON.stringify(repeated(value))))).to.deep.equal(value)
    expect(rightOf(rruleExpression.decode(repeated(expression)))).to.deep.equal(expression)
    expect(rightOf(rrule.resolve(CONTEXT)(repeated(expression)))).to.deep.equal(value)
    expect(rightOf(recurrenceOf(repeated(value).rule, value.start))).to.deep.equal(value)
  })

  it('refuse a value that cannot be listed', () => {
    const value = read('FREQ=WEEKLY')
    const rules = [
      { interval: 0 },
      { hours: [] },
      { hours: [24] },
      { monthDays: [1] },
      { count: 1, until: value.start },
    ]
    for (const change of [
      { allDay: true },
      { added: [null] },
      ...[{}, { months: 1 }, { seconds: -1 }, { nanoseconds: 1 }].map((parts) => ({
        duration: durationOf(parts),
      })),
      ...rules.map((each) => ({ rule: { ...value.rule, ...each } })),
    ]) {
      const damaged = { ...value, ...change }
      expect(
        [recurrence.is(damaged), values.decode(JSON.stringify(damaged))._tag],
        JSON.stringify(change),
      ).to.deep.equal([false, 'Left'])
    }
  })

  it('refuse typed text whose offsets are not those of their zones', () => {
    const value = read('FREQ=WEEKLY')
    const wrong = { ...value.start, offsetSeconds: 3600 }
    for (const change of [{ start: wrong }, { added: [wrong] }, { rule: { ...value.rule, until: wrong } }]) {
      expect(values.decode(JSON.stringify({ ...value, ...change }))._tag).to.equal('Left')
    }
  })

  it('refuse a damaged expression', () => {
    const expression = rightOf(rrule.parse('DTSTART:20240605 RRULE:FREQ=DAILY'))
    const { start, rule } = expression
    for (const change of [
      { start: null, rule: null },
      { start: { ...start, day: 31 } },
      { start: { ...start, zone: 'UTC' } },
      { rule: { ...rule, frequency: 'hour' } },
      { rule: { ...rule, months: [13] } },
    ]) {
      const damaged = { ...expression, ...change }
      expect([rruleExpression.is(damaged), expressionFromString(rrule).is(damaged)]).to.deep.equal([
        false,
        false,
      ])
    }
    expect(expressionFromString(rrule).is(expression)).to.equal(true)
  })

  it('give a recurrence only from a dialect that can, and past its checks', () => {
    const endless = values.encode(read('FREQ=DAILY'))
    expect(valueFromString(iso, CONTEXT).decode(endless)._tag).to.equal('Left')
    expect(values.decode('2024-06-05T00:00:00+00:00[UTC]')._tag).to.equal('Left')
    expect(valueFromString(firstOf(iso, rrule), CONTEXT).decode(endless)._tag).to.equal('Right')
    const ending = checking(({ rule }) =>
      rule.count ? undefined : { _tag: 'Endless', message: 'It must end.' },
    )(rrule)
    expect(dateErrorOf(leftOf(valueFromString(ending, CONTEXT).decode(endless))[0])._tag).to.equal('Endless')
  })
})
