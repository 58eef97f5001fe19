import { expect } from 'chai'
import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { epochOfWall, findZone, wallTime } from '../../src/index.js'
import { formatWall } from '../../src/time/format.js'
import { cacheOffsets } from '../../src/time/offset-cache.js'
import { ZONES } from '../support/templates.js'

const inZone = (seconds, zone) =>
  Temporal.Instant.fromEpochMilliseconds(seconds * 1000).toZonedDateTimeISO(zone)

function expectSameReading(name, wall) {
  for (const side of ['earlier', 'later']) {
    const theirs = Temporal.PlainDateTime.from(formatWall(wall)).toZonedDateTime(name, {
      disambiguation: side,
    })
    expect(
      epochOfWall(findZone(name), wall, { skipped: side, repeated: side }),
      `${formatWall(wall)} ${side}`,
    ).to.equal(theirs.epochMilliseconds / 1000)
  }
}

describe('zones, beside Temporal', () => {
  it('give the same offsets, from before the year 100 to after 9999', () => {
    const moments = fc.oneof(fc.integer({ min: -3e9, max: 3e9 }), fc.integer({ min: -7e10, max: 3e11 }))
    fc.assert(
      fc.property(fc.constantFrom(...ZONES, 'Africa/Monrovia', 'Pacific/Apia'), moments, (name, moment) => {
        expect(findZone(name).offsetAt(moment)).to.equal(inZone(moment, name).offsetNanoseconds / 1e9)
      }),
      { seed: 2, numRuns: 1000 },
    )
  })

  it('read wall times alike around any change of the clocks', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...ZONES.slice(1)),
        fc.integer({ min: -2e9, max: 2e9 }),
        fc.integer({ min: -4000, max: 4000 }),
        (name, moment, distance) => {
          const change =
            inZone(moment, name).getTimeZoneTransition('next') ??
            inZone(moment, name).getTimeZoneTransition('previous')
          expectSameReading(name, change.epochMilliseconds / 1000 + change.offsetNanoseconds / 1e9 + distance)
        },
      ),
      { seed: 3, numRuns: 300 },
    )
  })

  for (const [what, name, ...fields] of [
    ['a skipped half hour', 'Australia/Lord_Howe', 2024, 10, 6, 2.25 * 3600],
    ['a repeated half hour', 'Australia/Lord_Howe', 2024, 4, 7, 1.75 * 3600],
    ['a gap at midnight', 'America/Sao_Paulo', 2017, 10, 15, 0],
    ['a skipped day', 'Pacific/Apia', 2011, 12, 30, 12 * 3600],
    ['local mean time', 'America/New_York', 1800, 1, 1, 0],
    ['an offset just west of zero', 'Africa/Monrovia', 1960, 1, 1, 0],
    ['the year 50', 'Europe/Berlin', 50, 7, 1, 0],
    ['the year 12000', 'Europe/Berlin', 12_000, 7, 1, 0],
  ]) {
    it(`agree on ${what}`, () => expectSameReading(name, wallTime(...fields)))
  }
})

describe('the offset cache', () => {
  it('tells apart the stretches of a real zone that share a bucket', () => {
    const zone = findZone('Europe/Berlin')
    const summer = Date.UTC(2024, 6) / 1000
    const samePlace = summer - 2 ** 35
    expect([summer, samePlace, summer].map(zone.offsetAt)).to.deep.equal([7200, 3208, 7200])
  })

  it('keeps two stretches that share a bucket, and stays right when a third pushes one out', () => {
    const round = 2 ** 35
    const asked = []
    const offsetAt = cacheOffsets((moment) => {
      if (moment % round === 0) asked.push(moment / round)
      return Math.round(moment / round)
    })
    const rounds = [1, -1, 1, -1, 250, -1, 1]
    expect(rounds.map((each) => offsetAt(each * round))).to.deep.equal(rounds)
    expect(asked).to.deep.equal([1, -1, 250, 1])
  })

  it('finds the very second of a change', () => {
    const change = Date.UTC(2024, 2, 31, 1) / 1000
    expect([change - 1, change].map(findZone('Europe/Berlin').offsetAt)).to.deep.equal([3600, 7200])
  })
})

describe('findZone', () => {
  it('knows every zone that Intl lists', () => {
    expect(Intl.supportedValuesOf('timeZone').filter((name) => findZone(name)?.name !== name)).to.deep.equal(
      [],
    )
  })

  it('mends the case of a name, but keeps an alias', () => {
    expect(['europe/BERLIN', 'Asia/Kolkata', 'Japan'].map((name) => findZone(name).name)).to.deep.equal([
      'Europe/Berlin',
      'Asia/Kolkata',
      'Japan',
    ])
  })

  it('does not keep alive the text that a name was cut from', () => {
    const script = `
      const { findZone } = require('datelect/core')
      const megabytes = () => (gc(), process.memoryUsage().heapUsed / 1e6)
      const before = megabytes()
      for (const zone of Intl.supportedValuesOf('timeZone').slice(0, 40)) {
        for (const name of [zone, zone.toLowerCase()]) findZone(name.padEnd(1e6).slice(0, name.length))
      }
      console.log(megabytes() - before)`
    expect(Number(execFileSync(process.execPath, ['--expose-gc', '-e', script]))).to.be.below(5)
  })

  it('reads fixed offsets', () => {
    expect(
      ['Z', '+05', '-0330', '+05:45', '-00:44:30', '-00:00'].map((name) => findZone(name).offsetAt(0)),
    ).to.deep.equal([0, 18_000, -12_600, 20_700, -2670, 0])
  })

  it('refuses what is not an IANA name, even where ICU would take it', () => {
    for (const name of ['Bad+01', 'IST', 'PST', 'SystemV/EST5', 'Europe/Atlantis', '+24:00', '', undefined]) {
      expect(findZone(name), name).to.equal(undefined)
    }
  })
})
