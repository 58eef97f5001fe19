import { chownSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { askByNow, FUNCTIONS } from './postgres-sql.js'
import { FAKE_TIME_SETTINGS, fakeTimeLibrary, lines, output } from './shell.js'

const DEBIAN_HOME = '/usr/lib/postgresql'

/** The version that the dialects follow by default, if it is among those installed. */
export function tool(name) {
  const versions = readdirSync(DEBIAN_HOME)
  return join(DEBIAN_HOME, versions.includes('15') ? '15' : versions.at(-1), 'bin', name)
}

/** PostgreSQL will not run as root. */
const account = () =>
  process.getuid?.() === 0
    ? { uid: Number(output('id', ['-u', 'postgres'])), gid: Number(output('id', ['-g', 'postgres'])) }
    : undefined

/** Lends `use` a throwaway cluster, as the options to run its tools with. Its data is in `${cwd}/data`. */
export async function withCluster(use) {
  const folder = mkdtempSync(join(tmpdir(), 'datelect-'))
  const owner = account()
  try {
    if (owner) chownSync(folder, owner.uid, owner.gid)
    const options = { cwd: folder, ...owner }
    output(
      tool('initdb'),
      ['--no-sync', '--no-locale', '--encoding=UTF8', '--username=postgres', 'data'],
      options,
    )
    return await use(options)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Single-user mode opens no socket, and ends with its input. */
const execute = (cluster, sql, env = {}) =>
  output(tool('postgres'), ['--single', '-F', '-D', 'data', 'postgres'], {
    ...cluster,
    env,
    input: `${sql.replaceAll('\n', ' ')}\n`,
  })

/** The installed PostgreSQL, as a reader of one SQL type. */
export const installedPostgres = (type) => ({
  packages: 'postgresql faketime',
  version() {
    fakeTimeLibrary()
    return /PostgreSQL\) (\S+)/.exec(output(tool('postgres'), ['--version']))[0].replace(')', '')
  },
  ask: (cases) =>
    withCluster((cluster) => {
      const [questions, replies] = [join(cluster.cwd, 'questions'), join(cluster.cwd, 'replies')]
      const clock = { LD_PRELOAD: fakeTimeLibrary(), ...FAKE_TIME_SETTINGS }
      execute(cluster, FUNCTIONS)
      return askByNow(cases, (group, now) => {
        writeFileSync(questions, JSON.stringify(group), { mode: 0o644 })
        rmSync(replies, { force: true })
        execute(
          cluster,
          `copy (select read_${type}(value) from json_array_elements(pg_read_file('${questions}')::json)) to '${replies}';`,
          { ...clock, FAKETIME: String(now) },
        )
        return lines(readFileSync(replies, 'utf8'))
      })
    }),
})
