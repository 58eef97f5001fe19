/** Bundles each subpath of the built package with its dependencies, and holds it to its budget. */
import { buildSync } from 'esbuild'
import { gzipSync } from 'node:zlib'

/** Bytes, minified and gzipped. */
const BUDGETS = {
  php: 20_000,
  gnu: 20_000,
  postgres: 20_000,
  cronspell: 14_000,
  twiki: 14_000,
  iso: 16_000,
  datemath: 14_000,
}

for (const [name, budget] of Object.entries(BUDGETS)) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export * from 'datelect/${name}'`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  const size = gzipSync(outputFiles[0].contents).length
  console.log(
    `datelect/${name.padEnd(10)} ${(size / 1000).toFixed(1)} kB of ${budget / 1000}${size > budget ? '  OVER' : ''}`,
  )
  if (size > budget) process.exitCode = 1
}
