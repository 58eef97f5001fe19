/** All that Japanese says to the person who typed. The option `messages` replaces any of it. */
import { messagesOf, type Messages } from '../../phrases/index.js'
import { printPeriod } from './wording.js'

export const MESSAGES: Messages = /* @__PURE__ */ messagesOf({
  quote: '「{0}」',
  example: { date: '「明日の午後3時」や「6月12日」', range: '「過去7日間」や「6月1日から15日まで」' },
  date(value) {
    const day = `${value.year}年${value.month}月${value.day}日`
    if (value._tag === 'PlainDate') return day
    const { hour, minute, second } = value
    return `${day}${hour}時${minute || second ? `${minute}分` : ''}${second ? `${second}秒` : ''}`
  },
  range: { both: '{0}から{1}まで', from: '{0}から', upTo: '{1}まで' },

  blank: '{example}のように日付を入力してください。',
  unknownWord: '{0}は日付として読み取れません。{example}のように入力してください。',
  typo: '{1}のことですか？',
  misplaced: '{0}はこの位置では使えません。削除するか、{example}のように入力してください。',
  unfinished: '{0}だけでは日付が決まりません。続きを入力してください。',
  noDirection: '長さだけでは日付が決まりません。{0}または{1}と入力してください。',
  repeats: '{0}は繰り返しを表します。「来週の月曜日」のように日付を1つ入力してください。',
  rangeForDate: '{0}は期間です。日付を1つ入力してください。',
  epoch: 'UNIX時間の場合は{0}と入力してください。',
  countryDay: '{0}は国によって異なるため、日付を特定できません。日付を直接入力してください。',
  needs: {
    day: '{0}には「金曜日」のような日の指定が必要です。',
    week: '{0}には「来週」のような週の指定が必要です。',
    month: '{0}には「6月」のような月の指定が必要です。',
    year: '{0}には「2025年」のような年の指定が必要です。',
    time: '{0}には「15時」のような時刻が必要です。',
    period: '{0}には「6月」や「来週」のような期間が必要です。',
    wholeNumber: '{0}には「2」のような整数が必要です。',
  },
  conflict: '{0}と{1}は同時に指定できません。どちらか一方にしてください。',
  outOfRange: ({ field, value, min, max }) =>
    `${field === 'hour' ? '時' : printPeriod(field)}は${min}から${max}の範囲で入力してください（入力値: ${value}）。`,
  tooFew: (period, count) =>
    `その期間には${printPeriod(period)}が${count ? `${count}回しか` : ''}ありません。`,
  noSuchName: 'その時期の{0}は登録されていません。日付を直接入力してください。',
  wrongDate: 'その日は{0}です。日付を修正するか、削除してください。',
  endsBeforeStart: '終了（{1}）は開始（{0}）より後にしてください。',
  unknownZone: '{0}というタイムゾーンはありません。「Asia/Tokyo」のように入力してください。',
  tooLarge: '入力が長すぎるか、日付が遠すぎるため、読み取れません。',

  ambiguous: '{0}と解釈しましたが、{1}の可能性もあります。',
  vague: 'おおよその表現のため、{0}と解釈しました。',
  weekdayMismatch: (actual, written) => `その日は${printPeriod(written)}ではなく${printPeriod(actual)}です。`,
  skippedTime: '夏時間などの切り替えでその時刻は存在しないため、切り替え後の時刻と解釈しました。',
  repeatedTime: '夏時間などの切り替えでその時刻は2回あるため、1回目と解釈しました。',
  noFiscalYear: '年度は1月に始まるものと解釈しました。',

  outOfBounds: {
    min: '日付は{0}以降にしてください。',
    max: '日付は{0}以前にしてください。',
    start: '期間の開始は{0}以降にしてください。',
    end: '期間の終了は{0}以前にしてください。',
  },
  missingFields: {
    sentence: '{0}も入力してください。',
    names: { year: '年', month: '月', day: '日', time: '時刻', zone: 'タイムゾーン' },
    and: '、',
    comma: '、',
  },

  goTo: '{0}へ移動',
  move: { forward: '{0}進む', back: '{0}戻る' },
})
