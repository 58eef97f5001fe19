import { english, englishInterval } from '../../../src/languages/english/index.js'
import { reads } from './table.js'

describe('english: days and periods', () => {
  reads(
    'reads day words and day names',
    english,
    `
    now | right now | at the moment => 2024-06-05 10:20
    today | TODAY | today. => 2024-06-05
    tmrw | the next day | thurs | Thu. | on thursday | coming thursday | by tomorrow => 2024-06-06
    the day after tomorrow | due friday | from friday | friday this week => 2024-06-07
    the day before yesterday | this past monday => 2024-06-03
    friday next week | next week on Friday | friday week | a week on friday => 2024-06-14
    the monday after next => 2024-06-17
    the friday before last => 2024-05-24
    the monday after 4 July => 2024-07-08
    third tuesday after July 4 => 2024-07-23
    the friday before 5 July => 2024-06-28`,
  )

  reads(
    'reads calendar dates in any usual order and spelling',
    english,
    `
    Sept 5th | 5 September | the fifth of Sep. | september the 5 | Sep5 | sep-5 | 5. Sept | sept fifth => 2024-09-05
    March 21st, 1999 | 21 Mar 1999 | 21-Mar-99 | Mar/21/1999 | 21 march 99 | March 21 '99 | 1999-mar-21 | 21Mar1999 => 1999-03-21
    1999-03-21 | 1999/3/21 | 1999.3.21 | 19990321 | 1999 03 21 | 3/21/99 | 3 21 1999 | 21.3.1999 | 1999 March 21 => 1999-03-21
    march twenty-first nineteen ninety nine | twenty first of March, one thousand nine hundred and ninety nine => 1999-03-21
    15th of May 24 => 2024-05-15
    May 1 nineteen oh five => 1905-05-01
    12/25 | 25/12 | 12-25 | 12 / 25 => 2024-12-25
    the 20th of next month | 20 of next month | twentieth of next month => 2024-07-20
    the first | first of the month | on 1 => 2024-07-01
    friday 14 | friday fourteenth => 2024-06-14
    March next year | March in a year | next March => 2025-03-01`,
  )

  reads(
    'takes the nearer date where a day name shows that it is meant',
    english,
    `
    Monday 3 June | Monday the 3rd => 2024-06-03
    Friday (June 7) | this friday, the 7th => 2024-06-07
    tomorrow, 6 June => 2024-06-06
    tomorrow, 7 June => Conflict`,
  )

  reads(
    'reads day first when asked to',
    english.with({ dateOrder: 'DMY' }),
    `
    03/04/2024 | 3.4.24 | 2024-04-03 => 2024-04-03
    12/25/2024 => FieldOutOfRange`,
  )

  reads(
    'reads month first when asked to',
    english.with({ dateOrder: 'MDY' }),
    `
    03/04/2024 => 2024-03-04
    25/12/2024 => FieldOutOfRange`,
  )

  reads(
    'reads year first when asked to',
    english.with({ dateOrder: 'YMD' }),
    `
    24/03/04 => 2024-03-04
    7/8 => 2024-07-08
    03/04/2024 => 2024-03-04 (AmbiguousDayMonth 2024-04-03)`,
  )

  reads(
    'reads periods',
    englishInterval,
    `
    this week | week 23 | 2024-W23 | the week of June 3 => 2024-06-03 / 2024-06-10
    the week after next | the week after June 12 => 2024-06-17 / 2024-06-24
    week 10 => 2024-03-04 / 2024-03-11 (Ambiguous 2025-03-03 / 2025-03-10)
    last month | May 2024 | 2024-05 | 5/2024 | 2024 May | May '24 => 2024-05-01 / 2024-06-01
    August 99 => 1999-08-01 / 1999-09-01
    next quarter | Q3 | 3Q 2024 | 2024Q3 | 2024-Q3 | Q3-2024 | Q3 24 | third quarter of this year => 2024-07-01 / 2024-10-01
    H2 | 2024 H2 | second half of 2024 => 2024-07-01 / 2025-01-01
    2023 | last year | twenty twenty-three | '23 | CY 2023 | 2023 AD => 2023-01-01 / 2024-01-01
    in 1492 | year 1492 => 1492-01-01 / 1493-01-01
    the 1970s | the '70s | the seventies | the nineteen seventies => 1970-01-01 / 1980-01-01
    this decade | the 20s => 2020-01-01 / 2030-01-01
    the 19th century => 1800-01-01 / 1900-01-01
    this weekend | the weekend | coming weekend | the weekend of June 7 => 2024-06-08 / 2024-06-10
    next weekend => 2024-06-15 / 2024-06-17 (Ambiguous 2024-06-08 / 2024-06-10)
    the weekend after June 12 => 2024-06-15 / 2024-06-17`,
  )

  for (const weekStart of ['sunday', 0, 7] as const) {
    reads(
      `starts weeks on ${weekStart}`,
      englishInterval.with({ weekStart }),
      `
      this week => 2024-06-02 / 2024-06-09
      sunday next week => 2024-06-09 / 2024-06-10
      this weekend | the weekend => 2024-06-08 / 2024-06-10`,
    )
  }

  reads(
    'keeps a Sunday in the weekend that it ends',
    englishInterval.with({ weekStart: 'sunday' }),
    `
    this weekend | the weekend => 2024-06-08 / 2024-06-10`,
    { now: new Date('2024-06-09T12:00Z') },
  )

  reads(
    'counts within any period',
    englishInterval,
    `
    2nd Sunday of next May => 2025-05-11 / 2025-05-12
    last friday of october | last friday in October 2024 => 2024-10-25 / 2024-10-26
    second to last day of the month | penultimate day of june => 2024-06-29 / 2024-06-30
    last working day of the month => 2024-06-28 / 2024-06-29
    first business day of September => 2024-09-02 / 2024-09-03
    first monday of the month => 2024-07-01 / 2024-07-02
    third month of 2021 => 2021-03-01 / 2021-04-01
    first 2 weeks of 2021 => 2021-01-01 / 2021-01-15
    week 5 two years ago => 2022-01-31 / 2022-02-07
    Q3 two years ago => 2022-07-01 / 2022-10-01
    H1 in 2 years => 2026-01-01 / 2026-07-01
    second day of the weekend => 2024-06-09 / 2024-06-10
    first hour of 7 November => 2024-11-07 / 2024-11-07 01:00
    last 3 days of Q3 => 2024-09-28 / 2024-10-01
    first week of 2026 => 2025-12-29 / 2026-01-05
    first week of October => 2024-09-30 / 2024-10-07 (Ambiguous 2024-10-07 / 2024-10-14)
    5th monday of june 2024 | 31st of next September | week 54 | Q5 => FieldOutOfRange`,
  )

  reads(
    'finds the edges of any period',
    english,
    `
    start of next month | beginning of July => 2024-07-01
    mid-July | middle of next month => 2024-07-15
    middle of next week => 2024-06-12
    middle of the year => 2024-07-01
    middle of tomorrow => 2024-06-06 12:00
    end of month | EOM | month end | the end of June | end of Q2 => 2024-06-30 23:59:59
    end of day | EOD => 2024-06-05 23:59:59
    EOD friday | friday end of day | end of friday => 2024-06-07 23:59:59
    end of the month at 5pm => 2024-06-30 17:00
    two days before the end of next month => 2024-07-29 23:59:59
    EOD May | end of now | end of 5pm => UnexpectedInput`,
  )

  reads(
    'prints what could be taken for something else so that it reads back',
    englishInterval,
    `
    2 minutes later than 7 sundays ago => 2024-04-22 00:02 / 2024-04-22 00:03
    5pm to the day after sunday at 9am => 2024-06-05 17:00 / 2024-06-10 09:00
    week 1 of late june => 2024-06-24 / 2024-07-01 (Vague)
    -275760-01 => UnexpectedInput
    now-1d => 2024-06-04 10:20 / 2024-06-04 10:20:01`,
  )
})
