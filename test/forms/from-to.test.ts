import { expect } from 'chai'
import { dateErrorOf } from '../../src/codecs/index.js'
import { intervalFromFields } from '../../src/codecs/from-to.js'
import { fromTo } from '../../src/forms/from-to.js'
import { fromToSchema } from '../../src/forms/standard-schema.js'
import * as datelect from '../../src/index.js'
import { defineLanguage } from '../../src/phrases/index.js'
import { at, leftOf, rightOf, showValue } from '../support/answers.js'
import { LANGUAGES } from '../support/languages.js'

const { bounded, englishInterval, firstOf, isoInterval, twikiInterval } = datelect
const OCTOBER = at('2024-10-15T10:00:00Z')
const past = englishInterval.with({ prefer: 'past' })

/** The range, or the error's field, tag, and the part of the field that it blames. */
function answerOf(dialect, from, to, context = OCTOBER) {
  const { left: error, right: range } = fromTo(dialect)(context)({ from, to })
  if (range) return showValue(range).replace(/T00:00:00Z|:00Z/g, '')
  return `${error.field} ${error._tag} ${{ from, to }[error.field]?.slice(error.span.start, error.span.end) ?? ''}`.trim()
}

const pairs = (title, dialect, lines) =>
  it(title, () => {
    const rows = lines
      .trim()
      .split('\n')
      .map((line) => line.split(/\||=>/).map((part) => part.trim()))
    expect(rows.map(([from, to]) => [from, to, answerOf(dialect, from, to)])).to.eql(rows)
  })

describe('fromTo', () => {
  pairs(
    'reads the fields as one range',
    past,
    `
    sep 1 | oct 31 => 2024-09-01/2024-11-01
    13 | 15 July => 2024-07-13/2024-07-16
    dec 20 | jan 5 => 2023-12-20/2024-01-06
    yesterday 9 | 11am => 2024-10-14T09:00/2024-10-14T11:00
    last month | now => 2024-09-01/2024-10-15T10:00
    sep 1 | => 2024-09-01/..
    | yesterday => ../2024-10-15
    | today 5pm => ../2024-10-15T17:00`,
  )

  pairs(
    'blames one field',
    past,
    `
    yestreday | today => from UnexpectedInput yestreday
    13 | 15 Julyy => to UnexpectedInput Julyy
    next | today => from UnexpectedInput
    feb 30 | march 1 => from FieldOutOfRange feb 30
    feb 1 | feb 30 => to FieldOutOfRange feb 30
    | feb 30 => to FieldOutOfRange feb 30
    today | yesterday => to InvertedInterval yesterday
    May to June | July => from UnexpectedInput May to June
    May to June | => from UnexpectedInput May to June
    May | June to July => to UnexpectedInput June to July
    | => from UnexpectedInput`,
  )

  pairs(
    'applies bounds to the range',
    bounded({ min: new Date('2024-09-01'), max: new Date('2024-12-01') })(past),
    `
    sep 2 | oct 1 => 2024-09-02/2024-10-02
    aug 2 | oct 1 => from OutOfBounds aug 2
    sep 2 | dec 31 => to OutOfBounds dec 31`,
  )

  pairs('takes "à" for no time', datelect.frenchInterval, `demain | 17h => 2024-10-16/2024-10-16T17:00`)

  pairs(
    'reads each field by itself in a dialect that declares no range',
    twikiInterval,
    `
    2024-06 | 2024-07-05 => 2024-06-01/2024-07-06
    2024 | => 2024-01-01/..
    | 2024 => ../2025-01-01
    2024 | 2023 => to InvertedInterval 2023
    2024 | x => to UnexpectedInput x`,
  )

  pairs(
    'serves a firstOf',
    firstOf(isoInterval, past),
    `
    2024-W10 | 2024-03-20 => 2024-03-04/2024-03-21
    sep 1 | oct 31 => 2024-09-01/2024-11-01`,
  )

  for (const [name, language] of Object.entries(LANGUAGES)) {
    it(`serves ${name}`, () => {
      const dialect = defineLanguage(language).interval.with({ prefer: 'past' })
      const [from, to] = ['sep 1', 'oct 31'].map((text) => dialect.print(rightOf(past.parse(text))))
      expect([answerOf(dialect, from, to), answerOf(dialect, from, ''), answerOf(dialect, '', from)]).to.eql([
        '2024-09-01/2024-11-01',
        '2024-09-01/..',
        '../2024-09-02',
      ])
    })
  }

  it('quotes only what was typed, and keeps the part at fault', () => {
    const read = fromTo(past)(OCTOBER)
    expect(leftOf(read({ from: 'May', to: 'next' })).message).to.contain('"next" is not a whole date')
    expect(leftOf(read({ from: 'last 7 days' })).message).to.equal(
      '"last 7 days" is a range; type a single date.',
    )
    expect(leftOf(read({ to: 'feb 30' }))).to.include({ field: 'to', part: 'day' })
  })

  it("moves a warning's span under strict", () => {
    const error = leftOf(fromTo(past)({ ...OCTOBER, strict: true })({ from: '2020', to: '3/4/2024' }))
    expect([error.field, error.span, error.warning.span]).to.eql([
      'to',
      { start: 0, end: 8 },
      { start: 0, end: 8 },
    ])
  })

  it('refuses what is no text, and a bad context', () => {
    expect(leftOf(fromTo(past)(OCTOBER)({ from: 'May', to: ['June'] })).field).to.equal('to')
    expect(leftOf(fromTo(past)(OCTOBER)(null)).field).to.equal('from')
    const lost = { ...OCTOBER, zone: 'Nowhere' }
    expect(leftOf(fromTo(past)(lost)({ from: 'May' }))).to.include({ _tag: 'InvalidContext', part: 'zone' })
  })

  it('is a Standard Schema', () => {
    const { validate } = fromToSchema(past, () => OCTOBER)['~standard']
    expect(showValue(validate({ from: 'sep 1' }).value)).to.equal('2024-09-01T00:00:00Z/..')
    expect(validate({ from: 'May', to: 'x' }).issues[0].path).to.eql(['to'])
  })

  it('is a codec, which decodes what it encodes', () => {
    for (const [dialect, fields] of [
      [past, { from: 'sep 1', to: 'oct 31' }],
      [past, { to: 'now' }],
      [twikiInterval, { from: '2024-06', to: '2024-07' }],
    ]) {
      const codec = intervalFromFields(dialect, { ...OCTOBER, zone: 'Europe/Berlin' })
      const range = rightOf(codec.decode(fields))
      expect(rightOf(codec.decode(codec.encode(range)))).to.eql(range)
    }
  })

  it('applies bounds to encoded text too, and names the field', () => {
    const free = intervalFromFields(past, OCTOBER)
    const encoded = free.encode(rightOf(free.decode({ from: 'May', to: 'today' })))
    const [failure] = leftOf(
      intervalFromFields(bounded({ min: new Date('2024-09-01') })(past), OCTOBER).decode(encoded),
    )
    expect(dateErrorOf(failure)).to.include({ _tag: 'OutOfBounds', field: 'from' })
    expect(failure.message).to.contain(' at from: ')
  })
})
