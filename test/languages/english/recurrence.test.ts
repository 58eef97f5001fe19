import { expect } from 'chai'
import { run } from '../../../src/combinators/index.js'
import * as codecs from '../../../src/codecs/index.js'
import {
  bounded,
  complete,
  describeRecurrence,
  english,
  englishRecurrence,
  find,
  firstOf,
  holidays,
  naming,
  readingsOf,
  requiring,
  rrule,
  toCron,
  toRRule,
} from '../../../src/index.js'
import { dialects, ENGLISH } from '../../../src/languages/english/language.js'
import { ENGLISH_REPEATS } from '../../../src/languages/english/repeats.js'
import { rulesOf } from '../../../src/phrases/repeats/grammar/index.js'
import { tokensFor } from '../../../src/phrases/repeats/index.js'
import { checkPlainData } from '../../hostile/invariants.js'
import {
  checkDescriptions,
  checkReadsBack as checkWritten,
  checkRows,
  CONTEXT,
  momentsOf,
  short,
  take,
} from '../../phrases/repeats.js'
import { at, leftOf, rightOf } from '../../support/answers.js'
import * as FORMS from '../../support/forms-recurrence.js'
import { seeded, slip } from '../../support/random.js'
import { expand, ZONES } from '../../support/templates.js'

const day = (year, month, day) => ({ _tag: 'PlainDate', year, month, day }) as const

const office = naming({
  ...holidays.US,
  payday: 'last working day of the month',
  'sprint end': [day(2024, 5, 31), day(2024, 6, 14), day(2024, 6, 28)],
})(englishRecurrence)

/** English descriptions need no dialect, and the value must also read back from its rule. */
function checkReadsBack(dialect, context, explanation) {
  const { value } = explanation
  checkWritten(dialect, context, explanation, describeRecurrence(value))
  const written = rightOf(rrule.evaluate({ ...context, zone: value.start.zone })(toRRule(value)))
  expect(momentsOf(written), toRRule(value)).to.deep.equal(momentsOf(value))
}

const table = (title, rows, dialect = office) =>
  describe(title, () => checkRows(dialect, rows, checkReadsBack))

const valueOf = (text, dialect = office) => rightOf(dialect.evaluate(CONTEXT)(text))

