import { expect } from 'chai'
import * as datelect from '../../src/index.js'
import { at, leftOf, rightOf } from '../support/answers.js'

const WEDNESDAY = '2024-06-05T10:20:30Z'

function warningsOf(name, text, zone = 'UTC', now = WEDNESDAY) {
  const { warnings } = rightOf(datelect[name].explain(at(now, zone))(text))
  return warnings.map(({ _tag, span }) => `${_tag} ${text.slice(span.start, span.end)}`)
}

/** Each row is the dialects, a text, and the part of it that the one warning points at, if not all. */
function raises(tag, rows, zone?) {
  for (const [names, text, part = text] of rows) {
    for (const name of names.split(' ')) {
      it(`${name}: ${tag} for ${text}${zone ? ` in ${zone}` : ''}`, () =>
        expect(warningsOf(name, text, zone)).to.deep.equal([`${tag} ${part}`]))
    }
  }
}

function passes(names, texts, zone?) {
  for (const name of names.split(' ')) {
    for (const text of texts) {
      it(`${name}: none for ${text}${zone ? ` in ${zone}` : ''}`, () =>
        expect(warningsOf(name, text, zone)).to.deep.equal([]))
    }
  }
}

describe('a year read as a time', () => {
  raises('YearReadAsTime', [
    ['php', '23 February, 2016', '2016'],
    ['php', 'last day of february, 1948', '1948'],
    ['php gnu', '2016'],
    ['gnu', 'Feb 23 16', '16'],
  ])
  passes('php gnu', ['tomorrow 2030', 'monday 2030', '20:16', '0930', '23 Feb 2016 2030', 'Feb 23 20:16'])
})

describe('epoch time', () => {
  raises('MisreadEpoch', [
    ['php', '1601382708'],
    ['php', '1717582830123'],
    ['php', '1220240031105'],
    ['php', '1001400000.123'],
    ['php', '1706030310136800'],
    ['gnu postgres', '1610370310'],
    ['gnu postgres', '950790405'],
    ['php gnu', '@1717582830123'],
  ])
  passes('php', ['20240120154509', '202401201545', '2024020T154509', 'Jan 20 03:45:09 PM 2024'])
  passes('php gnu', ['@1717582830', '@253402300799'])
  passes('gnu postgres', ['20240120', '161037-03-10'])
  passes('postgres', ['4025-10-1 BC'])

  it('gnu says how to write milliseconds that it took for a date out of range', () => {
    const errorFor = (text) => leftOf(datelect.gnu.evaluate(at(WEDNESDAY, 'UTC'))(text))
    expect(errorFor('1717582830123').message).to.include('"@1717582830.123"')
    expect(errorFor('171758283-01-23').message).to.include('outside the years')
  })
})

describe('a zone and nothing more', () => {
  raises('ZoneOnly', [
    ['php gnu', 'cat'],
    ['php gnu', 'UTC'],
    ['php', 'Europe/Paris'],
    ['php', '+02:00'],
  ])
  passes('php gnu', ['now UTC', '10:00 CAT'])
})

describe('a phrase read word by word', () => {
  raises('MisreadPhrase', [
    ['php', 'first day of this year', 'this year'],
    ['php', 'last day of 1999', '1999'],
    ['php', 'first monday of next year', 'next year'],
    ['php', 'first day of this week', 'this week'],
    ['php', 'first monday this month', 'first monday'],
    ['php', 'last day february', 'last day'],
    ['php', '2 days ago 3 hours ago', 'ago'],
    ['php', 'yesterday 2 hours ago', 'yesterday'],
    ['gnu', '15 hours 29 min ago', '29 min ago'],
    ['gnu', 'monday this week', 'this week'],
    ['gnu', 'next week tue', 'next week'],
    ['gnu', 'first monday this month', 'this month'],
    ['gnu', 'last day next month', 'next month'],
  ])
  raises('IgnoredItem', [
    ['php', 'first day of next month -1 day', '-1 day'],
    ['php', 'first day of next month monday', 'monday'],
  ])
  passes('gnu', [
    '2 days ago 3 hours ago',
    'next month 1 day ago',
    '+1 month 1 day ago',
    'yesterday last month',
  ])
  passes('php', [
    'first day of january this year',
    'last day of this month last year',
    'first monday of next month +1 week',
    'monday this week',
    '15 hours 29 min ago',
    'Wed 5 June',
  ])
  passes('php gnu', [
    'friday this week',
    'sunday last week',
    'monday -1 week',
    '+1 month -1 day',
    'this day last year',
  ])
})

describe('an offset after a name', () => {
  raises('MisreadOffset', [
    ['gnu postgres', '2012-09-17 10:09 PST-08', 'PST-08'],
    ['postgres', '1/20/2024, 4:45:09 PM GMT+1', 'GMT+1'],
    ['postgres', '2024-01-20 21:15 UTC+5:30', 'UTC+5:30'],
    ['gnu', 'TZ="UTC+3" 10:00', 'TZ="UTC+3"'],
  ])
  passes('gnu', ['10:00 GMT+0200', 'TZ="EST5" 10:00', 'TZ="UTC+0" 10:00'])
  passes(
    'postgres',
    ['GMT+0', 'EST5', 'JST-9', 'CET-1CEST'].map((zone) => `2024-01-20 10:00 ${zone}`),
  )
})

