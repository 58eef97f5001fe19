import { expect } from 'chai'
import { localized } from '../../../src/index.js'
import { checkInvariants } from '../../hostile/invariants.js'
import { answerOf, errorOf, now } from './support.js'

/** After the locale's word for tomorrow, which is the 6th. An answer is its day and time, then any other reading. */
const HOURS = {
  'keeps the half in which a part of the day lies': [
    ['es', '1 de la mañana', '06T01:00'],
    ['es', '11 de la tarde', '06T23:00'],
    ['ko', '오후 8시', '06T20:00'],
    ['ko', '오전 1시', '06T01:00'],
    ['ko', '아침 11시', '06T11:00'],
    ['id', '11.00 pagi', '06T11:00'],
    ['en-US', '11 PM', '06T23:00'],
    ['en-US', '12:30 PM', '06T12:30'],
    ['en-US', '12:30 AM', '06T00:30'],
    ['de', '20 Uhr abends', '06T20:00'],
  ],
  'takes the nearer hour in a part that runs across noon or midnight': [
    ['ru', '10 ночи', '06T22:00'],
    ['ru', '4 ночи', '06T04:00'],
    ['id', '9.00 siang', '06T09:00'],
    ['id', '3.00 siang', '06T15:00'],
    ['id', '6.00 siang', '06T06:00 06T18:00'],
    ['it', '11 di notte', '06T23:00'],
  ],
  'lets midday start at ten': [
    ['ja', '昼9時', '06T21:00'],
    ['ja', '昼10時', '06T10:00'],
    ['el', '11 το μεσημέρι', '06T23:00 06T11:00'],
    ['ru', '11 дня', '06T23:00 06T11:00'],
    ['pt', '11 da tarde', '06T23:00 06T11:00'],
    ['de', '11 Uhr nachmittags', '06T23:00'],
  ],
  'runs a night into the next day': [
    ['es', '12 de la noche', '07'],
    ['es', '12:30 de la noche', '07T00:30'],
    ['en-US', '4 at night', '07T04:00'],
    ['en-US', '5 at night', '06T17:00'],
    ['zh', '晚上1时', '07T01:00'],
  ],
  'asks where the evening may take in the night': [
    ['fr', '12 h du soir', '07 06T12:00'],
    ['id', '1.00 malam', '06T13:00 07T01:00'],
  ],
  'asks which end of the day twelve is': [
    ['de', '12 Uhr nachts', '07 06'],
    ['de', '12:30 nachts', '06T00:30 07T00:30'],
    ['de', '0 Uhr nachts', '06'],
    ['es', '12 de la mañana', '06 06T12:00'],
  ],
  'guesses the half where the locale counts to twelve': [
    ['en-US', '6:30', '06T18:30 06T06:30'],
    ['en-US', '7:30', '06T07:30 06T19:30'],
    ['en-US', '09:30', '06T09:30'],
    ['en-US', '10:30', '06T10:30 06T22:30'],
    ['en-US', '12:30', '06T12:30'],
    ['en-US', '6:30:00', '06T06:30'],
    ['de', '6:30', '06T06:30'],
  ],
}

describe('the hour of a localized time', () => {
  for (const [title, rows] of Object.entries(HOURS)) {
    it(title, () => {
      for (const [locale, time, answer] of rows) {
        const text = `${new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(1, 'day')} ${time}`
        expect(answerOf(locale, text).replace(/2024-06-|Ambiguous /g, ''), text).to.equal(answer)
        checkInvariants('localized', localized.with({ locale }), { now, zone: 'Asia/Kolkata' }, text)
      }
    })
  }

  it('runs into the next day after a count too', () =>
    expect(answerOf('es', 'dentro de 3 días a las 2 de la noche')).to.equal('2024-06-09T02:00'))

  it('is on the 24-hour clock in two digits after a whole date', () =>
    expect(answerOf('en-US', '3/5/2025 10:30')).to.equal('2025-03-05T10:30'))

  it('cannot contradict its part of the day', () => {
    for (const text of ['14 de la mañana', '13 de la noche']) {
      expect(errorOf('es', text).field).to.equal('hour')
    }
  })
})
