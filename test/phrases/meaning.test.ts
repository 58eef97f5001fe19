import { english, englishDuration, englishInterval } from '../../src/index.js'
import { NOW, reads } from '../languages/english/table.js'

const at = (now, zone = 'UTC') => ({ now: new Date(now), zone })
const past = english.with({ prefer: 'past' })

describe('phrases: which date is meant', () => {
  reads(
    'lets prefer choose among results, not anchors',
    english,
    `
    3 days after June 4 => 2024-06-07
    3 days before June 6 => 2025-06-03
    an hour after 10am => 2024-06-05 11:00
    the week of June 3 => 2024-06-03
    2 days before friday => 2024-06-05
    wednesday EOD => 2024-06-05 23:59:59 (Ambiguous 2024-06-12 23:59:59)`,
  )

  reads(
    'leaves the choice to the anchor where a move is a whole cycle',
    english,
    `
    6 days after monday => 2024-06-09
    7 days after monday => 2024-06-17
    2 years after June 4 => 2027-06-04`,
  )

  reads('chooses among past results too', past, `3 days before June 6 => 2024-06-03`)

  reads(
    'counts a weekday within the month, and finds the month whose day has that name',
    english,
    `
    second sunday | 2nd Sunday => 2024-06-09
    first monday => 2024-07-01
    5th friday => 2024-08-30
    6th thursday => 2024-06-06
    Friday the 7th => 2024-06-07
    Monday the 3rd => 2024-06-03
    Friday the 13th => 2024-09-13 (Ambiguous 2024-06-13)`,
  )

  reads(
    'waits nineteen months for a Sunday the 31st',
    english,
    `Sunday the 31st => 2008-08-31 (Ambiguous 2007-01-31)`,
    at('2007-01-20'),
  )

  reads('waits eight years for a leap day', english, `Feb 29 => 2104-02-29`, at('2096-03-01'))

  reads(
    'offers every reading of a text with two doubts',
    english,
    `next friday at 5 => 2024-06-14 17:00 (Ambiguous 2024-06-07 17:00 2024-06-07 05:00) (Ambiguous 2024-06-14 05:00 2024-06-07 05:00)`,
  )

  reads(
    'reads vague words, and says so',
    englishInterval,
    `
    a few days ago | several days ago => 2024-06-02 / 2024-06-03 (Vague)
    the next few hours => 2024-06-05 10:20 / 2024-06-05 13:20 (Vague)
    early next week => 2024-06-10 / 2024-06-12 (Vague)
    late next week => 2024-06-14 / 2024-06-17 (Vague)
    the middle third of July => 2024-07-11 / 2024-07-21 (Vague)
    early July => 2024-07-01 / 2024-07-11 (Vague)
    late 2025 => 2025-09-01 / 2026-01-01 (Vague)
    tomorrow early morning | early tomorrow morning => 2024-06-06 06:00 / 2024-06-06 08:00 (Vague)`,
  )

  reads('reads a vague length', englishDuration, `a few days => P3D (Vague)`)

  reads(
    'reads a deadline, and a weekend by its week',
    english,
    `
    dec 5 12 noon => 2024-12-05 12:00
    dec 5 10 past 3pm => 2024-12-05 15:10
    dec 5 10 30 pm => 2024-12-05 22:30
    dec 5 25 10pm | dec 5 25 at 10pm => 2025-12-05 22:00
    within 3 days | within the next 3 days => 2024-06-08 10:20
    5ish => 2024-06-05 17:00 (Ambiguous 2024-06-06 05:00)
    next half-year => 2024-07-01
    the hour after next => 2024-06-05 12:00
    in 1hr 30 => 2024-06-05 11:50
    the weekend of next week | 2 weekends from now => 2024-06-15
    coming weekend => 2024-06-08
    the week of next month => UnexpectedInput`,
  )

  reads(
    'keeps the month that a range gives, and lends a time to both days',
    englishInterval,
    `
    June 29-30 => 2024-06-29 / 2024-07-01
    June 29-31 | Feb 20 to 30 | 31-2 July | Jan 30 to Feb 29 => FieldOutOfRange
    31-2 August => 2024-07-31 / 2024-08-03
    12-13 July 7pm | July 12-13 at 7pm => 2024-07-12 19:00 / 2024-07-13 19:00
    July 12 to July 13 at 7pm => 2024-07-12 / 2024-07-13 19:00
    June 10-14 9am-5pm | June 10 to 14 from 9 to 5pm => 2024-06-10 09:00 / 2024-06-14 17:00
    Aug 3-4 10am-4pm => 2024-08-03 10:00 / 2024-08-04 16:00
    tomorrow 3 - 4 10pm => 2024-06-06 15:00 / 2024-06-06 16:10
    tomorrow before 5 => 2024-06-06 / 2024-06-06 17:00 (Ambiguous 2024-06-06 / 2024-06-06 05:00)
    tomorrow before 9am JST => 2024-06-06 00:00+09:00 / 2024-06-06 09:00+09:00`,
  )

  reads(
    'gives brackets to the operator before them',
    english,
    `
    2 hours after (3 days after tomorrow) at 5pm => Conflict
    the day after (tomorrow at 5pm) => 2024-06-07
    end of (next month) at 9am => 2024-07-31 09:00
    June 7 (Friday) => 2024-06-07
    (June 7 | June 7) | () => UnexpectedInput`,
  )
})

