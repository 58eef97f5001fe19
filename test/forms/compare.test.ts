import { expect } from 'chai'
import { bounded, compare, iso, php, postgres } from '../../src/index.js'
import { JULY_2008, showValue } from '../support/answers.js'

const groupsOf = (text) =>
  compare(JULY_2008)(text).answers.map(({ value, dialects }) => [showValue(value), ...dialects])

describe('compare', () => {
  it('groups dialects by answer, the commonest first', () => {
    expect(groupsOf('tomorrow')).to.deep.equal([
      ['2008-07-24T00:00:00Z', 'php', 'postgres'],
      ['2008-07-24T10:30:45Z', 'gnu'],
    ])
  })

  it('counts the same moment in another zone as the same answer', () => {
    expect(groupsOf('2024-06-01T12:00+02:00')[0]).to.deep.equal([
      '2024-06-01T12:00:00+02:00',
      'php',
      'gnu',
      'postgres',
      'twiki',
      'cronspell',
      'iso',
      'datemath',
    ])
  })

  it('lists each refusal with its error', () => {
    const { answers, refusals } = compare({})('now')
    expect(answers).to.deep.equal([])
    expect(refusals.map(({ error }) => error._tag)).to.deep.equal(Array(9).fill('InvalidContext'))
  })

  it('takes other dialects, by their keys', () => {
    const dialects = {
      us: postgres,
      eu: postgres.with({ dateOrder: 'DMY' }),
      php,
      iso,
      past: bounded({ max: (now) => now })(php),
    }
    const { answers, refusals } = compare(JULY_2008, dialects)('01/02/2024')
    expect(answers.map(({ dialects: names }) => names)).to.deep.equal([['us', 'php'], ['eu']])
    expect(refusals.map(({ dialect, error }) => `${dialect} ${error._tag}`)).to.deep.equal([
      'iso UnexpectedInput',
      'past OutOfBounds',
    ])
  })

  it('can be mapped over contexts', () =>
    expect([JULY_2008].map(compare)[0]('now')).to.deep.equal(compare(JULY_2008)('now')))
})
