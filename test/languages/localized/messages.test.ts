import { expect } from 'chai'
import { answerOf, errorOf } from './support.js'

const SUCH_AS = 'type one such as "31.12.2024".'

/** The text, the part of it that is blamed, and the message. */
const MESSAGES = [
  ['', '', 'The text is empty; type a date such as "31.12.2024".'],
  ['vor 3', '', 'The date stops early; type a whole one, such as "31.12.2024".'],
  ['5. Dezmber', 'Dezmber', '"Dezmber" is not part of a date; did you mean "Dezember"?'],
  ['3 Tage', 'Tage', 'That is a length of time and not a date; type "in 3 Tagen" or "vor 3 Tagen".'],
  ['5. März - 7. März', '5. März - 7. März', 'That is a range; type a single date.'],
  ['13/05/2020abcdefg', 'abcdefg', `"abcdefg" does not fit in the date; ${SUCH_AS}`],
  ['5. März \u0007', '\u0007', `"\\u0007" does not fit in the date; ${SUCH_AS}`],
  ['morgen morgen', 'morgen morgen', `"morgen morgen" is not a date; ${SUCH_AS}`],
  ['5.13.2024', '5.13.2024', 'There is no month 13; type the date in the order of "31.12.24".'],
  ['31. April', '31. April', 'The day must be from 1 to 30, found 31.'],
  ['nächste Woche 14:00', '14:00', 'A time of day needs a single day; name the day, or leave the time out.'],
]

describe("localized's messages", () => {
  for (const [text, blamed, message] of MESSAGES) {
    it(`tell what is wrong with ${JSON.stringify(text)}`, () => {
      const error = errorOf('de', text)
      expect([text.slice(error.span.start, error.span.end), error.message]).to.deep.equal([blamed, message])
    })
  }

  it('keep what was expected, and the suggestion, for programs', () => {
    expect(errorOf('de', '5. März x').expected).to.include('the end of the text')
    expect(errorOf('de', 'vor 3 Tagn').suggestion).to.equal('Tagen')
  })

  it('offer no phrase for a count that is too large', () =>
    expect(errorOf('de', `${'9'.repeat(400)} Tage`).message).not.to.contain('length'))
})

describe("localized's limits", () => {
  it('read 24 words and numbers, and no more', () => {
    const withFillers = (count) => `morgen ${'um '.repeat(count)}14:30`
    expect(answerOf('de', withFillers(21))).to.equal('2024-06-06T14:30')
    errorOf('de', withFillers(22))
  })

  it('read six numbers, and no more', () => {
    expect(answerOf('de', '1.3.2025 14:30:00')).to.equal('2025-03-01T14:30')
    expect(errorOf('de', '1.3.2025 14:30:00 5')._tag).to.equal('UnexpectedInput')
  })

  it('read a count of 15 digits, and no more', () => {
    expect(errorOf('de', `in ${'9'.repeat(15)} Sekunden`)._tag).to.equal('OutOfRange')
    expect(errorOf('de', `in ${'9'.repeat(16)} Sekunden`)._tag).to.equal('UnexpectedInput')
  })
})
