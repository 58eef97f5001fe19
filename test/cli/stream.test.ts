import { expect } from 'chai'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { main } from '../../src/cli/main.js'
import { datelect } from './run.js'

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

  it('gives the true length of a line that is too long, however it arrives', async () => {
    const chunks = [...Array(10).fill('x'.repeat(5000)), '\n', '@1'.padEnd(10_000), '\n', 'x'.repeat(10_001)]
    const { stderr } = await datelect(
      ['gnu'],
      chunks.map((text) => Buffer.from(text)),
    )
    expect(stderr.match(/^line.*has \d+/gm)).to.deep.equal([
      'line 1: The text has 50000',
      'line 3: The text has 10001',
    ])
  })

  it('writes every line and fails, though standard error is closed', async () => {
    let stdout = ''
    const status = await main(['gnu', '--epoch'], {
      stdin: Readable.from(Array(3).fill(Buffer.from('?\n@1\n'))),
      stdout: { write: (text, done) => done(void (stdout += text)) },
      stderr: { write: (_, done) => done(Object.assign(new Error(), { syscall: 'write', code: 'EPIPE' })) },
    })
    expect([status, stdout]).to.deep.equal([1, '\n1\n'.repeat(3)])
  })

  it('does so when comparing and explaining too', async () => {
    expect((await datelect(['compare', '--epoch'], [Buffer.from('epoch\n')])).stdout).to.equal(
      '0 (postgres)\n',
    )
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

  it('comes from standard input for a lone dash', async () => {
    expect((await datelect(['gnu', '-', '+%s'], [Buffer.from('@1')])).stdout).to.equal('1\n')
  })

  it('names the cause when it is in another encoding, and takes that encoding', async () => {
    const chunks = [Buffer.from('1\xa0May 2024', 'latin1')]
    expect((await datelect(['php'], chunks)).stderr).to.include('line 1: The input is not text in UTF-8')
    expect((await datelect(['php', '--encoding', 'windows-1252', '-I'], chunks)).stdout).to.equal(
      '2024-05-01\n',
    )
    expect((await datelect(['php', '--encoding', 'morse'], chunks)).status).to.equal(2)
  })
})
