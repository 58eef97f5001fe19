import { expect } from 'chai'
import { english, englishInterval, frenchInterval, germanInterval, spanishInterval } from '../../src/index.js'
import { FRENCH } from '../../src/languages/french/language.js'
import { GERMAN } from '../../src/languages/german/language.js'
import { SPANISH } from '../../src/languages/spanish/language.js'
import { IDIOMS as GERMAN_IDIOMS } from '../../src/languages/german/vocabulary.js'
import { IDIOMS as SPANISH_IDIOMS } from '../../src/languages/spanish/vocabulary.js'
import { compoundRules } from '../../src/phrases/rules/idioms/compounds.js'
import { hourArticleRules } from '../../src/phrases/rules/idioms/hour-articles.js'
import { defineLanguage, idiomRules, sharedRules } from '../../src/phrases/index.js'
import { runsExamples } from '../support/languages.js'
import { NOW } from './english/table.js'

const tokens = defineLanguage(FRENCH).parts.tokens({})
const [shared, idioms] = [sharedRules(tokens), idiomRules(tokens, { ...GERMAN_IDIOMS, ...SPANISH_IDIOMS })]

/** The examples of the idioms are in French, but for these. */
const SPEAKERS = {
  'a share before the hour': GERMAN,
  'minutes before the hour': GERMAN,
  'the label of a day': SPANISH,
  'a day that looks like a month': SPANISH,
  ...Object.fromEntries(
    Object.keys(hourArticleRules({ ...tokens, idioms: SPANISH_IDIOMS })).map((name) => [name, SPANISH]),
  ),
  ...Object.fromEntries(
    Object.keys(compoundRules({ ...tokens, idioms: GERMAN_IDIOMS })).map((name) => [name, GERMAN]),
  ),
}

/** A language in which the idioms that have another's examples count as shared, so that they are not run. */
function withOwnExamples(language) {
  const isForeign = (name, rule) =>
    rule && rule.examples === idioms[name]?.examples && (SPEAKERS[name] ?? FRENCH) !== language
  const rules = (tokens) =>
    Object.fromEntries(
      Object.entries(language.rules(tokens)).map(([name, rule]) => [
        name,
        isForeign(name, rule) ? { ...rule, examples: shared[name]?.examples } : rule,
      ]),
    )
  return { ...language, rules }
}

runsExamples('german', withOwnExamples(GERMAN))
runsExamples('french', withOwnExamples(FRENCH))
runsExamples('spanish', withOwnExamples(SPANISH))

/** What the seeded property of across.test.ts seldom or never draws. */
const RARE = `the 2nd to last 3 days of May | third to last friday of May | last 2 weeks of 2021 | the 2nd 3 days of May
  end of the morning | middle of the afternoon | the evening after June 3 | the morning before tomorrow | last evening
  the evening after next | next minute | last working day | next decade | this century | in 3 ms | 2 weekends ago
  past monday | year 800 | 5 May 0800 | '89 | friday 24:00 | next fiscal half | fiscal H2 2025 | end of FY25
  first monday of next fiscal quarter | christmas 2025 | this christmas | last christmas | 2 days before christmas at 5pm
  the week of christmas | the weekend after June 3 | the year before 2020 | last few days | last few weeks | in a few hours
  last 1 week 2 days | tomorrow morning UTC | 10:30:15.25 | after noon | after tomorrow | before yesterday
  before 3 days after May 5 | after 2 hours before noon | second half of 2025 | last quarter of 2025 | 3 days after now
  late tomorrow | early next year | end of this year | end of next week | first weekend of May | tonight at 2 | at 1
  after monday until friday | since 3 days ago | 2 hours ending 5pm | after five | quarter to 7
  from saturday 8pm until noon
  2 hours after (7 days after (Feb 21) at 7pm) | in 0.0000001 days`

describe('the languages that share their idioms', () => {
  const options = {
    fiscalYearStart: 4,
    names: { christmas: (year) => ({ _tag: 'PlainDate', year, month: 12, day: 25 }) },
  }
  const source = englishInterval.with(options)

  for (const [name, dialect] of Object.entries({ germanInterval, frenchInterval, spanishInterval })) {
    it(`${name} prints rare expressions so that it reads them back`, () => {
      const target = dialect.with(options)
      for (const text of RARE.split(/\s*[|\n]\s*/)) {
        const printed = target.print(source.parse(text).right)
        const value = source.evaluate(NOW)(text).right
        expect(value, text).not.to.equal(undefined)
        expect(target.evaluate(NOW)(printed).right, `"${text}" as "${printed}"`).to.deep.equal(value)
      }
    })
  }

  it('write each in its own way', () => {
    const { right } = english.parse('3 days before the last friday of next month at 5pm')
    expect([germanInterval, frenchInterval, spanishInterval].map(({ print }) => print(right))).to.deep.equal([
      '3 Tage vor dem letzten Freitag im nächsten Monat um 17 Uhr',
      '3 jours avant le dernier vendredi du mois prochain à 17 h',
      '3 días antes del último viernes del próximo mes a las 17',
    ])
  })
})
