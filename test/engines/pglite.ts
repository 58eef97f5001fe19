import { askByNow, FUNCTIONS } from './postgres-sql.js'

async function withDatabase(version, use) {
  const { PGlite } = await import(`pglite-${version}`)
  const database = new PGlite()
  try {
    await database.exec(FUNCTIONS)
    return await use(database)
  } finally {
    await database.close()
  }
}

/** PGlite reads the time from `Date.now`. */
async function atMoment(epochSeconds, use) {
  const realNow = Date.now
  Date.now = () => epochSeconds * 1000
  try {
    return await use()
  } finally {
    Date.now = realNow
  }
}

/** PostgreSQL 16, 17 or 18 in WebAssembly, as a reader of one SQL type. */
export const pglite = (version, type) => ({
  install: 'npm ci --prefix test/engines',
  version: () => import(`pglite-${version}`).then(() => `PGlite's PostgreSQL ${version}`),
  ask: (cases) =>
    withDatabase(version, (database) =>
      askByNow(cases, async (group, now) => {
        const sql = `select read_${type}(value) as reply from json_array_elements($1::text::json)`
        const { rows } = await atMoment(now, () => database.query(sql, [JSON.stringify(group)]))
        return rows.map(({ reply }) => reply)
      }),
    ),
})
