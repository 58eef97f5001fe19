/**
 * Bundles each subpath of the built package with its dependencies, and fails if one has grown past its
 * ceiling.
 */
import { buildSync } from 'esbuild'
import { gzipSync } from 'node:zlib'

/**
 * Kilobytes, minified and gzipped. The goals are not met yet; lower a ceiling whenever its bundle
 * shrinks.
 */
const LIMITS = {
  php: { ceiling: 24.8, goal: 20 },
  gnu: { ceiling: 24.6, goal: 20 },
  postgres: { ceiling: 22.6, goal: 20 },
  cronspell: { ceiling: 18.6, goal: 14 },
  twiki: { ceiling: 17.4 },
  iso: { ceiling: 19.9 },
  datemath: { ceiling: 17.8 },
}

function kilobytesOf(name, external = []) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export * from 'datelect/${name}'`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external,
  })
  return gzipSync(outputFiles[0].contents).length / 1000
}

for (const [name, { ceiling, goal }] of Object.entries(LIMITS)) {
  const size = kilobytesOf(name)
  const remarks = [
    `${size.toFixed(1)} kB`,
    `${kilobytesOf(name, ['parsimmon']).toFixed(1)} without Parsimmon`,
    size > ceiling && `OVER its ceiling of ${ceiling}`,
    size > goal && `misses the goal of ${goal}`,
  ]
  console.log(`datelect/${name.padEnd(10)} ${remarks.filter(Boolean).join(', ')}`)
  if (size > ceiling) process.exitCode = 1
}
