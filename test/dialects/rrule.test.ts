import { expect } from 'chai'
import { recurrence, rruleExpression } from '../../src/codecs/recurrence.js'
import { traitsOf } from '../../src/core/traits.js'
import { zoneTables } from '../../src/dialects/rrule/zone-ids.js'
import { find, findZone, rrule, toCron, toRRule } from '../../src/index.js'
import { at, leftOf, rightOf, withoutSpans } from '../support/answers.js'
import { seeded, slip } from '../support/random.js'
import { drawRule, drawStart, JUNE_2024, listOf, recurrenceFrom, secondsOf } from '../support/recurrences.js'

const BERLIN = at('2024-06-05T10:20:30Z', 'Europe/Berlin')
const stored = (value) => JSON.parse(JSON.stringify(value))

/** A text, and all of its occurrences in Berlin. */
const READINGS = [
  ['FREQ=DAILY;COUNT=2', '2024-06-05T12:20:30+02:00 2024-06-06T12:20:30+02:00'],
  ['rrule:count=1;byday=fr;freq=weekly;', '2024-06-07T12:20:30+02:00'],
  ['DTSTART:20240101T090000', '2024-01-01T09:00+01:00'],
  ['dtstart:20240101t090060z\r\nRRULE:FREQ=DAILY;COUNT=1;BYSECOND=60\r\n', '2024-01-01T09:00:59'],
  [
    'RRULE:FREQ=YEARLY;COUNT=1\nDTSTART;X-A=1,"b;c";VALUE=DATE-TIME;TZID=asia/tokyo:20240101T090000',
    '2024-01-01T09:00+09:00',
  ],
  ['DTSTART;TZID="+05:30":20240101T090000', '2024-01-01T09:00+05:30'],
  ['DTSTART;TZID=-0500:20240101T090000', '2024-01-01T09:00-05:00'],
  ['DTSTART;TZID=+01:20240101T090000', '2024-01-01T09:00+01:00'],
  ['DTSTART;TZID=Central Standard Time (Mexico):20240701T090000', '2024-07-01T09:00-06:00'],
  [
    'DTSTART;VALUE=DATE:20240131 FREQ=MONTHLY;UNTIL=20240331',
    '2024-01-31T00:00+01:00 2024-03-31T00:00+01:00',
  ],
  ['DTSTART;VALUE=DATE:20240101 FREQ=DAILY;UNTIL=20240101T235959Z', '2024-01-01T00:00+01:00'],
  ['DTSTART:20240101T230000 FREQ=DAILY;UNTIL=20240102', '2024-01-01T23:00+01:00 2024-01-02T23:00+01:00'],
  ['DTSTART:20240101T090000 FREQ=DAILY;UNTIL=20240102T085959', '2024-01-01T09:00+01:00'],
  [
    'DTSTART:20240101T090000 FREQ=DAILY;UNTIL=20240102T080000Z',
    '2024-01-01T09:00+01:00 2024-01-02T09:00+01:00',
  ],
  ['DTSTART:20240101T090000Z FREQ=MONTHLY;BYDAY=+1MO,-1WE;COUNT=2', '2024-01-01T09:00 2024-01-31T09:00'],
  ['DTSTART:20241231T090000Z FREQ=YEARLY;INTERVAL=2;BYWEEKNO=1;COUNT=2', '2024-12-31T09:00 2027-01-05T09:00'],
  ['DTSTART:20240101T090000Z FREQ=HOURLY;INTERVAL=49;COUNT=2', '2024-01-01T09:00 2024-01-03T10:00'],
  [
    'DTSTART:20240101T090000Z FREQ=HOURLY;INTERVAL=24;BYYEARDAY=1,-1;COUNT=2',
    '2024-01-01T09:00 2024-12-31T09:00',
  ],
  [
    'DTSTART:20240101T090000Z FREQ=DAILY;COUNT=3 EXDATE:20240101T090000Z,20240103T090000Z',
    '2024-01-02T09:00',
  ],
  ['DTSTART:20240101T090000Z FREQ=DAILY;COUNT=2 EXDATE;TZID=Asia/Tokyo:20240101T180000', '2024-01-02T09:00'],
  [
    'DTSTART:20240101T090000Z FREQ=HOURLY;INTERVAL=12;COUNT=3 EXDATE:20240101 RDATE:20240101T100000Z',
    '2024-01-02T09:00',
  ],
  [
    'DTSTART:20240101 FREQ=DAILY;COUNT=2 EXDATE:20240101T120000Z RDATE:20240301',
    '2024-01-02T00:00+01:00 2024-03-01T00:00+01:00',
  ],
  [
    'DTSTART:20240102T090000Z RDATE:20240105,20240102T090000Z,20240101T100000Z',
    '2024-01-01T10:00 2024-01-02T09:00 2024-01-05T09:00',
  ],
  [
    'DTSTART:20240101T090000Z RDATE;VALUE=PERIOD:20240102T100000Z/PT1H,20240103T100000Z/20240103T110000Z',
    '2024-01-01T09:00 2024-01-02T10:00 2024-01-03T10:00',
  ],
  ['DTSTART:20241026T023000 RDATE:20241027T013000Z', '2024-10-26T02:30+02:00 2024-10-27T02:30+01:00'],
  [
    'BEGIN:VTODO\nDUE:20240715\nRRULE:FREQ=MONTHLY;COUNT=2\nEND:VTODO',
    '2024-07-15T00:00+02:00 2024-08-15T00:00+02:00',
  ],
  ['DUE:20240715T090000Z DTSTART:20240701T090000Z', '2024-07-01T09:00'],
  ['FREQ=MONTHLY;DTSTART=20140119T090000Z;COUNT=1', '2014-01-19T09:00'],
  ['DTSTART=20140119T090000;TZID=Asia/Tokyo;FREQ=DAILY;COUNT=1', '2014-01-19T09:00+09:00'],
  [
    'BEGIN:VEVENT\nACKNOWLEDGED:20240101T000000Z\nDTSTART:20240101T090000Z\nBUSYTYPE;A=1:BUSY',
    '2024-01-01T09:00',
  ],
  [
    'BEGIN:VEVENT\nDTSTART:20240101T090000Z\nBEGIN:VLOCATION\nDTSTART:20250101\nEND:VLOCATION',
    '2024-01-01T09:00',
  ],
  ['DTSTART:20240101 FREQ=DAILY;UNTIL=20240101T230000Z', '2024-01-01T00:00+01:00 2024-01-02T00:00+01:00'],
  ['DTSTART:20240101 FREQ=DAILY;UNTIL=20240101T224500Z', '2024-01-01T00:00+01:00'],
  ['DTSTART:20240101 FREQ=DAILY;COUNT=2 EXDATE:20240101T230000Z', '2024-01-01T00:00+01:00'],
  [
    'DTSTART:20240130T090000Z RRULE:RSCALE=GREGORIAN;FREQ=MONTHLY;SKIP=BACKWARD;COUNT=3',
    '2024-01-30T09:00 2024-02-29T09:00 2024-03-30T09:00',
  ],
  [
    'DTSTART:20240131T090000Z RSCALE=GREGORIAN;FREQ=MONTHLY;SKIP=OMIT;COUNT=2',
    '2024-01-31T09:00 2024-03-31T09:00',
  ],
  [
    'DTSTART:20240115T090000Z RSCALE=GREGORIAN;FREQ=MONTHLY;SKIP=FORWARD;COUNT=2',
    '2024-01-15T09:00 2024-02-15T09:00',
  ],
]

