import { english, englishDuration, englishInterval } from '../../../src/languages/english/index.js'
import { reads } from './table.js'

describe('english: times and shifts', () => {
  reads(
    'reads clock times in digits and words',
    english,
    `
    5pm | 5 p.m. | 5p | 17:00 | 17h00 | five pm | 5 o'clock pm | at 17 | at 1700 | 5 in the afternoon | around 5pm | 5ish pm | COB => 2024-06-05 17:00
    5:30pm | 5.30 pm | 530pm | 5 30 pm | five thirty pm | half past five pm | 17:30 pm | 1730 hrs | 5:30pm sharp => 2024-06-05 17:30
    at 2030 => 2024-06-05 20:30
    quarter to 5pm | fifteen to 5pm | 15 minutes before 5pm => 2024-06-05 16:45
    five oh five pm | 5 past 5pm => 2024-06-05 17:05
    noon | 12pm | 12 noon | midday => 2024-06-05 12:00
    midnight | 12am | 24:00 | tonight at midnight | tonight at 12 => 2024-06-06
    09:30 | 9:30am | 9h30 => 2024-06-06 09:30
    11:30:15.25 => 2024-06-05 11:30:15.25
    at 3 15 | 3:15 | quarter past three => 2024-06-05 15:15 (Ambiguous 2024-06-06 03:15)
    half three => 2024-06-05 15:30 (Ambiguous 2024-06-06 03:30)
    quarter to seven => 2024-06-06 06:45 (Ambiguous 2024-06-05 18:45)
    June 7 2024 10:30 => 2024-06-07 10:30`,
  )

  reads(
    'puts any day with any time, in either order',
    english,
    `
    tomorrow at 5pm | 5pm tomorrow | 5pm, thursday | June 6 - 5pm | tomorrow by 5pm | tomorrow evening at 5 | 5 tomorrow afternoon | tomorrow 1700 | tomorrow 17h => 2024-06-06 17:00
    20 minutes to 2pm tomorrow => 2024-06-06 13:40
    the day after tomorrow at 9am | in 2 days at 9am | the day after tomorrow morning | first thing friday => 2024-06-07 09:00
    tomorrow 2 hours after 3pm => 2024-06-06 17:00
    9 tomorrow | tomorrow 9 => 2024-06-06 09:00 (Ambiguous 2024-06-06 21:00)
    15 at 8pm => 2024-06-15 20:00
    8 tonight | this evening at 8 => 2024-06-05 20:00
    tonight at 1 | tonight at 1am => 2024-06-06 01:00
    friday night at 12:30 => 2024-06-08 00:30
    last night at 11 => 2024-06-04 23:00
    8pm in the morning | 9am this afternoon | 11am tonight => Conflict`,
  )

  reads(
    'reads zones',
    english,
    `
    3pm UTC | 3pm (GMT) | 15:00Z => 2024-06-05 15:00
    3pm PT | 3pm pacific time | 3pm PDT | 3pm America/Los_Angeles | 3pm UTC-7 | 15:00 -0700 => 2024-06-05 15:00-07:00
    3pm tomorrow CEST | tomorrow 15:00+02:00 => 2024-06-06 15:00+02:00
    3pm JST => 2024-06-06 15:00+09:00
    3pm Europe/Pariss => UnknownZone
    3pm UTC PST | 10:00:00-05:00 UTC => Conflict
    tomorrow UTC | UTC => UnexpectedInput`,
  )

  reads(
    'reads pasted timestamps',
    english,
    `
    2024-06-01T10:30:00Z | 20240601T103000Z | Sat, 01 Jun 2024 10:30:00 GMT | Saturday, 01-Jun-24 10:30:00 GMT | Sat Jun  1 10:30:00 2024 | Sat Jun 1 10:30:00 UTC 2024 => 2024-06-01 10:30
    Sat, 1 Jun 2024 10:30:00 +0200 (CEST) | Sat, 1 Jun 2024 10:30 +0200 (CEST) | 2024-06-01 10:30:00+02 | 2024-06-01T10:30+02:00[Europe/Paris] => 2024-06-01 10:30+02:00
    Sat Jun 01 2024 10:30:00 GMT+0200 (Central European Summer Time) => 2024-06-01 10:30+02:00
    2024-W22-6 => 2024-06-01`,
  )

  reads(
    'reads shifts',
    english,
    `
    in 90 minutes | in an hour and a half | in 1.5h | in 1 1/2 hours | in 1h30 | 1h 30m from now | in one and a half hours | +90m => 2024-06-05 11:50
    in half an hour | in 1/2 hour | in ½ hour | in 30 more mins | after 30 minutes => 2024-06-05 10:50
    in three-quarters of an hour => 2024-06-05 11:05
    in a couple of days | 2 days later | in two days' time => 2024-06-07 10:20
    a fortnight ago | -2w | now - 2 weeks | 1 week, 7 days ago => 2024-05-22 10:20
    in a quarter => 2024-09-05 10:20
    in 3 business days => 2024-06-10 10:20
    3 working days ago => 2024-05-31 10:20
    next business day => 2024-06-06
    2 sundays from now => 2024-06-16
    3 fridays ago => 2024-05-17
    a week from tomorrow | tomorrow + 7 days => 2024-06-13
    2 days after July => 2024-08-02
    2 days before July => 2024-06-29
    3 months after March 2024 => 2024-06-01
    a week after tomorrow evening => 2024-06-13 19:00
    monday two weeks from now => 2024-06-17
    this time tomorrow => 2024-06-06 10:20
    a year ago today => 2023-06-05 10:20
    this time last year => 2023-06-05 10:20
    in 1.5 business days => UnexpectedInput
    in 2 days 3 days => Conflict
    in 999999 years | in 999999999999999 business days => OutOfRange`,
  )

  const inNewYork = (now) => ({ now: new Date(now), zone: 'America/New_York' })

  reads(
    'warns of a skipped hour, and moves days on the calendar',
    english,
    `
    tomorrow at 2:30am | in 1 day => 2024-03-10 03:30-04:00 (SkippedTime)
    in 2 days => 2024-03-11 02:30-04:00
    in 48 hours => 2024-03-11 03:30-04:00`,
    inNewYork('2024-03-09T07:30Z'),
  )

  reads(
    'warns of a repeated hour, and keeps its two passes apart',
    englishInterval,
    `
    today at 1:30am => 2024-11-03 01:30-04:00 / 2024-11-03 01:31-04:00 (RepeatedTime)
    in 2 hours => 2024-11-03 01:00-05:00 / 2024-11-03 02:00-05:00
    today => 2024-11-03 00:00-04:00 / 2024-11-04 00:00-05:00`,
    inNewYork('2024-11-03T04:30Z'),
  )
})

describe('englishDuration', () => {
  reads(
    'reads amounts',
    englishDuration,
    `
    1h30m | 1h30 | 90 mins | an hour and a half | 1 hour, 30 minutes => PT1H30M
    2 weeks and 3 days => P17D
    1y 2mo | 14 months => P1Y2M
    1.5 years => P1Y6M
    half a month => P15D
    1.5 days => P1DT12H
    a third of an hour => PT20M
    1,500 ms | 1.5s => PT1.5S
    0.0000001 seconds => PT0.0000001S
    two centuries => P200Y
    -3d | 3 days ago => -P3D
    0 days | -0 days => PT0S`,
  )

  reads(
    'refuses what has no fixed length',
    englishDuration,
    `
    90 | 3 business days | 2 fridays | 1h tomorrow | -3 days ago => UnexpectedInput
    1h 2h => Conflict
    999999999999999 centuries => OutOfRange`,
  )
})
