import { integer, optional, pick, sequence, words } from '../../src/combinators/index.js'
import { defineDialect, oneOf, placeWall, toPlainDate, wallTime } from '../../src/index.js'

/** "day 5" is that day of this June, and "day 5 of 2020" of that year's. With `month`, of another month. */
export const definition = {
  options: { month: oneOf(6, 7) },
  grammar: () =>
    sequence(
      [words({ day: 0 }, { expected: '"day"' }), ' ', integer, optional(pick(' of ', integer))],
      (_, day, year) => ({ day, year }),
    ),
  reduce: ({ day, year }, { now, zone }, trace, { month = 6 }) =>
    placeWall(zone, wallTime(year ?? toPlainDate(now).year, month, day), 0, { start: 0, end: 0 }, trace),
  print: ({ day, year }) => `day ${day}${year === null ? '' : ` of ${year}`}`,
}

export const withoutSettles = defineDialect(definition)

export const juneDay = defineDialect({
  ...definition,
  settles: ({ year }) => (year === null ? ['month', 'day'] : ['year', 'month', 'day']),
})
