/** Bundles each dialect of the built package with its dependencies, and fails if one is over its ceiling. */
import { gzipSync } from 'node:zlib'
import { bundle } from './bundle.js'
import { DIALECT_SUBPATHS } from './subpaths.js'

/**
 * Kilobytes, minified and gzipped: 4 more than in 0.1.0, or 28 for a later dialect. The first six are larger than
 * that, so theirs is just above their size.
 */
const CEILINGS = {
  english: 41.5,
  englishInterval: 42.5,
  php: 32.5,
  gnu: 31,
  postgres: 28.5,
  datemath: 22,
  twiki: 21.2,
  twikiInterval: 21.2,
  cronspell: 22.5,
  iso: 23.7,
  isoInterval: 23.7,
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
  console.log(`${name.padEnd(18)} ${size.toFixed(1)} kB, ${ownSize.toFixed(1)} without Parsimmon; ${verdict}`)
  if (size > ceiling) process.exitCode = 1
}
