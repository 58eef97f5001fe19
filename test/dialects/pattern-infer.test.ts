import { expect } from 'chai'
import { format } from 'date-fns'
import fc from 'fast-check'
import { inferPattern, pattern } from '../../src/index.js'
import { at, leftOf, rightOf } from '../support/answers.js'

const CONTEXT = at('2024-06-05T10:20:00Z')

/** The pattern, the candidates, or "NoPattern". */
function answerFor(rows, options) {
  const { left, right } = inferPattern(rows, options)
  return right?.pattern ?? left.candidates?.join(' or ') ?? left._tag
}

/** A test for each row of [texts with "|" between them, answer, locale]. */
function infers(title, rows) {
  describe(title, () => {
    for (const [column, expected, locale] of rows) {
      it(`${column} is ${expected}`, () => {
        const texts = column.split('|')
        expect(answerFor(texts, { locale })).to.equal(expected)
        if (/ or |^NoPattern/.test(expected)) return
        for (const text of texts) rightOf(pattern(expected).with({ locale }).evaluate(CONTEXT)(text))
      })
    }
  })
}

const repeated = (text, count) => new Array(count).fill(text)

describe('inferPattern', () => {
  infers('knows exports and logs by their shape', [
    ['01/05/19|30/04/19', 'dd/MM/yy'],
    ['6/25/24 0:00|12/25/24 13:00', 'M/d/yy H:mm'],
    ['25.06.2024, 10:20 Uhr', "dd.MM.yyyy, HH:mm 'Uhr'"],
    ['25.6.2024 9.20', 'd.M.yyyy H.mm'],
    ['25.Jun.2024', 'dd.MMM.yyyy'],
    ["25 Jun '24", "dd MMM ''yy"],
    ["5 o'clock PM", "h 'o''clock' a"],
    ['Jan. 5, 2024|March 15, 2024|Sept. 3, 2024', 'MMMM d, yyyy'],
    ['June 5th, 2024 at 3 p.m.', "MMMM do, yyyy 'at' h a"],
    ['05-JUN-24 10.20.30.000000 AM', 'dd-MMM-yy hh.mm.ss.SSSSSS a'],
    ['05JUN19:10:20:30', 'ddMMMyy:HH:mm:ss'],
    ['Jun  5 2024 10:20:30:123AM', 'MMM d yyyy hh:mm:ss:SSSa'],
    ['2024:06:05 10:20:30', 'yyyy:MM:dd HH:mm:ss'],
    ['2005-06-03-15.42.50.675872', 'yyyy-MM-dd-HH.mm.ss.SSSSSS'],
    ['2024-06-05_10-20-05', 'yyyy-MM-dd_HH-mm-ss'],
    ['10:20:30,25/06/2024', 'HH:mm:ss,dd/MM/yyyy'],
    ['Jun  5 10:20:30|Jun 14 15:16:01', 'MMM d HH:mm:ss'],
    ['03-17 16:13:38.811', 'MM-dd HH:mm:ss.SSS'],
    ['[10/Oct/2000:13:55:36 -0700]', '[dd/MMM/yyyy:HH:mm:ss XX]'],
    ['Wed Oct 10 20:19:24 -0500 2018', 'EEE MMM dd HH:mm:ss XX yyyy'],
    ['Wed Jun  5 10:20:30 CEST 2024', 'EEE MMM d HH:mm:ss z yyyy'],
    ['Jun 05 2024 10:20:30 GMT+0200 (Central European Summer Time)', 'MMM dd yyyy HH:mm:ss O (zzzz)'],
    ['2009-11-10 23:00:00 +0300 +03', 'yyyy-MM-dd HH:mm:ss XX z'],
    ['2024-06-05T10:20+02:00[Europe/Paris]', "yyyy-MM-dd'T'HH:mmXXX[VV]"],
    ['2024-06-05T10-05', "yyyy-MM-dd'T'HHX or yyyy-MM-dd'T'HH-mm"],
    ['2024-06-05 10:20 +5', 'yyyy-MM-dd HH:mm Z'],
    ['2024-06-05+02:00', 'yyyy-MM-ddXXX'],
    ['24年10月15日', 'yy年MM月dd日'],
    ['6月5日', 'M月d日'],
    ['18.00.00|9.05.00', 'H.mm.ss'],
    ['20091224120000[0:GMT]|20091224120000[-5:EST]', 'yyyyMMddHHmmss[Z:zzzz]'],
    ['log-2024-06-05.txt', "'log'-yyyy-MM-dd.'txt'"],
    ['10h30', "HH'h'mm"],
    ['2024-Q1', "yyyy-'Q'Q"],
    ['2024M06', "yyyy'M'MM"],
    ['2020-W53-3', "RRRR-'W'II-i"],
    ['2024-157', 'yyyy-DDD'],
    ['06/2024', 'MM/yyyy'],
    ['1999|2024', 'yyyy'],
  ])

  infers('widens a field that varies', [
    ['2024-06-05 10:20:30.123456|2024-06-05 10:20:31', 'yyyy-MM-dd HH:mm:ss.F'],
    ['2024-06-05 10:20:30.12+01|2024-06-05 10:20:31.5+05:30', 'yyyy-MM-dd HH:mm:ss.Fz'],
    ['15 Nov 1994 08:12 GMT|16 Nov 1994 08:12 -0500', 'dd MMM yyyy HH:mm z'],
  ])

  infers('tells runs of digits apart', [
    ['20120605|20121110', 'yyyyMMdd'],
    ['05062024|25062024', 'ddMMyyyy'],
    ['201206|201112', 'yyyyMM'],
    ['250624|130624', 'ddMMyy'],
    ['2024060510', 'yyyyMMddHH'],
    ['201206051020', 'yyyyMMddHHmm'],
    ['20240605T102030123Z', "yyyyMMdd'T'HHmmssSSSXXX"],
    ['1117838570', 't'],
    ['1117838570.5|1117838570.25', 't.F'],
    ['1117838570123', 'T'],
    ['1117838570123456', 'tSSSSSS'],
    ['1899', 'NoPattern'],
    ['1900', 'yyyy'],
    ['2099', 'yyyy'],
    ['2100', 'NoPattern'],
    ['2524607999', 't'],
    ['2524608000', 'NoPattern'],
  ])

  infers('never guesses', [
    ['01/05/2019|02/05/2019', 'dd/MM/yyyy or MM/dd/yyyy'],
    ['13/01/2020|01/13/2020|01/01/2020|02/02/2020|03/03/2020', 'dd/MM/yyyy or MM/dd/yyyy'],
    ['Jun-24|Jul-23', 'MMM-dd or MMM-yy'],
    ['01/01/2020|02/02/2020', 'dd/MM/yyyy'],
    ['Sat 03/04/2023', 'EEE MM/dd/yyyy'],
    ['Mon 03/04/2023', 'EEE dd/MM/yyyy'],
    ['19-03-25', 'dd-MM-yy'],
    ['99-03-25', 'yy-MM-dd'],
    ['2024-03-04', 'yyyy-MM-dd'],
    ['2024-25-04', 'yyyy-dd-MM'],
  ])

  infers('finds no date in other columns', [
    ['12.50|3.99|1.25', 'NoPattern'],
    ['192.168.1.1', 'NoPattern'],
    ['1234|5678|9012|2001', 'NoPattern'],
    ['45123|45124', 'NoPattern'],
    ['Room 2001', 'NoPattern'],
    ['cus_A1bb2c|cus_A3bb4c', 'NoPattern'],
    ['INV-2024-001', 'NoPattern'],
    ['v1.12.24', 'NoPattern'],
    ['2024-06-25,8', 'NoPattern'],
    ['昭和60年4月13日', 'NoPattern', 'ja'],
    ['令和元年5月1日', 'NoPattern', 'ja'],
    ['H 20.04.13', 'NoPattern'],
    ['15 Mar 0044 BC', 'NoPattern'],
    ['5 März 2024|6 März 2024', 'NoPattern'],
    ['2024/6/5 下午3:20:00', 'NoPattern'],
    ['2024-06-05 3:20p', 'NoPattern'],
  ])

  infers('takes names from the locale', [
    ['5. März 2024|15. Oktober 2024', 'd. MMMM yyyy', 'de'],
    ['mar, 5 mar 2024', 'EEE, d MMM yyyy', 'es'],
    ['1er mars 2024|2 avril 2024', 'do MMMM yyyy', 'fr'],
    ['terça-feira, 17 de julho de 2001', "EEEE, dd 'de' MMMM 'de' yyyy", 'pt-BR'],
    ['2024年6月5日(水) 午後3:20', 'yyyy年M月d日(EEE) ah:mm', 'ja'],
  ])

  it('does not count a heading, null markers or a placeholder, but lists them as misfits', () =>
    expect(rightOf(inferPattern(['Date', 'Pending', 'Pending', '2024-06-05', '#N/A']))).to.deep.equal({
      pattern: 'yyyy-MM-dd',
      misfits: [1, 2, 3, 5],
    }))

  it('takes a date order', () => expect(answerFor(['01/05/19'], { dateOrder: 'MDY' })).to.equal('MM/dd/yy'))

  it('lists a doubt, and asks where only the spread of the rows decides', () => {
    expect(rightOf(inferPattern(['17/06/09'])).doubts.map((doubt) => doubt.pattern)).to.deep.equal([
      'yy/MM/dd',
    ])
    expect(answerFor(['17/06/09', '17/06/10', '17/06/11', '17/06/12'])).to.equal('dd/MM/yy or yy/MM/dd')
  })

  it('lets one late row settle the order, in one pass over any iterable', () => {
    function* rows(settler) {
      for (let row = 1; row <= 100_000; row++) yield row === 90_000 ? settler : `0${(row % 9) + 1}/03/2020`
    }
    expect([answerFor(rows('20/03/2020')), answerFor(rows('03/20/2020'))]).to.deep.equal([
      'dd/MM/yyyy',
      'MM/dd/yyyy',
    ])
  })

  it('widens only what a late row needs', () => {
    const rows = repeated('05 Jun 2024 10:20:30.123 +0200', 1000).with(998, '05 Jun 2024 10:20:30 +0200')
    expect(rightOf(inferPattern(rows))).to.deep.equal({ pattern: 'dd MMM yyyy HH:mm:ss.F XX', misfits: [] })
  })

  it('numbers the misfits from 1, and counts blank rows without reporting them', () => {
    const rows = [
      'Date',
      '',
      ' \t',
      null,
      'N/A',
      7,
      ...repeated('30/04/19', 20),
      undefined,
      '31/04/19',
      'x'.repeat(20_000),
    ]
    expect(rightOf(inferPattern(rows))).to.deep.include({ pattern: 'dd/MM/yy', misfits: [1, 5, 6, 28, 29] })
  })

  it('needs four fifths of the rows, however the others are spread', () => {
    const rows = Array.from({ length: 4805 }, (_, row) => (row % 5 === 1 ? `n${row}` : '2024-06-05'))
    expect(answerFor(rows)).to.equal('yyyy-MM-dd')
    expect(answerFor([...rows].sort())).to.equal('yyyy-MM-dd')
    expect(leftOf(inferPattern([...rows, 'soon'])).message).to.equal(
      'No pattern reads four fifths of the rows. "yyyy-MM-dd" reads 3844 of 4806, and not row 2, "n1".',
    )
  })

  it('shows a row on which the candidates differ', () =>
    expect(leftOf(inferPattern(['', '01/01/2019', '01/05/2019'])).message).to.equal(
      'The pattern may be "dd/MM/yyyy" or "MM/dd/yyyy". They fit equally well, and differ on row 3, "01/05/2019".',
    ))

  it('takes its candidates from rows of up to 150 characters', () =>
    expect([150, 151].map((length) => answerFor(['2024-06-05'.padEnd(length)]))).to.deep.equal([
      'yyyy-MM-dd',
      'NoPattern',
    ]))

  it('says what is wrong with its arguments', () => {
    const messageOf = (...call) => leftOf(inferPattern(...call)).message
    expect(messageOf(['', ' '])).to.equal('Every row is blank.')
    for (const texts of ['2024', null, 5]) expect(messageOf(texts)).to.include('needs a list')
    expect(messageOf(['2024'], { locale: 'zz' })).to.include('"locale" must be')
    expect(messageOf(['2024'], { language: 'de' })).to.equal('inferPattern has no option "language".')
  })

  it('gives the dates that date-fns wrote', () => {
    const dates = [
      'd/M/yyyy',
      'MM-dd-yy',
      'yyyyMMdd',
      'EEE, MMMM do yyyy',
      'dd MMM yy',
      'yyyy.M.d',
      'ddMMMyyyy',
    ]
    const clocks = ['', ' H:mm', "'T'HH:mm:ssXXX", ', h:mm:ss a', ' HH:mm:ss,SSS xx', '_HHmmss', " 'at' ha"]
    const moments = fc.array(fc.date({ min: new Date('1975'), max: new Date('2030'), noInvalidDate: true }), {
      maxLength: 8,
    })
    const property = fc.property(
      fc.constantFrom(...dates),
      fc.constantFrom(...clocks),
      moments,
      (date, clock, some) => {
        const texts = [new Date(1999, 2, 20, 15, 40), ...some].map((moment) => format(moment, date + clock))
        const valuesBy = (letters) => texts.map(pattern(letters).evaluate(CONTEXT)).map(rightOf)
        expect(valuesBy(rightOf(inferPattern(texts)).pattern)).to.deep.equal(valuesBy(date + clock))
      },
    )
    fc.assert(property, { seed: 22, numRuns: 200 })
  })

  it('reports as misfits just the rows that its pattern refuses, whatever they hold', () => {
    const pieces = "2024 06 5 13 30 Jun Wed / - . , : ' T Z pm +01 UTC 年".split(' ').concat(' ')
    const texts = fc
      .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 9 })
      .map((each) => each.join(''))
    const property = fc.property(texts, texts, (usual, odd) => {
      const rows = [...repeated(usual, 4), odd]
      const { right } = inferPattern(rows)
      if (!right) return
      const refused = rows.flatMap((row, place) =>
        row.trim() && pattern(right.pattern).parse(row).left ? place + 1 : [],
      )
      expect(right.misfits).to.deep.equal(refused)
    })
    fc.assert(property, { seed: 22, numRuns: 1000 })
  })
})
