import { expect } from 'chai'
import { cronspell, findZone, gnu, iso, php, postgres } from '../../src/index.js'
import { listZones } from '../../src/time/zone.js'
import { at, leftOf, show } from '../support/answers.js'

const original = Intl.DateTimeFormat

/** Zones are remembered, so each test names one that no other test has asked for, under an old alias. */
function rewriteIntl(rewrite) {
  Intl.DateTimeFormat = function (...args) {
    const real = new original(...args)
    return {
      format: (date) => rewrite(real.format(date), date),
      resolvedOptions: () => real.resolvedOptions(),
    }
  }
}

describe('an Intl that differs', () => {
  afterEach(() => (Intl.DateTimeFormat = original))

  it('gives a typed error, not UTC, when no offset can be read', () => {
    rewriteIntl(() => '0 local time')
    expect(leftOf(iso.evaluate(at(0, 'US/Alaska'))('2024'))).to.include({
      _tag: 'InvalidContext',
      field: 'zone',
    })
    expect(show(iso.evaluate(at(0))('2024-06-01[US/Alaska]'))).to.equal('UnknownZone')
  })

  it('refuses the dates whose offsets cannot be read, and answers the others', () => {
    rewriteIntl((text, date) => (date > Date.UTC(2030) ? '0 GMT-7' : text))
    for (const dialect of [iso, php, gnu, postgres, cronspell]) {
      const read = dialect.evaluate(at(0, 'US/Arizona'))
      expect(show(read('2024-06-01'))).to.equal('2024-06-01T00:00:00-07:00')
      expect(read('2040-06-01')._tag).to.equal('Left')
    }
  })

  it('may write a minus sign for the hyphen', () => {
    rewriteIntl((text) => text.replace('-', '\u2212'))
    expect(findZone('US/Hawaii').offsetAt(0)).to.equal(-36_000)
  })

  it('is not needed for any name of UTC', () => {
    Intl.DateTimeFormat = undefined
    expect(['uTc', 'Etc/UCT', 'Etc/GMT-0', 'Zulu'].map((name) => findZone(name).name)).to.deep.equal([
      'UTC',
      'Etc/UCT',
      'Etc/GMT-0',
      'Zulu',
    ])
  })

  it('may be unable to list its zones', () => {
    const { supportedValuesOf } = Intl
    Intl.supportedValuesOf = undefined
    const zones = listZones()
    Intl.supportedValuesOf = supportedValuesOf
    expect(zones).to.deep.equal([])
  })
})
