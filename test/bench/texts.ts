/** The texts of the benchmark. All are seeded, and distinct within a row. */
import { drawCases } from '../support/cases.js'
import { seeded } from '../support/random.js'

export const COUNT = 4000

export const distinctTexts = (name, slips) => [
  ...new Set(drawCases(name, COUNT * 8, 7, { slips }).map(({ text }) => text)),
]

const CARRIERS = [
  'Remind me # to call the dentist',
  'Can we move the design review to #?',
  'The invoice for order 48213 was sent # and has not been paid.',
  'I will be out of the office #, so please ask Sam about the second draft.',
  'Version 2.4.1 ships # if the tests pass',
  'Thanks for the update, we may need a few more people on this.',
]

/** One in six has no date. */
export const sentences = () =>
  distinctTexts('english', 0)
    .slice(0, COUNT / 2)
    .map((phrase, index) => CARRIERS[index % CARRIERS.length].replace('#', phrase))

/** What a field holds on the way to a few everyday dates, after each key. */
export const keystrokes = () =>
  ['next friday', 'in 3 days', 'tomorrow at 5pm', 'Sept 5th', 'end of next month', '2 weeks ago'].flatMap(
    (phrase) => Array.from(phrase, (_, index) => phrase.slice(0, index + 1)),
  )

const LOCALES = ['en-US', 'en-GB', 'de', 'fr', 'es', 'pt-BR', 'ru', 'pl', 'tr', 'ja', 'zh', 'ko']

/** What Intl writes in each date style, with a time or without, as [text, locale]. */
export function localizedTexts() {
  const random = seeded(7)
  const formats = LOCALES.flatMap((locale) =>
    ['short', 'medium', 'long', 'full'].flatMap((dateStyle) =>
      [undefined, 'short'].map((timeStyle) => [
        locale,
        new Intl.DateTimeFormat(locale, { dateStyle, timeStyle }),
      ]),
    ),
  )
  return Array.from({ length: COUNT }, (_, index) => {
    const [locale, format] = formats[index % formats.length]
    return [format.format(Date.UTC(2005, 0, random.between(1, 9000), 0, random.between(0, 1439))), locale]
  })
}

export function acrossZones(zoneCount) {
  const random = seeded(7)
  const all = Intl.supportedValuesOf('timeZone')
  const zones = Array.from(
    { length: zoneCount },
    (_, index) => all[Math.floor((index * all.length) / zoneCount)],
  )
  // More texts than the cache has spans, so that repeating them cannot hide its misses.
  return Array.from({ length: 150_000 }, () => {
    const date = new Date(Date.UTC(1950, 0, random.between(1, 36_524), 0, random.between(0, 1439)))
    return `${date.toISOString().slice(0, 16).replace('T', ' ')} ${random.pick(zones)}`
  })
}