describe('an abbreviation with another meaning', () => {
  raises('AmbiguousZone', [['php postgres', '2024-07-15 16:08 CST', 'CST']], 'Asia/Shanghai')
  raises('AmbiguousZone', [['php postgres', 'Jul 15 13:38:09 IST 2024', 'IST']], 'Asia/Kolkata')
  raises('AmbiguousZone', [['php postgres', '1874-12-08 00:01 MMT', 'MMT']], 'Asia/Kolkata')
  raises('AmbiguousZone', [['php postgres', '2024-07-15 09:08 IST', 'IST']], 'Europe/Dublin')
  raises('AmbiguousZone', [['php', '2024-07-15 09:08 KST', 'KST']])
  passes('gnu', ['2024-07-15 16:08 CST'], 'Asia/Shanghai')
  passes('php postgres', ['2024-01-15 16:08 CST', '2024-01-15 16:08 IST'], 'America/New_York')

  it('is left alone once the caller has defined it', () => {
    const { explain } = datelect.postgres.with({ abbreviations: { cst: '-06:00' } })
    expect(rightOf(explain(at(WEDNESDAY, 'Asia/Shanghai'))('2024-07-15 16:08 CST')).warnings).to.deep.equal(
      [],
    )
  })

  it('names both offsets', () => {
    const { warnings } = rightOf(datelect.php.explain(at(WEDNESDAY, 'Asia/Shanghai'))('10:00 CST'))
    expect(warnings[0].message).to.equal('CST is read as -06:00, but could mean +08:00.')
  })
})

describe('a range read as one instant', () => {
  raises('RangeReadAsInstant', [
    ['php gnu', '2024-01-01 9:00-17:00', '-17:00'],
    ['php gnu postgres', '2024-01-01 10:00-11:00', '-11:00'],
    ['php gnu', '13:00:00-14:00', '-14:00'],
  ])
  for (const text of ['(,"2024-01-01 00:00:00+00")', '[2024-01-01,)', '>=2024-01-01']) {
    it(`postgres: RangeReadAsInstant for ${text}`, () =>
      expect(warningsOf('postgres', text).join()).to.match(/^RangeReadAsInstant .*2024-01-01[^,]*$/))
  }
  passes('postgres', ['"2024-01-01"', '(2024-01-01)'])
  raises('NumberReadAsOffset', [['php gnu', '10:00 +20', '+20']])
  passes('php gnu postgres', [
    '2024-01-01 08:00:00-10:00',
    '2024-01-01 18:00-10:00',
    '2024-01-01 08:00 -1000',
    '2024-01-01 03:00-05:00',
  ])
  passes('php gnu postgres', ['2024-01-01 08:00-10:00'], 'Pacific/Honolulu')
})

describe('a second zone', () => {
  const mail = (zones) => `Mon, 15 Jul 2024 10:08:09 ${zones}`
  passes(
    'php',
    [
      '+0200 (CEST)',
      '+0000 UTC',
      '-0300 -03',
      '+0530 (IST)',
      '+0800 CST',
      '-0300 (BRT)',
      '+0200 Europe/Berlin',
      'PST-08',
    ].map(mail),
  )
  raises('IgnoredItem', [
    ['php', mail('-0700 (CEST)'), '(CEST)'],
    ['php', mail('+0100 Europe/Berlin'), 'Europe/Berlin'],
    ['php', mail('UTC+3'), '+3'],
    ['php', mail('+0200 sharp'), 'sharp'],
  ])
})

describe('a guess that the weekday confirms', () => {
  passes('php gnu', ['Wednesday, 05-Jun-24 10:20:30 GMT', 'Wed 06/05/2024'])
  passes('gnu', ['Wed Jun 5 10:20 24'])
  passes('postgres', ['Wed, 05 Jun 24 10:20:30 +0000'])
  // Both readings fall on this weekday.
  raises('AmbiguousDayMonth', [['php gnu', 'Sat 01/06/2024', '01/06/2024']])

  it('stays a guess when the weekday is another', () =>
    expect(warningsOf('gnu', 'Mon 5 Jun 24')).to.deep.equal(['WeekdayMismatch Mon', 'TwoDigitYear 5 Jun 24']))
})

describe('a dotted date', () => {
  passes('php', ['04.02.2024', '4.2.2024 10:00'])
  raises('AmbiguousDayMonth', [['postgres', '04.02.2024']])
})

describe('a plain offset', () => {
  passes('php', ['2020-07-20+08:00', '2020-07-20 -0500', '2020-07-20 +08', 'tomorrow +02:00', 'midnight +2'])
  passes('php gnu', ['2020-07-20T10+08:00', '2020-07-20T10+08'])
  raises('NumberReadAsOffset', [
    ['php', '2020-07-20 +1', '+1'],
    ['php', '2020-07-20 +100', '+100'],
    ['php', 'tomorrow +10', '+10'],
  ])
})

describe('in a repeated hour', () => {
  const PASSES = ['2024-11-03T05:30:00Z', '2024-11-03T06:30:00Z']
  const inNewYork = (name, text, now) => warningsOf(name, text, 'America/New_York', now)

  for (const name of ['php', 'gnu', 'postgres', 'datemath', 'cronspell']) {
    it(`${name}: "now" raises nothing`, () =>
      expect(PASSES.flatMap((now) => inNewYork(name, 'now', now))).to.deep.equal([]))
  }

  it('php warns of a step only where it lands in the other pass', () =>
    expect(PASSES.map((now) => inNewYork('php', '+10 minutes', now))).to.deep.equal([
      [],
      ['RepeatedTime +10 minutes'],
    ]))
})
