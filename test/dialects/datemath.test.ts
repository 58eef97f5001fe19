import elastic from '@elastic/datemath'
import { expect } from 'chai'
import { datemath, range, toDate, zoneOfInstant } from '../../src/index.js'
import { at, JULY_2008, leftOf, rightOf, show, showValue, table } from '../support/answers.js'
import { drawCases } from '../support/cases.js'

describe('datemath', () => {
  table('operations', datemath, JULY_2008, [
    ['now', '2008-07-23T10:30:45Z'],
    ['now-7d/d', '2008-07-16T00:00:00Z'],
    ['now/M + 3d', '2008-07-04T00:00:00Z'],
    ['now-3M/y+3M', '2008-04-01T00:00:00Z'],
    ['now-8h/d+12h', '2008-07-23T12:00:00Z'],
    ['now - d / 1H', '2008-07-22T10:00:00Z'],
    ['now/w', '2008-07-21T00:00:00Z'],
    ['now-1Q/Q', '2008-04-01T00:00:00Z'],
    ['now/fy', '2008-01-01T00:00:00Z'],
    ['now-1500ms/ms', '2008-07-23T10:30:43.5Z'],
    ['2024-01-31||+1M', '2024-02-29T00:00:00Z'],
    ['2024-01-31T23:00-05:00||/d', '2024-02-01T00:00:00Z'],
    ['2024-01-31T23:00[Asia/Tokyo]||/d', '2024-01-31T00:00:00+09:00'],
    ['2024-01-31', '2024-01-31T00:00:00Z'],
    ['now / 1 d', '2008-07-23T00:00:00Z'],
    ['2020.02.29||+1y', '2021-02-28T00:00:00Z'],
    ['1700000000123', '2023-11-14T22:13:20.123Z'],
    ['1700000000123||/h', '2023-11-14T22:00:00Z'],
    ['-86400000001', '1967-04-06T23:59:59.999Z'],
    ['0||+1d', '1970-01-02T00:00:00Z'],
    ['20240131', '2024-01-31T00:00:00Z'],
    ['2024031', '2024-01-31T00:00:00Z'],
    ['0044', '0044-01-01T00:00:00Z'],
    ['20241331', 'FieldOutOfRange'],
    ['2021.02.29', 'FieldOutOfRange'],
    ['202401', 'UnexpectedInput'],
    ['8640000000000001', 'OutOfRange'],
    ['now/2d', 'UnexpectedInput'],
    ['now-1D', 'UnexpectedInput'],
    ['2024-01-31+1d', 'UnexpectedInput'],
    ['now+999999y', 'OutOfRange'],
  ])

  table('across a change of the clocks', datemath, at('2024-03-10T16:00:00Z', 'America/New_York'), [
    ['now-1d', '2024-03-09T12:00:00-05:00'],
    ['now-24h', '2024-03-09T11:00:00-05:00'],
  ])

  // The answers of @grafana/data 13.2.3.
  for (const [text, now, zone, down, up = down] of [
    ['now-2d', '2024-11-05T06:30Z', 'America/New_York', '2024-11-03T01:30:00-05:00'],
    ['now+1d', '2024-11-02T05:30Z', 'America/New_York', '2024-11-03T01:30:00-04:00'],
    [
      'now/h',
      '2024-11-03T05:30Z',
      'America/New_York',
      '2024-11-03T01:00:00-04:00',
      '2024-11-03T01:59:59.999-04:00',
    ],
    [
      'now/h',
      '2024-11-03T06:30Z',
      'America/New_York',
      '2024-11-03T01:00:00-05:00',
      '2024-11-03T01:59:59.999-05:00',
    ],
    [
      'now/d',
      '2023-11-05T20:00Z',
      'America/Havana',
      '2023-11-05T00:00:00-05:00',
      '2023-11-05T23:59:59.999-05:00',
    ],
    [
      'now/h',
      '2023-09-30T15:45Z',
      'Australia/Lord_Howe',
      '2023-10-01T02:30:00+11:00',
      '2023-10-01T02:59:59.999+11:00',
    ],
    [
      'now/h',
      '2023-04-01T15:10Z',
      'Australia/Lord_Howe',
      '2023-04-02T01:00:00+11:00',
      '2023-04-02T01:59:59.999+10:30',
    ],
  ]) {
    it(`keeps the offset where it can: ${text} at ${now} in ${zone}`, () => {
      const answers = [false, true].map((roundUp) =>
        show(datemath.with({ roundUp }).evaluate(at(now, zone))(text)),
      )
      expect(answers).to.deep.equal([down, up])
    })
  }

  const likeElasticsearch = datemath.with({ roundUp: true, roundUpDates: true })

  table('rounding dates up', likeElasticsearch, at(0, 'Asia/Tokyo'), [
    ['2024-02-10', '2024-02-10T23:59:59.999+09:00'],
    ['2024.02.10', '2024-02-10T23:59:59.999+09:00'],
    ['2024-041[UTC]', '2024-02-10T23:59:59.999Z'],
    ['2024-02-10T08Z', '2024-02-10T17:59:59.999+09:00'],
    ['2024-02-10T08:15:30', '2024-02-10T08:15:30.999+09:00'],
    ['2024', '2024-01-01T23:59:59.999+09:00'],
    ['2024-W06', '2024-02-05T23:59:59.999+09:00'],
    ['2024-02-10T08:15:30.000', '2024-02-10T08:15:30+09:00'],
    ['2024-02-10T08:15:30.5', '2024-02-10T08:15:30.5+09:00'],
    ['2024-02-10||', '2024-02-10T00:00:00+09:00'],
    ['2024-02-10||+1d', '2024-02-11T00:00:00+09:00'],
    ['1700000000000', '2023-11-15T07:13:20+09:00'],
  ])

  table('with roundUpDates alone', datemath.with({ roundUpDates: true }), JULY_2008, [
    ['2024-02-10', '2024-02-10T00:00:00Z'],
  ])

  it('prints an exact anchor so that it stays exact', () => {
    expect(
      ['1700000000000', '2024-02-10T08:15:30.0'].map((text) => datemath.print(rightOf(datemath.parse(text)))),
    ).to.deep.equal(['2023-11-14T22:13:20Z||', '2024-02-10T08:15:30||'])
  })

  for (const [text, ...expected] of [
    ['1700000000||/d', ['MisreadEpoch', '2023-11-14T23:59:59.999Z']],
    ['20240601103000', ['MisreadEpoch']],
    ['2024-02', ['Ambiguous', '2024-02-29T23:59:59.999Z']],
    ['2024-02-10'],
    ['1700000000000'],
    ['0'],
  ]) {
    it(`warns of ${text}: ${expected[0] ?? 'nothing'}`, () => {
      const { warnings } = rightOf(likeElasticsearch.explain(JULY_2008)(text))
      expect(
        warnings.map(({ _tag, alternatives = [] }) => [_tag, ...alternatives.map(showValue)]),
      ).to.deep.equal(expected)
    })
  }

  table('rounding up', datemath.with({ roundUp: true }), JULY_2008, [
    ['now/d', '2008-07-23T23:59:59.999Z'],
    ['now/M-1d/h', '2008-07-30T23:59:59.999Z'],
    ['now-1d', '2008-07-22T10:30:45Z'],
    ['2024-02-10', '2024-02-10T00:00:00Z'],
  ])

  table('with a fiscal year from September', datemath.with({ fiscalYearStart: 9 }), JULY_2008, [
    ['now/fy', '2007-09-01T00:00:00Z'],
    ['now/fQ', '2008-06-01T00:00:00Z'],
    ['now/Q', '2008-07-01T00:00:00Z'],
  ])

  for (const weekStart of ['sunday', 0, 7]) {
    table(`with weeks from ${weekStart}`, datemath.with({ weekStart }), JULY_2008, [
      ['now/w', '2008-07-20T00:00:00Z'],
    ])
  }

  describe('beside @elastic/datemath', () => {
    const hostZone = process.env.TZ
    after(() => (hostZone === undefined ? delete process.env.TZ : (process.env.TZ = hostZone)))

    /** It cuts local mean time to whole minutes, takes the first of a repeated hour, and rounds by elapsed time. */
    function differsOnPurpose(instant) {
      const [before, after] = [-3600, 3600].map((distance) =>
        zoneOfInstant(instant).offsetAt(instant.epochSeconds + distance),
      )
      return (
        instant.offsetSeconds % 60 !== 0 || before > instant.offsetSeconds || (before - after) % 3600 !== 0
      )
    }

    for (const roundUp of [false, true]) {
      it(`agrees when roundUp is ${roundUp}`, () => {
        // Its weeks start on Sunday, it has no "H", and it works in the host's zone.
        const dialect = datemath.with({ roundUp, weekStart: 'sunday' })
        const cases = drawCases('datemath', 4000, 14).sort((one, other) => one.zone.localeCompare(other.zone))
        let compared = 0
        for (const { text, now, zone } of cases) {
          if (process.env.TZ !== zone) process.env.TZ = zone
          const { steps } = rightOf(dialect.explain({ now, zone })(text))
          if (steps.some(({ value }) => differsOnPurpose(value))) continue
          compared++
          const theirs = elastic.parse(text.replaceAll('H', 'h'), { roundUp, forceNow: now }).valueOf()
          expect(
            toDate(rightOf(dialect.evaluate({ now, zone })(text))).getTime(),
            `${text} at ${now.toISOString()} in ${zone}`,
          ).to.equal(theirs)
        }
        expect(compared).to.be.above(2000)
      })
    }
  })
})

