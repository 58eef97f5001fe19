import { englishInterval } from '../../../src/languages/english/index.js'
import { reads } from './table.js'

describe('englishInterval: ranges', () => {
  reads(
    'joins dates',
    englishInterval,
    `
    July 13-15 | 13 to 15 July | from the 13th until the 15th of July | between July 13 and 15 | July between 13 and 15 | 13-15 next month | July 13–15, 2024 | 2024-07-13..2024-07-15 | 7/13 - 7/15 | july thirteenth through fifteenth => 2024-07-13 / 2024-07-16
    Dec 28 - Jan 3 | 28 Dec to 3 Jan 2025 => 2024-12-28 / 2025-01-04
    the 27th to the 3rd of July => 2024-06-27 / 2024-07-04
    01/02/2024 - 25/02/2024 | 2/1/2024 - 2/25/2024 => 2024-02-01 / 2024-02-26
    25/02/2024 - 01/03/2024 => 2024-02-25 / 2024-03-02
    Nov-Feb 2017 => 2016-11-01 / 2017-03-01
    2022-2023 | Q1 2022 to Q4 2023 => 2022-01-01 / 2024-01-01
    from 1850 to 1860 => 1850-01-01 / 1861-01-01
    week 31-32 => 2024-07-29 / 2024-08-12
    mon-fri | monday to friday next week | next week between monday and friday => 2024-06-10 / 2024-06-15
    today until the end of the month => 2024-06-05 / 2024-07-01
    after 2016 but before 2018 => 2017-01-01 / 2018-01-01
    July 15 to 13 | 15 to 13 July | July 20 - July 13 | 2024 to 2020 | since tomorrow => InvertedInterval`,
  )

  reads(
    'takes a range that is under way',
    englishInterval,
    `
    May 20 to June 10 => 2024-05-20 / 2024-06-11
    9am-5pm => 2024-06-05 09:00 / 2024-06-05 17:00
    between Jan 22 and now | since Jan 22 => 2024-01-22 / 2024-06-05 10:20`,
  )

  reads(
    'joins times',
    englishInterval,
    `
    tomorrow 9-11am | 9 to 11am tomorrow | tomorrow morning from 9 to 11 | tomorrow 9h - 11h | tomorrow 0900-1100 | 9am for 2 hours | tomorrow for 2 hours from 9am => 2024-06-06 09:00 / 2024-06-06 11:00
    tomorrow 11 to 1 in the afternoon | tomorrow 11am-1 => 2024-06-06 11:00 / 2024-06-06 13:00
    10pm-2am on friday | friday 10 to 2am => 2024-06-07 22:00 / 2024-06-08 02:00
    monday 9-5 => 2024-06-10 09:00 / 2024-06-10 17:00 (Ambiguous 2024-06-10 21:00 / 2024-06-11 05:00)
    5pm to friday 9am => 2024-06-05 17:00 / 2024-06-07 09:00
    9-11am PT | 9am PT to 11am => 2024-06-05 09:00-07:00 / 2024-06-05 11:00-07:00
    tomorrow before 5pm | tomorrow until 5pm => 2024-06-06 / 2024-06-06 17:00
    tomorrow after 5pm => 2024-06-06 17:00 / 2024-06-07
    since 9 => 2024-06-05 09:00 / 2024-06-05 10:20 (Ambiguous 2024-06-04 21:00 / 2024-06-05 10:20)
    since 9am => 2024-06-05 09:00 / 2024-06-05 10:20`,
  )

  reads(
    'reads lengths',
    englishInterval,
    `
    the past 7 days | past week | in the last week | last 7d | 7 previous days | newer than 7 days | less than a week ago => 2024-05-29 10:20 / 2024-06-05 10:20
    next 3 days | within 3 days | for 3 days => 2024-06-05 10:20 / 2024-06-08 10:20
    2 weeks starting July 1 | for 2 weeks from July 1 | 2 weeks ending July 14 => 2024-07-01 / 2024-07-15
    the week starting July 1 => 2024-07-01 / 2024-07-08
    the rest of the month => 2024-06-05 10:20 / 2024-07-01
    last 2 fridays => UnexpectedInput
    last 3 full months => 2024-03-01 / 2024-06-01
    YTD | year to date | this year so far => 2024-01-01 / 2024-06-05 10:20
    last 0 days => InvertedInterval
    last 1.5 business days | for 1.5 business days from monday | last 7 days tomorrow | for 2 days until friday => UnexpectedInput`,
  )

  reads(
    'leaves a side open',
    englishInterval,
    `
    after June | from July | July onwards | July or later | >= July => 2024-07-01 / ..
    before July | until June | by the end of June | June or earlier => .. / 2024-07-01
    after 5pm => 2024-06-05 17:00 / ..
    older than 30 days | more than 30 days ago => .. / 2024-05-06 10:20`,
  )

  reads(
    'refuses links that make no range',
    englishInterval,
    `
    from | to | May to | between May | May and June | May to June to July | - May | since May onwards tomorrow | 13 to 45 => UnexpectedInput`,
  )
})
