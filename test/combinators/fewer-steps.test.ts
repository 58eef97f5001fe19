import { expect } from 'chai'
import { Cursor } from '../../src/combinators/engine/cursor.js'
import { usually } from '../../src/combinators/engine/steps.js'
import { enclosed, padding, run, sequence } from '../../src/combinators/index.js'

const codesIn = (cursor, count) => Array.from({ length: count }, (_, index) => cursor.codeAt(index))

describe("a cursor's copy of a short text", () => {
  for (const length of [0, 126, 127]) {
    it(`reads as the text does, and then as its end, at ${length} characters`, () => {
      const codes = codesIn(new Cursor('\u00a0'.repeat(length)), length + 4)
      expect(codes).to.deep.equal([...Array(length).fill(32), ...Array(4).fill(0x10000)])
    })
  }

  it('is not disturbed by a later cursor', () => {
    const [first, second] = [new Cursor('abc'), new Cursor('xyz', undefined, 1)]
    expect([codesIn(first, 3), codesIn(second, 2)]).to.deep.equal([
      [97, 98, 99],
      [120, 0x10000],
    ])
  })
})

describe('usually', () => {
  it('changes neither values nor errors', () => {
    const gap = padding(enclosed('/*', '*/'))
    const quickGap = usually(' ', (next) => next === '/*', gap)
    const [plain, quick] = [gap, quickGap].map((each) => run(sequence(['a', each, '/b'], (span) => span)))
    for (const text of ['a/b', 'a  /b', 'a /* c */ /b', 'a /* c', 'a é', 'a ']) {
      expect(quick(text), text).to.deep.equal(plain(text))
    }
  })
})
