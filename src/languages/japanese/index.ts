import type { Dialect, Instant, Interval, OpenInterval } from '../../core/index.js'
import type { IntervalExpression, LanguageOptions, Phrase } from '../../phrases/index.js'
import { dialectOf } from './language.js'

/**
 * A date as people type it in Japanese: "明日の午後3時", "3日前", "令和6年6月5日".
 *
 * @example
 * ```ts
 * import { japanese, toISOString } from 'datelect'
 *
 * const result = japanese.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('明日の午後3時')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-06T15:00:00+00:00'
 * ```
 */
export const japanese: Dialect<Phrase, Instant, LanguageOptions> = /* @__PURE__ */ dialectOf(
  ({ instant }) => instant,
)

/**
 * The whole of what `japanese` reads, and ranges: "2024年度", "7月13日から15日まで", "過去7日間".
 *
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
  /* @__PURE__ */ dialectOf(({ interval }) => interval)
export { japaneseDuration } from './duration.js'
