import { expect } from 'chai'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import {
  addDuration,
  durationOf,
  findZone,
  instantAt,
  subtractDuration,
  toISOString,
  toPlainDate,
  toPlainDateTime,
  toPlainTime,
  toRFC9557,
} from '../../src/time/index.js'

const instants = fc
  .tuple(
    fc.constantFrom('UTC', 'Europe/Berlin', 'America/Santiago', '+05:45'),
    fc.oneof(fc.integer({ min: 0, max: 2e9 }), fc.integer({ min: -4e11, max: 4e11 })),
    fc.oneof(fc.constant(0), fc.nat(999_999_999)),
  )
  .map(([zone, seconds, nanosecond]) => instantAt(findZone(zone), seconds, nanosecond))

const upTo = (max) => fc.oneof(fc.constant(0), fc.nat(max))
const sizes = fc.record({
  months: upTo(40),
  days: upTo(400),
  seconds: upTo(1e6),
  nanoseconds: upTo(999_999_999),
})
const holds = (...args) => fc.assert(fc.property(...args), { seed: 5, numRuns: 150 })

describe('durations', () => {
  it('move an instant on its own zone, as Temporal does', () => {
    holds(instants, sizes, (instant, size) => {
      const theirs = Temporal.ZonedDateTime.from(toRFC9557(instant))
      for (const [ours, expected] of [
        [addDuration, theirs.add(size)],
        [subtractDuration, theirs.subtract(size)],
      ]) {
        const { epochSeconds, nanosecond, zone } = ours(durationOf(size))(instant).right
        expect(BigInt(epochSeconds) * 10n ** 9n + BigInt(nanosecond)).to.equal(expected.epochNanoseconds)
        expect(zone).to.equal(instant.zone)
      }
    })
  })

  it('say why a sum has no instant', () => {
    const start = instantAt(findZone('Europe/Berlin'), 0)
    expect(
      [{ months: 4e6 }, { days: 0.5 }].map((parts) => addDuration(durationOf(parts))(start).left),
    ).to.deep.equal([
      { _tag: 'Overflow', message: 'The result is outside the years -271821 to 275760.' },
      { _tag: 'Overflow', message: 'The parts of a duration must be whole numbers below 2^53.' },
    ])
  })

  it('give seconds and nanoseconds one sign, and hold no -0', () => {
    for (const [parts, seconds, nanoseconds] of [
      [{ seconds: 2, nanoseconds: -1 }, 1, 999_999_999],
      [{ seconds: -1, nanoseconds: 1 }, 0, -999_999_999],
      [{ seconds: 1, nanoseconds: -3.5e9 }, -2, -5e8],
      [{ nanoseconds: -1e9 }, -1, 0],
      [{ months: -0, days: -0, seconds: -0, nanoseconds: -0 }, 0, 0],
    ]) {
      expect(durationOf(parts)).to.deep.equal({ _tag: 'Duration', months: 0, days: 0, seconds, nanoseconds })
    }
  })

  for (const [parts, text] of [
    [{}, 'PT0S'],
    [{ months: 42, days: 4, seconds: 45_005 }, 'P3Y6M4DT12H30M5S'],
    [{ days: 14 }, 'P14D'],
    [{ seconds: 90_000 }, 'PT25H'],
    [{ nanoseconds: -5e8 }, '-PT0.5S'],
    [{ days: -1, seconds: -7200 }, '-P1DT2H'],
    [{ months: -14, days: 3, seconds: -14_706 }, 'P-1Y-2M3DT-4H-5M-6S'],
    [{ days: 1, nanoseconds: -1 }, 'P1DT-0.000000001S'],
  ]) {
    it(`are written as ${text}`, () => expect(toISOString(durationOf(parts))).to.equal(text))
  }
})

describe('plain values', () => {
  it("show the instant's own clock, written as Temporal writes them", () => {
    holds(instants, (instant) => {
      const theirs = Temporal.ZonedDateTime.from(toRFC9557(instant))
      expect(
        [toPlainDate, toPlainTime, toPlainDateTime].map((plain) => toISOString(plain(instant))),
      ).to.deep.equal([theirs.toPlainDate(), theirs.toPlainTime(), theirs.toPlainDateTime()].map(String))
    })
  })

  it('keep a birthday on its day', () => {
    const midnight = instantAt(findZone('Europe/Berlin'), Date.UTC(1990, 4, 16, 22) / 1000)
    expect(toPlainDate(midnight)).to.deep.equal({ _tag: 'PlainDate', year: 1990, month: 5, day: 17 })
  })

  it('write the end of the day as 24:00', () => {
    expect(toISOString({ _tag: 'PlainTime', hour: 24, minute: 0, second: 0, nanosecond: 0 })).to.equal(
      '24:00:00',
    )
  })
})
