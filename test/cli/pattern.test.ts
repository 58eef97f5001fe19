import { expect } from 'chai'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { datelect, itIsBadUsage, itPrints } from './run.js'

const piped = (input, ...args) => datelect(args, [Buffer.from(input)])

const DATES = ['30/04/2019', '01/05/2019', '02/05/2019']

const SAVED = {
  plain: DATES.join('\n'),
  'a byte-order mark and CRLF': `\ufeff${DATES.join('\r\n')}\r\n`,
  'UTF-16': Buffer.from(`\ufeff${DATES.join('\r\n')}`, 'utf16le'),
  'quotes and spaces': `"${DATES[0]}"\n  ${DATES[1]}\t\n' ${DATES[2]}' \n`,
  'a header': `Date\n${DATES.join('\n')}`,
  'a title that has a year': `Statement for 2019\n\nDate\n${DATES.join('\n')}`,
}

describe('a pattern in the command', () => {
  itPrints([
    [['pattern', 'dd/MM/yyyy', '01/05/2019'], '2019-05-01'],
    [['pattern', 'd MMMM yyyy', '1', 'März', '2025', '--locale', 'de', '+%a %F'], 'Sat 2025-03-01'],
    [['pattern', 'HH:mm', '-d', '14:30', '+%I %p'], '02 PM'],
    [['strptime', '%b %d %T', 'Dec 24 10:00:00', '--prefer', 'past'], '2007-12-24T10:00:00'],
    [['strptime', '%F %z', '2019-05-01 +0200', '-u'], '2019-04-30T22:00:00+00:00'],
    [['pattern', 'dd/MM/yyyy', '02/01/1970', '--epoch', '--zone', '+01:00'], '82800'],
    [['pattern', 'dd/MM/yyyy HH:mm', '01/05/2019 14:30', '--to-zone', '+02:00'], '2019-05-01T16:30:00+02:00'],
    [['pattern', 'dd/MM/yyyy', '01/05/2019', '-Im', '--zone', 'Europe/London'], '2019-05-01T00:00+01:00'],
    [['find', 'pattern', 'dd.MM.yyyy', '-d', 'paid on 05.06.2024'], '1:9\t2024-06-05\t05.06.2024'],
  ])

  itIsBadUsage([
    [['pattern'], 'Give a PATTERN after "pattern"'],
    [['--pattern', 'yyyy', '2019'], 'as in "datelect pattern"'],
    [['pattern', 'YYYY-MM-DD', '2019-05-01'], 'Did you mean "yyyy-MM-dd"?'],
    [['pattern', 'HH:mm', '14:30', '+%F'], 'The format needs a date'],
    [['pattern', 'yyyy', '2019', '--date-order', 'DMY'], '--date-order is for'],
  ])

  it('warns of a time that the clocks skip when it is placed, which --strict refuses', async () => {
    const place = (...flags) =>
      datelect(['strptime', '%F %R', '2024-03-31 02:30', '--zone', 'Europe/Berlin', '+%R %z', ...flags])
    expect(await place()).to.deep.equal({
      status: 0,
      stdout: '03:30 +0200\n',
      stderr: 'warning (SkippedTime): The clocks skip 2024-03-31T02:30:00.\n',
    })
    expect(await place('--strict')).to.include({ status: 1, stdout: '' })
    expect(await place('--allow', 'SkippedTime')).to.include({ status: 0 })
  })

  it('warns of a weekday that contradicts the date', async () => {
    expect((await datelect(['strptime', '%a %F', 'Mon 2019-05-01'])).stderr).to.include('WeekdayMismatch')
  })

  for (const [form, input] of Object.entries(SAVED)) {
    it(`is inferred from a file with ${form}, and reads it`, async () => {
      expect(await piped(input, 'infer')).to.deep.equal({ status: 0, stdout: 'dd/MM/yyyy\n', stderr: '' })
      const { status, stdout, stderr } = await piped(input, 'pattern', 'dd/MM/yyyy')
      expect([status, stdout.trim(), stderr]).to.deep.equal([0, '2019-04-30\n2019-05-01\n2019-05-02', ''])
    })
  }

  it('refuses lines that are all without dates', async () => {
    expect((await piped('Date\ntomorrow\n', 'pattern', 'dd/MM/yyyy')).stderr).to.match(/^line 1: .*line 2: /s)
  })
})

