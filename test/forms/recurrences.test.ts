import { expect } from 'chai'
import { bounded, complete, english, find, firstOf, requiring, rrule, toPlainDate } from '../../src/index.js'
import { at, leftOf, rightOf } from '../support/answers.js'

const CONTEXT = at('2024-06-05T10:20:30Z', 'Europe/Berlin')
const day = (month, day) => ({ _tag: 'PlainDate', year: 2024, month, day })
const verdict = (dialect) => (text) => {
  const { left } = dialect.evaluate(CONTEXT)(text)
  return left ? (left.side ?? left._tag) : 'accepted'
}

/** 23:30 UTC is the next day in Berlin. */
const nightly = (rest) => `DTSTART:20240610T233000Z\nRRULE:FREQ=DAILY${rest}`

describe('the forms, with a recurrence', () => {
  it('bounded wants every occurrence within its bounds', () => {
    const texts = [
      nightly(';COUNT=3'),
      nightly(';COUNT=4'),
      nightly(''),
      nightly(';COUNT=4\nEXDATE:20240613T233000Z'),
      nightly(';COUNT=3\nRDATE:20250101T000000Z'),
      nightly(';COUNT=3\nRDATE:20240610T210000Z'),
    ]
    const expected = ['accepted', 'max', 'max', 'accepted', 'max', 'min']
    expect(texts.map(verdict(bounded({ min: day(6, 11), max: day(6, 13) })(rrule)))).to.eql(expected)
    const moments = { min: new Date('2024-06-10T23:30Z'), max: new Date('2024-06-12T23:30Z') }
    expect(texts.map(verdict(bounded(moments)(rrule)))).to.eql(expected)
  })

  it('bounded is exact to the second', () => {
    const secondEarly = bounded({ max: new Date('2024-06-12T23:29:59.999Z') })(rrule)
    expect(verdict(secondEarly)(nightly(';COUNT=3'))).to.equal('max')
  })

  it('bounded takes an endless rule where there is no max', () =>
    expect(verdict(bounded({ min: toPlainDate })(rrule))('FREQ=SECONDLY')).to.equal('accepted'))

  it('bounded says that a repeat must end', () =>
    expect(leftOf(bounded({ max: day(6, 30) })(rrule).evaluate(CONTEXT)('FREQ=DAILY')).message).to.equal(
      'The period must end on or before 30 June 2024.',
    ))

  it('requiring asks for its time of day', () =>
    expect(['FREQ=DAILY', 'FREQ=DAILY;BYHOUR=9'].map(verdict(requiring('time')(rrule)))).to.eql([
      'MissingField',
      'accepted',
    ]))

  it('firstOf gives a recurrence or a date, and find both', () => {
    const either = bounded({ min: toPlainDate })(firstOf(rrule, english))
    const tagOf = (text) => rightOf(either.evaluate(CONTEXT)(text))._tag
    expect(['FREQ=WEEKLY;BYDAY=FR', 'tomorrow'].map(tagOf)).to.eql(['Recurrence', 'Instant'])
    const found = find(either)('use FREQ=WEEKLY;BYDAY=FR and call Ann tomorrow')
    expect(found.map(({ expression }) => expression.index)).to.eql([0, 1])
  })

  it('complete finishes a rule', () =>
    expect(complete(bounded({})(firstOf(rrule, english)))('FREQ=WEE')[0]).to.equal('FREQ=WEEKLY'))
})
