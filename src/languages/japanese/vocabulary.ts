/** The Japanese words that the shared rules read, and the names of periods. */
import {
  DAYS,
  MONTHS,
  type DayName,
  type MonthName,
  type Period,
  type Vocabulary,
} from '../../phrases/index.js'
import { computedDays, NAMED_DAYS } from './days.js'
import { amounts, kanjiNumber } from './numbers.js'

export const DAY_LETTERS = '月火水木金土日'

const DAY_KANA = ['げつ', 'か', 'すい', 'もく', 'きん', 'ど', 'にち']

const MONTH_KANA = 'いち に さん し ご ろく しち はち く じゅう じゅういち じゅうに'

const daySpellings = (place: number): string =>
  `${DAY_LETTERS.charAt(place)}曜日; ${DAY_LETTERS.charAt(place)}曜|${String(DAY_KANA[place])}ようび`

const tableOf = <Key extends string>(
  keys: readonly Key[],
  spell: (place: number) => string,
): Record<Key, string> =>
  Object.fromEntries(keys.map((key, place) => [key, spell(place)])) as Record<Key, string>

export const vocabularyOf = (): Vocabulary => ({
  months: tableOf<MonthName>(
    MONTHS,
    (place) => `${place + 1}月; ${String(MONTH_KANA.split(' ')[place])}がつ`,
  ),
  days: tableOf<DayName>(DAYS, daySpellings),
  dayParts: {
    morning: '午前中|朝; 午前|ごぜん|朝方',
    afternoon: '午後; ごご|昼過ぎ|昼すぎ|昼下がり',
    evening: '晩',
    night: '夜; 夜間',
  },
  weekend: '週末; 土日|しゅうまつ',
  // These follow a number. By themselves 月 and 時 name a month and an hour, and count none.
  units: {
    day: '日; にち',
    week: '週間; 週|しゅうかん',
    month: 'か月; ヶ月|ヵ月|カ月|ケ月|箇月|個月|ｹ月|ｶ月|かげつ',
    year: '年; か年|ヶ年|カ年|ねん',
    hour: '時間; じかん',
    minute: '分; ふん|ぷん',
    second: '秒',
    workday: '営業日; 稼働日|平日',
    quarter: '; 四半期|クォーター|クオーター',
    half: '; 半期',
    decade: '; 十年紀',
    century: '; 世紀',
    fortnight: '; フォートナイト',
    millisecond: '; ミリ秒',
  },
  now: '現在; 今すぐ|いますぐ|ただいま|ただ今|只今|たった今|現時点|即時|即刻|直ちに|今現在',
  namedDays: NAMED_DAYS,
  computedDays: computedDays(),
  countryDays: '感謝祭',
  allDay: '終日; 一日中|1日中|丸一日|丸1日',
  nights: { many: '泊' },
  runs: { last: '; 過去|直近|直近の', next: '; 今後', full: '; 丸|まる|暦|完全な|完了した' },
  toDate: {
    year: '年初来; YTD',
    quarter: '; 四半期初来|QTD',
    month: '月初来; MTD',
    week: '; 週初来',
    fiscalYear: '; 年度初来|期初来',
  },
  nearDays: {
    '0': '今日; 本日|きょう|今日1日|今日一日',
    '1': '明日; あした|あす|みょうにち',
    '-1': '昨日; きのう|さくじつ',
    '2': '明後日; あさって|みょうごにち',
    '-2': '一昨日; おととい|おとつい|いっさくじつ',
  },
  afterAmounts: '後|前',
  hours: { 12: '正午; 正午12時|しょうご', 24: '真夜中; 正子' },
  meridians: { am: '; am|a.m.', pm: '; pm|p.m.' },
  plainHoursFrom: 7,
  spelledNumber: kanjiNumber,
  few: '数',
  decimalMark: '.',
  amounts,
  leads: {
    about: '; 約|およそ|だいたい|大体',
    particle:
      'の; に|は|には|で|頃|ごろ|ころ|くらい|ぐらい|あたり|辺り|前後|ちょうど|丁度|きっかり|ぴったり|ジャスト|です|付|付け|の間|のあいだ',
  },
  links: {
    to: '; 〜|~|→',
    and: '; と',
    onwards: 'から|以降; より|以後|〜|~',
    afterwards: '; より後|よりあと|よりも後|の後|のあと|後|過ぎ|すぎ',
    backwards: 'まで|以前; 迄|にかけて|の間|のあいだ',
    beforehand: '; より前|よりまえ|よりも前|の前|前',
    toDate: '; これまで',
    due: '; までに|迄に|までには',
  },
  repeats: '毎日|毎週|毎月|毎年|毎朝|毎晩|毎時|毎|隔週|隔月|隔日|ごと|おき',
  separators: '、',
})

/** A period's name where no number counts it. The first is printed. */
export const NOUNS = {
  day: '日',
  week: '週',
  month: '月',
  year: '年',
  workday: '営業日; 平日|稼働日',
  quarter: '四半期; クォーター|クオーター|QTR',
  half: '; 半期',
  hour: '; 時間',
  minute: '; 分',
  second: '; 秒',
  millisecond: '; ミリ秒',
  fortnight: '; フォートナイト',
  decade: '; 十年紀',
  century: '; 世紀',
} as const satisfies Partial<Record<Period, string>>

/** The periods that have words of their own, from two back to two ahead. */
export const NEAR = {
  week: [
    '先々週; 先先週',
    '先週; せんしゅう|昨週',
    '今週; こんしゅう|本週|当週',
    '来週; らいしゅう|次週',
    '再来週; さ来週|さらいしゅう',
  ],
  month: [
    '先々月; 先先月',
    '先月; せんげつ|昨月',
    '今月; こんげつ|本月|当月',
    '来月; らいげつ|次月',
    '再来月; さ来月|さらいげつ',
  ],
  year: [
    '一昨年; おととし',
    '去年; 昨年|きょねん',
    '今年; ことし|本年|当年',
    '来年; らいねん|明年|次年',
    '再来年; さ来年|さらいねん',
  ],
  weekend: ['; 先々週末', '先週末', '今週末', '来週末', '; 再来週末'],
  night: ['; 一昨夜', '昨夜; ゆうべ|昨晩', '今夜; 今晩|こんや|こんばん|今宵', '; 明晩|明夜', ''],
  morning: ['', '; 昨朝', '今朝; けさ', '; 明朝', ''],
} as const satisfies Partial<Record<Period, readonly string[]>>

export const NEAR_FISCAL_YEARS = [
  '; 一昨年度',
  '昨年度; 前年度|去年度',
  '今年度; 本年度|当年度',
  '来年度; 次年度|翌年度',
  '; 再来年度',
]

/** They stand before any period or name, from two back to two ahead. */
export const POINTERS = [
  '; 前の前の',
  '前の; 前回の|この前の|先の|去る',
  'この; 今の|現在の',
  '次の; 次回の|今度の|こんどの|つぎの|来る|来たる',
  '; 次の次の',
]
