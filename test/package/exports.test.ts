import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { ESLint } from 'eslint'
import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import ts from 'typescript'
import { LANGUAGE_DIALECTS } from '../../src/compare/languages.js'
import { DIALECT_SUBPATHS, SUBPATHS } from './subpaths.js'

/**
 * One file of names for each subpath. Every name is a promise: programs written against it must keep working.
 * Add with care, and never remove.
 */
const PINNED = 'test/package/exports'

/** The root leaves these out, but for the names that it pins itself. */
const KITS = ['/codecs', '/combinators', '/phrases']

const namesOf = (subpath) => readFileSync(`${PINNED}${subpath || '/root'}.txt`, 'utf8').match(/\S+/g) ?? []
const fileOf = (subpath) =>
  new URL(import.meta.resolve(`datelect${subpath}`)).pathname.replace(/\.mjs$/, '.d.mts')

const loadedBy = (subpath) =>
  Object.keys(
    buildSync({
      stdin: { contents: `import 'datelect${subpath}'`, resolveDir: '.' },
      bundle: true,
      write: false,
      metafile: true,
      logLevel: 'silent',
    }).metafile.inputs,
  )

describe('the package', () => {
  const subpaths = readdirSync(PINNED).map((file) => `/${basename(file, '.txt')}`.replace('/root', ''))

  it('has these subpaths', () =>
    expect(SUBPATHS.map(({ specifier }) => specifier)).to.have.members(
      subpaths.map((each) => `datelect${each}`),
    ))

  it('exports these values and types, and no others', () => {
    const program = ts.createProgram(subpaths.map(fileOf), {
      module: ts.ModuleKind.Node20,
      types: [],
      noLib: true,
    })
    const checker = program.getTypeChecker()
    for (const subpath of subpaths) {
      const actual = checker.getExportsOfModule(
        checker.getSymbolAtLocation(program.getSourceFile(fileOf(subpath))),
      )
      const included = subpath === '' ? subpaths.filter((each) => !KITS.includes(each)) : [subpath]
      expect(
        actual.map(({ name }) => name),
        subpath,
      ).to.have.members([...new Set(included.flatMap(namesOf))])
    }
  })

  it('lists every dialect of every language', () => {
    const exported = DIALECT_SUBPATHS.filter(({ isLanguage }) => isLanguage).flatMap(
      ({ dialects }) => dialects,
    )
    expect(exported).to.have.members([...LANGUAGE_DIALECTS.map(({ name }) => name), 'localized'])
  })

  it('loads no other dialect from a subpath', () => {
    for (const { folder: name } of DIALECT_SUBPATHS) {
      expect([
        ...new Set(
          loadedBy(`/${name}`).flatMap((file) => /(?:dialects|languages)\/(\w+)/.exec(file)?.[1] ?? []),
        ),
      ]).to.deep.equal([name])
    }
  })

  it('loads io-ts only from datelect/codecs', () => {
    expect(
      subpaths.filter((subpath) => loadedBy(subpath).some((file) => file.includes('io-ts'))),
    ).to.deep.equal(['/codecs'])
  })
})

describe('the import rules', () => {
  const eslint = new ESLint({
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
    ruleFilter: ({ ruleId }) => ruleId === 'datelect/layers',
  })

  for (const [filePath, specifier, message] of [
    ['src/time/zone.ts', '../combinators/errors.js', 'time may not import from engine.'],
    ['src/combinators/engine/rule.ts', '../kit/text.js', 'engine may not import from kit.'],
    ['src/core/define.ts', '../forms/find.js', 'core may not import from forms.'],
    ['src/dialects/gnu/plan.ts', '../php/plan.js', 'No dialect may import another.'],
    ['src/dialects/iso/index.ts', '../../time/calendar.js', 'iso may import only what the package exports.'],
    ['src/phrases/index.ts', '../languages/english/index.js', 'phrases may not import from languages.'],
    [
      'src/languages/english/index.ts',
      '../../phrases/expression.js',
      'english may import only what the package exports.',
    ],
    ['src/forms/find.ts', '../languages/english/index.js', 'forms may not import from languages.'],
    ['src/forms/find.ts', '../phrases/index.js', 'forms may not import from phrases.'],
    ['src/dialects/php/index.ts', '../../compare/languages.js', 'dialects may not import from compare.'],
    ['src/index.ts', 'io-ts', 'Only src/codecs may load io-ts.'],
    ['src/core/index.ts', 'node:fs', 'Only src/cli may use Node.'],
  ]) {
    it(`stop ${filePath} from importing ${specifier}`, async () => {
      const [{ messages }] = await eslint.lintText(`import '${specifier}'`, { filePath })
      expect(messages.map((each) => each.message)).to.deep.equal([message])
    })
  }
})