const EXPORTED = [
  'BEGIN:VCALENDAR',
  'PRODID:-//Example//Calendar//EN',
  'X-WR-CALNAME:Team',
  'BEGIN:VTIMEZONE',
  'TZID:Pacific Standard Time',
  'BEGIN:STANDARD',
  'DTSTART:16011104T020000',
  'RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11',
  'END:STANDARD',
  'END:VTIMEZONE',
  'BEGIN:VEVENT',
  'DESCRIPTION:Not this one: FREQ=HOURLY',
  'DTEND;TZID="Pacific Standard Time":20241029T093000',
  'DTSTART;TZID="Pacific Standard Time":20241029T090000',
  'EXDATE;TZID="Pacific Standard Time":20241105T090000',
  'RRULE:FREQ=WEEKLY;UNTIL=20241112T170000Z;BYDAY=TU;WKST=SU',
  'SUMMARY;LANGUAGE=en-us:',
  'BEGIN:VALARM',
  'TRIGGER:-PT15M',
  'END:VALARM',
  'END:VEVENT',
  'END:VCALENDAR',
  '',
].join('\r\n')

describe('rrule', () => {
  for (const [text, expected] of [...READINGS, [EXPORTED, '2024-10-29T09:00-07:00 2024-11-12T09:00-08:00']]) {
    it(`reads, writes and stores ${JSON.stringify(text.slice(0, 110))}`, () => {
      const { expression, value, warnings } = rightOf(rrule.explain(BERLIN)(text))
      expect([listOf(value).join(' '), warnings]).to.deep.equal([expected, []])
      expect(listOf(recurrenceFrom(toRRule(value), BERLIN)).join(' ')).to.equal(expected)
      expect(withoutSpans(rightOf(rrule.parse(rrule.print(expression))))).to.deep.equal(
        withoutSpans(expression),
      )
      expect(rightOf(recurrence.decode(stored(value)))).to.deep.equal(value)
      expect(rightOf(rruleExpression.decode(stored(expression)))).to.deep.equal(expression)
    })
  }

  it('reads a fold at any place in a line', () => {
    for (const text of [
      EXPORTED,
      'DTSTART;X-A=1;VALUE=DATE-TIME:20240101T090000Z\nFREQ=MONTHLY;BYDAY=-1WE,2MO;BYMONTHDAY=31',
    ]) {
      const expected = withoutSpans(rightOf(rrule.parse(text)))
      for (const { index } of text.matchAll(/(?<=.)./g)) {
        const folded = text.slice(0, index) + (index % 2 ? '\r\n ' : '\n\t') + text.slice(index)
        expect(
          withoutSpans(rrule.parse(folded)),
          folded.slice(Math.max(0, index - 20), index + 20),
        ).to.deep.equal({ _tag: 'Right', right: expected })
      }
    }
  })

  for (const [id, zone] of [
    ['Russia Time Zone 3', 'Europe/Samara'],
    ['Dateline Standard Time', 'Etc/GMT+12'],
    ['UTC+12', '+12:00'],
    ['"(UTC-05:00) Eastern Time (US & Canada)"', 'America/New_York'],
    ['(UTC+01:00) Amsterdam, Berlin, Bern, Rome', 'Europe/Berlin'],
    ['"(GMT+01.00) Sarajevo/Warsaw/Zagreb"', 'Europe/Warsaw'],
    ['"(UTC) Dublin, Edinburgh, Lisbon, London"', 'Europe/London'],
    ['"(UTC-07:00) Arizona"', 'America/Phoenix'],
    ['"(UTC-07:00) La Paz, Mazatlan"', 'America/Mazatlan'],
    ['"(UTC-04:00) Georgetown, La Paz, Manaus"', 'America/La_Paz'],
    ['"(UTC+04:00) Moscow, St. Petersburg"', 'Europe/Moscow'],
    ['"(UTC-11:00) Coordinated Universal Time-11"', '-11:00'],
    ['/mozilla.org/20050126_1/Europe/Paris', 'Europe/Paris'],
  ]) {
    it(`takes TZID=${id} for ${zone}`, () =>
      expect(recurrenceFrom(`DTSTART;TZID=${id}:20240101T090000`).start.zone).to.equal(zone))
  }

  it('ends whole days on the day whose last second UNTIL names, west of UTC too', () =>
    expect(
      listOf(recurrenceFrom('DTSTART:20240101 FREQ=DAILY;UNTIL=20240102T045959Z', at(0, 'America/New_York'))),
    ).to.deep.equal(['2024-01-01T00:00-05:00']))

  for (const [lines, written, warned = 0] of [
    ['DTSTART:20240610T140000Z DTEND:20240610T153000Z', 'PT1H30M'],
    ['DTSTART:20240330T120000 DTEND:20240331T120000', 'PT23H'],
    ['DTSTART:20240610T140000Z DTEND;TZID=Asia/Tokyo:20240611T000005', 'PT1H0M5S'],
    ['DTSTART:20240330 DTEND:20240401', 'P2D'],
    ['DTSTART:20240330 DURATION:PT24H', 'P1D'],
    ['DTSTART:20240610T140000Z DUE:20240610T140030Z', 'PT30S'],
    ['duration:+p1w2dt10m', 'P9DT10M'],
    ['DTSTART:20240101 DURATION:P3652425D', 'P3652425D'],
    ['DTSTART:20240610T140000Z DTEND:20240610T150000Z DURATION:PT60M', 'PT1H'],
    ['DTSTART:20240610T140000Z DTEND:20240610T150000Z DURATION:PT2H', 'PT1H', 1],
    ['DTSTART:20240610T140000Z DTEND:20240610T140000Z', undefined],
    ['DURATION:PT0S', undefined],
    ['DUE:20240610T140000Z', undefined],
    ['DTSTART:20240610T140000Z DTEND:20240610T130000Z', undefined, 1],
    ['DTEND:20250610T130000Z', undefined, 1],
    ['DURATION:-P1DT1H', undefined, 1],
    ['DTSTART:20240330 DURATION:PT1H', undefined, 1],
    ['DTSTART:20240101 DURATION:P3652426D', undefined, 1],
  ]) {
    it(`gives ${lines} the length ${written}`, () => {
      const { expression, value, warnings } = rightOf(rrule.explain(BERLIN)(`${lines} FREQ=WEEKLY`))
      expect([/DURATION:(.*)/.exec(toRRule(value))?.[1], warnings.length]).to.deep.equal([written, warned])
      expect(recurrenceFrom(toRRule(value), BERLIN)).to.deep.equal(value)
      expect(
        recurrenceFrom(rrule.print(rightOf(rruleExpression.decode(stored(expression)))), BERLIN),
      ).to.deep.equal(value)
    })
  }

  it('drops repeated values', () =>
    expect(toRRule(recurrenceFrom('FREQ=MONTHLY;BYDAY=MO,1MO,MO,+1MO;BYHOUR=2,1,2;BYSECOND=59,60'))).to.match(
      /;BYDAY=MO,1MO;BYHOUR=2,1;BYSECOND=59$/,
    ))

  it('reads 100,000 characters and 1,500 dates, and no more', () => {
    const tagOf = (text) => rrule.evaluate(BERLIN)(text).left?._tag
    const long = (length) => 'FREQ=DAILY\nSUMMARY:'.padEnd(length, 'a')
    const dates = (count) => `FREQ=DAILY RDATE:20240101 EXDATE:${Array(count - 1).fill('20240102')}`
    expect([long(100_000), long(100_001), dates(1500), dates(1501)].map(tagOf)).to.deep.equal([
      undefined,
      'InputTooLong',
      undefined,
      'OutOfRange',
    ])
  })

  it("knows a zone for each of Windows' names", () =>
    expect([...zoneTables().byPlace.values()].filter((name) => !findZone(name))).to.deep.equal([]))

  for (const [text, tag, blamed, message] of [
    ['FREQ=DAILY;COUNT=2;UNTIL=20250101', 'Conflict', 'UNTIL=20250101', 'UNTIL cannot go with COUNT.'],
    ['FREQ=MONTHLY;BYWEEKNO=2', 'Conflict', 'BYWEEKNO=2', 'BYWEEKNO cannot go with FREQ=MONTHLY.'],
    ['BYYEARDAY=2;FREQ=DAILY', 'Conflict', 'BYYEARDAY=2', 'FREQ=DAILY'],
    ['FREQ=WEEKLY;BYMONTHDAY=2', 'Conflict', 'BYMONTHDAY=2', 'FREQ=WEEKLY'],
    ['FREQ=WEEKLY;BYDAY=1MO', 'Conflict', 'BYDAY=1MO', 'A number in BYDAY'],
    ['FREQ=YEARLY;BYWEEKNO=1;BYDAY=1MO', 'Conflict', 'BYDAY=1MO', 'BYWEEKNO'],
    ['FREQ=DAILY;BYSETPOS=1', 'Conflict', 'BYSETPOS=1', 'another BY part'],
    ['FREQ=DAILY;COUNT=1;COUNT=2', 'Conflict', 'COUNT=2', 'a second COUNT'],
    ['FREQ=DAILY RRULE:FREQ=WEEKLY', 'Conflict', 'FREQ=WEEKLY', 'a second RRULE'],
    ['DTSTART:20240101 DTSTART:20240102', 'Conflict', '20240102', 'a second DTSTART'],
    ['DTSTART:20240101 FREQ=HOURLY', 'Conflict', 'FREQ=HOURLY', 'a DTSTART with a time'],
    ['DTSTART;VALUE=DATE:20240101T090000', 'Conflict', '20240101T090000', 'no time'],
    ['DTSTART;VALUE=DATE-TIME:20240101', 'Conflict', '20240101', 'a time'],
    ['DTSTART;TZID=Asia/Tokyo:20240101T090000Z', 'Conflict', '20240101T090000Z', 'TZID'],
    ['DTSTART;TZID=UTC;TZID=Asia/Tokyo:20240101T090000', 'Conflict', 'TZID=Asia/Tokyo', 'a second TZID'],
    ['DTSTART;TZID=Europe/Berln:20240101T090000', 'UnknownZone', 'Europe/Berln', 'Europe/Berlin'],
    ['DTSTART:20230229', 'FieldOutOfRange', '20230229', 'day'],
    ['DTSTART:20240101T240000', 'FieldOutOfRange', '20240101T240000', 'hour'],
    ['FREQ=DAILY;INTERVAL=0', 'FieldOutOfRange', '0', 'interval'],
    ['FREQ=DAILY;COUNT=2147483648', 'FieldOutOfRange', '2147483648', 'count'],
    ['FREQ=DAILY;BY\r\n HOUR=9,24', 'FieldOutOfRange', '24', 'hour'],
    ['FREQ=MONTHLY;BYMONTHDAY=-0', 'FieldOutOfRange', '-0', 'from 1 to 31'],
    ['FREQ=MONTHLY;BYMONTHDAY=-32', 'FieldOutOfRange', '-32', 'from -31 to 31'],
    ['FREQ=DAILY;COUNT=99999999999999999999', 'OutOfRange', '99999999999999999999', 'too large'],
    ['FREQ=WEKLY', 'UnexpectedInput', 'WEKLY', 'Did you mean "WEEKLY"?'],
    ['COUNT=2;FRQ=DAILY', 'UnexpectedInput', 'FRQ', 'Did you mean "FREQ"?'],
    ['COUNT=2', 'UnexpectedInput', 'COUNT=2', 'FREQ'],
    ['FREQ=DAILY;UNTIL=2025-01-01', 'UnexpectedInput', '2025-01-01', 'a date such as'],
    ['FREQ=DAILY\nEXDAT:20240102', 'UnexpectedInput', 'EXDAT', 'Did you mean "EXDATE"?'],
    ['BEGIN:VEVENT\nDTSTRT:20240102', 'UnexpectedInput', 'DTSTRT', 'Did you mean "DTSTART"?'],
    ['FREQ=DAILY\nEXRULE:FREQ=WEEKLY', 'UnexpectedInput', 'EXRULE', 'not part of RFC 5545'],
    ['DTSTART:20240101 SUMMARY:Rent FREQ=DAILY', 'UnexpectedInput', 'SUMMARY', 'Expected'],
    ['DTSTART:20240101\nREPEATS:FREQ=DAILY', 'UnexpectedInput', 'REPEATS', 'Expected'],
    ['BEGIN:VEVENT\nFREQ=DAILY\nEXDATES:20240102', 'UnexpectedInput', 'EXDATES', 'Did you mean "EXDATE"?'],
    ['BEGIN:VEVENT\nFREQ=DAILY\nEXRULE:FREQ=WEEKLY', 'UnexpectedInput', 'EXRULE', 'not part of RFC 5545'],
    [
      'BEGIN:VEVENT\nDTSTART:20240101\nFREQ=DAILY\nEND:VEVENT\nBEGIN:VEVENT\nDTSTART:20240203\nRECURRENCE-ID;VALUE=DATE:20240102\nEND:VEVENT',
      'UnexpectedInput',
      'RECURRENCE-ID',
      'replaces one occurrence',
    ],
    ['DTSTART:20240101 DURATION:P1M', 'UnexpectedInput', 'P1M', 'a duration such as'],
    ['DTSTART:20240101 DURATION:PT', 'UnexpectedInput', 'PT', 'a duration such as'],
    ['DTSTART:20240101 DURATION:P9999999999999999W', 'OutOfRange', 'P9999999999999999W', 'too large'],
    ['DTSTART:20240101 DTEND:20240102 DTEND:20240103', 'Conflict', '20240103', 'a second DTEND'],
    ['DTSTART:20240101 FREQ=DAILY;DTSTART=20240102', 'Conflict', '20240102', 'a second DTSTART'],
    ['FREQ=DAILY;TZID=Asia/Tokyo', 'Conflict', 'TZID=Asia/Tokyo', 'needs a DTSTART'],
    ['FREQ=DAILY;DTSTART=20240101T090000Z;TZID=Japan', 'Conflict', 'TZID=Japan', 'no Z'],
    ['FREQ=MONTHLY;SKIP=BACKWARD', 'Conflict', 'SKIP=BACKWARD', 'needs RSCALE'],
    ['RSCALE=HEBREW;FREQ=YEARLY', 'UnexpectedInput', 'HEBREW', 'GREGORIAN'],
    [
      'DTSTART;TZID="(UTC-02:00) Tokyo":20240101T090000',
      'UnknownZone',
      '"(UTC-02:00) Tokyo"',
      'no time zone',
    ],
    ...[
      'FREQ=MONTHLY;BYMONTHDAY=31;SKIP=FORWARD',
      'FREQ=MONTHLY;BYMONTHDAY=-31;SKIP=BACKWARD',
      'FREQ=MONTHLY;BYMONTHDAY=30;BYDAY=MO;SKIP=BACKWARD',
      'FREQ=YEARLY;INTERVAL=2;BYMONTHDAY=30;SKIP=BACKWARD',
    ].map((rule) => [
      `RSCALE=GREGORIAN;${rule}`,
      'OutOfRange',
      `RSCALE=GREGORIAN;${rule}`,
      'SKIP is read only',
    ]),
    ['EXDATE:20240102', 'UnexpectedInput', 'EXDATE:20240102', 'DTSTART or RRULE'],
    [
      'DTSTART:20240101 FREQ=DAILY;BYHOUR=9;BYSETPOS=1',
      'OutOfRange',
      'FREQ=DAILY;BYHOUR=9;BYSETPOS=1',
      'no times',
    ],
    ...[
      'FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30',
      'FREQ=SECONDLY;INTERVAL=2;BYSECOND=1',
      'FREQ=DAILY;INTERVAL=7;BYDAY=MO',
      'FREQ=WEEKLY;BYDAY=MO;BYHOUR=1,2;BYSETPOS=3',
    ].map((never) => [never, 'OutOfRange', never, 'No date']),
  ]) {
    it(`refuses ${JSON.stringify(text)}`, () => {
      const error = leftOf(rrule.evaluate(JUNE_2024)(text))
      expect([error._tag, text.slice(error.span.start, error.span.end)]).to.deep.equal([tag, blamed])
      expect(error.message).to.include(message)
    })
  }

  for (const [text, tag, expected] of [
    ['DTSTART:20240101T090000Z FREQ=WEEKLY;BYDAY=TU;COUNT=1', 'IgnoredItem', ['2024-01-02T09:00']],
    ['DTSTART:20240101 FREQ=DAILY;BYHOUR=9;COUNT=1', 'IgnoredItem', ['2024-01-01T00:00+01:00']],
    ['FREQ=DAILY;UNTIL=20200101', 'IgnoredItem', []],
    ['DTSTART:20240331T023000', 'SkippedTime', ['2024-03-31T03:30+02:00']],
    ['DTSTART:20241027T023000', 'RepeatedTime', ['2024-10-27T02:30+02:00']],
  ]) {
    it(`warns of ${text}`, () => {
      const { value, warnings } = rightOf(rrule.explain(BERLIN)(text))
      expect([warnings.map(({ _tag }) => _tag), listOf(value)]).to.deep.equal([[tag], expected])
    })
  }

  it('refuses a stored expression that it cannot follow', () => {
    const expression = rightOf(rrule.parse('DTSTART:20240101T090000Z FREQ=DAILY'))
    const tagOf = (change) => leftOf(rrule.resolve(JUNE_2024)({ ...expression, ...change }))._tag
    expect(tagOf({ rule: { ...expression.rule, interval: 0 } })).to.equal('InvalidContext')
    expect(tagOf({ start: { ...expression.start, zone: 'Mars/Olympus' } })).to.equal('UnknownZone')
  })

  it('says which fields a text settles', () =>
    expect(
      [
        'FREQ=DAILY',
        'FREQ=DAILY;BYHOUR=9',
        'FREQ=HOURLY',
        'DTSTART:20240101',
        'DTSTART:20240101T090000Z',
      ].map((text) =>
        traitsOf(rrule)
          .settles(rightOf(rrule.parse(text)))
          .slice(3)
          .join(),
      ),
    ).to.deep.equal(['', 'time', 'time', '', 'time,zone']))

  it('is found in running text only whole', () => {
    const found = (text) => find(rrule)(text).map(({ span }) => text.slice(span.start, span.end))
    expect(found('use COUNT=2;FREQ=DAILY, or FREQ=WEEKLY.')).to.deep.equal([
      'COUNT=2;FREQ=DAILY',
      'FREQ=WEEKLY',
    ])
    for (const text of [
      'FREQ=DAILY;COUNT=x',
      'SKIP=2;FREQ=DAILY',
      'FREQ=WEEKLY;BYDAY=MO,XX',
      'DTSTART:20240230\nRRULE:FREQ=DAILY',
      'FREQ=DAILY\nEXDATE:2024',
    ]) {
      expect(found(text), text).to.deep.equal([])
    }
  })

  it('gives a value that reads back, or an error inside the text, for text with slips', () => {
    const random = seeded(7)
    const outcomes = { Left: 0, Right: 0 }
    for (let round = 0; round < 1000; round++) {
      const sound = random.pick([
        random.pick(READINGS)[0],
        `${drawStart(random, 'Europe/Paris')}\n${drawRule(random)}`,
      ])
      const text = slip(random, sound, '0123456789;,=:-TZ\n "')
      const result = rrule.evaluate(BERLIN)(text)
      outcomes[result._tag]++
      if (result._tag === 'Left') {
        expect(result.left.span.end, text).to.be.within(result.left.span.start, text.length)
      } else {
        expect(secondsOf(recurrenceFrom(toRRule(result.right), BERLIN), 5), text).to.deep.equal(
          secondsOf(result.right, 5),
        )
      }
    }
    expect(Math.min(outcomes.Left, outcomes.Right)).to.be.above(50)
  })
})

