import { expect } from 'chai'
import { integer, map, run } from '../../src/combinators/index.js'
import { defineDialect, formatError, left, php, postgres, right } from '../../src/index.js'
import { JULY_2008, leftOf, rightOf } from '../support/answers.js'

const counting = (more) =>
  defineDialect({
    grammar: () => map((count) => ({ count }))(integer),
    reduce: ({ count }) => right(count),
    print: ({ count }) => String(count),
    ...more,
  })

describe('defineDialect', () => {
  it('builds each grammar once, when a text first needs it', () => {
    const built = []
    const building = (name) => () => (built.push(name), integer)
    const { parse, parser } = counting({ grammar: building('grammar'), fallback: building('fallback') })
    expect(built).to.deep.equal([])
    rightOf(parse('1'))
    rightOf(run(parser)('2'))
    expect(built).to.deep.equal(['grammar'])
    leftOf(parse('x'))
    leftOf(parse('y'))
    expect(built).to.deep.equal(['grammar', 'fallback'])
  })

  it("passes on an error of the reducer's own", () => {
    const odd = { _tag: 'Odd', message: 'The number is odd.' }
    const { evaluate, explain, resolve } = counting({ reduce: () => left(odd) })
    const results = [evaluate(JULY_2008)('1'), explain(JULY_2008)('1'), resolve(JULY_2008)({ count: 1 })]
    expect(results.map(leftOf)).to.deep.equal([odd, odd, odd])
    expect(formatError('1')(odd)).to.equal(odd.message)
  })

  it("lets a reducer's exception through, unless the expression is to blame", () => {
    const { resolve } = counting({ reduce: ({ count }) => right(count.toFixed(count)) })
    expect(() => resolve(JULY_2008)({ count: 1000 })).to.throw(RangeError)
    const error = leftOf(resolve(JULY_2008)({ count: '1' }))
    expect(error).to.include({ _tag: 'InvalidContext', field: 'expression' })
    expect(error.message).to.include('toFixed is not a function')
  })

  it('reports a bad option from `parser` too', () => {
    const { parse, parser } = postgres.with({ dateOrder: 'dmy' })
    expect(leftOf(run(parser)('01/02/2024')).message).to.equal(leftOf(parse('01/02/2024')).message)
  })
})

describe('strict with `allow`', () => {
  const read = (strict) => php.evaluate({ ...JULY_2008, strict })('03/04/24')

  it('refuses only the other warnings', () => {
    expect(leftOf(read({ allow: [] })).warning._tag).to.equal('AmbiguousDayMonth')
    expect(leftOf(read({ allow: ['AmbiguousDayMonth'] })).warning._tag).to.equal('TwoDigitYear')
    rightOf(read({ allow: ['AmbiguousDayMonth', 'TwoDigitYear'] }))
  })

  it('needs a list of tags', () => {
    for (const strict of [{}, null, { allow: 'TwoDigitYear' }, { allow: [1] }]) {
      expect(leftOf(read(strict)).field).to.equal('strict')
    }
  })
})
