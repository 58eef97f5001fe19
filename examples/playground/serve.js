// Bundles a page's script on demand, and serves its folder on loopback only. With no script named, that is the playground.
import { context } from 'esbuild'
import { dirname } from 'node:path'

const [script = `${import.meta.dirname}/main.ts`] = process.argv.slice(2)
const folder = dirname(script)
const bundler = await context({
  entryPoints: [script],
  outfile: `${folder}/bundle.js`,
  bundle: true,
  format: 'esm',
  jsx: 'automatic',
  write: false,
})
const { port } = await bundler.serve({
  host: '127.0.0.1',
  servedir: folder,
  ...(process.env.PORT && { port: Number(process.env.PORT) }),
})

console.log(`The page is at http://127.0.0.1:${port}/`)
