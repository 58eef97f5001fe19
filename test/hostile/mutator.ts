import { LANGUAGE_DIALECTS } from '../../src/compare/languages.js'
import { drawCases } from '../support/cases.js'
import { seeded, slip } from '../support/random.js'
import { dialectOf, expressionCodecOf } from '../support/subjects.js'
import { checkInvariants } from './invariants.js'
import { checkComplete, checkFind } from './typing.js'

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
    'ς',
    'ı',
    '\u0308',
    '\u200f',
    '–',
    '٣',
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

const LANGUAGE = [
  { prefer: 'past' },
  { dateOrder: 'DMY', weekStart: 'sunday' },
  { dateOrder: 'YMD' },
  { fiscalYearStart: 10, weekend: ['friday', 'saturday'] },
  { fiscalYearStart: 4, prefer: 'past', isDayOff: ({ month, day }) => month === 8 || day === 1 },
]
const POSTGRES = [{ abbreviations: { IST: '+05:30', ABC: 'Asia/Tokyo' } }, { version: 18 }]

const VARIANTS = {
  ...Object.fromEntries(
    LANGUAGE_DIALECTS.filter(({ kind }) => kind !== 'Duration').map(({ name }) => [name, LANGUAGE]),
  ),
  namedEnglish: LANGUAGE,
  namedEnglishInterval: LANGUAGE,
  pattern: [{ prefer: 'past' }],
  strptime: [{ prefer: 'past' }],
  localized: [{ prefer: 'past' }],
  php: [{ edition: 'classic' }],
  gnu: [{ edition: 'classic' }, { version: '9.11' }],
  postgres: POSTGRES,
  postgresDate: POSTGRES,
  postgresTime: POSTGRES,
  postgresTimestamp: POSTGRES,
  postgresDuration: [{ intervalStyle: 'sql_standard' }, { version: 18 }],
  datemath: [
    { roundUp: true },
    { roundUp: true, roundUpDates: true },
    { weekStart: 'sunday', fiscalYearStart: 4 },
  ],
}

/** `complete` takes as long as a hundred parses, so it and `find` get only some of the texts. */
const TYPED_SHARE = 0.05

/** A pattern is text that a person types too. Each new one builds a grammar, so most are left whole. */
const MUTATED_PATTERN_SHARE = 0.1

const hasFaultyPattern = ({ parse }) => parse('').left?.field === 'pattern'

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

let latest = { name: '', dialects: new Map() }

/** Each set of options builds a grammar, so runs on one dialect share them. Mutated patterns would pile up. */
function dialectsFor(name) {
  if (latest.name !== name || latest.dialects.size > 100) latest = { name, dialects: new Map() }
  return latest.dialects
}

/**
 * Checks the invariants on drawn texts, each mutated up to `mutations` times. Gives how many were
 * accepted.
 */
export function fuzz(name, count, seed, mutations) {
  const random = seeded(seed)
  const cases = drawCases(name, count, seed, { jumbles: 0.3 })
  const dialects = dialectsFor(name)
  let accepted = 0
  for (const { text: drawn, now, zone, options: drawnOptions } of cases) {
    let text = drawn
    for (let left = random.between(0, mutations); left > 0; left--) {
      text = mutate(random, text, random.pick(cases).text)
    }
    const options = { ...drawnOptions, ...random.pick([{}, ...(VARIANTS[name] ?? [])]) }
    if (options.pattern && mutations > 0 && random.chance(MUTATED_PATTERN_SHARE)) {
      options.pattern = mutate(random, options.pattern, random.pick(cases).options.pattern)
    }
    const key = JSON.stringify(options, (_, value) => (typeof value === 'function' ? String(value) : value))
    try {
      if (!dialects.has(key)) dialects.set(key, dialectOf(name, options))
      const dialect = dialects.get(key)
      if (checkInvariants(name, dialect, { now, zone }, text)) accepted++
      if (!random.chance(TYPED_SHARE) || hasFaultyPattern(dialect)) continue
      checkFind(dialect, expressionCodecOf(name), `${random.pick(cases).text}; then ${text} or so`)
      checkComplete(dialect, text.slice(0, random.between(0, text.length)))
    } catch (error) {
      const scene = `${name} ${key} ${JSON.stringify(text)} at ${now.toISOString()} ${zone}`
      throw new Error(`${scene}: ${error.message}`, { cause: error })
    }
  }
  return accepted
}
