/**
 * Which hours a written one can mean, the likeliest first. They count from the start of the day, so 24 is the midnight
 * that ends it and 26 is two hours later. A part of the day is the list of the hours for which Intl writes its name.
 */
import type { Lexicon } from '../learn/index.js'
import type { Token } from './token.js'

const NOON = 12
const MIDNIGHT = 24

/** "4 at night" is after midnight, and "5 at night" is 17:00. */
const LAST_SMALL_HOUR = 4

/** A name that Intl writes from the first hours until no later than this one is the night's: "nachts". */
const LAST_HOUR_OF_NIGHT = 5

/** A name that starts here is the evening's, which in some languages takes in the night. A later one is the night's. */
const FIRST_EVENING_HOUR = 18

/** A name that starts at noon and ends by this hour is midday's: "mittags", "昼". */
const LAST_MIDDAY_HOUR = 15

/** People speak of midday, and some of "the day", from this hour on. */
const FIRST_LATE_MORNING_HOUR = 10

/** How many hours lie between an hour and a part of the day, either way around the clock. */
const distance = (hour: number, period: readonly number[]): number =>
  Math.min(...period.map((each) => NOON - Math.abs(NOON - Math.abs(hour - each))))

/** In a part that runs across noon or midnight: "11 at night" is 23, and "2 at night" is 2. */
function nearestTo(period: readonly number[], early: number): number[] {
  const lead = distance(early + NOON, period) - distance(early, period)
  return lead === 0 ? [early, early + NOON] : [lead > 0 ? early : early + NOON]
}

/** "12 in the morning" is midnight, but where the morning starts later than that, some mean the noon that ends it. */
const inMorning = (period: readonly number[], hour: number): number[] =>
  hour === NOON && !period.includes(0) && period.includes(NOON - 1) ? [0, NOON] : [hour % NOON]

/** A name that reaches into the evening, as "PM" does, leaves no doubt. */
function inAfternoon(first: number, last: number, early: number): number[] {
  if (first > NOON || early < FIRST_LATE_MORNING_HOUR || last > FIRST_EVENING_HOUR) return [early + NOON]
  return last <= LAST_MIDDAY_HOUR ? [early] : [early + NOON, early]
}

function inEvening(first: number, early: number): number[] {
  const [late, overnight] = [early + NOON, early + MIDNIGHT]
  if (early > LAST_SMALL_HOUR) return [late]
  if (first > FIRST_EVENING_HOUR) return [overnight]
  return early === 0 ? [overnight, late] : [late, overnight]
}

/** Intl writes "12:30 at night" for the start of a day, and people write "12 at night" for its end. */
function inNight(period: readonly number[], hour: number, minute: number): number[] {
  if (hour !== NOON) return nearestTo(period, hour % NOON)
  return minute === 0 ? [MIDNIGHT, 0] : [0, MIDNIGHT]
}

function hoursOfTwelve(period: readonly number[], hour: number, minute: number): number[] {
  const [first, last] = [Math.min(...period), Math.max(...period)]
  if (first >= FIRST_EVENING_HOUR) return inEvening(first, hour % NOON)
  if (first >= NOON) return inAfternoon(first, last, hour % NOON)
  if (first <= 1 && (last <= LAST_HOUR_OF_NIGHT || last >= NOON)) return inNight(period, hour, minute)
  return last < NOON ? inMorning(period, hour) : nearestTo(period, hour % NOON)
}

/** A part of the day that lies within one half keeps that half. None for a contradiction, such as "14 in the morning". */
export function hoursIn(period: readonly number[], hour: number, minute: number): number[] {
  const hours = hoursOfTwelve(period, hour, minute)
  return hour > NOON ? hours.filter((each) => each === hour) : hours
}

/** People are more often about at 1 to 6 in the afternoon, and at 7 to 11 in the morning. */
const LAST_AFTERNOON_GUESS = 6

/**
 * With no part of the day. Where the locale counts to twelve, the hour is on the 24-hour clock only if it looks like a
 * timestamp's: with a leading zero, with seconds, or in two digits beside a date that has its year.
 */
export function hoursAlone(
  { value, width }: Token,
  hasSeconds: boolean,
  hasYear: boolean,
  lexicon: Lexicon,
): number[] {
  if (value === 0 || value > NOON) return [value]
  const other = (value + NOON) % MIDNIGHT
  if (hasSeconds) return lexicon.hidesDayPeriod ? [value, other] : [value]
  const isStamp = width === 2 && (hasYear || String(value).length === 1)
  if (!lexicon.hasTwelveHours || value === NOON || isStamp) return [value]
  return value <= LAST_AFTERNOON_GUESS ? [other, value] : [value, other]
}
