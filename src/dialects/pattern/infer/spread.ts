/**
 * How scattered a column's dates are. Real rows lie close together and mostly run one way, and a wrong order of
 * fields scatters them: "17/06/09" and "17/06/10" are a day apart if the year is first, and a year apart if it is last.
 */
import { daysInMonth, epochDay, type CivilDate } from '../../../time/calendar.js'
import type { PatternFields } from '../expression.js'

/** Dates with no year are put in a leap year. */
const ANY_YEAR = 2000
const DAYS_IN_ANY_YEAR = 366

/** The cost of a row that goes back in time after rows that went forward, or the reverse. */
const TURN_BITS = 2

/** The cost of starting a monthly series on a day other than the first or the last: it is one day of about 2⁵. */
const ODD_DAY_BITS = 5

const bitsOf = (steps: number): number => Math.log2(1 + Math.abs(steps))

const isLastDay = ({ year, month, day }: CivilDate): boolean => day === daysInMonth(year, month)

/** Adds up the bits that it takes to write each row as a step from the row before. */
export class Spread {
  bits = 0
  steps = 0
  private last: CivilDate | undefined
  private direction = 0
  private isMonthly = false

  add(fields: PatternFields): void {
    const date = { year: fields.year ?? ANY_YEAR, month: fields.month ?? 1, day: fields.day ?? 1 }
    const { last = date } = this
    this.last = date
    let days = epochDay(date.year, date.month, date.day) - epochDay(last.year, last.month, last.day)
    let months = 12 * (date.year - last.year) + date.month - last.month
    if (fields.year === null) {
      // January follows December.
      days -= DAYS_IN_ANY_YEAR * Math.round(days / DAYS_IN_ANY_YEAR)
      months -= 12 * Math.round(months / 12)
    }
    if (days === 0) return
    this.steps++
    if (days * this.direction < 0) this.bits += TURN_BITS
    this.direction = days

    const wasMonthly = this.isMonthly
    this.isMonthly = date.day === last.day && Math.abs(months) < 12
    if ((date.day === 1 && last.day === 1) || (isLastDay(date) && isLastDay(last))) {
      this.bits += bitsOf(months % 12 === 0 ? months / 12 : months)
    } else if (this.isMonthly) this.bits += bitsOf(months) + (wasMonthly ? 0 : ODD_DAY_BITS)
    else this.bits += bitsOf(days)
  }
}
