import { english, englishInterval, germanInterval } from '../../src/index.js'
import { reads } from '../languages/english/table.js'

describe('the filters of reports, on Wednesday 5 June 2024 at 10:20', () => {
  const filter = englishInterval.with({ prefer: 'past', fiscalYearStart: 4 })

  reads(
    'whole periods are over',
    filter,
    `
    last full month | last complete month | previous calendar month => 2024-05-01 / 2024-06-01
    last 3 calendar months | last 3 full months | last full 3 months => 2024-03-01 / 2024-06-01
    most recent full quarter => 2024-01-01 / 2024-04-01
    last 2 completed quarters => 2023-10-01 / 2024-04-01
    last 2 full fiscal years => 2022-04-01 / 2024-04-01
    last 2 fiscal years => 2022-04-01 / 2024-04-01
    year ended March 31 | 12 months to March 2024 => 2023-04-01 / 2024-04-01
    the 31 days before June 1 => 2024-05-01 / 2024-06-01
    1H24 | 1H 2024 => 2024-01-01 / 2024-07-01
    Q1-24 => 2024-01-01 / 2024-04-01
    CY23 | full year 2023 => 2023-01-01 / 2024-01-01
    same day last week => 2024-05-29 / 2024-05-30
    last full hour => 2024-06-05 09:00 / 2024-06-05 10:00
    next 2 full weeks => 2024-06-10 / 2024-06-24
    next 30 calendar days => 2024-06-05 10:20 / 2024-07-05 10:20
    last full months => UnexpectedInput`,
  )

  reads(
    'rolling windows end now',
    filter,
    `
    rolling 90 days | preceding 90 days | L90D | rolling 90-day window => 2024-03-07 10:20 / 2024-06-05 10:20
    TTM | LTM | T12M | trailing year | 12 month rolling => 2023-06-05 10:20 / 2024-06-05 10:20
    within the last 7 days | no older than 7 days => 2024-05-29 10:20 / 2024-06-05 10:20
    30+ days ago | at least 30 days ago | 30 days or older => .. / 2024-05-06 10:20
    7d | L0D => UnexpectedInput`,
  )

  reads(
    'an hour or a signed amount may also roll',
    filter,
    `
    last hour => 2024-06-05 09:00 / 2024-06-05 10:00 (Ambiguous 2024-06-05 09:20 / 2024-06-05 10:20)
    -4h => 2024-06-05 06:00 / 2024-06-05 07:00 (Ambiguous 2024-06-05 06:20 / 2024-06-05 10:20)
    4 hours ago => 2024-06-05 06:00 / 2024-06-05 07:00
    last 1 hour => 2024-06-05 09:20 / 2024-06-05 10:20
    last week => 2024-05-27 / 2024-06-03`,
  )

  reads(
    'an earlier period to date is the same part of it',
    filter,
    `
    last year to date | prior ytd | ytd last year | PYTD => 2023-01-01 / 2023-06-05 10:20 (Ambiguous 2023-01-01 / 2024-06-05 10:20)
    last month to date | last month-to-date => 2024-05-01 / 2024-05-05 10:20 (Ambiguous 2024-05-01 / 2024-06-05 10:20)
    mtd last year => 2023-06-01 / 2023-06-05 10:20
    fiscal year-to-date | FYTD => 2024-04-01 / 2024-06-05 10:20
    since last year | from last year to date => 2023-01-01 / 2024-06-05 10:20
    2024 ytd | ytd 2024 | so far this year | 2024 to present => 2024-01-01 / 2024-06-05 10:20
    2022 YTD => 2022-01-01 / 2022-06-05 10:20
    next ytd => UnexpectedInput`,
  )

  reads(
    'the present may be left out or taken in',
    filter,
    `
    last 7 days excluding today | last 7 days (excl. today) | last 7 days w/o today | last 7 days through yesterday => 2024-05-29 / 2024-06-05
    last 6 months including this month => 2024-01-01 / 2024-07-01
    next 7 days not including today => 2024-06-06 / 2024-06-13
    mtd through yesterday | mtd excluding today => 2024-06-01 / 2024-06-05
    ytd as of march 31 => 2024-01-01 / 2024-04-01
    up to and including friday | before friday inclusive => .. / 2024-06-01
    May 1 up to but not including June 1 | May 1 to May 31 inclusive => 2024-05-01 / 2024-06-01
    last 7 days excluding monday | last 7 days excluding yesterday => UnexpectedInput`,
  )

  reads(
    'two distances come in either order',
    filter,
    `
    30 to 60 days ago | between 60 and 30 days ago | 30-60 days ago | 30 days ago to 60 days ago => 2024-04-06 10:20 / 2024-05-06 10:20
    in 2-3 weeks => 2024-06-19 10:20 / 2024-06-26 10:20`,
  )

  reads(
    'a second year may be short, up to ten years on',
    filter,
    `
    2024-25 | 2024/25 => 2024-01-01 / 2026-01-01
    1999-00 => 1999-01-01 / 2001-01-01
    2014-24 => 2014-01-01 / 2025-01-01
    2014-25 => FieldOutOfRange
    2011-12 => 2011-12-01 / 2012-01-01
    FY2023-24 => 2023-04-01 / 2024-04-01
    weeks 10-12 => 2024-03-04 / 2024-03-25`,
  )

  reads(
    'another language gives only its words',
    germanInterval,
    `
    letzter voller Monat => 2024-05-01 / 2024-06-01
    letzte 7 Tage ohne heute => 2024-05-29 / 2024-06-05
    vor 30 bis 60 Tagen => 2024-04-06 10:20 / 2024-05-06 10:20`,
  )
})

