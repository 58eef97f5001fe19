import { expect } from 'chai'
import P from 'parsimmon'
import { run } from '../../src/combinators/index.js'
import { find, gnu, php } from '../../src/index.js'
import { leftOf, rightOf, withoutSpans } from '../support/answers.js'

const dialects = { php, gnu }
const BOTH = ['php', 'gnu']

describe('the parser of php and gnu', () => {
  const split = (name, text) => run(P.seq(dialects[name].parser, P.all))(text)

  for (const [names, date, rest] of [
    [BOTH, 'May 5', ' to buy milk'],
    [BOTH, 'May 5', ' the day before'],
    [BOTH, 'May 5', ', then'],
    [BOTH, 'Sep 30', ')'],
    [BOTH, 'Sep 30', '. So'],
    [BOTH, 'tomorrow 9am', ';'],
    [BOTH, 'May 5 9:30 p.m.', '!'],
    [BOTH, '3 days ago', '.'],
    [BOTH, 'monday', ', we meet'],
    [BOTH, '@86400', '.'],
    [BOTH, 'May 5 10:00:00', ' nowhere'],
    [['php'], '10:00am', ', tomorrow'],
    [['php'], 'back of 7pm', '\nnoon'],
    [['php'], 'May 5', '-7'],
    [['php'], 'May 10:30', ';'],
    [BOTH, 'May 5 10:00:00 UTC 1999', ' marketing'],
    [['php'], '1999', ' mars'],
    [['gnu'], '10:00 EST.', ' So'],
    [['gnu'], '10:00', ' e.g. now'],
    [['gnu'], 'yesterday', '..tomorrow'],
  ]) {
    for (const name of names) {
      it(`${name}: reads ${JSON.stringify(date)} before ${JSON.stringify(rest)}`, () => {
        const [expression, left] = rightOf(split(name, date + rest))
        expect(left).to.equal(rest)
        expect(withoutSpans(expression)).to.deep.equal(withoutSpans(rightOf(dialects[name].parse(date))))
      })
    }
  }

  it('finds no date in what a whole text may leave blank', () => {
    for (const text of ['', ' ', ',', '.']) leftOf(split('php', text))
    for (const text of ['', ' ', '(note)', '- then']) leftOf(split('gnu', text))
  })
})

describe('find with php and gnu', () => {
  const found = (name, text) => find(dialects[name])(text).map(({ span }) => text.slice(span.start, span.end))

  for (const [names, text, dates] of [
    [BOTH, 'I saw a cat eat in the wet sun, and sat a second.', []],
    [BOTH, 'May I march? It was a long day, ages ago.', []],
    [BOTH, 'Room 1430 holds 12 people, order 20240105, version 1.2.3 or 2.5, at -3 degrees.', []],
    [BOTH, 'Copyright 2000, 2001, on 127.0.0.0/8', []],
    [BOTH, 'In 2024 I went, and at 5 I left.', []],
    [BOTH, 'Tomorrow I will call, and tomorrow may rain.', ['Tomorrow', 'tomorrow']],
    [BOTH, 'At 10:00 a cat, at 11:00 UTC a dog, at 9am est none', ['10:00', '11:00 UTC', '9am est']],
    [BOTH, 'It came yesterday. Tomorrow it goes\n3 days ago', ['yesterday', 'Tomorrow', '3 days ago']],
    [
      BOTH,
      'yesterday\ntomorrow\n10:00 ok, today\n\n11:00',
      ['yesterday', 'tomorrow\n10:00', 'today', '11:00'],
    ],
    [BOTH, 'May 5, June 6 (or next friday)', ['May 5', 'June 6', 'next friday']],
    [BOTH, 'Sent Wed, 5 Jun 2024 10:00:00 +0200 by us', ['Wed, 5 Jun 2024 10:00:00 +0200']],
    [BOTH, 'ran 2024-06-05T10:00:00Z and now again', ['2024-06-05T10:00:00Z', 'now']],
    [BOTH, 'On May 5 10:00:00 I left', ['May 5 10:00:00']],
    [BOTH, 'It was -3 today', ['today']],
    [['php'], 'by the last day of next month, or in January', ['last day of next month', 'January']],
    [['php'], 'on the last day of school', []],
    [['gnu'], 'On May 5 99 came, not on Feb 30', ['May 5']],
    [['gnu'], 'use TZ="Asia/Tokyo" 10:00 (a note) monday', ['TZ="Asia/Tokyo" 10:00', 'monday']],
  ]) {
    for (const name of names) {
      it(`${name}: ${JSON.stringify(text)}`, () => expect(found(name, text)).to.deep.equal(dates))
    }
  }
})
