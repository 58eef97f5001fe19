import { expect } from 'chai'
import {
  bounded,
  complete,
  english,
  englishInterval,
  find,
  japanese,
  japaneseInterval,
  naming,
  requiring,
} from '../../../src/index.js'
import { drawCases } from '../../support/cases.js'
import * as forms from '../../support/forms-japanese.js'
import { seeded } from '../../support/random.js'
import { expand, ZONES } from '../../support/templates.js'
import { NOW, reads } from '../english/table.js'

/** The two languages differ in these by default. */
const OPTIONS = { dateOrder: 'YMD', fiscalYearStart: 4 }

function drawJapanese(name, count) {
  const random = seeded(23)
  return Array.from({ length: count }, () => {
    const now = new Date(random.between(2e8, 2e9) * 1000)
    return { text: expand(random, forms[name], now), now, zone: random.pick(ZONES) }
  })
}

function expectPrinted(cases, from, to) {
  const [reader, writer] = [from.with(OPTIONS), to.with(OPTIONS)]
  let checked = 0
  for (const { text, now, zone } of cases) {
    const read = reader.explain({ now, zone })(text).right
    if (!read) continue
    const printed = writer.print(JSON.parse(JSON.stringify(read.expression)))
    expect(writer.evaluate({ now, zone })(printed).right, `"${text}" as "${printed}"`).to.deep.equal(
      read.value,
    )
    checked++
  }
  expect(checked).to.be.above(cases.length * 0.6)
}

it('prints "this Friday" beside a date so that it parses again', () => {
  const printed = japanese.print(japanese.parse('この金曜 1月1日').right)
  expect(japanese.parse(printed)._tag, printed).to.equal('Right')
})

describe('japanese beside english', () => {
  for (const [name, own, other] of [
    ['', japanese, english],
    ['Interval', japaneseInterval, englishInterval],
  ]) {
    const cases = drawJapanese(`japanese${name}`, 600)
    it(`prints what english${name} reads`, () =>
      expectPrinted(drawCases(`english${name}`, 1000, 23, { jumbles: 0.2 }), other, own))
    it(`prints what japanese${name} reads`, () => expectPrinted(cases, own, own))
    // English has no words for the fiscal year after next, nor for the nth day of a vague period.
    it(`gives what english${name} prints`, () =>
      expectPrinted(
        cases.filter(({ text }) => !/再来年度|下旬の/.test(text)),
        own,
        other,
      ))
  }
})

describe("japanese's messages", () => {
  const messageOf = (dialect, text) => {
    const { left, right } = dialect.explain({ ...NOW, zone: 'America/New_York' })(text)
    return (left ?? right.warnings[0]).message
  }
  const limits = { min: new Date('2024-07-01T13:00:30Z'), max: new Date('2024-08-01T13:30:00Z') }
  const office = naming({ 創立記念日: [{ _tag: 'PlainDate', year: 2024, month: 7, day: 1 }] })(japanese)
  for (const [text, part, dialect = japanese] of [
    ['', '日付を入力してください'],
    ['給料日', '「給料日」は日付として読み取れません'],
    ['の明日', '「の」はこの位置では使えません'],
    ['15時 Asia/Tokio', '「Asia/Tokyo」のことですか'],
    ['15時 Asia/Atlantis', '「Asia/Atlantis」というタイムゾーンはありません'],
    ['令和', '「令和」だけでは日付が決まりません'],
    ['２０分', '「20分後」または「20分前」'],
    ['毎週月曜日', '「毎週」は繰り返しを表します'],
    ['月曜から金曜まで', '「月曜から金曜まで」は期間です'],
    ['来週の15時', '「15時」には「金曜日」のような日の指定が必要です'],
    ['今日明日', '「今日」と「明日」は同時に指定できません'],
    ['13月', '月は1から12の範囲'],
    ['31時', '時は0から23の範囲'],
    ['2024年6月の第5月曜日', '月曜日が4回しかありません'],
    ['今週末の月曜', '月曜日がありません'],
    ['明日6月7日', 'その日は2024年6月6日です'],
    ['999999999年後', '遠すぎる'],
    ['3時', '2024年6月5日15時と解釈しましたが、2024年6月6日3時の可能性もあります'],
    ['数日後', 'おおよその表現'],
    ['6月7日(木)', '木曜日ではなく金曜日です'],
    ['2024年3月10日午前2時半', 'その時刻は存在しない'],
    ['2024年11月3日午前1時半', 'その時刻は2回ある'],
    ['2030年の創立記念日', '「創立記念日」は登録されていません', office],
    ['7月15日〜13日', 'より後にしてください', japaneseInterval],
    ['明日3時以降', '2024年6月6日15時からと解釈', japaneseInterval],
    ['明日3時まで', '2024年6月6日15時までと解釈', japaneseInterval],
    ['明日', '日付は2024年7月1日9時0分30秒以降にしてください', bounded(limits)(japanese)],
    ['来年', '期間の終了は2024年8月1日9時30分以前にしてください', bounded(limits)(japaneseInterval)],
    ['今週', '期間の開始は', bounded(limits)(japaneseInterval)],
    ['7月1日', '年、時刻も入力してください', requiring('year', 'time')(japanese)],
  ]) {
    it(`says ${part}`, () => expect(messageOf(dialect, text)).to.include(part))
  }

  it('describes its steps', () => {
    const stepsOf = (text) =>
      japanese
        .explain(NOW)(text)
        .right.steps.map(({ description }) => description)
    expect([...stepsOf('明日の3日前'), ...stepsOf('1週間後')]).to.deep.equal([
      '明日へ移動',
      '3日戻る',
      '1週間進む',
    ])
  })
})

