/**
 * Checks that no recurrence is costly: `npm run fuzz:costs -- [ROUNDS [SEED]]`. It measures the known cases. Then, for
 * each round, it draws a text and changes one part at a time, keeping each change that makes the text cost more.
 */
import { createRequire } from 'node:module'
import { seeded } from '../support/random.js'
import { KNOWN_CASES, PARTS } from './costly-cases.js'
import { takeSteps } from './steps.js'

const require = createRequire(import.meta.url)
const datelect = require('datelect')
const codecs = require('datelect/codecs')

/** About a tenth of a second. */
const MAX_STEPS = 12_000_000
const CHANGES_PER_ROUND = 20

const CONTEXT = { now: new Date('2024-06-05T10:20Z'), zone: 'Europe/Berlin' }
const FAR = new Date('9999-01-01')

const USES = {
  'the first occurrence': (value) => datelect.occurrences(value).next(),
  'the next occurrence': (value) => datelect.occurrences(value, { from: CONTEXT.now }).next(),
  describeRecurrence: datelect.describeRecurrence,
  toRRule: datelect.toRRule,
  toCron: datelect.toCron,
}

/** The function that takes the most steps on a case. */
function costOf({ dialect: name, text, stored }) {
  const dialect = datelect[name]
  let worst = { steps: 0 }
  function measure(use, work) {
    const result = work()
    const steps = takeSteps()
    if (steps > worst.steps) worst = { steps, use, text }
    return result
  }
  let value = measure('evaluate', () => dialect.evaluate(CONTEXT)(text)).right
  measure('explain', () => dialect.explain(CONTEXT)(text))
  measure('bounded', () =>
    datelect
      .bounded({ min: new Date('0000-01-01'), max: FAR })(dialect)
      .explain(CONTEXT)(text),
  )
  if (stored) {
    value = measure('the codec', () =>
      codecs.recurrence.decode({ ...value, rule: { ...value.rule, ...stored } }),
    ).right
  }
  if (value) for (const [use, work] of Object.entries(USES)) measure(use, () => work(value))
  return worst
}

function climb(random, dialect) {
  const draws = PARTS[dialect]
  let best = { parts: draws.map((draw) => draw(random)), cost: { steps: 0 } }
  for (let change = 0; change < CHANGES_PER_ROUND; change++) {
    const place = random.between(0, draws.length - 1)
    const parts = best.parts.with(place, draws[place](random))
    const cost = costOf({ dialect, text: parts.join('') })
    if (cost.steps >= best.cost.steps) best = { parts, cost }
  }
  return best.cost
}

function report({ steps, use, text }) {
  const isCostly = steps > MAX_STEPS
  if (isCostly) process.exitCode = 1
  console.log(
    `${isCostly ? 'TOO COSTLY ' : ''}${steps} steps in ${use}: ${JSON.stringify(text)
      .replace(/(,[^,;: ]+){6,}/g, ',…')
      .slice(0, 220)}`,
  )
}

// Building a grammar is no text's cost.
datelect.rrule.parse('?')
datelect.englishRecurrence.parse('every day except 2025 ?')
takeSteps()

const [rounds = 0, seed = 1] = process.argv.slice(2).map(Number)
const random = seeded(seed)
for (const each of KNOWN_CASES) report(costOf(each))
for (let round = 0; round < rounds; round++) {
  for (const dialect of Object.keys(PARTS)) report(climb(random, dialect))
}
