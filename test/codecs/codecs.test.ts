import { expect } from 'chai'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { readFileSync } from 'node:fs'
import * as codecs from '../../src/codecs/index.js'
import { integer } from '../../src/combinators/index.js'
import { ALL_DIALECTS } from '../../src/compare/dialects.js'
import * as datelect from '../../src/index.js'
import { at, JULY_2008, leftOf, rightOf, showValue } from '../support/answers.js'
import { dialectOf, expressionCodecOf } from '../support/subjects.js'

const { dateErrorOf, dateFromString, expressionFromString, valueFromString } = codecs
const { php, postgres, standardSchema } = datelect

describe('codecs from strings', () => {
  it('nest, read well under PathReporter, and give back the typed error', () => {
    const Trip = t.type({ stops: t.array(t.type({ when: dateFromString(php, JULY_2008) })), name: t.string })
    const result = Trip.decode({ stops: [{ when: 'tomorow' }, { when: 5 }] })
    expect(PathReporter.report(result).slice(0, 2)).to.deep.equal([
      'Invalid date "tomorow" at stops.0.when: Expected a date or time, found "tomorow". Did you mean "tomorrow"?',
      'Invalid date at stops.1.when: Expected a string, found number.',
    ])
    expect(leftOf(result).map((error) => dateErrorOf(error)?._tag)).to.deep.equal([
      'UnexpectedInput',
      'UnexpectedInput',
      undefined,
    ])
  })

  it('ask a context function again for each text', () => {
    let day = 0
    const codec = valueFromString(php, () => at(Date.UTC(2024, 0, ++day)))
    expect(['today', 'today'].map((text) => showValue(rightOf(codec.decode(text))))).to.deep.equal([
      '2024-01-01T00:00:00Z',
      '2024-01-02T00:00:00Z',
    ])
  })

  it('report a context function that throws', () => {
    expect(dateErrorOf(leftOf(valueFromString(php, () => expect.fail()).decode('now'))[0])._tag).to.equal(
      'InvalidContext',
    )
  })

  it('take no encoded value of a kind that the dialect never gives', () => {
    const intervals = valueFromString(datelect.isoInterval, JULY_2008)
    for (const text of [
      intervals.encode(rightOf(intervals.decode('2024'))),
      '{"_tag":"Instant"}',
      '{"broken',
      'nonsense]',
    ]) {
      expect(valueFromString(php, JULY_2008).decode(text)._tag, text).to.equal('Left')
    }
  })

  it('refuse infinity as a Date', () => {
    expect(dateErrorOf(leftOf(dateFromString(postgres, JULY_2008).decode('infinity'))[0])._tag).to.equal(
      'OutOfRange',
    )
  })

  it("serve a dialect of the caller's own", () => {
    const seconds = datelect.defineDialect({
      grammar: () => integer.map((count) => ({ count })),
      reduce: ({ count }, { zone }) =>
        datelect.inRange(datelect.instantAt(zone, count), { start: 0, end: 0 }),
      print: ({ count }) => String(count),
    })
    expect(rightOf(valueFromString(seconds, JULY_2008).decode('60')).epochSeconds).to.equal(60)
    expect([{ count: 1 }, '1'].map(expressionFromString(seconds).is)).to.deep.equal([true, false])
  })
})

