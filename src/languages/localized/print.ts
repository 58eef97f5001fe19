/**
 * Intl writes the text. Since a locale may write two things alike, each candidate is read back, and the first that
 * keeps the meaning is the answer. ISO 8601 comes last.
 */
import { run } from '../../combinators/index.js'
import { dayOfWeek, wallTime } from '../../core/index.js'
import { clockOf, offsetOf, secondsOfTime } from './clock.js'
import type { LocalizedDate, LocalizedDay, LocalizedExpression, LocalizedOptions } from './expression.js'
import type { Lexicon } from './learn/index.js'
import { trimmed } from './learn/samples.js'
import { localeOf } from './locale.js'
import { preferring } from './prefer.js'

/** Between them they have every date on every weekday. */
const LEAP_YEARS = [2024, 2028, 2032, 2036, 2040, 2044, 2048]

const WIDTHS = ['long', 'short'] as const

function dateTexts({ year, month, day, weekday }: LocalizedDate, { write }: Lexicon): string[] {
  const inYear = (each: number): number => wallTime(each, month, day ?? 1)
  const moment = 1000 * inYear(year ?? LEAP_YEARS.find((each) => dayOfWeek(inYear(each)) === weekday) ?? 2024)
  const fields: Intl.DateTimeFormatOptions = {
    year: year === null ? undefined : 'numeric',
    day: day === null ? undefined : 'numeric',
    weekday: year === null && weekday !== null ? 'long' : undefined,
  }
  const texts = WIDTHS.map((month) => write({ ...fields, month }, moment))
  const iso = new Date(moment).toISOString().slice(0, day === null ? 7 : 10)
  return [write({ dateStyle: 'long' }, moment), ...texts, iso]
}

function dayTexts(day: LocalizedDay | null, lexicon: Lexicon): string[] {
  if (!day) return ['']
  if (day._tag === 'Date') return dateTexts(day, lexicon)
  // 1 January 2024 was a Monday.
  if (day._tag === 'Weekday') {
    return WIDTHS.map((weekday) => lexicon.write({ weekday }, Date.UTC(2024, 0, day.weekday)))
  }
  return lexicon.writeRelative(day.amount, day.unit)
}

/** Each starts with what joins it to a date. */
function timeTexts({ time, offset }: LocalizedExpression, { write }: Lexicon): string[] {
  if (!time) return ['']
  const east = offset === null ? '' : offsetOf(offset)
  const own = write({ timeStyle: time.second ? 'medium' : 'short' }, 1000 * secondsOfTime(time))
  return [
    ...[own, clockOf(time)].map((clock) => ` ${clock} ${east && 'UTC'}${east}`),
    `T${clockOf(time)}${east}`,
  ]
}

/** A weekday chooses the year of a date that has none, and otherwise changes nothing. */
function meaningOf({ day, time, offset }: LocalizedExpression): string {
  const said = day?._tag === 'Date' && day.year !== null ? { ...day, weekday: null } : day
  const keys = ['_tag', 'year', 'month', 'day', 'weekday', 'amount', 'unit']
  return JSON.stringify([said, time && clockOf(time), offset], keys)
}

export function print(expression: LocalizedExpression, { locale, prefer }: LocalizedOptions): string {
  const { lexicon, grammars } = localeOf(locale)
  const meaning = meaningOf(expression)
  function keepsMeaning(text: string): boolean {
    const parsed = run(grammars().whole)(trimmed(text))
    return parsed._tag === 'Right' && meaningOf(preferring(prefer)(parsed.right)) === meaning
  }
  const days = dayTexts(expression.day, lexicon)
  const texts = timeTexts(expression, lexicon).flatMap((time) => days.map((day) => (day + time).trim()))
  return texts.find(keepsMeaning) ?? ''
}
