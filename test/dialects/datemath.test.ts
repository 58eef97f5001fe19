import elastic from '@elastic/datemath'
import { expect } from 'chai'
import { datemath, range, toDate } from '../../src/index.js'
import { at, JULY_2008, leftOf, rightOf, show, table } from '../support/answers.js'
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
    ['now/2d', 'UnexpectedInput'],
    ['now-1D', 'UnexpectedInput'],
    ['2024-01-31+1d', 'UnexpectedInput'],
    ['now+999999y', 'OutOfRange'],
  ])

  table('across a change of the clocks', datemath, at('2024-03-10T16:00:00Z', 'America/New_York'), [
    ['now-1d', '2024-03-09T12:00:00-05:00'],
    ['now-24h', '2024-03-09T11:00:00-05:00'],
  ])

  table('rounding up', datemath.with({ roundUp: true }), JULY_2008, [
    ['now/d', '2008-07-23T23:59:59.999Z'],
    ['now/M-1d/h', '2008-07-30T23:59:59.999Z'],
    ['now-1d', '2008-07-22T10:30:45Z'],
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

    for (const roundUp of [false, true]) {
      it(`agrees when roundUp is ${roundUp}`, () => {
        // Its weeks start on Sunday, it has no "H", and it works in the host's zone.
        const dialect = datemath.with({ roundUp, weekStart: 'sunday' })
        const cases = drawCases('datemath', 4000, 14).sort((one, other) => one.zone.localeCompare(other.zone))
        for (const { text, now, zone } of cases) {
          if (process.env.TZ !== zone) process.env.TZ = zone
          // It cuts the offsets of local mean time to whole minutes.
          if (
            rightOf(dialect.explain({ now, zone })(text)).steps.some(
              ({ value }) => value.offsetSeconds % 60 !== 0,
            )
          ) {
            continue
          }
          const theirs = elastic.parse(text.replaceAll('H', 'h'), { roundUp, forceNow: now }).valueOf()
          expect(
            toDate(rightOf(dialect.evaluate({ now, zone })(text))).getTime(),
            `${text} at ${now.toISOString()} in ${zone}`,
          ).to.equal(theirs)
        }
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
