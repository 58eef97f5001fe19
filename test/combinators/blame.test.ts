import { expect } from 'chai'
import fc from 'fast-check'
import { pipe } from 'fp-ts/lib/function.js'
import * as kit from '../../src/combinators/index.js'
import { leftOf } from '../support/answers.js'

const { choice, dayName, integer, longest, many, optional, pick, run, skip, within } = kit
const errorOf = (parser, text) => leftOf(run(parser)(text))
const month = within(integer, 'month', 1, 12)

describe('an abandoned branch', () => {
  const NUMBERS = [
    choice([month, integer]),
    longest([month, integer]),
    pick(optional(month), optional(integer)),
    pick(many(month), optional(integer)),
    pipe(
      month,
      kit.alt(() => integer),
    ),
  ]
  const JOINS = [
    (number, rest) => pick(number, rest),
    (number, rest) => kit.sequence([number, rest], () => null),
    (number, rest) => kit.flatMap(number, () => rest),
    (number, rest) => kit.check(skip(number, optional(rest)), () => undefined),
  ]
  const RESTS = [pick(' ', dayName()), pick(' ', within(integer, 'day', 1, 31))]

  it('changes no error', () =>
    fc.assert(
      fc.property(
        fc.constantFrom(...NUMBERS),
        fc.constantFrom(...JOINS),
        fc.constantFrom(...RESTS),
        fc.constantFrom('20', '20x', '20 ', '20 mondya', '20 99'),
        (number, join, rest, text) => {
          const [one, other] = [number, integer].map((each) => run(join(each, rest))(text).left)
          expect([one?._tag, one?.span, one?.suggestion]).to.deep.equal([
            other?._tag,
            other?.span,
            other?.suggestion,
          ])
        },
      ),
      { seed: 13, numRuns: 400 },
    ))

  it('yields to a check of the branch that was taken', () => {
    const pair = kit.sequence([choice([month, integer]), ' ', integer], (_, second) => second)
    const checked = kit.check(pair, (value, { end }) =>
      kit.checkRange('day', value, 1, 31, { start: 3, end }),
    )
    expect(errorOf(checked, '20 99').field).to.equal('day')
  })

  it('yields to another that reads further, but not to one that reads only as far', () => {
    const parser = choice([pick(month, '/', integer), pick(integer, ' ', dayName())])
    expect(errorOf(parser, '20 mondya').suggestion).to.equal('Monday')
    expect(errorOf(parser, '20/5').field).to.equal('month')
  })
})

describe('a suggestion', () => {
  const plan = pick(dayName(), ' ', kit.monthName(), ' ', integer)

  it('is made only where it mends the text', () => {
    expect(errorOf(plan, 'Mondya May 5').suggestion).to.equal('Monday')
    for (const text of ['Mondya', 'Mondya never 5', 'Mondya May x']) {
      expect(errorOf(plan, text), text).not.to.have.property('suggestion')
    }
  })

  it('allows for other typos, however many', () => {
    expect(errorOf(plan, 'MONDYA Febuary 5').suggestion).to.equal('Monday')
    expect(errorOf(many(dayName(), ' '), 'mondya '.repeat(50)).suggestion).to.equal('Monday')
  })

  it('is the likeliest word that fits', () => {
    const parser = choice([
      pick(kit.words({ cart: 1 }, { expected: 'a cart' }), '!'),
      kit.words({ car: 2 }, { expected: 'a car' }),
    ])
    expect(['carr!', 'carr'].map((text) => errorOf(parser, text).suggestion)).to.deep.equal(['cart', 'car'])
  })
})

describe('a quote in an error', () => {
  it('stands in single quotes', () =>
    expect(errorOf(pick('a', '"'), 'a?').message).to.equal(`Expected '"', found "?".`))
})

describe('gather', () => {
  it('says so when a text has too many items', () => {
    const few = kit.gather(integer, kit.chars(' '), (items) => ({ _tag: 'Right', right: items }), 3)
    expect(errorOf(few, '1 2 3 4')).to.include({
      _tag: 'OutOfRange',
      message: 'The text has more than 3 parts.',
    })
  })
})
