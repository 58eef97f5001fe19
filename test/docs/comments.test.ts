import { expect } from 'chai'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CATEGORIES } from '../../typedoc.config.js'
import { ENTRIES, exportsOf } from './exports.js'
import { blocksOf } from './pages.js'
import { checkSamples } from './samples.js'

/** The names on the reference's front page. */
const FIRST_EXPORTS =
  `english englishInterval englishRecurrence englishTask readColumn find toDate toISOString
  Dialect Context`.split(/\s+/)

/** What a new user reaches for first. */
const MAIN_EXPORTS = `english englishInterval englishDuration englishRecurrence german french spanish japanese
  describeRecurrence defineLanguage localized php gnu postgres iso isoInterval isoDuration
  datemath twiki cronspell rrule pattern strptime inferPattern toDate toISOString toInstant addDuration occurrences
  toRRule toCron find complete firstOf requiring bounded checking readingsOf standardSchema dateFromString naming
  holidays formatError compare defineDialect run sequence`.split(/\s+/)

/** The code of each `@example` in a source file, up to the next tag or the comment's end. */
const examplesIn = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/@example\b(.*?)(?=^ *\* @|\*\/)/gms)].map(
    ([, example], index) => ({
      name: `${file}, example ${index + 1},`,
      code: blocksOf(example.replace(/^ *\* ?/gm, ''), 'ts').join(''),
    }),
  )

describe('the doc comments', () => {
  const examples = readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => examplesIn(join('src', file)))
  let exported

  before(() => {
    exported = exportsOf(ENTRIES)
  })

  it('cover every export of every subpath', () => {
    expect(exported.map(({ name }) => name)).to.include.members(['english', 'Instant', 'sequence', 'instant'])
    expect(
      exported.filter(({ comment }) => !comment).map(({ file, name }) => `${file}: ${name}`),
    ).to.deep.equal([])
  })

  it('put every export in a category of the reference', () => {
    const strays = exported.filter(({ category }) => !CATEGORIES.includes(category))
    expect(strays.map(({ file, name }) => `${file}: ${name}`)).to.deep.equal([])
  })

  it('open the reference with the ten names that a newcomer needs', () => {
    const first = exported.filter(({ category }) => category === CATEGORIES[0])
    expect(first.map(({ name }) => name)).to.have.members(FIRST_EXPORTS)
  })

  it('give the main exports an example', () => {
    const shown = exported.filter(({ hasExample }) => hasExample).map(({ name }) => name)
    expect(MAIN_EXPORTS.filter((name) => !shown.includes(name))).to.deep.equal([])
    expect(examples).to.have.length.at.least(shown.length)
  })

  it('have a `ts` block with an assertion in each example', () => {
    expect(examples.filter(({ code }) => !code.includes(' // => ')).map(({ name }) => name)).to.deep.equal([])
  })

  checkSamples(examples)
})
