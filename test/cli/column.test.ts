import { expect } from 'chai'
import { datelect, itIsBadUsage } from './run.js'

const read = (text, ...args) => datelect(['+%m-%d', ...args], [Buffer.from(text)])

describe('--column', () => {
  for (const [kind, text, column, output] of [
    ['commas', 'Id,Date\n1,2024-06-05\n2,2024-06-06', 'Date', '\n06-05\n06-06\n'],
    ['a number', 'Id,Date\n1,2024-06-05\n', '2', '\n06-05\n'],
    ['no header', 'a,tomorrow\nb,2024-06-05\n', '2', '07-24\n06-05\n'],
    [
      'semicolons, with commas in the values',
      'June 5, 2024;1,50\nJune 6, 2024;2,50\n',
      '1',
      '06-05\n06-06\n',
    ],
    ['tabs, and a name spelled another way', 'Id\tDue_Date\n1\t2024-06-05\n', 'due date', '\n06-05\n'],
    [
      'quotes',
      'Note,"Date"\n"a ""b"",\nc", "June 5, 2024" \n5" disk,\'2024-06-06\'\n',
      'Date',
      '\n06-05\n06-06\n',
    ],
    ['one column', 'Date\nJune 5, 2023\nJune 6, 2023\n', 'Date', '\n06-05\n06-06\n'],
    ['titles, by name', 'Report 2024\n\nDate,Sum\n2024-06-05,1\n', 'Date', '\n\n\n06-05\n'],
    ['titles, by number', 'Report 2024,\n,\nDate,Sum\n2024-06-05,1\n', '1', '\n\n\n06-05\n'],
    [
      'notes above one column',
      'sep=,\nExported: 2024-10-01\nDate\n2024-06-05\n2024-06-06\n',
      '1',
      '\n\n\n06-05\n06-06\n',
    ],
    ['one column and a delimiter after it', 'Date,\n2024-06-05,\n', '1', '\n06-05\n'],
    ['a header of two rows', 'When,What\nDate,Sum\n2024-06-05,1\n', '1', '\n\n06-05\n'],
    ['gaps, and a delimiter at the end', 'Id,Date\n1,\n\n2,2024-06-05,\n', 'Date', '\n\n\n06-05\n'],
  ]) {
    it(`reads a table with ${kind}, whole or a byte at a time`, async () => {
      const bytes = Buffer.from(text)
      for (const chunks of [[bytes], [...bytes].map((byte) => Buffer.of(byte))]) {
        expect(await datelect(['+%m-%d', '--column', column], chunks)).to.deep.equal({
          status: 0,
          stdout: output,
          stderr: '',
        })
      }
    })
  }

  it('reads on past the rows that it looks at first', async () => {
    const chunks = ['Id,Date\n', ...Array(200).fill('1,2024-06-05\n')].map((text) => Buffer.from(text))
    expect((await datelect(['iso', '--column', 'Date', '+%d'], chunks)).stdout).to.equal(
      `\n${'05\n'.repeat(200)}`,
    )
  })

  it('takes a delimiter', async () => {
    expect((await read('a^2024-06-05', '--column', '2', '--delimiter', '^')).stdout).to.equal('06-05\n')
    expect((await read('a;b\t2024-06-05', '--column', '2', '--delimiter', 'tab')).stdout).to.equal('06-05\n')
  })

  it('reports bad rows by number', async () => {
    const text = 'Id,Date\n1,N/A\nTotal\n3,June 5, 2024\n4,2024-06-05\n5,"2024\n6,2024-06-06\n'
    const { status, stdout, stderr } = await read(text, '--column', 'Date')
    expect([status, stdout]).to.deep.equal([1, '\n\n\n\n06-05\n\n'])
    expect(stderr).to.match(
      /^row 2: .*row 3: The row has no column 2.*row 4: The row has more cells.*row 6: A quote/s,
    )
  })

  it('does not take a column without dates for headings', async () => {
    expect((await read('Name,Sum\nAnn,1\n', '--column', '1')).stderr).to.match(/^row 1: .*row 2: /s)
  })

  it('does not take a bad first value for a heading', async () => {
    for (const value of ['N/A', '2024-06-5x']) {
      const text = `Date,Sum\n${value},1\n2024-06-05,2\n2024-06-06,3\n`
      expect((await read(text, '--column', '1')).stderr).to.match(/^row 2: /)
    }
  })

  it('does not take a bad first row for a header', async () => {
    for (const text of ['soon,1\ntomorrow,2\n2024-06-05,3\n', 'next fridya\n2024-06-05\n2024-06-06\n']) {
      const { status, stderr } = await read(text, '--column', '1')
      expect([status, stderr.slice(0, 7)], text).to.deep.equal([1, 'row 1: '])
    }
    for (const header of [
      'Date',
      'Day',
      'Month',
      'Time',
      'Due date',
      'Start',
      'When',
      'Data',
      'Week',
      'Year',
    ]) {
      expect(await read(`${header},Q1\n2024-06-05,3\n`, '--column', '1'), header).to.include({ status: 0 })
    }
  })

  it('gives the true length of a cell that is too long', async () => {
    expect((await read(`Id,Date\n1,${'x'.repeat(50_000)}\n`, '--column', 'Date')).stderr).to.include(
      'has 50000 characters',
    )
  })

  it('says which columns there are', async () => {
    const errorFor = async (column) =>
      (await read('Title\nPosted,Sum,Sum\n1,2,3\n', '--column', column)).stderr
    expect(await errorFor('Date')).to.include('no column "Date". Give a number, or "Posted"')
    expect(await errorFor('Postde')).to.include('Did you mean "Posted"?')
    expect(await errorFor('Sum')).to.include('Give a number: 2 or 3')
    expect(await errorFor('4')).to.include('the table has 3')
    expect((await read(Buffer.from('Fällig\n1\n', 'latin1'), '--column', 'Fällig')).stderr).to.include(
      '--encoding',
    )
  })

  itIsBadUsage([
    [['--column', '0'], 'a number from 1'],
    [['--column', '1', '--delimiter', ';;'], 'one character'],
    [['--delimiter', ';'], 'goes with --column'],
    [['tomorrow', '--column', '1'], '--column reads a table'],
    [['find', '--column', '1'], 'does not go with find'],
  ])
})
