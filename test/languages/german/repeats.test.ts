import { expect } from 'chai'
import { describeRecurrence, find, readingsOf } from '../../../src/index.js'
import { germanRecurrence } from '../../../src/languages/german/repeats.js'
import { checkDescriptions, checkRows, CONTEXT } from '../../phrases/repeats.js'
import { rightOf } from '../../support/answers.js'

describe('germanRecurrence', () => {
  checkRows(
    germanRecurrence,
    `
    jeden zweiten Freitag um 9 Uhr | 06-07T09:00 06-21T09:00 | Ambiguous
    montags | 06-10 06-17
    alle 2 Wochen | 06-05 06-19
    alle drei Monate | 06-05 09-05
    jede zweite Woche mittwochs | 06-05 06-19
    14-tägig | 06-05 06-19
    jährliches | 06-05 2025-06-05
    stündlich | 06-05T10:21 06-05T11:21
    Mo-Fr 7:30 | 06-06T07:30 06-07T07:30 06-10T07:30
    werktags von 9 bis 17 Uhr | 06-06T09:00 06-07T09:00 +480m
    montags von 2 bis 4 Uhr nachmittags | 06-10T14:00 +120m
    mittwochs um 17 Uhr für 50 Minuten | 06-05T17:00 +50m
    jedes Wochenende | 06-08 06-09 06-15
    jeden Montagabend um 8 Uhr | 06-10T20:00
    montagabends | 06-10T19:00
    jeden Morgen um halb acht | 06-06T07:30
    jeden Mittag | 06-05T12:00
    freitags um 3 Uhr nachts | 06-08T03:00
    zweimal täglich um 8 und 20 Uhr | 06-05T20:00 06-06T08:00
    alle 2 Stunden von 9 bis 17 Uhr | 06-05T11:00 06-05T13:00
    jeden ersten Montag im Monat | 07-01 08-05
    am vorletzten Werktag jedes Monats | 06-27 07-30
    am ersten Montag nach dem 15. jedes Monats | 06-17 07-22
    am letzten Tag jedes Monats | 06-30 07-31
    jeden 1. des Monats | 07-01 08-01
    immer zum Monatsende | 06-30 07-31
    jeden Monatsersten | 07-01 08-01
    monatlich am 31. | 07-31 08-31 10-31 | DayOverflow
    jeden Freitag den 13. | 09-13 12-13
    jedes Jahr am 24.12. | 12-24 2025-12-24
    jedes Jahr an Heiligabend | 12-24 2025-12-24
    freitags im Juli und August | 07-05
    täglich außer donnerstags | 06-05 06-07
    täglich außer vom 6. Juni bis 20. Juni | 06-05 06-21
    täglich bis zum 6. Juni | 06-05 06-06 .
    dienstags und donnerstags 18 Uhr ab 1. Juli | 07-02T18:00 07-04T18:00
    jeden Tag, 2 Mal | 06-05 06-06 .
    montags 2 Wochen lang | 06-10 06-17 .
    montags, zusätzlich am 12. Juni | 06-10 06-12 06-17
    2x pro Woche montags und freitags | 06-07 06-10
    zweimal pro Woche | ! | an welchen Tagen
    alle 3 Werktage | ! | nicht als Regel
    montags um 9 Uhr und freitags um 17 Uhr | ! | passen nicht in eine Regel
    morgen | ! | „morgen“ wiederholt sich nicht
    jeden Montg | ! | „Montag“
    `,
  )

  it('describes a recurrence and its other reading', () => {
    const readings = readingsOf(rightOf(germanRecurrence.explain(CONTEXT)('jeden zweiten Freitag um 9 Uhr')))
    expect(readings.map((each) => describeRecurrence(each, germanRecurrence))).to.deep.equal([
      'alle 2 Wochen am Freitag um 9 Uhr, ab 7. Juni 2024, Europe/Berlin',
      'jeden Monat am 2. Freitag um 9 Uhr, ab 14. Juni 2024, Europe/Berlin',
    ])
    expect(readings.map(describeRecurrence)[0]).to.match(/^every other week on Friday/)
  })

  it('reads its descriptions of drawn rules', () => checkDescriptions(germanRecurrence, 150, 1))

  it('is found in a sentence', () =>
    expect(
      find(germanRecurrence)('Yoga jeden Dienstag um 18 Uhr im Studio').map(({ span }) => span),
    ).to.deep.equal([{ start: 5, end: 29 }]))
})
