import { expect } from 'chai'
import {
  before,
  choice,
  filter,
  longest,
  map,
  of,
  pick,
  run,
  skip,
  textOf,
  upTo,
  charsExcept,
  words,
} from '../../src/combinators/index.js'

describe('choice', () => {
  for (const count of [31, 32, 100]) {
    it(`reaches each of ${count} alternatives, and names them all in an error`, () => {
      const names = Array.from({ length: count }, (_, place) => `${place % 10}#${place};`)
      const parse = run(choice(names.map((name) => map(() => name)(skip(name)))))
      expect(names.map((name) => parse(name).right)).to.deep.equal(names)
      expect(parse('x').left.expected).to.have.length(count)
    })
  }
})

describe('an alternative of `longest` that could read anything', () => {
  it('is not run where the `before` in front of it cannot match', () => {
    let calls = 0
    const counted = filter(of(null), () => ++calls > 0)
    const tag = pick(counted, before('#'), upTo(textOf(charsExcept('')), ' '))
    const parse = run(longest([tag, words({ red: 'red' }, { expected: 'a word' })]))
    expect([parse('red').right, calls]).to.deep.equal(['red', 0])
    expect([parse('#red').right, calls]).to.deep.equal(['#red', 1])
  })

  it('may still read less than that `before` does', () => {
    const short = pick(before('#1-2'), upTo(textOf(charsExcept('')), '-'))
    expect(run(pick(longest([short, textOf(skip('#'))]), '-2'))('#1-2').right).to.equal('#1')
  })
})
