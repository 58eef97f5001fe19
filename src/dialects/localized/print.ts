/**
 * Intl writes the text. Since a locale may write two things alike, each candidate is read back, and the first that
 * keeps the meaning is the answer.
 */
import { run } from '../../combinators/index.js'
import { dayOfWeek, printDateTime, wallTime, wallTimeOfWeek } from '../../core/index.js'
import type { LocalizedDate, LocalizedDay, LocalizedExpression, LocalizedOptions } from './expression.js'
import type { LocalizedReading } from './expression.js'
import type { Lexicon } from './learn/index.js'
import { localeOf } from './locale.js'
import { preferring } from './prefer.js'
import { secondsOfTime } from './reduce.js'

const LEAP_YEAR = 2024

/** Every date falls on every weekday within so many years. */
const WEEKDAY_CYCLE = 28

function dateTexts({ year, month, day, weekday, span }: LocalizedDate, { write }: Lexicon): string[] {
  const leapYears = Array.from({ length: WEEKDAY_CYCLE / 4 }, (_, place) => LEAP_YEAR + 4 * place)
  const fitting = leapYears.find((each) => dayOfWeek(wallTime(each, month, day ?? 1)) === weekday)
  const moment = 1000 * wallTime(year ?? fitting ?? LEAP_YEAR, month, day ?? 1)
  const fields = {
    year: year === null ? undefined : 'numeric',
    day: day === null ? undefined : 'numeric',
    weekday: year === null && weekday !== null ? 'long' : undefined,
  } as const
  const own = (['long', 'short', 'numeric'] as const).map((month) => write({ ...fields, month }, moment))
  if (year === null) return own
  const date = { _tag: 'CalendarDate', year, month, day, span } as const
  const iso = printDateTime({ _tag: 'DateTime', date, time: null, offset: null, zone: null, span })
  return [...(day === null ? [] : [write({ dateStyle: 'long' }, moment)]), ...own, iso]
}

function dayTexts(day: LocalizedDay, lexicon: Lexicon): string[] {
  if (day._tag === 'Date') return dateTexts(day, lexicon)
  if (day._tag === 'Weekday') {
    const moment = 1000 * wallTimeOfWeek(LEAP_YEAR, 1, day.weekday)
    return (['long', 'short'] as const).map((weekday) => lexicon.write({ weekday }, moment))
  }
  return (['auto', 'always'] as const).flatMap((numeric) =>
    lexicon.writeRelative(day.amount, day.unit, numeric),
  )
}

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0')
const hoursAndMinutes = (seconds: number): string =>
  `${twoDigits(seconds / 3600)}:${twoDigits((seconds / 60) % 60)}`

function timeTexts({ time, offset }: LocalizedReading, { write }: Lexicon): string[] {
  if (!time) return ['']
  const seconds = secondsOfTime(time)
  const zone = offset === null ? '' : ` UTC${offset < 0 ? '-' : '+'}${hoursAndMinutes(Math.abs(offset))}`
  return [
    write({ timeStyle: time.second ? 'medium' : 'short' }, 1000 * seconds) + zone,
    `${hoursAndMinutes(seconds)}:${twoDigits(seconds % 60)}${zone}`,
  ]
}

const UNSAID = ['span', 'assumedCentury', 'weekStart']

function meaningOf({ day, time, offset }: LocalizedReading): string {
  const said = day?._tag === 'Date' && day.year !== null ? { ...day, weekday: null } : day
  const keys = Object.keys(day ?? {}).filter((key) => !UNSAID.includes(key))
  return JSON.stringify([said, time && secondsOfTime(time), offset], keys.sort())
}

export function print(expression: LocalizedExpression, { locale, prefer }: LocalizedOptions): string {
  if (expression._tag === 'DateTime') return printDateTime(expression)
  const { lexicon, grammar } = localeOf(locale)
  const meaning = meaningOf(expression)
  function keepsMeaning(text: string): boolean {
    const parsed = run(grammar())(text)
    const read = parsed._tag === 'Right' && preferring(prefer)(parsed.right)
    return read && read._tag === 'Phrase' && meaningOf(read) === meaning
  }
  const days = expression.day ? dayTexts(expression.day, lexicon) : ['']
  const texts = timeTexts(expression, lexicon).flatMap((time) => days.map((day) => `${day} ${time}`.trim()))
  return texts.find(keepsMeaning) ?? ''
}
