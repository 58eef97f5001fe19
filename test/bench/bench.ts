/** Times the built package beside its peers in one run. Arguments pick rows by title. See docs/measurements.md. */
import elastic from '@elastic/datemath'
import * as chrono from 'chrono-node'
import * as datelect from 'datelect'
import strtotime from 'locutus/php/datetime/strtotime.js'
import { DateTime, Interval } from 'luxon'
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { drawCases } from '../support/cases.js'
import { seeded } from '../support/random.js'
import { median, race, report } from './measure.js'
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

/** Distinct texts that the dialect accepts, or that it refuses. */
function textsFor(name, outcome = 'Right') {
  const evaluate = datelect[name].evaluate(context)
  const drawn = drawCases(name, COUNT * 8, 7, { slips: outcome === 'Right' ? 0 : 1 }).map(({ text }) => text)
  return [...new Set(JSON.parse(JSON.stringify(drawn)))]
    .filter((text) => evaluate(text)._tag === outcome)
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
  return Array.from({ length: 50_000 }, () => {
    const date = new Date(Date.UTC(1950, 0, random.between(1, 36_524), 0, random.between(0, 1439)))
    return `${date.toISOString().slice(0, 16).replace('T', ' ')} ${random.pick(zones)}`
  })
}

function importMilliseconds(specifier) {
  const script = `const start = performance.now(); await import('${specifier}'); console.log(performance.now() - start)`
  return median(
    Array.from({ length: 9 }, () =>
      Number(execFileSync(process.execPath, ['--input-type=module', '-e', script])),
    ),
  )
}

const rows = new Map()

for (const [name, peers] of Object.entries(PEERS_OF)) {
  rows.set(name, () => {
    const texts = textsFor(name)
    const times = race(texts, { datelect: datelect[name].evaluate(context), ...peers })
    return name === 'php' ? { ...times, ...nativePhp(texts, context) } : times
  })
}

for (const name of ['php', 'gnu', 'postgres']) {
  const dialect = datelect[name]
  rows.set(`${name}, refused text`, () =>
    race(textsFor(name, 'Left'), { datelect: dialect.evaluate(context), ...PEERS }),
  )
  rows.set(`${name}, resolve alone`, () =>
    race(
      textsFor(name).map((text) => dialect.parse(text).right),
      { datelect: dialect.resolve(context) },
    ),
  )
  rows.set(`${name}, a new context each call`, () =>
    race(textsFor(name), { datelect: (text) => dialect.evaluate({ now: new Date(now), zone })(text) }),
  )
}

for (const zoneCount of [10, 400]) {
  rows.set(`postgres, a century in ${zoneCount} zones`, () =>
    race(acrossZones(zoneCount), { datelect: datelect.postgres.evaluate(context) }),
  )
}

const wanted = process.argv.slice(2)
const isWanted = (title) => wanted.length === 0 || wanted.includes(title)

console.log(`Node ${process.version} on ${cpus()[0].model}; time for one text in ${zone}\n`)
for (const [title, measure] of rows) if (isWanted(title)) report(title, measure())
if (isWanted('import')) {
  for (const specifier of ['datelect/php', 'datelect/cronspell', 'datelect', 'chrono-node']) {
    console.log(
      `${`import ${specifier}`.padEnd(34)}${importMilliseconds(specifier).toFixed(0).padStart(7)} ms`,
    )
  }
}
