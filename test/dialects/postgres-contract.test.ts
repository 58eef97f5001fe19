// What the postgres dialects add to the engine's answers: errors, warnings, embedding and printing.
import { expect } from 'chai'
import P from 'parsimmon'
import { run } from '../../src/combinators/index.js'
import * as datelect from '../../src/index.js'
import { checkInvariants } from '../hostile/invariants.js'
import { JULY_2008, leftOf, rightOf, withoutSpans } from '../support/answers.js'
import { drawCases } from '../support/cases.js'

const { postgres, postgresDate, postgresDuration, postgresTime, postgresTimestamp, requiring } = datelect

const slice = (text, { start, end }) => text.slice(start, end)

describe('the errors of the postgres dialects', () => {
  for (const [dialect, text, tag, blamed, message] of [
    [postgres, '31/12/2024', 'FieldOutOfRange', '31/12/2024', /look swapped/],
    [postgresDate.with({ dateOrder: 'DMY' }), '12/31/2024', 'FieldOutOfRange', '12/31/2024', /look swapped/],
    [postgres, '31/13/2024', 'FieldOutOfRange', '31/13/2024', /found 31\.$/],
    [postgres, '1717582830', 'FieldOutOfRange', '1717582830', /epoch time/],
    [postgres, '1717582830.25', 'UnexpectedInput', '1717582830.25', /epoch time/],
    [postgres, '1717582830123', 'OutOfRange', '1717582830123', /epoch time/],
    [postgresDate, '1717582830123', 'OutOfRange', '1717582830123', /epoch time/],
    [postgres, '275761-01-01', 'OutOfRange', '275761-01-01', /275760\.$/],
    [postgres.with({ version: 16 }), 'y1999m1d8', 'UnexpectedInput', '1999', /no labels but/],
    [postgres.with({ version: 18 }), '1999-01-08 WIB', 'UnknownZone', 'WIB', /no time zone/],
    [postgresTime, '04:05 Japan', 'UnexpectedInput', 'Japan', /needs a date/],
    [postgresTime, 'tomorrow', 'UnexpectedInput', 'tomorrow', /a time such as/],
    [postgresDuration, '3 dyas', 'UnexpectedInput', 'dyas', /Did you mean "days"/],
    [postgresDuration, '1 year 2 mnths 3 days', 'UnexpectedInput', 'mnths', /Did you mean "months"/],
    [postgresDuration, '1 2 minutes', 'UnexpectedInput', '1', /needs a unit/],
    [postgresDuration, '1 day 2 days', 'Conflict', '2 days', /the day twice/],
    [postgresDuration, '1 day 1:60', 'FieldOutOfRange', '1:60', /minute/],
    [postgresDuration, '1 year 2147483648 days', 'OutOfRange', '2147483648 days', /at most/],
    [postgresDuration.with({ version: 17 }), '-infinity', 'OutOfRange', '-infinity', /cannot be infinite/],
    [postgresDuration, '-12-6293212337578068035 us', 'OutOfRange', '6293212337578068035', /too large/],
    [postgresDuration, '-1:-05 days', 'UnexpectedInput', '5', /found "5"/],
    [postgres, 'Jan 8 +05:-01999', 'UnexpectedInput', '1999', /found "1999"/],
    [postgresDuration, 'P1Y2H', 'UnexpectedInput', 'H', /Y, M, W or D/],
  ]) {
    it(`blame ${JSON.stringify(blamed)} in ${JSON.stringify(text)}`, () => {
      const error = leftOf(dialect.evaluate(JULY_2008)(text))
      expect([error._tag, slice(text, error.span)]).to.deep.equal([tag, blamed])
      expect(error.message).to.match(message)
    })
  }

  it('refuse a number too large to print, before any context', () => {
    expect(leftOf(postgresDate.parse('8640000000000131'))._tag).to.equal('OutOfRange')
    expect(leftOf(postgres.parse('J244606073104-07'))._tag).to.equal('OutOfRange')
    expect(leftOf(postgresDuration.parse('9007199254740991:50'))._tag).to.equal('OutOfRange')
  })

  it('refuse an expression made by hand whose date has no year', () => {
    const fields = rightOf(postgres.parse('1999-01-08'))
    const result = postgres.resolve(JULY_2008)({ ...fields, date: { ...fields.date, year: null } })
    expect(leftOf(result)._tag).to.equal('InvalidContext')
  })

  it('refuse a text only past the room that the server has for its type', () => {
    for (const [dialect, start, room] of [
      [postgres, '1999-01-08 04:05:06.', 152],
      [postgresDate, '1999-01-08 04:05:06.', 128],
      [postgresTime, '04:05:06.', 128],
      [postgresDuration, '1.', 255],
    ]) {
      rightOf(dialect.parse(start.padEnd(room, '0')))
      expect(leftOf(dialect.parse(start.padEnd(room + 1, '0')))._tag).to.equal('OutOfRange')
    }
  })

  it('name a version or a style that does not exist', () => {
    expect(leftOf(postgres.with({ version: 14 }).parse('now')).field).to.equal('version')
    expect(leftOf(postgresDuration.with({ intervalStyle: 'iso' }).parse('1')).field).to.equal('intervalStyle')
  })
})

