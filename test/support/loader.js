// Lets Node import TypeScript. tsx does that too, but it names every function anew each time that one is made,
// which makes the parsers' tests about a quarter slower.
import { transform } from 'esbuild'
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { register } from 'node:module'
import { fileURLToPath } from 'node:url'
import { isMainThread } from 'node:worker_threads'

// Node loads this file again in a thread of its own, to call the hooks below.
if (isMainThread) {
  process.setSourceMapsEnabled(true)
  register(import.meta.url)
}

/** TypeScript imports "./a.ts" as "./a.js". */
export function resolve(specifier, context, next) {
  const source = /^\..*\.js$/.test(specifier) && new URL(specifier.replace(/js$/, 'ts'), context.parentURL)
  return source && existsSync(source) ? { url: source.href, shortCircuit: true } : next(specifier, context)
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context)
  const sourcefile = fileURLToPath(url)
  const { code } = await transform(await readFile(sourcefile, 'utf8'), {
    loader: 'ts',
    sourcefile,
    sourcemap: 'inline',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  })
  return { format: 'module', source: code, shortCircuit: true }
}
