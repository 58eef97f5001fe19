/** What the hostile checks are run on: each dialect, patterns, and English with names. */
import * as codecs from '../../src/codecs/index.js'
import * as source from '../../src/index.js'
import { NAMES } from './cases.js'
import { OFFICE_NAMES } from './forms-names.js'

/** Dialects that a function makes, from the package's exports and a drawn pattern. */
const MADE = {
  pattern: (datelect, pattern) => datelect.pattern(pattern),
  strptime: (datelect, pattern) => datelect.strptime(pattern),
  namedEnglish: (datelect) => datelect.naming(OFFICE_NAMES)(datelect.english),
  namedEnglishInterval: (datelect) => datelect.naming(OFFICE_NAMES)(datelect.englishInterval),
}

export const MADE_SUBJECTS = Object.keys(MADE)

export const SUBJECTS = [...NAMES, ...MADE_SUBJECTS]

/**
 * `with` makes a new dialect, which builds its grammar again, so the variants of one subject are kept. Those of all
 * would fill the heap. Patterns are not kept, as the fuzzer makes endless ones.
 */
let kept = { name: '', variants: new Map() }

/** The dialect for a case's options. `datelect` may be the built package. */
export function dialectOf(name, { pattern, ...options } = {}, datelect = source) {
  const make = () => (MADE[name]?.(datelect, pattern) ?? datelect[name]).with(options)
  if (pattern !== undefined || datelect !== source) return make()
  if (kept.name !== name) kept = { name, variants: new Map() }
  const { variants } = kept
  const key = JSON.stringify(options, (_, value) => (typeof value === 'function' ? String(value) : value))
  if (!variants.has(key)) variants.set(key, make())
  return variants.get(key)
}

/** The codec of a subject's expressions. The languages share one for each kind of dialect, and so do patterns. */
export function expressionCodecOf(name) {
  if (name === 'strptime') return codecs.patternExpression
  if (name.endsWith('Task')) return codecs.taskExpression
  const kind = /(Interval|Duration|Recurrence)?$/.exec(name)[0]
  return codecs[`${name}Expression`] ?? codecs[`english${kind}Expression`]
}
