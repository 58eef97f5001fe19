// The expected values are the answers of PostgreSQL 15.
import { postgresDate, postgresTime, postgresTimestamp } from '../../src/index.js'
import { JULY_2008 } from '../support/answers.js'
import { inZone, valueTable } from './postgres-tables.js'

describe('the postgres dialects that have no zone', () => {
  valueTable('dates', postgresDate, JULY_2008, [
    ['1999-01-08', '1999-01-08'],
    ['January 8, 99 BC', '-000098-01-08'],
    ['1999-01-08 24:00', '1999-01-08'],
    ['1999-01-08 23:00-08', '1999-01-08'],
    ['1999-366', '2000-01-01'],
    ['J0', '-004713-11-24'],
    ['4714-11-23 24:00 BC', 'refused'],
    ['1999-01-08 25:00', 'refused'],
    ['1999-01-08 Mars/Olympus', 'refused'],
    ['10:00', 'refused'],
    ['epoch', '1970-01-01'],
    ['infinity', 'infinity'],
    ['-infinity', '-infinity'],
  ])

  valueTable('dates in Auckland', postgresDate, inZone('Pacific/Auckland'), [
    ['now', '2008-07-23'],
    ['today', '2008-07-23'],
    ['tomorrow', '2008-07-24'],
    ['epoch', '1970-01-01'],
    ['now pm', 'refused'],
  ])

  valueTable('timestamps', postgresTimestamp, JULY_2008, [
    ['1999-01-08 04:05:06.7', '1999-01-08T04:05:06.7'],
    ['1999-01-08 04:05 PST', '1999-01-08T04:05:00'],
    ['1999-01-08 24:00', '1999-01-09T00:00:00'],
    ['1999-01-08 23:59:59.9999999', '1999-01-09T00:00:00'],
    ['4714-11-23 24:00 BC', '-004713-11-24T00:00:00'],
    ['4714-11-23 BC', 'refused'],
    ['4714-11-24 BC +05', '-004713-11-24T00:00:00'],
    ['now pm', '2008-07-23T22:30:45'],
    ['-infinity', '-infinity'],
  ])

  valueTable('timestamps in New York', postgresTimestamp, inZone('America/New_York'), [
    ['2024-03-10 02:30', '2024-03-10T02:30:00'],
    ['now', '2008-07-23T06:30:45'],
    ['now DST', '2008-07-23T06:30:45'],
    ['yesterday 10:00', '2008-07-22T10:00:00'],
    ['epoch', '1970-01-01T00:00:00'],
  ])

  valueTable('times', postgresTime, JULY_2008, [
    ['4:05', '04:05:00'],
    ['040506.5', '04:05:06.5'],
    ['0405', '04:05:00'],
    ['405', 'refused'],
    ['4', 'refused'],
    ['4:05.5', '00:04:05.5'],
    ['12:05 AM', '00:05:00'],
    ['4:05 pm', '16:05:00'],
    ['13:00 pm', 'refused'],
    ['pm', 'refused'],
    ['24:00', '24:00:00'],
    ['24:00:01', 'refused'],
    ['23:59:60', '24:00:00'],
    ['12:59:60', '13:00:00'],
    ['2360', 'refused'],
    ['23:59:59.9999999', '24:00:00'],
    ['allballs', '00:00:00'],
    ['now', '10:30:45'],
    ['now pm', '22:30:45'],
    ['now EST', '10:30:45'],
    ['T04:05', '04:05:00'],
    ['at 04:05', '04:05:00'],
    ['04:05 BC', '04:05:00'],
    ['04:05 Monday', 'refused'],
    ['today 04:05', 'refused'],
    ['epoch', 'refused'],
    ['h4 mm5 s6', 'refused'],
    ['h4 mm5 s6.5', '04:05:06.5'],
    ['J2451187.5', '12:00:00'],
  ])

  valueTable('times with a zone or a date', postgresTime, JULY_2008, [
    ['04:05 PST', '04:05:00'],
    ['04:05+08', '04:05:00'],
    ['040506-08', '04:05:06'],
    ['0405/08', 'refused'],
    ['04:05 EST DST', '04:05:00'],
    ['04:05 DST', 'refused'],
    ['04:05 MSK', '04:05:00'],
    ['04:05 UTC+3', '04:05:00'],
    ['04:05 Etc/GMT+3', '04:05:00'],
    ['04:05 ABC3DEF', 'refused'],
    ['04:05 ABC3DEF3', '04:05:00'],
    ['04:05 Japan', 'refused'],
    ['04:05 America/New_York', 'refused'],
    ['2003-04-12 04:05 America/New_York', '04:05:00'],
    ['1999-01-08 04:05', '04:05:00'],
    ['1999-01-08 040506', 'refused'],
    ['1999-01-08 040506-08', '04:05:06'],
    ['1999-01-08T04:05', 'refused'],
    ['1999.008 04:05', 'refused'],
    ['1999.008 0405 UTC+3', '04:05:00'],
    ['1999-02-30 04:05', 'refused'],
    ['Jan 8 1999 04:05', 'refused'],
    ['y1999 04:05', 'refused'],
    ['y1999 04:05 EST', '04:05:00'],
    ['y1999 04:05 MSK', 'refused'],
    ['1999-01-08', 'refused'],
  ])

  valueTable('times in Tokyo', postgresTime, inZone('Asia/Tokyo'), [
    ['now', '19:30:45'],
    ['now pm', 'refused'],
  ])
})
