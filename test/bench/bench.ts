/**
 * Times the built package beside its peers in one run. Arguments pick rows by title. See
 * docs/measurements.md.
 */
import elastic from '@elastic/datemath'
import * as chrono from 'chrono-node'
import * as datelect from 'datelect'
import strtotime from 'locutus/php/datetime/strtotime.js'
import { DateTime, Interval } from 'luxon'
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { RUNS } from '../hostile/runs.js'
import { drawCases } from '../support/cases.js'
import { seeded } from '../support/random.js'
import { fastestOf, median, race, report } from './measure.js'
import { nativePhp } from './native-php.js'

const COUNT = 4000
const zone = 'America/New_York'
const now = new Date('2024-06-05T14:20:30Z')
const context = { now, zone }

// The peers take their zone from the host.
process.env.TZ = zone

const PEERS = {
  locutus: (text) => strtotime(text, now.getTime() / 1000),
  'chrono-node': (text) => chrono.parseDate(text, now),
}

const PEERS_OF = {
  php: PEERS,
  gnu: PEERS,
  postgres: PEERS,
  twiki: {},
  twikiInterval: {},
  cronspell: {},
  iso: { Luxon: (text) => DateTime.fromISO(text, { zone }) },
  isoInterval: { Luxon: (text) => Interval.fromISO(text, { zone }) },
  datemath: { '@elastic/datemath': (text) => elastic.parse(text, { forceNow: now }) },
}

const distinctTexts = (name, slips) => [
  ...new Set(drawCases(name, COUNT * 8, 7, { slips }).map(({ text }) => text)),
]

/** Distinct texts that the dialect accepts, or that it refuses, less any that `peer` gives false for. */
function textsFor(name, outcome = 'Right', peer = undefined) {
  const evaluate = datelect[name].evaluate(context)
  return distinctTexts(name, outcome === 'Right' ? 0 : 1)
    .filter((text) => evaluate(text)._tag === outcome && peer?.(text) !== false)
    .slice(0, COUNT)
}

function acrossZones(zoneCount) {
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

function importMicroseconds(specifier) {
  const script = `const start = performance.now(); await import('${specifier}'); console.log((performance.now() - start) * 1000)`
  return median(
    Array.from({ length: 9 }, () =>
      Number(execFileSync(process.execPath, ['--input-type=module', '-e', script])),
    ),
  )
}

const beside = (name, texts, peers = PEERS_OF[name]) =>
  race(texts, { datelect: datelect[name].evaluate(context), ...peers })

/** Microseconds for the slowest of many texts that repeat one piece. */
const slowestRun = (length) =>
  Math.max(
    ...Object.keys(PEERS_OF).flatMap((name) => {
      const evaluate = datelect[name].evaluate(context)
      return RUNS.map((textOf) => fastestOf(5, evaluate, textOf(length)))
    }),
  )

const ENGINES = ['php', 'gnu', 'postgres']
const rows = new Map()

for (const name of Object.keys(PEERS_OF)) {
  rows.set(name, () => {
    // locutus gives up early on what it cannot read, so like is compared with like only on the rest.
    const texts = textsFor(name, 'Right', PEERS_OF[name].locutus)
    return { ...beside(name, texts), ...(name === 'php' && nativePhp(texts, context)) }
  })
}

for (const name of ENGINES) {
  const { evaluate, parse, resolve } = datelect[name]
  rows.set(`${name}, all accepted text`, () => beside(name, textsFor(name)))
  rows.set(`${name}, a tenth mistyped`, () => beside(name, distinctTexts(name, 0.1).slice(0, COUNT)))
  rows.set(`${name}, refused text`, () => beside(name, textsFor(name, 'Left')))
  rows.set(`${name}, resolve alone`, () =>
    race(
      textsFor(name).map((text) => parse(text).right),
      { datelect: resolve(context) },
    ),
  )
  rows.set(`${name}, a new context each call`, () =>
    race(textsFor(name), { datelect: (text) => evaluate({ now: new Date(now), zone })(text) }),
  )
}

for (const zoneCount of [10, 400]) {
  rows.set(`postgres, a century in ${zoneCount} zones`, () => beside('postgres', acrossZones(zoneCount), {}))
}

for (const length of [2500, 10_000]) {
  rows.set(`slowest run of ${length} characters`, () => ({ datelect: slowestRun(length) }))
}

for (const specifier of ['datelect/php', 'datelect/cronspell', 'datelect', 'chrono-node']) {
  rows.set(`import ${specifier}`, () => ({ [specifier]: importMicroseconds(specifier) }))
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