describe('phrases: the clocks change, and the year ends', () => {
  const york = (now) => at(now, 'America/New_York')
  reads(
    'counts minutes back over a skipped hour',
    english,
    `last minute => 2024-03-10 01:59-05:00`,
    york('2024-03-10T07:00:20Z'),
  )
  reads(
    'counts minutes on in a repeated hour',
    english,
    `next minute => 2024-11-03 01:31-05:00`,
    york('2024-11-03T06:30:00Z'),
  )
  reads(
    'ends a day whose last hour is skipped',
    englishInterval,
    `EOD => 2024-03-30 22:00-02:00 / 2024-03-31 00:00-01:00`,
    at('2024-03-30T15:00:00Z', 'America/Nuuk'),
  )
  reads('numbers weeks in the week-year', english, `week 53 => 2020-12-28`, at('2021-01-01T12:00:00Z'))
  reads('numbers weeks in the week-year', english, `week 1 => 2024-12-30`, at('2024-12-30T12:00:00Z'))
})

describe('phrases: zones', () => {
  reads(
    'reads a zone by its city or its long name',
    english,
    `
    3pm London time | 3pm UK time | 3pm london time today => 2024-06-05 15:00+01:00
    4pm tomorrow New York time => 2024-06-06 16:00-04:00
    3pm Central European Time => 2024-06-05 15:00+02:00
    3pm Greenwich Mean Time | 3pm coordinated universal time => 2024-06-05 15:00
    April 5 2025 3pm Eastern European Time | April 5 2025 3pm Kyiv time => 2025-04-05 15:00+03:00
    3pm Central European Standard Time => 2024-06-05 15:00+01:00
    3pm Japan Standard Time => 2024-06-06 15:00+09:00
    3pm Pacific Standard Time => 2024-06-05 15:00-08:00 (Ambiguous 2024-06-05 15:00-07:00)
    3pm Gotham time | tomorrow London time => UnexpectedInput`,
  )

  reads(
    'reads the timestamps of programs',
    english,
    `
    03/Mar/2019:08:15:02 -0700 | 2019:03:03 08:15:02-0700 | 2019-03-03 08:15:02 -0700 MST => 2019-03-03 08:15:02-07:00
    2019-03-03 08:15:02 +0800 CST => 2019-03-03 08:15:02+08:00
    2019-03-03 08:15:02 +0200 JST => Conflict
    @1000000000 => 2001-09-09 01:46:40`,
  )

  reads(
    'gives a part of the day its zone',
    englishInterval,
    `
    tomorrow morning JST => 2024-06-06 06:00+09:00 / 2024-06-06 12:00+09:00
    early tomorrow morning JST => 2024-06-06 06:00+09:00 / 2024-06-06 08:00+09:00 (Vague)`,
  )

  const own = (zone) => ({ ...NOW, zone })
  reads(
    "takes an abbreviation for the context's own",
    english,
    `June 9 3pm CST => 2024-06-09 15:00+08:00 (Ambiguous 2024-06-09 15:00-06:00)`,
    own('Asia/Shanghai'),
  )
  reads(
    "takes a winter's name for the context's own, and tells a repeated hour by it",
    english,
    `
    June 9 3pm EST => 2024-06-09 15:00-04:00 (Ambiguous 2024-06-09 15:00-05:00)
    Nov 3 1:30am EST => 2024-11-03 01:30-05:00
    Nov 3 1:30am EDT => 2024-11-03 01:30-04:00`,
    own('America/Toronto'),
  )
  reads(
    'leaves IST to India in London',
    english,
    `June 9 3pm IST => 2024-06-09 15:00+05:30 (Ambiguous 2024-06-09 15:00+01:00)`,
    own('Europe/London'),
  )
})
