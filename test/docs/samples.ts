import { expect } from 'chai'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { typeErrorsIn } from '../support/type-errors.js'

const ASSERTION = /^(.+) \/\/ => (.+)$/gm

/** It exports the lines that were reached, since a check after a false `&&` on the line above would pass unseen. */
const programOf = (code) =>
  `import { deepStrictEqual } from 'node:assert'
export const checkedLines = new Set<string>()
${code.replace(ASSERTION, (line, value, expected) => `void [deepStrictEqual<unknown>(${value}, ${expected}), checkedLines.add(${JSON.stringify(line)})]`)}`

/** Adds tests that each sample compiles and runs. In its `code`, "value // => expected" is an assertion. */
export function checkSamples(samples) {
  // Inside the package, so that the samples can import it by name.
  let folder
  const fileOf = ({ name }) => resolve(folder, `${name.replace(/\W/g, '-')}.ts`)

  before(() => {
    folder = mkdtempSync(join('test', 'docs', '.samples-'))
    for (const sample of samples) writeFileSync(fileOf(sample), programOf(sample.code))
  })
  after(() => rmSync(folder, { recursive: true }))

  it('have code that compiles', () => expect(typeErrorsIn(samples.map(fileOf))).to.equal(''))

  for (const sample of samples) {
    it(`${sample.name} has code that gives what it says`, async () => {
      const { checkedLines } = await import(pathToFileURL(fileOf(sample)).href)
      expect(checkedLines).to.deep.equal(new Set(sample.code.match(ASSERTION)))
    })
  }
}
