import { expect } from 'chai'
import { localized } from '../../../src/index.js'
import { checkInvariants } from '../../hostile/invariants.js'
import { rightOf } from '../../support/answers.js'
import { answerOf, errorOf, explain, now } from './support.js'

const MEANINGS = {
  'takes the order of day and month from the locale': [
    ['en-US', '3/4/2024', '2024-03-04'],
    ['de', '3/4/2024', '2024-04-03'],
    ['de', '31 12 2024', '2024-12-31'],
    ['de', '31–12–2024', '2024-12-31'],
    ['ja', '2024.3.4', '2024-03-04'],
    ['sv', '3/5', '2025-05-03'],
    ['sv', '05-03', '2025-05-03'],
    ['en-US', '5 March 2024', '2024-03-05'],
    ['de', '3/2025', '2025-03-01'],
  ],
  'asks where a locale itself writes two orders': [
    ['mt', '3/4/2024', '2024-04-03 Ambiguous 2024-03-04'],
    ['mt', '11/23/2024', '2024-11-23'],
    ['ky', '2024-03-05', '2024-03-05 Ambiguous 2024-05-03'],
  ],
  'reads ISO 8601': [
    ['en-US', '2024-03-05', '2024-03-05'],
    ['de', '2024-03', '2024-03-01'],
    ['fi', '2024-03-05 15.45', '2024-03-05T15:45'],
    ['en-US', '2024-03-05 10:30 PM', '2024-03-05T22:30'],
    ['en-US', '2024-03-05T10:30', '2024-03-05T10:30'],
    ['de', '2024-03-05 14:30Z', '2024-03-05T14:30'],
    ['de', '2024-03-05T14:30:15.25-0530', '2024-03-05T20:00:15.25+00:00'],
    ['de', '0001-01-01', '0001-01-01'],
  ],
  'warns of a short year where the locale writes none, or where its century is in doubt': [
    ['de', '17.05.50', '1950-05-17'],
    ['de', '17.05.49', '2049-05-17 TwoDigitYear 1949-05-17'],
    ['de', '17.05.34', '2034-05-17'],
    ['de', '17.5.9', '2009-05-17 TwoDigitYear'],
    ['ko', '5. 12. 2.', '2005-12-02 TwoDigitYear'],
    ['fi', '17.5.90', '1990-05-17 TwoDigitYear'],
    ['ja', '24年3月15日', '2024-03-15 TwoDigitYear'],
  ],
  'reads digits with no separators': [
    ['de', '24122025', '2025-12-24'],
    ['de', '241225 18:00', '2025-12-24T18:00'],
    ['de', '20251224', '2025-12-24'],
    ['en-US', '01022025', '2025-01-02'],
    ['ja', '20250102', '2025-01-02'],
    ['th', '24122568', '2025-12-24'],
    ['de', '01011850', '1850-01-01'],
    ['de', '31122199', '2199-12-31'],
  ],
  'reads a week with a weekday': [
    ['de', 'nächste Woche Montag', '2024-06-10'],
    ['de', 'Sonntag letzte Woche 14:00', '2024-06-02T14:00'],
    ['es', 'viernes de la próxima semana', '2024-06-14'],
    ['ja', '来週日曜日', '2024-06-09'],
    ['zh', '上周五', '2024-05-31'],
    ['zh-TW', '本週一', '2024-06-03'],
  ],
  'reads a short name with or without its dot': [
    ['de', 'Sa. 9:15', '2024-06-08T09:15'],
    ['de', 'Dez.', '2024-12-01'],
  ],
  'takes the tag as people write it': [
    ['pt_BR', '1/2/2025', '2025-02-01'],
    ['de_AT.UTF-8@euro', '5. Jänner 2025', '2025-01-05'],
    ['zh-u-nu-hanidec', '二〇二五年一一月二日', '2025-11-02'],
    ['zh-u-nu-hanidec', '下周二', '2024-06-11'],
    ['hi-u-nu-deva', '१/२/२०२५', '2025-02-01'],
    ['en-US-u-ca-iso8601', 'March 5, 2025', '2025-03-05'],
    ['en-US-u-ca-iso8601', 'next week', '2024-06-10'],
  ],
  'counts the Buddhist era': [
    ['th', '23/11/67', '2024-11-23'],
    ['th', '29/2/2567', '2024-02-29'],
    ['th', '23/11/2024', '2024-11-23 Ambiguous 1481-11-23'],
    ['th', '2024-11-23', '2024-11-23'],
    ['th', '2567-11-23', '2024-11-23 Ambiguous 2567-11-23'],
    ['th', '1/1/1849', '1306-01-01'],
    ['th', '1/1/1850', '1850-01-01 Ambiguous 1307-01-01'],
    ['th', '1/1/2199', '2199-01-01 Ambiguous 1656-01-01'],
    ['th', '1/1/2200', '1657-01-01'],
    ['th-u-ca-gregory', '23/11/2024', '2024-11-23'],
  ],
  'takes the next date to come': [
    ['de', '5. Juni', '2024-06-05'],
    ['de', '4. Juni', '2025-06-04'],
    ['de', '29.2.', '2028-02-29'],
    ['de', 'Juni', '2024-06-01'],
    ['de', 'Mittwoch', '2024-06-12'],
    ['de', 'Fr 14:00', '2024-06-07T14:00'],
    ['de', '10:19', '2024-06-06T10:19'],
    ['de', 'Freitag, 3. Mai', '2024-05-03'],
  ],
  'checks a weekday': [
    ['de', 'Montag, 5. Juni 2024', '2024-06-05 WeekdayMismatch'],
    ['ja', '2024年2月18日日曜日', '2024-02-18'],
    ['ja', '2024年2月19日(日)', '2024-02-19 WeekdayMismatch'],
    ['ja', '2024/3/4月曜日', '2024-03-04'],
  ],
  'reads relative phrases': [
    ['de', 'jetzt', '2024-06-05T10:20'],
    ['de', 'ubermorgen 9 Uhr', '2024-06-07T09:00'],
    ['de', 'in 3 Tagen um 14:00', '2024-06-08T14:00'],
    ['de', 'vor 1.500 Stunden', '2024-04-03T22:20'],
    ['de', 'nächstes Quartal', '2024-07-01'],
    ['de', 'in dieser Stunde', '2024-06-05T10:00'],
    ['de', 'nächste Woche', '2024-06-10'],
    ['ja', '来週', '2024-06-09'],
    ['ar', 'قبل يومين', '2024-06-03T10:20'],
    ['es', 'mañana 9:30', '2024-06-06T09:30'],
  ],
  'asks about a word with two meanings': [
    ['hi', 'कल', '2024-06-06 Ambiguous 2024-06-04'],
    ['hi', 'कल 14:30', '2024-06-06T14:30 Ambiguous 2024-06-04T14:30'],
    ['es', 'mar', '2024-06-11 Ambiguous 2025-03-01'],
  ],
  'reads times': [
    ['en-US', '3:45', '2024-06-05T15:45 Ambiguous 2024-06-06T03:45'],
    ['en-US', '03:45', '2024-06-06T03:45'],
    ['en-US', '12 AM', '2024-06-06'],
    ['en-US', 'March 5 10 PM', '2025-03-05T22:00'],
    ['en-US', '5 PM March 3', '2025-03-03T17:00'],
    ['de', '11 Uhr nachts', '2024-06-05T23:00'],
    ['de', 'morgen 2 Uhr nachts', '2024-06-06T02:00'],
    ['de', 'morgen um 14.30', '2024-06-06T14:30'],
    ['de', '14:30 UTC+1', '2024-06-05T13:30'],
    ['ja', '明日１４：３０', '2024-06-06T14:30'],
    ['ja', '明日14時30分', '2024-06-06T14:30'],
    ['zh', '明天9时30分15秒', '2024-06-06T09:30:15+00:00'],
    ['fi', '10.11', '2024-11-10 Ambiguous 2024-06-06T10:11'],
    ['fi', '10.11.', '2024-11-10'],
    ['fi', 'klo 10.11', '2024-06-06T10:11'],
    ['fi', '5.3. 14.30', '2025-03-05T14:30'],
  ],
}

