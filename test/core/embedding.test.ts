import { expect } from 'chai'
import { charsExcept, optional, run, sequence, textOf } from '../../src/combinators/index.js'
import * as kit from '../../src/combinators/index.js'
import * as datelect from '../../src/index.js'
import { leftOf, rightOf } from '../support/answers.js'

const rest = optional(textOf(charsExcept('')), '')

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
