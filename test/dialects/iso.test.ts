import { expect } from 'chai'
import { DateTime, Interval } from 'luxon'
import { Temporal } from 'temporal-polyfill'
import { iso, isoInterval, occurrences, toDate } from '../../src/index.js'
import { at, JULY_2008, rightOf, showValue, table } from '../support/answers.js'
import { drawCases } from '../support/cases.js'

const PARIS = at(0, 'Europe/Paris')

/**
 * Luxon reads a skipped or repeated hour by the offset of the day it runs on, so it defines no answer
 * there.
 */
const isNearChange = (moment) =>
  moment.isValid && moment.minus({ hours: 2 }).offset !== moment.plus({ hours: 2 }).offset

function orUndefined(attempt) {
  try {
    return attempt()
  } catch {
    return undefined
  }
}

describe('iso', () => {
  table('forms', iso, PARIS, [
    ['2024', '2024-01-01T00:00:00+01:00'],
    ['2024-06', '2024-06-01T00:00:00+02:00'],
    ['20240601T1030', '2024-06-01T10:30:00+02:00'],
    ['2024-W22', '2024-05-27T00:00:00+02:00'],
    ['2020W537', '2021-01-03T00:00:00+01:00'],
    ['2024-366', '2024-12-31T00:00:00+01:00'],
    ['2024-06-01 10:30:15,123456789z', '2024-06-01T10:30:15.123456789Z'],
    ['2024-06-01t10.5-03', '2024-06-01T10:30:00-03:00'],
    ['2024-06-01T10:30.51Z', '2024-06-01T10:30:30.6Z'],
    ['2024-06-01T24:00Z', '2024-06-02T00:00:00Z'],
    ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59Z'],
    ['+12024-06-01T00Z', '+012024-06-01T00:00:00Z'],
    ['-0000440315T00Z', '-000044-03-15T00:00:00Z'],
    ['2024-06-01[Asia/Tokyo]', '2024-06-01T00:00:00+09:00'],
    ['2024-06-01T00:00Z[!Asia/Tokyo][u-ca=japanese]', '2024-06-01T09:00:00+09:00'],
    ['2024-06-01T00:00[+05:30]', '2024-06-01T00:00:00+05:30'],
    ['2024-06-01T00:00Z[note=any]', '2024-06-01T00:00:00Z'],
    ['2024-10-27T02:30+01:00[Europe/Paris]', '2024-10-27T02:30:00+01:00'],
    ['1900-01-01T00:00+00:09[Europe/Paris]', '1900-01-01T00:00:00+00:09:21'],
    ['2024-01-15T08:00-00:00[Asia/Tokyo]', '2024-01-15T17:00:00+09:00'],
    ['2024-01-15T08:00-0000[!Asia/Tokyo]', '2024-01-15T17:00:00+09:00'],
    ['2024-01-15T08:00Z[_a-1=B2-c][a=b][a=c]', '2024-01-15T08:00:00Z'],
    ['2024-01-15T08:00Z[!u-ca=iso8601][u-ca=iso8601]', '2024-01-15T08:00:00Z'],
    ['2024-01-15T080030+01:00:30', '2024-01-15T08:00:30+01:00:30'],
  ])

  table('faults', iso, PARIS, [
    ['2023-02-29', 'FieldOutOfRange'],
    ['2024-W53', 'FieldOutOfRange'],
    ['2024-W01-8', 'FieldOutOfRange'],
    ['2023-366', 'FieldOutOfRange'],
    ['2024-06-01T24:01', 'FieldOutOfRange'],
    ['2024-06-01T1960', 'FieldOutOfRange'],
    ['2024-06-01T10:00+01:00[Europe/Paris]', 'Conflict'],
    ['2024-03-31T02:30+01:00[Europe/Paris]', 'Conflict'],
    ['2024-06-01[Europe/Atlantis]', 'UnknownZone'],
    ['2024-06-01[!note=any]', 'UnexpectedInput'],
    ['2024-01-15T08:00+00:00[Asia/Tokyo]', 'Conflict'],
    ['2024-01-15[!u-ca=gregory][u-ca=hebrew]', 'Conflict'],
    ['2024-01-15[u-ca=hebrew][a=b][!u-ca=gregory]', 'Conflict'],
    ['2024-01-15[Key=a]', 'UnexpectedInput'],
    ['2024-01-15[kEy=a]', 'UnexpectedInput'],
    ['2024-01-15[1a=b]', 'UnexpectedInput'],
    ['2024-01-15[a=b_c]', 'UnexpectedInput'],
    ['2024-01-15[a=b-]', 'UnexpectedInput'],
    ['2024-01-15[+010000]', 'UnexpectedInput'],
    ['2024-01-15[+01:00:00]', 'UnexpectedInput'],
    ['2024-01-15T08:1530', 'UnexpectedInput'],
    ['2024-01-15T0815:30', 'UnexpectedInput'],
    ['2024-01-15T08:15+01:0030', 'UnexpectedInput'],
    ['2024-06T10', 'UnexpectedInput'],
    ['202406', 'UnexpectedInput'],
    ['-000000-01-01', 'UnexpectedInput'],
    ['+275760-09-14T00Z', 'OutOfRange'],
  ])

  it('blames the whole key of a tag, and takes no zone for one', () => {
    expect(iso.parse('2024-01-15[kEy=a]').left.message).to.equal(
      'Expected a key in lower case, such as u-ca, found "kEy".',
    )
    expect(iso.parse('2024-01-15[Europe/Pari]').left.suggestion).to.equal('Europe/Paris')
  })

  it('agrees with Temporal on all that Temporal reads', () => {
    let compared = 0
    for (const { text, now, zone } of drawCases('iso', 5000, 11, { slips: 0.3 })) {
      const theirs = orUndefined(() => {
        if (text.includes('[')) return Temporal.ZonedDateTime.from(text)
        return (
          orUndefined(() => Temporal.Instant.from(text)) ??
          Temporal.PlainDateTime.from(text).toZonedDateTime(zone)
        )
      })
      if (!theirs) continue
      const { epochSeconds, nanosecond } =
        iso.evaluate({ now, zone })(text).right ?? expect.fail(`refused ${text}`)
      expect(BigInt(epochSeconds) * 10n ** 9n + BigInt(nanosecond), `${text} in ${zone}`).to.equal(
        theirs.epochNanoseconds,
      )
      compared++
    }
    expect(compared).to.be.above(1000)
  })

  it('agrees with Luxon, refusals included', () => {
    for (const { text, now, zone } of drawCases('iso', 3000, 12)) {
      const theirs = DateTime.fromISO(text, { zone, setZone: true })
      const ours = iso.evaluate({ now, zone })(text).right
      if (isNearChange(theirs)) continue
      expect(ours && toDate(ours).getTime(), `${text} in ${zone}`).to.equal(
        theirs.isValid ? theirs.toMillis() : undefined,
      )
    }
  })
})

