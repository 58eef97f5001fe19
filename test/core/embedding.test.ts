import { expect } from 'chai'
import { charsExcept, optional, run, sequence, textOf } from '../../src/combinators/index.js'
import * as kit from '../../src/combinators/index.js'
import * as datelect from '../../src/index.js'
import { leftOf, rightOf } from '../support/answers.js'
import { drawCases, NAMES } from '../support/cases.js'
import { dialectOf } from '../support/subjects.js'

const rest = optional(textOf(charsExcept('')), '')

/** What the dialect's `parser` reads at the start of a text, as it prints, and how much it leaves. */
const readerOf = ({ parser, print }) =>
  run(sequence([parser, rest], (expression, left) => ({ printed: print(expression), left: left.length })))

const PUNCTUATION = [';', ')', '!', '?', '"', ', then more', '. Then more']
const UNKNOWN_WORDS = [
  ' to buy milk',
  ' lunch',
  ' marketing',
  ' sunshine',
  ' amazing',
  ' then',
  ' zebra',
  ' über',
]

/** "una" before another word is the article, so this is then the start of "the morning after a …", and is refused. */
const LOST_BEFORE_A_WORD = 'MAÑANA DESPUÉS DE LA UNA'

// A task's parser takes all of the text that is left.
for (const name of NAMES.filter((each) => !each.endsWith('Task'))) {
  describe(`the embedded parser of ${name}`, () => {
    it('reads all of a date that punctuation or an unknown word follows', () => {
      let checked = 0
      const readers = new Map()
      for (const { text, options } of drawCases(name, 150, 31)) {
        const key = JSON.stringify(options)
        if (!readers.has(key)) readers.set(key, readerOf(dialectOf(name, options)))
        const read = readers.get(key)
        const alone = read(text).right
        if (alone?.left !== 0) continue
        checked++
        for (const after of [...PUNCTUATION, ...(text === LOST_BEFORE_A_WORD ? [] : UNKNOWN_WORDS)]) {
          const { printed, left } = read(text + after).right ?? {}
          // A full stop may also be read as the end of an abbreviation, and a semicolon as that of an iCalendar rule.
          const mayBeTaken = after.startsWith('.') || (name === 'rrule' && after === ';')
          const lengths = mayBeTaken ? [after.length, after.length - 1] : [after.length]
          expect(printed, text + after).to.equal(alone.printed)
          expect(left, text + after).to.be.oneOf(lengths)
        }
      }
      expect(checked).to.be.above(60)
    })

    it('never ends inside a word', () => {
      const read = readerOf(datelect[name])
      for (const { text } of drawCases(name, 100, 32, { slips: 0.5 })) {
        for (const whole of [text, `${text}x`, `${text}7`, `${text} tox`, `${text} 1st2`]) {
          const end = whole.length - (read(whole).right?.left ?? 0)
          expect(whole.slice(end - 1, end + 1), whole).not.to.match(/^[a-z\d]{2}$/i)
        }
      }
    })

    it('finds no date in nothing', () => {
      for (const text of ['', ' ', ';']) leftOf(readerOf(datelect[name])(text))
    })
  })
}

describe('upTo', () => {
  const { php } = datelect
  const printed = (stop) => kit.map(php.print)(kit.upTo(php.parser, stop))
  const split = (stop, text) => run(sequence([printed(stop), rest], (date, left) => [date, left]))(text)

  it('stops before the first stop, and leaves it', () => {
    expect(rightOf(split('..', 'yesterday..tomorrow'))).to.deep.equal(['yesterday', '..tomorrow'])
    expect(rightOf(split('eat', 'tomorrow eat lunch'))).to.deep.equal(['tomorrow', ' eat lunch'])
    expect(rightOf(split(kit.chars(';'), 'tomorrow'))).to.deep.equal(['tomorrow', ''])
  })

  it('takes no part of a word for the stop', () =>
    expect(rightOf(split('to', 'tomorrow to noon'))).to.deep.equal(['tomorrow', ' to noon']))

  it('keeps typed errors', () => {
    const range = kit.pick(printed('..'), '..', php.parser)
    expect(leftOf(run(range)('yestreday..tomorrow')).suggestion).to.equal('yesterday')
    expect(leftOf(run(range)('10:00 11:00..tomorrow'))._tag).to.equal('Conflict')
  })
})
