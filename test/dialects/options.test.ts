import { expect } from 'chai'
import { gnu, php, postgres } from '../../src/index.js'
import { at, JULY_2008, leftOf, rightOf, table, withoutSpans } from '../support/answers.js'

table('php, classic edition', php.with({ edition: 'classic' }), JULY_2008, [
  ['first day', '2008-07-01T10:30:45Z'],
  ['last day next month', '2008-08-31T10:30:45Z'],
  ['last day February 2008', '2008-02-29T00:00:00Z'],
  ['first day of next month', '2008-08-01T10:30:45Z'],
  ['last days', '2008-07-22T10:30:45Z'],
])

table('php, below the second', php, at('2008-07-23T10:30:45.250Z'), [
  ['+1 day', '2008-07-24T10:30:45.25Z'],
  ['today', '2008-07-23T00:00:00Z'],
  ['10:00:00.1234567', '2008-07-23T10:00:00.123456Z'],
  ['-300 msec', '2008-07-23T10:30:44.95Z'],
  ['@-1.25', '1969-12-31T23:59:58.75Z'],
])

table('gnu, classic edition', gnu.with({ edition: 'classic' }), JULY_2008, [
  ['next week', '2008-08-06T10:30:45Z'],
  ['next friday', '2008-08-01T00:00:00Z'],
  ['first wednesday', '2008-07-23T00:00:00Z'],
  ['third wednesday, 9:00', '2008-08-06T09:00:00Z'],
  ['5-6-7', '1905-06-07T00:00:00Z'],
  ['fifth/17/72', '1972-05-17T00:00:00Z'],
  ['1972-fifth-17', '1972-05-17T00:00:00Z'],
  ['sep 24 72', '1972-09-24T00:00:00Z'],
  ['sep 24 7:00', '2008-09-24T07:00:00Z'],
  ['9/24/72 7:00 1999', '1999-09-24T07:00:00Z'],
  ['- 3 days', '2008-07-26T10:30:45Z'],
  ['this', '2008-07-23T10:30:45Z'],
])

table(
  'gnu, classic edition, across a change of the clocks',
  gnu.with({ edition: 'classic' }),
  at('2024-01-15T17:00:00Z', 'America/New_York'),
  [['6 months', '2024-07-15T12:00:00-04:00']],
)

// These follow the release notes of coreutils 9.11; no such `date` was run.
table('gnu, version 9.11', gnu.with({ version: '9.11' }), at('2008-07-23T10:30:45Z', 'Europe/Berlin'), [
  ['9.3.2021', '2021-03-09T00:00:00+01:00'],
  ['09.03.68', '2068-03-09T00:00:00+01:00'],
  ['9.3.69', '1969-03-09T00:00:00+01:00'],
  ['9.3.', '2008-03-09T00:00:00+01:00'],
  ['9.3. 7:05:09.5', '2008-03-09T07:05:09.5+01:00'],
  ['mon 9.3.2021 1 day', '2021-03-10T00:00:00+01:00'],
  ['9.3', 'UnexpectedInput'],
  ['9.3.2021.5', 'UnexpectedInput'],
  ['30.2.2021', 'FieldOutOfRange'],
  ['1.5 sec', '2008-07-23T12:30:46.5+02:00'],
  ['9j', '2008-07-23T09:00:00+02:00'],
  ['2021-01-09 J', '2021-01-09T00:00:00+01:00'],
  ['9 jan', '2008-01-09T00:00:00+01:00'],
  ['9j utc', 'Conflict'],
  ['9 J DST', 'UnexpectedInput'],
])

table('gnu, version 9.1', gnu.with({ version: '9.1' }), JULY_2008, [
  ['9.3.2021', 'UnexpectedInput'],
  ['9j', 'UnexpectedInput'],
])

table('gnu, both options', gnu.with({ version: '9.11', edition: 'classic' }), JULY_2008, [
  ['9.3.21', '1921-03-09T00:00:00Z'],
])

table(
  "postgres, with the caller's abbreviations",
  postgres.with({ abbreviations: { IST: '+05:30', hq: 'Asia/Tokyo', SAT: 34_200 } }),
  JULY_2008,
  [
    ['2024-01-01 IST', '2024-01-01T00:00:00+05:30'],
    ['2024-01-01 HQ', '2024-01-01T00:00:00+09:00'],
    ['2024-01-01 sat', '2024-01-01T00:00:00+09:30'],
    ['2024-01-01 PST', '2024-01-01T00:00:00-08:00'],
    ['2024-01-01 HQ DST', 'UnexpectedInput'],
  ],
)

describe('options', () => {
  it('add up, and leave the first dialect as it was', () => {
    const both = postgres.with({ dateOrder: 'DMY' }).with({ abbreviations: { HQ: 3600 } })
    expect(rightOf(both.evaluate(JULY_2008)('1/2/2003 HQ')).epochSeconds).to.equal(
      Date.UTC(2003, 0, 31, 23) / 1000,
    )
    expect(leftOf(postgres.parse('1/2/2003 HQ'))._tag).to.equal('UnexpectedInput')
  })

  it('are needed again to resolve a stored abbreviation', () => {
    const expression = rightOf(postgres.with({ abbreviations: { HQ: 3600 } }).parse('2003-01-02 HQ'))
    expect(leftOf(postgres.resolve(JULY_2008)(expression))._tag).to.equal('UnknownZone')
  })

  for (const abbreviations of [{ HQ: 'Nowhere' }, { 'H Q': 0 }, { HQ: 1.5 }, new Map(), 'HQ']) {
    it(`refuse the abbreviations ${JSON.stringify(abbreviations)}`, () => {
      expect(leftOf(postgres.with({ abbreviations }).parse('today')).field).to.equal('abbreviations')
    })
  }
})

describe('expressions', () => {
  it('say what PHP was given, item by item', () => {
    expect(rightOf(php.parse('third monday 9am')).items).to.deep.equal([
      { _tag: 'Weekday', weekday: 1, nth: 3, inWords: true, span: { start: 0, end: 12 } },
      { _tag: 'Time', hour: 9, minute: null, second: null, nanosecond: 0, span: { start: 13, end: 16 } },
    ])
  })

  it("say how GNU's steps were worded", () => {
    const { items } = rightOf(gnu.parse('2 days last week 1.5 sec ago now -1 hour 3 min hence today'))
    expect(items.map(({ wording }) => wording ?? '-').join(' ')).to.equal('count ordinal ago now - - -')
  })

  it("show which of PostgreSQL's fields were written", () => {
    expect(withoutSpans(rightOf(postgres.parse('8 Jan 44 BC')))).to.deep.equal({
      _tag: 'Fields',
      date: { _tag: 'PartialDate', year: -43, month: 1, day: 8, assumedCentury: false, assumedOrder: false },
      time: null,
      zone: null,
      daylight: false,
      meridian: null,
      era: 'BC',
      weekday: null,
    })
  })
})
