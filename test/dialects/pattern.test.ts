import { expect } from 'chai'
import { format } from 'date-fns'
import fc from 'fast-check'
import { DateTime } from 'luxon'
import P from 'parsimmon'
import { bounded, complete, find, firstOf, pattern, requiring, strptime, toInstant } from '../../src/index.js'
import { at, leftOf, rightOf, show, showValue, withoutSpans } from '../support/answers.js'

const CONTEXT = at('2024-06-05T10:20:00Z', 'Europe/Berlin')
const SEEDED = { seed: 22, numRuns: 60 }

/** A test for each row of [pattern, text, answer, options]. What is read must also print and read back. */
function reads(title, make, rows) {
  describe(title, () => {
    for (const [source, text, expected, options = {}] of rows) {
      it(`${source}: ${JSON.stringify(text)} is ${expected}`, () => {
        const dialect = make(source).with(options)
        expect(show(dialect.evaluate(CONTEXT)(text))).to.equal(expected)
        if (!/^[-+\d]/.test(expected)) return
        expect(showValue(rightOf(dialect.explain(CONTEXT)(text)).value)).to.equal(expected)
        expect(show(dialect.evaluate(CONTEXT)(dialect.print(rightOf(dialect.parse(text)))))).to.equal(
          expected,
        )
      })
    }
  })
}

const warningsOf = (dialect, text) => rightOf(dialect.explain(CONTEXT)(text)).warnings.map(({ _tag }) => _tag)

