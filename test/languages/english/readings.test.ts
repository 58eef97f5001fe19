import { english, englishInterval } from '../../../src/languages/english/index.js'
import { reads } from './table.js'

describe('english: which reading is meant', () => {
  reads(
    'takes the first instant of a period',
    english,
    `
    tomorrow => 2024-06-06
    next week => 2024-06-10
    March => 2025-03-01
    Q3 2024 => 2024-07-01`,
  )

  reads(
    'takes the whole of a period as an interval',
    englishInterval,
    `
    tomorrow => 2024-06-06 / 2024-06-07
    next week => 2024-06-10 / 2024-06-17
    March => 2025-03-01 / 2025-04-01
    Q3 2024 => 2024-07-01 / 2024-10-01`,
  )

  reads(
    'keeps the time of day in a shift, and stops at the end of a month',
    english,
    `
    in 3 days => 2024-06-08 10:20
    2h ago => 2024-06-05 08:20
    a month after 31 January 2024 => 2024-02-29`,
  )

  reads(
    'takes the last field of a shift as an interval',
    englishInterval,
    `
    in 3 days => 2024-06-08 / 2024-06-09
    2h ago => 2024-06-05 08:00 / 2024-06-05 09:00
    3 months ago => 2024-03-01 / 2024-04-01`,
  )

  reads(
    'takes the next one to come',
    english,
    `
    friday => 2024-06-07
    wednesday => 2024-06-12
    May 3 => 2025-05-03
    June 5 | the 5th => 2024-06-05
    June 5 at 9am => 2024-06-05 09:00
    9am => 2024-06-06 09:00
    10:20am => 2024-06-05 10:20
    the 15th => 2024-06-15
    the 31st => 2024-07-31
    Feb 29 => 2028-02-29`,
  )

  reads(
    'takes the latest past one when asked to',
    english.with({ prefer: 'past' }),
    `
    friday => 2024-05-31
    wednesday => 2024-05-29
    May 3 => 2024-05-03
    July => 2023-07-01
    5/17/45 => 1945-05-17 (TwoDigitYear 2045-05-17)
    9am => 2024-06-05 09:00
    11am => 2024-06-04 11:00
    the 15th => 2024-05-15
    this monday => 2024-06-03`,
  )

  reads(
    'gives the other reading of a doubtful text',
    english,
    `
    this friday => 2024-06-07
    next tuesday => 2024-06-11
    last friday => 2024-05-31
    next friday => 2024-06-14 (Ambiguous 2024-06-07)
    last monday => 2024-05-27 (Ambiguous 2024-06-03)
    this monday => 2024-06-03 (Ambiguous 2024-06-10)
    next July => 2024-07-01 (Ambiguous 2025-07-01)
    tomorrow at 5 => 2024-06-06 17:00 (Ambiguous 2024-06-06 05:00)
    tomorrow at 7 => 2024-06-06 07:00 (Ambiguous 2024-06-06 19:00)
    tomorrow at 12 => 2024-06-06 12:00
    friday at midnight => 2024-06-08 (Ambiguous 2024-06-07)
    wednesday 5pm => 2024-06-05 17:00 (Ambiguous 2024-06-12 17:00)
    3pm EST => 2024-06-05 15:00-05:00 (Ambiguous 2024-06-05 15:00-04:00)
    03/04/2024 => 2024-03-04 (AmbiguousDayMonth 2024-04-03)
    25/12/2024 | 12/25/2024 => 2024-12-25
    5/17/45 => 2045-05-17 (TwoDigitYear 1945-05-17)
    Monday June 7 => 2024-06-07 (WeekdayMismatch)`,
  )

  reads(
    'refuses a range where one date is wanted',
    english,
    `
    July 13 to 15 | 10pm-2am | last 7 days | since monday | before May => UnexpectedInput`,
  )

  reads(
    'lets each side of a range borrow from the other',
    englishInterval,
    `
    July 13 to 15 => 2024-07-13 / 2024-07-16
    10pm-2am => 2024-06-05 22:00 / 2024-06-06 02:00
    last 7 days => 2024-05-29 10:20 / 2024-06-05 10:20
    since monday => 2024-06-03 / 2024-06-05 10:20
    before May => .. / 2025-05-01`,
  )
})
