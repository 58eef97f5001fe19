import { expect } from 'chai'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { runCommand } from '../support/command.js'

const FIXED = ['--now', '2008-07-23T10:30:45Z', '--zone', 'UTC']
const datelect = (args, chunks?) => runCommand([...FIXED, ...args], chunks)

describe('the command line', () => {
  for (const [args, ...lines] of [
    [['php', '-7 weekdays'], '2008-07-14T10:30:45+00:00'],
    [['php', 'next', 'monday', '--zone', '-05:00'], '2008-07-28T00:00:00-05:00'],
    [['php', '--now=@0', '--', '--1 day'], '1970-01-02T00:00:00+00:00'],
    [['php', 'first day', '--edition', 'classic'], '2008-07-01T10:30:45+00:00'],
    [['gnu', '@-1.25', '--epoch'], '-1.25'],
    [['gnu', ''], '2008-07-23T00:00:00+00:00'],
    [['postgres', '-infinity'], '-infinity'],
    [['postgres', 'infinity', '--json'], '{"_tag":"Infinity","sign":1}'],
    [
      ['postgres', '01/02/03 IST', '--date-order', 'dmy', '--abbreviation', 'IST=+05:30'],
      '2003-02-01T00:00:00+05:30',
    ],
    [['twikiInterval', '2003'], '2003-01-01T00:00:00+00:00/2003-12-31T23:59:59+00:00'],
    [['iso-interval', '2003/..'], '2003-01-01T00:00:00+00:00/..'],
    [['isoInterval', 'R/1970/P1D', '--epoch', '--occurrences', '2'], '0/86400', '86400/172800', '…'],
    [['cronspell', '/month', '--upcoming', '2'], '2008-08-01T00:00:00+00:00', '2008-09-01T00:00:00+00:00'],
    [['cronspell', '2001-01-01', '--upcoming', '2', '--json'], '[]'],
    [['datemath', 'now/w', '--round-up', '--week-start', 'Sunday'], '2008-07-26T23:59:59.999+00:00'],
    [['datemath', 'now/fy', '--fiscal-year-start', '4'], '2008-04-01T00:00:00+00:00'],
  ]) {
    it(args.join(' '), async () => {
      expect(await datelect(args)).to.deep.equal({ status: 0, stdout: `${lines.join('\n')}\n`, stderr: '' })
    })
  }

  it('draws an error on standard error, and exits 1', async () => {
    const { status, stdout, stderr } = await datelect(['php', '10:00 11:00'])
    expect([status, stdout, stderr]).to.deep.equal([
      1,
      '',
      'The text gives a second time.\n  10:00 11:00\n        ^^^^^\n',
    ])
    expect((await datelect(['cronspell', '/wek', '--upcoming', '1'])).status).to.equal(1)
  })

  it('refuses a doubtful text under --strict, in JSON if asked', async () => {
    const { status, stdout } = await datelect(['php', '2023-02-30', '--strict', '--json'])
    expect([status, JSON.parse(stdout).warning._tag]).to.deep.equal([1, 'DayOverflow'])
  })

  it('explains', async () => {
    expect((await datelect(['php', '2023-02-30', '--explain'])).stdout)
      .to.include('go to 30 February 2023')
      .and.include('warning (DayOverflow)')
    expect(JSON.parse((await datelect(['php', 'now', '--explain', '--json'])).stdout)).to.have.all.keys(
      'expression',
      'value',
      'steps',
      'warnings',
    )
  })

  it('compares, and fails only when every dialect does', async () => {
    expect((await datelect(['compare', '01/02/03'])).stdout).to.match(
      /^2003-01-02T00:00:00\+00:00 +php, gnu, postgres\n\ntwiki refuses it: /,
    )
    expect(
      JSON.parse((await datelect(['compare', 'epoch', '--json'])).stdout).answers[0].dialects,
    ).to.deep.equal(['postgres'])
    expect((await datelect(['compare', '?'])).status).to.equal(1)
  })

  it('escapes control characters wherever it echoes text', async () => {
    for (const args of [
      ['php', '\u001b[2J\u009b\u202e'],
      ['php', '\u009b', '--json'],
      ['compare', '\u001b'],
      ['gnu', 'TZ="\u001b" now', '--explain'],
      ['\u001b'],
      ['php', '--x\u001b'],
    ]) {
      const { stdout, stderr } = await datelect(args)
      expect((stdout + stderr).replaceAll('\n', ''))
        .to.match(/\\u00/)
        .and.not.match(/[\p{Cc}\u202e]/u)
    }
  })

  it('gives help and its version', async () => {
    expect((await datelect(['--help'])).stdout).to.include('Examples:')
    expect((await datelect(['-v'])).stdout).to.match(/^\d+\.\d+\.\d+\n$/)
  })

  for (const [args, message] of [
    [[], 'Name a dialect'],
    [['phpp', 'now'], 'Did you mean "php"?'],
    [['php', 'now', '--bogus'], "Unknown option '--bogus'"],
    [['php', 'now', '--zone'], 'argument missing'],
    [['php', 'now', '--zone', 'Europe/Berlni'], 'Did you mean "Europe/Berlin"?'],
    [['php', 'now', '--now', 'soon'], '--now: Expected a date'],
    [['php', 'now', '--edition', 'old'], '--edition must be current or classic'],
    [['php', 'now', '--round-up'], '--round-up is for datemath only'],
    [['php', 'now', '--json', '--epoch'], 'Choose one'],
    [['compare', 'now', '--explain'], '--explain shows one dialect'],
    [['postgres', 'now', '--abbreviation', 'IST'], '--abbreviation must be like'],
    [['datemath', 'now', '--fiscal-year-start', '13'], '--fiscal-year-start must be a month'],
    [['cronspell', 'now', '--upcoming', '0'], '--upcoming must be a whole number'],
    [['php', 'now', '--file', 'dates.txt'], 'not both'],
    [['php', '-f', 'no-such-file'], 'no such file'],
  ]) {
    it(`exits 2 for ${args.join(' ')}`, async () => {
      const { status, stdout, stderr } = await datelect(args)
      expect([status, stdout]).to.deep.equal([2, ''])
      expect(stderr).to.include(message)
    })
  }
})