const REFUSALS = {
  FieldOutOfRange: [
    [
      'de',
      '29.2.2023|29022023|31. April|12.13.24|12.13|0.1.2024|24:00|14:60|14:30:60|2024-02-30T10:00|14 Uhr morgens',
    ],
    ['ja', '2024年13月5日|2024年2月30日'],
    ['th', '29/2/2568'],
  ],
  UnexpectedInput: [
    ['th', '5/10/0215'],
    [
      'de',
      '01011849|31122200|2412|24122|2412202|241220255|nächsten Monat Freitag|morgen Freitag|Freitag Montag',
    ],
    ['zh', '下周三周四'],
    ['de', '|5|2024|um|5. März um|März März|morgen morgen|am 5.3.|1.3.14:30|1.1.999|14:30:15.5|14:30 15:00'],
    [
      'de',
      'vor 1,5 Stunden|vor -3 Tagen|5. 14:30 März|morgen 5. März|Freitag März 2024|5. März UTC|3:4:2024',
    ],
    ['en-US', 'March 5-10|24 March 5|3 days|3 PM EST|3 PM AM'],
    ['ja', '3月5年|3/5/6|31/12/2024|3月4月5日|9月11日)'],
    ['es', 'mar 5|5 de marzo de'],
  ],
  Conflict: [['de', 'nächste Woche 14:00|in 3 Stunden 14:00|März 2024 14:00']],
  OutOfRange: [['de', 'in 99999999999 Jahren']],
}

