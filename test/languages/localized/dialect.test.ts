import { expect } from 'chai'
import { execFileSync } from 'node:child_process'
import { localizedExpression } from '../../../src/codecs/index.js'
import { charsExcept, optional, run, sequence, textOf } from '../../../src/combinators/index.js'
import { localeOf } from '../../../src/languages/localized/locale.js'
import { complete, find, localized, requiring } from '../../../src/index.js'
import { leftOf, rightOf } from '../../support/answers.js'
import { answerOf, errorOf, now, short } from './support.js'

const de = localized.with({ locale: 'de' })

describe('the locale option', () => {
  it('refuses a locale that Intl lacks', () => {
    for (const locale of ['xx', 'und', 'de_DE', '', 5, ['de']]) {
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

  it('keeps what it has learned of the latest locales only', () => {
    const [first, used] = [localeOf('en-x-first'), localeOf('en-x-used')]
    for (let count = 0; count < 32; count++) {
      localeOf(`en-x-${count}`)
      expect(localeOf('en-x-used')).to.equal(used)
    }
    expect(localeOf('en-x-first')).not.to.equal(first)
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

  it('takes no part of an impossible date for the whole', () => {
    const read = (locale) =>
      run(sequence([localized.with({ locale }).parser, optional(textOf(charsExcept('')))], (_, rest) => rest))
    expect(rightOf(read('de')('5. März um halb drei'))).to.equal(' um halb drei')
    for (const text of ['29. Februar 2023', '29.2.2023', '14:30:61']) leftOf(read('de')(text))
    leftOf(read('ja')('2024年2月30日'))
  })

  it("completes with the locale's words", () => {
    expect(complete(de)('üb')).to.deep.equal(['übermorgen'])
    expect(complete(de)('')).to.include.members(['heute', 'morgen'])
    expect(complete(de)('5. ')).to.include('5. Januar')
    expect(complete(localized.with({ locale: 'ja' }))('来')).to.have.members(['来週', '来月', '来年'])
  })
})
