import { expect } from 'chai'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runCommand } from '../support/command.js'

const BERLIN_RULE = 'CET-1CEST,M3.5.0,M10.5.0/3'

/** A zone file that is at +00:30, "OLD", until the year 2000, and then at +01:00, "CET", or as `rule` says. */
function zoneFile(rule) {
  const header = (...counts) => {
    const bytes = Buffer.alloc(44)
    bytes.write('TZif2')
    counts.forEach((count, index) => bytes.writeUInt32BE(count, 32 + 4 * index))
    return bytes
  }
  const tables = Buffer.alloc(21)
  tables.writeBigInt64BE(946_684_800n)
  tables.writeUInt8(1, 8)
  tables.writeInt32BE(1800, 9)
  tables.writeInt32BE(3600, 15)
  tables.writeUInt8(4, 20)
  return Buffer.concat([header(), header(1, 2, 8), tables, Buffer.from(`OLD\0CET\0\n${rule}\n`)])
}

async function under(zone, ...args) {
  const before = process.env.TZ
  process.env.TZ = zone
  try {
    return await runCommand([...args, '--now', '2024-01-01T00:00Z'])
  } finally {
    if (before === undefined) delete process.env.TZ
    else process.env.TZ = before
  }
}

const noonOn = async (day, zone) => (await under(zone, 'iso', `${day}T12:00`, '+%z %Z')).stdout.trim()

const zoneInJson = async (zone) => JSON.parse((await under(zone, 'iso', '2024-07-01', '--json')).stdout).zone

describe('TZ', () => {
  let folder
  const fileAt = (name, bytes) => {
    writeFileSync(join(folder, name), bytes)
    return join(folder, name)
  }
  before(() => (folder = mkdtempSync(join(tmpdir(), 'datelect-'))))
  after(() => rmSync(folder, { recursive: true }))

  for (const [zone, winter, summer] of [
    [BERLIN_RULE, '+0100 CET', '+0200 CEST'],
    ['AEST-10AEDT,M10.1.0,M4.1.0/3', '+1100 AEDT', '+1000 AEST'],
    ['<+0330>-3:30', '+0330 +0330', '+0330 +0330'],
    ['JST-9', '+0900 JST', '+0900 JST'],
    ['UTC0', '+0000 UTC', '+0000 UTC'],
    ['', '+0000 UTC', '+0000 UTC'],
  ]) {
    it(`may be the rule "${zone}"`, async () => {
      expect([await noonOn('2024-01-15', zone), await noonOn('2024-07-15', zone)]).to.deep.equal([
        winter,
        summer,
      ])
    })
  }

  it('may be a name after a colon, or the path of a named zone, or a link to one', async () => {
    mkdirSync(join(folder, 'zoneinfo/Asia'), { recursive: true })
    const path = fileAt('zoneinfo/Asia/Tokyo', zoneFile(''))
    symlinkSync(path, join(folder, 'localtime'))
    for (const zone of [':Asia/Tokyo', path, `:${path}`, join(folder, 'localtime')]) {
      expect(await zoneInJson(zone), zone).to.equal('Asia/Tokyo')
    }
  })

  it('may be the path of any zone file, whose rule follows its last change', async () => {
    const path = fileAt('copy', zoneFile(BERLIN_RULE))
    expect(await noonOn('1999-07-15', path)).to.equal('+0030 OLD')
    expect(await noonOn('2024-01-15', path)).to.equal('+0100 CET')
    expect(await noonOn('2024-07-15', path)).to.equal('+0200 CEST')
    expect(await noonOn('2024-07-15', fileAt('no-rule', zoneFile('')))).to.equal('+0100 CET')
  })

  it('is named in JSON by its offset if it has no IANA name', async () => {
    expect(await zoneInJson(BERLIN_RULE)).to.equal('+02:00')
  })

  it('moves a recurrence with its clocks, but cannot be written in a rule', async () => {
    const rule = 'FREQ=MONTHLY;INTERVAL=6'
    expect((await under(BERLIN_RULE, 'rrule', rule, '--upcoming', '2', '+%R %Z')).stdout).to.equal(
      '01:00 CET\n01:00 CEST\n',
    )
    const { status, stderr } = await under(BERLIN_RULE, 'rrule', rule)
    expect([status, stderr.includes('--zone')]).to.deep.equal([1, true])
  })

  it('says so when it cannot be read, which --strict refuses', async () => {
    const files = [
      fileAt('text', 'hello'),
      fileAt('cut', zoneFile('').subarray(0, 100)),
      join(folder, 'gone'),
      folder,
    ]
    for (const zone of ['Europe/Berlni', 'CET-1CEST,soon', ...files]) {
      const { status, stdout, stderr } = await under(zone, 'iso', '2024-07-01')
      expect([status, stdout]).to.deep.equal([0, '2024-07-01T00:00:00+00:00\n'])
      expect(stderr).to.include('no IANA name, zone file or POSIX rule').and.include('UTC is used')
    }
    const { status, stderr } = await under('Europe/Berlni', 'iso', '2024-07-01', '--strict')
    expect([status, stderr.includes('Did you mean "Europe/Berlin"?')]).to.deep.equal([2, true])
    expect((await under('Europe/Berlni', 'iso', '2024-07-01', '-u')).stderr).to.equal('')
  })
})
