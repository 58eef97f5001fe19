// The expected values are the answers of PostgreSQL 16, 17 and 18.
import { postgres, postgresDuration, postgresTime, postgresTimestamp } from '../../src/index.js'
import { engineTable, JULY_2008 } from '../support/answers.js'
import { inZone, valueTable } from './postgres-tables.js'

describe('the later versions of postgres', () => {
  engineTable('16', postgres.with({ version: 16 }), JULY_2008, [
    ['+infinity', 'infinity'],
    ['+ Infinity', 'infinity'],
    ['1995-08-06 epoch', 'refused'],
    ['epoch 01:01', 'refused'],
    ['epoch UTC', 'refused'],
    ['infinity today', 'refused'],
    ['epoch monday', '1970-01-01T00:00:00Z'],
    ['y1999m1d8', 'refused'],
    ['2001-02-04 h4', 'refused'],
    ['J J 1520447', 'refused'],
    ['1995-08-06 J', 'refused'],
    ['J2451187', '1999-01-08T00:00:00Z'],
    ['1999-01-08 t at 0405', '1999-01-08T04:05:00Z'],
    ['1999-01-08 t 04:05', '1999-01-08T04:05:00Z'],
    ['1999-01-08 t', 'refused'],
  ])

  valueTable('16, times', postgresTime.with({ version: 16 }), JULY_2008, [
    ['T04:05', '04:05:00'],
    ['T040506-08', 'refused'],
    ['y 04:05', 'refused'],
    ['h4 mm5 s6.5', 'refused'],
  ])

  valueTable('16, intervals', postgresDuration.with({ version: 16 }), JULY_2008, [
    ['1 day hour', '0 mons 1 days 0 s'],
    ['ago 1 day', '0 mons -1 days 0 s'],
    ['1 mm', 'refused'],
  ])

  valueTable('17, intervals', postgresDuration.with({ version: 17 }), JULY_2008, [
    ['1 day hour', 'refused'],
    ['day 1', 'refused'],
    ['ago 1 day', 'refused'],
    ['1 day ago ago', 'refused'],
    ['1 day ago', '0 mons -1 days 0 s'],
    ['1:02 hours', '0 mons 0 days 3720 s'],
    ['1 mm', '0 mons 0 days 60 s'],
    ['1 at', '0 mons 0 days 1 s'],
    ['at 1 day', '0 mons 1 days 0 s'],
    ['2 at ms', 'refused'],
    ['1 day infinity', 'refused'],
    ['-day', 'refused'],
  ])

  engineTable('17, in Kolkata', postgres.with({ version: 17 }), inZone('Asia/Kolkata'), [
    ['2024-07-15 12:00 IST', '2024-07-15T10:00:00Z'],
    ['2024-07-15 12:00 LMT', 'refused'],
  ])

  engineTable('18, in Kolkata', postgres.with({ version: 18 }), inZone('Asia/Kolkata'), [
    ['2024-07-15 12:00 IST', '2024-07-15T06:30:00Z'],
    ['2024-07-15 12:00 IST DST', '2024-07-15T05:30:00Z'],
    ['2024-07-15 12:00 CST', '2024-07-15T18:00:00Z'],
    ['2024-07-15 12:00 WIB', 'refused'],
    ['1800-01-01 LMT', '1799-12-31T18:06:32Z'],
  ])

  engineTable('18, in Havana', postgres.with({ version: 18 }), inZone('America/Havana'), [
    ['2024-07-15 12:00 CST', '2024-07-15T17:00:00Z'],
    ['2024-01-15 12:00 CDT', '2024-01-15T16:00:00Z'],
    ['2024-01-15 12:00 CDT DST', 'refused'],
  ])

  valueTable('18, in Jakarta', postgresTimestamp.with({ version: 18 }), inZone('Asia/Jakarta'), [
    ['2024-07-15 12:00 WIB', '2024-07-15T12:00:00'],
    ['2024-07-15 12:00 CAT', 'refused'],
  ])

  engineTable('18, in UTC', postgres.with({ version: 18 }), JULY_2008, [
    ['1800-01-01 LMT', 'refused'],
    ['2024-07-15 12:00 IST', '2024-07-15T10:00:00Z'],
  ])
})
