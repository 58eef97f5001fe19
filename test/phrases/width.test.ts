import { expect } from 'chai'
import { longest, run, sequence } from '../../src/combinators/index.js'
import { english, englishInterval, find, firstOf, gnu, php, postgres } from '../../src/index.js'
import { drawCases } from '../support/cases.js'
import { seeded } from '../support/random.js'

const random = seeded(23)

const wide = (text, share = 1) =>
  text.replace(/[ -~]/g, (char) =>
    !random.chance(share) ? char : char === ' ' ? '\u3000' : String.fromCharCode(char.charCodeAt(0) + 0xfee0),
  )

/** Only an error's `found` is as it was typed. */
const outcomeOf = ({ left, right }) => right ?? [left._tag, left.span, left.suggestion, left.message]

describe('full-width characters', () => {
  const cases = drawCases('englishInterval', 600, 23, { slips: 0.2, jumbles: 0.2 })

  it('make no difference to what a language parses', () => {
    for (const { text } of cases) {
      for (const typed of [wide(text), wide(text, 0.2)]) {
        expect(outcomeOf(englishInterval.parse(typed)), typed).to.deep.equal(
          outcomeOf(englishInterval.parse(text)),
        )
      }
    }
  })

  it('make no difference to what it finds', () => {
    const search = find(englishInterval)
    const all = (text) => [search(text), search(text).unread.map(({ span }) => span)]
    for (const [place, { text }] of cases.entries()) {
      const prose = `${['every', 'in version 1.2.3 we met', 'ref x'][place % 3]} ${text} or so`
      expect(all(wide(prose, place % 2 ? 1 : 0.3)), prose).to.deep.equal(all(prose))
    }
  })

  it('stay as they were typed in an error', () =>
    expect(english.parse(wide(' tomorow! ')).left).to.include({
      found: wide('tomorow'),
      suggestion: 'tomorrow',
    }))

  it('are read in a form that is a date only by itself', () =>
    expect(english.parse(wide(' 2-15 '))).to.deep.equal(english.parse(' 2-15 ')))

  it('are still refused by the engines, even beside a language', () => {
    for (const dialect of [php, gnu, postgres]) {
      expect(dialect.parse(wide('2024-06-05'))._tag).to.equal('Left')
    }
    expect(
      find(firstOf(php, english))(wide('on 2024-06-05')).map(({ expression }) => expression.index),
    ).to.deep.equal([1])
  })

  it('count as ASCII only within the language', () => {
    const read = run(sequence([longest([english.parser, php.parser]), ';'], () => true))
    expect([`t${wide('oday')};`, `today${wide(';')}`].map((text) => read(text)._tag)).to.deep.equal([
      'Right',
      'Left',
    ])
  })
})