describe('codecs for stored JSON', () => {
  // Each was written by the version in its name. Never change one: they stand for what users have saved.
  const FILES = ['0.1.0.json', '0.2.0.json', '0.3.0.json', '0.3.0-drawn.json', '0.4.0.json']
  const stored = (file) => JSON.parse(readFileSync(new URL(`stored/${file}`, import.meta.url), 'utf8'))
  const anyValue = t.union([
    codecs.instant,
    codecs.infinite,
    codecs.interval,
    codecs.openInterval,
    codecs.repeatingInterval,
    codecs.duration,
    codecs.plainDate,
    codecs.plainTime,
    codecs.plainDateTime,
    codecs.recurrence,
    codecs.task,
  ])

  it('have samples of every kind of expression', () => {
    const names = FILES.flatMap((file) => stored(file).records.map(({ dialect }) => dialect))
    const sampled = new Set(names.map(expressionCodecOf))
    const subjects = [...Object.keys(ALL_DIALECTS), 'pattern', 'strptime']
    expect(subjects.filter((name) => !sampled.has(expressionCodecOf(name)))).to.deep.equal([])
  })

  it('have samples of the optional fields of phrases', () => {
    const json = JSON.stringify(stored('0.3.0.json').records.map(({ expression }) => expression))
    for (const field of ['"name":"payday"', '"fiscal":true', '"vague":true', '"zone":{', '"otherCount":']) {
      expect(json).to.include(field)
    }
  })

  for (const file of FILES) {
    it(`open all of ${file}, whole and with the same meaning`, () => {
      const { context, records } = stored(file)
      for (const { dialect, options, names, text, expression, value, encoded } of records) {
        const [plain, then] = [dialectOf(dialect, options), at(context.now, context.zone)]
        const reader = names ? datelect.naming(names)(plain) : plain
        const opened = rightOf(expressionCodecOf(dialect).decode(expression))
        expect([opened, rightOf(anyValue.decode(value))], text).to.deep.equal([expression, value])
        expect(rightOf(reader.resolve(then)(opened)), text).to.deep.equal(value)
        if (encoded) expect(rightOf(valueFromString(reader, then).decode(encoded)), text).to.deep.equal(value)
      }
    })
  }

  it('refuse a damaged value', () => {
    const { start, end } = rightOf(datelect.isoInterval.evaluate(JULY_2008)('2024'))
    for (const damage of [
      { nanosecond: 1e9 },
      { epochSeconds: 0.5 },
      { epochSeconds: 9e12 },
      { zone: '' },
      { offsetSeconds: null },
    ]) {
      expect(codecs.instant.decode({ ...start, ...damage })._tag).to.equal('Left')
    }
    expect(codecs.interval.decode({ _tag: 'Interval', start: end, end: start })._tag).to.equal('Left')
  })

  for (const [name, text, from, to] of [
    ['php', 'monday', '"weekday":1', '"weekday":8'],
    ['php', '+1 day', '"day"', '"eon"'],
    ['gnu', '10:00', '"hour":10', '"hour":"10"'],
    ['postgres', '2023-02-28', '"day":28', '"day":30'],
    ['iso', '2023-02-28', '"day":28', '"day":30'],
    ['iso', '2023-02-28', '"month":2', '"month":null'],
    ['iso', '2023-02-28', '"start":0', '"start":99'],
    ['cronspell', '@cw 2', '"modulus":2', '"modulus":0'],
  ]) {
    it(`refuse a ${name} expression with ${to}`, () => {
      const json = JSON.stringify(rightOf(datelect[name].parse(text)))
      const codec = codecs[`${name}Expression`]
      expect([json, json.replace(from, to)].map((each) => codec.decode(JSON.parse(each))._tag)).to.deep.equal(
        ['Right', 'Left'],
      )
    })
  }

  it('leave a zone that this machine lacks to resolve', () => {
    for (const [name, text] of [
      ['php', '10:00 Asia/Tokyo'],
      ['php', '10:00 JST'],
      ['iso', '2024-01-01[Asia/Tokyo]'],
      ['isoInterval', '2024-01-01[Asia/Tokyo]/P1D'],
      ['cronspell', 'now[Asia/Tokyo]'],
      ['datemath', '2024-01-01[Asia/Tokyo]'],
    ]) {
      const moved = JSON.parse(
        JSON.stringify(rightOf(datelect[name].parse(text))).replace(/Asia\/Tokyo|JST/, 'Asia/Atlantis'),
      )
      expect(leftOf(datelect[name].resolve(JULY_2008)(moved))._tag).to.equal('UnknownZone')
    }
  })
})

describe('standardSchema', () => {
  const { validate, version, vendor } = standardSchema(php, () => JULY_2008)['~standard']

  it('gives a value', () => {
    expect([version, vendor, showValue(validate('tomorrow').value)]).to.deep.equal([
      1,
      'datelect',
      '2008-07-24T00:00:00Z',
    ])
  })

  it('gives issues that carry the typed error', () => {
    expect(validate('10:00 11:00').issues[0]).to.deep.nested.include({
      message: 'The text gives a second time.',
      'error._tag': 'Conflict',
    })
    expect(validate(null).issues[0].message).to.equal('Expected a string, found null.')
  })
})
