/**
 * Times the built package beside its peers in one run. Arguments pick rows by title. With RELEASE set to the
 * folder of another built version, that takes its turn too. See docs/measurements.md.
 */
import elastic from '@elastic/datemath'
import anyDateParser from 'any-date-parser'
import * as chrono from 'chrono-node'
import * as datelect from 'datelect'
import { map, run } from 'datelect/combinators'
import strtotime from 'locutus/php/datetime/strtotime.js'
import { DateTime, Duration, Interval } from 'luxon'
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runsFor } from '../hostile/runs.js'
import { NAMES } from '../support/cases.js'
import { findRows } from './find.js'
import { japaneseRows } from './japanese.js'
import { languageRows } from './languages.js'
import { fastestOf, median, race, report } from './measure.js'
import { nativePhp } from './native-php.js'
import { patternRows } from './pattern.js'
import { recurrenceRows } from './recurrence.js'
import { acrossZones, COUNT, distinctTexts, keystrokes, localizedTexts, sentences } from './texts.js'

const zone = 'America/New_York'
const now = new Date('2024-06-05T14:20:30Z')
const context = { now, zone }

// The peers take their zone from the host.
process.env.TZ = zone

// Not `require`: tsx would rewrite ES modules for it, and they would run at half their speed.
const release =
  process.env.RELEASE && (await import(pathToFileURL(resolve(process.env.RELEASE, 'dist/index.js')).href))

const CHRONO = { 'chrono-node': (text) => chrono.parseDate(text, now) }
const ENGINE_PEERS = { locutus: (text) => strtotime(text, now.getTime() / 1000), ...CHRONO }

const PEERS_OF = {
  english: CHRONO,
  englishInterval: {
    'chrono-node': (text) => chrono.parse(text, now).map(({ start, end }) => [start.date(), end?.date()]),
  },
  php: ENGINE_PEERS,
  gnu: ENGINE_PEERS,
  postgres: ENGINE_PEERS,
  iso: { Luxon: (text) => DateTime.fromISO(text, { zone }) },
  isoInterval: { Luxon: (text) => Interval.fromISO(text, { zone }) },
  isoDuration: { Luxon: (text) => Duration.fromISO(text) },
  datemath: { '@elastic/datemath': (text) => elastic.parse(text, { forceNow: now }) },
}

/** Distinct texts that the dialect accepts, or that it refuses. */
function textsFor(name, outcome = 'Right') {
  const evaluate = datelect[name].evaluate(context)
  return distinctTexts(name, outcome === 'Right' ? 0 : 1)
    .filter((text) => evaluate(text)._tag === outcome)
    .slice(0, COUNT)
}

const beside = (name, texts, peers = PEERS_OF[name]) =>
  race(texts, {
    datelect: datelect[name].evaluate(context),
    ...peers,
    ...(release?.[name] && { release: release[name].evaluate(context) }),
  })

/** Microseconds for the slowest of many texts that repeat one piece. */
const slowestRun = (length) =>
  Math.max(
    ...NAMES.flatMap((name) => {
      const evaluate = datelect[name].evaluate(context)
      return runsFor(name).map((textOf) => fastestOf(5, evaluate, textOf(length)))
    }),
  )

const rows = new Map()

for (const name of NAMES.filter((each) => each !== 'localized')) {
  rows.set(name, () => {
    const texts = textsFor(name)
    return { ...beside(name, texts), ...(name === 'php' && nativePhp(texts, context)) }
  })
}

rows.set('localized', () => {
  const texts = localizedTexts()
  const readers = Object.fromEntries(
    [...new Set(texts.map(([, locale]) => locale))].map((locale) => [
      locale,
      datelect.localized.with({ locale }).evaluate(context),
    ]),
  )
  return race(texts, {
    datelect: ([text, locale]) => readers[locale](text),
    'any-date-parser': ([text, locale]) => anyDateParser.fromString(text, locale),
  })
})

rows.set('find in a sentence', () => {
  const [search, settle] = [
    datelect.find(datelect.englishInterval),
    datelect.englishInterval.resolve(context),
  ]
  return race(sentences(), {
    datelect: (text) => search(text).map(({ expression }) => settle(expression)),
    ...PEERS_OF.englishInterval,
  })
})

for (const [title, pick] of Object.entries({ median, slowest: (times) => Math.max(...times) })) {
  rows.set(`complete, the ${title} keystroke`, () => {
    const complete = datelect.complete(datelect.english)
    race(keystrokes(), { complete })
    return {
      datelect: pick(
        keystrokes().map((text) => median(Array.from({ length: 21 }, () => fastestOf(1, complete, text)))),
      ),
    }
  })
}

for (const name of ['english', 'php', 'gnu', 'postgres']) {
  rows.set(`${name}, a tenth mistyped`, () => beside(name, distinctTexts(name, 0.1).slice(0, COUNT)))
  rows.set(`${name}, refused text`, () => beside(name, textsFor(name, 'Left')))
  rows.set(`${name}, a new context each call`, () =>
    race(textsFor(name), { datelect: (text) => datelect[name].evaluate({ now: new Date(now), zone })(text) }),
  )
}

rows.set('php.parser, mapped', () => {
  const { parser } = datelect.php
  const count = ({ items }) => items.length
  const texts = textsFor('php').filter((text) => run(parser)(text)._tag === 'Right')
  return race(texts, {
    datelect: run(map(count)(parser)),
    unmapped: run(parser),
    "Parsimmon's .map": run(parser.map(count)),
  })
})

for (const zoneCount of [10, 400]) {
  rows.set(`postgres, a century in ${zoneCount} zones`, () => beside('postgres', acrossZones(zoneCount), {}))
}

for (const [title, row] of [
  ...languageRows,
  ...japaneseRows,
  ...recurrenceRows,
  ...patternRows,
  ...findRows(context),
]) {
  rows.set(title, row)
}

for (const length of [2500, 10_000]) {
  rows.set(`slowest run of ${length} characters`, () => ({ datelect: slowestRun(length) }))
}

const titles = process.argv.length > 2 ? process.argv.slice(2) : [...rows.keys()]

if (titles.length === 1) report(titles[0], rows.get(titles[0])())
else {
  console.log(`Node ${process.version} on ${cpus()[0].model}; time for one text in ${zone}\n`)
  // A process for each row, so that none inherits what the optimiser learned from another.
  for (const title of titles) {
    execFileSync(process.execPath, [...process.execArgv, import.meta.filename, title], { stdio: 'inherit' })
  }
}