describe('englishRecurrence', () => {
  describe('rules', () => {
    const options = { names: { payday: 'last working day of the month' } }
    for (const [name, { parser, examples }] of Object.entries(
      rulesOf(tokensFor(ENGLISH, dialects, ENGLISH_REPEATS, options), ENGLISH_REPEATS),
    )) {
      // English has no words for this rule. test/phrases/repeats.test.ts gives it French ones.
      if (name === 'one out of so many') continue
      it(name, () => {
        for (const text of examples.split(' | ')) {
          checkReadsBack(office, CONTEXT, rightOf(office.explain(CONTEXT)(text)))
          const starts = [...text.matchAll(/(?<=^|\s)\S/g)].map(({ index }) => index)
          const ends = [...text.matchAll(/[^\s,](?=$|[\s,])/g)].map(({ index }) => index + 1)
          const isRead = starts.some((start) =>
            ends.some((end) => run(parser)(text.slice(start, end))._tag === 'Right'),
          )
          // A rule that looks ahead reads no stretch by itself.
          expect(isRead || /before every|every other|beside another day/.test(name), text).to.equal(true)
        }
      })
    }
  })

  table(
    'days that other clauses move, narrow or contradict',
    `
    every other weekend at midnight | 06-09 06-10 06-23 06-24 | Ambiguous
    every weekday night at 1am except friday | 06-06T01:00 06-07T01:00 06-11T01:00
    every monday and every other friday | ! | "every week" and "every other week" do not fit
    weekly on monday and every other week on friday | ! | "every week" and "every other week" do not fit
    every 2nd friday and every monday | ! | "every other week" and "every week" do not fit
    every other monday and every other friday | 06-07 06-17 06-21
    every friday except the 5th | 06-07 06-14 06-21 06-28 07-12 | Ambiguous
    every friday except the 6th | 06-07 06-14
    the 4th monday of every quarter | 07-22 10-28
    the 5th monday of every quarter | ! | another month
    the 20th working day of every quarter | 07-26 10-28
    the 21st working day of every quarter | ! | another month
    `,
  )

  it('offers the last Friday as what "every friday except the last" leaves out', () => {
    const [, other] = readingsOf(rightOf(office.explain(CONTEXT)('every friday except the last')))
    expect(describeRecurrence(other)).to.contain('on the 5th last to 2nd last Friday')
  })

  table(
    'as typed into a to-do app',
    `
    every mon, wed, fri at 6:30am | 06-07T06:30 06-10T06:30 06-12T06:30
    Every Tuesday & Thursday @ 7pm | 06-06T19:00 06-11T19:00
    every other Sat | 06-08 06-22
    ev day | 06-05 06-06
    every morning | 06-06T09:00 06-07T09:00
    every night at 10 | 06-05T22:00 06-06T22:00
    weekday mornings at 8 | 06-06T08:00 06-07T08:00 06-10T08:00
    every weekday at 9am and 2pm | 06-05T14:00 06-06T09:00
    every 2 weeks on thursday | 06-06 06-20
    every two weeks starting next monday | 06-10 06-24
    every six months starting jan 15 | 2025-01-15 2025-07-15
    first of every month | 07-01 08-01
    on the 15th monthly | 06-15 07-15
    last day of every month at 5pm | 06-30T17:00 07-31T17:00
    every last friday | 06-28 07-26
    every first monday | 07-01 08-05
    every second tuesday of the month | 06-11 07-09
    every 2nd and 4th wednesday | 06-12 06-26 07-10
    1st & 3rd mondays | 06-17 07-01
    annually on march 3 | 2025-03-03 2026-03-03
    every jan 1 and jul 4 | 07-04 2025-01-01 2025-07-04
    every 15 jan, 15 apr, 15 jul | 07-15 2025-01-15 2025-04-15
    quarterly on the 15th | 07-15 10-15
    quarterly on the 15th starting in august | 08-15 11-15
    once a month | 06-05 07-05
    3 times a week on mon wed fri | 06-05 06-07 06-10
    twice daily at 8am and 8pm | 06-05T20:00 06-06T08:00
    every 8 hours starting at 6am | 06-06T06:00 06-06T14:00
    every hour between 4pm and 5pm on weekdays | 06-05T16:00 06-05T17:00 06-06T16:00
    every 45m | 06-05T10:21 06-05T11:06
    every 1.5 hours | 06-05T10:21 06-05T11:51
    every half hour from 8 to 11 | 06-05T10:30 06-05T11:00 06-06T08:00
    hourly from 11pm to 1am | 06-05T23:00 06-06 06-06T01:00 06-06T23:00
    every day at midnight | 06-06 06-07
    every friday night at 1 | 06-08T01:00 06-15T01:00
    daily until friday | 06-05 06-06 06-07 .
    every day for 2 days starting tomorrow | 06-06 06-07 .
    every tuesday through june | 06-11 06-18 06-25 .
    every workday | 06-05 06-06 06-07 06-10
    every week day | 06-05 06-06 06-07 06-10
    M-F 9am | 06-06T09:00 06-07T09:00 06-10T09:00
    MWF 7:15am | 06-07T07:15 06-10T07:15
    t/th 2-3:30pm | 06-06T14:00 06-11T14:00 +90m
    every day except sat and sun | 06-05 06-06 06-07 06-10
    every day but thursday at 9am | 06-07T09:00 06-08T09:00
    every 1st, 10th and 20th | 06-10 06-20 07-01
    every fortnight | 06-05 06-19
    every other month on the last friday | 06-28 08-30
    9am every monday | 06-10T09:00
    sunday evenings | 06-09T19:00 06-16T19:00
    first business day of each month | 07-01 08-01 09-02
    second to the last day of every month | 06-29 07-30
    every couple of weeks | 06-05 06-19
    every week on mon starting jun 10 ending jun 17 | 06-10 06-17 .
    daily from 6/20 to 6/21 | 06-20 06-21 .
    every monday except the third monday of the month | 06-10 06-24
    every hour from 11 to 2 except 1pm | 06-05T11:00 06-05T12:00 06-05T14:00
    every day at 8 in the morning and 8 in the evening | 06-05T20:00 06-06T08:00
    every morning and evening | 06-05T19:00 06-06T09:00
    every month end | 06-30 07-31
    weekly on wed at 3pm for 1 hour | 06-05T15:00 06-12T15:00 +60m
    each monday in october | 10-07 10-14 10-21 10-28 2025-10-06
    daily 0730 | 06-06T07:30
    every 12/25 | 12-25 2025-12-25
    every week except next week | 06-05 06-19
    every 6 weeks on a friday | 06-07 07-19
    every day starting in 2 weeks | 06-19 06-20
    every week until June 12, 2024 | 06-05 06-12 .
    weekly starting june 10 on monday and thursday | 06-10 06-13 06-17
    daily starting june 10 at 9am and 5pm | 06-10T09:00 06-10T17:00
    daily until friday at 9am | 06-06T09:00 06-07T09:00 .
    every monday first thing | 06-10T09:00
    every other weekday | 06-05 06-07 06-11 06-13 06-17
    `,
  )

  table(
    'days',
    `
    end of every quarter | 06-30 09-30 12-31
    last working day of every quarter | 06-28 09-30 12-31
    first monday of every quarter | 07-01 10-07
    end of every year | 12-31 2025-12-31
    last friday of every year | 12-27 2025-12-26
    last working day of every year | 12-31 2025-12-31
    the last working day of every june and august | 06-28 08-30 2025-06-30
    middle of every month | 06-15 07-15
    every friday the 13th | 09-13 12-13 2025-06-13
    every year in week 24 | 06-10 06-11
    every june | 2025-06-01 2026-06-01
    saturdays through mondays | 06-08 06-09 06-10 06-15
    every 4 weekends | 06-08 06-09 07-06
    every 4th day | 06-05 06-09
    every 4th day of the month | 07-04 08-04
    every day except the 6th | 06-05 06-07
    fridays except the 7th | 06-14 06-21
    every month except july | 06-05 08-05
    every 30 minutes on the first friday of the month | 06-07 06-07T00:30
    every other monday, every 4 hours from 9am to 1pm | 06-10T09:00 06-10T13:00 06-24T09:00
    every 2 hours at :15 from 9am to 1pm | 06-05T11:15 06-06T09:15
    every hour on the hour | 06-05T11:00 06-05T12:00
    every minute from 9am to 5pm | 06-05T10:21 06-05T10:22
    `,
  )

  table(
    'starts and ends',
    `
    daily at 9am starting today | 06-05T09:00 06-06T09:00
    daily at 9am starting this month | 06-06T09:00
    daily from june 1 to june 7 | 06-05 06-06 06-07 .
    every 3 days starting now | 06-05 06-08
    daily after friday | 06-08
    daily before friday | 06-05 06-06 .
    daily 3 times | 06-05 06-06 06-07 .
    daily 3 times except tomorrow | 06-05 06-07 06-08 .
    daily 5 times until tomorrow | 06-05 06-06 .
    mondays for 2 weeks | 06-10 06-17 .
    daily at 9am for the next 2 days | 06-06T09:00 06-07T09:00 .
    every hour until noon | 06-05T10:21 06-05T11:21 .
    daily except from june 6 to june 20 | 06-05 06-21
    daily except Thursday, June 6, 2024 | 06-05 06-07
    mondays at 9am twice, and also on 12 June | 06-10T09:00 06-12T09:00 06-17T09:00 .
    `,
  )

  table(
    'days that count from another',
    `
    first monday after the 15th of every month | 06-17 07-22 08-19
    monthly on the first monday on or after the 15th at 9am | 06-17T09:00 07-15T09:00
    the last working day before the 15th every month | 06-14 07-12 08-14
    first working day after the 25th of each month | 06-26 07-26 08-26
    last working day before the 1st of every month | 06-28 07-31
    the tuesday after the first monday in november every year | 11-05 2025-11-04
    first monday after june 15 every year | 06-17 2025-06-16
    the friday before the 1st of every month | 06-28 07-26
    the day before the last friday of every month | 06-27 07-25
    2 days before the last day of every month | 06-28 07-29
    3 days before the end of every quarter | 06-27 09-27
    every day before the 7th of every month | 06-05 06-06 07-01
    every monday after the 15th | 06-17 06-24 07-22 | Ambiguous
    weekly before the 13th | 06-05 06-12 .
    every week on the first monday after the 1st | ! | No rule can say
    every day after the 15th of every quarter | ! | No rule can say
    daily after the 15th of july | 07-16 07-17
    first monday after the 21st of every month | 06-24 07-22
    first monday after the 22nd of every month | ! | another month
    first working day after the 26th of each month | ! | another month
    the friday before the 1st of every other month | ! | another month
    the last monday after the 15th of every month | ! | No rule can say
    every second to last Monday of the month | 06-17 07-22
    every second and fourth monday | 06-10 06-24 07-08
    every month on the 9th to the last day | 06-22 07-23
    every month on the 10th to the last day | 06-10 06-11
  `,
  )

  table(
    'lengths of occurrences',
    `
    mondays 2-3pm | 06-10T14:00 06-17T14:00 +60m
    thursdays 1-4 | 06-06T13:00 +180m
    fridays 10pm-2am | 06-07T22:00 +240m
    daily 9-10am and 4-5pm | 06-05T16:00 06-06T09:00 +60m
    every wed 5pm for 50 min | 06-05T17:00 06-12T17:00 +50m
    every wed 5pm for 50 min for 2 weeks | 06-05T17:00 06-12T17:00 . +50m
    every 2 hours for 119 minutes | 06-05T10:21 06-05T12:21 +119m
    every 2 hours for 120 minutes | 06-05T10:21 .
    every friday for 2 days | 06-07 . | Ambiguous
    every friday, lasting 2 days | 06-07 06-14 +2880m
    weekdays for 2 days | 06-05 06-06 .
    mondays for 2 hours | 06-10 06-17 | IgnoredItem
    daily 9-10am and 2-5pm | ! | do not fit
    mondays, each lasting 1 month | ! | No rule can say
  `,
  )

  table(
    'times',
    `
    mon wed fri 7am | 06-07T07:00 06-10T07:00 06-12T07:00
    every 12 hours at minute 50 | 06-05T10:50 06-05T22:50
    at 03:00 AM, only on Wednesday and Friday | 06-07T03:00 06-12T03:00
    every day in January of every year | 2025-01-01 2025-01-02
    every jan 1 and jul 4 except in march | 07-04 2025-01-01
    every friday night at 4 | 06-08T04:00
    every friday night at 5 | 06-07T17:00
    every friday night at 1 in june | ! | next day
    fridays in june at midnight | 06-07 06-14 | Ambiguous
  `,
  )

  it('stays cheap on the costliest texts: it lists few dates, and works out few readings', () => {
    expect(valueOf('every second except 2025').excluded).to.have.length(365)
    const days = Array.from({ length: 12 }, (_, index) => `${index + 1}/${((index + 1) % 12) + 1}/2025`)
    const { warnings } = rightOf(office.explain(CONTEXT)(`every second except ${days.join(' and ')}`))
    expect(warnings).to.have.length(12)
    expect(warnings.filter(({ alternatives }) => alternatives)).to.have.length(3)
    const all = (length) => String(Array.from({ length }, (_, index) => index))
    const rule = `FREQ=DAILY;BYHOUR=${all(24)};BYMINUTE=${all(60)};BYSECOND=${all(60)}`
    expect(describeRecurrence(valueOf(rule, rrule as never))).to.have.length.below(1000)
  })

  it('describes a first occurrence in a skipped hour so that it reads back', () => {
    for (const [now, zone, text] of [
      ['2024-09-07T20:00Z', 'America/Santiago', 'daily at 12:30am'],
      ['2024-03-10T06:45Z', 'America/New_York', 'daily at 1am and 2:30am'],
    ]) {
      checkReadsBack(office, at(now, zone), rightOf(office.explain(at(now, zone))(text)))
    }
  })

  it('takes the sentences of repeats and of dates from the option messages', () => {
    const own = englishRecurrence.with({
      messages: { whichDays: 'Days for {0}?', noRepeat: (text) => `${text} once`, vague: () => 'Roughly.' },
    })
    expect(leftOf(own.evaluate(CONTEXT)('twice a week')).message).to.equal('Days for "twice every week"?')
    expect(leftOf(own.parse('friday')).message).to.equal('"friday" once')
    expect(rightOf(own.explain(CONTEXT)('every few days')).warnings[0].message).to.equal('Roughly.')
  })

  table(
    'warnings',
    `
    biweekly | 06-05 06-19 | Ambiguous
    every 31st | 07-31 08-31 10-31 | DayOverflow
    monthly starting jan 30 | 2025-01-30 2025-03-30 | DayOverflow
    every feb 29 | 2028-02-29 | DayOverflow
    every 28th | 06-28
    every 6 months starting july 31 | 07-31 2025-01-31
    every few days | 06-05 06-08 | Vague
    monthly on friday | 06-07 06-14 | Ambiguous
    every 15th at midnight | 06-15 | Ambiguous
    the 15th and last working day of every month | 06-21 06-28 | Ambiguous
    daily except june 6 and 7 | 06-05 06-08 | Ambiguous
    daily except june 6 until july | 06-05 06-07
    mondays except tomorrow | 06-10 | IgnoredItem
    every 6th friday | 06-07 07-19
    `,
  )

  table(
    'names',
    `
    every payday at 9am | 06-28T09:00 07-31T09:00
    every thanksgiving | 11-28 2025-11-27
    every year on christmas | 12-25 2025-12-25
    every easter | 2025-04-20 2026-04-05 | IgnoredItem
    every good friday at 3pm, twice | 2025-04-18T15:00 2026-04-03T15:00 .
    every easter twice until 2040 | 2025-04-20 2026-04-05 .
    every sprint end | 06-14 06-28 .
    fridays until payday | 06-07 06-14 06-21 06-28 .
    wednesdays except juneteenth | 06-05 06-12 06-26 | Ambiguous
    `,
  )

  table(
    'another week',
    `
    weekdays | 06-05 06-06 06-09
    every other weekend | 06-07 06-08 06-21
    last working day of every month | 06-30 07-31 08-29
    start of every week | 06-09 06-16
    every other week on sunday and thursday | 06-06 06-16 06-20
    fridays starting july | 07-05
    `,
    englishRecurrence.with({ weekend: ['friday', 'saturday'], weekStart: 'sunday', prefer: 'past' }),
  )

  it('warns that a rule knows no days off', () => {
    const { warnings } = rightOf(
      englishRecurrence.with({ isDayOff: () => false }).explain(CONTEXT)('weekdays'),
    )
    expect(warnings.map(({ _tag }) => _tag)).to.deep.equal(['IgnoredItem'])
  })

  it('names the months that it skips', () =>
    expect(rightOf(office.explain(CONTEXT)('every 31st')).warnings[0].message).to.contain(
      'February, April, June, September and November',
    ))

  it('follows the zone that the text names, and a region for its abbreviation', () => {
    const zones = ['9am EST', '9am pacific time', '9am Asia/Tokyo', '9am GMT', '9am UTC+2', '9am JST'].map(
      (time) => valueOf(`daily at ${time}`).start.zone,
    )
    expect(zones).to.deep.equal([
      'America/New_York',
      'America/Los_Angeles',
      'Asia/Tokyo',
      'UTC',
      '+02:00',
      '+09:00',
    ])
  })

  it('keeps whole days at their start where the clocks skip midnight', () => {
    const value = rightOf(office.evaluate(at('2024-09-08T12:00Z', 'America/Santiago'))('daily'))
    expect([value.allDay, ...take(value, 2).map(short)]).to.deep.equal([true, '09-08T01:00', '09-09'])
  })

  it('gives a cron line', () =>
    expect(rightOf(toCron(valueOf('weekdays at 9:30am')))).to.equal('30 9 * * 1-5'))

  for (const [text, ...readings] of [
    ['biweekly', '06-05 06-19', '06-05 06-08'],
    ['biweekly on mon and thu', '06-06 06-17', '06-06 06-10'],
    ['bimonthly', '06-05 08-05', '06-05 06-19'],
    ['bimonthly on the 20th, 4 times', '06-20 08-20', '06-06 06-20'],
    ['biannually', '06-05 12-05', '06-05 2026-06-05'],
    ['every 2nd friday', '06-07 06-21', '06-14 07-12'],
    ['every 3rd friday', '06-21 07-19', '06-07 06-28'],
    ['every 5th friday', '06-07 07-12', '08-30 11-29'],
    ['every month on the 30th starting jan 2025', '2025-01-30 2025-03-30', '2025-01-30 2025-02-28'],
    ['monthly starting aug 31', '08-31 10-31', '08-31 09-30'],
    ['every feb 29', '2028-02-29 2032-02-29', '2025-02-28 2026-02-28'],
    ['fridays before the 10th', '06-07 07-05', '06-07'],
    ['daily at 5', '06-05T17:00 06-06T17:00', '06-06T05:00 06-07T05:00'],
    ['fridays at midnight', '06-08 06-15', '06-07 06-14'],
    ['weekly on the 1st day', '06-10 06-17', '06-09 06-16'],
    ['weekly starting next friday', '06-14 06-21', '06-07 06-14'],
    ['wednesdays from november until july', '11-06 11-13', '06-05 06-12'],
  ]) {
    it(`offers the other reading of "${text}"`, () => {
      const all = readingsOf(rightOf(office.explain(CONTEXT)(text)))
      expect(all.map((reading) => take(reading, 2).map(short).join(' '))).to.deep.equal(readings)
    })
  }

  for (const [text, tag, cause] of [
    ['', 'UnexpectedInput', 'Type how often'],
    ['tomorrow', 'UnexpectedInput', 'does not repeat'],
    ['last day of the month', 'UnexpectedInput', 'does not repeat'],
    ['every', 'UnexpectedInput', 'not whole yet'],
    ['every mondy', 'UnexpectedInput', 'Did you mean "monday"?'],
    ['every summer', 'UnexpectedInput', '"summer" does not fit'],
    ['every full moon', 'UnexpectedInput', 'does not follow the calendar'],
    ['weekdays except holidays', 'UnexpectedInput', 'does not say which days'],
    ['daily at 13pm', 'FieldOutOfRange', 'hour'],
    ['twice a week', 'OutOfRange', 'on which days'],
    ['3 times a day at 9am and 5pm', 'OutOfRange', 'at which times'],
    ['every 3 working days', 'OutOfRange', 'cannot count working days'],
    ['first weekend of every month', 'OutOfRange', 'name one day'],
    ['first and last day of every quarter', 'OutOfRange', 'on which days'],
    ['middle of every year', 'OutOfRange', 'on which days'],
    ['every feb 30', 'OutOfRange', 'not a day'],
    ['every 32nd', 'OutOfRange', 'not a day'],
    ['the 6th friday of every month', 'OutOfRange', 'not a day'],
    ['every 0 days', 'OutOfRange', 'from 1 to a million'],
    ['every 1000001 days', 'OutOfRange', 'from 1 to a million'],
    ['daily 10001 times', 'OutOfRange', 'more dates'],
    ['daily except from 1 Jan 2025 to 2 Jan 2026', 'OutOfRange', 'more dates'],
    ['every second from 1am to 3am', 'OutOfRange', '7,200'],
    ['every second from 9am to 5pm', 'OutOfRange', 'more times of day'],
    ['daily until yesterday', 'OutOfRange', 'ends before'],
    ['mondays for the next 2 days', 'OutOfRange', 'ends before'],
    ['mondays except monday', 'OutOfRange', 'No date fits'],
    ['every 30th in february', 'OutOfRange', 'No date fits'],
    ['daily until tomorrow except today and tomorrow', 'OutOfRange', 'No date fits'],
    ['weekly except monday', 'OutOfRange', 'No rule can say'],
    ['yearly except in june', 'OutOfRange', 'No rule can say'],
    ['every monday before 9am', 'OutOfRange', 'only one end'],
    ['daily at :15', 'OutOfRange', 'every hour'],
    ['hourly from 10pm to 2am on fridays', 'OutOfRange', 'next day'],
    ['mondays, also on 4 July at 3pm', 'OutOfRange', 'single days'],
    ['every, 3 times', 'OutOfRange', 'needs a period'],
    ['every monday at 9am and friday at 5pm', 'Conflict', '"at 9am" and "at 5pm"'],
    ['every monday and the 1st', 'Conflict', 'do not fit in one rule'],
    ['every first monday in march and last friday in june', 'Conflict', '"in March" and "in June"'],
    ['daily, every 2 weeks', 'Conflict', 'do not fit'],
    ['every 6 months on june 1', 'Conflict', 'do not fit'],
    ['end of every day', 'Conflict', 'do not fit'],
    ['every feb 29 and mar 3', 'Conflict', 'do not fit'],
    ['every morning at 5pm', 'Conflict', 'do not fit'],
    ['every 2 hours at 9am', 'Conflict', 'do not fit'],
    ['daily at 9am EST and 5pm JST', 'Conflict', '"EST" and "JST"'],
    ['daily starting monday, starting friday', 'Conflict', 'do not fit'],
    ['daily 3 times, 4 times', 'Conflict', 'do not fit'],
    ['every easter on monday', 'Conflict', 'do not fit'],
  ]) {
    it(`refuses "${text}"`, () => {
      const error = leftOf(office.evaluate(CONTEXT)(text))
      expect([error._tag, error.message]).to.satisfy(
        ([found, message]) => found === tag && message.includes(cause),
        error.message,
      )
    })
  }

  it('takes what is just within its limits', () => {
    expect(valueOf('every 1000000 days').rule.interval).to.equal(1_000_000)
    expect(valueOf('daily 10000 times').rule.count).to.equal(10_000)
    expect(valueOf('daily except from 1 Jan 2025 to 1 Jan 2026').excluded).to.have.length(366)
    expect(valueOf('every second from 1am to 2:59:59am').rule.times).to.have.length(7200)
    expect(valueOf('every easter').added).to.have.length(49)
  })

  it('reads back drawn texts, and answers any slip of them with plain data', () => {
    const random = seeded(21)
    let accepted = 0
    for (let round = 0; round < 600; round++) {
      const context = {
        now: new Date(Date.UTC(2021, 0, 1, 0, 0, random.between(0, 2e8))),
        zone: random.pick(ZONES),
      }
      const drawn = expand(
        random,
        FORMS.englishRecurrence,
        new Date(+context.now + 1000 * random.between(0, 3e7)),
      )
      const text = random.chance(0.2) ? slip(random, drawn) : drawn
      const result = englishRecurrence.explain(context)(text)
      checkPlainData(result, text)
      if (result._tag === 'Left') continue
      accepted++
      checkReadsBack(englishRecurrence, context, result.right)
    }
    expect(accepted).to.be.above(350)
  })
})

