/** What Intl writes in a locale, and how people would type it, each with the moment that it means in UTC. */

const MINUTE = 60_000
const DAY = 1440 * MINUTE
export const NOW = Date.parse('2024-06-12T10:20:30Z')
const TODAY = NOW - (NOW % DAY)

const STYLES = ['short', 'medium', 'long', 'full']
const numeric = 'numeric'

const inAscii = (text, locale) => {
  const { numberingSystem } = new Intl.DateTimeFormat(locale).resolvedOptions()
  const digit = new Intl.NumberFormat('en', { numberingSystem })
  return [...'0123456789'].reduce((each, value) => each.replaceAll(digit.format(Number(value)), value), text)
}

/** What a keyboard, or a hurry, does to a text. */
export const HABITS = {
  'as written': (text) => text,
  'small letters': (text, locale) => text.toLocaleLowerCase(locale),
  capitals: (text, locale) => text.toLocaleUpperCase(locale),
  'plain spaces': (text) => text.replace(/[\u200b\u200e\u200f\u061c]/g, '').replace(/\s/g, ' '),
  'ASCII digits': inAscii,
  'no leading zeros': (text, locale) =>
    text.endsWith('Z') ? text : inAscii(text, locale).replace(/(?<![\d:])0(?=\d[./\s-])/g, ''),
  'no accents': (text) =>
    text
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .normalize(),
  'no dots': (text) => text.replace(/(?<=[\p{L}\p{M}])\./gu, '').replace(/’/g, "'"),
  'no commas': (text) => text.replace(/[,،] /g, ' '),
}

function* dates(locale, time) {
  const write = (options, at = time) =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(at)
  const day = time - (time % DAY)
  const minute = time - (time % MINUTE)
  const clock = new Date(time).toISOString().slice(11, 16)
  for (const dateStyle of STYLES) {
    yield [`${dateStyle} date`, write({ dateStyle }), day]
    yield [`${dateStyle} date and time`, write({ dateStyle, timeStyle: 'short' }), minute]
    yield [`${dateStyle} date and 24-hour time`, `${write({ dateStyle })} ${clock}`, minute]
    yield [
      `${dateStyle} time`,
      write({ dateStyle: 'medium', timeStyle: dateStyle }),
      dateStyle === 'short' ? minute : time,
    ]
  }
  for (const mark of './-') {
    const short = write({ dateStyle: 'short' })
    yield ['another separator', short.replace(/[./-](?=\s*\p{Nd})/gu, mark), day]
  }
  const coming = new Date(day).setUTCFullYear(2024) >= TODAY ? 2024 : 2025
  const next = new Date(day).setUTCFullYear(coming)
  for (const month of ['long', 'short']) {
    yield ['no weekday', write({ year: numeric, month, day: numeric }), day]
    yield ['weekday', write({ year: numeric, month, day: numeric, weekday: month }), day]
    yield ['no year', write({ month, day: numeric }), next]
    yield ['no year, with a weekday', write({ month, day: numeric, weekday: month }, next), next]
    yield ['no year, with a time', `${write({ month, day: numeric })} ${clock}`, next + (minute % DAY)]
    yield ['no day', write({ year: numeric, month }), new Date(day).setUTCDate(1)]
  }
  yield ['no year, in numbers', write({ month: numeric, day: numeric }), next]
  const today = TODAY + (minute % DAY)
  const tomorrow = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(1, 'day')
  const twelveHours = { hour: numeric, minute: numeric, hour12: true }
  for (const text of [clock, write({ timeStyle: 'short' }), write({ ...twelveHours, dayPeriod: 'long' })]) {
    // The present minute has not passed yet, as in every language.
    yield ['time alone', text, today + MINUTE <= NOW ? today + DAY : today]
    yield ['named day and time', `${tomorrow} ${text}`, today + DAY]
  }
  yield ['ISO', new Date(time).toISOString().slice(0, 10), day]
  yield ['ISO', new Date(time).toISOString(), time]
}

const LENGTHS = { second: 1000, minute: MINUTE, hour: 60 * MINUTE, day: DAY, week: 7 * DAY }
const MONTHS = { month: 1, quarter: 3, year: 12 }

function* phrases(locale, count) {
  for (const style of ['long', 'short', 'narrow']) {
    const counted = new Intl.RelativeTimeFormat(locale, { style })
    for (const unit of Object.keys({ ...LENGTHS, ...MONTHS })) {
      for (const amount of [count, -count]) {
        const moved =
          unit in MONTHS ? new Date(NOW).setUTCMonth(5 + amount * MONTHS[unit]) : NOW + amount * LENGTHS[unit]
        yield [`${style} count`, counted.format(amount, unit), moved]
      }
    }
    const named = new Intl.RelativeTimeFormat(locale, { style, numeric: 'auto' })
    for (const amount of [-1, 0, 1]) {
      yield ['named', named.format(amount, 'day'), TODAY + amount * DAY]
      yield ['named', named.format(amount, 'month'), Date.UTC(2024, 5 + amount)]
      yield ['named', named.format(amount, 'year'), Date.UTC(2024 + amount, 0)]
    }
  }
}

/** Each form of a moment and of a count, as `[form, text, milliseconds]`. */
export const written = (locale, time, count) => [...dates(locale, time), ...phrases(locale, count)]
