import { expect } from 'chai'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import {
  dateErrorOf,
  dateFromString,
  expressionFromString,
  plainDateFromString,
  valueFromString,
} from '../../src/codecs/index.js'
import {
  bounded,
  checking,
  firstOf,
  iso,
  isoInterval,
  php,
  postgres,
  postgresDate,
  postgresTimestamp,
  requiring,
  toISOString,
  toPlainDate,
} from '../../src/index.js'
import { juneDay, withoutSettles } from '../forms/own-dialect.js'
import { at, leftOf, rightOf } from '../support/answers.js'

const CONTEXT = at('2024-06-05T10:20:30Z', 'Europe/Berlin')
const verdict = (codec) => (text) =>
  codec.decode(text).left?.map((error) => dateErrorOf(error)._tag)[0] ?? 'accepted'

const fromToday = bounded({ min: toPlainDate })
const notThe13th = checking((value) =>
  toPlainDate(value).day === 13 ? { _tag: 'Unlucky', message: 'Not the 13th.' } : undefined,
)

describe('codecs of wrapped dialects', () => {
  it("give back a wrapper's error, and its message with the path", () => {
    const dialect = pipe(juneDay, requiring('year'), fromToday, notThe13th)
    const Form = t.type({
      a: dateFromString(dialect, CONTEXT),
      b: valueFromString(dialect, CONTEXT),
      c: plainDateFromString(dialect, CONTEXT),
    })
    const result = Form.decode({ a: 'day 9', b: 'day 9 of 2020', c: 'day 13 of 2024' })
    expect(leftOf(result).map((error) => dateErrorOf(error, Form)._tag)).to.deep.equal([
      'MissingField',
      'OutOfBounds',
      'Unlucky',
    ])
    expect(PathReporter.report(result)[1]).to.equal(
      'Invalid date "day 9 of 2020" at b: The date must be on or after 5 June 2024.',
    )
  })

  for (const [codecOf, ...encoded] of [
    [
      valueFromString,
      '2024-06-05T00:00:00+02:00[Europe/Berlin]',
      '2024-06-04T23:59:59+02:00[Europe/Berlin]',
      '2024-06-13T00:00:00+02:00[Europe/Berlin]',
    ],
    [dateFromString, '2024-06-04T22:00:00.000Z', '2024-06-04T21:59:59.999Z', '2024-06-12T22:00:00.000Z'],
    [plainDateFromString, '2024-06-05', '2024-06-04', '2024-06-13'],
  ]) {
    it(`${codecOf.name} checks its own encoding too, which anyone can type`, () => {
      const codec = codecOf(pipe(firstOf(php, iso), fromToday, notThe13th), CONTEXT)
      expect(encoded.map(verdict(codec))).to.deep.equal(['accepted', 'OutOfBounds', 'Unlucky'])
      expect(codec.encode(rightOf(codec.decode(encoded[0])))).to.equal(encoded[0])
      expect(verdict(codecOf(fromToday(php), () => expect.fail()))(encoded[0])).to.equal('InvalidContext')
      expect(
        verdict(codecOf(pipe(firstOf(php, withoutSettles), requiring('year')), CONTEXT))(encoded[0]),
      ).to.equal('InvalidContext')
    })
  }

  it('take an encoded value that any member of firstOf could have given', () => {
    const past = '2020-01-13T00:00:00+00:00[UTC]'
    const verdicts = [
      firstOf(fromToday(php), postgres),
      firstOf(fromToday(php), isoInterval),
      firstOf(notThe13th(php), fromToday(iso)),
      firstOf(fromToday(php), bounded({})(iso)),
    ].map((dialect) => verdict(valueFromString(dialect, CONTEXT))(past))
    expect(verdicts).to.deep.equal(['accepted', 'OutOfBounds', 'Unlucky', 'accepted'])
    expect(
      ['infinity', '-infinity'].map(verdict(valueFromString(fromToday(firstOf(php, postgres)), CONTEXT))),
    ).to.deep.equal(['accepted', 'OutOfBounds'])
  })

  it('apply requiring to an expression, and leave bounds to resolve', () => {
    const codec = expressionFromString(fromToday(firstOf(iso, requiring('year')(juneDay))))
    expect(['day 9', 'day 9 of 2020', '2020'].map(verdict(codec))).to.deep.equal([
      'MissingField',
      'accepted',
      'accepted',
    ])
    const parsed = rightOf(codec.decode('day 9 of 2020'))
    const others = [
      parsed.expression,
      { ...parsed, index: 0 },
      { ...parsed, expression: { day: 9, year: null } },
    ]
    expect([parsed, ...others].map(codec.is)).to.deep.equal([true, false, false, false])
  })
})

