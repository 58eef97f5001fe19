import { expect } from 'chai'
import * as datelect from '../../src/index.js'
import { at, leftOf, rightOf, showValue } from '../support/answers.js'

const context = at('2023-03-29T14:00:00Z', 'America/New_York')
const explain = (name, text) => rightOf(datelect[name].explain(context)(text))
const warningsOf = (name, text) =>
  explain(name, text).warnings.map(({ _tag, span }) => `${_tag} ${text.slice(span.start, span.end)}`)

describe('warnings', () => {
  for (const [name, text, ...expected] of [
    ['php', '2023-02-30', 'DayOverflow 2023-02-30'],
    ['php', 'february', 'DayOverflow february'],
    ['php', '2023.366', 'DayOverflow 2023.366'],
    ['php', '-1 month', 'MonthOverflow -1 month'],
    ['php', '2024-02-29 +1 year', 'MonthOverflow +1 year'],
    ['php', '2023-03-12 02:30', 'SkippedTime 2023-03-12 02:30'],
    ['php', '2023-11-05 01:30', 'RepeatedTime 2023-11-05 01:30'],
    ['php', '2023-03-11 +72 hours', 'ElapsedTimeDiffers +72 hours'],
    ['php', 'tomorrow +5', 'NumberReadAsOffset +5'],
    ['php', '2.37685 weeks', 'SplitDecimal 685 weeks'],
    ['php', '+1.5 hours', 'NumberReadAsOffset +1', 'SplitDecimal 5 hours'],
    ['php', '3 dayss', 'MilitaryZone s'],
    ['php', 'Mon 2023-03-29', 'WeekdayMismatch Mon'],
    ['php', '11:00 tomorrow', 'IgnoredItem 11:00'],
    ['php', '+3 days tomorrow', 'IgnoredItem +3 days'],
    ['php', 'monday tuesday', 'IgnoredItem monday'],
    ['php', '10:00 EST PST', 'IgnoredItem PST'],
    ['php', '10:00 UTC sharp', 'IgnoredItem sharp'],
    ['php', '3 msec ago', 'IgnoredItem 3 msec'],
    ['php', 'first wednesday of july 23rd, 2008', 'IgnoredItem july 23rd, 2008'],
    ['php', ' ', 'BlankText '],
    ['php', '01/02/03', 'AmbiguousDayMonth 01/02/03', 'TwoDigitYear 01/02/03'],
    ['php', '01-02-2003', 'AmbiguousDayMonth 01-02-2003'],
    ['gnu', '2018-12-10 00:00:00 - 5 hours', 'NumberReadAsOffset - 5'],
    ['gnu', '10 -5', 'NumberReadAsOffset -5'],
    ['gnu', '2023-03-29 1 month ago', 'MonthOverflow 1 month ago'],
    ['gnu', '2023-11-05 01:30', 'RepeatedTime 01:30'],
    ['gnu', '2023-03-11 02:30 1 day', 'SkippedTime 1 day'],
    ['gnu', '9 months', 'ElapsedTimeDiffers 9 months'],
    ['gnu', '10:00 a', 'MilitaryZone a'],
    ['gnu', 'Mon 2023-03-29', 'WeekdayMismatch Mon'],
    ['gnu', 'next wed 2023-03-29', 'IgnoredItem next wed'],
    ['gnu', 'TZ="Europe/Atlantis" 10:00', 'IgnoredItem TZ="Europe/Atlantis"'],
    ['gnu', '', 'BlankText '],
    ['gnu', '1/2 10:00 03', 'AmbiguousDayMonth 1/2', 'TwoDigitYear 03'],
    ['postgres', '1/2/03', 'AmbiguousDayMonth 1/2/03', 'TwoDigitYear 1/2/03'],
    ['postgres', '2023.366', 'DayOverflow 2023.366'],
    ['postgres', '2023-03-29 2561', 'TimeOverflow 2561'],
    ['postgres', '2023-03-29 120061', 'TimeOverflow 120061'],
    ['postgres', '2023-03-29 240100', 'TimeOverflow 240100'],
    ['postgres', '2023-03-12 02:30', 'SkippedTime 02:30'],
    ['postgres', 'Mon Mar 29 2023', 'WeekdayMismatch Mon'],
    ['postgres', 'epoch 10:00', 'IgnoredItem 10:00'],
    ['twiki', '5 Nov 2023 - 01:30', 'RepeatedTime 5 Nov 2023 - 01:30'],
    ['twikiInterval', '2023-11-05T01', 'RepeatedTime 2023-11-05T01'],
    ['cronspell', '2023-03-11 +72 hours', 'ElapsedTimeDiffers +72 hours'],
    ['cronspell', '', 'BlankText '],
    ['iso', '2023-03-12T02:30', 'SkippedTime 2023-03-12T02:30'],
    ['isoInterval', '2023/2023-11-05T01:30', 'RepeatedTime 2023-11-05T01:30'],
    ['datemath', '2023-03-11T02:30||+1d', 'SkippedTime +1d'],
  ]) {
    it(`${name}: ${JSON.stringify(text)}`, () => expect(warningsOf(name, text)).to.deep.equal(expected))
  }

  for (const [name, ...texts] of [
    [
      'php',
      'tomorrow 9am',
      '3 days ago',
      '2024-06-01 12:00',
      'last day of february',
      'next monday 10:00 +02:00',
      'monday next week',
      'Wed, 29 Mar 2023 10:00:00 +0000',
      '2023-03-29T10:00:00Z',
      '12/25/2023',
      'first monday of next month',
      'today noon',
      '@86400',
      '2023-03-29 +1 day',
    ],
    [
      'gnu',
      'tomorrow 9am',
      '3 days ago',
      '2024-06-01 12:00',
      'Wed, 29 Mar 2023 10:00:00 -0500',
      '2023-03-29T10:00Z',
      '10:00 +0200 3 days',
      '2023-11-05 01:30 EST',

      '10:00 -0500 tomorrow',
    ],
    [
      'postgres',
      '2024-06-01 12:00',
      'tomorrow 9:00 am',
      '2023-03-29 24:00',
      '2023-03-29 235960',
      'Jan 2 2003',
      '2 Jan 2003',
      '13-Feb-2003',
      'infinity',
      'now',
    ],
    ['cronspell', '/month -1 day /sat + 1 week', 'now +3 hours'],
    ['datemath', 'now-1M/d'],
  ]) {
    it(`${name}: none for ordinary text`, () =>
      expect(texts.flatMap((text) => warningsOf(name, text))).to.deep.equal([]))
  }

  it('leave the order of day and month alone once the caller has set it', () => {
    expect(
      rightOf(datelect.postgres.with({ dateOrder: 'MDY' }).explain(context)('1/2/2003')).warnings,
    ).to.deep.equal([])
  })

  it('say when only the letter case keeps TZ from naming a zone', () => {
    const messageFor = (name) => explain('gnu', `TZ="${name}" 10:00`).warnings[0].message
    expect(['asia/tokyo', 'Asia/Tokio'].map(messageFor)).to.deep.equal([
      "The letter case of this zone's name is wrong, so it is read as +00:00.",
      'This is no zone, so it is read as +00:00.',
    ])
  })

  it('become an error under strict, the first in the text', () => {
    const { evaluate, explain: explainStrictly, parse, resolve } = datelect.php
    const strict = { ...context, strict: true }
    const text = 'Mon 2023-02-30'
    for (const result of [
      evaluate(strict)(text),
      explainStrictly(strict)(text),
      resolve(strict)(rightOf(parse(text))),
    ]) {
      expect(leftOf(result)).to.deep.nested.include({
        _tag: 'Suspicious',
        'warning._tag': 'WeekdayMismatch',
        span: { start: 0, end: 3 },
      })
    }
  })
})