describe('pattern', () => {
  reads('reads dates', pattern, [
    ['dd/MM/yyyy', '01/05/2019', '2019-05-01'],
    ['dd/MM/yyyy', ' 1/5/2019\r', '2019-05-01'],
    [' dd/MM/yyyy ', '1/5/2019', '2019-05-01'],
    ['yyyy', '0987', '0987-01-01'],
    ['uuuu-LL', '2024-02', '2024-02-01'],
    ["yyyy-'Q'Q", '2024-Q3', '2024-07-01'],
    ['QQ/yyyy', '04/2024', '2024-10-01'],
    ['QQQ yy', 'q2 24', '2024-04-01'],
    ['QQQQ y', '4th quarter 2024', '2024-10-01'],
    ['yyyy-DDD', '2024-366', '2024-12-31'],
    ['yyDDD', '23060', '2023-03-01'],
    ['Do yyyy', '111th 2023', '2023-04-21'],
    ["RRRR-'W'II-i", '2020-W53-7', '2021-01-03'],
    ["YYYY-'W'ww", '2025-W01', '2024-12-30'],
    ["kkkk-'W'WW-E", '2024-W23-3', '2024-06-05'],
    ['RRRR II EEEE', '2024 23 Friday', '2024-06-07'],
    ['MMMM do, yyyy', 'MARCH 22nd, 2024', '2024-03-22'],
    ['MMMM d, yyyy', 'Sept. 3, 2024', '2024-09-03'],
    ['MMM. d, yyyy', 'Jan. 3, 2024', '2024-01-03'],
    ['EEEMMMddyyyy', 'WedJun052024', '2024-06-05'],
    ["MMM ''yy", "Jun '24", '2024-06-01'],
    ['yyyy年M月d日', '2024年6月5日', '2024-06-05'],
    ['yy-MMM', '3-Jan', '2003-01-01'],
    ['dMMyyyy', '5062024', '2024-06-05'],
    ['yyyyMMd', '2024065', '2024-06-05'],
    ["'20'yyMMdd'01'", '2024060501', '2024-06-05'],
    ["yyyy-M'00 x'", '2024-600 x', '2024-06-01'],
  ])

  reads('reads times', pattern, [
    ['HH:mm', '9:5', '09:05:00'],
    ['Hmm', '930', '09:30:00'],
    ['kk:mm', '24:10', '00:10:00'],
    ['h:mm a', '12:01\u202fam', '00:01:00'],
    ['h:mm a', '12:01 p.m.', '12:01:00'],
    ['K:mma', '0:30PM', '12:30:00'],
    ["h 'o''clock' a", "7 o'clock PM", '19:00:00'],
    ['HH:mm:ss.SSSSSSSSS', '10:20:30.123456789', '10:20:30.123456789'],
    ['HHmmssSS', '10203045', '10:20:30.45'],
    ['HH:mm:ss.F', '10:20:30', '10:20:30'],
    ['HH:mm:ss,F', '10:20:30.25', '10:20:30.25'],
    ['MMM d HH:mm yyyy', 'Jun  5 10:20 2024', '2024-06-05T10:20:00'],
  ])

  reads('reads instants', pattern, [
    ['yyyy-MM-dd HHX', '2024-06-05 10+01', '2024-06-05T10:00:00+01:00'],
    ['yyyy-MM-dd HHX', '2024-06-05 10+0530', '2024-06-05T10:00:00+05:30'],
    ['yyyy-MM-dd HHXX', '2024-06-05 10Z', '2024-06-05T10:00:00Z'],
    ['yyyy-MM-dd HHxxxx', '2024-06-05 10-005328', '2024-06-05T10:00:00-00:53:28'],
    ['yyyy-MM-dd HH Z', '2024-06-05 10 +5:30', '2024-06-05T10:00:00+05:30'],
    ['yyyy-MM-dd HH O', '2024-06-05 10 GMT-8', '2024-06-05T10:00:00-08:00'],
    ['yyyy-MM-dd HH O', '2024-06-05 10 GMT', '2024-06-05T10:00:00Z'],
    ['yyyy-MM-dd HH z', '2024-06-05 10 CET', '2024-06-05T10:00:00+01:00'],
    ['yyyy-MM-dd HH VV', '2024-06-05 10 CET', '2024-06-05T10:00:00+02:00'],
    ['yyyy-MM-dd HH z', '2024-06-05 10 +03', '2024-06-05T10:00:00+03:00'],
    ['yyyy-MM-dd z', '2024-06-05 asia/tokyo', '2024-06-05T00:00:00+09:00'],
    ['yyyy-MM-dd HH:mmXXX[VV]', '2024-10-27 02:30+01:00[Europe/Paris]', '2024-10-27T02:30:00+01:00'],
    ['yyyy-MM-dd HH xx z', '2024-06-05 10 +0800 CST', '2024-06-05T10:00:00+08:00'],
    [
      'yyyy-MM-dd HH O (zzzz)',
      '2024-06-05 10 GMT+0200 (Central European Summer Time)',
      '2024-06-05T10:00:00+02:00',
    ],
    ['yyyyMMddHHmmss[Z:zzzz]', '20091224120000[0:GMT]', '2009-12-24T12:00:00Z'],
    ['HH:mmXXX', '08:00+14:00', '2024-06-06T08:00:00+14:00'],
    ['t', '1717582800', '2024-06-05T12:20:00+02:00'],
    ['t xx', '1717582800 -0500', '2024-06-05T05:20:00-05:00'],
    ['t z', '1717582800 Asia/Tokyo', '2024-06-05T19:20:00+09:00'],
    ['t.F z', '-0.25 UTC', '1969-12-31T23:59:59.75Z'],
    ['tSSSSSS', '1717582800000001', '2024-06-05T12:20:00.000001+02:00'],
    ['T', '-1001', '1970-01-01T00:59:58.999+01:00'],
    ['t', '-60', '1970-01-01T00:59:00+01:00'],
  ])

  reads('refuses any other form', pattern, [
    ['dd/MM/yyyy', '12/3/20', 'UnexpectedInput'],
    ['d/M/y', '12/3/20', 'UnexpectedInput'],
    ['d/M/yy', '12/3/2020', 'UnexpectedInput'],
    ['dd/MM/yyyy', '001/05/2019', 'UnexpectedInput'],
    ['dd/MM/yyyy', '01-05-2019', 'UnexpectedInput'],
    ['dd/MM/yyyy', 'tomorrow', 'UnexpectedInput'],
    ['dd/MM/yyyy', '', 'UnexpectedInput'],
    ['yyyyMMdd', '2024061', 'UnexpectedInput'],
    ['Hmm', '12345', 'UnexpectedInput'],
    ['d MMM yyyy', '3 February 2020', 'UnexpectedInput'],
    ['MMMM do', 'May 3', 'UnexpectedInput'],
    ['HH:mm:ss.SSS', '10:20:30.5', 'UnexpectedInput'],
    ['HH:mmxxx', '10:20Z', 'UnexpectedInput'],
    ['HH:mmXXX', '10:20+0100', 'UnexpectedInput'],
    ['t', '171758280000', 'UnexpectedInput'],
    ['dd/MM/yyyy', '29/02/2023', 'FieldOutOfRange'],
    ['dd/MM/yyyy', '00/02/2023', 'FieldOutOfRange'],
    ['dd/MM', '30/02', 'FieldOutOfRange'],
    ['yy/MM/dd', '3/01/05', 'UnexpectedInput'],
    ['HH:mm Z', '10:20 5', 'UnexpectedInput'],
    ['yyyy-DDD', '2023-366', 'FieldOutOfRange'],
    ["RRRR-'W'II", '2024-W53', 'FieldOutOfRange'],
    ['HH:mm', '24:00', 'FieldOutOfRange'],
    ['h:mm a', '0:10 AM', 'FieldOutOfRange'],
    ['HH:mmXXX', '10:20+24:00', 'FieldOutOfRange'],
    ['HH:mm z', '10:20 XYZ', 'UnknownZone'],
    ['yyyy-MM-dd HHXXX VV', '2024-06-05 10+01:00 Europe/Paris', 'Conflict'],
  ])

  reads('settles the year by `prefer`', pattern, [
    ['MMM d', 'Jun 4', '2025-06-04'],
    ['MMM d', 'Jun 5', '2024-06-05'],
    ['MMM d', 'Jun 5', '2024-06-05', { prefer: 'past' }],
    ['MMM d HH:mm', 'Jun 6 10:00', '2023-06-06T10:00:00', { prefer: 'past' }],
    ['MMMM', 'June', '2024-06-01'],
    ['MMM d', 'Feb 29', '2028-02-29'],
    ['MMM d', 'Feb 29', '2024-02-29', { prefer: 'past' }],
    ['yy', '49', '2049-01-01'],
    ['yy', '50', '1950-01-01'],
    ['yy', '34', '2034-01-01', { prefer: 'past' }],
    ['MM/dd/yy', '02/03/35', '1935-02-03', { prefer: 'past' }],
  ])

  reads('takes names from the locale', pattern, [
    ['EEEE, d. MMMM yyyy', 'Freitag, 1. März 2024', '2024-03-01', { locale: 'de_DE.UTF-8' }],
    ['d MMM yyyy', '1 Feb 2024', '2024-02-01', { locale: 'de' }],
    ['d MMM yyyy', '1 Mrz 2024', '2024-03-01', { locale: 'de-AT' }],
    ['d MMM. yyyy', '1 Feb. 2024', '2024-02-01', { locale: 'de' }],
    ['do MMMM yyyy', '1er fevrier 2024', '2024-02-01', { locale: 'fr' }],
    ['do. MMMM yyyy', '1. Mai 2024', '2024-05-01', { locale: 'de' }],
    ['d MMMM yyyy', '5 июня 2024', '2024-06-05', { locale: 'ru' }],
    ['LLLL yyyy', 'июнь 2024', '2024-06-01', { locale: 'ru' }],
    ['ah:mm', '午後3:20', '15:20:00', { locale: 'ja' }],
    ['a h:mm', '오후 3:20', '15:20:00', { locale: 'ko' }],
    ['d MMM yyyy', '5 jui 2024', 'UnexpectedInput', { locale: 'fr' }],
    ['d MMMM yyyy', '5 March 2024', 'UnexpectedInput', { locale: 'de' }],
    ['yyyy', '2024', 'InvalidContext', { locale: 'zz' }],
    ['yyyy', '2024', 'InvalidContext', { locale: 'no such' }],
    ['yyyy', '2024', 'InvalidContext', { prefer: 'near' }],
  ])

  it('reads the names that Luxon writes, in more locales than are kept', () => {
    const locales =
      'en-GB de fr es it pt nl sv da nb fi pl cs sk hu ro el tr ru uk bg he hi th vi id ja zh ko ca hr lt et'
    for (const locale of locales.split(' ')) {
      for (const letters of ['EEEE, d MMMM yyyy, h a', 'EEE, d MMM yyyy, h a', 'ccc, d LLL yyyy, h a']) {
        const read = pattern(letters)
          .with({ locale })
          .evaluate({ ...CONTEXT, strict: true })
        for (let month = 1; month <= 12; month++) {
          const moment = DateTime.utc(2024, month, month, 2 * month - 1)
          const text = moment.toFormat(letters, {
            locale,
            numberingSystem: 'latn',
            outputCalendar: 'gregory',
          })
          expect(show(read(text)), `${locale}: ${text}`).to.equal(moment.toFormat("yyyy-MM-dd'T'HH:mm:ss"))
        }
      }
    }
  })

  it('reads and prints what date-fns writes', () => {
    const dates = ['d/M/yyyy', 'yyyyMMdd', 'EEEE, MMMM do, y', 'yyyy-DDD', "RRRR-'W'II-i", 'EEE dd MMM yyyy']
    const clocks = ['HH:mm:ss.SSS', 'hmmssSSS a', 'kk.mm.ss,SSS', 'K:m:s.SSSa']
    const moments = fc.date({ min: new Date('1980'), max: new Date('2100'), noInvalidDate: true })
    const property = fc.property(
      fc.constantFrom(...dates),
      fc.constantFrom(...clocks),
      moments,
      (date, clock, moment) => {
        const letters = `${date} ${clock} xxx`
        const text = format(moment, letters, { useAdditionalDayOfYearTokens: true })
        const { epochSeconds, nanosecond } = rightOf(
          pattern(letters).evaluate({ ...CONTEXT, strict: true })(text),
        )
        expect(epochSeconds * 1000 + nanosecond / 1e6).to.equal(moment.getTime())
        expect(pattern(letters).print(rightOf(pattern(letters).parse(text)))).to.equal(text)
      },
    )
    fc.assert(property, SEEDED)
  })

  it('refuses 29 February of a common year while parsing, and points at the day', () =>
    expect(leftOf(pattern('yyyy-MM-dd').parse('2023-02-29'))).to.deep.include({
      field: 'day',
      max: 28,
      span: { start: 8, end: 10 },
    }))

  it('says that brackets are literal, where they may have been meant as an optional part', () => {
    const messageOf = (letters, text) => leftOf(pattern(letters).parse(text)).message
    for (const text of ['10:20:30', '10:20:30.123']) {
      expect(messageOf('HH:mm:ss[.SSS]', text)).to.include('literal')
    }
    expect(messageOf("yyyy-MM-dd['T'HH:mm]", '2024-06-05')).to.include('literal')
    expect(messageOf('[HH:mm]', '10:20')).not.to.include('literal')
  })

  it('names the field at fault, and points at it', () => {
    const errorOf = (letters, text) => leftOf(pattern(letters).parse(text))
    expect(errorOf('dd/MM/yyyy', '12/3/20')).to.deep.include({
      message: 'Expected the year in 4 digits, found "20".',
      span: { start: 5, end: 7 },
    })
    expect(errorOf('MM/dd/yyyy', '13/05/2020')).to.deep.include({
      field: 'month',
      span: { start: 0, end: 2 },
    })
    expect(errorOf('yyyy-MM-dd', '2024-04-31')).to.deep.include({
      field: 'day',
      max: 30,
      span: { start: 8, end: 10 },
    })
    expect(errorOf('MM/dd/yyyy', '13-05-2020').message).to.equal('Expected "/", found "-".')
    expect(errorOf('t', 'x').message).to.equal('Expected the epoch time in up to 11 digits, found "x".')
    expect(errorOf('d MMMM', '3 Febuary').suggestion).to.equal('February')
    expect(errorOf('HH z', '10 Europe/Pari').suggestion).to.equal('Europe/Paris')
  })

  for (const [letters, text, expected] of [
    ['EEE d MMM yyyy', 'Thu 5 Jun 2024', ['WeekdayMismatch']],
    ['EEE d MMM yyyy', 'Wed 5 Jun 2024', []],
    ['yy', '35', ['TwoDigitYear']],
    ['yy', '34', []],
    ['yyyy-MM-dd HH:mm VV', '2024-03-31 02:30 Europe/Paris', ['SkippedTime']],
    ['yyyy-MM-dd HH:mm', '2024-03-31 02:30', []],
    ['HH z', '10 IST', ['AmbiguousZone']],
    ['HH xx z', '10 +0800 CST', []],
    ['T', '99999999', []],
    ['T', '100000000', ['MisreadEpoch']],
    ['T', '9999999999', ['MisreadEpoch']],
    ['T', '10000000000', []],
    ['t', '100000', []],
  ]) {
    it(`gives the warnings [${expected}] for ${text} as ${letters}`, () =>
      expect(warningsOf(pattern(letters), text)).to.deep.equal(expected))
  }

  it('warns of a year of two digits that is over 75 years back', () => {
    const strictly = (now) => show(pattern('yy').evaluate({ now: new Date(now), strict: true })('50'))
    expect([strictly('2025-06'), strictly('2026-06')]).to.deep.equal(['1950-01-01', 'Suspicious'])
  })

  it('refuses a leap day that a change of century takes away', () =>
    expect(show(pattern('d/M/yy').with({ prefer: 'past' }).evaluate(at('1980'))('29/2/00'))).to.equal(
      'FieldOutOfRange',
    ))

  it("passes over a zone's long name of up to 80 characters", () => {
    const read = (length) => pattern('HHX (zzzz)').parse(`10Z (${'x'.repeat(length)})`)._tag
    expect([read(80), read(81)]).to.deep.equal(['Right', 'Left'])
  })

  it('resolves only an expression of its own kind', () => {
    const expression = rightOf(pattern('d/M/yyyy').parse('5/6/2024'))
    expect(show(strptime('%F').resolve(CONTEXT)(expression))).to.equal('2024-06-05')
    expect(show(pattern('HH:mm').resolve(CONTEXT)(expression))).to.equal('InvalidContext')
    const zoned = pattern('yyyy VV')
    expect(show(zoned.resolve(CONTEXT)({ ...rightOf(zoned.parse('2024 UTC')), zone: 'Mars' }))).to.equal(
      'UnknownZone',
    )
  })

  it('keeps nothing of one text for the next', () => {
    const { parse } = pattern('HH:mm:ss.F z')
    const first = rightOf(parse('10:20:30.5 Europe/Paris'))
    parse('25:00:00.1 UTC')
    expect(rightOf(parse('11:00:00 UTC'))).to.include({ nanosecond: 0, zone: null })
    expect(first).to.include({ nanosecond: 5e8, zone: 'Europe/Paris' })
  })

  it('never throws, whatever the pattern and the text', () => {
    const pieces = (list) => fc.array(fc.constantFrom(...list), { maxLength: 8 }).map((each) => each.join(''))
    const sources = pieces("yyyy yy M MMM d do HH h a mm ss S F X z t ' / - 1 % %e %U %w %f".split(' '))
    const texts = pieces(['2024', '06', '5', 'Jun', '/', '-', ' ', 'pm', 'Z', '.'])
    const property = fc.property(sources, texts, (source, text) => {
      for (const make of [pattern, strptime]) {
        expect(make(source).explain(CONTEXT)(text)._tag).to.be.oneOf(['Left', 'Right'])
      }
    })
    fc.assert(property, { ...SEEDED, numRuns: 1000 })
  })
})

