/** Times `japanese` beside chrono-node's Japanese parser. This file runs the rows alone. */
import * as chrono from 'chrono-node'
import { japanese, japaneseInterval } from 'datelect'
import { ok } from 'node:assert'
import { race, report } from './measure.js'

const now = new Date('2024-06-05T14:20:30Z')

const DATES = [
  '今日',
  '明日',
  '昨日',
  '今夜',
  '金曜日',
  '次の月曜日',
  '7月13日',
  '2024年7月13日',
  '令和6年7月13日',
  '平成元年1月8日',
  '2024/7/13',
  '７月１３日',
  '午後3時',
  '15時30分',
  '午前7時半',
  '明日の午後3時',
  '7月13日の19時30分',
  '2024年7月13日 15:30',
]

const RANGES = [
  '7月13日から7月15日',
  '2024年7月13日-2024年8月1日',
  '午前10時から午後3時',
  '15時〜17時',
  '今日から明日',
]

/** Both entrants must read the whole of each text. */
function raceAlike(texts, dialect) {
  const entrants = {
    datelect: dialect.evaluate({ now }),
    'chrono-node': (text) => chrono.ja.parse(text, now).map(({ start, end }) => [start.date(), end?.date()]),
  }
  for (const text of texts) {
    ok(entrants.datelect(text).right && chrono.ja.parse(text, now)[0]?.text === text, text)
  }
  return race(texts, entrants)
}

/** Each row's title, and a function that gives its times. */
export const japaneseRows = new Map([
  ['japanese', () => raceAlike(DATES, japanese)],
  ['japaneseInterval', () => raceAlike(RANGES, japaneseInterval)],
])

if (process.argv[1] === import.meta.filename) for (const [title, row] of japaneseRows) report(title, row())
