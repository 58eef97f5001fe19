import { expect } from 'chai'
import { createRequire } from 'node:module'
import { bundle } from './bundle.js'
import { DIALECT_SUBPATHS, SUBPATHS } from './subpaths.js'

const require = createRequire(import.meta.url)

const foldersIn = (files) => [
  ...new Set(files.flatMap((file) => /(?:dialects|languages)\/(\w+)/.exec(file)?.[1] ?? [])),
]

describe('the build for Node', () => {
  it('gives `import` and `require` the same values', async () => {
    for (const { specifier } of SUBPATHS) {
      const [imported, required] = [await import(specifier), require(specifier)]
      expect(Object.keys(imported), specifier).to.have.members(Object.keys(required))
      for (const name of Object.keys(imported)) expect(imported[name], name).to.equal(required[name])
    }
  })

  it('gives the root and a subpath the same dialect', () => {
    const root = require('datelect')
    for (const { specifier, dialects } of DIALECT_SUBPATHS) {
      for (const name of dialects) {
        expect(root[name], name).to.equal(require(specifier)[name])
      }
    }
  })
})

describe('the build for bundlers', () => {
  it('keeps only the dialect that is imported, from the root as from its subpath', () => {
    for (const { specifier, folder, dialects } of DIALECT_SUBPATHS) {
      const [fromRoot, fromSubpath] = ['datelect', specifier].map((from) =>
        bundle(`export { ${dialects[0]} } from '${from}'`),
      )
      expect(foldersIn(fromRoot.files)).to.deep.equal([folder])
      expect(fromRoot.files).to.have.members(fromSubpath.files)
    }
  })

  it('raises no warning', () => {
    expect(
      bundle(SUBPATHS.map(({ specifier }) => `export * from '${specifier}'`).join('\n')).warnings,
    ).to.deep.equal([])
  })

  it('keeps no parser for a function on values', () => {
    const { files } = bundle(`export { toISOString } from 'datelect'`)
    expect(files).to.include('dist/esm/time/instant.mjs')
    expect(files.filter((file) => /dialects|languages|combinators|parsimmon/.test(file))).to.deep.equal([])
  })

  it('keeps none of fp-ts that is not called', () => {
    const { code } = bundle(`export { left } from './dist/esm/fp-ts/es6/Either.mjs'`)
    expect(code).to.have.length.below(100)
  })

  it('answers, with one copy of a dialect for `import` and `require`', async () => {
    const { code, files } = bundle(`
      import { php } from 'datelect'
      export const isShared = php === require('datelect/php').php
      export const result = php.evaluate({ now: new Date(0) })('tomorrow')`)
    const { isShared, result } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
    expect([isShared, result.right.epochSeconds]).to.deep.equal([true, 86400])
    expect(files.filter((file) => file.includes('node_modules/fp-ts'))).to.deep.equal([])
  })
})
