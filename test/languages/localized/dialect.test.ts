import { expect } from 'chai'
import { execFileSync } from 'node:child_process'
import { localizedExpression } from '../../../src/codecs/index.js'
import { charsExcept, optional, run, sequence, textOf } from '../../../src/combinators/index.js'
import { localeOf } from '../../../src/languages/localized/locale.js'
import { complete, find, localized, requiring } from '../../../src/index.js'
import { leftOf, rightOf } from '../../support/answers.js'
import { answerOf, errorOf, now, short } from './support.js'

const de = localized.with({ locale: 'de' })

/** Runs `body` while an object lacks some of its properties. */
function without(owner, names, body) {
  const saved = Object.getOwnPropertyDescriptors(owner)
  for (const name of names) Reflect.deleteProperty(owner, name)
  try {
    return body()
  } finally {
    for (const name of names) if (saved[name]) Object.defineProperty(owner, name, saved[name])
  }
}

describe('the locale option', () => {
  it('refuses a locale that Intl lacks', () => {
    for (const locale of ['xx', 'und', 'de DE', '', 5, ['de']]) {
      expect(errorOf(locale, '2024-03-05'), String(locale)).to.include({
        _tag: 'InvalidContext',
        field: 'locale',
      })
    }
  })

  it('says how to ask for the Gregorian calendar', () => {
    expect(errorOf('fa', '2024-03-05').message).to.contain('"fa-u-ca-gregory"')
    expect(errorOf('ja-u-ca-japanese', '2024-03-05').message).to.contain('"ja-u-ca-gregory"')
  })

  it("is en-US when absent, whatever the host's", () => {
    const program = `const { localized } = require('datelect'); console.log(localized.print(localized.parse('3/4/2024').right))`
    const output = execFileSync(process.execPath, ['-e', program], {
      env: { LC_ALL: 'de_DE.UTF-8' },
      encoding: 'utf8',
    })
    expect(output).to.equal('March 4, 2024\n')
  })

  it('passes over a format that writes the year of the week', () =>
    expect(answerOf('gd', '31/12/2024')).to.equal('2024-12-31'))

  const useOthers = (count, name) => {
    for (let each = 0; each < count; each++) localeOf(`en-x-${name}-${each}`)
  }

  it('learns a locale once, however its tag is spelled', () => {
    for (const tag of ['de-de', 'DE_de', 'de_DE.UTF-8']) expect(localeOf(tag)).to.equal(localeOf('de-DE'))
  })

  it('keeps the 32 latest locales, and that of a dialect that is held', () => {
    const held = localized.with({ locale: 'de-CH' })
    const expression = rightOf(held.parse('5.3.2025'))
    const [dropped, kept] = [localeOf('en-x-dropped'), localeOf('en-x-kept')]
    useOthers(31, 'other')
    expect(localeOf('en-x-kept')).to.equal(kept)
    expect(localeOf('en-x-dropped')).not.to.equal(dropped)
    // With nothing to learn it from, only the grammar that was kept can read "morgen" back.
    const tomorrow = rightOf(held.parse('morgen'))
    const printed = without(Intl, ['RelativeTimeFormat'], () => [expression, tomorrow].map(held.print))
    expect(printed).to.deep.equal(['5. März 2025', 'morgen'])
  })
})

describe('localized on a platform that lacks a part of Intl', () => {
  it("reads dates and times with no RelativeTimeFormat, Locale or array's findLastIndex", () =>
    without(Intl, ['RelativeTimeFormat', 'Locale'], () =>
      without(Array.prototype, ['findLastIndex', 'findLast', 'toSorted'], () => {
        expect(answerOf('de-x-hermes', 'Samstag, 1. März 2025 um 14:05')).to.equal('2025-03-01T14:05')
        for (const text of ['morgen', 'vor 3 Tagen', '3 Tage']) {
          expect(errorOf('de-x-hermes', text)._tag).to.equal('UnexpectedInput')
        }
        expect(errorOf('fa', '2024-03-05').message).to.contain('"fa-u-ca-gregory"')
      }),
    ))

  it('reads ISO 8601 with no Intl at all, and refuses a locale', () => {
    const program = `delete globalThis.Intl
      const { localized } = require('datelect')
      const { left } = localized.with({ locale: 'de' }).parse('2024-03-05')
      console.log(localized.print(localized.parse('2024-03-05 14:30').right), localized.parse('May 5').left._tag, left._tag)`
    const output = execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' })
    expect(output).to.equal('2024-03-05 14:30:00 UnexpectedInput InvalidContext\n')
  })
})

