// Builds the package twice: separate ES modules for bundlers, and a few CommonJS files for Node.
// The declarations come from tsc, and are written beside the CommonJS files.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'tsdown'

const pathOf = (specifier) => fileURLToPath(import.meta.resolve(specifier))
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

/** Each subpath's file in dist is built from the file of the same name in src. */
const entriesFor = (builtFiles) =>
  Object.fromEntries(
    builtFiles.map((file) => /dist\/(.+)\.js$/.exec(file)[1]).map((name) => [name, `src/${name}.ts`]),
  )

const subpaths = entriesFor(Object.values(manifest.exports).flatMap((target) => target.default ?? []))

/**
 * Copies in the few fp-ts functions that the source calls. Its CommonJS modules take long to load, and
 * cannot be tree-shaken.
 */
const inlineFpTs = {
  name: 'inline-fp-ts',
  resolveId: {
    order: 'pre',
    filter: { id: /^fp-ts\/lib\// },
    handler: (id) => ({ id: pathOf(id.replace('/lib/', '/es6/')), moduleSideEffects: false }),
  },
  // fp-ts does not mark these top-level calls as pure, so they would stay in every user's bundle.
  transform: {
    filter: { id: /fp-ts.es6.Either/ },
    handler: (code) => code.replace(/\b(?:dual|as_|asUnit_|chainable\.\w+)\(/g, '/* @__PURE__ */ $&'),
  },
}

/** Node's `import` gets the CommonJS files too, so that a process holds one copy of the kit. */
const importWrappers = {
  name: 'import-wrappers',
  generateBundle(_, bundle) {
    const write = (fileName, source) => this.emitFile({ type: 'asset', fileName, source })
    for (const name of Object.keys(subpaths)) {
      const names = bundle[`${name}.js`].exports.join(', ')
      const file = `'./${basename(name)}.js'`
      write(`${name}.mjs`, `export { ${names} } from ${file}\n`)
      write(`${name}.d.mts`, `export * from ${file}\n`)
    }
    write('package.json', '{ "type": "commonjs", "sideEffects": ["./cli/bin.js"] }\n')
    write('fp-ts.LICENSE', readFileSync(pathOf('fp-ts/LICENSE')))
  },
}

/** One file for each dialect, and one for all that they share: every file costs time to load. */
const groups = [
  { name: 'kit', test: /src[\\/](time|combinators|core)[\\/]|fp-ts/, priority: 2 },
  { name: 'phrases', test: /src[\\/]phrases[\\/]/, priority: 2 },
  { name: (id) => /src[\\/](?:dialects|languages)[\\/](\w+)/.exec(id)?.[1] ?? null, priority: 1 },
  { name: 'command', test: /src[\\/]cli[\\/]main/ },
]

const shared = {
  dts: false,
  target: 'es2023',
  deps: { alwaysBundle: [/^fp-ts\//], onlyBundle: ['fp-ts'] },
  treeshake: { propertyReadSideEffects: false },
  inputOptions: { preserveEntrySignatures: 'strict', experimental: { attachDebugInfo: 'none' } },
}

export default defineConfig([
  {
    ...shared,
    entry: subpaths,
    format: 'esm',
    platform: 'neutral',
    outDir: 'dist/esm',
    unbundle: true,
    root: 'src',
    plugins: [inlineFpTs],
    // An inlined constant leaves an empty import behind, of which esbuild warns.
    inputOptions: { ...shared.inputOptions, optimization: { inlineConst: false } },
    outputOptions: {
      // npm leaves any folder called node_modules out of a package.
      entryFileNames: ({ name }) => `${name.replace(/.*node_modules\//, '')}.mjs`,
    },
  },
  {
    ...shared,
    entry: { ...subpaths, ...entriesFor(Object.values(manifest.bin)) },
    format: 'cjs',
    platform: 'node',
    plugins: [inlineFpTs, importWrappers],
    outputOptions: {
      entryFileNames: '[name].js',
      chunkFileNames: 'chunks/[name].js',
      strict: true,
      esModule: true,
      dynamicImportInCjs: false,
      codeSplitting: { groups },
    },
  },
])
