import { expect } from 'chai'
import { readColumn } from '../../src/dialects/pattern/index.js'
import { at, leftOf, rightOf, show } from '../support/answers.js'

const CONTEXT = at('2024-06-05T10:20:00Z')

const cellsOf = (column) => (typeof column === 'string' ? column.split('|') : column)
const columnOf = (column, options) => rightOf(readColumn(cellsOf(column), CONTEXT, options))
const series = (length, textOf) => Array.from({ length }, (_, row) => textOf(row))
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')

/** The commonest pattern and then the doubts, or else the candidates, or "NoPattern". */
function verdictOf(column, options, context = CONTEXT) {
  const { left, right } = readColumn(cellsOf(column), context, options)
  if (left) return left.candidates?.join(' or ') ?? left._tag
  return [right.patterns[0], ...right.doubts.map(({ pattern }) => `maybe ${pattern}`)].join(', ')
}

describe('readColumn', () => {
  for (const [column, expected, options] of [
    ['Date|2024-01-05', '_|2024-01-05'],
    ['Report 2024||Posted (UTC+1)|2024-01-05|Posted (UTC+1)', '_|_|_|2024-01-05|_'],
    ['My bank||Buchung|25.01.2024', '_|_|_|2024-01-25'],
    ['Exported: 2024-10-01|Date|2024-06-05', '_|_|2024-06-05'],
    ['Date|yesterday|2024-01-05|2024-01-06', '_|UnexpectedInput|2024-01-05|2024-01-06'],
    ['Febuary 2024|March 2024|April 2024', 'UnexpectedInput|2024-03-01|2024-04-01'],
    ['2024-01-05| n/a |NULL|NaT|-|#N/A|\\N|0000-00-00| ', '2024-01-05|_|_|_|_|_|_|_|_'],
    ['Open|Open|2024-01-05', 'UnexpectedInput|UnexpectedInput|2024-01-05'],
    ['2024-01-05|1900-01-01|tbc', '2024-01-05|_|_', { nulls: ['1900-01-01', 'TBC'] }],
    ['2024-01-05|2024/1/6 10:00|20240107', '2024-01-05|2024-01-06T10:00:00|2024-01-07'],
    ['2024-01-05T10:00:01Z|2024-01-05T10:00+01:00', '2024-01-05T10:00:01Z|2024-01-05T10:00:00+01:00'],
    ['01-02-2024|13/02/24|14 Feb 2024', '2024-02-01|2024-02-13|2024-02-14'],
    ['2024-01-05|2024-01-06|05/01/24', '2024-01-05|2024-01-06|UnexpectedInput'],
    ['2024-01-05|2024-01-06|2024-01-07?', '2024-01-05|2024-01-06|UnexpectedInput'],
    ['2024-01-05|2024-01-06|2024-01-07 1', '2024-01-05|2024-01-06|UnexpectedInput'],
    ['2024-01-05|2024-01-06|2024-13-01', '2024-01-05|2024-01-06|FieldOutOfRange'],
    ['2024-01-05|2024-02-30 10:00|2024-01-06 10:00', '2024-01-05|FieldOutOfRange|2024-01-06T10:00:00'],
    ['05. Mrz 24|15. Okt 24', '2024-03-05|2024-10-15', { locale: 'de' }],
    ['Dec  3 08:15:00', '2023-12-03T08:15:00', { prefer: 'past' }],
    [
      'Date|45292|45292.0|45300,25|13/01/2024',
      '_|2024-01-01|2024-01-01|2024-01-09T06:00:00|2024-01-13',
      { dayNumbers: 1900 },
    ],
    [
      '0|1|59|60|61|2958465|2958466',
      'FieldOutOfRange|1900-01-01|1900-02-28|OutOfRange|1900-03-01|9999-12-31|FieldOutOfRange',
      { dayNumbers: 1900 },
    ],
    ['0|60|0.75|1.9999999', '1904-01-01|1904-03-01|18:00:00|1904-01-03', { dayNumbers: 1904 }],
    ['1.00000579|1.000005787', '1904-01-02T00:00:01|1904-01-02T00:00:00.5', { dayNumbers: 1904 }],
  ]) {
    it(`reads ${column}`, () =>
      expect(
        columnOf(column, options)
          .rows.map((row) => (row ? show(row) : '_'))
          .join('|'),
      ).to.equal(expected))
  }

  for (const [title, column, expected, options] of [
    ['two orders that fit equally', '01/05/2019|02/05/2019', 'dd/MM/yyyy or MM/dd/yyyy'],
    ['the same, with an order', '01/05/2019|02/05/2019', 'MM/dd/yyyy', { dateOrder: 'MDY' }],
    ['an order that the rows rule out', '2019-05-01', 'yyyy-MM-dd', { dateOrder: 'DMY' }],
    ['an order that rests on one row', series(13, (row) => `${row + 1}/1/2027`), 'd/M/yyyy, maybe M/d/yyyy'],
    ['the same, with an order', series(13, (row) => `${row + 1}/1/2027`), 'M/d/yyyy', { dateOrder: 'MDY' }],
    ['an order that rests on two rows', series(14, (row) => `${row + 1}/1/2027`), 'd/M/yyyy'],
    ['rows in both orders', '1/2/2027|13/2/2027|14/2/2027|15/2/2027|2/16/2027', 'd/M/yyyy, maybe M/d/yyyy'],
    ['one day, whose year may be first', '17/06/09|17/06/09', 'dd/MM/yy, maybe yy/MM/dd'],
    ['days in a row, year last', '17/06/09|18/06/09', 'dd/MM/yy'],
    ['two days in a row, year first', '17/06/09|17/06/10', 'dd/MM/yy, maybe yy/MM/dd'],
    ['three days in a row, year first', '17/06/09|17/06/10|17/06/11', 'yy/MM/dd, maybe dd/MM/yy'],
    ['the same, packed', '081109|081110|081111|081112', 'yyMMdd, maybe ddMMyy, maybe MMddyy'],
    [
      'a slip that would be a date with its year first',
      [...series(20, (row) => `${10 + row}/04/19`), '31/04/19'],
      'dd/MM/yy',
    ],
    [
      'two such rows',
      [...series(20, (row) => `${10 + row}/04/19`), '31/04/19', '31/04/19'],
      'dd/MM/yy, maybe yy/MM/dd',
    ],
    ["years' ends", series(9, (row) => `31/12/1${row}`), 'dd/MM/yy, maybe yy/MM/dd'],
    [
      "three years' months",
      series(36, (row) => `${3 + Math.floor(row / 12)}-${MONTHS[row % 12]}`),
      'yy-MMM, maybe d-MMM',
    ],
    [
      "four years' month starts",
      series(48, (row) => `${(row % 12) + 1}/1/${2000 + Math.floor(row / 12)}`),
      'M/d/yyyy, maybe d/M/yyyy',
    ],
    ["one year's month starts", series(12, (row) => `${row + 1}/1/2000`), 'd/M/yyyy or M/d/yyyy'],
    ['one bad row beside two good ones', '2024-01-05|2024-01-06|Total', 'yyyy-MM-dd'],
    ['one bad row beside one good one', '2024-01-05|Total', 'NoPattern'],
    ['two bad rows in ten', [...series(8, () => '2024-01-05'), 'a', 'b'], 'yyyy-MM-dd'],
    ['two bad rows in nine', [...series(7, () => '2024-01-05'), 'a', 'b'], 'NoPattern'],
    ['two repeated words', '2024-01-05|a|a|b|b', 'NoPattern'],
    ['no date', 'Date|N/A|', 'NoPattern'],
  ]) {
    it(`gives ${expected} for ${title}`, () => expect(verdictOf(column, options)).to.equal(expected))
  }

  it('asks about a doubt under strict', () =>
    expect(verdictOf('17/06/09', {}, { ...CONTEXT, strict: true })).to.equal('dd/MM/yy or yy/MM/dd'))

  it('names the row behind a doubt', () =>
    expect(columnOf('1/2/2027|13/2/2027').doubts[0].message).to.equal(
      'The pattern may be "M/d/yyyy". Only row 2, "13/2/2027", shows that it is "d/M/yyyy", and that may be a slip.',
    ))

  it('lists the commonest pattern first, and finds one that only a late row has', () => {
    const cells = series(5000, (row) => (row % 3 === 0 ? '2024-06-05' : '2024-06-05 10:20')).with(
      4998,
      '2024/06/05',
    )
    expect(columnOf(cells).patterns).to.deep.equal(['yyyy-MM-dd HH:mm', 'yyyy-MM-dd', 'yyyy/MM/dd'])
  })

  it('finds a few dates among many blanks', () =>
    expect(verdictOf(series(5000, () => '').with(4321, '2024-06-05'))).to.equal('yyyy-MM-dd'))

  it('gives null for a missing row, and an error for one that is no text', () =>
    expect(columnOf(['2024-06-05', '2024-06-06', null, 7]).rows.map((row) => row?._tag)).to.deep.equal([
      'Right',
      'Right',
      undefined,
      'Left',
    ]))

  it('says what to do about a column that it cannot read, and about its arguments', () => {
    const messageOf = (...call) => leftOf(readColumn(...call)).message
    expect(messageOf(['Date', '45292', '45293.5'], CONTEXT)).to.include('dayNumbers')
    expect(messageOf(['R02.02.29'], CONTEXT)).to.include('eras')
    expect(messageOf(['5 März 2024'], CONTEXT)).to.include('locale')
    expect(messageOf('2024', CONTEXT)).to.include('needs a list')
    expect(messageOf(['2024'])).to.include('"now" must be')
    expect(messageOf(['2024'], { ...CONTEXT, dateOrder: 'DMY' })).to.include('is an option')
    expect(messageOf(['2024'], CONTEXT, { nulls: 'x' })).to.include('"nulls" must be')
  })
})

describe('a column of epoch time', () => {
  it('reads a row in seconds among milliseconds, and refuses a number that fits neither', () => {
    const rows = [...series(8, (row) => String(1717582830000 + row * 61000)), '1717582830', '1717583']
    const [seconds, small] = rightOf(readColumn(rows, CONTEXT)).rows.slice(-2)
    expect([seconds.right.epochSeconds, small.left._tag]).to.deep.equal([1717582830, 'OutOfRange'])
  })
})
