import { expect } from 'chai'
import { phraseExpression } from '../../src/codecs/index.js'
import {
  english,
  englishMessages,
  englishWording,
  french,
  german,
  japanese,
  spanish,
} from '../../src/index.js'
import { checkLanguage } from '../../src/phrases/check.js'
import { defineLanguage, idiomRules, relative, rule } from '../../src/phrases/index.js'
import { wordingOf } from '../../src/phrases/wording.js'
import { answerOf, reads } from '../languages/english/table.js'
import { LANGUAGES } from '../support/languages.js'

const keyed = (keys, words) =>
  Object.fromEntries(words.split(' ').map((word, place) => [Object.keys(keys)[place], word]))

const vocabulary = {
  months: keyed(
    LANGUAGES.english.vocabulary.months,
    'januari februari maart april mei juni juli augustus september oktober november december',
  ),
  days: keyed(
    LANGUAGES.english.vocabulary.days,
    'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
  ),
  dayParts: { evening: 'avond' },
  units: { day: 'dag', week: 'week' },
  plurals: { day: 'dagen', week: 'weken' },
  nearDays: { '-1': 'gisteren', '0': 'vandaag', '1': 'morgen' },
  pointers: { last: 'vorige', this: 'deze', next: 'volgende' },
  oclock: 'uur',
  leads: { at: 'om', article: 'de' },
  links: { from: 'van|vanaf', to: 't/m', upTo: 'tot', before: 'voor', after: 'na' },
}
const idioms = {
  beforeAmounts: { in: 'over' },
  afterAmounts: { earlier: 'geleden' },
  sides: { after: 'na', before: 'voor' },
  pointersBefore: { latest: 'afgelopen' },
  compounds: { nearDays: { '1': 'morgen' }, dayParts: { evening: 'avond' } },
}
const small = {
  vocabulary,
  rules: (tokens) => idiomRules(tokens, idioms),
  wording: wordingOf(vocabulary, idioms),
  messages: englishMessages,
}

describe('a language that is only tables', () => {
  reads(
    'reads, and prints what it reads',
    defineLanguage(small).interval,
    `
    vrijdagavond => 2024-06-07 18:00 / 2024-06-08
    morgenavond om 8 uur => 2024-06-06 20:00 / 2024-06-06 21:00
    afgelopen dinsdag => 2024-06-04 / 2024-06-05
    van 3 t/m 5 juli => 2024-07-03 / 2024-07-06
    van 3 tot 5 juli => 2024-07-03 / 2024-07-05
    2 weken geleden => 2024-05-20 / 2024-05-27
    3 dagen voor 1 juli => 2024-06-28 / 2024-06-29`,
  )

  it('prints an offset that it has no word for from the furthest that it has', () => {
    const { instant } = defineLanguage(small)
    expect(instant.print(german.parse('überübernächste Woche').right)).to.equal('2 weken na volgende week')
  })
})

describe('checkLanguage', () => {
  for (const [name, language] of Object.entries({ ...LANGUAGES, small })) {
    it(`finds no fault in ${name}`, () => expect(checkLanguage(language)).to.deep.equal([]))
  }

  it('reports an example that is not read', () => {
    const rules = (tokens) => ({
      ...small.rules(tokens),
      soon: rule`straks`((span) => relative(0, 'day', span), 'straks | zometeen'),
    })
    expect(checkLanguage({ ...small, rules }, ['ooit']).map(({ _tag, text }) => [_tag, text])).to.deep.equal([
      ['UnreadExample', 'zometeen'],
      ['UnreadExample', 'ooit'],
    ])
  })

  it('reports a print that is not read back, or is read as another date', () => {
    const messagesFor = (wording) => checkLanguage({ ...small, wording }).map(({ message }) => message)
    expect(messagesFor(englishWording)).to.include('"morgen" is printed as "tomorrow", which is not read.')
    expect(messagesFor({ ...small.wording, relative: () => 'vandaag' }).join()).to.include(
      '"morgen" is printed as "vandaag", which is read as 2024-06-12',
    )
  })
})

describe('an offset', () => {
  const stored = (offset, more = {}) => {
    const { right } = english.parse('next week')
    return phraseExpression.decode({ ...right, terms: [{ ...right.terms[0], offset, ...more }] })
  }

  it('is at most 4, or 2 with a name or a fiscal period', () => {
    const accepted = (...args) => stored(...args)._tag === 'Right'
    expect([4, -4, 5, -5].map((offset) => accepted(offset))).to.deep.equal([true, true, false, false])
    expect([2, 3].map((offset) => accepted(offset, { name: '12-25' }))).to.deep.equal([true, false])
  })

  it('is printed with its meaning by every language', () => {
    for (const dialect of [english, german, french, spanish, japanese]) {
      const texts = [3, -4].map((offset) => dialect.with({ weekStart: 1 }).print(stored(offset).right))
      expect(
        texts.map((text) => answerOf(dialect.with({ weekStart: 1 }), text)),
        texts.join(),
      ).to.deep.equal(['2024-06-24', '2024-05-06'])
    }
  })
})
