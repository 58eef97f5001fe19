import { expect } from 'chai'
import { english, englishInterval } from '../../src/index.js'
import { NOW, reads } from '../languages/english/table.js'

describe('phrases: fiscal years', () => {
  reads(
    'names a fiscal year for the year in which it ends',
    englishInterval.with({ fiscalYearStart: 10 }),
    `
    FY25 | FY2025 | FY 25 | fiscal year 2025 | next fiscal year | next FY => 2024-10-01 / 2025-10-01
    Q1 FY25 | FY25 Q1 | fiscal Q1 2025 | fiscal Q1 => 2024-10-01 / 2025-01-01
    H2 FY25 => 2025-04-01 / 2025-10-01
    Q1 2025 | Q1 => 2025-01-01 / 2025-04-01
    November FY25 => 2024-11-01 / 2024-12-01
    March FY25 => 2025-03-01 / 2025-04-01
    end of the fiscal year => 2024-09-30 / 2024-10-01
    FYTD => 2023-10-01 / 2024-06-05 10:20`,
  )
  reads(
    'starts its quarters with it',
    englishInterval.with({ fiscalYearStart: 2 }),
    `
    this fiscal quarter | Q2 FY25 => 2024-05-01 / 2024-08-01
    last fiscal quarter => 2024-02-01 / 2024-05-01
    last quarter => 2024-01-01 / 2024-04-01`,
  )
  reads(
    'is the calendar year from January',
    englishInterval.with({ fiscalYearStart: 1 }),
    `FY25 => 2025-01-01 / 2026-01-01`,
  )
  reads('warns where the option is not set', englishInterval, `FY25 => 2025-01-01 / 2026-01-01 (Ambiguous)`)
})

describe('phrases: working days', () => {
  reads(
    'follows the weekend',
    englishInterval.with({ weekend: ['friday', 'saturday'] }),
    `
    in 2 business days => 2024-06-09 / 2024-06-10
    in 12 business days => 2024-06-23 / 2024-06-24
    4 working days ago => 2024-05-30 / 2024-05-31
    last working day of the month => 2024-06-30 / 2024-07-01
    this weekend | the weekend => 2024-06-07 / 2024-06-09
    next weekend => 2024-06-14 / 2024-06-16 (Ambiguous 2024-06-07 / 2024-06-09)`,
  )
  reads(
    'may have a weekend of one day',
    englishInterval.with({ weekend: ['sunday'] }),
    `this weekend => 2024-06-09 / 2024-06-10`,
  )
  reads(
    'passes over days off',
    english.with({ isDayOff: ({ month, day }) => month === 6 && [5, 6, 28].includes(day) }),
    `
    next working day | this working day => 2024-06-07
    in 2 working days => 2024-06-10 10:20
    last working day => 2024-06-04
    last working day of June => 2024-06-27`,
  )
  reads(
    'gives up where every day is off',
    english.with({ isDayOff: () => true }),
    `next working day | in 1 working day => OutOfRange`,
  )

  it('refuses options that make no calendar', () => {
    const week = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday']
    const bad = [
      { fiscalYearStart: 0 },
      { fiscalYearStart: 13 },
      { weekend: week },
      { weekend: ['sat'] },
      { weekend: 'sunday' },
      { isDayOff: [] },
      { messages: { blank: 5 } },
    ]
    for (const options of bad) {
      expect(english.with(options).evaluate(NOW)('today').left).to.include({
        _tag: 'InvalidContext',
        field: Object.keys(options)[0],
      })
    }
    expect(english.with({ weekend: week.slice(1) }).evaluate(NOW)('next working day')._tag).to.equal('Right')
  })
})

describe('phrases: messages of its own', () => {
  it('replaces some sentences, and keeps the others', () => {
    const { evaluate } = english
      .with({ messages: { blank: () => 'When?' } })
      .with({ messages: { endsBeforeStart: () => 'Backwards.' } })
    expect(evaluate(NOW)('').left.message).to.equal('When?')
    expect(evaluate(NOW)('July 15 to 13').left.message).to.include('is a range')
    expect(
      englishInterval
        .with({ messages: { endsBeforeStart: (start, end) => `${start} > ${end}` } })
        .evaluate(NOW)('July 15 to 13').left.message,
    ).to.equal('15 July 2024 > 13 July 2024')
  })
})
