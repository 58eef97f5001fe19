/**
 * Times whole processes beside their baselines, in interleaved rounds: the command's start-up, a
 * program's first answer, and a stream of ISO lines.
 *
 * Usage: npm run bench:startup -- [--rounds N] [--lines N] [--beside FOLDER] [--only WORD]
 * FOLDER holds another built copy of the package, such as an earlier release.
 */
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { seeded } from '../support/random.js'

const { values } = parseArgs({
  options: {
    rounds: { type: 'string', default: '30' },
    lines: { type: 'string', default: '1000000' },
    beside: { type: 'string' },
    only: { type: 'string', default: '' },
  },
})
const rounds = Number(values.rounds)

/** Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, which would flatter the ratios. */
function timed({ args: [command, ...args], zone = 'UTC', cwd = '.', reportsOwnTime = false }) {
  const start = performance.now()
  const env = { PATH: process.env.PATH, TZ: zone }
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, maxBuffer: 2 ** 30 })
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed: ${stderr}`)
  return reportsOwnTime ? Number(stdout) : performance.now() - start
}

/** The first run is the baseline. */
function report(title, count, runs) {
  if (!title.includes(values.only)) return
  const times = Object.keys(runs).map(() => [])
  for (let round = 0; round < count; round++) {
    Object.values(runs).forEach((run, index) => times[index].push(timed(run)))
  }
  const medians = times.map((each) => each.sort((first, second) => first - second)[each.length >> 1])
  console.log(`\n${title}: median of ${count}`)
  Object.keys(runs).forEach((name, index) => {
    const [time, ratio] = [medians[index].toFixed(1), (medians[index] / medians[0]).toFixed(2)]
    console.log(`  ${name.padEnd(44)} ${time.padStart(8)} ms  ${ratio}x`)
  })
}

const node = (...args) => ({ args: [process.execPath, ...args] })
const datelect = (...args) => node('dist/cli/bin.js', ...args)
const beside = (name, run) =>
  values.beside && { [`${name}, in ${values.beside}`]: { ...run, cwd: values.beside } }

function firstAnswer(loading, type = 'module') {
  const program = `
    const start = performance.now()
    const { php } = ${loading}
    if (php.evaluate({ now: new Date() })('next monday 9am')._tag !== 'Right') process.exit(1)
    const time = performance.now() - start
    console.log(String(time))`
  return { ...node(`--input-type=${type}`, '-e', program), reportsOwnTime: true }
}

const folder = mkdtempSync(join(tmpdir(), 'datelect-'))
try {
  const [empty, file] = [join(folder, 'empty.js'), join(folder, 'lines.txt')]
  const random = seeded(1)
  const drawLine = () => `${new Date(random.between(1e9, 2e9) * 1000).toISOString().replace('.000', '')}\n`
  writeFileSync(empty, '')
  writeFileSync(file, Array.from({ length: Number(values.lines) }, drawLine).join(''))
  console.log(`Node ${process.version} on ${cpus()[0].model}`)

  report('start-up', rounds, {
    'node, on an empty file': node(empty),
    'datelect iso 2024-06-05': datelect('iso', '2024-06-05'),
    'datelect php tomorrow': datelect('php', 'tomorrow'),
    'datelect gnu -d tomorrow +%F': datelect('gnu', '-d', 'tomorrow', '+%F'),
    'datelect postgres tomorrow': datelect('postgres', 'tomorrow'),
    'datelect english tomorrow': datelect('english', 'tomorrow'),
    'datelect php tomorrow, in Europe/Berlin': { ...datelect('php', 'tomorrow'), zone: 'Europe/Berlin' },
    ...beside('datelect php tomorrow', datelect('php', 'tomorrow')),
  })

  report('first answer of php, loading included', rounds, {
    ...beside('import datelect', firstAnswer("await import('datelect')")),
    'import datelect': firstAnswer("await import('datelect')"),
    'import datelect/php': firstAnswer("await import('datelect/php')"),
    'require datelect': firstAnswer("require('datelect')", 'commonjs'),
  })

  report(`stream of ${values.lines} ISO lines`, Math.ceil(rounds / 10), {
    'date -f FILE -Iseconds': { args: ['date', '-f', file, '-Iseconds'] },
    'datelect iso -f FILE': datelect('iso', '-f', file),
    'datelect iso -f FILE -Iseconds': datelect('iso', '-f', file, '-Iseconds'),
    'datelect gnu -f FILE -Iseconds': datelect('gnu', '-f', file, '-Iseconds'),
    ...beside('datelect iso -f FILE', datelect('iso', '-f', file)),
  })

  report(`stream of ${values.lines} ISO lines, to epoch seconds`, Math.ceil(rounds / 10), {
    'date -f FILE +%s': { args: ['date', '-f', file, '+%s'] },
    'datelect iso -f FILE --epoch': datelect('iso', '-f', file, '--epoch'),
    'datelect gnu -f FILE +%s': datelect('gnu', '-f', file, '+%s'),
  })
} finally {
  rmSync(folder, { recursive: true })
}
