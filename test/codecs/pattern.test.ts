import { expect } from 'chai'
import {
  dateErrorOf,
  dateFromString,
  expressionFromString,
  patternExpression,
  plainDateFromString,
  valueFromString,
} from '../../src/codecs/index.js'
import { bounded, checking, pattern, postgresDate } from '../../src/index.js'
import { at, leftOf, rightOf, show } from '../support/answers.js'

const CONTEXT = at('2024-06-05T10:20:00Z', 'Europe/Berlin')

const errorOf = (result) => dateErrorOf(leftOf(result)[0])
const stored = (value) => JSON.parse(JSON.stringify(value))

const SAMPLES = [
  ['dd/MM/yy', '29/02/24'],
  ['MMM d', 'Feb 29'],
  ['yyyy', '2024'],
  ["RRRR-'W'II-i", '9999-W52-7'],
  ['h:mm a', '3:20 PM'],
  ['EEE d MMM yyyy HH:mm:ss.F', 'Wed 5 Jun 2024 10:20:30.25'],
  ['yyyy-MM-dd HH:mm z', '2024-06-05 10:20 PDT'],
  ['HH:mm VV', '10:20 Asia/Tokyo'],
  ['T', '-99999999999999'],
]

describe('the codecs, with a pattern', () => {
  for (const [letters, text] of SAMPLES) {
    it(`store the expression and the value of ${text} as ${letters}`, () => {
      const dialect = pattern(letters)
      const [expression, value] = [rightOf(dialect.parse(text)), rightOf(dialect.evaluate(CONTEXT)(text))]
      expect(
        rightOf(dialect.resolve(CONTEXT)(rightOf(patternExpression.decode(stored(expression))))),
      ).to.deep.equal(value)
      const [values, expressions] = [valueFromString(dialect, CONTEXT), expressionFromString(dialect)]
      expect([text, values.encode(value)].map((each) => rightOf(values.decode(each)))).to.deep.equal([
        value,
        value,
      ])
      expect([values.is(value), expressions.is(expression), expressions.encode(expression)]).to.deep.equal([
        true,
        true,
        text,
      ])
    })
  }

  it('refuse a damaged expression', () => {
    const date = rightOf(pattern('dd/MM/yyyy').parse('30/04/2019'))
    const changes = [
      { day: 31 },
      { month: null },
      { time: 0 },
      { offset: 0 },
      { _tag: 'PatternTime' },
      { day: null, weekday: 1 },
    ]
    for (const change of changes) {
      expect(patternExpression.is({ ...date, ...change }), JSON.stringify(change)).to.equal(false)
    }
  })

  it("take no exact text of another kind than the pattern's", () => {
    const dates = valueFromString(pattern('dd/MM/yyyy'), CONTEXT)
    expect(errorOf(dates.decode('10:20:00'))._tag).to.equal('UnexpectedInput')
    expect(errorOf(valueFromString(pattern('YYYY'), CONTEXT).decode('2024-01-02'))._tag).to.equal(
      'InvalidContext',
    )
  })

  it('keep their own text apart from that of a pattern that looks like it', () => {
    for (const make of [valueFromString, plainDateFromString]) {
      const codec = make(pattern('yyyy-dd-MM'), CONTEXT)
      const date = rightOf(codec.decode('2024-01-02'))
      expect([date.month, codec.encode(date), show(codec.decode(codec.encode(date)))]).to.deep.equal([
        2,
        'ISO 2024-02-01',
        '2024-02-01',
      ])
      expect(make(pattern('yyyy-MM-dd'), CONTEXT).encode(date)).to.equal('2024-02-01')
    }
  })
})

describe('dateFromString, with a plain value', () => {
  const stamp = pattern('dd/MM/yyyy HH:mm')
  const decoded = (dialect, text, context = CONTEXT) => dateFromString(dialect, context).decode(text)

  it("places it in the context's zone", () => {
    expect(rightOf(decoded(pattern('dd/MM/yyyy'), '01/05/2019'))).to.deep.equal(new Date('2019-04-30T22:00Z'))
    expect(rightOf(decoded(postgresDate, '2019-01-05'))).to.deep.equal(new Date('2019-01-04T23:00Z'))
    expect(rightOf(decoded(stamp, '31/03/2024 02:30'))).to.deep.equal(new Date('2024-03-31T01:30Z'))
  })

  it('refuses a skipped time under strict', () => {
    expect(errorOf(decoded(stamp, '31/03/2024 02:30', { ...CONTEXT, strict: true })).warning._tag).to.equal(
      'SkippedTime',
    )
    rightOf(decoded(stamp, '31/03/2024 02:30', { ...CONTEXT, strict: { allow: ['SkippedTime'] } }))
  })

  it('asks for the context once for each text', () => {
    let calls = 0
    rightOf(decoded(stamp, '01/05/2019 10:00', () => (calls++, CONTEXT)))
    expect(calls).to.equal(1)
  })

  it('shows the checks the kind of value that they expect, for its own text too', () => {
    const seen = []
    const watched = checking((value) => void seen.push(value))(
      bounded({ min: new Date('2019') })(pattern('dd/MM/yyyy')),
    )
    rightOf(decoded(watched, '2019-04-30T22:00:00.000Z'))
    expect(seen).to.deep.equal([{ _tag: 'PlainDate', year: 2019, month: 5, day: 1 }])
    expect(errorOf(decoded(watched, '2018-04-30T22:00:00.000Z'))._tag).to.equal('OutOfBounds')
  })

  it('refuses a time of day alone, as plainDateFromString does', () => {
    for (const make of [dateFromString, plainDateFromString]) {
      expect(errorOf(make(pattern('HH:mm'), CONTEXT).decode('10:20'))).to.include({
        _tag: 'InvalidContext',
        field: 'dialect',
      })
    }
  })
})