describe('toRRule', () => {
  const withRule = (text, parts) => {
    const value = recurrenceFrom(text)
    return { ...value, rule: { ...value.rule, ...parts } }
  }

  for (const [text, written] of [
    ['FREQ=WEEKLY;BYDAY=FR', 'DTSTART;TZID=Europe/Berlin:20240607T122030|RRULE:FREQ=WEEKLY;BYDAY=FR'],
    [
      'DTSTART:20240101T090000 FREQ=DAILY;UNTIL=20240102',
      'DTSTART;TZID=Europe/Berlin:20240101T090000|RRULE:FREQ=DAILY;UNTIL=20240102T225959Z',
    ],
    [
      'DTSTART:20240101 FREQ=DAILY;UNTIL=20240109 EXDATE:20240102,20240103',
      'DTSTART;VALUE=DATE:20240101|RRULE:FREQ=DAILY;UNTIL=20240109|EXDATE;VALUE=DATE:20240102,20240103',
    ],
    [
      'DTSTART;TZID=-0500:20240101T090000 FREQ=DAILY;UNTIL=99991231',
      'DTSTART;TZID=Etc/GMT+5:20240101T090000|RRULE:FREQ=DAILY;UNTIL=99991231T235959Z',
    ],
    [
      'DTSTART:20240101T090000Z FREQ=DAILY;BYHOUR=9,17 EXDATE:20240102',
      'DTSTART:20240101T090000Z|RRULE:FREQ=DAILY;BYHOUR=9,17|EXDATE:20240102T090000Z,20240102T170000Z',
    ],
  ]) {
    it(`writes ${text}`, () =>
      expect(toRRule(recurrenceFrom(text, BERLIN)).replaceAll('\n', '|')).to.equal(written))
  }

  it('writes a day that is left out as up to 400 times, and then as a date', () => {
    const lastLine = (count) =>
      toRRule(recurrenceFrom(`DTSTART:20240101T000000Z FREQ=MINUTELY;COUNT=${count} EXDATE:20240101`)).split(
        '\n',
      )[2]
    expect([lastLine(400).split(',').length, lastLine(401)]).to.deep.equal([
      400,
      'EXDATE;VALUE=DATE:20240101',
    ])
  })

  it('writes times that share no minute with BYSETPOS', () =>
    expect(
      toRRule(withRule('DTSTART:20240101T090000Z FREQ=WEEKLY', { times: [9 * 3600, 17.5 * 3600] })),
    ).to.match(/:FREQ=DAILY;BYDAY=MO;BYHOUR=9,17;BYMINUTE=0,30;BYSETPOS=1,4$/))

  it('throws for what the codec refuses', () => {
    const daily = recurrenceFrom('FREQ=DAILY')
    for (const value of [
      withRule('FREQ=DAILY', { times: Array.from({ length: 800 }, (_, minute) => minute * 60) }),
      withRule('FREQ=DAILY', { hours: [24] }),
      withRule('DTSTART:20240101 FREQ=DAILY', { frequency: 'hour' }),
      { ...daily, allDay: true },
      { ...daily, start: { ...daily.start, epochSeconds: 1e12 } },
    ]) {
      expect(recurrence.is(value)).to.equal(false)
      expect(() => toRRule(value)).to.throw(TypeError)
    }
  })
})

