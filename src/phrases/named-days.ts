/** The days that languages have names for. An expression holds a day's rule, so that every language can resolve it. */
import { dateOf, floorWall, wallTime, type PlainDate, type WallTime } from '../core/index.js'
import { DAY, DAYS, WEEK } from './periods.js'

/** The day in a year, if it has one. */
export type DayOfYear = (year: number) => PlainDate | undefined

const SUNDAY = 7

/** The Western Easter Sunday: the first Sunday after the Church's full moon on or after 21 March. */
function easter(year: number): WallTime {
  const century = Math.floor(year / 100)
  const golden = year % 19
  const skippedLeapDays = century - Math.floor(century / 4)
  const lunarCorrection = Math.floor((8 * century + 13) / 25)
  const moon = (19 * golden + 15 + skippedLeapDays - lunarCorrection) % 30
  const fullMoon = wallTime(year, 3, 21 + moon - (moon === 29 || (moon === 28 && golden > 10) ? 1 : 0))
  return floorWall(fullMoon, 'week', SUNDAY) + WEEK
}

const plainDateAt = (wall: WallTime): PlainDate => ({ _tag: 'PlainDate', ...dateOf(wall) })

/** The rule of a day that has the same date in every year. */
export const ruleOfDate = (month: number, day: number): string =>
  [month, day].map((field) => String(field).padStart(2, '0')).join('-')

/** The month and the day of such a rule. */
export const dateOfRule = (rule: string): readonly [month: number, day: number] | undefined =>
  /^\d\d-\d\d$/.test(rule) ? [Number(rule.slice(0, 2)), Number(rule.slice(3))] : undefined

/** What a rule means: "12-25", "easter-2", or "11-27 sunday" for the first Sunday from 27 November on. */
export function dayOfRule(rule: string): DayOfYear | undefined {
  if (/^easter[+-]\d\d?$/.test(rule)) return (year) => plainDateAt(easter(year) + Number(rule.slice(6)) * DAY)
  const [month = 0, day = 0] = dateOfRule(rule.slice(0, 5)) ?? []
  const weekday = DAYS.findIndex((name) => rule.slice(5) === ` ${name}`) + 1
  if (!month || (rule.length > 5 && !weekday)) return undefined
  return (year) => {
    const first = wallTime(year, month, day)
    if (dateOf(first).month !== month) return undefined
    return plainDateAt(weekday ? floorWall(first + 6 * DAY, 'week', weekday) : first)
  }
}
