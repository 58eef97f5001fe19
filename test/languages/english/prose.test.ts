import { expect } from 'chai'
import { english, englishInterval, find, requiring } from '../../../src/index.js'
import { NOW } from './table.js'

/** Each line has its dates in square brackets. */
const finds = (title, dialect, lines) =>
  it(title, () => {
    const marked = lines.trim().split(/\n\s*/)
    const found = marked.map((line) => {
      const text = line.replace(/[[\]]/g, '')
      return find(dialect)(text).reduceRight(
        (rest, { span }) =>
          `${rest.slice(0, span.start)}[${rest.slice(span.start, span.end)}]${rest.slice(span.end)}`,
        text,
      )
    })
    expect(found).to.deep.equal(marked)
  })

describe('english in running text', () => {
  finds(
    'takes the longest reading, and leaves the words around it',
    englishInterval,
    `
    remind me [tomorrow at 5pm] to call
    Meet on [Friday] or [next Monday 9-11am], please.
    Start [two weeks from now], first working day of the 40th run.
    [monday] [tuesday] [wednesday]
    I am away [from July 13 to 15] and back in [August].
    Let's go [next week], [after 2pm].
    Sales fell in [2008] and [over the last week].
    We open on [the 4th], and close on [the 15].
    Call [at 5] to confirm, or [between 0730 and 0930].
    It may be in [may], or on [sat], or [this May].
    [Q3] ended [two days ago]; [5 May] is next.
    I was there [last week] in Paris.`,
  )

  finds(
    'passes over words and numbers that only look like dates',
    englishInterval,
    `
    This may take a second, and you may march on.
    She sat in the sun. Good morning, Jan!
    Deliver 2000 pieces to 15 people at 5 sites.
    Version 1.2.3 replaces 2.10 and 1.2.24, not v3.4.2024.
    Call 555-123-4567, +86 138-2010-2015 or 650.650.6500.
    It costs $12.30 or 10.15% more, and 1/2 of it is tax.
    These 5 may fail. From 9 to 5 people came in the 2nd wave.
    It rained for 3 days - 2 hours each.
    I am at 5 Main Street, open 24/7. He sat at 5 tables in his 20s.
    There is no 30 Feb, nor Feb 30.`,
  )

  finds(
    'leaves a number to the noun that it counts',
    englishInterval,
    `
    On [June 5], 20 people came, and on [friday] 2 people left.
    It ran [from May 5 to June 12] without a break, as on [5 June 20] and [Aug 9, 96].
    The 5 June 20 release has 10/12 bit colour.
    Ready [in 10-15 minutes], or [2-3 days ago].
    In [2008] people came.`,
  )

  finds(
    'tells the words of the newer forms from their other uses',
    englishInterval,
    `
    I am running late [tomorrow], and [late next week] is full.
    Ask Tom [tomorrow], within reason, about the London time.
    Reply [within 3 days], call [at 3pm London time], pay @[friday].
    I am out [for the week], and free [at 3 pm or later].
    Sales rose in [2015], [2016] and [2017], but fell [later than 2020].
    the upcoming [Jan. 9, 2005] vote
    Any later than the one, after the first space, in a 'po' folder.
    It exits immediately, and this second pass is the first half done.`,
  )

  finds(
    'reads changelogs and logs',
    englishInterval,
    `
    Date:   [Wed Jun 5 10:20:00 2024 -0700]
    [Jun  5 10:20:01] host sshd: up [since 2024-06-05  10:20:01]
    Fixed on [May 5]. [June 6] is next.
    1.0.6 ([6 Sept 2010]), 8.28 ([2017-09-01]), version 18 to 19 ([25-OCT-1999]), Version 9 [19-Jan-2014]
    1.11 [Thu Jul 12 12:52:18 PDT 2001], but [at 8.28 on 1 May 2017]
    bc 1.05a-3 and llvm 1:14~++2021 fix CVE-2013-1984 8/8 on 3.11 and 10.15 and later
    See main.js:9:11, https://example.com/20230207.txt, fmt -w 40, <h1>, fg(1p) and 'now'.
    6.00 ([20 Apr 09]) takes around 10s, and keeps -04 [through 2027-11-07], not 2009 or newer.
    Pulled for 2023-01-30T09:23:24 UTC.
    const now = 1, days = { friday: { open } }`,
  )

  it('follows a date over a line break, but not into the next entry', () => {
    const found = (text) => find(englishInterval)(text).map(({ span }) => text.slice(span.start, span.end))
    expect(found('since July\n  2022, and at 2024-06-05\n10:20')).to.eql([
      'since July\n  2022',
      '2024-06-05\n10:20',
    ])
    expect(found('2019-05-17\n- 8 bit, up to 6.3\n- 1/31\n\nfriday')).to.eql(['2019-05-17', '1/31', 'friday'])
    expect(found('Thu May 14 18:05:05\n  2020 and')).to.eql(['Thu May 14 18:05:05\n  2020'])
    expect(found('it can now\n      run')).to.eql([])
    expect(found('call at 5\nBuy milk')).to.eql(['at 5'])
  })

  it('shares a cue among five years, and sees a link start 120 characters back', () => {
    expect(find(english)('in 2011, 2012, 2013, 2014, 2015, 2016')).to.have.length(5)
    const inLink = (length) =>
      find(english)(`${'http://'.padEnd(length + 'http'.length, 'x-')}=2024-06-01`).length
    expect([119, 120].map(inLink)).to.eql([0, 1])
  })

  it("reads git's offset west of UTC", () =>
    expect(english.evaluate(NOW)('Wed Jun 5 10:20:00 2024 -0700').right.epochSeconds).to.equal(
      Date.parse('2024-06-05T17:20:00Z') / 1000,
    ))

  finds(
    'gives neither end of a range where one date is wanted',
    english,
    `
    Open 9am to 5pm.
    Pay [by friday].`,
  )
})

describe('what english settles', () => {
  const cases = {
    tomorrow: 'year month day',
    'in 2 weeks': 'year month day',
    now: 'year month day time',
    '2h ago': 'year month day time',
    'next month': 'year month',
    'Q3 2024': 'year',
    'May 3': 'month day',
    'the 15th': 'day',
    friday: 'day',
    'tomorrow morning': 'year month day',
    '5pm UTC': 'time zone',
    'end of May': 'month day',
    '2 days after 3 May 2024 5pm UTC': 'year month day time zone',
    '2nd Sunday of May': 'month day',
    '2024-06-01T10:30Z': 'year month day time zone',
    'last 7 days': 'year month day time',
    'July 13 to 15, 2024': 'year month day',
    'before May': 'month',
  }
  for (const [text, fields] of Object.entries(cases)) {
    it(`"${text}" settles ${fields}`, () => {
      const settled = (['year', 'month', 'day', 'time', 'zone'] as const).filter(
        (field) => requiring(field)(englishInterval).evaluate(NOW)(text)._tag === 'Right',
      )
      expect(settled.join(' ')).to.equal(fields)
    })
  }
})
