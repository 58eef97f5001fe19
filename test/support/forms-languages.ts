/** The forms of every language's dialects, by the dialect's name. */
import { LANGUAGE_DIALECTS, LANGUAGES } from '../../src/compare/languages.js'

const files = await Promise.all(LANGUAGES.map(({ name }) => import(`./forms-${name}.ts`)))

/** A language's file exports forms under a dialect's name. Where it has none, texts are drawn from the samples. */
export const LANGUAGE_FORMS = Object.fromEntries(
  LANGUAGE_DIALECTS.map(({ name, language, samples }) => [
    name,
    files[LANGUAGES.indexOf(language)][name] ?? { text: samples },
  ]),
)

/** Each language's `runWords`, by its name. English's are among those of every dialect. */
export const RUN_WORDS = Object.fromEntries(
  LANGUAGES.map(({ name }, index) => [name, files[index].runWords ?? []]),
)
