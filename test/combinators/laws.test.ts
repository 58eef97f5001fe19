import { expect } from 'chai'
import fc from 'fast-check'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import * as A from 'fp-ts/lib/Array.js'
import { flow, identity, pipe } from 'fp-ts/lib/function.js'
import P from 'parsimmon'
import * as kit from '../../src/combinators/index.js'
import { leftOf, rightOf } from '../support/answers.js'

const { Alt, Applicative, Functor, Monad, alt, choice, flatMap, integer, lazy, map, of, pick, run } = kit

const PARSERS = [
  of(0),
  kit.digits(1),
  kit.digits(2),
  kit.literal('a'),
  kit.words({ a: 1, ab: 2, b: 3 }, { expected: 'a word', prefix: true }),
  kit.within(kit.digits(1), 'digit', 0, 1),
  kit.optional(pick(' ', kit.digits(1))),
  P.string('b'),
]

const parsers = fc.constantFrom(...PARSERS)
const functions = fc.func(fc.integer({ min: 0, max: 9 }))
const continuations = fc.func(parsers)
const functionParsers = fc.tuple(parsers, functions).map(([parser, f]) => map((a) => (b) => f(a, b))(parser))
const texts = fc.string({ unit: fc.constantFrom(...'ab 12'), maxLength: 4 })

/** The value and how much was read, or where the text is at fault. */
function outcomeOf(parser, text) {
  const whole = kit.sequence([map(identity)(parser), kit.textOf(kit.anyChars('ab 12'))], (...all) => all)
  const { left, right } = run(whole)(text)
  return right ?? [left._tag, left.span]
}

const law = (name, arbitraries, sides) =>
  it(name, () =>
    fc.assert(
      fc.property(texts, ...arbitraries, (text, ...drawn) => {
        const [one, other] = sides(...drawn).map((parser) => outcomeOf(parser, text))
        expect(one).to.deep.equal(other)
      }),
      { seed: 11, numRuns: 300 },
    ),
  )

describe('the instances', () => {
  const { ap, chain } = Monad
  const compose = (f) => (g) => flow(g, f)

  law('Functor: identity', [parsers], (p) => [Functor.map(p, identity), p])
  law('Functor: composition', [parsers, functions, functions], (p, f, g) => [
    Functor.map(p, flow(f, g)),
    pipe(p, map(f), map(g)),
  ])
  law('Applicative: identity', [parsers], (p) => [Applicative.ap(of(identity), p), p])
  law('Applicative: homomorphism', [functions], (f) => [Applicative.ap(of(f), of(1)), of(f(1))])
  law('Applicative: interchange', [functionParsers], (pf) => [
    ap(pf, of(1)),
    ap(
      of((f) => f(1)),
      pf,
    ),
  ])
  law('Applicative: composition', [functionParsers, functionParsers, parsers], (pf, pg, p) => [
    ap(ap(map(compose)(pf), pg), p),
    ap(pf, ap(pg, p)),
  ])
  law('Monad: left identity', [continuations], (f) => [chain(of(1), f), f(1)])
  law('Monad: right identity', [parsers], (p) => [pipe(p, flatMap(of)), p])
  law('Monad: associativity', [parsers, continuations, continuations], (p, f, g) => [
    chain(chain(p, f), g),
    chain(p, (a) => chain(f(a), g)),
  ])
  law('Monad: agrees with ap', [functionParsers, parsers], (pf, p) => [
    ap(pf, p),
    chain(pf, (f) => map(f)(p)),
  ])
  law('Alt: associativity', [parsers, parsers, parsers], (p, q, r) => [
    Alt.alt(
      Alt.alt(p, () => q),
      () => r,
    ),
    Alt.alt(p, () => Alt.alt(q, () => r)),
  ])
  law('Alt: distributivity', [parsers, parsers, functions], (p, q, f) => [
    pipe(
      p,
      alt(() => q),
      map(f),
    ),
    pipe(
      p,
      map(f),
      alt(() => map(f)(q)),
    ),
  ])

  it("serve fp-ts's own functions", () => {
    const record = sequenceS(Applicative)({ day: integer, gap: kit.literal(' '), month: kit.monthName() })
    expect(rightOf(run(record)('5 May'))).to.deep.equal({ day: 5, gap: null, month: 5 })
    const widths = pipe(
      [1, 2],
      A.traverse(Applicative)((width) => kit.digits(width)),
    )
    expect(rightOf(run(widths)('123'))).to.deep.equal([1, 23])
  })
})

