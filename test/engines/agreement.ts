import * as datelect from '../../src/index.js'
import { drawCases } from '../support/cases.js'
import { answerOf, REFUSED } from './shell.js'

/** Leaves room for the departures that the docs name, and for zone data of another age than Node's. */
const FLOOR = 0.998

/** The engine's version, or undefined after saying how to install it. */
export async function versionOf(engine, name) {
  try {
    return await engine.version()
  } catch {
    console.log(
      `${name}: MISSING. Install its engine with: ${engine.install ?? `apt-get install ${engine.packages}`}`,
    )
    return undefined
  }
}

const instantAnswer = (value, engine) =>
  answerOf(value.epochSeconds, engine.wholeSeconds ? 0 : value.nanosecond)

const readable = (answer) =>
  /^-?\d+\.\d{9}$/.test(answer)
    ? new Date(parseInt(answer) * 1000).toISOString().replace('.000', answer.slice(-10).replace(/\.?0+$/, ''))
    : answer

/**
 * A check that draws fresh texts, and compares a dialect's answers with an engine's.
 *
 * - `engine` has `version()` and `ask(cases)`, which may give promises.
 * - `options` are laid over each case's own.
 * - `draw(count, seed, mix)` gives the cases, if the dialect's own forms will not do.
 * - `write(value, engine)` writes a finite value as the engine's answers are written, if it is no instant.
 * - `departure({ text, options, theirs, ours })` names the documented departure behind a difference, if any.
 */
export const agreement =
  ({
    dialect,
    engine,
    options = {},
    draw = (count, seed, mix) => drawCases(dialect, count, seed, mix),
    write = instantAnswer,
    departure = () => undefined,
  }) =>
  async ({ name, count, seed, show, slips, jumbles }) => {
    const version = await versionOf(engine, name)
    if (!version) return false

    const configured = new Map()
    function ourAnswer(each) {
      const key = JSON.stringify(each.options)
      if (!configured.has(key)) configured.set(key, datelect[dialect].with(each.options))
      const { right: value } = configured.get(key).evaluate({ now: each.now, zone: each.zone })(each.text)
      if (!value) return REFUSED
      return value._tag === 'Infinity' ? `${value.sign < 0 ? '-' : ''}infinity` : write(value, engine)
    }

    const cases = draw(count, seed, { slips, jumbles }).map((each) => ({
      ...each,
      options: { ...each.options, ...options },
    }))
    const answers = await engine.ask(cases)
    const differences = cases
      .map((each, index) => ({ ...each, theirs: answers[index], ours: ourAnswer(each) }))
      .filter(({ theirs, ours }) => theirs !== ours)
      .sort((first, second) => first.text.length - second.text.length)
    const unexplained = differences.filter((difference) => !departure(difference))
    for (const each of unexplained.slice(0, show)) {
      const scene = [each.now.toISOString(), each.zone, ...Object.values(each.options)].join(' ')
      const both = `engine ${readable(each.theirs)}, datelect ${readable(each.ours)}`
      console.log(`  ${JSON.stringify(each.text)} at ${scene}: ${both}`)
    }
    const departures = differences.map(departure).filter(Boolean)
    for (const kind of new Set(departures)) {
      console.log(`  known departure, ${departures.filter((each) => each === kind).length} times: ${kind}`)
    }
    const agreed = cases.length - differences.length
    const refused = answers.filter((answer) => answer === REFUSED).length
    const percent = ((100 * agreed) / cases.length).toFixed(3)
    console.log(
      `${name}: agrees on ${agreed} of ${cases.length} (${percent}%) with ${version}, which refused ${refused}`,
    )
    return 1 - unexplained.length / cases.length >= FLOOR
  }