describe('englishRecurrence in the forms', () => {
  const either = firstOf(englishRecurrence, english)

  for (const [text, ...wanted] of [
    ['pay rent every 1st at 9am', '0 every 1st at 9am'],
    ['call Ann tomorrow', '1 tomorrow'],
    ['see you Monday and Tuesday', '1 Monday', '1 Tuesday'],
    ['gym mondays and thursdays at 6pm with Bob', '0 mondays and thursdays at 6pm'],
    ['submit the weekly report every friday', '0 every friday'],
    ['daily standup at 9am', '0 daily', '1 at 9am'],
    ['water the plants daily', '0 daily'],
    ['every monday start the report', '0 every monday'],
    ['every monday may be busy', '0 every monday'],
    ['check each item tomorrow', '1 tomorrow'],
    ['read every day except holidays'],
  ]) {
    it(`find splits "${text}"`, () =>
      expect(
        find(either)(text).map(({ expression }) => `${expression.index} ${expression.text}`),
      ).to.deep.equal(wanted))
  }

  it('firstOf leaves to english every drawn date that it reads', () => {
    const random = seeded(5)
    for (let round = 0; round < 500; round++) {
      const text = expand(
        random,
        FORMS.englishRecurrence,
        new Date(1000 * random.between(0, 2e9)),
        random.pick(['<aDay>', '<aDay> <atTime>', '<period>', '<shift>', '<stamp>']),
      )
      if (english.parse(text)._tag === 'Right') {
        expect(either.parse(text), text).to.have.nested.property('right.index', 1)
      }
    }
  })

  it('complete finishes a word', () => {
    expect(complete(englishRecurrence)('every mo')).to.include.members(['every monday', 'every month'])
    expect(complete(englishRecurrence)('every other f')[0]).to.equal('every other friday')
  })

  it('requiring asks for a time and a zone', () => {
    const missing = (text) => requiring('time', 'zone')(englishRecurrence).evaluate(CONTEXT)(text)
    expect(leftOf(missing('fridays')).missing).to.deep.equal(['time', 'zone'])
    expect(leftOf(missing('hourly')).missing).to.deep.equal(['zone'])
    expect(missing('weekly starting friday at 9am UTC')._tag).to.equal('Right')
  })

  it('bounded weighs every occurrence, of the other readings too', () => {
    const explain = (max, text) => bounded({ max })(englishRecurrence).explain(CONTEXT)(text)
    expect(leftOf(explain(day(2024, 12, 31), 'fridays'))._tag).to.equal('OutOfBounds')
    expect(readingsOf(rightOf(explain(day(2024, 7, 12), 'every 2nd friday, twice')))).to.have.length(2)
    expect(readingsOf(rightOf(explain(day(2024, 7, 11), 'every 2nd friday, twice')))).to.have.length(1)
  })

  it('stores its expression and its value', () => {
    const expression = rightOf(
      englishRecurrence.parse('every other friday at 9am until July, except 21 June'),
    )
    const stored = JSON.parse(JSON.stringify(expression))
    expect(rightOf(codecs.englishRecurrenceExpression.decode(stored))).to.deep.equal(expression)
    const [step, days, times] = stored.clauses
    for (const clauses of [
      [],
      [{ ...step, vague: false }],
      [{ ...days, days: [] }],
      [{ ...times, clocks: [{ ...times.clocks[0], hour: 25 }] }],
    ]) {
      expect(codecs.englishRecurrenceExpression.decode({ ...stored, clauses })._tag).to.equal('Left')
    }
    const codec = codecs.valueFromString(englishRecurrence, CONTEXT)
    const value = rightOf(codec.decode('fridays at 9am'))
    expect(rightOf(codec.decode(codec.encode(value)))).to.deep.equal(value)
  })
})

