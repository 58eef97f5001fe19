import { expect } from 'chai'
import { ALL_DIALECTS } from '../../src/compare/dialects.js'
import { LANGUAGE_DIALECTS } from '../../src/compare/languages.js'
import { firstOf, requiring } from '../../src/index.js'
import { at, leftOf, show } from '../support/answers.js'
import { juneDay, withoutSettles } from './own-dialect.js'

const CONTEXT = at('2024-06-05T10:20:30Z')

describe('requiring', () => {
  it('passes a text that settles each field', () =>
    expect(show(requiring('year', 'day')(juneDay).evaluate(CONTEXT)('day 3 of 2020'))).to.equal(
      '2020-06-03T00:00:00Z',
    ))

  const sampleOf = (name) => LANGUAGE_DIALECTS.find((dialect) => dialect.name === name)?.samples[0]
  const DAILY = ALL_DIALECTS.englishRecurrence.parse('daily').right

  it('works with every dialect that does not give a duration or a task', () => {
    for (const [name, dialect] of Object.entries(ALL_DIALECTS)) {
      const missingIn = (text) =>
        leftOf(requiring('year', 'month', 'day', 'time', 'zone')(dialect).evaluate(CONTEXT)(text))
      if (/(Duration|Task)$/.test(name)) {
        expect(missingIn(sampleOf(name) ?? 'P1D').field, name).to.equal('settles')
      } else if (name === 'postgresTime') {
        expect(missingIn('10:00').missing).to.include('day').and.not.include('time')
      } else {
        const text =
          name === 'rrule' ? 'FREQ=DAILY' : name.endsWith('Recurrence') ? dialect.print(DAILY) : '2024-06-01'
        expect(missingIn(text).missing, name).to.deep.equal(['time', 'zone'])
      }
    }
  })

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
    for (const dialect of [withoutSettles, firstOf(juneDay, withoutSettles)]) {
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
