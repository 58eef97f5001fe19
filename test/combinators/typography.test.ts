import { expect } from 'chai'
import { run, words } from '../../src/combinators/index.js'
import { localized, naming } from '../../src/index.js'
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
    const answer = answerOf(dialect, text)
    const changed = new Set(Array.from({ length: DRAWS }, () => change(random, text)))
    return [...changed].filter((each) => each !== text && answerOf(dialect, each) !== answer)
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

for (const [name, language] of Object.entries(LANGUAGES)) {
  describe(`${name}: the examples of its rules`, () => {
    const { instant, interval, parts } = defineLanguage(language)
    const texts = Object.values(language.rules(parts.tokens({}))).flatMap(
      (rule) => rule?.examples.split(' | ') ?? [],
    )

    for (const [what, change] of Object.entries({
      spacing: respaced,
      case: recased,
      apostrophes: withOtherApostrophes,
    })) {
      it(`have the same answers in any ${what}`, () => {
        for (const dialect of [instant, interval]) {
          expect(misreadings(naming(NAMES)(dialect), texts, change)).to.deep.equal([])
        }
      })
    }
  })
}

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
