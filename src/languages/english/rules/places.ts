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
import { rule, word, type Rules, type WrittenZone } from '../../../phrases/index.js'

/** As in "Australian Central Western Standard Time". */
const MAX_WORDS = 4

/** Days of a northern winter and summer, on which a zone shows each of its names. */
const SAMPLES = [1_705_000_000, 1_720_000_000]

const SEASON = / (?:standard|daylight|summer)$/

const allZones = /* @__PURE__ */ once((): string[] =>
  'supportedValuesOf' in Intl ? Intl.supportedValuesOf('timeZone') : [],
)

const cities = /* @__PURE__ */ once(
  () =>
    new Map(allZones().map((zone) => [zone.replace(/.*\//, '').replaceAll('_', ' ').toLowerCase(), zone])),
)

/** Each long name, less its "time", with a zone that has it. One that changes its clocks is the likelier meant. */
const longNames = /* @__PURE__ */ once(() => {
  const known = new Map<string, string>()
  const steady: [string, string][] = []
  for (const timeZone of allZones()) {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'long', year: 'numeric' })
    const names = SAMPLES.map((sample) =>
      format
        .format(sample * 1000)
        .replace(/^\d+, | Time$/g, '')
        .toLowerCase(),
    )
    for (const name of names.flatMap((each) => [each, each.replace(SEASON, '')])) {
      if (names[0] === names[1]) steady.push([name, timeZone])
      else if (!known.has(name)) known.set(name, timeZone)
    }
  }
  return new Map([...steady.reverse(), ...known])
})

/** These are read as their abbreviations are, with the same warning for a winter's name in summer. */
const AMERICAN = /^(?:eastern|central|mountain|pacific) (?:standard|daylight)$/

function zoneCalled(written: string, span: Span): WrittenZone | undefined {
  const key = written.toLowerCase()
  if (AMERICAN.test(key)) {
    return { _tag: 'Abbreviation', name: `${key.replace(/\B\w+ ?/g, '').toUpperCase()}T`, span }
  }
  // Asking every zone for its names takes a tenth of a second, which "a long time" must not cost.
  const mayBeLong = SEASON.test(key) || key.includes('europe') || /^[A-Z]\w+ [A-Z]/.test(written)
  const name = cities().get(key) ?? (mayBeLong ? longNames().get(key) : undefined)
  return name && findZone(name) ? { _tag: 'NamedZone', name, span } : undefined
}

export function placeRules(): Rules {
  const time = word('time')
  const oneWord = skip(notBefore(time), chars(LETTERS, { max: 20 }))
  const name = textOf(
    skip(oneWord, ...Array.from({ length: MAX_WORDS - 1 }, () => optional(skip(' ', oneWord)))),
  )
  const letters = skip(chars(LETTERS, { max: 20 }), ' ')
  const wordsAndTime = Array.from({ length: MAX_WORDS - 1 }).reduce<Silent>(
    (rest) => skip(letters, choice([time, rest])),
    skip(letters, time),
  )
  const place = refine(name, (written, span) => {
    const zone = zoneCalled(written, span)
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
