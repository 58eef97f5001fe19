/** The Japanese words and sentences of repeats. */
import { defineRepeats, type RecurrenceDialect, type Repeats } from '../../../phrases/index.js'
import { dialects, languageOf } from '../language.js'
import { repeatRules } from './rules.js'
import { printPeriod } from '../wording.js'

const EXAMPLE = '「毎週月曜9時」や「毎月25日」のように'

const ADVERBS = {
  day: '毎日; まいにち',
  week: '毎週; 各週|まいしゅう',
  month: '毎月; 各月|まいつき',
  quarter: '毎四半期',
  year: '毎年; まいとし',
  hour: '毎時; 毎時間',
  minute: '毎分',
  second: '毎秒',
}

export const japaneseRepeats = (): Repeats => ({
  words: {
    every: '毎',
    adverbs: ADVERBS,
    times: '回',
    edges: { start: '初め; 初|始め|はじめ|頭|月初|月初め', middle: '半ば', end: '末; 終わり' },
    before: '前',
    after: '後',
    onOrBefore: '以前',
    onOrAfter: '以降',
    and: 'と; ・',
    to: '〜',
    holidays: '祝日|祭日|休日|土日祝',
    notInCalendar: '満月|新月|大安|仏滅|友引',
  },
  rules: repeatRules,
  wording: {
    step(count, period) {
      const unit = period === 'month' ? 'か月' : period === 'week' ? '週間' : printPeriod(period)
      return count === 1 ? `毎${period === 'hour' ? '時' : printPeriod(period)}` : `${count}${unit}ごと`
    },
    place: (place) => (place >= 0 ? `第${place}` : place === -1 ? '最終' : `最後から${-place}番目の`),
    day: (day) => `${day}日`,
    and: '#と#',
    run: '#〜#',
    repeats: '繰り返し #',
    often: '#/#',
    times: '#回',
    within: '(#単位)',
    weekdayRange: '#〜#',
    placed: '##',
    everyPlace: '#の#ごと',
    condition: '(#のみ)',
    places: '#日',
    beside: '##(起点:#)',
    weeks: '年の第#週',
    hours: '#〜#',
    minutes: '#分に',
    starting: '#以降',
    after: '#より後',
    until: '#まで',
    before: '#より前',
    during: '#中',
    for: '(#)',
    forNext: '今後#',
    lasting: '各回#',
    also: '#を追加',
    except: '(#を除く)',
    exceptAt: '(#の回を除く)',
    range: '#〜#',
    comma: '、',
  },
  everyday: {
    phrases: `毎日, 毎週, 毎月, 毎年, 平日, 隔週, 毎月末, 毎週{day}, 隔週{day}, {count}日ごと, {count}週間ごと, {count}か月ごと`,
  },
  messages: {
    howOften: `${EXAMPLE}繰り返しを入力してください。`,
    noRepeat: `{0}は繰り返しではありません。${EXAMPLE}入力してください。`,
    notInRepeat: `{0}は繰り返しの指定として読み取れません。${EXAMPLE}入力してください。`,
    unfinishedRepeat: '{0}だけでは繰り返しが決まりません。続きを入力してください。',
    clash: '{0}と{1}は1つの繰り返しにまとめられません。別々に入力してください。',
    whichDays: '{0}だけでは日が決まりません。「毎週月曜と木曜」のように曜日や日付を指定してください。',
    whichTimes: '{0}だけでは時刻が決まりません。「毎日9時と17時」のように時刻を指定してください。',
    noSuchDay: 'その期間に{0}はありません。',
    noRule: '{0}は繰り返しとして設定できません。曜日や日付、時刻を直接指定してください。',
    never: '条件に当てはまる日がありません。',
    ended: '初回より前に終了してしまいます。終了日を見直してください。',
    skipsMonths:
      '{0}がない月（{1}）は対象外になります。すべての月を対象にするには「毎月末」と入力してください。',
    skipsYears: 'うるう年以外は、2月が対象外になります。',
    leftOutOnce: '除外されるのは{0}の1回だけです。ほかの年も除く場合は、年ごとに指定してください。',
    notAnOccurrence: 'その日には予定がないため、除外されるものはありません。',
    listed: '規則では表せない日付のため、今後の{0}回分だけを設定しました。',
    unsure: '{0}は意図と異なる解釈になっている可能性があります。',
    whichHolidays:
      '{0}を条件にした繰り返しは設定できません。「7月15日を除く」のように日付を指定してください。',
  },
})

/**
 * A recurrence as people type it in Japanese: "毎週月曜10時", "毎月第2火曜日", "3日ごと".
 *
 * @category Languages
 * @example
 * ```ts
 * import { japaneseRecurrence, toISOString } from 'datelect'
 *
 * const result = japaneseRecurrence.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('毎週月曜の午前9時')
 *
 * result._tag === 'Right' && toISOString(result.right.start) // => '2024-06-10T09:00:00+00:00'
 * ```
 */
export const japaneseRecurrence: RecurrenceDialect = /* @__PURE__ */ (() =>
  defineRepeats(languageOf(1), dialects(), japaneseRepeats()))()
