import { expect } from 'chai'
import { run, words } from '../../src/combinators/index.js'
import { english, localized, naming } from '../../src/index.js'
import { defineLanguage, word } from '../../src/phrases/index.js'
import { LANGUAGES } from '../support/languages.js'
import { seeded } from '../support/random.js'

const CONTEXT = { now: new Date('2024-06-05T10:20:00Z') }
const NAMES = { christmas: (year) => ({ _tag: 'PlainDate', year, month: 12, day: 25 }) }
const SPACES = ['  ', '\t', '\n', '\r\n', '\u00a0', '\u202f', ' \t\u00a0 ', ' '.repeat(12)]
const DRAWS = 2

const respaced = (random, text) =>
  text.replace(/\s/g, (space) => (random.chance(0.7) ? random.pick(SPACES) : space))
const withOtherApostrophes = (random, text) => text.replace(/['’]/g, () => random.pick("'’‘"))

/** Words with capitals are left alone, since "ET" is a zone where "et" is a word. */
const recased = (random, text) =>
  text.replace(/\S+/g, (word) =>
    word === word.toLowerCase() && random.chance(0.5)
      ? random.pick([word.toUpperCase(), word.replace(/./, (first) => first.toUpperCase())])
      : word,
  )

function answerOf(dialect, text) {
  const { right, left } = dialect.explain(CONTEXT)(text)
  return right ? JSON.stringify([right.value, right.warnings.map(({ _tag }) => _tag)]) : left._tag
}

/** The changed texts whose answer is not that of the text that they came from. */
function misreadings(dialect, texts, change) {
  const random = seeded(1)
  return texts.flatMap((text) => {
    const changed = new Set(Array.from({ length: DRAWS }, () => change(random, text)))
    changed.delete(text)
    const answer = changed.size > 0 && answerOf(dialect, text)
    return [...changed].filter((each) => answerOf(dialect, each) !== answer)
  })
}

describe('a word table of a language', () => {
  const reads = (group, text) => run(word(group))(text)._tag === 'Right'

  it('ignores accents, even if none of its words has one', () => {
    expect(['één', 'ÉÉN', 'e\u0301e\u0301n'].filter((text) => !reads('een', text))).to.deep.equal([])
  })

  it('reads a leading apostrophe in any shape, or left out', () => {
    const texts = ["'s avonds", '’s avonds', '‘s avonds', 's avonds', "'s \n avonds"]
    expect(texts.filter((text) => !reads("'s avonds", text))).to.deep.equal([])
  })

  it('needs some white space where a word has a space', () => {
    expect(reads('pasado mañana', 'pasadomañana')).to.equal(false)
  })

  it('tells words apart by their accents, however they are spaced', () => {
    const table = words(
      { 'a la': 1, 'à la': 2 },
      { expected: '', ignoreAccents: true, ignoreTypography: true },
    )
    expect(['a \t la', 'à \t la'].map((text) => run(table)(text).right)).to.deep.equal([1, 2])
  })

  it('is the exception: other tables need the exact space and apostrophe', () => {
    const parse = run(words({ "o'clock sharp": 1 }, { expected: '' }))
    const texts = ["o'clock sharp", "o'clock  sharp", "o'clock\tsharp", 'o’clock sharp']
    expect(texts.map((text) => parse(text)._tag)).to.deep.equal(['Right', 'Left', 'Left', 'Left'])
  })
})

const CHANGES = { spacing: respaced, case: recased, apostrophes: withOtherApostrophes }

for (const [name, language] of Object.entries(LANGUAGES)) {
  describe(`${name}: the examples of its rules`, () => {
    let subjects

    before(() => {
      const dialects = defineLanguage(language)
      const rules = Object.values(language.rules(dialects.parts.tokens({}))).filter(Boolean)
      subjects = ['instant', 'interval'].map((kind) => {
        const dialect = naming(NAMES)(dialects[kind])
        const examples = rules
          .filter(({ only = 'interval' }) => only === kind)
          .flatMap(({ examples }) => examples.split(' | '))
        // The examples of a shared rule may be in another language.
        return { dialect, texts: examples.filter((text) => dialect.parse(text).right) }
      })
      expect(subjects[1].texts).to.have.length.above(20)
    })

    for (const [what, change] of Object.entries(CHANGES)) {
      it(`have the same answers in any ${what}`, () => {
        expect(subjects.flatMap(({ dialect, texts }) => misreadings(dialect, texts, change))).to.deep.equal(
          [],
        )
      })
    }
  })
}

describe('english', () => {
  it("reads Unicode's line and paragraph breaks as white space", () => {
    expect(answerOf(english, 'in\u20283 business\u2029 days')).to.equal(
      answerOf(english, 'in 3 business days'),
    )
  })
})

describe('localized', () => {
  it('has the same answers in any spacing, and with any apostrophes', () => {
    for (const locale of ['en-US', 'es', 'ca', 'fr', 'vi', 'uk']) {
      const texts = [
        ...(['full', 'medium', 'short'] as const).map((dateStyle) =>
          new Date('2024-04-09T15:30Z').toLocaleString(locale, {
            dateStyle,
            timeStyle: 'short',
            timeZone: 'UTC',
          }),
        ),
        ...[-2, 5].map((days) =>
          new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(days, 'day'),
        ),
        '2024-04-09 15:30:00.5+02:00',
      ]
      const change = (random, text) => respaced(random, withOtherApostrophes(random, text))
      expect(misreadings(localized.with({ locale }), texts, change), locale).to.deep.equal([])
    }
  })
})
