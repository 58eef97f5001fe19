import { defineTask, type TaskDialect, type TaskWords } from '../../phrases/index.js'
import { japaneseDuration } from './duration.js'
import { japanese, japaneseInterval, languageOf } from './language.js'
import { japaneseRecurrence } from './repeats/index.js'

const WORDS: TaskWords = {
  deadlines: `締切, 締め切り, 締切り, しめきり, 〆切, 期限, 期日, 納期, 提出期限, 支払期限, 返却期限, 締切は, 締め切りは, 期限は, 期日は, 納期は`,
  afterDeadlines: `までに, までには, 迄に, 今日中, 本日中, 日中に, 曜中に, 週中, 週中に, 月中, 月中に, 年中に, 年度中に,
    じゅうに, 内に, 以内, 提出期限, 締切, 締め切り, 締切の, 締め切りの, 〆切, 〆, 期限, 必着, 厳守,
    が締切, が締め切り, が期限`,
  afterLengths: '間',
  leads: 'は, @',
  possessives: 'の',
  followers: 'を, が, も, へ, まで, から',
  shortDays: '月, 火, 水, 木, 金, 土, 日',
  nouns: '朝, 昼, お昼, 夜, 晩, あさ, よる, 今, いま, すぐ, 即',
  idioms: `はがき, はみがき, はさみ, はちみつ, にんじん, にんにく, にもつ, はやく, はやめ, のり, でんわ, でかけ, ごみ, ごはん, ご飯, ご連絡, ご挨拶,
    あとで, 予約, 契約, 解約, 節約, 要約, 規約, 生年月日, 年月日, 朝食, 朝礼, 朝会, 昼食, 昼寝, 夜景, 夜勤, 夜行, 中止, 中村, 中国, 中学, 中古, 中田, 中島, 中野, 中央, 中華,
    中山, 中川, 中間, 内科, 内田, 内容, 内見, 内覧, 内定, 前田, 前川, 後藤, 後輩, 初回, 初詣, 初診, 始発, 始業, 頭痛, 半額, 半休, 二日酔い, 2日酔い`,
  doubt: '{0}は日付ではなく、タイトルの一部の可能性もあります。',
}

/**
 * A line of a to-do list in Japanese: its title, when it is, and its deadline.
 *
 * @category Languages
 * @example
 * ```ts
 * import { japaneseTask } from 'datelect'
 *
 * const result = japaneseTask.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('金曜までに家賃を払う')
 *
 * result._tag === 'Right' && result.right.title // => '家賃を払う'
 * result._tag === 'Right' && result.right.deadline // => { _tag: 'PlainDate', year: 2024, month: 6, day: 7 }
 * ```
 */
export const japaneseTask: TaskDialect = /* @__PURE__ */ (() =>
  defineTask(
    languageOf(1),
    {
      instant: japanese,
      interval: japaneseInterval,
      duration: japaneseDuration,
      recurrence: japaneseRecurrence,
    },
    WORDS,
  ))()
