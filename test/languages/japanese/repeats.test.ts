import { expect } from 'chai'
import { describeRecurrence, find, readingsOf } from '../../../src/index.js'
import { japaneseRecurrence } from '../../../src/languages/japanese/repeats/index.js'
import { checkDescriptions, checkRows, CONTEXT } from '../../phrases/repeats.js'
import { rightOf } from '../../support/answers.js'

describe('japaneseRecurrence', () => {
  checkRows(
    japaneseRecurrence,
    `
    毎週月曜日の午前9時 | 06-10T09:00 06-17T09:00
    毎週月・水・金 19時から | 06-05T19:00 06-07T19:00 06-10T19:00
    月水金 | 06-05 06-07 06-10
    毎週金 | 06-07 06-14
    毎月曜日 | 06-10 06-17
    毎週末 | 06-08 06-09 06-15
    隔週の金曜15時から16時まで | 06-07T15:00 06-21T15:00 +60m
    月〜金 8:30 | 06-06T08:30 06-07T08:30 06-10T08:30
    平日9時〜17時 | 06-06T09:00 06-07T09:00 +480m
    毎月1日と15日 | 06-15 07-01
    毎月末 | 06-30 07-31
    月末ごと | 06-30 07-31
    毎月31日 | 07-31 08-31 10-31 | DayOverflow
    第2、4土曜 | 06-08 06-22 07-13
    毎月最終営業日 | 06-28 07-31
    毎月月末の3日前 | 06-27 07-28
    毎月15日以降の最初の月曜 | 06-17 07-15 08-19
    毎月13日の金曜日 | 09-13 12-13
    偶数月の15日 | 06-15 08-15
    毎年3月1日と9月1日15時から | 09-01T15:00 2025-03-01T15:00
    毎年5月の第2日曜日15時から | 2025-05-11T15:00 2026-05-10T15:00
    毎晩10時 | 06-05T22:00 06-06T22:00
    毎週金曜25時 | 06-08T01:00 06-15T01:00
    毎週金曜22時〜翌5時 | 06-07T22:00 +420m
    毎日午後7:00〜9:00 | 06-05T19:00 +120m
    毎時15分 | 06-05T11:15 06-05T12:15
    3日ごと | 06-05 06-08
    1日おきに | 06-05 06-07
    3日おき | 06-05 06-09 | Ambiguous
    2週間おき | 06-05 06-19 | Ambiguous
    5分間隔 | 06-05T10:21 06-05T10:26
    30分おき | 06-05T10:21 06-05T10:51
    1時間半ごと | 06-05T10:21 06-05T11:51
    半年に一度 | 06-05 12-05
    週に2回 月曜と木曜 | 06-06 06-10
    15時から2時間ごと | 06-05T15:00 06-05T17:00
    9時から17時まで2時間ごと | 06-05T11:00 06-05T13:00
    明日から2週間ごと | 06-06 06-20
    明日から2日間毎日 | 06-06 06-07 .
    7月1日から3日ごと | 07-01 07-04
    7月1日から2日まで毎日 | 07-01 07-02 .
    毎週月曜15時 7月から | 07-01T15:00 07-08T15:00
    毎週月曜 6月末まで | 06-10 06-17 06-24 .
    毎週月曜15時 2回 | 06-10T15:00 06-17T15:00 .
    毎週月曜15時から1時間 | 06-10T15:00 +60m
    来週の平日 毎日 | 06-10 06-11 06-12 06-13 06-14 .
    木曜以外毎日 | 06-05 06-07
    毎週月曜（6月を除く） | 07-01
    毎週月曜、6月12日を追加 | 06-10 06-12 06-17
    週2回 | ! | 曜日や日付を指定
    毎日3回 | ! | 時刻を指定
    毎月25日まで | ! | 繰り返し
    祝日を除く平日 | ! | 「祝日」
    毎週月曜9時と金曜17時 | ! | まとめられません
    明日 | ! | 「明日」は繰り返しではありません
    `,
  )

  it('describes a recurrence and its other reading', () => {
    const readings = readingsOf(rightOf(japaneseRecurrence.explain(CONTEXT)('2日おきの15時')))
    expect(readings.map((each) => describeRecurrence(each, japaneseRecurrence))).to.deep.equal([
      '3日ごと 15時、2024年6月5日以降、Europe/Berlin',
      '2日ごと 15時、2024年6月5日以降、Europe/Berlin',
    ])
  })

  it('reads its descriptions of drawn rules', () => checkDescriptions(japaneseRecurrence, 150, 1))

  it('looks 48 characters ahead for the word that ends a date', () => {
    const tags = [48, 49].map(
      (length) => japaneseRecurrence.parse(`毎日 ${'6月'.padEnd(length - 1)}末まで`)._tag,
    )
    expect(tags).to.deep.equal(['Right', 'Left'])
  })

  it('is found in a sentence', () =>
    expect(find(japaneseRecurrence)('ヨガは毎週火曜の18時です').map(({ span }) => span)).to.deep.equal([
      { start: 3, end: 11 },
    ]))
})