describe('steps', () => {
  const stepsOf = (name, text) =>
    explain(name, text).steps.map(({ span, description, value }) => [
      text.slice(span.start, span.end),
      description,
      showValue(value),
    ])

  it('show what the text means so far', () => {
    expect(stepsOf('php', 'last day of next month noon')).to.deep.equal([
      ['last day of', 'go to the last day of the month', '2023-03-31T10:00:00-04:00'],
      ['next month', 'add 1 month', '2023-04-30T10:00:00-04:00'],
      ['noon', 'set the time to 12:00', '2023-04-30T12:00:00-04:00'],
    ])
  })

  it('follow each operation', () => {
    expect(stepsOf('cronspell', '/month -1 day /sat')).to.deep.equal([
      ['/month', 'go back to the start of the month', '2023-03-01T00:00:00-05:00'],
      ['-1 day', 'subtract 1 day', '2023-02-28T00:00:00-05:00'],
      ['/sat', 'go back to the start of the latest Saturday', '2023-02-25T00:00:00-05:00'],
    ])
  })

  it('keep the last time while the text so far names none', () => {
    expect(stepsOf('gnu', '2023-03-12 02:30 UTC').map(([, , value]) => value)).to.deep.equal([
      '2023-03-12T00:00:00-05:00',
      '2023-03-12T00:00:00-05:00',
      '2023-03-12T02:30:00Z',
    ])
  })
})
