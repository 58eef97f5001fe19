/** Bundles each dialect of the built package with its dependencies, and fails if one is over its ceiling. */
import { gzipSync } from 'node:zlib'
import { LANGUAGE_DIALECTS } from '../../src/compare/languages.js'
import { bundle } from './bundle.js'
import { DIALECT_SUBPATHS } from './subpaths.js'

/** A language's ceilings, by the kind of dialect. */
const LANGUAGE_CEILINGS = { Date: 72.5, Interval: 72.5, Duration: 73.5, Recurrence: 105, Task: 118.5 }

/** Kilobytes, minified and gzipped. */
const CEILINGS = {
  ...Object.fromEntries(LANGUAGE_DIALECTS.map(({ name, kind }) => [name, LANGUAGE_CEILINGS[kind]])),
  english: 66,
  englishInterval: 66,
  englishDuration: 28,
  englishRecurrence: 98.5,
  englishTask: 114.5,
  localized: 42.5,
  php: 35,
  gnu: 34,
  postgres: 31.5,
  postgresDate: 31,
  postgresTime: 29.5,
  postgresTimestamp: 31,
  datemath: 24.5,
  twiki: 21.7,
  twikiInterval: 23.5,
  cronspell: 25,
  iso: 22,
  isoInterval: 26,
  pattern: 29,
  strptime: 29.5,
  inferPattern: 31.5,
  rrule: 31,
}
const DEFAULT_CEILING = 28

const kilobytesOf = (program, external?) => gzipSync(bundle(program, external).code).length / 1000

/** Functions that make a dialect or find a pattern, and so have no `evaluate` to be known by. */
const PATTERNS = { specifier: 'datelect/pattern', dialects: ['pattern', 'strptime', 'inferPattern'] }

const rows = [...DIALECT_SUBPATHS, PATTERNS].flatMap(({ specifier, dialects }) =>
  dialects.map((name) => {
    const program = `export { ${name} } from '${specifier}'`
    return {
      name,
      size: kilobytesOf(program),
      ownSize: kilobytesOf(program, ['parsimmon']),
      ceiling: CEILINGS[name] ?? DEFAULT_CEILING,
    }
  }),
)

for (const { name, size, ownSize, ceiling } of rows) {
  const verdict = `${size > ceiling ? 'OVER its ceiling of' : 'ceiling'} ${ceiling}`
  console.log(`${name.padEnd(21)} ${size.toFixed(1)} kB, ${ownSize.toFixed(1)} without Parsimmon; ${verdict}`)
  if (size > ceiling) process.exitCode = 1
}