describe('localized', () => {
  for (const [title, rows] of Object.entries(MEANINGS)) {
    it(title, () => {
      for (const [locale, text, answer] of rows) {
        expect(answerOf(locale, text), `${locale} ${text}`).to.equal(answer)
        checkInvariants('localized', localized.with({ locale }), { now, zone: 'Asia/Kolkata' }, text)
      }
    })
  }

  for (const [tag, rows] of Object.entries(REFUSALS)) {
    it(`refuses with ${tag}`, () => {
      for (const [locale, texts] of rows) {
        for (const text of texts.split('|')) expect(errorOf(locale, text)._tag, text).to.equal(tag)
      }
    })
  }

  it('looks back under prefer: past', () => {
    const past = (locale, text) => answerOf(locale, text, { prefer: 'past' })
    expect(['6. Juni', 'Mittwoch', '10:21'].map((text) => past('de', text))).to.deep.equal([
      '2023-06-06',
      '2024-05-29',
      '2024-06-04T10:21',
    ])
    expect(past('hi', 'कल')).to.equal('2024-06-04 Ambiguous 2024-06-06')
  })

  it('moves days on the calendar and hours on the clock', () => {
    const zone = 'Europe/Berlin'
    expect(answerOf('de', 'in 5 Monaten', { zone })).to.equal('2024-11-05T12:20:00+01:00')
    expect(answerOf('de', 'in 3.672 Stunden', { zone })).to.equal('2024-11-05T11:20:00+01:00')
    expect(answerOf('de', '31.3.2024 2:30', { zone })).to.equal('2024-03-31T03:30:00+02:00 SkippedTime')
  })

  it('explains each step', () => {
    const stepsOf = (text, options?) =>
      rightOf(explain('de', text, options)).steps.map(({ description }) => description)
    expect(stepsOf('1. März 2025 um 14:05 UTC')).to.deep.equal([
      'go to 1 March 2025',
      'set the time to 14:05:00 UTC+00:00',
    ])
    expect(stepsOf('übermorgen')).to.deep.equal(['go to the start of the day and add 2 days'])
    expect(stepsOf('vor 3 Tagen')).to.deep.equal(['subtract 3 days'])
    expect(stepsOf('Freitag', { prefer: 'past' })).to.deep.equal(['go to Friday'])
  })
})
