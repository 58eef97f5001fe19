// Builds the package twice: separate ES modules for bundlers, and a few CommonJS files for Node.
// The declarations come from tsc, and are written beside the CommonJS files.
import { chmodSync, readFileSync, rmSync } from 'node:fs'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { Visitor } from 'rolldown/utils'

const pathOf = (specifier) => fileURLToPath(import.meta.resolve(specifier))
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

/** Each subpath's file in dist is built from the file of the same name in src. */
const entriesFor = (builtFiles) =>
  Object.fromEntries(
    builtFiles.map((file) => /dist\/(.+)\.js$/.exec(file)[1]).map((name) => [name, `src/${name}.ts`]),
  )

const subpaths = entriesFor(Object.values(manifest.exports).flatMap((target) => target.default ?? []))

/**
 * Bundles the few fp-ts functions that the source calls. Its CommonJS modules take long to load, and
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

/**
 * Empties the examples of the built-in rules, which only tests read. They are the second argument after a pattern
 * whose tag is `rule`, or ends in "Rule", or else a property called `examples`.
 */
const dropExamples = {
  name: 'drop-examples',
  transform: {
    filter: { id: /src[\\/](?:phrases|languages)[\\/]/, code: /[rR]ule`|examples:/ },
    handler(code) {
      const examples = []
      new Visitor({
        CallExpression({ callee, arguments: [, second] }) {
          if (second && /^rule$|Rule$/.test(callee.tag?.name)) examples.push(second)
        },
        Property({ key, value }) {
          if (key.name === 'examples' && value.type === 'Literal') examples.push(value)
        },
      }).visit(this.parse(code, { lang: 'ts' }))
      return examples
        .sort((one, other) => other.start - one.start)
        .reduce((text, { start, end }) => `${text.slice(0, start)}''${text.slice(end)}`, code)
    },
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
  // Only `complete` needs completion, apart from what a language declares for it.
  { name: 'phrases', test: /src[\\/]phrases[\\/](?!completion[\\/](?!declare))/, priority: 2 },
  { name: (id) => /src[\\/](?:dialects|languages)[\\/](\w+)/.exec(id)?.[1] ?? null, priority: 1 },
  { name: 'command', test: /src[\\/]cli[\\/]main/ },
]

const shared = {
  external: [/^node:/, 'parsimmon', /^io-ts(?:\/|$)/],
  transform: { target: 'es2023' },
  treeshake: { propertyReadSideEffects: false },
  preserveEntrySignatures: 'strict',
  experimental: { attachDebugInfo: 'none' },
}

rmSync('dist', { recursive: true, force: true })

await build({
  ...shared,
  input: { ...subpaths, ...entriesFor(Object.values(manifest.bin)) },
  platform: 'node',
  plugins: [inlineFpTs, importWrappers],
  output: {
    format: 'cjs',
    dir: 'dist',
    entryFileNames: '[name].js',
    chunkFileNames: 'chunks/[name].js',
    strict: true,
    esModule: true,
    dynamicImportInCjs: false,
    codeSplitting: { groups },
  },
})

await build({
  ...shared,
  // The playground imports the list of languages as `#languages`.
  input: { ...subpaths, 'compare/languages': 'src/compare/languages.ts' },
  platform: 'neutral',
  plugins: [inlineFpTs, dropExamples],
  // An inlined constant leaves an empty import behind, of which esbuild warns.
  optimization: { inlineConst: false },
  output: {
    format: 'esm',
    dir: 'dist/esm',
    // This finds savings that users' minifiers miss. Names and line breaks stay, so the files can still be read.
    minify: { compress: true, mangle: false, codegen: { removeWhitespace: false } },
    preserveModules: true,
    preserveModulesRoot: 'src',
    // npm leaves any folder called node_modules out of a package.
    entryFileNames: ({ name }) => `${name.replace(/.*node_modules\//, '')}.mjs`,
  },
})

for (const command of Object.values(manifest.bin)) chmodSync(command, 0o755)