describe('strptime', () => {
  reads('reads', strptime, [
    ['%F %T', '2024-06-05 10:20:30', '2024-06-05T10:20:30'],
    ['%c', 'Wed Jun  5 10:20:30 2024', '2024-06-05T10:20:30'],
    ['%D %r', '06/05/24 01:02:03 PM', '2024-06-05T13:02:03'],
    ['%m/%e/%Y%t%_H%%', '6/ 5/2024  9%', '2024-06-05T09:00:00'],
    ['%F%n%R', '2024-06-05\r\n10:20', '2024-06-05T10:20:00'],
    ['%a, %-d %^b %EY', 'Wednesday, 5 june 2024', '2024-06-05'],
    ['%y', '68', '2068-01-01'],
    ['%y', '69', '1969-01-01'],
    ['%C%y-%m-%d', '1907-06-05', '1907-06-05'],
    ['%y %C', '24 21', '2124-01-01', { prefer: 'past' }],
    ['%I:%M %p', '2:07PM', '14:07:00'],
    ['%r', '2:07:01pm', '14:07:01'],
    ['%F %R %Z%z', '2024-06-05 10:20 GMT+0100', '2024-06-05T10:20:00+01:00'],
    ['%F %R %Z%z', '2024-06-05 10:20 CEST+0200', '2024-06-05T10:20:00+02:00'],
    ['%F %R %Z%z', '2024-06-05 10:20 America/New_York-0400', '2024-06-05T10:20:00-04:00'],
    ['%Y-%j', '2024-157', '2024-06-05'],
    ['%G-W%V-%u', '2025-W01-1', '2024-12-30'],
    ['%Y %U %w', '2024 22 0', '2024-06-02'],
    ['%Y %W %w', '2024 22 0', '2024-06-02'],
    ['%Y %W %a', '2023 00 Sun', '2023-01-01'],
    ['%Y %U %a', '2024 52 Tue', '2024-12-31'],
    ['%T.%f', '10:20:30.000250', '10:20:30.00025'],
    ['%T.%f', '10:20:30.0', '10:20:30'],
    ['%T%.f', '10:20:30', '10:20:30'],
    ['%T,%3N', '10:20:30,250', '10:20:30.25'],
    ['%FT%T%z', '2024-06-05T10:20:30Z', '2024-06-05T10:20:30Z'],
    ['%F %R %Z', '2024-06-05 10:20 PDT', '2024-06-05T10:20:00-07:00'],
    ['%s.%N', '1717582800.5', '2024-06-05T12:20:00.5+02:00'],
    ['%Q', '1717582800500', '2024-06-05T12:20:00.5+02:00'],
    ['%Y %W %a', '2023 00 Mon', 'FieldOutOfRange'],
    ['%Y %U %a', '2024 52 Wed', 'FieldOutOfRange'],
    ['%d/%m/%Y', '12/3/20', 'UnexpectedInput'],
  ])

  it('gives the expression that pattern gives', () =>
    expect(withoutSpans(strptime('%d.%m.%Y').parse('5.6.2024'))).to.deep.equal(
      withoutSpans(pattern('dd.MM.yyyy').parse('05.06.2024')),
    ))
})

