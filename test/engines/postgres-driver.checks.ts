/** Runs examples/node-postgres.ts with the real driver, against a throwaway server on a socket in its own folder. */
import { deepStrictEqual, equal, rejects } from 'node:assert/strict'
import { join } from 'node:path'
import { toISOString } from '../../src/index.js'
import { seeded } from '../support/random.js'
import { versionOf } from './agreement.js'
import { installedPostgres, tool, withCluster } from './postgres.js'
import { lines, output } from './shell.js'

/** The socket's name has the port in it. No TCP port is opened. */
const PORT = 5432

const withServer = (use) =>
  withCluster(async (cluster) => {
    const settings = `-c listen_addresses= -k ${cluster.cwd} -p ${PORT} -c DateStyle=German -c TimeZone=Europe/Berlin`
    const control = (...args) => output(tool('pg_ctl'), ['-D', 'data', '-w', ...args], cluster)
    control('-l', join(cluster.cwd, 'log'), '-o', settings, 'start')
    try {
      return await use({ host: cluster.cwd, port: PORT, user: 'postgres', database: 'postgres', ssl: false })
    } finally {
      control('-m', 'immediate', 'stop')
    }
  })

const COLUMNS = [
  ["timestamptz '2024-06-01 12:00:00.123456+02'", '2024-06-01T12:00:00.123456+02:00'],
  ["timestamptz '0044-03-15 12:00+00 BC'", '-000043-03-15T12:53:28+00:53:28'],
  ["timestamptz 'infinity'", 1],
  ["timestamp '2024-03-31 02:30'", '2024-03-31T02:30:00'],
  ["timestamp '-infinity'", -1],
  ["date '2024-06-01'", '2024-06-01'],
  ["date '0001-01-01 BC'", '0000-01-01'],
  ["time '24:00'", '24:00:00'],
  ["time '04:05:06.000007'", '04:05:06.000007'],
  ["interval '1 year 2 mons 3 days 04:05:06.7'", 'P1Y2M3DT4H5M6.7S'],
]

async function checkColumns(client) {
  for (const [sql, expected] of COLUMNS) {
    const [{ value }] = (await client.query(`select ${sql} as value`)).rows
    equal(value._tag === 'Infinity' ? value.sign : toISOString(value), expected, sql)
  }
}

/** Intervals with every mix of signs come back whole in each IntervalStyle. */
async function checkIntervalStyles(client, count, seed) {
  const random = seeded(seed)
  const part = (max) => random.pick([0, random.between(-max, max), random.between(-max, max)])
  const parts = Array.from({ length: count }, () => ({
    months: part(300),
    days: part(400),
    micros: part(3e11),
  }))
  const texts = parts.map(({ months, days, micros }) => `P${months}M${days}DT${(micros / 1e6).toFixed(6)}S`)
  for (const style of ['postgres', 'postgres_verbose', 'sql_standard', 'iso_8601']) {
    await client.query(`set IntervalStyle = ${style}`)
    const { rows } = await client.query('select unnest($1::interval[]) as value', [texts])
    const read = rows.map(({ value: { months, days, seconds, nanoseconds } }) => ({
      months,
      days,
      micros: seconds * 1e6 + nanoseconds / 1000,
    }))
    deepStrictEqual(read, parts, style)
  }
}

async function nodePostgres({ name, count, seed }) {
  const version = await versionOf(installedPostgres('date'), name)
  if (!version) return false
  const { connect } = await import('../../examples/node-postgres.js')
  await withServer(async (config) => {
    const client = await connect(config)
    try {
      await checkColumns(client)
      await checkIntervalStyles(client, count, seed)
      await client.query('set DateStyle = German')
      await rejects(client.query("select date '2024-06-01'"), /DateStyle must be ISO.*01\.06\.2024/)
    } finally {
      await client.end()
    }
    const address = `postgresql://postgres@/postgres?host=${config.host}&port=${PORT}&sslmode=disable`
    const printed = lines(output(process.execPath, ['--import', 'tsx', 'examples/node-postgres.ts', address]))
    deepStrictEqual([printed.length, printed.at(-1)], [5, 'P1M2DT3H4M5.6S'])
  })
  console.log(`${name}: reads all five types from ${version}, and ${count} intervals in each IntervalStyle`)
  return true
}

export const checks = { 'node-postgres': nodePostgres }
