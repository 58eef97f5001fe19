import * as datelect from '../../src/index.js'
import { drawCases } from '../support/cases.js'
import { FORMS } from '../support/forms.js'
import { seeded, slip } from '../support/random.js'
import { checkInvariants } from './invariants.js'

export const NAMES = Object.keys(FORMS)

const NASTY = [
  ...'()[]{}/*+-.,:@%|$"\\ \t\n\0PTRWZ0199',
  ...[
    '/*',
    '//',
    '..',
    '||',
    '\u00a0',
    '\u2212',
    '\ufeff',
    '\ud83d',
    '😀',
    'İ',
    'ß',
    'µ',
    '__proto__',
    'constructor',
  ],
  ...[
    '999999999',
    '275760',
    '8640000000000',
    '9007199254740991',
    '9'.repeat(400),
    '0'.repeat(40),
    ' ago',
    ' weekdays',
  ],
]

const VARIANTS = {
  php: [{ edition: 'classic' }],
  gnu: [{ edition: 'classic' }],
  postgres: [{ abbreviations: { IST: '+05:30', ABC: 'Asia/Tokyo' } }],
  datemath: [{ roundUp: true }, { weekStart: 'sunday', fiscalYearStart: 4 }],
}

function mutate(random, text, other) {
  const cut = random.between(0, text.length)
  return random.pick([
    () => slip(random, text),
    () => text.slice(0, cut) + random.pick(NASTY) + text.slice(cut),
    () => text.replace(/\d+/g, (digits) => (random.chance(0.3) ? random.pick(NASTY) : digits)),
    () => text.slice(0, cut) + other.slice(random.between(0, other.length)),
    () => `${text} ${other}`,
    () => text.slice(0, cut),
  ])()
}

/**
 * Checks the invariants on drawn texts, each mutated up to `mutations` times. Gives how many were
 * accepted.
 */
export function fuzz(name, count, seed, mutations) {
  const random = seeded(seed)
  const cases = drawCases(name, count, seed, { jumbles: 0.3 })
  const dialects = new Map()
  let accepted = 0
  for (const { text: drawn, now, zone, options: drawnOptions } of cases) {
    let text = drawn
    for (let left = random.between(0, mutations); left > 0; left--) {
      text = mutate(random, text, random.pick(cases).text)
    }
    const options = JSON.stringify({ ...drawnOptions, ...random.pick([{}, ...(VARIANTS[name] ?? [])]) })
    if (!dialects.has(options)) dialects.set(options, datelect[name].with(JSON.parse(options)))
    try {
      if (checkInvariants(name, dialects.get(options), { now, zone }, text)) accepted++
    } catch (error) {
      error.message = `${name} ${options} ${JSON.stringify(text)} at ${now.toISOString()} ${zone}: ${error.message}`
      throw error
    }
  }
  return accepted
}
