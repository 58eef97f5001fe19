import { expect } from 'chai'
import { english, englishInterval, englishMessages, french, german } from '../../src/index.js'
import { defineLanguage, messagesOf } from '../../src/phrases/index.js'
import { LANGUAGES } from '../support/languages.js'
import { says } from './speaking.js'

describe('messages', () => {
  says(
    'tell how to write epoch time',
    english,
    `
    1735052400 => That looks like epoch time; type "@1735052400".
    1735052400500 => That looks like epoch time; type "@1735052400".`,
  )

  says(
    'say that the date of a national holiday is not known',
    english,
    `
    thanksgiving => The date of "thanksgiving" is not known, since it depends on the country; type the date itself.
    2 days before Labor Day at 5pm => The date of "Labor Day" is not known, since it depends on the country; type the date itself.`,
  )

  says(
    'suggest a range where one is read',
    englishInterval,
    `
    => Type a date, such as "last 7 days" or "June 1 to 15".
    xyz => "xyz" is not part of a date; type one such as "last 7 days" or "June 1 to 15".`,
  )

  for (const [name, language] of Object.entries(LANGUAGES)) {
    it(`give examples that ${name} reads`, () => {
      const { instant, interval } = defineLanguage(language)
      for (const dialect of [instant, interval]) {
        const quoted = dialect.parse('').left.message.matchAll(/["„“«「‘]\s*(.+?)\s*["“”»」’]/g)
        const examples = Array.from(quoted, ([, example]) => example)
        expect(examples).to.have.length(2)
        for (const example of examples) expect(dialect.parse(example)._tag, example).to.equal('Right')
      }
    })
  }

  it('guess at two slips only where the first letter is right', () => {
    const suggestions = ['Vestern', 'Wistern', 'Gistrn'].map((text) => german.parse(text).left.suggestion)
    expect(suggestions).to.eql(['gestern', undefined, 'gestern'])
  })

  it('keep French punctuation on its line', () =>
    expect(french.parse('vendrdi').left.message).to.equal('Vouliez-vous dire «\u00a0vendredi\u00a0»\u00a0?'))

  it('leave the cause out of the error', () =>
    expect(english.parse('next week at 5pm').left).to.have.all.keys(
      '_tag message span found expected'.split(' '),
    ))

  it('may be replaced by a text or a function', () => {
    const own = german.with({ messages: { typo: 'Lieber {1}?', blank: () => 'Leer.' } })
    expect(['Feritag', ''].map((text) => own.parse(text).left.message)).to.eql(['Lieber „Freitag“?', 'Leer.'])
  })

  it('are English where a language has none of the later ones', () => {
    const messages = { ...LANGUAGES.german.messages, epoch: undefined }
    const { instant } = defineLanguage({ ...LANGUAGES.german, messages })
    expect(instant.parse('1735052400').left.message).to.contain('epoch time')
  })

  it('are functions, however they were written', () => {
    expect(englishMessages.blank()).to.equal('Type a date, such as "tomorrow at 5pm" or "June 12".')
    const messages = messagesOf({ ...englishMessages, quote: '‹{0}›', conflict: '{1}, {0}' })
    expect(messages.conflict('"$& {1}"', `'"b"'`)).to.equal('‹"b"›, ‹$& {1}›')
  })
})
