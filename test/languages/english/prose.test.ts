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
