import { expect } from 'chai'
import { readdirSync, readFileSync } from 'node:fs'
import ts from 'typescript'

const typeScriptIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`)

describe('the types', () => {
  it('are inferred as promised, and the examples compile against them', () => {
    const options = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: ts.ModuleKind.Node20,
      target: ts.ScriptTarget.ES2023,
      types: ['node'],
    }
    const program = ts.createProgram(['test/types/usage.ts', ...typeScriptIn('examples', '.ts')], options)
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options))).to.equal(
      '',
    )
  })

  it('have no "any" in them', () => {
    const declarations = typeScriptIn('dist', '.d.ts')
    const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny)
    expect(declarations).to.include('dist/index.d.ts')
    expect(
      declarations.filter((file) =>
        hasAny(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest)),
      ),
    ).to.deep.equal([])
  })
})
