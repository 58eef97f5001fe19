/** Draws fresh texts and compares each dialect with its real engine. See docs/measurements.md. */
import { parseArgs } from 'node:util'
import * as datelect from '../../src/index.js'
import { drawCases } from '../support/cases.js'
import { gnu } from './gnu.js'
import { php } from './php.js'
import { postgres } from './postgres.js'
import { answerOf, REFUSED } from './shell.js'

const ENGINES = { php, gnu, postgres }

/** Leaves room for the departures that the docs name, and for zone data of another age than Node's. */
const FLOOR = 0.998

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '3000' },
    seed: { type: 'string', default: '1' },
    show: { type: 'string', default: '10' },
    slips: { type: 'string', default: '0.2' },
    jumbles: { type: 'string', default: '0.2' },
  },
})

function ourAnswer(name, { text, now, zone, options }) {
  const result = datelect[name].with(options).evaluate({ now, zone })(text)
  if (result._tag === 'Left') return REFUSED
  const value = result.right
  if (value._tag === 'Infinity') return value.sign < 0 ? '-infinity' : 'infinity'
  return answerOf(value.epochSeconds, ENGINES[name].wholeSeconds ? 0 : value.nanosecond)
}

const readable = (answer) =>
  /\d$/.test(answer)
    ? new Date(parseInt(answer) * 1000).toISOString().replace('.000', answer.slice(-10).replace(/\.?0+$/, ''))
    : answer

function versionOf(engine) {
  try {
    return engine.version()
  } catch {
    return undefined
  }
}

function agrees(name) {
  const engine = ENGINES[name]
  const version = versionOf(engine)
  if (!version) {
    console.log(`${name}: MISSING. Install its engine with: apt-get install ${engine.packages}`)
    return false
  }
  const mix = { slips: Number(values.slips), jumbles: Number(values.jumbles) }
  const cases = drawCases(name, Number(values.count), Number(values.seed), mix)
  const answers = engine.ask(cases)
  const differences = cases
    .map((each, index) => ({ ...each, theirs: answers[index], ours: ourAnswer(name, each) }))
    .filter(({ theirs, ours }) => theirs !== ours)
    .sort((first, second) => first.text.length - second.text.length)
  for (const { text, now, zone, options, theirs, ours } of differences.slice(0, Number(values.show))) {
    const scene = [now.toISOString(), zone, ...Object.values(options)].join(' ')
    console.log(
      `  ${JSON.stringify(text)} at ${scene}: engine ${readable(theirs)}, datelect ${readable(ours)}`,
    )
  }
  const agreed = cases.length - differences.length
  const refused = answers.filter((answer) => answer === REFUSED).length
  const percent = ((100 * agreed) / cases.length).toFixed(3)
  console.log(
    `${name}: agrees on ${agreed} of ${cases.length} (${percent}%) with ${version}, which refused ${refused}`,
  )
  return agreed / cases.length >= FLOOR
}

const verdicts = (positionals.length > 0 ? positionals : Object.keys(ENGINES)).map(agrees)
process.exitCode = verdicts.every(Boolean) ? 0 : 1
