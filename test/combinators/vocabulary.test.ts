import { expect } from 'chai'
import * as kit from '../../src/combinators/index.js'
import { withoutSpans } from '../support/answers.js'

const time = (hour, minute, second = null, nanosecond = 0) => ({
  _tag: 'Time',
  hour,
  minute,
  second,
  nanosecond,
})

const ROWS = {
  integer: [kit.integer, ['007', 7], ['-1', 'UnexpectedInput'], ['9'.repeat(17), 'OutOfRange']],
  digits: [kit.digits(2), ['07', 7], ['7', 'UnexpectedInput'], ['007', 'UnexpectedInput']],
  signed: [kit.signed(), ['+5', 5], ['\u22125', -5], ['5', 5], ['-0', 0]],
  fraction: [
    kit.fraction('.,'),
    ['.25', 250_000_000],
    [',1234567899', 123_456_789],
    ['.', 'UnexpectedInput'],
  ],
  ordinalWord: [kit.ordinalWord(), ['Third', 3], ['twelfth', 12]],
  ordinalDigits: [kit.ordinalDigits(), ['23rd', 23], ['23', 23]],
  unit: [kit.unit(kit.withPlurals(kit.TIME_UNITS)), ['days', 'day'], ['dayz', 'UnexpectedInput']],
  dayName: [kit.dayName(), ['mon', 1], ['SUNDAY', 7]],
  monthName: [
    kit.monthName(kit.numbered(['janvier', 'février'])),
    ['Février', 2],
    ['May', 'UnexpectedInput'],
  ],
  clockTime: [
    kit.clockTime(),
    ['14:30', time(14, 30)],
    ['2:30:15.5 p.m.', time(14, 30, 15, 500_000_000)],
    ['12am', time(0, null)],
    ['13pm', 'FieldOutOfRange'],
    ['14:60', 'FieldOutOfRange'],
    ['14', 'UnexpectedInput'],
  ],
  utcOffset: [kit.utcOffset(), ['-0330', { _tag: 'Offset', seconds: -12_600 }], ['+24', 'FieldOutOfRange']],
  zoneName: [
    kit.zoneName(),
    ['asia/tokyo', { _tag: 'NamedZone', name: 'Asia/Tokyo' }],
    ['Asia/Tokio', 'UnknownZone'],
  ],
  isoCalendarDate: [
    kit.isoCalendarDate(),
    ['2024-06', { _tag: 'CalendarDate', year: 2024, month: 6, day: null }],
  ],
  isoWeekDate: [kit.isoWeekDate(), ['2024W226', { _tag: 'WeekDate', year: 2024, week: 22, weekday: 6 }]],
  isoOrdinalDate: [kit.isoOrdinalDate(), ['2024-153', { _tag: 'OrdinalDate', year: 2024, dayOfYear: 153 }]],
}

describe('the vocabulary', () => {
  for (const [name, [parser, ...rows]] of Object.entries(ROWS)) {
    for (const [text, expected] of rows) {
      it(`${name} reads ${text}`, () => {
        const result = kit.run(parser)(text)
        expect(result._tag === 'Left' ? result.left._tag : withoutSpans(result.right)).to.deep.equal(expected)
      })
    }
  }
})
