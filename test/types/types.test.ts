import { expect } from 'chai'
import { readdirSync, readFileSync } from 'node:fs'
import ts from 'typescript'
import { typeErrorsIn } from '../support/type-errors.js'

const typeScriptIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`)

describe('the types', () => {
  it('are inferred as promised, and the examples compile against them', () => {
    expect(
      typeErrorsIn([
        'test/types/usage.ts',
        'test/types/forms.ts',
        'test/types/pattern.ts',
        ...typeScriptIn('examples', '.ts'),
        ...typeScriptIn('examples', '.tsx'),
      ]),
    ).to.equal('')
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
