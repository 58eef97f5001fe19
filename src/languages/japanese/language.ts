import { once } from '../../combinators/index.js'
import { defineDialect, type Definition, type Dialect } from '../../core/index.js'
import {
  defineLanguage,
  type Language,
  type LanguageDialects,
  type LanguageOptions,
} from '../../phrases/index.js'
import { MESSAGES } from './messages.js'
import { NEIGHBOURS } from './neighbours.js'
import { rulesOf } from './rules/index.js'
import { vocabularyOf } from './vocabulary.js'
import { wordingOf } from './wording.js'

/**
 * 年度 names a fiscal year for its start, where an expression names it for its end. `fiscalLag` is the difference:
 * 1, or 0 for a year that starts in January.
 */
export const languageOf = (fiscalLag: number): Language => ({
  vocabulary: vocabularyOf(),
  rules: (tokens) => rulesOf(tokens, fiscalLag),
  defaults: { dateOrder: 'YMD', fiscalYearStart: 4 },
  wording: wordingOf(fiscalLag),
  messages: MESSAGES,
  neighbours: NEIGHBOURS,
})

type Parts = LanguageDialects['parts']

const usual = /* @__PURE__ */ once(() => defineLanguage(languageOf(1)).parts)
const fromJanuary = /* @__PURE__ */ once(() => defineLanguage(languageOf(0)).parts)

/** One of the language's dialects, which reads and writes 年度 to suit the option `fiscalYearStart`. */
export function dialectOf<Expression, Value>(
  pick: (parts: Parts) => Definition<Expression, Value, LanguageOptions>,
): Dialect<Expression, Value, LanguageOptions> {
  const suited = ({ fiscalYearStart }: LanguageOptions) =>
    pick(fiscalYearStart === 1 ? fromJanuary() : usual())
  return defineDialect<Expression, Value, LanguageOptions>({
    ...pick(usual()),
    grammar: (options) => suited(options).grammar(options),
    prose: (options) => (suited(options).prose ?? suited(options).grammar)(options),
    reduce: (expression, setting, trace, options) =>
      suited(options).reduce(expression, setting, trace, options),
    print: (expression, options) => suited(options).print(expression, options),
  })
}
