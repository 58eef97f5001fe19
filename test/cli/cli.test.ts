import { expect } from 'chai'
import { datelect, itIsBadUsage, itPrints } from './run.js'

describe('the command line', () => {
  itPrints([
    [['php', '-7 weekdays'], '2008-07-14T10:30:45+00:00'],
    [['php', 'next', 'monday', '--zone', '-05:00'], '2008-07-28T00:00:00-05:00'],
    [['php', '--now=@0', '--', '--1 day'], '1970-01-02T00:00:00+00:00'],
    [['php', 'first day', '--edition', 'classic'], '2008-07-01T10:30:45+00:00'],
    [['gnu', '@-1.25', '--epoch'], '-1.25'],
    [['gnu', '14.11.2022', '--engine-version', '9.11'], '2022-11-14T00:00:00+00:00'],
    [['gnu', 'now', '--now', '@-1.5', '--epoch'], '-1.5'],
    [['gnu', ''], '2008-07-23T00:00:00+00:00'],
    [['postgres', '-infinity'], '-infinity'],
    [['postgres', 'infinity', '--json'], '{"_tag":"Infinity","sign":1}'],
    [
      ['postgres', '01/02/03 IST', '--date-order', 'dmy', '--abbreviation', 'IST=+05:30'],
      '2003-02-01T00:00:00+05:30',
    ],
    [['twikiInterval', '2003'], '2003-01-01T00:00:00+00:00/2003-12-31T23:59:59+00:00'],
    [['iso-interval', '2003/..'], '2003-01-01T00:00:00+00:00/..'],
    [['isoInterval', 'R/1970/P1D', '--epoch', '--occurrences', '2'], '0/86400', '86400/172800', '…'],
    [['cronspell', '/month', '--upcoming', '2'], '2008-08-01T00:00:00+00:00', '2008-09-01T00:00:00+00:00'],
    [['cronspell', '2001-01-01', '--upcoming', '2', '--json'], '[]'],
    [['datemath', 'now/w', '--round-up', '--week-start', 'Sunday'], '2008-07-26T23:59:59.999+00:00'],
    [['datemath', '2024-06-05', '--round-up', '--round-up-dates'], '2024-06-05T23:59:59.999+00:00'],
    [['english', 'friday', '--prefer', 'past'], '2008-07-18T00:00:00+00:00'],
    [['english', '03/04/2024', '--date-order', 'dmy'], '2024-04-03T00:00:00+00:00'],
    [['english-interval', 'this week', '--week-start', 'sunday', '-I'], '2008-07-20/2008-07-27'],
    [['friday', '5pm', '--prefer', 'past', '+%d %R'], '18 17:00'],
    [['-d', 'tomorrow', '-I'], '2008-07-24'],
    [['1. März 2025', '--locale', 'de', '-I'], '2025-03-01'],
    [['last thanksgiving', '--holidays', 'us', '-I'], '2007-11-22'],
    [['englishInterval', 'FY2008', '--fiscal-year-start', '10', '-I'], '2007-10-01/2008-10-01'],
    [['in 2 working days', '--weekend', 'Fri,saturday', '+%a'], 'Sun'],
    [['englishDuration', '1h30m'], 'PT1H30M'],
    [['localized', '1. März 2025 um 14:05', '--locale', 'de_DE.UTF-8'], '2025-03-01T14:05:00+00:00'],
    [['postgres', '+infinity', '--engine-version', '16'], 'infinity'],
    [['postgres-timestamp', 'June 5 2024 4:05 pm'], '2024-06-05T16:05:00'],
    [['postgresDate', '05.06.2024', '--date-order', 'DMY', '+%A %F'], 'Wednesday 2024-06-05'],
    [['postgresDate', '2024-06-05', '--json'], '{"_tag":"PlainDate","year":2024,"month":6,"day":5}'],
    [['postgresTime', '24:00', '+%T %p'], '24:00:00 AM'],
    [['postgresDuration', '-1 2:03:04'], 'P-1DT2H3M4S'],
    [['postgresDuration', '-1 2:03:04', '--interval-style', 'sql_standard'], '-P1DT2H3M4S'],
    [['isoDuration', '-PT90M'], '-PT1H30M'],
    [['datemath', 'now/fy', '--fiscal-year-start', '4'], '2008-04-01T00:00:00+00:00'],
  ])

  it('draws an error on standard error, and exits 1', async () => {
    const { status, stdout, stderr } = await datelect(['php', '10:00 11:00'])
    expect([status, stdout, stderr]).to.deep.equal([
      1,
      '',
      'The text gives a second time.\n  10:00 11:00\n        ^^^^^\n',
    ])
    expect((await datelect(['cronspell', '/wek', '--upcoming', '1'])).status).to.equal(1)
  })

  it('refuses a doubtful text under --strict, in JSON if asked', async () => {
    const { status, stdout } = await datelect(['php', '2023-02-30', '--strict', '--json'])
    expect([status, JSON.parse(stdout).warning._tag]).to.deep.equal([1, 'DayOverflow'])
  })

  it("shows the other reading of a person's text, which --strict refuses", async () => {
    const { status, stdout, stderr } = await datelect(['english', 'tomorrow at 5', '+%R'])
    expect([status, stdout]).to.deep.equal([0, '17:00\n'])
    expect(stderr).to.match(/^warning \(Ambiguous\): .*\n {2}or: 05:00\n$/s)
    expect((await datelect(['english', 'tomorrow at 5', '--strict'])).status).to.equal(1)
    expect((await datelect(['english', 'Feb 30'])).status).to.equal(1)
  })

  it('takes a first word for text unless it is a slip for a dialect', async () => {
    const { status, stderr } = await datelect(['whenever'])
    expect(status).to.equal(1)
    expect(stderr).to.include('^^^^^^^^')
    expect((await datelect(['-I'], [Buffer.from('tomorrow\n')])).stdout).to.equal('2008-07-24\n')
  })

  it('explains', async () => {
    expect((await datelect(['php', '2023-02-30', '--explain'])).stdout)
      .to.include('go to 30 February 2023')
      .and.include('warning (DayOverflow)')
    expect(JSON.parse((await datelect(['php', 'now', '--explain', '--json'])).stdout)).to.have.all.keys(
      'expression',
      'value',
      'steps',
      'warnings',
    )
  })

  it('compares, and fails only when every dialect does', async () => {
    expect((await datelect(['compare', '01/02/03'])).stdout).to.match(
      /^2003-01-02T00:00:00\+00:00 +php, gnu, postgres, english\n\ntwiki refuses it: /,
    )
    expect(
      JSON.parse((await datelect(['compare', 'epoch', '--json'])).stdout).answers[0].dialects,
    ).to.deep.equal(['postgres'])
    expect((await datelect(['compare', '?'])).status).to.equal(1)
  })

  it('escapes control characters wherever it echoes text', async () => {
    for (const args of [
      ['php', '\u001b[2J\u009b\u202e'],
      ['php', '\u009b', '--json'],
      ['compare', '\u001b'],
      ['gnu', 'TZ="\u001b" now', '--explain'],
      ['\u001b'],
      ['--column', '\u001b'],
      ['php', '--x\u001b'],
    ]) {
      const { stdout, stderr } = await datelect(args)
      expect((stdout + stderr).replaceAll('\n', ''))
        .to.match(/\\u00/)
        .and.not.match(/[\p{Cc}\u202e]/u)
    }
  })

  it('lets the warnings of --allow pass, and no others', async () => {
    const statusOf = async (...flags) => (await datelect(['php', '2023-02-30', ...flags])).status
    expect(await statusOf('--allow', 'TwoDigitYear,DayOverflow')).to.equal(0)
    expect(await statusOf('--allow', 'DayOverflow', '--allow', 'TwoDigitYear', '--strict')).to.equal(0)
    expect(await statusOf('--allow', 'TwoDigitYear')).to.equal(1)
  })

  it('moves the instants in JSON to --to-zone, but not a repeating interval', async () => {
    const jsonOf = async (...args) =>
      JSON.parse((await datelect([...args, '--json', '--to-zone', 'Asia/Tokyo'])).stdout)
    expect((await jsonOf('isoInterval', '2003/..')).start).to.include({
      zone: 'Asia/Tokyo',
      offsetSeconds: 32_400,
    })
    expect((await jsonOf('php', 'noon', '--explain')).steps[0].value.zone).to.equal('Asia/Tokyo')
    expect((await jsonOf('isoInterval', 'R/2003/P1D')).first.start.zone).to.equal('UTC')
  })

  it('gives its version', async () => {
    expect((await datelect(['-v'])).stdout).to.match(/^\d+\.\d+\.\d+\n$/)
  })

  itIsBadUsage([
    [['gnuu', '-f', 'dates.txt'], 'Did you mean "gnu"?'],
    [['phpp', 'now'], 'Did you mean "php"?'],
    [['php', 'now', '--bogus'], "Unknown option '--bogus'"],
    [['php', 'now', '--zone'], 'argument missing'],
    [['php', 'now', '--zone', 'Europe/Berlni'], 'Did you mean "Europe/Berlin"?'],
    [['php', 'now', '--now', 'soon'], '--now: Expected a date'],
    [['php', 'now', '--edition', 'old'], '--edition must be current or classic'],
    [['php', 'now', '--round-up'], '--round-up is for datemath only'],
    [['php', 'now', '--json', '--epoch'], 'Choose one'],
    [['compare', 'now', '--explain'], '--explain shows one dialect'],
    [['postgres', 'now', '--abbreviation', 'IST'], '--abbreviation must be like'],
    [['datemath', 'now', '--fiscal-year-start', '13'], '--fiscal-year-start must be a month'],
    [['cronspell', 'now', '--upcoming', '0'], '--upcoming must be a whole number'],
    [['php', 'now', '--file', 'dates.txt'], 'not both'],
    [['isoDuration', 'P1D', '--epoch'], 'A duration is written in ISO 8601'],
    [['isoDuration', 'P1D', '--to-zone', 'UTC'], '--to-zone needs an instant'],
    [['english', 'now', '--prefer', 'soon'], '--prefer must be future, past or nearest'],
    [['today', '--holidays', 'FR'], '--holidays must be US or GB'],
    [['today', '--weekend', 'sa'], '--weekend must be'],
    [['gnu', 'now', '--engine-version', '8'], '--engine-version must be 9.1 or 9.11'],
    [['postgresDate', 'today', '+%T'], 'The format needs a time'],
    [['postgresTimestamp', 'today', '-Iseconds'], 'The format needs a zone'],
    [['postgresTime', 'now', '--epoch'], '--epoch needs an instant'],
    [['localized', 'now', '--locale', 'not a locale'], '--locale must be'],
    [['php', '-f', 'no-such-file'], 'no such file'],
  ])
})