describe('a faulty pattern', () => {
  const messageOf = (dialect) => {
    const error = leftOf(dialect.with({ prefer: 'past' }).evaluate(CONTEXT)('2024'))
    expect(error).to.include({ _tag: 'InvalidContext', field: 'pattern' })
    expect([leftOf(dialect.parse('2024')), find(dialect)('2024').error]).to.deep.equal([error, error])
    return error.message
  }

  for (const [make, source, meant] of [
    [pattern, 'YYYY-MM-DD', 'yyyy-MM-dd'],
    [pattern, 'YYYY-MM-DD[T]HH:mm', "yyyy-MM-dd'T'HH:mm"],
    [pattern, 'MMM D, YYYY [at] h:mm A', "MMM d, yyyy 'at' h:mm a"],
    [pattern, '[DD/MMM/YYYY:HH:mm:ss Z]', '[dd/MMM/yyyy:HH:mm:ss Z]'],
    [pattern, 'YYYY-MM-DD HH:mmXXX[VV]', 'yyyy-MM-dd HH:mmXXX[VV]'],
    [pattern, 'YYYY-MM-dd', 'yyyy-MM-dd'],
    [pattern, 'dd/mm/yyyy', 'dd/MM/yyyy'],
    [pattern, 'DD.MM.YY', 'dd.MM.yy'],
    [pattern, 'dd-mmm-yy', 'dd-MMM-yy'],
    [pattern, 'hh:mm', 'HH:mm'],
    [pattern, 'HH:mm a', 'hh:mm a'],
    [pattern, 'yyyy-mm-dd HH:MM:SS', 'yyyy-MM-dd HH:mm:ss'],
    [pattern, 'yyyy-MM-ddTHH:mm:ss.sssZ', "yyyy-MM-dd'T'HH:mm:ss.SSSZ"],
    [pattern, 'dddd, MMMM Do YYYY h:mm A', 'EEEE, MMMM do yyyy h:mm a'],
    [pattern, 'h:mm:ss.fff tt', 'h:mm:ss.SSS a'],
    [pattern, "yyyy-'W'ww-e", "RRRR-'W'ww-i"],
    [strptime, '%Y-%M-%d', '%Y-%m-%d'],
    [strptime, '%H:%m:%s', '%H:%M:%S'],
    [strptime, '%I:%M', '%H:%M'],
    [strptime, '%Y-%V', '%G-%V'],
  ]) {
    it(`${source} was meant as ${meant}`, () =>
      expect(messageOf(make(source))).to.include(`Did you mean "${meant}"?`))
  }

  for (const [make, source, reason] of [
    [pattern, '', 'has no date or time in it.'],
    [pattern, 'yyyy G', 'has "G", which is no field. Text goes in single quotes.'],
    [pattern, "d 'of MMM", "has a quote that is not closed. Write '' for an apostrophe."],
    [pattern, '%Y', 'has % directives, which are for strptime.'],
    [pattern, 'yyyy yy', 'has the year twice.'],
    [pattern, 'yyyy t', 'has both the epoch time and the year.'],
    [pattern, 'yyyy-dd', 'has the day but no month.'],
    [pattern, 'mm:ss', 'has the minute but no hour.'],
    [pattern, 'T.SSS', 'has a fraction of a second but no second.'],
    [pattern, 'yyyy-MM HH', 'has a date and a time but no day.'],
    [pattern, 'yyyyMd', 'has two numbers of no fixed width with nothing between them.'],
    [strptime, 'yyyy', 'has no % directive. Letters such as yyyy are for pattern.'],
    [strptime, '%Y%', 'has "%", which is no field. Write %% for a percent sign.'],
    [strptime, '%C %Y', 'has a century beside a full year.'],
    [strptime, '%Y %U', 'has the week but no weekday.'],
  ]) {
    it(`${source} ${reason}`, () =>
      expect(messageOf(make(source))).to.equal(`The pattern "${source}" ${reason}`))
  }

  it('is anything but a string of up to 500 characters', () => {
    for (const source of [undefined, 5, 'yyyy'.padEnd(501)]) {
      expect(messageOf(pattern(source))).to.include('must be a string')
    }
    expect(show(pattern('yyyy'.padEnd(500)).evaluate(CONTEXT)('2024'))).to.equal('2024-01-01')
  })
})

