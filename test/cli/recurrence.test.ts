import { expect } from 'chai'
import { datelect, itIsBadUsage, itPrints } from './run.js'

const FRIDAYS = 'FREQ=WEEKLY;BYDAY=FR'

describe('a recurrence in the command', () => {
  itPrints([
    [['rrule', FRIDAYS], 'DTSTART:20080725T103045Z', `RRULE:${FRIDAYS}`],
    [['rrule', FRIDAYS, '--upcoming', '2', '-I'], '2008-07-25', '2008-08-01'],
    [['rrule', `${FRIDAYS};COUNT=1`, '--upcoming', '5', '--to-zone', '+02:00'], '2008-07-25T12:30:45+02:00'],
    [['rrule', 'DTSTART:20000101T000000Z RRULE:FREQ=YEARLY', '--upcoming', '1', '-I'], '2009-01-01'],
    [['rrule', 'DTSTART:20000101T000000Z RRULE:FREQ=YEARLY;COUNT=2', '--upcoming', '1', '--json'], '[]'],
    [['rrule', FRIDAYS, '--cron'], '30 10 * * 5'],
    [['rrule', FRIDAYS, '--cron', '--json'], '"30 10 * * 5"'],
    [
      ['rrule', `${FRIDAYS};COUNT=2`, '--describe'],
      'every week on Friday at 10:30:45am, starting 25 July 2008, twice, UTC',
    ],
    [['englishRecurrence', 'weekdays at 8:30am', '--cron'], '30 8 * * 1-5'],
    [['englishRecurrence', 'every working day at 9am', '--weekend', 'fri,sat', '--cron'], '0 9 * * 0-4'],
    [['englishRecurrence', 'daily', '--describe', '--json'], '"every day, starting 23 July 2008, UTC"'],
    [['englishRecurrence', 'every wednesday', '--upcoming', '2', '-I'], '2008-07-23', '2008-07-30'],
    [['englishRecurrence', 'every wednesday at 9am', '--upcoming', '1', '-I'], '2008-07-30'],
    [['englishRecurrence', 'every christmas', '--holidays', 'GB', '--upcoming', '1', '-I'], '2008-12-25'],
    [['find', 'rrule', '-d', `RRULE:${FRIDAYS}`, '--upcoming', '2', '+%d'], `1:1\t25 01\tRRULE:${FRIDAYS}`],
  ])

  itIsBadUsage([
    [['rrule', FRIDAYS, '+%F'], 'List them with --upcoming N'],
    [['rrule', FRIDAYS, '--cron', '--to-zone', 'UTC'], "--to-zone is for a recurrence's dates"],
    [['rrule', FRIDAYS, '--cron', '--upcoming', '1'], 'Choose one'],
    [['rrule', FRIDAYS, '--cron', '--describe'], 'Choose one of --cron and --describe.'],
    [['find', 'rrule', '-d', FRIDAYS, '--describe', '--json'], 'nor --describe'],
    [['php', 'now', '--cron'], '--cron is for '],
    [['find', 'rrule', '-d', FRIDAYS, '--cron', '--json'], 'neither --cron nor --upcoming'],
    [['find', 'cronspell', '-d', '/day', '--upcoming', '1'], 'does not go with find'],
  ])

  it('has its other readings written as recurrences', async () => {
    const { stderr } = await datelect(['englishRecurrence', 'bimonthly', '--describe'])
    expect(stderr).to.match(/\n {2}or: every month on /)
  })

  it('is written whole in JSON', async () => {
    expect(JSON.parse((await datelect(['rrule', FRIDAYS, '--json', '-u'])).stdout)).to.nested.include({
      _tag: 'Recurrence',
      'rule.frequency': 'week',
    })
  })

  it('is refused as cron, with the reason, where cron would fire on other days', async () => {
    const rule = `${FRIDAYS};INTERVAL=2`
    const { status, stdout, stderr } = await datelect(['rrule', rule, '--cron', '--json'])
    expect([status, stderr]).to.deep.equal([1, 'Cron cannot repeat every 2 weeks.\n'])
    expect(JSON.parse(stdout)).to.include({ _tag: 'NoCron', reason: 'interval' })
    expect(await datelect(['find', 'rrule', '-d', rule, '--cron'])).to.include({ status: 1, stdout: '' })
  })

  it('names the zone of a cron line that is not the one read in', async () => {
    expect(
      await datelect(['rrule', 'DTSTART;TZID=Asia/Tokyo:20080101T090000 RRULE:FREQ=DAILY', '--cron']),
    ).to.deep.equal({
      status: 0,
      stdout: '0 9 * * *\n',
      stderr: 'Cron must run this line in the zone Asia/Tokyo.\n',
    })
  })

  it('is read from a file of one event, or of one rule a line', async () => {
    const next = async (text) =>
      (await datelect(['rrule', '--upcoming', '2', '+%d'], [Buffer.from(text)])).stdout
    const [start, rule] = ['DTSTART:20080801T090000Z', 'RRULE:FREQ=DAILY']
    expect(await next(`BEGIN:VEVENT\r\n${start}\r\n${rule}\r\nEND:VEVENT\r\n`)).to.equal('01\n02\n')
    expect(await next(`${rule}\n${start}\n`)).to.equal('01\n02\n')
    expect(await next(`${start} ${rule}\n${rule}\n`)).to.equal('01 02\n23 24\n')
  })
})