describe('describeRecurrence', () => {
  const START = 'DTSTART:20240605T090000Z'
  for (const [rule, wanted] of [
    [
      'FREQ=WEEKLY;INTERVAL=2;WKST=SU',
      'every other week on Wednesday at 9am, with weeks starting on Sunday, starting 5 June 2024',
    ],
    [
      'FREQ=YEARLY;BYWEEKNO=-1',
      'every year on Wednesday in the last week of the year at 9am, starting 25 December 2024',
    ],
    [
      'FREQ=YEARLY;BYMONTHDAY=5,-1',
      'every year on the 5th and last day in January to December at 9am, starting 5 June 2024',
    ],
    [
      'FREQ=YEARLY;BYYEARDAY=200;BYMONTH=7',
      'every year on the 200th day of the year in July at 9am, starting 18 July 2024',
    ],
    [
      'FREQ=DAILY;BYHOUR=9,17;BYSETPOS=-1',
      'every day at 9am and 5pm, keeping the last of these in each day, starting 5 June 2024 at 5pm',
    ],
    [
      'FREQ=MINUTELY;INTERVAL=20;BYHOUR=9,10;BYSECOND=0,30',
      'every 20 minutes in the hours from 9am and 10am at 0 and 30 seconds past the minute, starting 5 June 2024 at 9am',
    ],
    [
      'FREQ=DAILY;COUNT=3 EXDATE:20240606T090000Z RDATE:20240701T100000Z',
      'every day at 9am, starting 5 June 2024, 3 times counting those left out, and also on 1 July 2024 at 10am, except 6 June 2024',
    ],
    [
      'FREQ=MONTHLY;UNTIL=20241231T120000Z',
      'every month on the 5th at 9am, starting 5 June 2024, until 31 December 2024 at noon',
    ],
  ]) {
    it(`writes ${rule}`, () =>
      expect(describeRecurrence(valueOf(`${START} ${rule}`, rrule as never))).to.equal(`${wanted}, UTC`))
  }

  it('writes a range from four items in a row', () => {
    const rules = [
      'daily at 11am, noon and 1pm',
      'daily at 11am, noon, 1pm and 2pm',
      'every 6th-8th',
      'every 6th-9th',
    ]
    expect(rules.map((text) => describeRecurrence(valueOf(text)).replace(/, starting.*/, ''))).to.deep.equal([
      'every day at 11am, noon and 1pm',
      'every day, every hour from 11am to 2pm',
      'every month on the 6th, 7th and 8th',
      'every month on the 6th to 9th',
    ])
  })

  it('refuses an excepted date with a time in it, which no text could describe', () => {
    expect(englishRecurrence.parse('every month on the 19th except 19 Jul 200')._tag).to.equal('Left')
  })

  it('drops nothing: the description of a drawn rule reads back as that rule', () =>
    checkDescriptions(englishRecurrence, 400, 1))
})
