/** All that Japanese says to the person who typed. The option `messages` replaces any of it. */
import type { Field } from '../../core/index.js'
import type { Messages, Need } from '../../phrases/index.js'
import { printPeriod } from './wording.js'

const EXAMPLE = '「明日の午後3時」や「6月12日」のように'

const NEEDS: Readonly<Record<Need, string>> = {
  date: '「15時」のような時刻',
  day: '「金曜日」のような日の指定',
  week: '「来週」のような週の指定',
  month: '「6月」のような月の指定',
  year: '「2025年」のような年の指定',
  time: '「15時」のような時刻',
  period: '「6月」や「来週」のような期間',
  wholeNumber: '「2」のような整数',
}

const FIELDS: Readonly<Record<Field, string>> = {
  year: '年',
  month: '月',
  day: '日',
  time: '時刻',
  zone: 'タイムゾーン',
}

/** Parts of the text come in ASCII quotes. */
const cited = (quoted: string): string => `「${quoted.replace(/^(["'])(.*)\1$/, '$2')}」`

const date: Messages['date'] = (value) => {
  const day = `${value.year}年${value.month}月${value.day}日`
  if (value._tag === 'PlainDate') return day
  const { hour, minute, second } = value
  return `${day}${hour}時${minute || second ? `${minute}分` : ''}${second ? `${second}秒` : ''}`
}

export const MESSAGES: Messages = {
  date,
  range: (start, end) => `${start ? `${start}から` : ''}${end ? `${end}まで` : ''}`,

  blank: () => `${EXAMPLE}日付を入力してください。`,
  unknownWord: (word) => `${cited(word)}は日付として読み取れません。${EXAMPLE}入力してください。`,
  typo: (_, suggestion) => `${cited(suggestion)}のことですか？`,
  misplaced: (word) => `${cited(word)}はこの位置では使えません。削除するか、${EXAMPLE}入力してください。`,
  unfinished: (text) => `${cited(text)}だけでは日付が決まりません。続きを入力してください。`,
  noDirection: (forward, back) =>
    `長さだけでは日付が決まりません。${cited(forward)}または${cited(back)}と入力してください。`,
  repeats: (word) =>
    `${cited(word)}は繰り返しを表します。「来週の月曜日」のように日付を1つ入力してください。`,
  rangeForDate: (range) => `${cited(range)}は期間です。日付を1つ入力してください。`,
  needs: (need, part) => `${cited(part)}には${NEEDS[need]}が必要です。`,
  conflict: (first, second) =>
    `${cited(first)}と${cited(second)}は同時に指定できません。どちらか一方にしてください。`,
  outOfRange: ({ field, value, min, max }) =>
    `${field === 'hour' ? '時' : printPeriod(field)}は${min}から${max}の範囲で入力してください（入力値: ${value}）。`,
  tooFew: (period, count) =>
    `その期間には${printPeriod(period)}が${count ? `${count}回しか` : ''}ありません。`,
  noSuchName: (name) => `その時期の${cited(name)}は登録されていません。日付を直接入力してください。`,
  wrongDate: (actual) => `その日は${actual}です。日付を修正するか、削除してください。`,
  endsBeforeStart: (start, end) => `終了（${end}）は開始（${start}）より後にしてください。`,
  unknownZone: (zone) =>
    `${cited(zone)}というタイムゾーンはありません。「Asia/Tokyo」のように入力してください。`,
  tooLarge: () => '長すぎるか遠すぎるため、日付として読み取れません。',

  ambiguous: (read, other) => `${read}と解釈しましたが、${other}の可能性もあります。`,
  vague: (read) => `おおよその表現のため、${read}と解釈しました。`,
  weekdayMismatch: (actual, written) => `その日は${printPeriod(written)}ではなく${printPeriod(actual)}です。`,
  skippedTime: () => '時計の切り替えでその時刻は存在しないため、切り替え後の時刻と解釈しました。',
  repeatedTime: () => '時計の切り替えでその時刻は2回あるため、1回目と解釈しました。',
  noFiscalYear: () => '年度は1月に始まるものと解釈しました。',

  outOfBounds: ({ side, isPeriod, bound }) =>
    `${isPeriod ? `期間の${side === 'min' ? '開始' : '終了'}` : '日付'}は${date(bound)}${side === 'min' ? '以降' : '以前'}にしてください。`,
  missingFields: (fields) => `${fields.map((field) => FIELDS[field]).join('、')}も入力してください。`,

  goTo: (term) => `${term}へ移動`,
  move: (direction, amounts) => `${amounts}${direction < 0 ? '戻る' : '進む'}`,
}
