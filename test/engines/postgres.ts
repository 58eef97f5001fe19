import { chownSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { answerOf, epochOf, FAKE_TIME_SETTINGS, fakeTimeLibrary, lines, output, REFUSED } from './shell.js'

const DEBIAN_HOME = '/usr/lib/postgresql'

/** The version that the dialect follows, if it is among those installed. */
function tool(name) {
  const versions = readdirSync(DEBIAN_HOME)
  return join(DEBIAN_HOME, versions.includes('15') ? '15' : versions.at(-1), 'bin', name)
}

const FUNCTION = `
create function micros(item json) returns text language plpgsql as $$
declare epoch numeric;
begin
  perform set_config('TimeZone', item->>'zone', true), set_config('DateStyle', item->'options'->>'dateOrder', true);
  epoch := extract(epoch from (item->>'text')::timestamptz);
  return lower(round(epoch * 1000000)::text);
exception when others then
  return '${REFUSED}';
end $$;`

function answerOfLine(line) {
  if (!/\d$/.test(line)) return line
  const micros = BigInt(line)
  const rest = ((micros % 1_000_000n) + 1_000_000n) % 1_000_000n
  return answerOf((micros - rest) / 1_000_000n, Number(rest) * 1000)
}

/** PostgreSQL will not run as root. */
const account = () =>
  process.getuid?.() === 0
    ? { uid: Number(output('id', ['-u', 'postgres'])), gid: Number(output('id', ['-g', 'postgres'])) }
    : undefined

/** A throwaway cluster in single-user mode, which opens no socket and ends with its input. */
function withCluster(use) {
  const folder = mkdtempSync(join(tmpdir(), 'datelect-'))
  const owner = account()
  try {
    if (owner) chownSync(folder, owner.uid, owner.gid)
    const options = { cwd: folder, ...owner }
    output(tool('initdb'), ['--no-sync', '--no-locale', '--encoding=UTF8', 'data'], options)
    return use(folder, (sql, env = {}) =>
      output(tool('postgres'), ['--single', '-F', '-D', 'data', 'postgres'], {
        ...options,
        env,
        input: `${sql.replaceAll('\n', ' ')}\n`,
      }),
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export const postgres = {
  packages: 'postgresql faketime',
  version() {
    fakeTimeLibrary()
    return /PostgreSQL\) (\S+)/.exec(output(tool('postgres'), ['--version']))[0].replace(')', '')
  },
  ask: (cases) =>
    withCluster((folder, execute) => {
      const [questions, replies] = [join(folder, 'questions'), join(folder, 'replies')]
      const clock = { LD_PRELOAD: fakeTimeLibrary(), ...FAKE_TIME_SETTINGS }
      const answers = new Map()
      execute(FUNCTION)
      for (const now of new Set(cases.map((each) => epochOf(each.now)))) {
        const group = cases.filter((each) => epochOf(each.now) === now)
        writeFileSync(questions, JSON.stringify(group), { mode: 0o644 })
        rmSync(replies, { force: true })
        execute(
          `copy (select micros(value) from json_array_elements(pg_read_file('${questions}')::json)) to '${replies}';`,
          { ...clock, FAKETIME: String(now) },
        )
        lines(readFileSync(replies, 'utf8')).forEach((line, index) =>
          answers.set(group[index], answerOfLine(line)),
        )
      }
      return cases.map((each) => answers.get(each))
    }),
}
