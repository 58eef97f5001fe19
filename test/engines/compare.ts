/**
 * Runs the checks against real engines. See docs/measurements.md.
 *
 * Each `*.checks.ts` file in this folder exports `checks`: by name, functions that take the settings
 * below, print what they found, and give (a promise of) whether they passed. `agreement` makes the usual one.
 */
import { readdirSync } from 'node:fs'
import { parseArgs } from 'node:util'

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
const settings = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, Number(value)]))

const checks = {}
for (const file of readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.checks.ts'))) {
  Object.assign(checks, (await import(`./${file}`)).checks)
}

const unknown = positionals.find((name) => !Object.hasOwn(checks, name))
if (unknown) {
  console.error(`There is no check "${unknown}". Choose from: ${Object.keys(checks).join(', ')}`)
  process.exit(2)
}

for (const name of positionals.length > 0 ? positionals : Object.keys(checks)) {
  if (!(await checks[name]({ ...settings, name }))) process.exitCode = 1
}
