import type { Offset, Time } from '../../combinators/vocabulary/items.js'
import * as dates from '../../core/suspicions.js'
import type { Trace } from '../../core/trace.js'
import * as zones from '../../core/zone-suspicions.js'
import { weekdayOf } from '../../time/calendar.js'
import { formatOffset } from '../../time/format.js'
import { wallOf, type Instant } from '../../time/instant.js'
import { epochDayOf } from '../../time/wall.js'
import { namedZone } from '../../time/zone.js'
import { tableOffset } from './abbreviations.js'
import { daysToWeekday, type Scene } from './calendar-steps.js'
import type { GnuExpression, GnuItem, Shift, TzSetting, ZoneWord } from './expression.js'
import { localSeason } from './local-names.js'
import type { Plan } from './plan.js'
import { readTz } from './tz.js'

function suspectTz(trace: Trace, { value, span }: TzSetting, { now }: Scene): void {
  if (readTz(value).isMalformed) {
    const fault = namedZone(value) ? "The letter case of this zone's name is wrong" : 'This is no zone'
    trace.warn('IgnoredItem', `${fault}, so it is read as ${formatOffset(now.offsetSeconds)}.`, span)
  } else if (/^(?:UTC|GMT)[+-][\d:]+$/i.test(value) && now.offsetSeconds !== 0) {
    zones.warnOfPosixSign(trace, now.offsetSeconds, span)
  }
}

function suspectDate(trace: Trace, { date, year, weekday }: Plan): void {
  if (!date) return
  if (weekday?.nth) dates.warnOfIgnored(trace, 'the date decides the day', weekday.span)
  dates.suspectPackedEpoch(trace, date)
  const whole = { ...date, year: year?.year ?? date.year }
  dates.suspectGuesses(trace, whole, weekday?.weekday)
  if (year) {
    const { assumedCentury, span } = year
    dates.suspectGuesses(trace, { ...whole, assumedOrder: false, assumedCentury, span }, weekday?.weekday)
  }
}

/** "2016" alone, "2016 Feb 23" and "Feb 23 16". */
function suspectYearAsTime(trace: Trace, time: Time, { date, year, weekday, calendarShift }: Plan): void {
  const lacksYear = date ? !year && date.year === null : !weekday && !calendarShift
  const isShortYear = date && time.minute === null && dates.widthOf(time.span) === 2
  if (lacksYear && (dates.looksLikeYear(time) || isShortYear)) dates.warnOfYearAsTime(trace, time)
}

function suspectWord(trace: Trace, word: ZoneWord, { home, now }: Scene, result: Instant): void {
  const offset = tableOffset(word.name)
  if (offset === undefined || localSeason(word.name, home, now.epochSeconds)) return
  if (offset !== 0 && word.correction) {
    const message = `The number is added to ${word.name}, so this is read as ${formatOffset(result.offsetSeconds)}.`
    trace.warn('MisreadOffset', message, word.span)
  }
  zones.suspectMilitaryZone(trace, word, offset)
}

/** A unit left without its number, or a bare number read as the hour, shows that an amount was meant. */
function looksLikeAmount(offset: Offset, { date, time }: Plan, items: readonly GnuItem[]): boolean {
  const after = items[items.indexOf(offset) + 1]
  if (after?._tag === 'Shift' && after.isBare) return true
  return time?.minute === null && !zones.isPlainOffset(offset, date)
}

/** GNU has no phrases: it takes each step by itself, after it has gone forward to the weekday. */
function suspectPhrase(
  trace: Trace,
  shift: Shift,
  before: Shift | undefined,
  plan: Plan,
  scene: Scene,
): void {
  const { wording, unit, span } = shift
  const warn = (message: string) => {
    trace.warn('MisreadPhrase', message, span)
  }
  if (wording === 'ago' && before?.wording === 'count') {
    warn('"ago" reverses only this amount, not the one before it.')
  }
  if (wording !== 'ordinal') return
  const weekday = plan.date ? null : plan.weekday
  const today = epochDayOf(wallOf(scene.now))
  const leavesWeek =
    weekday && daysToWeekday(weekday, today, scene.isClassic) !== weekday.weekday - weekdayOf(today)
  const namesDay = weekday ?? (before?.wording === 'ordinal' && before.unit === 'day' && before.amount !== 0)
  if (unit === 'week' ? leavesWeek : namesDay && (unit === 'month' || unit === 'year')) {
    warn(`The day is counted from today, not within this ${unit}.`)
  }
}

/** Warns of likely mistakes that GNU accepts, except those that are found while computing `result`. */
export function suspect(
  trace: Trace,
  { tz, items, span }: GnuExpression,
  plan: Plan,
  scene: Scene,
  result: Instant,
): void {
  const { timestamp, time, zone } = plan
  if (items.length === 0) {
    trace.warn('BlankText', 'The text gives no date or time, which means the start of today.', span)
  }
  if (tz) suspectTz(trace, tz, scene)
  if (timestamp) dates.suspectMilliseconds(trace, timestamp)
  suspectDate(trace, plan)
  if (time) suspectYearAsTime(trace, time, plan)
  if (zone && items.length === 1) zones.warnOfZoneOnly(trace, zone.span)
  if (zone?._tag === 'ZoneWord') suspectWord(trace, zone, scene, result)
  else if (zone && looksLikeAmount(zone, plan, items)) zones.warnOfNumberAsOffset(trace, zone)
  else if (zone) zones.suspectOffset(trace, zone, time, scene.home.offsetAt(result.epochSeconds))
  items
    .filter((item) => item._tag === 'Shift')
    .forEach((shift, index, shifts) => {
      suspectPhrase(trace, shift, shifts[index - 1], plan, scene)
    })
}
