import { expect } from 'chai'
import { lastSecond, toISOString, twiki, twikiInterval } from '../../src/index.js'
import { at, JULY_2008, leftOf, rightOf, table } from '../support/answers.js'

describe('twiki', () => {
  table("the manual's formats", twiki, JULY_2008, [
    ['31 Dec 2001 - 23:59', '2001-12-31T23:59:00Z'],
    ['2001/12/31 23:59:59', '2001-12-31T23:59:59Z'],
    ['2001.12.31.23.59.59', '2001-12-31T23:59:59Z'],
    ['2001/12/31 23:59', '2001-12-31T23:59:00Z'],
    ['2001.12.31.23.59', '2001-12-31T23:59:00Z'],
    ['2001-12-31T23:59:59', '2001-12-31T23:59:59Z'],
    ['2001-12-31T23:59:59+01:00', '2001-12-31T23:59:59+01:00'],
    ['2001-12-31T23:59Z', '2001-12-31T23:59:00Z'],
  ])

  table("Foswiki's forms", twiki, at(0, 'Asia/Tokyo'), [
    ['3-may-2001', '2001-05-03T00:00:00+09:00'],
    ['2001-5-3 - 7:05', '2001-05-03T07:05:00+09:00'],
    ['2001-05-03T', '2001-05-03T00:00:00+09:00'],
    ['2001-5', '2001-05-01T00:00:00+09:00'],
    ['2001', '2001-01-01T00:00:00+09:00'],
    ['31 Apr 2001', 'FieldOutOfRange'],
    ['2001-05-03 24:00', 'FieldOutOfRange'],
    ['3 May 01', 'UnexpectedInput'],
    ['2001-05 10:00', 'UnexpectedInput'],
  ])
})

describe('twikiInterval', () => {
  table("the manual's examples", twikiInterval, JULY_2008, [
    ['2003', '2003-01-01T00:00:00Z/2004-01-01T00:00:00Z'],
    ['1999/2006', '1999-01-01T00:00:00Z/2007-01-01T00:00:00Z'],
    ['2003-03-28T/2003-05-15', '2003-03-28T00:00:00Z/2003-05-16T00:00:00Z'],
    ['P3w/$today', '2008-07-03T00:00:00Z/2008-07-24T00:00:00Z'],
    ['2003-12-12', '2003-12-12T00:00:00Z/2003-12-13T00:00:00Z'],
    ['2003/P20w', '2003-01-01T00:00:00Z/2003-05-21T00:00:00Z'],
    ['P20w/2003', '2003-08-14T00:00:00Z/2004-01-01T00:00:00Z'],
    ['$today', '2008-07-23T00:00:00Z/2008-07-24T00:00:00Z'],
    ['P2d/$today', '2008-07-22T00:00:00Z/2008-07-24T00:00:00Z'],
    ['P1d/$now', '2008-07-22T10:30:45Z/2008-07-23T10:30:45Z'],
    ['$now/P50y', '2008-07-23T10:30:45Z/2058-07-23T10:30:45Z'],
    ['2003-12-12/2003-12-14', '2003-12-12T00:00:00Z/2003-12-15T00:00:00Z'],
  ])

  table('durations and precision', twikiInterval, JULY_2008, [
    ['$now', '2008-07-23T10:30:45Z/2008-07-23T10:30:46Z'],
    ['2003-12-12T10', '2003-12-12T10:00:00Z/2003-12-12T11:00:00Z'],
    ['2003/P1M', '2003-01-01T00:00:00Z/2003-01-01T00:01:00Z'],
    ['2003-01-31/P1m', '2003-01-31T00:00:00Z/2003-02-28T00:00:00Z'],
    ['2003-01-31/P1d1m', '2003-01-31T00:00:00Z/2003-03-01T00:00:00Z'],
    ['2003/P3W30s', '2003-01-01T00:00:00Z/2003-01-22T00:00:30Z'],
    ['2003/P0d', 'InvertedInterval'],
    ['2003/2002', 'InvertedInterval'],
    ['$now/$now', 'InvertedInterval'],
    ['P1d/P1d', 'UnexpectedInput'],
    ['2003/P999999y', 'OutOfRange'],
    ['P999999y/2003', 'OutOfRange'],
  ])

  table(
    'on the day that the clocks go forward',
    twikiInterval,
    at('2024-03-10T16:00:00Z', 'America/New_York'),
    [
      ['2024-03-10/P1d', '2024-03-10T00:00:00-05:00/2024-03-11T00:00:00-04:00'],
      ['2024-03-10T00/P1d', '2024-03-10T00:00:00-05:00/2024-03-11T01:00:00-04:00'],
      ['P1d/$now', '2024-03-09T11:00:00-05:00/2024-03-10T12:00:00-04:00'],
    ],
  )

  table('on a day with no midnight', twikiInterval, at(0, 'America/Sao_Paulo'), [
    ['2017-10-15/P1d', '2017-10-15T01:00:00-02:00/2017-10-16T00:00:00-02:00'],
  ])

  it('ends on the second that TWiki shows', () => {
    expect(toISOString(lastSecond(rightOf(twikiInterval.evaluate(JULY_2008)('2003'))))).to.equal(
      '2003-12-31T23:59:59+00:00',
    )
  })

  it('says to write a shortened end in full', () => {
    const error = leftOf(twikiInterval.parse('2003-12-12/14'))
    expect(error.message).to.include('write the end in full')
    expect(error.span).to.deep.equal({ start: 11, end: 13 })
  })
})
