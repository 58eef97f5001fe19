/**
 * The CPU time of a form's first keystrokes, each round in a fresh process. The time to load the package is left out.
 * `RELEASE=FOLDER` adds another built version.
 */
import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'

const ROUNDS = Number(process.env.ROUNDS ?? 21)

const datelect = (folder) => `
  const { complete, english } = require(${JSON.stringify(resolve(folder, 'dist/index.js'))})
  const type = (text) => [english.explain({ now: new Date() })(text), complete(english)(text)]`

const ENTRANTS = {
  datelect: datelect('.'),
  ...(process.env.RELEASE && { release: datelect(process.env.RELEASE) }),
  'chrono-node, which only parses': `const type = require('chrono-node').parse`,
}

const TYPING = `
  const timed = (texts) => {
    const start = process.cpuUsage()
    for (const text of texts) type(text)
    const { user, system } = process.cpuUsage(start)
    return (user + system) / 1000
  }
  console.log(JSON.stringify([timed(['n']), timed(['ne', 'nex', 'next', 'next ', 'next f'])]))`

const run = (setup) =>
  JSON.parse(
    execFileSync(process.execPath, ['--input-type=commonjs', '-e', setup + TYPING], { encoding: 'utf8' }),
  )

const median = (times) => Math.round(times.sort((one, other) => one - other)[times.length >> 1])

// The entrants take turns, so that a busy moment slows them alike.
const rounds = Array.from({ length: ROUNDS }, () => Object.values(ENTRANTS).map(run))

console.table(
  Object.fromEntries(
    Object.keys(ENTRANTS).map((name, place) => [
      name,
      {
        'first keystroke, ms': median(rounds.map((round) => round[place][0])),
        'the next five, ms': median(rounds.map((round) => round[place][1])),
      },
    ]),
  ),
)