describe('a stream of lines', () => {
  const TEXT = '@1\r\n@2\r@3\n@\u22124'
  const utf16 = Buffer.from(`\ufeff${TEXT}`, 'utf16le')

  for (const [encoding, bytes] of Object.entries({
    'UTF-8': Buffer.from(TEXT),
    'UTF-8 with a mark': Buffer.from(`\ufeff${TEXT}\n`),
    'UTF-16LE': utf16,
    'UTF-16BE': Buffer.from(utf16).swap16(),
    'UTF-16LE with no mark': utf16.subarray(2),
    'UTF-16BE with no mark': Buffer.from(utf16.subarray(2)).swap16(),
  })) {
    it(`is read in ${encoding}, whole or a byte at a time`, async () => {
      for (const chunks of [[bytes], [...bytes].map((byte) => Buffer.of(byte))]) {
        expect(await datelect(['gnu', '--epoch'], chunks)).to.deep.equal({
          status: 0,
          stdout: '1\n2\n3\n-4\n',
          stderr: '',
        })
      }
    })
  }

  it('keeps one line out for each line in, and reports a bad one by number', async () => {
    const { status, stdout, stderr } = await datelect(
      ['php', '--epoch'],
      ['@1\n?\n', 'x'.repeat(30_000), '\n@4\n'].map((text) => Buffer.from(text)),
    )
    expect([status, stdout]).to.deep.equal([1, '1\n\n\n4\n'])
    expect(stderr.match(/^line \d: \w+ \w+/gm)).to.deep.equal(['line 2: Expected a', 'line 3: The text'])
  })

  it('does so when comparing and explaining too', async () => {
    expect((await datelect(['compare', '--epoch'], [Buffer.from('@1\n')])).stdout).to.equal('1 (php, gnu)\n')
    const { stdout, stderr } = await datelect(['php', '--explain', '--epoch'], [Buffer.from('@1\n')])
    expect([stdout, stderr]).to.deep.equal(['1\n', 'line 1:   @1  count 1 seconds from 1970  1\n'])
  })

  it('passes blank lines through', async () => {
    const chunks = [Buffer.from('@1\n \n\n')]
    expect(await datelect(['php', '--epoch'], chunks)).to.deep.equal({
      status: 0,
      stdout: '1\n\n\n',
      stderr: '',
    })
    expect((await datelect(['gnu', '--json'], chunks)).stdout).to.match(/\}\nnull\nnull\n$/)
  })

  it('may be empty, or one byte', async () => {
    expect(await datelect(['gnu'], [])).to.deep.equal({ status: 0, stdout: '', stderr: '' })
    expect((await datelect(['gnu'], [Buffer.from('9')])).stdout).to.equal('2008-07-23T09:00:00+00:00\n')
  })

  it('comes from a file', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'datelect-'))
    writeFileSync(join(folder, 'dates.txt'), '@1\n')
    const { stdout } = await datelect(['gnu', '--epoch', '--file', join(folder, 'dates.txt')])
    rmSync(folder, { recursive: true })
    expect(stdout).to.equal('1\n')
  })
})

describe('the built command', () => {
  const BIN = 'dist/cli/bin.js'
  const under = (TZ, ...args) =>
    spawnSync(process.execPath, [BIN, ...args, '--now', '2024-01-01T00:00Z'], {
      env: { TZ },
      encoding: 'utf8',
    }).stdout

  it("takes the host's zone, except for cronspell", () => {
    expect(under('Asia/Tokyo', 'php', 'now')).to.equal('2024-01-01T09:00:00+09:00\n')
    expect(under('Asia/Tokyo', 'cronspell', 'now')).to.equal('2024-01-01T00:00:00+00:00\n')
  })

  it('ends quietly on a closed pipe', async () => {
    const child = spawn(process.execPath, [BIN, 'php'])
    let stderr = ''
    child.stderr.on('data', (chunk) => (stderr += chunk))
    child.stdin.on('error', () => undefined)
    Readable.from(Array(200).fill('now\n'.repeat(5000))).pipe(child.stdin)
    await once(child.stdout, 'data')
    child.stdout.destroy()
    expect([(await once(child, 'close'))[0], stderr]).to.deep.equal([0, ''])
  })
})
