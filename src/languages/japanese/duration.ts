import { defineLengths, type LengthDialect } from '../../phrases/index.js'
import { languageOf } from './language.js'
import { vocabularyOf } from './vocabulary.js'

/**
 * Lengths of time in Japanese: "1時間半", "2週間と3日".
 *
 * @category Languages
 * @example
 * ```ts
 * import { japaneseDuration, toISOString } from 'datelect'
 *
 * const result = japaneseDuration.evaluate({ now: new Date() })('1時間半')
 *
 * result._tag === 'Right' && toISOString(result.right) // => 'PT1H30M'
 * ```
 */
export const japaneseDuration: LengthDialect = /* @__PURE__ */ (() =>
  defineLengths(
    { ...languageOf(1), vocabulary: { ...vocabularyOf(), shortUnits: { hour: '; h', minute: '; min' } } },
    {
      before: '; まる|丸|約|およそ',
      after: '間; ほど|程度|くらい|ぐらい',
      agoAfter: '前',
      blank: '「1時間30分」や「2週間」のように、単位を付けて長さを入力してください。',
      misplaced: '{0}は時間の長さとして読み取れません。「1時間30分」や「2週間」のように入力してください。',
    },
  ))()
