import { expect } from 'chai'
import fc from 'fast-check'
import P from 'parsimmon'
import * as kit from '../../src/combinators/index.js'
import { seeded } from '../support/random.js'

const {
  anyChars,
  chars,
  choice,
  digits,
  literal,
  longest,
  many,
  notBefore,
  optional,
  pick,
  run,
  sequence,
  skip,
  textOf,
  words,
} = kit

/** A stock parser has no outline, so the kit must always try it. */
const unoutlined = (parser) => P((text, at) => parser._(text, at))

const LEAVES = [
  literal('a'),
  literal(' b'),
  literal('ab'),
  anyChars('a '),
  chars('b1', { max: 2 }),
  digits(1, 2, { upTo: 11 }),
  P.string('b'),
  words({ a: 0, aab: 0 }, { expected: 'a' }),
]

/** Grammars as functions of what to wrap their leaves in. */
const { grammar } = fc.letrec((tie) => ({
  grammar: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...LEAVES.map((leaf) => (wrap) => wrap(leaf))),
    fc
      .tuple(
        fc.constantFrom(
          skip,
          many,
          (...pair) => choice(pair),
          (...pair) => longest(pair),
        ),
        tie('grammar'),
        tie('grammar'),
      )
      .map(
        ([join, first, second]) =>
          (wrap) =>
            join(first(wrap), second(wrap)),
      ),
    fc.tuple(fc.constantFrom(optional, notBefore, kit.padding), tie('grammar')).map(
      ([modify, inner]) =>
        (wrap) =>
          modify(inner(wrap)),
    ),
  ),
}))

const grammars = fc.array(grammar, { minLength: 2, maxLength: 4 })
const texts = fc.string({ unit: fc.constantFrom(...'ab 1'), maxLength: 6 })

const longestOf = (drawn, wrap) =>
  longest(drawn.map((each, index) => sequence([textOf(each(wrap))], (found) => [index, found])))

describe("the kit's shortcuts", () => {
  it('change no result', () => {
    fc.assert(
      fc.property(grammars, texts, (drawn, text) => {
        const [quick, thorough] = [(leaf) => leaf, unoutlined].map((wrap) =>
          pick(longestOf(drawn, wrap), anyChars('ab 1')),
        )
        const { right: value } = run(quick)(text)
        expect(value).to.deep.equal(run(thorough)(text).right)
        expect(value, "through Parsimmon's own entry point").to.deep.equal(quick.parse(text).value)
      }),
      { seed: 5, numRuns: 3000 },
    )
  })

  it('move no error', () => {
    fc.assert(
      fc.property(grammars, texts, (drawn, text) => {
        const whole = many(longestOf(drawn, (leaf) => leaf))
        // Behind a stock parser, the kit does not know how far the text was read.
        const [quick, thorough] = [whole, unoutlined(whole)].map((parser) => run(parser)(text).left?.span)
        expect(quick).to.deep.equal(thorough)
      }),
      { seed: 6, numRuns: 3000 },
    )
  })

  it('do not expect what was found and then turned down', () => {
    const parser = longest([kit.filter(digits(1), (value) => value > 1), kit.monthName()])
    expect(run(parser)('1').left.expected).to.deep.equal(['a month such as May'])
  })

  it('expect what the alternatives do that read nothing, or want the end', () => {
    const expectedOf = (...parsers) => run(longest(parsers))('?').left.expected
    expect(expectedOf(skip(), optional(digits(1)))).to.deep.equal(['a number'])
    expect(expectedOf(skip(kit.endOfText, 'a'))).to.deep.equal(['the end of the text'])
  })

  it('hold for a grammar with more states than the automaton has room for', () => {
    // The outline has to remember which of the last twenty letters were an "a".
    const letters = anyChars('ab')
    const parser = longest([skip(letters, 'a', chars('ab', { min: 20 })), textOf(skip(letters, '!'))])
    const random = seeded(8)
    for (let round = 0; round < 8; round++) {
      const text = Array.from({ length: 9999 }, () => random.pick(['a', 'b'])).join('') + '!'
      expect(run(parser)(text).right).to.equal(text)
    }
  })

  it('find a mistake inside an alternative that lost', () => {
    const shouting = kit.mistake(sequence(['b!'], (span) => kit.conflict('mark', span, span)))
    const parser = longest([literal('ab'), pick('a', choice([digits(1), shouting]))])
    expect(run(parser)('ab!').left).to.deep.include({ _tag: 'Conflict', span: { start: 1, end: 3 } })
  })

  it('find a mistake that reads nothing', () => {
    const blank = kit.mistake(sequence([kit.endOfText], (span) => kit.conflict('blank', span, span)))
    expect(run(longest([digits(1), blank]))('').left._tag).to.equal('Conflict')
  })

  it('try a stock alternative once a pass, and on no other text', () => {
    const seen = []
    const nested = longest([
      digits(1),
      P.lazy(() => pick('(', nested, ')')),
      P((text, at) => (seen.push(text), P.makeFailure(at, 'a name'))),
    ])
    const text = `${'('.repeat(12)}?`
    expect(run(nested)(text).left.span).to.deep.equal({ start: 12, end: 13 })
    expect(seen).to.deep.equal(Array(2 * text.length).fill(text))
  })
})

describe('the longest of two long alternatives', () => {
  it('is found before and after the 256 characters that the automaton follows', () => {
    const ending = (last) => textOf(skip(chars('a', { max: Infinity }), last))
    const read = run(longest([ending('b'), ending('bc')]))
    for (const length of [250, 254, 255, 256, 257, 600]) {
      for (const last of ['b', 'bc']) {
        expect(read('a'.repeat(length) + last).right).to.have.length(length + last.length)
      }
    }
  })
})
