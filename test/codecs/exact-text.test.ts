import { expect } from 'chai'
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import * as codecs from '../../src/codecs/index.js'
import { kindOf } from '../../src/codecs/kinds.js'
import { ALL_DIALECTS } from '../../src/compare/dialects.js'
import * as datelect from '../../src/index.js'
import { juneDay } from '../forms/own-dialect.js'
import { at, JULY_2008, rightOf } from '../support/answers.js'
import { expressionCodecOf } from '../support/subjects.js'

const { expressionFromString, valueFromString } = codecs
const { gnu, iso, isoInterval, php, twiki } = datelect

describe('what valueFromString encodes', () => {
  const instants = valueFromString(php, JULY_2008)
  const intervals = valueFromString(isoInterval, JULY_2008)
  /** RFC 9557 cannot name this zone, so the value is encoded as JSON. */
  const odd = rightOf(instants.decode('10:00 +02:03:04'))
  const open = rightOf(intervals.decode('2024-01-01[Europe/Berlin]/..'))
  const repeating = rightOf(intervals.decode('R5/2024-01-01/P1D'))

  it('is still what the first release wrote, and decodes', () => {
    const { context, records } = JSON.parse(
      readFileSync(new URL('stored/0.1.0-encoded.json', import.meta.url), 'utf8'),
    )
    expect(records).to.have.length(25)
    for (const { dialect, encoded, value } of records) {
      const codec = valueFromString(datelect[dialect], at(context.now, context.zone))
      expect(rightOf(codec.decode(encoded)), encoded).to.deep.equal(value)
      expect(codec.encode(value)).to.equal(encoded)
    }
  })

  it('is refused with a zone and an offset that disagree, or a period that goes nowhere', () => {
    for (const [codec, value] of [
      ...['Mars/Olympus', 'Europe/Berlin', '+02:00', 'UTC', '<b>'].map((zone) => [
        instants,
        { ...odd, zone },
      ]),
      [instants, { ...odd, offsetSeconds: 600_000 }],
      [intervals, { ...open, start: { ...open.start, offsetSeconds: 0 } }],
      [
        intervals,
        { ...repeating, first: { ...repeating.first, end: { ...repeating.first.end, zone: 'Asia/Tokyo' } } },
      ],
      [intervals, { ...repeating, period: { ...repeating.period, days: 0 } }],
      [intervals, { ...repeating, period: { ...repeating.period, nanoseconds: 1e10 } }],
    ]) {
      const json = JSON.stringify(value)
      expect([codec.is(value), codec.decode(json)._tag], json).to.deep.equal([false, 'Left'])
    }
  })

  it('has no extra keys at any depth: they are dropped in encoding, and refused in decoding', () => {
    for (const [codec, value, padded] of [
      [instants, odd, { ...odd, admin: true }],
      [instants, odd, { ...odd, start: null }],
      [intervals, open, { ...open, start: { ...open.start, admin: true } }],
      [intervals, repeating, { ...repeating, period: { ...repeating.period, _tag: 'Duration' } }],
    ]) {
      expect(codec.decode(JSON.stringify(padded))._tag).to.equal('Left')
      expect(rightOf(codec.decode(codec.encode(padded)))).to.deep.equal(value)
    }
  })

  it('is ISO 8601 for a duration, whatever its signs and size', () => {
    const codec = valueFromString(datelect.englishDuration, JULY_2008)
    expect(codec.encode(rightOf(codec.decode('1h30m')))).to.equal('PT1H30M')
    const part = fc.oneof(fc.constant(0), fc.integer({ min: -99, max: 99 }), fc.maxSafeInteger())
    const nanoseconds = fc.oneof(fc.constant(0), fc.integer({ min: -999_999_999, max: 999_999_999 }))
    const roundTrips = fc.property(
      fc.record({ months: part, days: part, seconds: part, nanoseconds }),
      (period) => {
        const duration = datelect.durationOf(period)
        expect(codec.decode(codec.encode(duration)).right).to.deep.equal(duration)
      },
    )
    fc.assert(roundTrips, { seed: 7, numRuns: 300 })
  })

  it('is ISO 8601 for a plain value, even one that its dialect would write otherwise', () => {
    for (const [name, text, encoded] of [
      ['postgresDate', '15 March 0044 BC', '-000043-03-15'],
      ['postgresDate', '12345-12-31', '+012345-12-31'],
      ['postgresDate', '-infinity', '-infinity'],
      ['postgresTime', '24:00', '24:00:00'],
      ['postgresTimestamp', 'May 17 1990 4:05:06.5 pm', '1990-05-17T16:05:06.5'],
      ['postgresDuration', '1 day 2 hours ago', '-P1DT2H'],
    ]) {
      const codec = valueFromString(datelect[name], JULY_2008)
      const value = rightOf(codec.decode(text))
      expect([codec.encode(value), codec.decode(encoded).right], text).to.deep.equal([encoded, value])
    }
  })

  it('does not take the place of the dialect for a value that PostgreSQL cannot hold', () => {
    for (const [name, text] of [
      ['postgresTime', '10:00:00.1234567'],
      ['postgresTimestamp', '2024-01-01T10:00:00.1234567'],
      ...['PT0.1234567S', 'P999999999Y', 'P9999999999D', 'PT9999999999H'].map((each) => [
        'postgresDuration',
        each,
      ]),
    ]) {
      const { right } = datelect[name].evaluate(JULY_2008)(text)
      expect(valueFromString(datelect[name], JULY_2008).decode(text).right, text).to.deep.equal(right)
    }
  })

  it('is taken only to the letter', () => {
    const json = instants.encode(odd)
    for (const text of [
      json.replace(':', ': '),
      json.replace('{', '{"zone":"x",'),
      json.replace('{', '{"__proto__":{},'),
      JSON.stringify(rightOf(instants.decode('now'))),
    ]) {
      expect(instants.decode(text)._tag, text).to.equal('Left')
    }
  })
})