describe('days and stays, on Wednesday 5 June 2024 at 10:20', () => {
  reads(
    'nights end on the day of departure',
    englishInterval,
    `
    3 nights from July 1 | July 1 for 3 nights | 1 July, three nights => 2024-07-01 / 2024-07-04
    July 1 for one night => 2024-07-01 / 2024-07-02
    3 nights => UnexpectedInput`,
  )

  reads(
    '"all day" adds nothing to a day',
    englishInterval,
    `
    friday all day | all day friday => 2024-06-07 / 2024-06-08
    all day => 2024-06-05 / 2024-06-06`,
  )

  reads(
    'an end on the 24-hour clock puts the start on it',
    englishInterval,
    `
    today 5:00-22:00 | today 5-22 => 2024-06-05 05:00 / 2024-06-05 22:00
    today 5:00-10pm => 2024-06-05 17:00 / 2024-06-05 22:00
    10-11 friday => 2024-06-07 10:00 / 2024-06-07 11:00 (Ambiguous 2024-06-07 22:00 / 2024-06-07 23:00)
    today 12-14 => 2024-06-05 12:00 / 2024-06-05 14:00`,
  )

  reads(
    'weeks have short labels',
    englishInterval,
    `
    w/c 10 June | w/e 16 June | week ended 16 June => 2024-06-10 / 2024-06-17`,
  )

  reads(
    'a part of the present month or quarter may be this one',
    english,
    `
    start of June => 2025-06-01 (Ambiguous 2024-06-01)
    start of Q2 => 2025-04-01 (Ambiguous 2024-04-01)
    start of May => 2025-05-01
    mid-June => 2024-06-15`,
  )

  reads(
    'prefer: nearest looks both ways',
    english.with({ prefer: 'nearest' }),
    `
    wednesday => 2024-06-05
    saturday => 2024-06-08
    sunday => 2024-06-02
    9am => 2024-06-05 09:00
    the 28th => 2024-05-28
    Dec 15 => 2023-12-15
    Dec 1 => 2024-12-01
    next friday => 2024-06-14 (Ambiguous 2024-06-07)`,
  )
})
