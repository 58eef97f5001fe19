import { expect } from 'chai'
import { gnu, php } from '../../src/index.js'
import { leftOf, rightOf } from '../support/answers.js'

const dialects = { php, gnu, 'gnu 9.11': gnu.with({ version: '9.11' }) }
const errorOf = (name, text) => leftOf(dialects[name].parse(text))

/** A test for each row of [dialect, text, tag], whose message must hold `cause`. */
function names(cause, rows) {
  for (const [name, text, tag] of rows) {
    it(`${name}: ${text}`, () => {
      const { _tag, message } = errorOf(name, text)
      expect(message).to.include(cause)
      expect(_tag).to.equal(tag)
    })
  }
}

describe('the errors of php and gnu', () => {
  describe('suggest a word for a typo in any case', () => {
    for (const [text, suggestion] of [
      ['Febuary 3', 'February'],
      ['Tomorow', 'tomorrow'],
      ['TOMOROW 9am', 'tomorrow'],
      ['Next Wendesday', 'Wednesday'],
      ['10:00 Yesterdy', 'yesterday'],
    ]) {
      for (const name of ['php', 'gnu']) {
        it(`${name}: ${text}`, () => expect(errorOf(name, text).suggestion).to.equal(suggestion))
      }
    }
  })

  describe('say when the day and the month look swapped', () => {
    names('look swapped', [
      ['php', '31/12/2024', 'FieldOutOfRange'],
      ['php', '10:00 29/2', 'FieldOutOfRange'],
      ['php', '12.31.2024', 'FieldOutOfRange'],
      ['php', '2024-31-12', 'FieldOutOfRange'],
      ['gnu', '31/12/2024', 'FieldOutOfRange'],
      ['gnu', '2024-31-12', 'FieldOutOfRange'],
      ['gnu 9.11', '12.31.2024', 'FieldOutOfRange'],
    ])

    it('but not when the swapped date is impossible too', () => {
      for (const text of ['31/13/2024', '31/4/2024', '30/2', '13/0']) {
        for (const name of ['php', 'gnu']) expect(errorOf(name, text).message).to.match(/found \d+\.$/)
      }
    })
  })

  describe('say when a number looks like epoch time', () => {
    names('epoch time', [
      ['php', '1700000000', 'UnexpectedInput'],
      ['php', '999999999 UTC', 'UnexpectedInput'],
      ['php', '1717581230999', 'UnexpectedInput'],
      ['php', '10:00 1717582830', 'Conflict'],
      ['gnu', '1700000000', 'FieldOutOfRange'],
      ['gnu', '1717582830.5', 'UnexpectedInput'],
    ])

    it('and how to write it', () => {
      for (const [text, epochSeconds, nanosecond] of [
        ['1700000000', 1_700_000_000, 0],
        ['1700000099250', 1_700_000_099, 250_000_000],
        ['1700000000.123456789', 1_700_000_000, 123_456_000],
      ]) {
        for (const name of ['php', 'gnu']) {
          const [advice] = /@[\d.]+/.exec(errorOf(name, text).message)
          expect(rightOf(dialects[name].parse(advice)).items[0]).to.include({ epochSeconds, nanosecond })
        }
      }
    })

    it('but not when it is an amount, or too long', () => {
      expect(errorOf('php', '1700000000 secnds').message).not.to.include('epoch')
      expect(errorOf('gnu', '17000000009').message).not.to.include('epoch')
    })
  })

  describe('say when php refuses a comment', () => {
    names('no comments', [
      ['php', 'Wed Jun 05 2024 10:00:00 GMT+0200 (Central European Summer Time)', 'UnexpectedInput'],
      ['php', '5 Jun 2024 10:00 +0000 (GMT Standard Time)', 'UnexpectedInput'],
      ['php', 'tomorrow (maybe)', 'UnexpectedInput'],
    ])
  })

  describe('say when php refuses a five-digit year', () => {
    names('five digits', [
      ['php', '1 Jan 12024', 'UnexpectedInput'],
      ['php', 'Jan 1st, 12024', 'UnexpectedInput'],
      ['php', 'Jan 12024', 'UnexpectedInput'],
      ['php', '1/1/12024', 'UnexpectedInput'],
      ['php', 'Mon Jan 1 10:00:00 UTC 12024', 'UnexpectedInput'],
      ['php', '12024-01-01 10:00', 'Conflict'],
    ])

    it('but not for an amount', () => expect(errorOf('php', '12345 dys').suggestion).to.equal('days'))

    it('but not for a conflict that has another cause', () =>
      expect(errorOf('php', '10:00 11:00 12024').message).to.equal('The text gives a second time.'))
  })

  describe('say when only the case of a zone is wrong', () => {
    for (const [zone, suggestion] of [
      ['europe/paris', 'Europe/Paris'],
      ['AMERICA/NEW_YORK', 'America/New_York'],
      ['ASIA/KOLKATA', 'Asia/Kolkata'],
      ['US/Eastern', 'Us/Eastern'],
    ]) {
      it(`php: ${zone}`, () => {
        const error = errorOf('php', `10:00 ${zone}`)
        expect(error).to.include({ _tag: 'UnexpectedInput', found: zone, suggestion })
        expect(error.message).to.include('mixed case')
        rightOf(php.parse(`10:00 ${suggestion}`))
      })
    }

    names('as TZ="Europe/Paris"', [['gnu', '10:00 europe/paris', 'UnexpectedInput']])
    names('in capitals', [['gnu', 'tz="Europe/Paris" 10:00', 'UnexpectedInput']])
  })
})
