import { expect } from 'chai'
import { existsSync } from 'node:fs'
import { LANGUAGES as LISTINGS } from '../../src/compare/languages.js'
import { naming } from '../../src/index.js'
import { defineLanguage, sharedRules } from '../../src/phrases/index.js'

/** A language's own files export its `Language` under its name in capitals, or else make it with `languageOf`. */
async function definitionOf(name) {
  const files = ['language', 'dialect', 'index'].map((file) => `../../src/languages/${name}/${file}.ts`)
  const exported = await import(files.find((file) => existsSync(new URL(file, import.meta.url))))
  return exported[name.toUpperCase()] ?? exported.languageOf(1)
}

/** Each listed language's `Language`, by its name. */
export const LANGUAGES = Object.fromEntries(
  await Promise.all(LISTINGS.map(async ({ name }) => [name, await definitionOf(name)])),
)

const CONTEXT = { now: new Date('2024-06-05T10:20:00Z') }

const withoutSpans = (result) =>
  JSON.stringify(result.right ?? result.left._tag, (key, field) => (key === 'span' ? undefined : field))

/**
 * Runs the examples of a language's rules. Each must be read, and must read differently or not at all once its rule
 * is taken away. The shared rules have English examples, so they are left out unless `withShared` is set.
 */
export function runsExamples(title, language, { names = {}, withShared = false } = {}) {
  const dialectOf = (dialects, { only = 'interval' }) => naming(names)(dialects[only])
  const whole = defineLanguage(language)
  const tokens = whole.parts.tokens({})
  const shared = sharedRules(tokens)
  describe(`${title}: the examples of its rules`, () => {
    for (const [name, rule] of Object.entries(language.rules(tokens))) {
      if (!rule || (!withShared && rule.examples === shared[name]?.examples)) continue
      it(name, () => {
        const rules = (tokens) => ({ ...language.rules(tokens), [name]: null })
        const [dialect, lacking] = [whole, defineLanguage({ ...language, rules })].map((each) =>
          dialectOf(each, rule),
        )
        for (const text of rule.examples.split(' | ')) {
          const result = dialect.evaluate(CONTEXT)(text)
          expect(result.left?.message, text).to.equal(undefined)
          expect(withoutSpans(lacking.parse(text)), `"${text}" needs the rule`).not.to.equal(
            withoutSpans(dialect.parse(text)),
          )
          expect(
            dialect.evaluate(CONTEXT)(dialect.print(dialect.parse(text).right)),
            `"${text}" printed`,
          ).to.deep.equal(result)
        }
      })
    }
  })
}