describe('plainDateFromString', () => {
  const roundTrip = (codec, text) =>
    codec.encode(rightOf(codec.decode(codec.encode(rightOf(codec.decode(text))))))

  it('keeps a birthday on its day in every zone', () => {
    for (const zone of ['Europe/Berlin', 'Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
      const codec = plainDateFromString(php, { ...CONTEXT, zone })
      expect(rightOf(codec.decode('17 May 1990'))).to.deep.equal({
        _tag: 'PlainDate',
        year: 1990,
        month: 5,
        day: 17,
      })
      expect(roundTrip(codec, '17 May 1990 23:30 -11:00')).to.equal('1990-05-17')
    }
  })

  it('takes the dialects that give plain values, and hands their checks that kind of value', () => {
    for (const [dialect, tag] of [
      [postgresDate, 'PlainDate'],
      [postgresTimestamp, 'PlainDateTime'],
    ]) {
      const seen = []
      const watched = checking((value) => void seen.push(value._tag))(dialect)
      expect(roundTrip(plainDateFromString(watched, CONTEXT), 'May 17 1990 23:30')).to.equal('1990-05-17')
      expect(seen).to.deep.equal([tag, tag])
    }
  })

  it('reads what it wrote where the dialect would not', () => {
    expect(roundTrip(plainDateFromString(postgres, CONTEXT), '15 March 0044 BC')).to.equal('-000043-03-15')
    expect(roundTrip(plainDateFromString(juneDay, CONTEXT), 'day 9')).to.equal('2024-06-09')
    const skippedMidnight = plainDateFromString(php, { ...CONTEXT, zone: 'America/Sao_Paulo', strict: true })
    expect(toISOString(rightOf(skippedMidnight.decode('2017-10-15')))).to.equal('2017-10-15')
  })

  it('refuses infinity, a day that is not on the calendar, and a year that the dialect cannot reach', () => {
    expect(['infinity', '2023-02-29'].map(verdict(plainDateFromString(postgres, CONTEXT)))).to.deep.equal([
      'OutOfRange',
      'FieldOutOfRange',
    ])
    expect(verdict(plainDateFromString(iso, CONTEXT))('+275760-12-31')).to.equal('OutOfRange')
  })
})

describe('codecs of a copy of a wrapped dialect', () => {
  const dialect = pipe(firstOf(php, iso), requiring('year'), fromToday, notThe13th)
  const logged = (context) => (text) => dialect.evaluate(context)(text)
  const copies = {
    'a spread': { ...dialect },
    'a spread of a spread with options': { ...{ ...dialect }.with({}) },
    'an heir': Object.create(dialect),
    'a proxy': new Proxy(dialect, {}),
    'its evaluate alone': { evaluate: dialect.evaluate },
    'its evaluate on another dialect': { ...php, evaluate: dialect.evaluate },
    'a spread with another evaluate': { ...dialect, evaluate: logged },
    'a function that calls its evaluate': { evaluate: logged },
    'a bound evaluate': { evaluate: dialect.evaluate.bind(dialect) },
    'a wrapper around a spread': bounded({})({ ...dialect }),
    'firstOf a spread': firstOf({ ...dialect }),
  }
  for (const [name, copy] of Object.entries(copies)) {
    it(`keep the checks of ${name}`, () => {
      const days = ['2024-06-20', '1999-01-01', '2024-06-13']
      for (const [codecOf, time] of [
        [dateFromString, 'T10:00:00.000Z'],
        [plainDateFromString, ''],
        [valueFromString, 'T10:00:00+00:00[UTC]'],
      ]) {
        const [good, ...bad] = days.map((day) => day + time).map(verdict(codecOf(copy, CONTEXT)))
        expect(bad, codecOf.name).not.to.include('accepted')
        if (codecOf !== valueFromString) {
          expect([good, ...bad], codecOf.name).to.deep.equal(['accepted', 'OutOfBounds', 'Unlucky'])
        }
      }
    })
  }

  it('still read their own encoding where a function of the caller cannot', () => {
    const own = { evaluate: (context) => juneDay.evaluate(context) }
    expect(verdict(dateFromString(own, CONTEXT))('1999-01-01T00:00:00.000Z')).to.equal('accepted')
    expect(verdict(plainDateFromString(own, CONTEXT))('1999-01-01')).to.equal('accepted')
  })

  it('keep requiring for an expression', () => {
    const { parse, print } = requiring('year')(juneDay)
    expect(['day 9', 'day 9 of 2020'].map(verdict(expressionFromString({ parse, print })))).to.deep.equal([
      'MissingField',
      'accepted',
    ])
  })
})

describe('an encoded value under a firstOf of three', () => {
  const decode = (...members) =>
    verdict(dateFromString(firstOf(...members), CONTEXT))('2020-01-14T00:00:00.000Z')

  it('needs only one member whose checks it passes', () => {
    expect(decode(fromToday(php), fromToday(iso), notThe13th(postgres))).to.equal('accepted')
    expect(decode(fromToday(php), notThe13th(iso), fromToday(postgres))).to.equal('accepted')
  })

  it('is refused where it passes none', () =>
    expect(decode(fromToday(php), fromToday(iso), fromToday(postgres))).to.equal('OutOfBounds'))
})
