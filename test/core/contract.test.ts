import { expect } from 'chai'
import P from 'parsimmon'
import { run } from '../../src/combinators/index.js'
import { LANGUAGE_DIALECTS } from '../../src/compare/languages.js'
import * as datelect from '../../src/index.js'
import { JULY_2008, leftOf, rightOf, withoutSpans } from '../support/answers.js'
import { NAMES } from '../support/cases.js'

const SAMPLES = {
  ...Object.fromEntries(LANGUAGE_DIALECTS.map(({ name, samples }) => [name, samples[0]])),
  localized: 'May 5, 2024, 10:00 AM',
  postgresDate: '1999-01-08',
  postgresTime: '04:05:06',
  postgresTimestamp: '1999-01-08 04:05',
  postgresDuration: '1 day 2:03',
  isoDuration: 'P1DT2H',
  php: 'May 5 2024 10:00 UTC',
  gnu: 'May 5 2024 10:00 UTC',
  postgres: 'May 5 2024 10:00 UTC',
  twiki: '5 May 2024 - 10:00',
  twikiInterval: '2024-05/P1d',
  cronspell: 'now /day -1 week',
  iso: '2024-05-05T10:00Z',
  isoInterval: '2024-05/P1D',
  datemath: 'now-7d/d',
  rrule: 'FREQ=WEEKLY;BYDAY=FR',
}

/** What follows a sample and is yet part of it: a rule's last separator, and a recurrence's end. */
const READS_ON = { rrule: ';', englishRecurrence: ' until tomorrow' }

const JUNK = [
  undefined,
  null,
  0,
  NaN,
  true,
  Symbol('junk'),
  1n,
  {},
  [],
  () => 0,
  Object.create(null),
  { _tag: 'Php' },
  { _tag: 'Instant' },
]

for (const name of NAMES) {
  const sample = SAMPLES[name]
  // Any text is a task, and its parser takes all that is left.
  const isTask = name.endsWith('Task')
  describe(`the ${name} dialect`, () => {
    const dialect = datelect[name]
    const { evaluate, explain, parse, print, resolve } = dialect

    it('is one frozen value of the common shape', () => {
      expect(Object.isFrozen(dialect)).to.equal(true)
      expect(dialect).to.have.all.keys('parser', 'parse', 'resolve', 'evaluate', 'explain', 'print', 'with')
    })

    it('has members that ignore the extra arguments of `map`', () => {
      const value = rightOf(evaluate(JULY_2008)(sample))
      const values = [sample, sample].map(parse).map(rightOf).map(resolve(JULY_2008)).map(rightOf)
      expect(values).to.deep.equal([value, value])
    })

    it('embeds in a larger grammar', () => {
      if (isTask) {
        const { title, span } = rightOf(run(P.string('todo: ').then(dialect.parser))(`todo: ${sample}`))
        expect([title, span]).to.deep.equal([
          rightOf(parse(sample)).title,
          { start: 6, end: 6 + sample.length },
        ])
        return
      }
      for (const rest of [' until tomorrow', ' then', ';', ')', ''].filter(
        (each) => each !== READS_ON[name],
      )) {
        const [expression, left] = rightOf(
          run(P.seq(P.string('since ').then(dialect.parser), P.all))(`since ${sample}${rest}`),
        )
        expect([withoutSpans(expression), left]).to.deep.equal([withoutSpans(rightOf(parse(sample))), rest])
        expect(expression.span.start).to.equal(6)
      }
      expect(run(P.seq(dialect.parser, P.all))('until')._tag).to.equal('Left')
    })

    if (!isTask) {
      it('counts a pasted mark in its spans', () => {
        expect(leftOf(parse(`\ufeff${sample}\u00e9`)).span.end).to.be.within(2, sample.length + 2)
      })
    }

    it('never throws at a JavaScript caller', () => {
      const expression = rightOf(parse(sample))
      for (const junk of JUNK) {
        expect(leftOf(parse(junk))._tag).to.equal('UnexpectedInput')
        expect(leftOf(resolve(JULY_2008)(junk))).to.include({ _tag: 'InvalidContext', field: 'expression' })
        if (isTask) expect(parse(print(junk)).right).to.include({ when: null, deadline: null })
        else expect(parse(print(junk))._tag).to.equal('Left')
        for (const context of [
          junk,
          { now: junk },
          { ...JULY_2008, zone: junk ?? 'Nowhere' },
          { ...JULY_2008, strict: [junk] },
        ]) {
          for (const result of [
            evaluate(context)(sample),
            explain(context)(sample),
            resolve(context)(expression),
          ]) {
            expect(leftOf(result)._tag).to.equal('InvalidContext')
          }
        }
      }
    })

    it('reports a bad option on use', () => {
      for (const options of [
        null,
        'classic',
        { edtion: 'classic' },
        { edition: 'old' },
        { constructor: 1 },
      ]) {
        const spoiled = dialect.with(options).with({})
        expect(leftOf(spoiled.evaluate(JULY_2008)(sample))._tag).to.equal('InvalidContext')
        expect(leftOf(spoiled.resolve(JULY_2008)(rightOf(parse(sample))))._tag).to.equal('InvalidContext')
      }
    })
  })
}

describe('a context', () => {
  const nowIn = (context) => datelect.gnu.evaluate(context)('now')

  it('takes an Instant for now, to the nanosecond, and UTC for no zone', () => {
    const now = rightOf(datelect.iso.evaluate(JULY_2008)('2024-06-01T12:00:00.123456789+02:00'))
    expect(rightOf(nowIn({ now }))).to.deep.equal({ ...now, offsetSeconds: 0, zone: 'UTC' })
  })

  it('takes a Date before 1970, and a fixed offset', () => {
    expect(datelect.toISOString(rightOf(nowIn({ now: new Date(-1), zone: '-03:30' })))).to.equal(
      '1969-12-31T20:29:59.999-03:30',
    )
  })

  it('refuses an invalid Date', () => expect(leftOf(nowIn({ now: new Date(NaN) })).field).to.equal('now'))
})

describe('an embedded parser', () => {
  it('gives back the start of a word that PHP would have eaten', () => {
    expect(rightOf(run(datelect.php.parser.then(P.all))('may 5 then more'))).to.equal(' then more')
  })
})
