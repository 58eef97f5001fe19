// node-postgres turns `date` and `timestamp` into a Date in the process's zone, drops microseconds, and leaves `time`
// as text. These parsers keep each of the five types as it is, with BC and infinity.
// Run it with a connection string to ask a server: tsx examples/node-postgres.ts postgresql://localhost/mine
import { toISOString, type DateError, type Infinite } from 'datelect/core'
import { postgres, postgresDate, postgresDuration, postgresTime, postgresTimestamp } from 'datelect/postgres'
import * as E from 'fp-ts/lib/Either.js'
import { pathToFileURL } from 'node:url'
import pg from 'pg'

// The server writes every field, so the context never comes into it.
const context = { now: new Date(0) }

/** The driver has no channel for a failed value but an exception. */
const orThrow =
  <Value>(evaluate: (text: string) => E.Either<DateError, Value>) =>
  (text: string): Value =>
    E.getOrElseW((error: DateError) => {
      throw new Error(error.message, { cause: error })
    })(evaluate(text))

/** A session can change its DateStyle later, and "01.06.2024" does not say which number is the month. */
const onlyIso =
  <Value>(parse: (text: string) => Value) =>
  (text: string): Value => {
    if (!/^(?:\d{4,}-|-?infinity)/.test(text)) {
      throw new Error(`DateStyle must be ISO, but a column has "${text}".`)
    }
    return parse(text)
  }

type Column = Parameters<typeof toISOString>[0] | Infinite

const { TIMESTAMPTZ, TIMESTAMP, DATE, TIME, INTERVAL } = pg.types.builtins

const PARSERS = new Map<number, (text: string) => Column>([
  [TIMESTAMPTZ, onlyIso(orThrow(postgres.evaluate(context)))],
  [TIMESTAMP, onlyIso(orThrow(postgresTimestamp.evaluate(context)))],
  [DATE, onlyIso(orThrow(postgresDate.evaluate(context)))],
  [TIME, orThrow(postgresTime.evaluate(context))],
  // This one style reads what all four write.
  [INTERVAL, orThrow(postgresDuration.with({ intervalStyle: 'sql_standard' }).evaluate(context))],
])

/** A client whose rows hold datelect's values, whatever DateStyle the server has by default. */
export async function connect(config: pg.ClientConfig): Promise<pg.Client> {
  const client = new pg.Client(config)
  for (const [type, parse] of PARSERS) client.setTypeParser(type, parse)
  await client.connect()
  await client.query('set DateStyle = ISO')
  return client
}

async function askServer(connectionString: string): Promise<Column[]> {
  const client = await connect({ connectionString })
  try {
    const sql = `select now(), localtimestamp, current_date, localtime, interval '1 mon 2 days 03:04:05.6'`
    return (await client.query<Column[]>({ text: sql, rowMode: 'array' })).rows.flat()
  } finally {
    await client.end()
  }
}

/** Columns as a server writes them. */
const SAMPLES = [
  [TIMESTAMPTZ, '2024-06-01 12:00:00.123456+02'],
  [TIMESTAMPTZ, '0044-03-15 12:53:28+00:53:28 BC'],
  [TIMESTAMP, 'infinity'],
  [DATE, '1990-05-17'],
  [TIME, '24:00:00'],
  [INTERVAL, '1 mon 2 days 03:04:05.6'],
] as const

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  const [connectionString] = process.argv.slice(2)
  const values = connectionString
    ? await askServer(connectionString)
    : SAMPLES.flatMap(([type, text]) => PARSERS.get(type)?.(text) ?? [])
  for (const value of values) console.log(value._tag === 'Infinity' ? value : toISOString(value))
}
