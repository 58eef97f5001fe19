import { dateOf, floorWall, wallTime, type PlainDate } from '../../core/index.js'
import type { Names } from '../../phrases/index.js'

/** The first Monday from a day in May on, but for the years in which the holiday was moved. */
const mondayInMay =
  (first: number, moves: Readonly<Record<number, readonly [month: number, day: number]>>) =>
  (year: number): PlainDate => {
    const move = moves[year]
    const day = move ? wallTime(year, ...move) : floorWall(wallTime(year, 5, first + 6), 'week', 1)
    return { _tag: 'PlainDate', ...dateOf(day) }
  }

const shared = (): Names => ({
  "new year's day": 'January 1',
  'new year': 'January 1',
  "new year's": 'January 1',
  "new year's eve": 'December 31',
  "valentine's day": 'February 14',
  "st patrick's day": 'March 17',
  'good friday': '2 days before easter',
  easter: 'easter day',
  'easter sunday': 'easter',
  'easter monday': '1 day after easter',
  "father's day": '3rd Sunday of June',
  "fathers' day": '3rd Sunday of June',
  halloween: 'October 31',
  'christmas eve': 'December 24',
  christmas: 'December 25',
  'christmas day': 'December 25',
  xmas: 'December 25',
})

/**
 * Holidays and well-known days, as names for `naming`. Each is the day itself by today's rule, and not a day off in
 * its place. `GB` has the bank holidays of England and Wales, with their moves since 1995, but without those added for one year.
 *
 * @category Languages
 * @example
 * ```ts
 * import { english, holidays, naming, toISOString } from 'datelect'
 *
 * const result = naming(holidays.US)(english).evaluate({ now: new Date('2024-06-05') })('last thanksgiving')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2023-11-23T00:00:00+00:00'
 * ```
 */
export const holidays: { readonly US: Names; readonly GB: Names } = /* @__PURE__ */ (() =>
  Object.freeze({
    US: Object.freeze({
      ...shared(),
      'martin luther king day': '3rd Monday of January',
      'martin luther king jr. day': '3rd Monday of January',
      'martin luther king jr day': '3rd Monday of January',
      'martin luther king, jr. day': '3rd Monday of January',
      'mlk jr. day': '3rd Monday of January',
      'mlk jr day': '3rd Monday of January',
      'mlk day': '3rd Monday of January',
      "presidents' day": '3rd Monday of February',
      "president's day": '3rd Monday of February',
      "mother's day": '2nd Sunday of May',
      "mothers' day": '2nd Sunday of May',
      'memorial day': 'last Monday of May',
      juneteenth: 'June 19',
      'independence day': 'July 4',
      'labour day': '1st Monday of September',
      'labor day': '1st Monday of September',
      'columbus day': '2nd Monday of October',
      "indigenous peoples' day": '2nd Monday of October',
      'veterans day': 'November 11',
      "veteran's day": 'November 11',
      "veterans' day": 'November 11',
      thanksgiving: '4th Thursday of November',
      'thanksgiving day': 'thanksgiving',
      'black friday': '1 day after thanksgiving',
      'cyber monday': '4 days after thanksgiving',
    }),
    GB: Object.freeze({
      ...shared(),
      'pancake day': '47 days before easter',
      'mothering sunday': '21 days before easter',
      "mother's day": 'mothering sunday',
      "mothers' day": 'mothering sunday',
      'early may bank holiday': mondayInMay(1, { 1995: [5, 8], 2020: [5, 8] }),
      'spring bank holiday': mondayInMay(25, { 2002: [6, 4], 2012: [6, 4], 2022: [6, 2] }),
      'summer bank holiday': 'last Monday of August',
      'august bank holiday': 'last Monday of August',
      'bonfire night': 'November 5',
      'remembrance sunday': '2nd Sunday of November',
      'boxing day': 'December 26',
    }),
  }))()
