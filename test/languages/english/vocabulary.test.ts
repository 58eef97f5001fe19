import { expect } from 'chai'
import {
  chars,
  checkRange,
  digits,
  gather,
  run,
  sequence,
  spelledNumber,
  spelledOrdinal,
  textOf,
  charsExcept,
} from '../../../src/combinators/index.js'
import { left, right } from '../../../src/core/index.js'

describe('numbers in words', () => {
  const valuesOf = (parser, texts) => texts.split('|').map((text) => run(parser)(text).right)

  it('reads cardinals below a million', () =>
    expect(
      valuesOf(
        spelledNumber(),
        'zero|Twelve|forty|twenty-one|ninety nine|two hundred and five|nineteen hundred|one thousand seven hundred eighty nine|three hundred thousand and one',
      ),
    ).to.deep.equal([0, 12, 40, 21, 99, 205, 1900, 1789, 300_001]))

  it('reads ordinals below a hundred', () =>
    expect(
      valuesOf(spelledOrdinal(), 'first|twelfth|nineteenth|twentieth|thirty-first|ninety ninth'),
    ).to.deep.equal([1, 12, 19, 20, 31, 99]))

  it('refuses words that make no number', () => {
    expect(
      valuesOf(spelledNumber(), 'twenty ten|hundred|two hundred and|one thousand twelve hundred'),
    ).to.deep.equal(new Array(4).fill(undefined))
    expect(valuesOf(spelledOrdinal(), 'twenty|twenty tenth')).to.deep.equal([undefined, undefined])
  })
})

describe('gather', () => {
  /** An even number of digits, whose sum is at most 10. */
  const pairs = gather(
    digits(1),
    chars('+'),
    (items, span) => {
      const sum = items.reduce((sum, item) => sum + item)
      const fault = checkRange('sum', sum, 0, 10, span)
      return fault ? left(fault) : items.length % 2 === 0 ? right(sum) : undefined
    },
    4,
  )
  const split = run(sequence([pairs, textOf(charsExcept(''))], (sum, rest) => [sum, rest]))

  it('takes the longest run that converts', () => {
    expect(run(pairs)('1+2+3+4').right).to.equal(10)
    expect(split('1+2+3').right).to.deep.equal([3, '+3'])
    expect(split('1+2+9+9').right).to.deep.equal([3, '+9+9'])
  })

  it('reads no more than its limit', () => expect(split('1+1+1+1+1+1').right).to.deep.equal([4, '+1+1']))

  it('reports the error of the longest run', () => {
    expect(run(pairs)('1+2+9+9').left).to.include({ _tag: 'FieldOutOfRange', value: 21 })
    expect(run(pairs)('1').left._tag).to.equal('UnexpectedInput')
  })
})
