/** The checks of hostile input that take too long for `npm test`: `npm run test:sweeps`. */
import { expect } from 'chai'
import * as datelect from '../../src/index.js'
import { JULY_2008 } from '../support/answers.js'
import { NAMES } from '../support/cases.js'
import { patternsOf } from '../support/forms-pattern.js'
import { readsOf } from '../support/reads.js'
import { dialectOf, MADE_SUBJECTS, SUBJECTS } from '../support/subjects.js'
import { expectSameOnAllHosts } from './hosts.js'
import { fuzz } from './mutator.js'
import { ownPiecesOf, runsFor, WORD_RUNS } from './runs.js'

const dialectsOf = (name) =>
  ['pattern', 'strptime'].includes(name)
    ? patternsOf(name).map((pattern) => dialectOf(name, { pattern }))
    : [dialectOf(name)]

describe('hostile input', function () {
  // Counting reads under coverage makes the slowest of these take minutes.
  this.timeout(900_000)

  // The contract of every dialect does the same for the others.
  for (const name of MADE_SUBJECTS) {
    it(`breaks no invariant of ${name}`, () => {
      expect(fuzz(name, 600, 21, 0)).to.be.above(300)
      expect(fuzz(name, 1200, 22, 3)).to.be.within(200, 1100)
    })
  }

  it("gives the same results whatever the host's zone and locale", () => expectSameOnAllHosts(NAMES, 100))

  const withOwnWords = SUBJECTS.filter((name) => ownPiecesOf(name).length > 0)
  for (const name of ['english', 'englishInterval', 'localized', ...withOwnWords]) {
    it(`takes find(${name}) work in proportion to its length`, () => {
      for (const search of dialectsOf(name).map((dialect) => datelect.find(dialect))) {
        for (const piece of [...WORD_RUNS, ...ownPiecesOf(name)]) {
          const [short, long] = [1000, 4000].map((length) => readsOf(() => search(''.padEnd(length, piece))))
          expect(long, piece).to.be.below(5 * short + 500)
        }
      }
    })
  }

  for (const name of SUBJECTS) {
    it(`takes ${name} work in proportion to its length`, () => {
      for (const explain of dialectsOf(name).map((dialect) => dialect.explain(JULY_2008))) {
        for (const textOf of runsFor(name)) {
          explain(textOf(10_000))
          // Both are past the greatest depth of anchors, or the most clauses of a repeat, up to which a word costs less.
          const lengths = /^(?!english).*Recurrence/.test(name) ? [1000, 4000] : [500, 2000]
          const [short, long] = lengths.map((length) => readsOf(() => explain(textOf(length))))
          expect(long, textOf(50)).to.be.below(5 * short + 500)
        }
      }
    })
  }
})
