import { expect } from 'chai'
import * as library from '../../src/index.js'
import { at, leftOf, rightOf, show, showValue } from '../support/answers.js'
import { juneDay, withoutSettles } from './own-dialect.js'
import { marked, NEIGHBOURS, smallLanguage } from './small-language.js'

const { bounded, english, explainFound, find, firstOf, iso, localized, php, requiring } = library
const CONTEXT = at('2024-06-05T10:20:30Z')

describe('find, in every dialect', () => {
  /** Finds are in «», and unread stretches in ‹›. */
  const LINES = {
    english: [
      'call «tomorrow at 5pm»',
      'call ‹tomorow 5pm›',
      '‹every monday at 9am›',
      'meet ‹tomorrow 2-3pm›',
    ],
    englishInterval: ['move it to «Tuesday»', 'not sure, ‹every other friday›', 'prior to 3.11, on 3-3264'],
    englishDuration: ['it takes «2 hours» or so'],
    php: ['see you «tomorrow 9am»', '‹every monday at 9am›', 'call ‹tomorow 5pm›'],
    gnu: ['see you «tomorrow 9am»', '‹Wed Oct 11 14:32:52 2023› +0200', 'the 2nd of ‹May at 5pm›'],
    postgres: ['from «2024-06-01 10:00 PST» up', '‹every monday 2024-06-01›'],
    postgresTimestamp: ['from «2024-06-01 10:00» up'],
    postgresDate: ['from «2024-06-01» up'],
    postgresTime: ['lunch is «12:30» here'],
    postgresDuration: ['wait «2 hours» more'],
    twiki: ['edited «10 Dec 2001 - 18:25» by Ann'],
    twikiInterval: ['open «2001-12-10/2001-12-12» only'],
    cronspell: ['run «now /month + 3 days» again'],
    iso: ['Start-Date: «2025-06-24  14:36:25»', '‹2024-06-01 25:00› up'],
    isoInterval: ['open «2024-06-01/2024-06-03» only'],
    isoDuration: ['wait «PT5M» more'],
    datemath: ['from ‹now-7x› to «now»'],
    rrule: ['use «FREQ=DAILY;COUNT=3» here'],
  }
  for (const [name, lines] of Object.entries(LINES)) {
    it(name, () =>
      expect(lines.map((line) => marked(library[name], line.replace(/[«»‹›]/g, '')))).to.deep.equal(lines),
    )
  }

  it('localized', () => {
    const german = localized.with({ locale: 'de' })
    expect(marked(german, 'Wir treffen uns morgen 14:30 im Büro')).to.equal(
      'Wir treffen uns «morgen 14:30» im Büro',
    )
    expect(marked(german, 'wir sprachen letzten Montag')).to.match(/[«‹]letzten Montag/)
  })
})

describe('unread', () => {
  it("has parse's error, with its spans in the whole text", () => {
    const [{ span, error }] = find(english)('call Ann tomorow 5pm').unread
    expect(span).to.eql({ start: 9, end: 20 })
    expect(error).to.include({ _tag: 'UnexpectedInput', suggestion: 'tomorrow' })
    expect(error.span).to.eql({ start: 9, end: 16 })
  })

  it('has the fault of an impossible date', () => {
    const [{ error }] = find(iso)('on 2023-02-30 we met').unread
    expect(error).to.deep.include({ _tag: 'FieldOutOfRange', field: 'day', span: { start: 3, end: 13 } })
  })

  it("says in the dialect's words that a readable piece is in doubt", () => {
    const text = 'friday at 3pm or 4pm'
    const [{ error }] = find(smallLanguage(NEIGHBOURS))(text).unread
    expect(error).to.deep.include({
      message: 'The words around "4pm" leave its meaning in doubt.',
      span: { start: 17, end: 20 },
    })
    const reworded = smallLanguage(NEIGHBOURS, {
      reword: (error, text) => ({ ...error, message: `${text}?` }),
    })
    for (const dialect of [reworded, bounded({})(firstOf(iso, reworded))]) {
      expect(find(dialect)(text).unread[0].error.message).to.equal('4pm?')
    }
  })

  it('leaves the findings a plain array, and is there when they are none', () => {
    const found = find(english)('every monday')
    expect([found, Object.keys(found), JSON.stringify(found)]).to.deep.equal([[], [], '[]'])
    expect(found.unread).to.have.length(1).and.equal(found.unread)
    expect([find(english)('').unread, find(english)(null).unread]).to.deep.equal([[], []])
  })
})

describe('explainFound', () => {
  const explainFirst = (dialect, text, context = CONTEXT) =>
    explainFound(dialect)(context)(find(dialect)(text)[0])

  it('gives the value, the fields, and warnings whose spans are in the whole text', () => {
    const { value, settles, warnings } = rightOf(explainFirst(php, 'pay on 31 June 2024, please'))
    expect([showValue(value), settles]).to.eql(['2024-07-01T00:00:00Z', ['year', 'month', 'day']])
    expect(warnings.map(({ _tag, span }) => [_tag, span.start >= 7])).to.eql([['DayOverflow', true]])
  })

  it('tells whether a time was given', () =>
    expect(
      ['rent tomorrow', 'rent tomorrow at 5pm'].map((text) =>
        rightOf(explainFirst(english, text)).settles.includes('time'),
      ),
    ).to.eql([false, true]))

  it('parses nothing, also through wrappers', () => {
    const dialect = bounded({})(requiring('day')(firstOf(iso, { ...juneDay, parse: () => expect.fail() })))
    const found = { expression: rightOf(firstOf(iso, juneDay).parse('day 9')), span: { start: 0, end: 5 } }
    const { value, settles, expression } = rightOf(explainFound(dialect)(CONTEXT)(found))
    expect([showValue(value), settles]).to.eql(['2024-06-09T00:00:00Z', ['month', 'day']])
    expect(expression).to.equal(found.expression)
  })

  it("applies the wrappers' checks, and strict", () => {
    expect(show(explainFirst(requiring('time')(english), 'rent tomorrow'))).to.equal('MissingField')
    expect(show(explainFirst(php, 'on 31 June', { ...CONTEXT, strict: true }))).to.equal('Suspicious')
  })

  it("serves a dialect with no settles, and an explain of the caller's own", () => {
    expect(rightOf(explainFirst(withoutSettles, 'on day 9')).settles).to.eql([])
    const own = { ...iso, explain: (context) => iso.explain({ ...context, zone: 'Asia/Tokyo' }) }
    expect(showValue(rightOf(explainFirst(own, 'on 2024-06-01')).value)).to.equal('2024-06-01T00:00:00+09:00')
  })

  it('refuses the first of no findings', () => {
    for (const dialect of [english, firstOf(iso, php), bounded({})(php)]) {
      expect(leftOf(explainFirst(dialect, 'nothing here'))).to.include({ field: 'expression' })
    }
  })
})
