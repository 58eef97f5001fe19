import { expect } from 'chai'
import { cronspell, upcoming } from '../../src/index.js'
import { at, JULY_2008, leftOf, rightOf, showValue, table } from '../support/answers.js'
import { drawCases } from '../support/cases.js'

describe('cronspell', () => {
  table("the manual's examples", cronspell, JULY_2008, [
    ['', '2008-07-23T10:30:45Z'],
    ['now', '2008-07-23T10:30:45Z'],
    [
      '// end-of-line comment, closed by a newline character\nnow[UTC] /* inline comments */',
      '2008-07-23T10:30:45Z',
    ],
    ['now[Europe/Berlin] /* any zone */', '2008-07-23T12:30:45+02:00'],
    ['2024-12-30T01:13:42+05:45', '2024-12-29T19:28:42Z'],
    ['/ month // beginning of the month', '2008-07-01T00:00:00Z'],
    ['/ sat', '2008-07-19T00:00:00Z'],
    ['/ day', '2008-07-23T00:00:00Z'],
    ['+ 3 hours', '2008-07-23T13:30:45Z'],
    ['- 1 second', '2008-07-23T10:30:44Z'],
    ['now /sat', '2008-07-19T00:00:00Z'],
  ])

  table('operations', cronspell, JULY_2008, [
    ['/Y +1m +1W +1d +1H +1M +1S', '2008-02-09T01:01:01Z'],
    ['/W', '2008-07-21T00:00:00Z'],
    ['/Wednesday', '2008-07-23T00:00:00Z'],
    ['/July', '2008-07-01T00:00:00Z'],
    ['/Aug', '2007-08-01T00:00:00Z'],
    ['2024-01-31 + 1 month', '2024-02-29T00:00:00Z'],
    ['@cw 4', '2008-07-07T00:00:00Z'],
    ['2021-01-20 %CW 10', '2020-12-07T00:00:00Z'],
    [',cw +2 days', '2008-07-23T00:00:00Z'],
    ['@month 3', '2008-06-01T00:00:00Z'],
    ['@m 8', '2007-08-01T00:00:00Z'],
    ['@year 5', '2005-01-01T00:00:00Z'],
    ['{@cw 3, @cw 10}', '2008-07-21T00:00:00Z'],
    ['{/Jan, /May, +1 day}', '2008-05-01T00:00:00Z'],
    ['{+2 days, +1 day}', '2008-07-24T10:30:45Z'],
    ['+ -2 hours', '2008-07-23T08:30:45Z'],
    ['- -2 hours -+1M', '2008-07-23T12:29:45Z'],
    ['{/Jan, /May , }', '2008-05-01T00:00:00Z'],
    ['@year 2008', '2008-01-01T00:00:00Z'],
    ['@year 2009', 'OutOfRange'],
    ['+ - 2 hours', 'UnexpectedInput'],
    ['{,}', 'UnexpectedInput'],
    ['@cw 53', 'FieldOutOfRange'],
    ['@month 0', 'FieldOutOfRange'],
    ['{}', 'UnexpectedInput'],
    ['now /* open', 'UnexpectedInput'],
    ['now[Mars/Olympus]', 'UnknownZone'],
    ['+999999999 years -999999999 years', 'OutOfRange'],
  ])

  table('on the wall clock', cronspell, at('2024-11-03T06:30:00Z', 'America/New_York'), [
    ['now', '2024-11-03T01:30:00-05:00'],
    ['/hour', '2024-11-03T01:00:00-05:00'],
    ['-1 hour', '2024-11-03T00:30:00-04:00'],
    ['2024-03-10T01:30 +1 hour', '2024-03-10T03:30:00-04:00'],
    ['2024-03-10T02:30', '2024-03-10T01:30:00-05:00'],
    ['2024-06-01T02:00Z /day', '2024-05-31T00:00:00-04:00'],
  ])

  it('warns of a repeated hour only where the text could mean either pass', () => {
    const warningsOf = (text, now) =>
      rightOf(cronspell.explain(at(now, 'America/New_York'))(text)).warnings.map(({ _tag }) => _tag)
    expect(warningsOf('now', '2024-11-03T06:30Z')).to.deep.equal([])
    expect(warningsOf('now +1 minute', '2024-11-03T05:30Z')).to.deep.equal([])
    expect(warningsOf('now +1 day', '2024-11-02T05:30Z')).to.deep.equal(['RepeatedTime'])
  })
})

