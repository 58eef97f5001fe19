import { expect } from 'chai'
import { execFileSync } from 'node:child_process'
import { ALL_DIALECTS } from '../../src/compare/dialects.js'
import * as datelect from '../../src/index.js'
import { JULY_2008, leftOf, show } from '../support/answers.js'
import { drawCases, NAMES } from '../support/cases.js'
import { patternsOf } from '../support/forms-pattern.js'
import { readsOf } from '../support/reads.js'
import { dialectOf, MADE_SUBJECTS, SUBJECTS } from '../support/subjects.js'
import { fuzz } from './mutator.js'
import { ownPiecesOf, runsFor, WORD_RUNS } from './runs.js'

const node = (script, options = {}, flags = []) =>
  execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], {
    encoding: 'utf8',
    ...options,
  })

const dialectsOf = (name) =>
  ['pattern', 'strptime'].includes(name)
    ? patternsOf(name).map((pattern) => dialectOf(name, { pattern }))
    : [dialectOf(name)]

describe('hostile input', () => {
  it('is drawn for every dialect', () => expect(NAMES).to.have.members(Object.keys(ALL_DIALECTS)))

  // The contract of every dialect does the same for the others.
  for (const name of MADE_SUBJECTS) {
    it(`breaks no invariant of ${name}`, () => {
      expect(fuzz(name, 600, 21, 0)).to.be.above(300)
      expect(fuzz(name, 1200, 22, 3)).to.be.within(200, 1100)
    })
  }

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
          // Both are past the greatest depth of anchors, up to which a word costs less.
          const [short, long] = [500, 2000].map((length) => readsOf(() => explain(textOf(length))))
          expect(long, textOf(50)).to.be.below(5 * short + 500)
        }
      }
    })
  }

  it('gets an answer or OutOfRange for a huge amount', () => {
    const huge = '9'.repeat(400)
    for (const [name, text, expected = 'OutOfRange'] of [
      ['php', '999999999 weekdays'],
      ['php', '9999999 weekdays', '+040339-04-04T10:30:45Z'],
      ['php', `${huge} days`],
      ['php', `@${huge}`],
      ['php', '+1 sec +9999999999999 hours -9999999999999 hours'],
      ['php', '+9999999999998 mon '.repeat(200) + '-9999999999997 mon '.repeat(200)],
      ['php', '+2 sec @9007199254740991 -2501999792983 hours'],
      ['gnu', `${huge} days`],
      ['gnu', '999999999 monday'],
      ['gnu', '9007199254740991 years 9007199254740990 years ago'],
      ['postgres', `J${huge}`],
      ['postgres', '294276-01-01'],
      ['twikiInterval', `2003/P${huge}d`],
      ['cronspell', `+${huge} days`],
      ['isoInterval', `2003/P${huge}D`],
      ['datemath', `now+${huge}d`],
    ]) {
      expect(show(datelect[name].evaluate(JULY_2008)(text)), `${name} ${text.slice(0, 30)}`).to.equal(
        expected,
      )
    }
  })

  it('matches no table and changes no prototype with the names of built-in properties', () => {
    const ownKeys = () =>
      [Object, Object.prototype, Function.prototype].map((target) => Reflect.ownKeys(target).length)
    const before = ownKeys()
    for (const name of NAMES) {
      for (const word of ['__proto__', 'constructor', 'toString', 'valueOf']) {
        for (const text of [
          word,
          `2024-01-01 10:00 ${word}`,
          `now[${word}]`,
          `2024-01-01[${word}]`,
          `1 ${word}`,
        ]) {
          expect(datelect[name].evaluate(JULY_2008)(text)._tag, `${name} ${text}`).to.equal('Left')
        }
        expect(leftOf(datelect[name].evaluate({ ...JULY_2008, zone: word })('2024')).field).to.equal('zone')
      }
    }
    expect(ownKeys()).to.deep.equal(before)
  })

  it("gives the same results whatever the host's zone and locale", () => {
    const input = JSON.stringify(
      NAMES.flatMap((name) => drawCases(name, 100, 41, { slips: 0.2 }).map((each) => ({ ...each, name }))),
    )
    const script = `
      import * as datelect from 'datelect'
      import { readFileSync } from 'node:fs'
      const cases = JSON.parse(readFileSync(0, 'utf8'))
      console.log(JSON.stringify(cases.map(({ name, text, now, zone, options }) => datelect[name].with(options).explain({ now: new Date(now), zone })(text))))`
    const [plain, ...others] = [
      ['UTC', 'C'],
      ['Pacific/Chatham', 'tr_TR.UTF-8'],
      ['America/St_Johns', 'ar_EG.UTF-8'],
    ].map(([TZ, LC_ALL]) => node(script, { input, env: { TZ, LC_ALL }, maxBuffer: 2 ** 26 }))
    expect(JSON.parse(plain)).to.have.length(100 * NAMES.length)
    expect(others.map((output) => output === plain)).to.deep.equal([true, true])
  })
})
