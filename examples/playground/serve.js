// Bundles the page's script on demand, and serves the page on loopback only.
import { context } from 'esbuild'

const folder = import.meta.dirname
const bundler = await context({
  entryPoints: [`${folder}/main.ts`],
  outfile: `${folder}/bundle.js`,
  bundle: true,
  format: 'esm',
  write: false,
})
const { port } = await bundler.serve({
  host: '127.0.0.1',
  servedir: folder,
  ...(process.env.PORT && { port: Number(process.env.PORT) }),
})

console.log(`The playground is at http://127.0.0.1:${port}/`)