describe('range', () => {
  const between = range(JULY_2008)

  it('is half-open, and takes in the whole of a rounded end', () => {
    expect(show(between('now/d', 'now/d'))).to.equal('2008-07-23T00:00:00Z/2008-07-24T00:00:00Z')
    expect(show(between('now-1M/M', 'now-1M/M'))).to.equal('2008-06-01T00:00:00Z/2008-07-01T00:00:00Z')
    expect(show(between('now-6h', 'now'))).to.equal('2008-07-23T04:30:45Z/2008-07-23T10:30:45Z')
  })

  it('takes in the whole of a bare end with roundUpDates, and only then', () => {
    const wholeDays = range(JULY_2008, { roundUpDates: true })
    expect(show(wholeDays('2024-02-10', '2024-02-10'))).to.equal('2024-02-10T00:00:00Z/2024-02-11T00:00:00Z')
    expect(show(wholeDays('0', '86400000000'))).to.equal('1970-01-01T00:00:00Z/1972-09-27T00:00:00Z')
    expect(show(between('2024-02-10', '2024-02-11'))).to.equal('2024-02-10T00:00:00Z/2024-02-11T00:00:00Z')
  })

  it('takes options', () => {
    expect(show(range(JULY_2008, { fiscalYearStart: 4 })('now/fy', 'now/fy'))).to.equal(
      '2008-04-01T00:00:00Z/2009-04-01T00:00:00Z',
    )
  })

  it('reports a fault in either box, or in their order', () => {
    expect(leftOf(between('nwo', 'now')).suggestion).to.equal('now')
    expect(show(between('now', 'now+1x'))).to.equal('UnexpectedInput')
    expect(show(between('now', 'now+999999y'))).to.equal('OutOfRange')
    expect(show(between('now', 'now-1h'))).to.equal('InvertedInterval')
  })
})
