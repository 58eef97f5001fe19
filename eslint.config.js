import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import { dirname, relative, resolve, sep } from 'node:path'
import tseslint from 'typescript-eslint'

/** A file may import from its own layer and those before it. */
const LAYERS = [
  'time',
  'engine',
  'kit',
  'vocabulary',
  'combinators',
  'core',
  'forms',
  'phrases',
  'languages',
  'dialects',
  'compare',
  'root',
  'codecs',
  'cli',
]

/** These also use parts of the kit that are not exported. Every other dialect imports only what users can. */
const BUILT_FROM_PRIVATE_KIT = ['php', 'gnu', 'postgres', 'twiki', 'cronspell', 'rrule', 'pattern']
const PUBLIC_KIT = ['core/index', 'combinators/index', 'phrases/index']

const SOURCE = resolve(import.meta.dirname, 'src')

function layerOf([top, below]) {
  // This is only the entry of `datelect/forms`, which offers the `complete` of phrases/ too.
  if (top === 'forms' && below === 'index') return 'root'
  if (top === 'combinators' && below !== 'index') return below === 'errors' ? 'engine' : below
  return LAYERS.includes(top) ? top : 'root'
}

function placeOf(file) {
  const path = relative(SOURCE, file)
    .replace(/\.[jt]s$/, '')
    .split(sep)
  const layer = layerOf(path)
  return {
    path: path.join('/'),
    layer,
    dialect: layer === 'dialects' || layer === 'languages' ? path[1] : undefined,
  }
}

function faultOf(file, specifier) {
  const from = placeOf(file)
  if (specifier.startsWith('io-ts') && from.layer !== 'codecs') return 'Only src/codecs may load io-ts.'
  if (specifier.startsWith('node:') && from.layer !== 'cli') return 'Only src/cli may use Node.'
  if (!specifier.startsWith('.')) return undefined
  const to = placeOf(resolve(dirname(file), specifier))
  if (LAYERS.indexOf(to.layer) > LAYERS.indexOf(from.layer)) {
    return `${from.layer} may not import from ${to.layer}.`
  }
  if (!from.dialect || to.dialect === from.dialect) return undefined
  if (to.dialect) return 'No dialect may import another.'
  const isPrivate = !BUILT_FROM_PRIVATE_KIT.includes(from.dialect) && !PUBLIC_KIT.includes(to.path)
  return isPrivate ? `${from.dialect} may import only what the package exports.` : undefined
}

const layers = {
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration[source]'(node) {
      const message = faultOf(context.filename, String(node.source.value))
      if (message) context.report({ node, message })
    },
  }),
}

export default defineConfig(
  { ignores: ['dist', 'coverage', 'reference'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['**/*.{js,cjs,ts}'], languageOptions: { globals: globals.node } },
  {
    files: ['examples/{playground,react}/*.{ts,tsx}', 'test/playground/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['test/**/*.ts', 'examples/**/*.{ts,tsx}'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { datelect: { rules: { layers } } },
    rules: {
      'datelect/layers': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "NewExpression[callee.name='Date'][arguments.length=0], MemberExpression[object.name='Date'][property.name='now']",
          message: 'Only src/cli may read the clock.',
        },
      ],
    },
  },
)
