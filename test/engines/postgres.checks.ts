import { drawCases } from '../support/cases.js'
import { wallTime } from '../../src/time/wall.js'
import { agreement } from './agreement.js'
import { pglite } from './pglite.js'
import { installedPostgres } from './postgres.js'
import { answerOf, REFUSED } from './shell.js'

const secondOfDay = ({ hour = 0, minute = 0, second = 0 }) => hour * 3600 + minute * 60 + second

/** A plain value as the seconds since 1970 on its own clock. */
const writePlain = ({ year = 1970, month = 1, day = 1, nanosecond = 0, ...clock }) =>
  answerOf(wallTime(year, month, day, secondOfDay(clock)), nanosecond)

const writeDuration = ({ months, days, seconds, nanoseconds }) =>
  `${months} months ${days} days ${BigInt(seconds) * 1_000_000n + BigInt(nanoseconds / 1000)} microseconds`

const DATE_ORDERS = ['MDY', 'MDY', 'DMY', 'YMD'].map((dateOrder) => ({ dateOrder }))
const STYLES = ['postgres', 'sql_standard', 'iso_8601', 'sql_standard', 'postgres_verbose'].map(
  (intervalStyle) => ({ intervalStyle }),
)

/** Those of the docs' departures that drawn texts run into. */
const DEPARTURES = [
  [
    'EST5EDT before 1883',
    ({ text, theirs, ours }) =>
      /est5edt/i.test(text) && parseInt(theirs) < -2.7e9 && parseInt(theirs) - parseInt(ours) === 238,
  ],
  [
    'a labelled time past 2^31 seconds, or into 2000',
    ({ text, ours }) => ours !== REFUSED && /(?<![a-z])(?:h\d{5}|mm?\d{7}|s\d{8})/i.test(text),
  ],
  [
    'white space around the ISO form',
    ({ text, theirs }) => theirs === REFUSED && text !== text.trim() && /^\s*P/.test(text),
  ],
]

export const TYPES = {
  postgres: { type: 'timestamptz', settings: DATE_ORDERS, write: undefined },
  postgresTimestamp: { type: 'timestamp', settings: DATE_ORDERS, write: writePlain },
  postgresDate: { type: 'date', settings: DATE_ORDERS, write: writePlain },
  postgresTime: { type: 'time', settings: DATE_ORDERS, write: writePlain },
  postgresDuration: { type: 'interval', settings: STYLES, write: writeDuration },
}

function check(dialect, version?) {
  const { type, settings, write } = TYPES[dialect]
  return agreement({
    dialect,
    engine: version ? pglite(version, type) : installedPostgres(type),
    options: version ? { version } : {},
    draw: (count, seed, mix) =>
      drawCases(dialect, count, seed, mix).map((each, index) => ({
        ...each,
        options: settings[index % settings.length],
      })),
    write,
    departure: (difference) => DEPARTURES.find(([, applies]) => applies(difference))?.[0],
  })
}

export const checks = Object.fromEntries(
  Object.keys(TYPES).flatMap((dialect) => [
    [dialect, check(dialect)],
    ...[16, 17, 18].map((version) => [`${dialect}@${version}`, check(dialect, version)]),
  ]),
)
