import { expect } from 'chai'
import {
  bounded,
  checking,
  defineDialect,
  durationOf,
  iso,
  isoInterval,
  php,
  postgres,
  right,
  toPlainDate,
  toPlainDateTime,
  toPlainTime,
} from '../../src/index.js'
import { at, leftOf, rightOf, show } from '../support/answers.js'

const CONTEXT = at('2024-06-05T08:20:00Z', 'Europe/Berlin')
const day = (year, month, dayOfMonth) => ({ _tag: 'PlainDate', year, month, day: dayOfMonth })
const JUNE = { min: day(2024, 6, 1), max: day(2024, 6, 30) }

const verdict = (bounds, dialect, text) => {
  const { left } = bounded(bounds)(dialect).evaluate(CONTEXT)(text)
  return left ? (left.side ?? `${left._tag} ${left.field}`) : 'within'
}

const verdicts = (bounds, dialect, rows) => {
  for (const [text, expected] of Object.entries(rows)) {
    expect(verdict(bounds, dialect, text), text).to.equal(expected)
  }
}

/** Reads ISO text, and gives it as another kind of value. */
const giving = (convert) =>
  defineDialect({
    grammar: () => iso.parser,
    reduce: (expression) => right(convert(rightOf(iso.resolve(CONTEXT)(expression)))),
    print: iso.print,
  })

