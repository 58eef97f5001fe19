import { expect } from 'chai'
import { datelect, itIsBadUsage } from './run.js'

const convert = (input, ...args) => datelect(['column', ...args], [Buffer.from(input)])

describe('datelect column', () => {
  for (const [input, args, stdout] of [
    ['Date\n30/04/2019\nN/A\n13.05.2019 14:30\n', [], '\n2019-04-30\n\n2019-05-13T14:30:00\n'],
    ['June 15, 2024\nJuly 16, 2024\n', ['+%d.%m.'], '15.06.\n16.07.\n'],
    ['Id;Paid\n1;01/02/1970\n', ['--column', 'Paid', '--date-order', 'mdy', '--epoch'], '\n86400\n'],
    [
      '2024-06-05\nsoon\n',
      ['--null', 'soon', '--json'],
      '{"_tag":"PlainDate","year":2024,"month":6,"day":5}\nnull\n',
    ],
    ['45292.5\n', ['--day-numbers', '1900'], '2024-01-01T12:00:00\n'],
    ['24. Dezember\n', ['--locale', 'de', '--prefer', 'past', '--date-order', 'DMY'], '2007-12-24\n'],
  ]) {
    it(`converts ${JSON.stringify(input)} ${args.join(' ')}`, async () =>
      expect(await convert(input, ...args)).to.deep.equal({ status: 0, stdout, stderr: '' }))
  }

  it('gives the lines of bad rows and doubts, where a cell has several', async () => {
    const rows = ['"a\nb",01/02/2019', 'c,13/02/2019', 'd,31/02/2019', 'e,02/02/2019', 'f,03/02/2019']
    const { status, stdout, stderr } = await convert(`Note,Date\n${rows.join('\n')}`)
    expect([status, stdout]).to.deep.equal([1, '\n2019-02-01\n2019-02-13\n\n2019-02-02\n2019-02-03\n'])
    expect(stderr).to.match(
      /^The dates are in column 2.\nwarning: .*Only line 4, .*\nline 5: The day must be/,
    )
  })

  it('reads on past the rows that share one string, and reports broken rows', async () => {
    const table = `Id,Date\n${'1,2024-06-05\n2,2024-06-06 10:00\n'.repeat(2500)}3\n4,"2024`
    const { stdout, stderr } = await convert(table, '--column', 'Date', '+%d')
    expect(stdout).to.equal(`\n${'05\n06\n'.repeat(2500)}\n\n`)
    expect(stderr).to.match(/^line 5002: The row has no column 2.\nline 5003: A quote/)
  })

  it('passes a doubt, except under --strict', async () => {
    expect(await convert('17/06/09')).to.include({ status: 0, stdout: '2009-06-17\n' })
    expect(await convert('17/06/09', '--strict')).to.include({ status: 1, stdout: '' })
  })

  for (const [input, remark] of [
    ['01/05/2019\n02/05/2019\n', 'Choose with --date-order'],
    ['Paid,Due\n2024-06-05,2024-07-05\n', 'Several columns hold dates'],
    ['Id,Date\n1,45292\n2,45293\n', '--day-numbers 1900'],
    ['Customer,Count,Phone\ncus_J7aa5d,2001,2125551234\ncus_J8aa6d,2002,2125551235\n', 'No pattern reads'],
  ]) {
    it(`writes nothing for ${JSON.stringify(input)}`, async () => {
      const { status, stdout, stderr } = await convert(input)
      expect([status, stdout]).to.deep.equal([1, ''])
      expect(stderr).to.include(remark)
      expect(JSON.parse((await convert(input, '--json')).stdout)).to.have.property('_tag')
    })
  }

  it('takes plain numbers for dates under a heading that says so', async () =>
    expect((await convert('Count,Year\n2001,1999\n')).stdout).to.equal('\n1999-01-01\n'))

  itIsBadUsage([
    [['column', '-d', 'today'], '--date does not go with column'],
    [['column', '--cron'], '--cron is for'],
    [['column', '--day-numbers', '1901'], '--day-numbers must be 1900 or 1904'],
    [['today', '--null', 'x'], '--null goes with "datelect column"'],
  ])
})