describe('do notation', () => {
  const date = pipe(
    kit.Do,
    kit.apS('month', kit.monthName()),
    kit.bind('day', ({ month }) => pick(' ', kit.within(integer, 'day', 1, month === 2 ? 29 : 31))),
  )

  it('builds a record', () => {
    expect(rightOf(run(date)('May 30'))).to.deep.equal({ month: 5, day: 30 })
    expect(rightOf(run(kit.bindTo('count')(integer))('3'))).to.deep.equal({ count: 3 })
    expect(rightOf(run(kit.Do)(''))).not.to.equal(rightOf(run(kit.Do)('')))
  })

  it('keeps typed errors and suggestions', () => {
    expect(leftOf(run(date)('Feb 30'))).to.include({ _tag: 'FieldOutOfRange', max: 29 })
    expect(leftOf(run(date)('Febuary 3')).suggestion).to.equal('February')
  })
})

describe('many1', () => {
  it('needs one item', () => {
    expect(rightOf(run(kit.many1(integer, ','))('1,2'))).to.deep.equal([1, 2])
    expect(leftOf(run(kit.many1(integer))('')).expected).to.deep.equal(['a number'])
  })
})

describe('recursion', () => {
  const inBrackets = (depth, inside = '7') => `${'('.repeat(depth)}${inside}${')'.repeat(depth)}`
  const direct = lazy(() => choice([integer, pick('(', direct, ')')]))
  const throughStock = lazy(() =>
    choice([integer, direct.or(throughStock.wrap(P.string('('), P.string(')')))]),
  )
  const throughLongest = lazy(() => kit.longest([integer, pick('(', throughLongest, ')')]))
  const throughAlt = pipe(
    integer,
    alt(() => pick('(', throughAlt, ')')),
  )
  const throughFlatMap = () => choice([integer, flatMap(kit.literal('('), () => pick(throughFlatMap(), ')'))])

  for (const [name, parser] of Object.entries({
    direct,
    throughStock,
    throughLongest,
    throughAlt,
    throughFlatMap: throughFlatMap(),
  })) {
    it(`${name} reads 90 levels, and refuses thousands`, () => {
      expect(leftOf(run(parser)(inBrackets(4000)))).to.include({
        _tag: 'OutOfRange',
        message: 'The text nests more than 100 levels deep.',
      })
      expect(rightOf(run(parser)(inBrackets(90)))).to.equal(7)
    })
  }

  it('refuses a rule that starts with itself', () => {
    const sum = lazy(() => choice([pick(sum, '+', integer), integer]))
    expect(leftOf(run(sum)('1+2'))._tag).to.equal('OutOfRange')
  })

  it('does not read a rule again for each alternative that starts with it', () => {
    let reads = 0
    const counted = map((value) => (reads++, value))(integer)
    const nested = lazy(() => choice([counted, pick('(', nested, ']'), pick('(', nested, ')')]))
    expect(rightOf(run(nested)(inBrackets(20)))).to.equal(7)
    expect(reads).to.be.below(20)
  })

  it('starts afresh after a builder throws', () => {
    const throwing = lazy(() => choice([map(() => expect.fail())(integer), pick('(', throwing)]))
    expect(() => run(throwing)(inBrackets(90))).to.throw()
    expect(rightOf(run(direct)(inBrackets(90)))).to.equal(7)
  })
})