describe('a pattern in the forms', () => {
  const date = pattern('dd/MM/yyyy')
  const cut = (text, list) => list.map(({ span }) => text.slice(span.start, span.end))
  const found = (dialect, text) => cut(text, find(dialect)(text))

  it('is found in running text, with impossible dates left unread', () => {
    const text = 'Paid 12 on 01/05/2019, not 45/12/2024 or 31/02/2020; due 13/06/2020.'
    expect(found(date, text)).to.deep.equal(['01/05/2019', '13/06/2020'])
    expect(cut(text, find(date)(text).unread)).to.deep.equal(['45/12/2024', '31/02/2020'])
    expect(found(pattern('d MMM'), 'It is on 5 Jun. Bring 2 markers.')).to.deep.equal(['5 Jun'])
  })

  it('is not found in a piece of a longer number', () => {
    const text = 'at 10:20:30 or 99:20:30, then 11:00'
    expect([found(pattern('HH:mm'), text), find(pattern('HH:mm'))(text).unread]).to.deep.equal([
      ['11:00'],
      [],
    ])
    expect(found(date, 'ref 7/01/05/2019')).to.deep.equal([])
    expect(found(pattern('dd-MM-yy'), 'sort code 11-01-05-19')).to.deep.equal([])
    expect(found(strptime('%F'), 'app-2024-06-05-1.log')).to.deep.equal(['2024-06-05'])
  })

  it('works in the wrappers', () => {
    const either = firstOf(date, strptime('%F'))
    expect(show(either.evaluate(CONTEXT)('2019-05-01'))).to.equal('2019-05-01')
    expect(show(bounded({ min: new Date('2020') })(either).evaluate(CONTEXT)('01/05/2019'))).to.equal(
      'OutOfBounds',
    )
    const missingIn = (letters, text) =>
      requiring('year', 'month', 'day', 'time', 'zone')(pattern(letters)).evaluate(CONTEXT)(text).left
        ?.missing
    expect(missingIn('MMM d', 'Jun 5')).to.deep.equal(['year', 'time', 'zone'])
    expect(missingIn('yyyy QQQ', '2024 Q1')).to.deep.equal(['month', 'day', 'time', 'zone'])
    expect(missingIn('t', '5')).to.equal(undefined)
  })

  it('completes a name', () => expect(complete(pattern('d MMMM'))('5 Febr')).to.include('5 February'))

  it('embeds in a larger grammar', () =>
    expect(P.seq(date.parser, P.string(';paid')).parse('01/05/2019;paid').value[0]).to.include({ month: 5 }))
})

