import { expect } from 'chai'
import { firstOf, requiring } from '../../src/index.js'
import { at, leftOf, show } from '../support/answers.js'
import { juneDay, withoutSettles } from './own-dialect.js'

const CONTEXT = at('2024-06-05T10:20:30Z')

describe('requiring', () => {
  it('passes a text that settles each field', () =>
    expect(show(requiring('year', 'day')(juneDay).evaluate(CONTEXT)('day 3 of 2020'))).to.equal(
      '2020-06-03T00:00:00Z',
    ))

  it('names all that is missing, once each and in order', () =>
    expect(
      leftOf(requiring('zone', 'day', 'time', 'year', 'year')(juneDay).evaluate(CONTEXT)('day 3')),
    ).to.deep.equal({
      _tag: 'MissingField',
      message: 'The date must include a year, a time of day and a time zone.',
      span: { start: 0, end: 5 },
      field: 'year',
      missing: ['year', 'time', 'zone'],
    }))

  it('refuses every date where the dialect cannot say what a text settles', () => {
    for (const dialect of [withoutSettles, firstOf(juneDay, withoutSettles), { ...juneDay }]) {
      expect(leftOf(requiring('day')(dialect).evaluate(CONTEXT)('day 3 of 2020'))).to.include({
        _tag: 'InvalidContext',
        field: 'settles',
      })
    }
  })

  it('refuses a field that there is not', () => {
    for (const field of ['hour', ['year'], undefined]) {
      expect(leftOf(requiring(field)(juneDay).evaluate(CONTEXT)('day 3')).message).to.equal(
        '"fields" must be year, month, day, time or zone.',
      )
    }
  })
})