describe('isoInterval', () => {
  table('forms', isoInterval, JULY_2008, [
    ['2018-01-15/02-20', '2018-01-15T00:00:00Z/2018-02-21T00:00:00Z'],
    ['20180115/0220', '2018-01-15T00:00:00Z/2018-02-21T00:00:00Z'],
    ['20180115/2019', '2018-01-15T00:00:00Z/2020-01-01T00:00:00Z'],
    ['2018-01-15/20', '2018-01-15T00:00:00Z/2018-01-21T00:00:00Z'],
    ['2018-01/03', '2018-01-01T00:00:00Z/2018-04-01T00:00:00Z'],
    ['2018-W01/W02', '2018-01-01T00:00:00Z/2018-01-15T00:00:00Z'],
    ['2018-W01-1/5', '2018-01-01T00:00:00Z/2018-01-06T00:00:00Z'],
    ['2018-001/010', '2018-01-01T00:00:00Z/2018-01-11T00:00:00Z'],
    ['2018-01-15T13:30+02:00/15:30', '2018-01-15T13:30:00+02:00/2018-01-15T15:30:00+02:00'],
    ['20180115T1330/1530', '2018-01-15T13:30:00Z/2018-01-15T15:30:00Z'],
    ['2018-01-15T13:30/15', '2018-01-15T13:30:00Z/2018-01-15T15:00:00Z'],
    ['2018-01-15T13:30/17T09:00', '2018-01-15T13:30:00Z/2018-01-17T09:00:00Z'],
    ['2018-01-15T13:30Z/1530Z', '2018-01-15T13:30:00Z/2018-01-15T15:30:00Z'],
    ['2018-01-15T13:30Z/1530.5', '2018-01-15T13:30:00Z/2018-01-15T15:30:30Z'],
    ['2018-01-15T13:30Z/15-05:00', '2018-01-15T13:30:00Z/2018-01-15T15:00:00-05:00'],
    ['2018-01-15T13:30Z/0220T10', '2018-01-15T13:30:00Z/2018-02-20T10:00:00Z'],
    ['2015/2016', '2015-01-01T00:00:00Z/2017-01-01T00:00:00Z'],
    ['2015--2016', '2015-01-01T00:00:00Z/2017-01-01T00:00:00Z'],
    ['2015-02', '2015-02-01T00:00:00Z/2015-03-01T00:00:00Z'],
    ['2015-02-01T10:30', '2015-02-01T10:30:00Z/2015-02-01T10:31:00Z'],
    ['2015-02-01T10:30:00.25', '2015-02-01T10:30:00.25Z/2015-02-01T10:30:00.251Z'],
    ['2015-01-31/P1M', '2015-01-31T00:00:00Z/2015-02-28T00:00:00Z'],
    ['P1M/2015-03', '2015-03-01T00:00:00Z/2015-04-01T00:00:00Z'],
    ['2015/P1.5D', '2015-01-01T00:00:00Z/2015-01-02T12:00:00Z'],
    ['2015/PT0,25S', '2015-01-01T00:00:00Z/2015-01-01T00:00:00.25Z'],
    ['1985-04-12/..', '1985-04-12T00:00:00Z/..'],
    ['../1985-04-12', '../1985-04-13T00:00:00Z'],
  ])

  table('faults', isoInterval, JULY_2008, [
    ['2024-06-01T12:00Z/2024-06-01T06:00Z', 'InvertedInterval'],
    ['2016/2015', 'InvertedInterval'],
    ['2015/PT0S', 'InvertedInterval'],
    ['2018-01-15/02-30', 'FieldOutOfRange'],
    ['2018-01-15T10:00/2018-13', 'FieldOutOfRange'],
    ['2018/03', 'UnexpectedInput'],
    ['2018-01-15/10:30', 'UnexpectedInput'],
    ['2018-01-15/W04', 'UnexpectedInput'],
    ['2018/P1.5Y', 'UnexpectedInput'],
    ['2018/P1.5DT1H', 'UnexpectedInput'],
    ['2018/PT', 'UnexpectedInput'],
    ['P1D', 'UnexpectedInput'],
    ['../..', 'UnexpectedInput'],
    ['R5/2018/..', 'UnexpectedInput'],
  ])

  describe('repeats', () => {
    const repeats = (text, context = JULY_2008) => occurrences(rightOf(isoInterval.evaluate(context)(text)))
    const ends = (...args) => [...repeats(...args)].map(({ end }) => showValue(end))

    it('follow one another', () => {
      expect(ends('R5/2008-03-01T13:00:00Z/P1Y2M10DT2H30M')).to.deep.equal([
        '2009-05-11T15:30:00Z',
        '2010-07-21T18:00:00Z',
        '2011-10-01T20:30:00Z',
        '2012-12-11T23:00:00Z',
        '2014-02-22T01:30:00Z',
      ])
    })

    it('count back from an end', () => {
      expect(ends('R2/P1M/2024-03')).to.deep.equal(['2024-04-01T00:00:00Z', '2024-03-01T00:00:00Z'])
    })

    it('keep to the calendar between dates, and to elapsed time between times', () => {
      expect(ends('R2/2024-01/2024-01')).to.deep.equal(['2024-02-01T00:00:00Z', '2024-03-01T00:00:00Z'])
      expect(ends('R2/2024-03-30/30', PARIS).at(-1)).to.equal('2024-04-01T00:00:00+02:00')
      expect(ends('R2/2024-03-30T00/31T00', PARIS).at(-1)).to.equal('2024-04-01T01:00:00+02:00')
    })

    it('keep their time of day after one that the clocks skip', () => {
      const santiago = at(0, 'America/Santiago')
      expect(ends('R3/2024-09-07/P1D', santiago)).to.deep.equal([
        '2024-09-08T01:00:00-03:00',
        '2024-09-09T00:00:00-03:00',
        '2024-09-10T00:00:00-03:00',
      ])
      expect(ends('R3/2024-09-08/08', santiago).at(-1)).to.equal('2024-09-11T00:00:00-03:00')
      expect(ends('R4/P1D/2024-09-09', santiago).at(-1)).to.equal('2024-09-07T00:00:00-04:00')
      expect(ends('R3/2024-01-31T02:30/P60D', PARIS).at(-1)).to.equal('2024-07-29T02:30:00+02:00')
      expect(ends('R3/2024-07-08/P1M', santiago).at(-1)).to.equal('2024-10-08T00:00:00-03:00')
    })

    it('go on after a day that the clocks skip altogether', () => {
      expect(ends('R2/2011-12-29/P1D', at(0, 'Pacific/Apia'))).to.deep.equal([
        '2011-12-31T00:00:00+14:00',
        '2012-01-01T00:00:00+14:00',
      ])
    })

    it('end at once for a stored period of no length', () => {
      const value = rightOf(isoInterval.evaluate(JULY_2008)('R/2024/P1D'))
      expect([...occurrences({ ...value, period: { ...value.period, days: 0 } })]).to.have.length(1)
    })

    it('share no instant with each other or with their value', () => {
      const value = rightOf(isoInterval.evaluate(JULY_2008)('R2/2024/P1D'))
      const instants = [value.first, ...occurrences(value)].flatMap(({ start, end }) => [start, end])
      expect(new Set(instants).size).to.equal(6)
    })

    it('are lazy, and stop only at the end of time', () => {
      const [, , third] = repeats('R/2024/P1D')
      expect(showValue(third.start)).to.equal('2024-01-03T00:00:00Z')
      expect(ends('R/2000/P100000Y')).to.have.length(2)
    })

    it('are none for R0, and one for a plain interval', () => {
      expect(ends('R0/2024/P1D')).to.deep.equal([])
      expect(ends('2024')).to.have.length(1)
    })
  })

  it('agrees with Luxon where the end is a date with a time, or a duration', () => {
    let compared = 0
    for (const { text, now, zone } of drawCases('isoInterval', 6000, 13)) {
      const theirs = Interval.fromISO(text, { zone, setZone: true })
      if (!theirs.isValid || !/\/P|\/.*T/.test(text) || [theirs.start, theirs.end].some(isNearChange)) {
        continue
      }
      const { start, end } = rightOf(isoInterval.evaluate({ now, zone })(text))
      expect(
        [start, end].map((edge) => toDate(edge).getTime()),
        `${text} in ${zone}`,
      ).to.deep.equal([theirs.start.toMillis(), theirs.end.toMillis()])
      compared++
    }
    expect(compared).to.be.above(500)
  })
})