describe('japanese with names', () => {
  reads(
    'reads a name wherever a date can stand',
    naming({ クリスマス: '１２月２５日', 給料日: '月の最終営業日', ＧＷ: '4月29日' })(japanese),
    `
    クリスマス | 今年のクリスマス | 次のクリスマス => 2024-12-25
    去年のクリスマス | 前のクリスマス => 2023-12-25
    クリスマスの3日前の17時 => 2024-12-22 17:00
    給料日の翌日 => 2024-06-29
    GW | ＧＷ => 2025-04-29`,
  )
})

describe('find in Japanese, which has no spaces', () => {
  const foundIn = (dialect, text) => {
    const found = find(dialect)(text)
    return [found, found.unread].map((list) => list.map(({ span }) => text.slice(span.start, span.end)))
  }
  for (const [text, whole, unread = [], dialect = japanese] of [
    ['明日の15時に会議があります', ['明日の15時']],
    ['会議は来週の金曜日の午後3時からです。', ['来週の金曜日の午後3時']],
    ['締め切りは６月１４日（金）です', ['６月１４日（金）']],
    ['東京で6月に開催', ['6月']],
    ['明日の夜に電話して、明後日朝に出る', ['明日の夜', '明後日朝']],
    ['明日の朝食はパン', ['明日']],
    ['6月5日と6月7日は休み', ['6月5日', '6月7日']],
    ['昨日買った本を明日までに返す', ['昨日', '明日までに']],
    ['今から3時間後に', ['今から3時間後']],
    ['10時から12時まで会議', ['10時から12時まで'], [], japaneseInterval],
    ['今から明日まで休む', ['今から明日まで'], [], japaneseInterval],
    ['10時から12時まで会議', [], ['10時から12時まで']],
    ['毎週月曜日の10時に集合', [], ['毎週月曜日の10時']],
    ['月曜以外なら大丈夫', [], ['月曜以外']],
    ['クリスマスの3日前に', ['クリスマスの3日前']],
    ['お盆の3日前に', [], ['お盆の3日前']],
    ['翌日の10時に出発した', [], ['翌日の10時']],
    ['来年の夏に', [], ['来年の夏']],
    ['2月30日に提出', [], ['2月30日']],
    ['3日かかる', [], ['3日かかる']],
    ['３時間かかります', []],
    ['一時的に四日市で十分注意', []],
    ['今回は朝日新聞による即答', []],
    ['日本では月が綺麗', []],
    ['１２３４５年', []],
  ]) {
    it(text, () => expect(foundIn(dialect, text)).to.deep.equal([whole, unread]))
  }
})

describe('complete in Japanese', () => {
  for (const [typed, expected] of [
    ['明', '明後日'],
    ['来', '来週'],
    ['来週の金', '来週の金曜日'],
    ['明日の午', '明日の午後'],
    ['3', '3日後'],
  ]) {
    it(`finishes ${typed}`, () => expect(complete(japanese)(typed)).to.include(expected))
  }
})
