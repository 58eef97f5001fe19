/**
 * Intl writes the text. Since a locale may write two things alike, each candidate is read back, and the first that
 * keeps the meaning is the answer. ISO 8601 comes last.
 */
import type { Time } from '../../combinators/index.js'
import { dayOfWeek, wallTime } from '../../core/index.js'
import { clockOf, offsetOf, secondsOfTime } from './clock.js'
import type { LocalizedDate, LocalizedDay, LocalizedExpression, LocalizedOptions } from './expression.js'
import type { Lexicon } from './learn/index.js'
import { unicode } from './learn/samples.js'
import { localeFor } from './locale.js'
import { preferring } from './readings.js'

/** Between them they have every date on every weekday. */
const LEAP_YEARS = [2024, 2028, 2032, 2036, 2040, 2044, 2048]

const CENTURY = /* @__PURE__ */ unicode('\\p{Nd}{2}(\\p{Nd}{2})')

const WIDTHS = ['long', 'short'] as const

function dateTexts({ year, month, day, weekday, shortYear }: LocalizedDate, { write }: Lexicon): string[] {
  const inYear = (each: number): number => wallTime(each, month, day ?? 1)
  const moment = 1000 * inYear(year ?? LEAP_YEARS.find((each) => dayOfWeek(inYear(each)) === weekday) ?? 2024)
  const fields: Intl.DateTimeFormatOptions = {
    year: year === null ? undefined : 'numeric',
    day: day === null ? undefined : 'numeric',
    weekday: year === null && weekday !== null ? 'long' : undefined,
  }
  const texts = WIDTHS.map((month) => write({ ...fields, month }, moment))
  const iso = new Date(moment).toISOString().slice(0, day === null ? 7 : 10)
  const full = [write({ dateStyle: 'long' }, moment), ...texts, iso]
  if (!shortYear) return full
  const withoutCentury = write({ dateStyle: 'short' }, moment).replace(CENTURY(), '$1')
  return [withoutCentury, ...full]
}

/** 1 January 2024 was a Monday. */
const weekdayTexts = (weekday: number, { write }: Lexicon): string[] =>
  WIDTHS.map((width) => write({ weekday: width }, Date.UTC(2024, 0, weekday)))

function dayTexts(day: LocalizedDay | null, lexicon: Lexicon): string[] {
  if (!day) return ['']
  if (day._tag === 'Date') return dateTexts(day, lexicon)
  if (day._tag === 'Weekday') return weekdayTexts(day.weekday, lexicon)
  const texts = lexicon.writeRelative(day.amount, day.unit)
  if (day._tag === 'Shift' || !day.weekday) return texts
  return weekdayTexts(day.weekday, lexicon).flatMap((name) => texts.map((week) => `${week} ${name}`))
}

/**
 * Ways to write a time after midnight: with each of the locale's names for the evening or night, before or after the
 * clock.
 */
function overnightTexts(time: Time, { names }: Lexicon): string[] {
  const clock = String(time.hour || 12) + clockOf(time).slice(2, time.second ? undefined : 'hh:mm'.length)
  const late = names.dayPeriod.filter(([, hour]) => hour === 0 || hour > 12).map(([name]) => name)
  return [...new Set(late.reverse())].flatMap((name) => [`${clock} ${name}`, `${name} ${clock}`])
}

/** Each starts with what joins it to a date. */
function timeTexts({ day, time, offset, overnight }: LocalizedExpression, lexicon: Lexicon): string[] {
  if (!time) return ['']
  const east = offset === null ? '' : offsetOf(offset)
  const own = lexicon.write({ timeStyle: time.second ? 'medium' : 'short' }, 1000 * secondsOfTime(time))
  const clocks = day && overnight ? overnightTexts(time, lexicon) : [own, clockOf(time)]
  return [...clocks.map((clock) => ` ${clock} ${east && 'UTC'}${east}`), `T${clockOf(time)}${east}`]
}

/** A weekday chooses the year of a date that has none, and otherwise changes nothing. */
function meaningOf({ day, time, offset, overnight }: LocalizedExpression): string {
  const said = day?._tag === 'Date' && day.year !== null ? { ...day, weekday: null } : day
  const keys = ['_tag', 'year', 'month', 'day', 'weekday', 'amount', 'unit']
  return JSON.stringify([said, time && clockOf(time), offset, day && overnight], keys)
}

export function print(expression: LocalizedExpression, options: LocalizedOptions): string {
  const { lexicon, read } = localeFor(options)
  const meaning = meaningOf(expression)
  function keepsMeaning(text: string): boolean {
    const parsed = read(text)
    return parsed !== undefined && meaningOf(preferring(options.prefer)(parsed)) === meaning
  }
  const days = dayTexts(expression.day, lexicon)
  const texts = timeTexts(expression, lexicon).flatMap((time) => days.map((day) => (day + time).trim()))
  return texts.find(keepsMeaning) ?? ''
}
