import { once } from '../../combinators/index.js'
import { defineDialect, type Definition, type Dialect } from '../../core/index.js'
import type { Instant, Interval, OpenInterval } from '../../core/index.js'
import {
  defineLanguage,
  type IntervalExpression,
  type Phrase,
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
function suiting<Expression, Value>(
  pick: (parts: Parts) => Definition<Expression, Value, LanguageOptions>,
): Definition<Expression, Value, LanguageOptions> {
  const suited = ({ fiscalYearStart }: LanguageOptions) =>
    pick(fiscalYearStart === 1 ? fromJanuary() : usual())
  return {
    ...pick(usual()),
    grammar: (options) => suited(options).grammar(options),
    prose: (options) => (suited(options).prose ?? suited(options).grammar)(options),
    reduce: (expression, setting, trace, options) =>
      suited(options).reduce(expression, setting, trace, options),
    print: (expression, options) => suited(options).print(expression, options),
  }
}

export const dialects = /* @__PURE__ */ once((): LanguageDialects => {
  const [instant, interval] = [suiting((parts) => parts.instant), suiting((parts) => parts.interval)]
  return {
    instant: defineDialect(instant),
    interval: defineDialect(interval),
    parts: { ...usual(), instant, interval },
  }
})

/**
 * A date as people type it in Japanese: "明日の午後3時", "3日前", "令和6年6月5日".
 *
 * @category Languages
 * @example
 * ```ts
 * import { japanese, toISOString } from 'datelect'
 *
 * const result = japanese.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('明日の午後3時')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-06T15:00:00+00:00'
 * ```
 */
export const japanese: Dialect<Phrase, Instant, LanguageOptions> = /* @__PURE__ */ (() =>
  dialects().instant)()

/**
 * The whole of what `japanese` reads, and ranges: "2024年度", "7月13日から15日まで", "過去7日間".
 *
 * @category Languages
 * @example
 * ```ts
 * import { japaneseInterval, toISOString } from 'datelect'
 *
 * const result = japaneseInterval.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('7月13日から15日まで')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-07-13T00:00:00+00:00/2024-07-16T00:00:00+00:00'
 * ```
 */
export const japaneseInterval: Dialect<IntervalExpression, Interval | OpenInterval, LanguageOptions> =
  /* @__PURE__ */ (() => dialects().interval)()
