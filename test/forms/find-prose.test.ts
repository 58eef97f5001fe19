import { expect } from 'chai'
import Parsimmon from 'parsimmon'
import { map, words } from '../../src/combinators/index.js'
import * as datelect from '../../src/index.js'
import { readsOf } from '../support/reads.js'
import { marked } from './small-language.js'

const { defineDialect, english, englishInterval, find, firstOf, right } = datelect

/** Each line has its finds in «» and its unread stretches in ‹›. */
const LINES = {
  'leaves a number that is not the date’s': {
    english: `
      Flight BA 1420 on «Aug 9» is full
      Flight BA 1430 «tomorrow» is full
      a table for 6 «saturday 7pm», a table for 2 «tonight»
      we sold 20 in «March»
      take bus 15 «8:30am»
      meet ‹9 tomorrow›, dinner «8 tonight»
      «tomorrow» 3 boxes arrive, «tomorrow 9» call Ann
      on «July 3» 1200 runners came, on «June 5», 300 people left
      fly «Monday» first class, and see the «June 5» sales`,
    german: `Tisch für 4 «Freitag 20 Uhr»`,
  },
  'gives no piece of a list or a range': {
    english: `
      swim ‹tue thu sat 6pm›
      swim ‹mon, wed and fri at 7am›
      swim ‹tue/thu 6pm›
      free «sat» and «sun», busy «April» and «May»
      free ‹between 1 and 3pm tomorrow›
      free ‹between monday and friday›
      the ‹Friday after› the wedding
      ‹Monday ctober 7 9:00 AM›`,
    englishInterval: `sales «from 2001 to 2009» or «before 1990»`,
    german: `wir fahren ‹um 9 Uhr und 25› los`,
  },
  'drops no year or era': {
    english: `
      on ‹March 15, 44 BC› he died
      in ‹July of 476› it fell
      on ‹August 10 2555 BE›
      in «June» of 40 cases`,
    japanese: `
      ‹民国100年4月1日›に提出`,
  },
  'takes no length for a time': {
    english: `it takes 2h «tomorrow»`,
    french: `
      le trajet durera 2 heures
      compte 3 heures, et durera 1h30 «demain»
      on part «à 2 heures», ou «3 heures du matin»
      compte 6 heures «demain», rdv «7 heures demain»`,
    spanish: `la obra lleva 14 horas`,
  },
  'keeps a date before an ordinary preposition': {
    english: `«Friday» after work, «Monday» before the game`,
    german: `«Dienstag» nach Köln fahren, «morgen» mit Anna`,
    french: `«vendredi» après le travail`,
    spanish: `«mañana» después de comer`,
  },
  'finds plain dates with no cue': {
    englishInterval: `
      The span is «2003 to 2011».
      I am out «the weekend», with no weekend plans.
      Sales for «2018» were low, and a fee of 2000 was paid.
      a tally of 1949, of «1950», of «2039», of 2040
      see you «Sat», or fly to Sun Valley
      «next month» ‹at 6pm›`,
  },
  'finds named days, unless they describe a noun': {
    english: `
      closed on «Christmas» and «Good Friday at 9am»
      the Christmas party, an easter egg, by Christian Smith`,
  },
  'has nothing in unread that is no date': {
    englishInterval: `
      call 555-1234 or 867-5309, score 45-30, by about 30%
      ratio 16:60, part 13/32 or 77-88-99, but ‹25:59›, so ‹2/31›, or on ‹13/45›
      ring me at 555-0199 «after 5pm»
      call 555-1234 «tomorrow», or come «930-1045 tomorrow»`,
    english: `call 555-1234 «tomorrow», due ‹2/30/2024›`,
  },
}

const plain = (line) => line.replace(/[«»‹›]/g, '')

describe('find, in each language', () => {
  for (const [title, byDialect] of Object.entries(LINES)) {
    for (const [name, text] of Object.entries(byDialect)) {
      const lines = text.trim().split(/\n */)
      it(`${name} ${title}, with any white space`, () => {
        for (const space of [' ', '   ', '\t', '\u00a0', '\n', ' \r\n  ']) {
          // A capital at the start of a line starts a sentence, so no line is broken before one.
          const spaces = space.includes('\n') ? / (?![«‹]?[A-Z])/g : / /g
          const spaced = lines.map((line) => line.replace(spaces, space))
          expect(spaced.map((line) => marked(datelect[name], plain(line)))).to.deep.equal(spaced)
        }
      })
    }
  }
})

describe('find, in a text with uneven spacing', () => {
  const texts = (text) => find(englishInterval)(text).map(({ span }) => text.slice(span.start, span.end))

  it('gives spans in the text as it was written', () => {
    const text = 'so   far\n\n  due  3\n  January,   or  Feb   30'
    const found = find(english)(text)
    const spans = [found[0].span, found[0].expression.span, found.unread[0].span, found.unread[0].error.span]
    expect(spans.map(({ start, end }) => text.slice(start, end))).to.eql([
      '3\n  January',
      '3\n  January',
      'Feb   30',
      'Feb   30',
    ])
  })

  it('ends a date at a blank line', () => expect(texts('every\n\nfriday\n \n5pm')).to.eql(['friday', '5pm']))

  it('takes a dash for a bullet if another is within 240 characters', () => {
    const listed = (gap) => texts(`May 5\n- June 6 ${'x'.repeat(gap)}\n- more`)
    expect([listed(230), listed(231)]).to.eql([['May 5', 'June 6'], ['May 5\n- June 6']])
  })
})

describe('what a dialect tells find', () => {
  const own = (grammar, neighbours?) =>
    defineDialect({
      grammar: () => map((text) => ({ text }))(grammar),
      ...(neighbours && { neighbours: () => neighbours }),
      reduce: (_, { now }) => right(now),
      print: ({ text }) => text,
    })
  const day = (word) => words({ [word]: word }, { expected: 'a day' })

  it('is whether it reads English, which is otherwise judged by the word "tomorrow"', () => {
    expect([
      marked(own(day('someday'), { english: true }), 'every someday'),
      marked(own(day('someday')), 'every someday'),
      marked(own(day('tomorrow')), 'every tomorrow'),
      marked(own(day('tomorrow'), { english: false }), 'every tomorrow'),
    ]).to.eql(['‹every someday›', 'every «someday»', '‹every tomorrow›', 'every «tomorrow»'])
  })

  it('need not list the words of a stock parser', () =>
    expect(marked(firstOf(english, own(Parsimmon.string('crunch'))), 'so crunch it')).to.equal(
      'so «crunch» it',
    ))
})

describe('the work of find in a language', () => {
  const workOn = (name, piece, length) => {
    find(datelect[name])(piece.repeat(40))
    return readsOf(() => find(datelect[name])(''.padEnd(length, piece)))
  }

  it('is a few reads of each character of prose without dates', () =>
    expect(
      workOn('englishInterval', 'You must keep a copy of the terms with the program. ', 5000),
    ).to.be.below(5000 * 8))

  for (const [name, piece] of [
    ['frenchInterval', 'à 9h '],
    ['japaneseInterval', '明日の'],
    ['germanInterval', 'von 9 bis '],
    ['englishInterval', 'friday to '],
    ['englishRecurrence', 'every jan 1 and '],
  ]) {
    it(`is small and in proportion to the length of a run of "${piece}"`, () => {
      const [short, long] = [1000, 4000].map((length) => workOn(name, piece, length))
      expect(long).to.be.below(Math.min(5 * short, 4000 * 200))
    })
  }
})
