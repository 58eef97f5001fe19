import { expect } from 'chai'
import { phraseIntervalExpression } from '../../src/codecs/index.js'
import { LANGUAGES as LISTINGS } from '../../src/compare/languages.js'
import * as datelect from '../../src/index.js'
import { LANGUAGE_FORMS } from '../support/forms-languages.js'
import { seeded } from '../support/random.js'
import { expand, ZONES } from '../support/templates.js'

/** Each language's interval dialect, and the forms that its texts are drawn from. */
const LANGUAGES = Object.fromEntries(
  LISTINGS.map(({ name }) => [name, [datelect[`${name}Interval`], LANGUAGE_FORMS[`${name}Interval`]]]),
)

const COUNT = 300

const [FIRST, LAST] = [Date.UTC(1990, 0), Date.UTC(2036, 0)]

/** The expressions of seeded texts, each after a trip through JSON and its codec. */
function storedFrom(dialect, forms) {
  const random = seeded(23)
  const moment = () => new Date(FIRST + random.between(0, (LAST - FIRST) / 1000) * 1000)
  return Array.from({ length: COUNT }).flatMap(() => {
    const text = expand(random, forms, moment())
    const context = { now: moment(), zone: random.pick(ZONES) }
    const parsed = dialect.parse(text)
    if (parsed._tag === 'Left') return []
    const stored = phraseIntervalExpression.decode(JSON.parse(JSON.stringify(parsed.right)))
    expect(stored.right, text).to.deep.equal(parsed.right)
    return [{ text, context, expression: stored.right }]
  })
}

const outcomeOf = (result) =>
  result._tag === 'Right' ? datelect.toISOString(result.right) : result.left._tag

describe('an expression that is stored in one language', () => {
  // Languages differ in where weeks and fiscal years start, which are options and no part of an expression.
  const dialectOf = (name) => LANGUAGES[name][0].with({ weekStart: 'monday', fiscalYearStart: 4 })

  for (const [source, [, forms]] of Object.entries(LANGUAGES)) {
    it(`resolves and prints in every language, from ${source}`, () => {
      const own = dialectOf(source)
      const cases = storedFrom(own, forms)
      expect(cases.length).to.be.above(COUNT * 0.7)
      const failures = Object.keys(LANGUAGES).flatMap((target) => {
        const other = dialectOf(target)
        return cases.flatMap(({ text, context, expression }) => {
          const printed = other.print(expression)
          const [wanted, resolved, reread] = [
            own.resolve(context)(expression),
            other.resolve(context)(expression),
            other.evaluate(context)(printed),
          ].map(outcomeOf)
          return resolved === wanted && reread === wanted
            ? []
            : [`"${text}" is ${wanted}; in ${target} it is ${resolved}, and "${printed}" is ${reread}`]
        })
      })
      expect(failures.join('\n')).to.equal('')
    })
  }
})