describe('the warnings of the postgres dialects', () => {
  for (const [dialect, text, ...expected] of [
    [postgres, '>=2024-01-01', 'RangeReadAsInstant >=2024-01-01'],
    [postgres, '[2024-01-01,)', 'RangeReadAsInstant [2024-01-01'],
    [postgres, '(,2024-01-01)', 'RangeReadAsInstant (,2024-01-01'],
    [postgres, '(2024-01-01)'],
    [postgres, '2024-01-01 GMT+1', 'MisreadOffset GMT+1'],
    [postgres, '2024-01-01 EST5'],
    [postgresTimestamp, '2024-01-01 10:00'],
    [postgresTimestamp, '2024-01-01 10:00+02', 'IgnoredItem +02'],
    [postgresTimestamp, '2024-01-01 2561', 'TimeOverflow 2561'],
    [postgresDate, '1/2/2024', 'AmbiguousDayMonth 1/2/2024'],
    [postgresDate, '2024-01-01 2561', 'IgnoredItem 2561'],
    [postgresDate, 'now'],
    [postgresTime, '10:00'],
    [postgresTime, '2024-01-01 10:00 PST', 'IgnoredItem 2024-01-01', 'IgnoredItem PST'],
    [postgresTime, 'allballs'],
    [postgresDuration, '1.5 days 1:00'],
    [postgresDuration, '1:00 1.5 days', 'IgnoredItem 1.5 days'],
    [postgresDuration, 'PT040506.5', 'IgnoredItem 040506.5'],
    [postgresDuration, '1 day hours', 'IgnoredItem hours'],
    [postgresDuration, '1:30 minutes', 'IgnoredItem minutes'],
    [postgresDuration, '1:30 hours'],
    [postgresDuration, '3-5 days', 'IgnoredItem days'],
  ]) {
    it(`${JSON.stringify(text)} gives ${expected.join(', ') || 'none'}`, () => {
      const { warnings } = rightOf(dialect.explain(JULY_2008)(text))
      expect(warnings.map(({ _tag, span }) => `${_tag} ${slice(text, span)}`)).to.deep.equal(expected)
    })
  }

  it("leave the context's own abbreviation alone once version 18 reads it so", () => {
    const tagsIn = (version) =>
      rightOf(
        postgres.with({ version }).explain({ ...JULY_2008, zone: 'Asia/Shanghai' })('2024-01-01 CST'),
      ).warnings.map(({ _tag }) => _tag)
    expect([tagsIn(17), tagsIn(18)]).to.deep.equal([['AmbiguousZone'], []])
  })
})

describe('the postgres dialects in a larger text', () => {
  for (const [dialect, texts] of [
    [
      postgres,
      [
        'May 5 2024',
        '2024-05-05',
        '2024-05-05 10:00',
        '2024-05-05 10:00 UTC',
        '2024-05-05 / 10:00 - 5:30',
        'today Europe/Paris',
        'today',
      ],
    ],
    [postgresTime, ['10:00', '4:05 pm', '040506-08']],
    [postgresDuration, ['3 days', '1 day 2:03', '1-2', '2 hours ago', 'P1DT2H', 'P1']],
  ]) {
    for (const text of texts) {
      it(`read all of ${JSON.stringify(text)}, and nothing after it`, () => {
        for (const rest of [
          '.',
          '. At noon',
          '...',
          ':',
          ': lunch',
          '-',
          '/',
          ', we',
          ')',
          ' e-mail',
          ' lunch.',
        ]) {
          const [expression, left] = rightOf(run(P.seq(dialect.parser, P.all))(text + rest))
          expect([withoutSpans(expression), left]).to.deep.equal([
            withoutSpans(rightOf(dialect.parse(text))),
            rest,
          ])
        }
      })
    }
  }

  it('take no bare number for a time or a duration in running text', () => {
    const text = 'In 2024 it took 3 days. Call 12 people by 10:30.'
    const found = (dialect) =>
      datelect
        .find(dialect)(text)
        .map(({ span }) => slice(text, span))
    expect([found(postgresTime), found(postgresDuration)]).to.deep.equal([['10:30'], ['3 days', '10:30']])
  })

  it('still refuse a misspelled zone', () =>
    expect(leftOf(run(P.seq(postgres.parser, P.all))('2024-05-05 Europe/Londno.'))._tag).to.equal(
      'UnknownZone',
    ))
})

describe('the fields that the postgres dialects settle', () => {
  const settled = (dialect, text) =>
    ['year', 'month', 'day', 'time', 'zone']
      .filter((field) => requiring(field)(dialect).evaluate(JULY_2008)(text).right)
      .join(' ')

  for (const [dialect, text, fields] of [
    [postgres, 'tomorrow', 'year month day'],
    [postgres, '2024-05-05 10:00', 'year month day time'],
    [postgres, '2024-05-05 UTC', 'year month day zone'],
    [postgres, 'now', 'year month day time zone'],
    [postgres, 'epoch', 'year month day time zone'],
    [postgresTimestamp, '2024-05-05 10:00 UTC', 'year month day time'],
    [postgresDate, '2024-05-05 10:00', 'year month day'],
    [postgresTime, '2024-05-05 10:00', 'time'],
  ]) {
    it(`${JSON.stringify(text)} settles ${fields}`, () => expect(settled(dialect, text)).to.equal(fields))
  }
})

describe('what holds for any text', () => {
  const ODD = [
    '1999-01-08 2561',
    '1999-01-08 000099.9999999',
    'now pm',
    '04:05 WIB',
    'PT040506.5',
    '-1 2:03',
    '1 c 1 mil',
  ]

  for (const name of ['postgres', 'postgresTimestamp', 'postgresDate', 'postgresTime', 'postgresDuration']) {
    it(`holds for ${name} in version 18`, () => {
      const style = name === 'postgresDuration' ? { intervalStyle: 'sql_standard' } : {}
      const dialect = datelect[name].with({ version: 18, ...style })
      const texts = [...ODD, ...drawCases(name, 150, 3, { slips: 0.2, jumbles: 0.2 }).map(({ text }) => text)]
      expect(texts.filter((text) => checkInvariants(name, dialect, JULY_2008, text)).length).to.be.above(60)
    })
  }
})
