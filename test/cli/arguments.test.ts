import { itIsBadUsage, itPrints } from './run.js'

describe('the arguments', () => {
  itPrints([
    [['gnu', '-d', '2024-06-05 12:00'], '2024-06-05T12:00:00+00:00'],
    [['gnu', '-d2024-06-05'], '2024-06-05T00:00:00+00:00'],
    [['gnu', '--date=-1 day'], '2008-07-22T10:30:45+00:00'],
    [['gnu', '-d', '-1 day', '+%F'], '2008-07-22'],
    [['gnu', '-d', '+1 day', '+plain'], 'plain'],
    [['gnu', '-d', ''], '2008-07-23T00:00:00+00:00'],
    [['gnu', '+1', 'day', '+%F'], '2008-07-24'],
    [['gnu', '+1 day (50%)', '-I'], '2008-07-24'],
    [['gnu', '12:00', '-', '5'], '2008-07-23T12:00:00-05:00'],
    [['gnu', '--', '-d'], '2008-07-23T00:00:00+04:00'],
    [['gnu', '-uRd', '12:00 +02'], 'Wed, 23 Jul 2008 10:00:00 +0000'],
    [['gnu', '-uIs', '12:00 +02'], '2008-07-23T10:00:00+00:00'],
    [['gnu', '-Is', '12:00:00.5'], '2008-07-23T12:00:00+00:00'],
    [['gnu', '-Is', '12345-01-01'], '12345-01-01T00:00:00+00:00'],
    [['gnu', '--utc', '12:00 +02'], '2008-07-23T10:00:00+00:00'],
    [['postgres', '-d', '-Infinity', '+%F'], '-infinity'],
    [['-I', 'php', 'now'], '2008-07-23'],
  ])

  itIsBadUsage([
    [['gnu', 'now', '-x'], "Unknown option '-x'"],
    [['gnu', 'now', '-?'], "Unknown option '-?'"],
    [['gnu', 'now', '-utc'], "Unknown option '-utc'"],
    [['gnu', 'now', '\u2013u'], 'Unknown option'],
    [['gnu', 'now', '---zone'], 'Unknown option'],
    [['gnu', 'now', '--to-zoen=UTC'], 'Did you mean "--to-zone"?'],
    [['gnu', 'now', '--constructor'], 'Unknown option'],
    [['gnu', 'now', '--json=1'], 'does not take an argument'],
    [['gnu', '-fno-such-file'], "open 'no-such-file'"],
    [['gnu', '-d', '-u'], 'argument missing'],
    [['gnu', '-d', 'next', 'friday'], 'in quotes'],
    [['gnu', '-d', 'now', '+1day'], 'Give one text'],
    [['gnu', '-d', 'now', '-d', 'now'], 'Give one text'],
    [['gnu', 'now', '-I', 'seconds'], 'as in -Iseconds'],
    [['gnu', 'now', '-Iweeks'], '--iso-8601 must be date, hours, minutes, seconds or ns'],
    [['gnu', 'now', '-R', '+%F'], 'Choose one of --rfc-email and +%F'],
    [['gnu', 'now', '+%99999Y'], 'at most'],
    [['gnu', 'now', '-u', '--zone', 'Asia/Tokyo'], 'use --to-zone UTC'],
    [['gnu', 'now', '-u', '--to-zone', 'Asia/Tokyo'], 'use --zone UTC'],
    [['gnu', 'now', '--to-zone', 'Mars'], '--to-zone: '],
    [['gnu', 'now', '--wrapped'], 'for find only'],
    [['postgres', '--version', '16', 'now'], 'Did you mean --engine-version?'],
    [['compare', 'now', '--edition', 'classic'], '--edition is for php and gnu only'],
  ])
})