describe('expressionFromString(dialect).is', () => {
  const edited = (dialect, text, from, to) => {
    const json = JSON.stringify(rightOf(dialect.parse(text)))
    expect(json).to.include(from)
    return JSON.parse(json.replace(from, to))
  }

  it('refuses a well-formed tree that does not survive printing', () => {
    for (const [dialect, stored, tree] of [
      [twiki, codecs.twikiExpression, rightOf(iso.parse('2024-06-01T10:00[Asia/Tokyo]'))],
      [twiki, codecs.twikiExpression, rightOf(iso.parse('+012024-06-01'))],
      [php, codecs.phpExpression, edited(php, '10:00 JST', 'JST', 'tomorrow')],
      [gnu, codecs.gnuExpression, edited(gnu, '10:00 JST', 'JST', 'next week')],
      [iso, codecs.isoExpression, edited(iso, '2024-06-01[UTC]', 'UTC', 'a] b')],
    ]) {
      expect([stored.is(tree), expressionFromString(dialect).is(tree)], JSON.stringify(tree)).to.deep.equal([
        true,
        false,
      ])
    }
  })

  it("does the same for a dialect of the caller's own, whatever the input", () => {
    const trees = [
      { day: 1, year: null },
      { year: 2020, day: 1 },
      { day: 1.5, year: null },
      { day: 1 },
      {},
      null,
      'day 1',
    ]
    const { parse, print } = juneDay
    for (const dialect of [juneDay, { parse, print }]) {
      expect(trees.map(expressionFromString(dialect).is)).to.deep.equal([
        true,
        true,
        false,
        false,
        false,
        false,
        false,
      ])
    }
  })
})

describe('the codecs', () => {
  it('know the expressions of every dialect, whatever its options', () => {
    for (const [name, dialect] of Object.entries(ALL_DIALECTS)) {
      expect(kindOf(dialect.with({})).expression, name).to.equal(expressionCodecOf(name))
    }
  })

  it('check the fields of durations and plain values', () => {
    const date = { year: 2024, month: 2, day: 29 }
    const time = { hour: 23, minute: 59, second: 59, nanosecond: 0 }
    for (const [codec, value, ...damages] of [
      [
        codecs.duration,
        datelect.durationOf({ months: 1, seconds: -1 }),
        { nanoseconds: 1 },
        { nanoseconds: -1e9 },
        { days: 0.5 },
        { months: 2 ** 53 },
      ],
      [
        codecs.plainDate,
        { _tag: 'PlainDate', ...date },
        { year: 2023 },
        { month: 13 },
        { day: 0 },
        { _tag: 'PlainDateTime' },
      ],
      [codecs.plainTime, { _tag: 'PlainTime', ...time }, { hour: 24 }, { second: 60 }],
      [
        codecs.plainTime,
        { _tag: 'PlainTime', hour: 24, minute: 0, second: 0, nanosecond: 0 },
        { nanosecond: 1 },
      ],
      [codecs.plainDateTime, { _tag: 'PlainDateTime', ...date, ...time }, { day: 30 }, { hour: 24 }],
    ]) {
      expect(rightOf(codec.decode(value))).to.deep.equal(value)
      for (const damage of damages) {
        expect(codec.decode({ ...value, ...damage })._tag, JSON.stringify(damage)).to.equal('Left')
      }
    }
  })
})
