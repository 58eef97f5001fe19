/** Zones by a city or a long name: "London time", "Pacific Standard Time". The platform's `Intl` knows both. */
import {
  before,
  chars,
  choice,
  LETTERS,
  notBefore,
  once,
  optional,
  refine,
  skip,
  textOf,
  tolerated,
} from '../../../combinators/index.js'
import type { Silent, Span } from '../../../combinators/index.js'
import { findZone, right } from '../../../core/index.js'
import { space, rule, word, type Rules, type WrittenZone } from '../../../phrases/index.js'

/** As in "Australian Central Western Standard Time". */
const MAX_WORDS = 4

/** Days of a northern winter and summer, on which a zone shows each of its names. */
const SAMPLES = [1_705_000_000, 1_720_000_000]

const SEASON = / (?:standard|daylight|summer)$/

const allZones = /* @__PURE__ */ once((): string[] =>
  typeof Intl === 'object' && 'supportedValuesOf' in Intl ? Intl.supportedValuesOf('timeZone') : [],
)

/** `Intl` may list these under their former names. */
const RENAMED = [
  'Asia/Kolkata',
  'Asia/Kathmandu',
  'Asia/Yangon',
  'Asia/Ho_Chi_Minh',
  'Europe/Kyiv',
  'America/Nuuk',
]

/** As "+05:30". */
function offsetOf(zone: string, moment: number): string {
  const seconds = findZone(zone)?.offsetAt(moment) ?? 0
  return (seconds < 0 ? '-' : '+') + new Date(Math.abs(seconds) * 1000).toISOString().slice(11, 16)
}

const cities = /* @__PURE__ */ once(
  () =>
    new Map(
      [...allZones(), ...RENAMED].map((zone) => [
        zone.replace(/.*\//, '').replaceAll('_', ' ').toLowerCase(),
        zone,
      ]),
    ),
)

/**
 * Zones by their long names, without the word "time". A standard or summer name stands for its offset. A name such as
 * "Central European" stands for the last zone that uses it in both seasons, since the first are in Africa and change
 * their clocks on other days.
 */
const longNames = /* @__PURE__ */ once(() => {
  const offsets = new Map([['coordinated universal', 'UTC']])
  const [steady, changing] = [new Map<string, string>(), new Map<string, string>()]
  for (const timeZone of allZones()) {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'long', year: 'numeric' })
    const names = SAMPLES.map((sample) =>
      format
        .format(sample * 1000)
        .replace(/^\d+, | Time$/g, '')
        .toLowerCase(),
    )
    names.forEach((name, season) => {
      offsets.set(name, offsetOf(timeZone, SAMPLES[season] ?? 0))
      ;(names[0] === names[1] ? steady : changing).set(name.replace(SEASON, ''), timeZone)
    })
  }
  return new Map([...steady, ...changing, ...offsets])
})

/** These are read as their abbreviations are, with the same warning for a winter's name in summer. */
const AMERICAN = /^(?:eastern|central|mountain|pacific) (?:standard|daylight)$/

function zoneCalled(written: string, span: Span): WrittenZone | undefined {
  const key = written.toLowerCase()
  if (AMERICAN.test(key)) {
    return { _tag: 'Abbreviation', name: `${key.replace(/\B\w+ ?/g, '').toUpperCase()}T`, span }
  }
  // Asking every zone for its names takes a tenth of a second, which "a long time" must not cost.
  const mayBeLong = SEASON.test(key) || /europe| mean$|universal/.test(key) || /^[A-Z]\w+ [A-Z]/.test(written)
  const name = cities().get(key) ?? (mayBeLong ? longNames().get(key) : undefined)
  return name && findZone(name) ? { _tag: 'NamedZone', name, span } : undefined
}

export function placeRules(): Rules {
  const time = word('time')
  const oneWord = skip(notBefore(time), chars(LETTERS, { max: 20 }))
  const name = textOf(
    skip(oneWord, ...Array.from({ length: MAX_WORDS - 1 }, () => optional(skip(space, oneWord)))),
  )
  const letters = skip(chars(LETTERS, { max: 20 }), space)
  const wordsAndTime = Array.from({ length: MAX_WORDS - 1 }).reduce<Silent>(
    (rest) => skip(letters, choice([time, rest])),
    skip(letters, time),
  )
  const place = refine(name, (written, span) => {
    const zone = zoneCalled(written.replace(/\s+/g, ' '), span)
    return zone && right(zone)
  })
  return {
    'the time of a place': rule`${before(wordsAndTime)}${tolerated(place)} ${time}`(
      (zone, span) => ({ ...zone, span }),
      '3pm London time | 3pm Pacific Standard Time | 3pm Central European Time',
      { follows: true },
    ),
  }
}