describe('datelect infer', () => {
  const tableOf = (header, rowOf) => [header, ...DATES.map(rowOf)].join('\n')

  itIsBadUsage([
    [['infer', 'one.csv', 'other.csv'], 'Give one file'],
    [['infer', 'no-such-file'], 'no such file'],
    [['infer', '--epoch'], '--epoch does not go with infer'],
    [['infer', '+%F'], 'A format does not go with infer'],
    [['infer', '--locale', 'not a locale'], '--locale must be'],
  ])

  it('shows the first ten misfits, and lists all in JSON', async () => {
    const withMisfits = (count) => `${'30/04/2019\n'.repeat(50)}${'N/A\n'.repeat(count)}`
    expect((await piped(withMisfits(10), 'infer')).stderr).to.match(/line 60: "N\/A" does not fit.\n$/)
    const { status, stdout, stderr } = await piped(withMisfits(11), 'infer')
    expect([status, stdout]).to.deep.equal([0, 'dd/MM/yyyy\n'])
    expect(stderr).to.match(/^line 51: .*line 60: [^\n]*\n1 more/s)
    expect(JSON.parse((await piped(withMisfits(11), 'infer', '--json')).stdout).misfits).to.have.length(11)
  })

  it('gives a command for each of two patterns that fit equally', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'datelect-'))
    const file = join(folder, "Ann's $.csv")
    writeFileSync(file, 'Paid on;Sum\n01/05/2019 10:00;1\n02/05/2019 11:00;2\n')
    const { status, stdout, stderr } = await datelect(['infer', file, '--column', 'Paid on'])
    rmSync(folder, { recursive: true })
    expect([status, stdout]).to.deep.equal([1, ''])
    for (const pattern of ['dd/MM/yyyy', 'MM/dd/yyyy']) {
      expect(stderr).to.include(
        `datelect pattern "${pattern} HH:mm" --file '${file.replace("'", "'\\''")}' --column "Paid on"\n`,
      )
    }
  })

  it('finds the column of dates in a table', async () => {
    for (const table of [
      tableOf('Note,Date,Sum', (date, index) => `"Rent, ${index}",${date},-${index}.50`),
      tableOf('State,Date', (date) => `paid,${date}`),
      tableOf('Count,Date', (date, index) => `${2000 + index},${date}`),
    ]) {
      expect(await piped(table, 'infer')).to.deep.equal({
        status: 0,
        stdout: 'dd/MM/yyyy\n',
        stderr: 'The dates are in column 2.\n',
      })
    }
  })

  it('tries the columns of a table before its whole lines', async () => {
    for (const cell of [',8', ',12.50', ', 8', '\t8', ';10:20']) {
      expect((await piped(`2024-06-25${cell}\n2024-06-26${cell}\n`, 'infer')).stdout, cell).to.equal(
        'yyyy-MM-dd\n',
      )
    }
  })

  it('takes the comma of a date for no delimiter', async () => {
    expect((await piped('June 15, 2024\nJuly 16, 2024\n', 'infer')).stdout).to.match(/^MMMM dd?, yyyy\n$/)
  })

  it('asks which of several columns is meant', async () => {
    const table = tableOf('Paid,Note,Due', (date, index) => `${date},${'abc'[index]},2019-06-1${index}`)
    const { status, stdout, stderr } = await piped(table, 'infer', '--json')
    expect([status, JSON.parse(stdout).columns.map(({ column }) => column)]).to.deep.equal([1, [1, 3]])
    expect(stderr).to.match(/--column 1 +Paid +dd\/MM\/yyyy\n +--column 3 +Due +yyyy-MM-dd\n$/)
    expect((await piped(table, 'infer', '--column', 'due')).stdout).to.equal('yyyy-MM-dd\n')
  })

  it('counts a broken row among the misfits', async () => {
    const table = `Id,Date\n${'1,30/04/2019\n'.repeat(5)}Total\n`
    expect((await piped(table, 'infer', '--column', 'Date')).stderr).to.equal(
      'row 7: The row has no column 2.\n',
    )
  })

  it('takes a locale, and says why nothing fits', async () => {
    const text = '13 März 2025\n14 März 2025\n'
    expect((await piped(text, 'infer', '--locale', 'de_DE.UTF-8')).stdout).to.match(/^dd? MMMM? yyyy\n$/)
    const { status, stdout, stderr } = await piped(Buffer.from(text, 'latin1'), 'infer', '--json')
    expect([status, JSON.parse(stdout)._tag]).to.deep.equal([1, 'NoPattern'])
    expect(stderr).to.include('--encoding')
  })
})
