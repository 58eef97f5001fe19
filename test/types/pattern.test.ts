import { expect } from 'chai'
import { typeErrorsIn } from '../support/type-errors.js'

describe("the type of a pattern's value", () => {
  it('follows a literal pattern', () => expect(typeErrorsIn(['test/types/pattern.ts'])).to.equal(''))
})
