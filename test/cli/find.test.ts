import { expect } from 'chai'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { datelect, itIsBadUsage, itPrints } from './run.js'

const search = (args, ...chunks) =>
  datelect(
    ['find', ...args],
    chunks.map((chunk) => Buffer.from(chunk)),
  )

describe('datelect find', () => {
  itPrints([
    [
      ['find', '--locale', 'de', '-d', 'Wir sehen uns am 1. März 2025 wieder.', '-I'],
      '1:18\t2025-03-01\t1. März 2025',
    ],
    [
      ['find', 'iso', '-d', 'from 2024-06-05 to 2024-06-07', '+%a'],
      '1:6\tWed\t2024-06-05',
      '1:20\tFri\t2024-06-07',
    ],
  ])

  itIsBadUsage([
    [['find', 'iso', 'call me'], 'put -d before it'],
    [['find', 'iso', 'notes.txt', '-d', 'now'], 'not both'],
    [['find', 'iso', '-d', 'now', '--explain'], 'does not go with find'],
  ])

  it('counts lines and columns across chunks and line endings', async () => {
    const { stdout } = await search(['iso', '-I'], 'none\r', '\n\nat 2024-0', '6-05\r2024-06-06')
    expect(stdout).to.equal('3:4\t2024-06-05\t2024-06-05\n4:1\t2024-06-06\t2024-06-06\n')
  })

  it('joins lines only under --wrapped, and never paragraphs', async () => {
    const text = '> 2024-06-05\n12:30 > 2024-06-06\n \n13:30'
    const valuesOf = async (...flags) =>
      (await search(['gnu', '+%d %R', ...flags], text)).stdout.match(/^\S+\t[^\t]+/gm)
    expect(await valuesOf()).to.deep.equal([
      '1:3\t05 00:00',
      '2:1\t23 12:30',
      '2:9\t06 00:00',
      '4:1\t23 13:30',
    ])
    expect(await valuesOf('--wrapped')).to.deep.equal(['1:3\t05 12:30', '2:9\t06 00:00', '4:1\t23 13:30'])
  })

  it('finds each date once in a line that is searched in parts', async () => {
    const entry = '{"at":"2024-06-05T10:00:00Z","message":"the service started as it should"},'
    const chunks = entry.repeat(7000).match(/.{1,65521}/g)
    const lines = (await search(['iso', '+%s'], ...chunks)).stdout.trimEnd().split('\n')
    expect(lines).to.deep.equal(
      Array.from(
        { length: 7000 },
        (_, index) => `1:${8 + index * entry.length}\t1717581600\t2024-06-05T10:00:00Z`,
      ),
    )
  })

  it('names each of several files, and goes on after one that is missing', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'datelect-'))
    const file = join(folder, 'log.txt')
    writeFileSync(file, 'x 2024-06-05')
    const { status, stdout, stderr } = await search(['iso', join(folder, 'gone'), file, '-I'])
    rmSync(folder, { recursive: true })
    expect([status, stdout]).to.deep.equal([2, `${file}:1:3\t2024-06-05\t2024-06-05\n`])
    expect(stderr).to.include('no such file')
  })

  it('reads English unless told otherwise, and shows its doubts', async () => {
    const { stdout, stderr } = await search(['+%d %R'], 'you may call tomorrow at 5')
    expect(stdout).to.equal('1:14\t24 17:00\ttomorrow at 5\n')
    expect(stderr).to.include('1:14: warning (Ambiguous)').and.include('or: 24 05:00')
  })

  it('tells of what it cannot read whole, in order, and still succeeds', async () => {
    const { status, stdout, stderr } = await search(['-I'], 'call Ann tomorow 5pm\nand Bob on June 5, 2024')
    expect(status).to.equal(0)
    expect(stdout).to.match(/^2:\d+\t2024-06-05\t/)
    expect(stderr).to.match(/^1:10: "tomorow 5pm": not read\. .*"tomorrow".*\n$/)
    expect(await search([], 'call Ann tomorow 5pm')).to.include({ status: 1, stdout: '' })
  })

  it('counts the spans of warnings from the start of the date', async () => {
    const { text, warnings, settles } = JSON.parse(
      (await search(['--json'], 'please call tomorrow at 5')).stdout,
    )
    expect(text.slice(warnings[0].span.start, warnings[0].span.end)).to.match(/5$/)
    expect(warnings[0].span.end).to.equal(text.length)
    expect(settles).to.include('time')
  })

  it("sees through a terminal's colour codes", async () => {
    expect((await search(['iso', '-I'], '\u001b[32m2024-06-05\u001b[0m up')).stdout).to.equal(
      '1:6\t2024-06-05\t2024-06-05\n',
    )
  })

  it('writes JSON', async () => {
    const found = JSON.parse((await search(['iso', '--json'], 'x 1970-01-02')).stdout)
    expect(found).to.deep.nested.include({
      line: 1,
      column: 3,
      text: '1970-01-02',
      'value.epochSeconds': 86_400,
    })
  })

  it('exits 1 when it finds nothing, or refuses what it finds', async () => {
    expect(await search(['iso'], 'nothing')).to.deep.equal({
      status: 1,
      stdout: '',
      stderr: 'No date was found.\n',
    })
    const { status, stderr } = await search(
      ['iso', '--strict', '--zone', 'Europe/Berlin'],
      '2024-03-31T02:30',
    )
    expect([status, stderr]).to.deep.equal([
      1,
      '1:1: "2024-03-31T02:30": The clocks skip 2024-03-31T02:30:00.\n',
    ])
  })

  it('says when the input is in another encoding', async () => {
    expect((await search(['iso'], Buffer.from('März', 'latin1'))).stderr).to.include('--encoding')
  })
})
