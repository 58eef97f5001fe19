/** The national holidays, and the other days that Japanese has names for. */
import { dateOf, floorWall, wallTime, type PlainDate } from '../../core/index.js'
import { sizeOf, type Vocabulary } from '../../phrases/index.js'

export const NAMED_DAYS: NonNullable<Vocabulary['namedDays']> = {
  '01-01': '元日; 元旦',
  '01-08 monday': '成人の日',
  '02-11': '建国記念の日; 建国記念日',
  '02-14': 'バレンタインデー; バレンタイン',
  '03-03': 'ひな祭り; ひなまつり|雛祭り',
  '03-14': 'ホワイトデー',
  '04-01': 'エイプリルフール',
  '04-29': '昭和の日',
  '05-01': 'メーデー',
  '05-03': '憲法記念日',
  '05-04': 'みどりの日',
  '05-05': 'こどもの日; 子供の日|子どもの日',
  '05-08 sunday': '母の日',
  '06-15 sunday': '父の日',
  '07-07': '七夕',
  '09-15 monday': '敬老の日',
  '10-31': 'ハロウィン; ハロウィーン',
  '11-03': '文化の日',
  '11-23': '勤労感謝の日',
  '12-24': 'クリスマスイブ; クリスマスイヴ|クリスマス・イブ',
  '12-25': 'クリスマス',
  '12-31': '大晦日; 大みそか|おおみそか',
  'easter-46': '; 灰の水曜日',
  'easter-3': '; 聖木曜日',
  'easter-2': '; 聖金曜日',
  'easter+0': 'イースター; 復活祭',
  'easter+1': '; イースターマンデー',
  'easter+39': '; 昇天祭',
  'easter+49': '; ペンテコステ',
}

type DayOfYear = (year: number) => PlainDate | undefined

const dayAt = (wall: number): PlainDate => ({ _tag: 'PlainDate', ...dateOf(wall) })

/** The days in which the sun returns to an equinox. */
const SOLAR_YEAR = 365.242194

/** A day that follows the sun, from its moment in 1980 in Japan's time. The mean year gives the right day in these years only. */
const bySun =
  (month: number, day: number): DayOfYear =>
  (year) =>
    year >= 1949 && year < 2100
      ? dayAt(wallTime(1980, month, Math.floor(day + SOLAR_YEAR * (year - 1980))))
      : undefined

const mondayFrom = (year: number, month: number, day: number): number =>
  floorWall(wallTime(year, month, day) + 6 * sizeOf('day'), 'week', 1)

/** A holiday since the year `first`. In 2020 and 2021 it moved for the Olympic Games, to these days of `month`. */
const moved =
  (first: number, month: number, days: readonly number[], usual: (year: number) => number): DayOfYear =>
  (year) => {
    const day = days[year - 2020]
    return year < first ? undefined : dayAt(day ? wallTime(year, month, day) : usual(year))
  }

export const computedDays = (): Record<string, DayOfYear> => ({
  節分: bySun(2, 4.05),
  春分の日: bySun(3, 20.8431),
  秋分の日: bySun(9, 23.2488),
  海の日: moved(1996, 7, [23, 22], (year) => (year < 2003 ? wallTime(year, 7, 20) : mondayFrom(year, 7, 15))),
  山の日: moved(2016, 8, [10, 8], (year) => wallTime(year, 8, 11)),
  'スポーツの日; 体育の日': moved(1966, 7, [24, 23], (year) =>
    year < 2000 ? wallTime(year, 10, 10) : mondayFrom(year, 10, 8),
  ),
  // It is the reigning emperor's. In 2019 there was none, since the throne passed between the two birthdays.
  天皇誕生日: (year) =>
    year < 1989 || year === 2019
      ? undefined
      : dayAt(year < 2019 ? wallTime(year, 12, 23) : wallTime(year, 2, 23)),
})