describe('the codec rruleExpression', () => {
  it('refuses what no text gives', () => {
    const expression = rightOf(rrule.parse('DTSTART:20240229 FREQ=DAILY'))
    const { start, rule } = expression
    for (const change of [
      { start: null, rule: null },
      { start: { ...start, year: 2023 } },
      { start: { ...start, zone: 'UTC' } },
      { rule: { ...rule, frequency: 'hour' } },
      { rule: { ...rule, weeks: [1] } },
    ]) {
      expect(rruleExpression.is({ ...expression, ...change }), JSON.stringify(change)).to.equal(false)
    }
  })
})

describe('toCron', () => {
  for (const [rule, expected] of [
    ['FREQ=MINUTELY', '* * * * *'],
    ['FREQ=SECONDLY;INTERVAL=600', '*/10 * * * *'],
    ['FREQ=MINUTELY;INTERVAL=15;BYHOUR=9,10,11,13,14', '5,20,35,50 9-11,13,14 * * *'],
    ['FREQ=HOURLY;INTERVAL=2', '20 */2 * * *'],
    ['FREQ=DAILY;BYHOUR=9;BYMINUTE=0;BYSECOND=0', '0 9 * * *'],
    ['FREQ=DAILY;INTERVAL=7', '20 10 * * 3'],
    ['FREQ=WEEKLY;BYDAY=SA,SU', '20 10 * * 0,6'],
    ['FREQ=MONTHLY;INTERVAL=3', '20 10 5 3,6,9,12 *'],
    ['FREQ=MONTHLY;BYMONTHDAY=1;BYDAY=MO,TU,WE,TH,FR,SA,SU', '20 10 1 * *'],
    ['FREQ=YEARLY', '20 10 5 6 *'],
    ['FREQ=DAILY;COUNT=3', 'end'],
    ['FREQ=DAILY;UNTIL=20250101', 'end'],
    ['FREQ=DAILY EXDATE:20250101', 'dates'],
    ['FREQ=DAILY RDATE:20250101', 'dates'],
    ...[
      'DAILY;INTERVAL=7;BYDAY=WE,FR',
      'DAILY;INTERVAL=2',
      'WEEKLY;INTERVAL=2',
      'MONTHLY;INTERVAL=5',
      'HOURLY;INTERVAL=5',
    ].map((steps) => [`FREQ=${steps}`, 'interval']),
    ...[
      'BYDAY=1MO',
      'BYMONTHDAY=-1',
      'BYDAY=FR;BYMONTHDAY=13',
      'BYDAY=MO;BYSETPOS=1',
      'BYYEARDAY=9',
      'BYWEEKNO=2',
    ].map((days) => [`FREQ=YEARLY;${days}`, 'days']),
    ['FREQ=MINUTELY;INTERVAL=90', 'times'],
    ['FREQ=SECONDLY;INTERVAL=30', 'times'],
    ['FREQ=DAILY;BYSECOND=30', 'times'],
  ]) {
    it(`gives ${expected} for ${rule}`, () => {
      const result = toCron(recurrenceFrom(rule))
      expect(result.right ?? result.left.reason).to.equal(expected)
    })
  }

  it('refuses a rule that gives no time', () => {
    const value = recurrenceFrom('FREQ=HOURLY;INTERVAL=2')
    expect(leftOf(toCron({ ...value, rule: { ...value.rule, hours: [1] } })).reason).to.equal('times')
  })
})
