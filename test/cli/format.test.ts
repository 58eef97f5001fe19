import { expect } from 'chai'
import { existsSync } from 'node:fs'
import { datelect, itPrints } from './run.js'

describe('a format writes what GNU date writes', () => {
  itPrints(
    [
      ['-I', '2024-06-05'],
      ['-Ihours', '2024-06-05T03-02:30'],
      ['-Im', '2024-06-05T03:04-02:30'],
      ['--iso-8601=seconds', '2024-06-05T03:04:05-02:30'],
      ['-Ins', '2024-06-05T03:04:05,120000000-02:30'],
      ['-R', 'Wed, 05 Jun 2024 03:04:05 -0230'],
      ['--rfc-3339=ns', '2024-06-05 03:04:05.120000000-02:30'],
      ['+%a %A %b %h %B %C %y %q %j %u %w', 'Wed Wednesday Jun Jun June 20 24 2 157 3 3'],
      [
        '+%c|%D|%x|%r|%R|%T|%X',
        'Wed Jun  5 03:04:05 2024|06/05/24|06/05/24|03:04:05 AM|03:04|03:04:05|03:04:05',
      ],
      ['+%e|%k|%l|%I|%p|%P|%s', ' 5| 3| 3|03|AM|am|1717565645'],
      ['+%z %:z %::z %:::z %-z %_z %10:z', '-0230 -02:30 -02:30:00 -02:30 -230  -230 -000002:30'],
      ['+%N %3N %12N %-N %-3N %_3N|', '120000000 120 120000000000 120000000 12 12 |'],
      [
        '+%-d %_m %5H %-5M %0e %^a %#b %#p %^P %10A %010B %Od',
        '5  6 00003 4 05 WED JUN am am  Wednesday 000000June 05',
      ],
      ['+%12F|%_12F|%+12F|%+6Y', '002024-06-05|  2024-06-05|+02024-06-05|+02024'],
      ['+%%%t%Q%:d%', '%\t%Q%:d%'],
    ].map(([format, expected]) => [
      ['gnu', '2024-06-05 03:04:05.12', '--zone', 'America/St_Johns', format],
      expected,
    ]),
  )

  itPrints([
    [['gnu', '2021-01-03', '+%G %g %V %U %W %u %w %:::z %Z'], '2020 20 53 01 00 7 0 +00 UTC'],
    [['gnu', '2024-12-30 12:00', '+%G %V %U %W %I%p'], '2025 01 52 53 12PM'],
    [['gnu', '0005-01-02', '+%Y %F %-F %-D %c'], '0005 0005-01-02 5-01-02 01/02/5 Sun Jan  2 00:00:00 5'],
    [['gnu', '12345-01-02', '+%Y %F'], '12345 +12345-01-02'],
    [['gnu', '@-65000000000', '+%Y %C %y %F %s'], '-090 -0 90 -090-03-27 -65000000000'],
    [['gnu', '2024-06-05 12:00 -0800', '-Iminutes', '--zone', 'Asia/Tokyo'], '2024-06-06T05:00+09:00'],
    [['gnu', '1900-01-01', '+%:::z', '--zone', 'Asia/Kolkata'], '+05:21:10'],
  ])

  it("with the abbreviations of the host's zone files, or else the offset", async () => {
    const nameIn = async (zone, text) => (await datelect(['iso', text, '--zone', zone, '+%Z'])).stdout.trim()
    const berlin = [await nameIn('Europe/Berlin', '2024-06'), await nameIn('Europe/Berlin', '2300-01')]
    expect(berlin).to.deep.equal(
      existsSync('/usr/share/zoneinfo/Europe/Berlin') ? ['CEST', 'CET'] : ['+02', '+01'],
    )
    expect(await nameIn('+05:30', '2024')).to.equal('+0530')
  })
})

describe('a format and --to-zone serve every dialect', () => {
  itPrints([
    [['php', '12:00 +02:00', '--to-zone', 'Asia/Tokyo'], '2008-07-23T19:00:00+09:00'],
    [['php', 'noon', '--to-zone', '-05:00', '+%R %z'], '07:00 -0500'],
    [['twikiInterval', '2003', '-I'], '2003-01-01/2003-12-31'],
    [['isoInterval', 'R2/2003-01/P1M', '+%b'], 'Jan/Feb', 'Feb/Mar'],
    [['cronspell', '/month', '--upcoming', '2', '+%B'], 'August', 'September'],
  ])
})