describe('toInstant', () => {
  const plain = (text) =>
    rightOf(firstOf(strptime('%F %T%.f'), strptime('%F'), strptime('%R')).evaluate(CONTEXT)(text))

  for (const [text, zone, expected] of [
    ['2024-06-05', 'Europe/Berlin', '2024-06-05T00:00:00+02:00'],
    ['2018-11-04', 'America/Sao_Paulo', '2018-11-04T01:00:00-02:00'],
    ['2024-03-31 02:30:00', 'Europe/Berlin', '2024-03-31T03:30:00+02:00'],
    ['2024-10-27 02:30:00.5', 'Europe/Berlin', '2024-10-27T02:30:00.5+02:00'],
    ['2024-06-05', { name: '', offsetAt: () => 19_800 }, '2024-06-05T00:00:00+05:30'],
  ]) {
    it(`places ${text} at ${expected}`, () => expect(show(toInstant(plain(text), zone))).to.equal(expected))
  }

  it("keeps an instant's moment", () =>
    expect(show(toInstant(rightOf(toInstant(plain('2024-06-05'), 'UTC')), 'Asia/Tokyo'))).to.equal(
      '2024-06-05T09:00:00+09:00',
    ))

  it('says why it cannot', () => {
    const date = plain('2024-06-05')
    const calls = [
      [date, 'Mars'],
      [date],
      [plain('10:20'), 'UTC'],
      [null, 'UTC'],
      [{ ...date, year: 3e5 }, 'Europe/Berlin'],
    ]
    expect(calls.map((call) => leftOf(toInstant(...call)).reason)).to.deep.equal([
      'zone',
      'zone',
      'value',
      'value',
      'range',
    ])
  })
})
