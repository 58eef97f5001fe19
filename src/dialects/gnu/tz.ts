import { once } from '../../combinators/engine/once.js'
import { daysInYear } from '../../time/calendar.js'
import { onWeekday, posixZone, TWO_AM, type Changeover } from '../../time/posix-zone.js'
import { parseSeconds, SECONDS_PER_DAY, wallTime } from '../../time/wall.js'
import { namedZone, UTC, type Zone } from '../../time/zone.js'

export interface HomeZone extends Zone {
  /** POSIX rules bring their own names for standard and daylight time. */
  readonly names?: readonly (string | undefined)[] | undefined
  /** The offset that goes by the first of `names`. */
  readonly standardOffset?: number
  /** The C library could read none of the value, or only its start. */
  readonly isMalformed?: boolean
}

const posixPattern = /* @__PURE__ */ once(() => {
  const name = String.raw`([A-Za-z]{3,}|<[\w+-]{3,}>)`
  const clock = String.raw`[+-]?\d+(?::\d+){0,2}`
  const rule = String.raw`,((?:M0*(?:1[0-2]|[1-9])\.0*[1-5]\.0*[0-6]|J?\d{1,3})(?:/${clock}|(?=,|$)))`
  return new RegExp(`^${name}(${clock})(?:${name}(${clock})?(?:${rule}(?:${rule})?)?)?(.*)`, 's')
})

/**
 * "M3.5.0" is March's last Sunday; "J60" counts days without 29 February; "59" counts them from 0.
 * "/3" adds the time.
 */
function changeoverOf(rule: string): Changeover {
  const [, kind, ...fields] = /^(\D?)(\d+)\.?(\d*)\.?(\d*)\/?(.*)/.exec(rule) ?? []
  const [first = 0, week = 0, weekday = 0] = fields.map(Number)
  const time = fields[3] ? parseSeconds(fields[3]) : TWO_AM
  if (kind === 'M') return onWeekday(first, week, weekday, time)
  return (year) =>
    wallTime(year, 1, first + (kind !== 'J' ? 1 : first >= 60 ? daysInYear(year) - 365 : 0), time)
}

/** In place of a rule that it cannot read, the C library uses the year's first midnight. */
const UNREAD_RULE = '0/0'

/** POSIX counts hours west of Greenwich, and the C library stops at 24 of them. */
const secondsEastOf = (text: string): number =>
  0 - Math.max(-SECONDS_PER_DAY, Math.min(parseSeconds(text), SECONDS_PER_DAY))

function readPosixRules(text: string): HomeZone {
  const [, standardName, standard, daylightName, daylight, start, end, rest] = posixPattern().exec(text) ?? []
  if (standard === undefined) return { ...UTC, isMalformed: text !== '' }
  const offset = secondsEastOf(standard)
  const isMalformed = rest !== ''
  const daylightOffset = daylight
    ? secondsEastOf(daylight)
    : daylightName
      ? offset + 3600
      : isMalformed
        ? 0
        : null
  const changeovers = [start, end].map((rule) =>
    rule ? changeoverOf(rule) : isMalformed ? changeoverOf(UNREAD_RULE) : undefined,
  )
  const { name, offsetAt } = posixZone(offset, daylightOffset, ...changeovers)
  const names = /^(?:UTC?|GMT)$/.test(standardName ?? '') ? undefined : [standardName, daylightName]
  // The rules are not applied before 1970.
  return {
    name,
    offsetAt: (moment) => offsetAt(Math.max(moment, 0)),
    names,
    standardOffset: offset,
    isMalformed,
  }
}

/** The zone for a value of TZ. */
export function readTz(value: string): HomeZone {
  // Zones are files to the C library, so slashes may be doubled but the case must be right.
  const name = value.replace(/^:|\/(?=\/)/g, '')
  const named = namedZone(name)
  return named?.name === name && !/(?:^|\/)[a-z]|^[A-Z]{3,}\//.test(name) ? named : readPosixRules(name)
}
