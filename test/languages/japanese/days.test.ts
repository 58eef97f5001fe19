import { expect } from 'chai'
import Holidays from 'date-holidays'
import { japanese, japaneseInterval, toISOString, toPlainDate } from '../../../src/index.js'
import { reads } from '../english/table.js'

const HOLIDAYS =
  `元日 成人の日 建国記念の日 天皇誕生日 春分の日 昭和の日 憲法記念日 みどりの日 こどもの日 海の日 山の日 敬老の日
  秋分の日 スポーツの日 文化の日 勤労感謝の日 クリスマス 大晦日`.split(/\s+/)

const dayOf = (text, year = 2024) => {
  const { right, left } = japanese.evaluate({ now: new Date(Date.UTC(year, 0, 1)) })(text)
  return right ? toISOString(toPlainDate(right)) : left._tag
}

describe('japanese: named days', () => {
  it('agrees with date-holidays from 2020 to 2035', () => {
    const peer = new Holidays('JP')
    for (let year = 2020; year <= 2035; year++) {
      const known = peer.getHolidays(year)
      expect(HOLIDAYS.map((name) => `${name} ${dayOf(name, year)}`)).to.deep.equal(
        HOLIDAYS.map((name) => `${name} ${known.find((day) => day.name === name)?.date.slice(0, 10)}`),
      )
    }
  })

  reads(
    'reads them wherever a date can stand',
    japaneseInterval,
    `
    海の日 | 今年の海の日 | 次の海の日 => 2024-07-15 / 2024-07-16
    海の日の翌日 => 2024-07-16 / 2024-07-17
    父の日 => 2024-06-16 / 2024-06-17
    去年のイースター => 2023-04-09 / 2023-04-10
    前の3月15日 => 2024-03-15 / 2024-03-16
    お盆 | 感謝祭 | 振替休日 => UnexpectedInput`,
  )

  it('follows the law of each year, and refuses a year that has no such day', () => {
    const days = {
      '2018年の天皇誕生日': '2018-12-23',
      '2019年の天皇誕生日': 'OutOfRange',
      '1999年の体育の日': '1999-10-10',
      '2000年の体育の日': '2000-10-09',
      '2002年の海の日': '2002-07-20',
      '2003年の海の日': '2003-07-21',
      '2015年の山の日': 'OutOfRange',
      '2016年の山の日': '2016-08-11',
      '1984年の節分': '1984-02-04',
      '2021年の節分': '2021-02-02',
      '2024年の節分': '2024-02-03',
      '1948年の春分の日': 'OutOfRange',
      '1949年の春分の日': '1949-03-21',
      '2099年の春分の日': '2099-03-20',
      '2100年の春分の日': 'OutOfRange',
    }
    expect(Object.keys(days).map((text) => dayOf(text))).to.deep.equal(Object.values(days))
  })
})