describe('upcoming', () => {
  const list = (text, bounds, context = JULY_2008) =>
    [...rightOf(upcoming(context, bounds)(rightOf(cronspell.parse(text))))].map(showValue)
  const days = (...args) => list(...args).map((value) => value.slice(0, 10))
  const FIRST_SATURDAY = '/month -1 day /sat + 1 week'

  it("gives each month's first Saturday", () => {
    expect(days(FIRST_SATURDAY, { count: 3 })).to.deep.equal(['2008-08-02', '2008-09-06', '2008-10-04'])
  })

  it('starts with the present value when that is still ahead', () => {
    expect(days(FIRST_SATURDAY, { count: 2 }, at('2008-07-02'))).to.deep.equal(['2008-07-05', '2008-08-02'])
  })

  it('stops before an end, or at a count of none', () => {
    expect(days('/week', { until: new Date('2008-08-11') })).to.deep.equal(['2008-07-28', '2008-08-04'])
    expect(days('/week', { count: 0 })).to.deep.equal([])
  })

  it('ends by itself for a fixed anchor, and at the end of time', () => {
    expect(days('2001-01-01 /week', {})).to.deep.equal([])
    expect(days('2031-01-01', {})).to.deep.equal(['2031-01-01'])
    expect(list('@year 9999', {})).to.have.length(27)
  })

  it('is lazy, and can be gone through twice', () => {
    const values = rightOf(upcoming(JULY_2008)(rightOf(cronspell.parse('/day'))))
    const [first] = values
    const [again] = values
    expect([first, again].map(showValue)).to.deep.equal(['2008-07-24T00:00:00Z', '2008-07-24T00:00:00Z'])
  })

  it('does not wait for a candidate that stays ahead of the clock', () => {
    expect(days('{/year, +1 second}', { count: 2 })).to.deep.equal(['2009-01-01', '2010-01-01'])
  })

  it('lists the years to come of a modulus that has had none yet', () => {
    expect(days('@year 3000', { count: 2 })).to.deep.equal(['3000-01-01', '6000-01-01'])
  })

  it('gives both passes through a repeated hour', () => {
    expect(list('/hour', { count: 3 }, at('2024-11-03T04:30Z', 'America/New_York'))).to.deep.equal([
      '2024-11-03T01:00:00-04:00',
      '2024-11-03T01:00:00-05:00',
      '2024-11-03T02:00:00-05:00',
    ])
  })

  it('searches a long set of candidates that are never due only once', () => {
    const idle = Array.from({ length: 60 }, (_, index) => `+${index + 1}S,@y${9999 - index}`)
    const until = new Date('2008-09-01')
    expect(list(`{/hour,${idle}}`, { until }, at('2008-07-01', 'Europe/Berlin'))).to.have.length(62 * 24 - 1)
    expect(list(`{${idle}}`, { until })).to.deep.equal([])
  })

  it('finds what a clock that ticks by the hour would find', () => {
    const isHourly = ({ text }) =>
      !/^\d|\[|[SM]\b|second|minute/.test(text) &&
      text.split(',').every((chain) => /[@%]|\/ ?\w/.test(chain.replace('/* note */', '')))
    const cases = drawCases('cronspell', 300, 5).filter(isHourly).slice(0, 40)
    expect(cases).to.have.length(40)
    for (const { text } of cases) {
      const expression = rightOf(cronspell.parse(text))
      const start = Date.UTC(2024, 0, 20)
      const ticked = []
      for (let hour = 0; hour < 24 * 50; hour++) {
        const { epochSeconds } = rightOf(cronspell.resolve(at(start + hour * 3_600_000))(expression))
        if (!(epochSeconds <= ticked.at(-1))) ticked.push(epochSeconds)
      }
      if (ticked[0] <= start / 1000) ticked.shift()
      const found = [...rightOf(upcoming(at(start), { count: ticked.length })(expression))]
      expect(
        found.map(({ epochSeconds }) => epochSeconds),
        text,
      ).to.deep.equal(ticked)
    }
  })

  it('refuses bad bounds, contexts and expressions', () => {
    const expression = rightOf(cronspell.parse('/day'))
    expect(leftOf(upcoming(JULY_2008, { count: -1 })(expression)).field).to.equal('count')
    expect(leftOf(upcoming(JULY_2008, { until: 'soon' })(expression)).field).to.equal('until')
    expect(leftOf(upcoming({})(expression)).field).to.equal('now')
    expect(leftOf(upcoming(JULY_2008)('/day')).field).to.equal('expression')
  })
})
