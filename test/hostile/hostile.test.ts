import { expect } from 'chai'
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { ALL_DIALECTS } from '../../src/compare/dialects.js'
import * as datelect from '../../src/index.js'
import { JULY_2008, leftOf, show } from '../support/answers.js'
import { NAMES } from '../support/cases.js'
import { MADE_SUBJECTS } from '../support/subjects.js'
import { KNOWN_CASES } from './costly-cases.js'
import { expectSameOnAllHosts } from './hosts.js'
import { fuzz } from './mutator.js'

// hostile.sweep.ts has the long checks.
describe('hostile input', () => {
  it('is drawn for every dialect', () => expect(NAMES).to.have.members(Object.keys(ALL_DIALECTS)))

  // The contract of every dialect does the same for the others.
  for (const name of MADE_SUBJECTS) {
    it(`breaks no invariant of ${name}`, () => expect(fuzz(name, 60, 20, 1)).to.be.above(10))
  }

  it('keeps the costliest known recurrences within the limit on steps', () => {
    const script = fileURLToPath(new URL('costs.ts', import.meta.url))
    // The script takes over V8's coverage counters, so it must not report to c8.
    const env = { ...process.env, NODE_V8_COVERAGE: '' }
    const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', 'tsx/esm', script], {
      encoding: 'utf8',
      env,
    })
    expect(status, stdout + stderr).to.equal(0)
    expect(stdout.match(/^[1-9]\d+ steps/gm)).to.have.length(KNOWN_CASES.length)
  })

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
          const { _tag, right } = datelect[name].evaluate(JULY_2008)(text)
          // Any line is a task, and the word must then be left in its title.
          if (right?._tag === 'Task') expect(right.title, `${name} ${text}`).to.include(word)
          else expect(_tag, `${name} ${text}`).to.equal('Left')
        }
        expect(leftOf(datelect[name].evaluate({ ...JULY_2008, zone: word })('2024')).field).to.equal('zone')
      }
    }
    expect(ownKeys()).to.deep.equal(before)
  })

  it("gives the same results whatever the host's zone and locale", () =>
    expectSameOnAllHosts(['english', 'localized', 'php', 'rrule'], 20))
})
