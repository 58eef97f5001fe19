// The expected values are the answers of PostgreSQL 15.
import { postgresDuration } from '../../src/index.js'
import { JULY_2008 } from '../support/answers.js'
import { valueTable } from './postgres-tables.js'

describe('postgresDuration', () => {
  valueTable('what the four styles write', postgresDuration, JULY_2008, [
    ['-1 years -2 mons +3 days -04:05:06', '-14 mons 3 days -14706 s'],
    ['@ 1 year 2 mons -3 days 4 hours 5 mins 6 secs ago', '-14 mons 3 days -14706 s'],
    ['-1-2 +3 -4:05:06', '-14 mons 3 days -14706 s'],
    ['P-1Y-2M3DT-4H-5M-6S', '-14 mons 3 days -14706 s'],
    ['00:00:00', '0 mons 0 days 0 s'],
    ['@ 0', '0 mons 0 days 0 s'],
    ['0', '0 mons 0 days 0 s'],
    ['PT0S', '0 mons 0 days 0 s'],
  ])

  valueTable('units', postgresDuration, JULY_2008, [
    ['1 millennium 2 centuries 3 decades', '14760 mons 0 days 0 s'],
    ['2 weeks 1 day', '0 mons 15 days 0 s'],
    ['1 m', '0 mons 0 days 60 s'],
    ['1 mon', '1 mons 0 days 0 s'],
    ['3 ms 4 us', '0 mons 0 days 0.003004 s'],
    ['1 microsecondsxx', '0 mons 0 days 0.000001 s'],
    ['1d2h3m4s', '0 mons 1 days 7384 s'],
    ['1days2hours', 'refused'],
    ['1 day.', 'refused'],
    ['1.day', 'refused'],
    ['1 wk', 'refused'],
    ['1 quarter', 'refused'],
    ['day', 'refused'],
    ['1 day hour', '0 mons 1 days 0 s'],
    ['ago 1 day', '0 mons -1 days 0 s'],
    ['', 'refused'],
  ])

  valueTable('numbers without a unit', postgresDuration, JULY_2008, [
    ['90', '0 mons 0 days 90 s'],
    ['1 2:03', '0 mons 1 days 7380 s'],
    ['1 2 hours', '0 mons 1 days 7200 s'],
    ['1 day 2', '0 mons 1 days 2 s'],
    ['1 2', 'refused'],
    ['1 2 minutes', 'refused'],
    ['3 1-2', 'refused'],
    ['1 ago', 'refused'],
  ])

  valueTable('years and months, and times', postgresDuration, JULY_2008, [
    ['1-2', '14 mons 0 days 0 s'],
    ['-1-2', '-14 mons 0 days 0 s'],
    ['1-', '12 mons 0 days 0 s'],
    ['1-12', 'refused'],
    ['1-2-3', 'refused'],
    ['1-2 1 year', '26 mons 0 days 0 s'],
    ['100:00', '0 mons 0 days 360000 s'],
    ['1:', '0 mons 0 days 3600 s'],
    ['1:2.5', '0 mons 0 days 62.5 s'],
    ['-0:0:0.5', '0 mons 0 days -0.5 s'],
    ['- 1:2', '0 mons 0 days -3720 s'],
    ['-1:-0', '0 mons 0 days -3600 s'],
    ['1:60', 'refused'],
    ['1:59:60', '0 mons 0 days 7200 s'],
    ['0:0:0.9999999', '0 mons 0 days 1 s'],
    ['1:2:3:4', 'refused'],
  ])

  valueTable('fractions', postgresDuration, JULY_2008, [
    ['1.5 years', '18 mons 0 days 0 s'],
    ['1.375 years', '16 mons 0 days 0 s'],
    ['1.55 months', '1 mons 16 days 43200 s'],
    ['-1.5 weeks', '0 mons -10 days -43200 s'],
    ['.5 days', '0 mons 0 days 43200 s'],
    ['1. day', '0 mons 1 days 0 s'],
    ['-.5', 'refused'],
    ['1.5 us', '0 mons 0 days 0.000001 s'],
    ['0.6 us', '0 mons 0 days 0.000001 s'],
    ['1.0000015 s', '0 mons 0 days 1.000001 s'],
    ['0:0:1.0000015', '0 mons 0 days 1.000002 s'],
    ['1.5 days 1:02', '0 mons 1 days 46920 s'],
    ['1:02 1.5 days', '0 mons 1 days 3720 s'],
  ])

  valueTable('a unit given twice', postgresDuration, JULY_2008, [
    ['1 day 2 days', 'refused'],
    ['1 hour 1:02', 'refused'],
    ['1-2 1 month', 'refused'],
    ['1.5 sec 3 ms', 'refused'],
    ['1.0 sec 3 ms', '0 mons 0 days 1.003 s'],
  ])

  valueTable('limits', postgresDuration, JULY_2008, [
    ['2147483647 days', '0 mons 2147483647 days 0 s'],
    ['2147483648 days', 'refused'],
    ['-2147483648 days ago', 'refused'],
    ['178956970 years 7 months', '2147483647 mons 0 days 0 s'],
    ['178956970 years 8 months', 'refused'],
    ['306783379 weeks -7 days', 'refused'],
    ['9223372036854775807 us', '0 mons 0 days 9223372036854.775807 s'],
    ['-9223372036854775808 us', '0 mons 0 days -9223372036854.775808 s'],
    ['9223372036854775808 us', 'refused'],
    ['2562047788:00:54.775807', '0 mons 0 days 9223372036854.775807 s'],
    ['2562047788:00:54.775808', 'refused'],
    ['1 d d d d d d d d d d d d d d d d d d d d d d d d d', 'refused'],
  ])

  valueTable('ISO 8601', postgresDuration, JULY_2008, [
    ['P1Y2M3W4DT5H6M7.5S', '14 mons 25 days 18367.5 s'],
    ['P1.5M', '1 mons 15 days 0 s'],
    ['P1D1D', '0 mons 2 days 0 s'],
    ['P1e2D', '0 mons 100 days 0 s'],
    ['P-.5D', '0 mons 0 days -43200 s'],
    ['PT', '0 mons 0 days 0 s'],
    ['P1YT', '12 mons 0 days 0 s'],
    ['PT1HT1M', '0 mons 0 days 3660 s'],
    ['P0001-02-03T04:05:06', '14 mons 3 days 14706 s'],
    ['P1-2', '14 mons 0 days 0 s'],
    ['P1T1', '12 mons 0 days 3600 s'],
    ['P00010203T040506', '14 mons 3 days 14706 s'],
    ['P00010203.5', '14 mons 3 days 43200 s'],
    ['PT040506.5', '0 mons 0 days 14706 s'],
    ['P00010203-1', '122437 mons 0 days 0 s'],
    ['P', 'refused'],
    ['p1y', 'refused'],
    ['P1y', 'refused'],
    ['-P1D', 'refused'],
    ['P+1D', 'refused'],
    ['P1,5D', 'refused'],
    ['P1H', 'refused'],
    ['P1Y2', 'refused'],
    ['PT1T2', 'refused'],
    ['P1D ago', 'refused'],
    ['(P1D)', 'refused'],
    ['P1e400D', 'refused'],
    ['PT1e-400S', 'refused'],
  ])

  valueTable('sql_standard', postgresDuration.with({ intervalStyle: 'sql_standard' }), JULY_2008, [
    ['-1 2:03', '0 mons -1 days -7380 s'],
    ['-1 +2:03', '0 mons -1 days 7380 s'],
    ['-1-2 3 4:05', '-14 mons -3 days -14700 s'],
    ['-1 day 2 hours ago', '0 mons 1 days 7200 s'],
    ['1 day -2 hours', '0 mons 1 days -7200 s'],
    ['day -1 day 2 hours', '0 mons -1 days 7200 s'],
  ])

  valueTable('the other styles', postgresDuration.with({ intervalStyle: 'iso_8601' }), JULY_2008, [
    ['-1 2:03', '0 mons -1 days 7380 s'],
    ['-1-2 3 4:05', '-14 mons 3 days 14700 s'],
  ])
})
