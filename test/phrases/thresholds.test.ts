import { expect } from 'chai'
import { phraseExpression, phraseIntervalExpression } from '../../src/codecs/index.js'
import { english, englishDuration, englishInterval, german } from '../../src/index.js'
import { meanings, now } from '../../src/phrases/index.js'
import { combinationOf } from '../../src/phrases/join/prepare.js'
import { NOW, reads } from '../languages/english/table.js'

const at = (now) => ({ now: new Date(now) })

describe('phrases: both sides of each threshold', () => {
  reads(
    'short years: the century, ten years ahead, and a day or a year after a month',
    english,
    `
    5/17/49 => 2049-05-17 (TwoDigitYear 1949-05-17)
    5/17/50 => 1950-05-17
    5/17/34 => 2034-05-17
    5/17/35 => 2035-05-17 (TwoDigitYear 1935-05-17)
    May 60 => 1960-05-01
    May 59 => FieldOutOfRange`,
  )
  reads(
    'short years: seventy-five years back',
    english,
    `
    5/17/51 => 1951-05-17
    5/17/50 => 1950-05-17 (TwoDigitYear 2050-05-17)`,
    at('2026-06-05'),
  )
  reads(
    'short years: where the past is wanted',
    english.with({ prefer: 'past' }),
    `
    5/17/24 => 2024-05-17
    5/17/25 => 2025-05-17 (TwoDigitYear 1925-05-17)
    5/17/34 => 2034-05-17 (TwoDigitYear 1934-05-17)
    5/17/35 => 1935-05-17 (TwoDigitYear 2035-05-17)`,
  )
  reads(
    'a year by itself, and a short decade',
    english,
    `
    1900 => 1900-01-01
    2199 => 2199-01-01
    1899 | 2200 => UnexpectedInput
    the 20s => 2020-01-01
    the 30s => 1930-01-01`,
  )
  reads(
    'the half of the day',
    english,
    `
    tomorrow at 6 => 2024-06-06 18:00 (Ambiguous 2024-06-06 06:00)
    tomorrow at 7 => 2024-06-06 07:00 (Ambiguous 2024-06-06 19:00)
    tonight at 4 => 2024-06-06 04:00
    tonight at 5 => 2024-06-05 17:00
    tonight at 6am => 2024-06-06 06:00
    tonight at 7am | tonight at 3pm => Conflict
    tonight at 4pm => 2024-06-05 16:00
    6 June 2024 9:30 => 2024-06-06 09:30 (Ambiguous 2024-06-06 21:30)
    6 June 2024 10:30 => 2024-06-06 10:30
    6 June 2024 11:30 => 2024-06-06 11:30`,
  )
  reads('the minute that is running', english, `10:20am => 2024-06-05 10:20`, at('2024-06-05T10:20:59Z'))
  reads('the minute that is over', english, `10:20am => 2024-06-06 10:20`, at('2024-06-05T10:21:00Z'))
  reads(
    'an end before its start, and the half of an end',
    englishInterval,
    `
    July 25 to 10 => 2024-07-25 / 2024-08-11
    July 25 to 11 => InvertedInterval
    tomorrow 9pm to 9 => 2024-06-06 21:00 / 2024-06-07 09:00
    tomorrow 8:59pm to 9 => 2024-06-06 20:59 / 2024-06-06 21:00
    tomorrow 5 to 5pm => 2024-06-06 05:00 / 2024-06-06 17:00
    tomorrow 4:59 to 5pm => 2024-06-06 16:59 / 2024-06-06 17:00`,
  )
  reads(
    'whole weeks are a second reading in less than a year',
    english,
    `
    first week of H1 2025 => 2024-12-30 (Ambiguous 2025-01-06)
    first week of 2025 => 2024-12-30`,
  )
  reads(
    'offsets, and bare numbers beside a day',
    english,
    `
    tomorrow 3pm +14 => 2024-06-06 15:00+14:00
    tomorrow 3pm +15 => UnexpectedInput
    wednesday 12 => 2024-06-12
    friday 11 => 2024-06-07 11:00 (Ambiguous 2024-06-07 23:00)
    Q3 13 => 2013-07-01
    Q3 12 => UnexpectedInput`,
  )
  reads('a part of a day, less the error of a float', englishDuration, `0.1 days => PT2H24M`)

  reads(
    "four words in a zone's name",
    english,
    `
    tomorrow 3pm Australian Central Western Standard Time => 2024-06-06 15:00+08:45
    tomorrow 3pm Far Australian Central Western Standard Time => UnexpectedInput`,
  )

  it('fifteen digits in an amount', () => {
    expect(german.parse(`in ${'0'.repeat(14)}1 Tagen`)._tag).to.equal('Right')
    expect(german.parse(`in ${'0'.repeat(15)}1 Tagen`)._tag).to.equal('Left')
  })

  it('sixteen combinations of meanings', () => {
    const word = meanings(now({ start: 0, end: 1 }), now({ start: 1, end: 2 }))
    expect(combinationOf([word, word, word, word, word], 15)).to.have.length(5)
    expect(combinationOf([word, word, word, word, word], 16)).to.equal(undefined)
    expect(combinationOf([word], 2)).to.equal(undefined)
  })

  it('ten amounts', () => {
    const amounts = '1 century 1 decade 1y 1 quarter 1mo 1w 1d 1h 1m 1s'
    expect(englishDuration.parse(amounts)._tag).to.equal('Right')
    expect(englishDuration.parse(`${amounts} 1ms`).left._tag).to.equal('OutOfRange')
  })

  it('thirty-two pieces', () => {
    expect(english.parse(`${'1 day after '.repeat(31)}today`)._tag).to.equal('Right')
    expect(english.parse(`${'1 day after '.repeat(32)}today`).left._tag).to.equal('OutOfRange')
  })

  it('thirty-two anchors, in a text and in a stored expression', () => {
    const text = (depth) => `${'1 day after ('.repeat(depth)}today${')'.repeat(depth)}`
    const deepest = english.parse(text(32)).right
    expect(english.parse(text(33)).left._tag).to.equal('OutOfRange')
    expect(phraseExpression.decode(deepest).right).to.deep.equal(deepest)

    const deeper = (anchor) => ({ ...deepest, terms: [{ ...deepest.terms[0], anchor }] })
    const endless = deeper(null)
    endless.terms[0].anchor = endless
    for (const stored of [deeper(deepest), Array.from({ length: 5000 }).reduce(deeper, deepest), endless]) {
      expect(phraseExpression.decode(stored)._tag).to.equal('Left')
      expect(phraseIntervalExpression.is(stored)).to.equal(false)
      expect(english.resolve(NOW)(stored)).to.have.property('_tag')
    }
  })

  it('a hundred thousand days that isDayOff is asked about', () => {
    const evaluate = english.with({ weekend: [], isDayOff: () => false }).evaluate(NOW)
    expect(evaluate('in 100000 working days')._tag).to.equal('Right')
    expect(evaluate('in 100001 working days').left._tag).to.equal('OutOfRange')
  })
})