describe('bounded', () => {
  it('includes both bounds, to the nanosecond', () => {
    const max = rightOf(iso.evaluate(CONTEXT)('2024-07-01T00:00:00.5Z'))
    verdicts({ min: new Date('2024-06-01T00:00Z'), max }, iso, {
      '2024-05-31T23:59:59.999999999Z': 'min',
      '2024-06-01T02:00+02:00': 'within',
      '2024-07-01T00:00:00.5Z': 'within',
      '2024-07-01T00:00:00.500000001Z': 'max',
    })
  })

  it("takes a plain date as the whole of that day in the context's zone", () =>
    verdicts(JUNE, iso, {
      '2024-05-31T23:59:59': 'min',
      '2024-05-31T22:00Z': 'within',
      '2024-06-30T23:59:59.999999999': 'within',
      '2024-06-30T22:00Z': 'max',
    }))

  it('counts a duration from now, on the calendar', () =>
    verdicts({ min: durationOf({ seconds: -60 }), max: durationOf({ months: 6 }) }, iso, {
      '2024-06-05T10:18:59': 'min',
      '2024-06-05T10:19': 'within',
      '2024-12-05T10:20': 'within',
      '2024-12-05T10:20:01': 'max',
    }))

  it('asks a function with the now of each context', () => {
    const fromToday = bounded({ min: toPlainDate })(iso)
    expect(
      [CONTEXT, at('2024-06-05T22:00Z', 'Europe/Berlin')].map((context) =>
        show(fromToday.evaluate(context)('2024-06-05')),
      ),
    ).to.deep.equal(['2024-06-05T00:00:00+02:00', 'OutOfBounds'])
  })

  it('needs all of an interval within, and its end is not part of it', () =>
    verdicts(JUNE, isoInterval, {
      '2024-06': 'within',
      '2024-05-31/2024-06-02': 'min',
      '2024-06-29/2024-07-01': 'max',
      '2024-06-30T23:00/2024-07-01T00:00:00.000000001': 'max',
    }))

  it('puts an open end and infinity beyond any bound on their side', () => {
    verdicts(JUNE, isoInterval, { '2024-06-10/..': 'max', '../2024-06-10': 'min' })
    verdicts(JUNE, postgres, { infinity: 'max', '-infinity': 'min' })
    verdicts({ min: JUNE.min }, isoInterval, { '2024-06-10/..': 'within', 'R/2024-06-10/P1D': 'within' })
    verdicts({ min: JUNE.min }, postgres, { infinity: 'within' })
  })

  it('follows a repeating interval to its last repeat, however many there are', () =>
    verdicts(JUNE, isoInterval, {
      'R30/2024-06-01/P1D': 'within',
      'R31/2024-06-01/P1D': 'max',
      'R0/2024-06-01/P1D': 'within',
      'R/2024-06-01/P1D': 'max',
      'R30/P1D/2024-07-01T00:00': 'within',
      'R31/P1D/2024-07-01T00:00': 'min',
      'R2592000000/2024-06-01/PT0.001S': 'within',
      'R2592000001/2024-06-01/PT0.001S': 'max',
      'R999999999/2024-06-01/P1Y': 'max',
    }))

  it("compares a plain date by the day, and a plain date and time by the context's clock", () => {
    const now = (instant) => instant
    verdicts({ min: now, max: now }, giving(toPlainDate), {
      '2024-06-04': 'min',
      '2024-06-05': 'within',
      '2024-06-06': 'max',
    })
    verdicts({ min: now, max: now }, giving(toPlainDateTime), {
      '2024-06-05T10:19:59': 'min',
      '2024-06-05T10:20': 'within',
      '2024-06-05T10:20:00.1': 'max',
    })
    verdicts(JUNE, giving(toPlainDateTime), { '2024-06-30T23:59': 'within', '2024-07-01': 'max' })
  })

  it('has messages that a form can show', () => {
    for (const [bounds, dialect, text, message] of [
      [JUNE, iso, '2020', 'The date must be on or after 1 June 2024.'],
      [JUNE, iso, '2030', 'The date must be on or before 30 June 2024.'],
      [{ min: (now) => now }, iso, '2020', 'The date must be on or after 5 June 2024 at 10:20.'],
      [{ min: (now) => now }, giving(toPlainDate), '2020', 'The date must be on or after 5 June 2024.'],
      [{ min: new Date('2024-05-31T22:00Z') }, iso, '2020', 'The date must be on or after 1 June 2024.'],
      [
        { max: new Date('2024-05-31T22:00Z') },
        iso,
        '2030',
        'The date must be on or before 1 June 2024 at 00:00.',
      ],
      [
        { max: new Date('2024-06-01T10:00:05Z') },
        iso,
        '2030',
        'The date must be on or before 1 June 2024 at 12:00:05.',
      ],
      [JUNE, isoInterval, '2024', 'The period must start on or after 1 June 2024.'],
      [JUNE, isoInterval, '2030', 'The period must end on or before 30 June 2024.'],
    ]) {
      expect(leftOf(bounded(bounds)(dialect).evaluate(CONTEXT)(text)).message).to.equal(message)
    }
  })

  it('blames the date, and shares nothing with the bounds', () => {
    const error = leftOf(bounded(JUNE)(php).evaluate(CONTEXT)('  next year '))
    expect(error).to.deep.include({ _tag: 'OutOfBounds', span: { start: 2, end: 11 }, bound: JUNE.max })
    expect(error.bound).not.to.equal(JUNE.max)
  })

  it('refuses bounds that it cannot use, and values that it cannot place', () => {
    for (const min of [
      new Date(NaN),
      '2024-01-01',
      0,
      null,
      {},
      day(2023, 2, 29),
      day(2023, 13, 1),
      () => undefined,
      durationOf({ days: 1e12 }),
      { days: 1 },
      toPlainTime,
    ]) {
      expect(verdict({ min }, iso, '2024'), String(min)).to.equal('InvalidContext min')
    }
    for (const bounds of [{ minimum: new Date() }, undefined, new Date()]) {
      expect(verdict(bounds, iso, '2024')).to.equal('InvalidContext bounds')
    }
    expect(verdict(JUNE, giving(toPlainTime), '2024')).to.equal('InvalidContext dialect')
  })
})

describe('checking', () => {
  it('gives the check the value, now and the span, and returns its error', () => {
    const sameYear = checking((value, { now, span }) =>
      toPlainDate(value).year === toPlainDate(now).year
        ? undefined
        : { _tag: 'OtherYear', message: 'Not this year.', span },
    )(php).evaluate(CONTEXT)
    expect(show(sameYear('tomorrow'))).to.equal('2024-06-06T00:00:00+02:00')
    expect(leftOf(sameYear(' next year'))).to.deep.equal({
      _tag: 'OtherYear',
      message: 'Not this year.',
      span: { start: 1, end: 10 },
    })
  })

  it("does not hide an exception in the caller's own code", () => {
    const broken = () => expect.fail('broken')
    for (const wrap of [checking(broken), bounded({ min: broken })]) {
      expect(() => wrap(php).evaluate(CONTEXT)('now')).to.throw('broken')
    }
  })
})
