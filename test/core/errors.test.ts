import { expect } from 'chai'
import * as datelect from '../../src/index.js'
import { at, leftOf } from '../support/answers.js'

const context = at('2024-06-05T14:00:00Z', 'America/New_York')
const errorOf = (name, text) => leftOf(datelect[name].evaluate(context)(text))

describe('errors', () => {
  for (const [name, text, tag, fault, message] of [
    [
      'php',
      '14:00 yestreday',
      'UnexpectedInput',
      'yestreday',
      'Expected a date or time, found "yestreday". Did you mean "yesterday"?',
    ],
    [
      'php',
      'next wek',
      'UnexpectedInput',
      'wek',
      'Expected a day such as Monday or a unit such as days, found "wek". Did you mean "week"?',
    ],
    [
      'php',
      'noonn',
      'UnexpectedInput',
      'noonn',
      'Expected a date or time, found "noonn". Did you mean "noon"?',
    ],
    ['php', '', 'UnexpectedInput', '', 'Expected a date or time, found the end of the text.'],
    ['php', '10:00 11:00', 'Conflict', '11:00', 'The text gives a second time.'],
    ['php', '2024-01-01 may 5', 'Conflict', 'may 5', 'The text gives a second date.'],
    [
      'php',
      '10:00 Europe/Atlantis',
      'UnknownZone',
      'Europe/Atlantis',
      'There is no time zone "Europe/Atlantis".',
    ],
    [
      'php',
      '10:00 Europe/Berlni',
      'UnknownZone',
      'Europe/Berlni',
      'There is no time zone "Europe/Berlni". Did you mean "Europe/Berlin"?',
    ],
    ['php', '12:61', 'FieldOutOfRange', '61', 'The minute must be from 0 to 59, found 61.'],
    ['php', '2023-13-13', 'FieldOutOfRange', '13', 'The month must be from 1 to 12, found 13.'],
    ['php', 'may 45', 'FieldOutOfRange', '45', 'The day must be from 1 to 31, found 45.'],
    [
      'php',
      'Jul 15 09.34.20',
      'UnexpectedInput',
      'Jul 15 09.34.20',
      'After a month, a day and a time, PHP takes the rest for a zone. Add the year.',
    ],
    [
      'gnu',
      '3 dys ago',
      'UnexpectedInput',
      'dys',
      'Expected a date or time, found "dys". Did you mean "days"?',
    ],
    [
      'gnu',
      '10:00 Europe/Paris',
      'UnexpectedInput',
      'Europe/Paris',
      'A zone name goes at the start, as TZ="Europe/Paris".',
    ],
    [
      'gnu',
      '2024-03-10 02:30',
      'NonexistentTime',
      '02:30',
      'The clocks of America/New_York never show 2024-03-10T02:30:00.',
    ],
    ['gnu', '@86400 noon', 'UnexpectedInput', 'noon', 'Expected the end of the text, found "noon".'],
    ['gnu', '2020-01-19T.14:48', 'UnexpectedInput', '.', 'Expected a date or time, found ".".'],
    ['gnu', '10:-30', 'UnexpectedInput', '-', 'Expected a number, found "-".'],
    ['gnu', '2023-02-30', 'FieldOutOfRange', '2023-02-30', 'The day must be from 1 to 28, found 30.'],
    [
      'postgres',
      '17 Februayr 2018',
      'UnexpectedInput',
      'Februayr',
      'Expected a date, time or zone, found "Februayr". Did you mean "february"?',
    ],
    [
      'postgres',
      '10:00',
      'UnexpectedInput',
      '10:00',
      'Expected a date with a year, a month and a day, found "10:00".',
    ],
    [
      'postgres',
      '10:00 2020-01-01',
      'UnexpectedInput',
      '2020-01-01',
      'A date written as one word must come before all but a zone.',
    ],
    [
      'postgres',
      '2020-01-01 23:59:60.5',
      'FieldOutOfRange',
      '23:59:60.5',
      'The second must be from 0 to 60, found 60.5.',
    ],
    ['postgres', '2020-01-01 PST EST', 'Conflict', 'EST', 'The text gives a second zone.'],
    [
      'twiki',
      '31 Dex 2001',
      'UnexpectedInput',
      'Dex',
      'Expected a month such as May, found "Dex". Did you mean "Dec"?',
    ],
    ['cronspell', '+ 3', 'UnexpectedInput', '', 'Expected a unit such as days, found the end of the text.'],
    [
      'iso',
      '2024-06-01T10:00+02:00[Europe/London]',
      'Conflict',
      'Europe/London',
      'Europe/London is not at +02:00 at that time.',
    ],
  ]) {
    it(`${name}: ${text}`, () => {
      const { _tag, span, message: actual } = errorOf(name, text)
      expect([_tag, text.slice(span.start, span.end), actual]).to.deep.equal([tag, fault, message])
    })
  }

  it('point at both sides of a conflict', () => {
    expect(errorOf('php', '10:00 11:00')).to.deep.include({ field: 'time', first: { start: 0, end: 5 } })
  })

  it('refuse text past 10,000 characters', () => {
    expect(datelect.php.parse('now'.padEnd(10_000))._tag).to.equal('Right')
    expect(errorOf('php', 'now'.padEnd(10_001))).to.include({
      _tag: 'InputTooLong',
      length: 10_001,
      limit: 10_000,
    })
  })
})

describe('formatError', () => {
  const drawn = (name, text) => datelect.formatError(text)(errorOf(name, text)).split('\n').slice(1)

  it('draws carets under the fault, or one at the end', () => {
    expect(drawn('php', '14:00 yestreday')).to.deep.equal(['  14:00 yestreday', '        ^^^^^^^^^'])
    expect(drawn('datemath', 'now-')).to.deep.equal(['  now-', '      ^'])
  })

  it('shows only the line at fault', () => {
    expect(drawn('cronspell', '/day\r\n/wek\r\n/day')).to.deep.equal(['  /wek', '   ^^^'])
  })

  it('keeps the carets in place past escapes, tabs and wide characters', () => {
    expect(drawn('gnu', '(\u001b\t日e\u0301) x1x1 ?')[0]).to.include('(\\u001b 日')
    expect(drawn('gnu', '(\u001b\t日e\u0301) ?')[1]).to.equal(`${' '.repeat(15)}^`)
  })

  it('cuts a long line short', () => {
    const [line, carets] = drawn('php', `${'+1 day '.repeat(100)}?${' +1 day'.repeat(100)}`)
    expect(line).to.match(/^ {2}….{81}…$/)
    expect(line[carets.indexOf('^')]).to.equal('?')
  })

  it('gives the message alone where no text is at fault', () => {
    expect(datelect.formatError('now')(leftOf(datelect.php.evaluate({})('now')))).to.equal(
      '"now" must be a valid Date or an Instant.',
    )
    expect(datelect.formatError(undefined)(null)).to.equal('')
  })
})
