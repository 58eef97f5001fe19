import { expect } from 'chai'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import * as datelect from '../../src/index.js'
import { formatInstant } from '../../src/time/instant.js'
import { fixedZone } from '../../src/time/zone.js'
import { at, rightOf } from '../support/answers.js'
import { ZONES } from '../support/templates.js'

const { contains, duration, findZone, instantAt, lastSecond, overlaps, toDate, toISOString, toRFC9557 } =
  datelect
const instant = (text) => rightOf(datelect.iso.evaluate(at(0))(text))
const interval = (text, zone?) => rightOf(datelect.isoInterval.evaluate(at(0, zone))(text))

describe('instants', () => {
  it('are written so that Temporal and Date read them back', () => {
    const zones = fc.constantFrom(
      ...ZONES.map(findZone),
      fixedZone(19_800),
      fixedZone(-2670),
      fixedZone(90_000),
    )
    fc.assert(
      fc.property(
        zones,
        fc.oneof(fc.integer({ min: -8e12, max: 8e12 }), fc.integer({ min: -7e10, max: 3e11 })),
        fc.nat(999_999_999),
        (zone, seconds, nanosecond) => {
          const value = instantAt(zone, seconds, nanosecond)
          const theirs = Temporal.ZonedDateTime.from(toRFC9557(value))
          expect(theirs.epochNanoseconds).to.equal(BigInt(seconds) * 10n ** 9n + BigInt(nanosecond))
          expect(toISOString(value)).to.equal(formatInstant(value))
          expect(toDate(value).getTime()).to.equal(theirs.epochMilliseconds)
        },
      ),
      { seed: 4, numRuns: 300 },
    )
  })

  it('cover the range of a Date and no more', () => {
    const utc = findZone('UTC')
    expect(toISOString(instantAt(utc, 8.64e12))).to.equal('+275760-09-13T00:00:00+00:00')
    expect(toISOString(instantAt(utc, -8.64e12))).to.equal('-271821-04-20T00:00:00+00:00')
    expect([instantAt(utc, 8.64e12, 1), instantAt(utc, -8.64e12, -1), instantAt(utc, NaN)]).to.deep.equal([
      undefined,
      undefined,
      undefined,
    ])
  })

  it('compare as moments', () => {
    const [noon, same, later] = [
      '2024-06-01T12:00Z',
      '2024-06-01T14:00+02:00',
      '2024-06-01T12:00:00.000000001Z',
    ].map(instant)
    expect([datelect.eqInstant.equals(noon, same), datelect.eqInstant.equals(noon, later)]).to.deep.equal([
      true,
      false,
    ])
    expect([
      datelect.ordInstant.compare(noon, later),
      datelect.ordInstant.compare(later, noon),
    ]).to.deep.equal([-1, 1])
    expect(datelect.showInstant.show(same)).to.equal('2024-06-01T14:00:00+02:00[+02:00]')
  })
})

describe('intervals', () => {
  const june = interval('2024-06')

  it('hold their start but not their end', () => {
    expect([instant('2024-05-31'), june.start, june.end].map((each) => contains(each)(june))).to.deep.equal([
      false,
      true,
      false,
    ])
  })

  it('overlap only where they share a moment', () => {
    expect(
      ['2024-05', '2024-06-30/07-02', '2024', '2024-07'].map((text) => overlaps(interval(text))(june)),
    ).to.deep.equal([false, true, true, false])
  })

  it('last for elapsed seconds', () => {
    expect([
      duration(interval('2024-03-31', 'Europe/Berlin')),
      duration(interval('2024/PT1.5S')),
    ]).to.deep.equal([23 * 3600, 1.5])
  })

  it('have a last second with its own offset', () => {
    expect(toISOString(lastSecond(interval('2017-10-14', 'America/Sao_Paulo')))).to.equal(
      '2017-10-14T23:59:59-03:00',
    )
    expect(toISOString(lastSecond(interval('2024/PT1.5S')))).to.equal('2024-01-01T00:00:01+00:00')
  })

  it('compare by start, then by end', () => {
    expect(datelect.eqInterval.equals(june, interval('2024-06-01/P1M'))).to.equal(true)
    expect(
      ['2024', '2024-06-01', '2024-06/07'].map((text) => datelect.ordInterval.compare(interval(text), june)),
    ).to.deep.equal([-1, -1, 1])
    expect(datelect.showInterval.show(june)).to.equal(
      '2024-06-01T00:00:00+00:00[UTC]/2024-07-01T00:00:00+00:00[UTC]',
    )
  })
})
