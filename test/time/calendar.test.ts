import { expect } from 'chai'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { civilDate, daysInMonth, epochDay, weekdayOf } from '../../src/time/calendar.js'
import { formatWall } from '../../src/time/format.js'
import { addToWall, dayOfWeek, wallTimeOfWeek, weekOfYear } from '../../src/time/wall.js'

const EPOCH = Temporal.PlainDate.from('1970-01-01')

/** The whole range, the years before 100, and those on either side of 10000. */
const days = fc.oneof(
  fc.integer({ min: -99_000_000, max: 99_000_000 }),
  fc.integer({ min: epochDay(-5, 1, 1), max: epochDay(100, 1, 1) }),
  fc.integer({ min: epochDay(9990, 1, 1), max: epochDay(10_010, 1, 1) }),
)

const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 600 })

describe('the calendar, beside Temporal', () => {
  it('turns days into dates and back', () => {
    holds(days, (count) => {
      const { year, month, day, dayOfWeek, daysInMonth: length } = EPOCH.add({ days: count })
      expect(civilDate(count)).to.deep.equal({ year, month, day })
      expect([epochDay(year, month, day), weekdayOf(count), daysInMonth(year, month)]).to.deep.equal([
        count,
        dayOfWeek,
        length,
      ])
    })
  })

  it('numbers ISO weeks', () => {
    holds(days, (count) => {
      const theirs = EPOCH.add({ days: count })
      const noon = count * 86_400 + 43_200
      expect(weekOfYear(noon)).to.deep.equal({ weekYear: theirs.yearOfWeek, week: theirs.weekOfYear })
      expect(dayOfWeek(noon)).to.equal(theirs.dayOfWeek)
      expect(wallTimeOfWeek(theirs.yearOfWeek, theirs.weekOfYear, theirs.dayOfWeek)).to.equal(count * 86_400)
    })
  })

  it("adds months, stopping at a month's end", () => {
    holds(days, fc.integer({ min: -500, max: 500 }), (count, months) => {
      expect(formatWall(addToWall(count * 86_400 + 61, months, 'month'))).to.equal(
        `${EPOCH.add({ days: count }).add({ months })}T00:01:01`,
      )
    })
  })
})