describe('a localized expression', () => {
  const stored = (text) => JSON.parse(JSON.stringify(rightOf(de.parse(text))))

  it('resolves alike in every locale, and prints in each', () => {
    const expression = stored('1. März 2025 um 14:05')
    const printed = ['en-US', 'ja', 'th'].map((locale) => {
      const { resolve, print } = localized.with({ locale })
      expect(short(rightOf(resolve({ now })(expression)))).to.equal('2025-03-01T14:05')
      return print(expression).replace(/\s/g, ' ')
    })
    expect(printed).to.deep.equal(['March 1, 2025 2:05 PM', '2025年3月1日 14:05', '1 มีนาคม 2568 14:05'])
  })

  it('prints as nothing in a locale that has no words for it', () =>
    expect(localized.print(stored('übermorgen'))).to.equal(''))

  it('is checked by its codec', () => {
    const expression = stored('1. März 2025 um 14:05')
    const { day } = expression
    expect(localizedExpression.is(expression)).to.equal(true)
    const faults = [
      { day: { ...day, month: 2, day: 30 } },
      { day: { ...day, day: null } },
      { day: null, time: null },
      { time: null, offset: 0 },
      { time: null, overnight: true },
      { overnight: 1 },
      { day: { ...day, shortYear: 'yes' } },
      { day: { ...stored('morgen').day, weekday: 5 } },
    ]
    for (const fault of faults) {
      expect(localizedExpression.is({ ...expression, ...fault }), JSON.stringify(fault)).to.equal(false)
    }
  })

  it('says which fields it settles', () => {
    const settled = (text) =>
      ['year', 'month', 'day', 'time', 'zone']
        .filter((field) => requiring(field)(de).evaluate({ now })(text)._tag === 'Right')
        .join(' ')
    const FIELDS = {
      '5. März': 'month day',
      'März 2025': 'year month',
      morgen: 'year month day',
      'vor 3 Wochen': 'year month day',
      'in 3 Stunden': 'year month day time',
      'nächstes Quartal': 'year',
      'nächste Woche Freitag': 'year month day',
      'Freitag 14:30 UTC': 'day time zone',
    }
    for (const [text, fields] of Object.entries(FIELDS)) expect(settled(text), text).to.equal(fields)
  })
})

describe('localized in a larger text', () => {
  const found = (locale, text) =>
    find(localized.with({ locale }))(text).map(({ span }) => text.slice(span.start, span.end))

  it('finds dates, with or without spaces around them', () => {
    expect(
      found('de', 'Ab 1. März 2025. Dann morgen um 14:30, vor 3 Tagen (31.12.24) oder am Freitag.'),
    ).to.deep.equal(['1. März 2025', 'morgen um 14:30', 'vor 3 Tagen', '31.12.24', 'Freitag'])
    expect(found('ja', '会議は2024年3月5日(火)です。3人が明日来ます(9月11日)')).to.deep.equal([
      '2024年3月5日(火)',
      '明日',
      '9月11日',
    ])
  })

  it('passes over numbers, short names and impossible dates', () => {
    expect(
      found('de', 'so 3 Leute; 2024; 3.5 kg; 10.1.2.24; 1/2/24; 14.30; Mai; 29. Februar 2023'),
    ).to.deep.equal([])
    expect(found('en-US', 'I may, 1.5 hours ago, I am 5, 555-1234')).to.deep.equal([])
  })

  it('takes a weekday with a week only where it is no other word', () => {
    expect(found('de', 'nächste Woche Freitag geht es')).to.deep.equal(['nächste Woche Freitag'])
    expect(found('de', 'nächste Woche so weit')).not.to.include('nächste Woche so')
  })

  it('takes no run of digits for a date', () => expect(found('de', 'Auftrag 24122025')).to.deep.equal([]))

  it('takes no part of an impossible date for the whole', () => {
    const read = (locale) =>
      run(sequence([localized.with({ locale }).parser, optional(textOf(charsExcept('')))], (_, rest) => rest))
    expect(rightOf(read('de')('5. März um halb drei'))).to.equal(' um halb drei')
    for (const text of ['29. Februar 2023', '29.2.2023', '14:30:61']) leftOf(read('de')(text))
    leftOf(read('ja')('2024年2月30日'))
    leftOf(read('es')('29 de febrero de 2023'))
    expect(rightOf(read('es')('29 de febrero de 20235'))).to.equal(' de 20235')
  })

  it("completes with the locale's words", () => {
    expect(complete(de)('üb')).to.deep.equal(['übermorgen'])
    expect(complete(de)('')).to.include.members(['heute', 'morgen'])
    expect(complete(de)('5. ')).to.include('5. Januar')
    expect(complete(localized.with({ locale: 'ja' }))('来')).to.have.members(['来週', '来月', '来年'])
  })
})
