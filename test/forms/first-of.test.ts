import { expect } from 'chai'
import { run, sequence } from '../../src/combinators/index.js'
import {
  bounded,
  datemath,
  defineDialect,
  english,
  englishDuration,
  englishRecurrence,
  firstOf,
  iso,
  isoInterval,
  php,
  postgres,
  requiring,
  twiki,
} from '../../src/index.js'
import { at, leftOf, rightOf, show } from '../support/answers.js'
import { definition } from './own-dialect.js'

const CONTEXT = at('2024-06-05T10:20:30Z')
const answer = (dialect, text) => show(dialect.evaluate(CONTEXT)(text))

describe('firstOf', () => {
  it('gives the answer of the first dialect that reads the text', () => {
    expect(['2024', 'tomorrow'].map((text) => answer(firstOf(iso, php), text))).to.deep.equal([
      '2024-01-01T00:00:00Z',
      '2024-06-06T00:00:00Z',
    ])
    expect(answer(firstOf(php, iso), '2024')).to.equal('2024-06-05T20:24:00Z')
    expect(answer(firstOf(iso, isoInterval), '2024/..')).to.equal('2024-01-01T00:00:00Z/..')
  })

  it('moves on after UnexpectedInput only', () => {
    expect([php, firstOf(iso, php)].map((dialect) => answer(dialect, '2023-02-30'))).to.deep.equal([
      '2023-03-02T00:00:00Z',
      'FieldOutOfRange',
    ])
  })

  it('reports the error that got furthest, or else one with a suggestion', () => {
    for (const dialect of [firstOf(iso, datemath, php), firstOf(php, iso, datemath)]) {
      expect(leftOf(dialect.parse('tomorow')).suggestion).to.equal('tomorrow')
      expect(leftOf(dialect.parse('now-1d/!'))).to.deep.equal(leftOf(datemath.parse('now-1d/!')))
    }
  })

  it('says which dialect parsed an expression, and resolves it there after a trip through JSON', () => {
    const dialect = firstOf(iso, postgres.with({ dateOrder: 'DMY' }))
    const parsed = rightOf(dialect.parse('01/02/2024'))
    expect(parsed).to.include({ _tag: 'Chosen', index: 1, text: '01/02/2024' })
    expect(show(dialect.resolve(CONTEXT)(JSON.parse(JSON.stringify(parsed))))).to.equal(
      '2024-02-01T00:00:00Z',
    )
  })

  it('refuses an expression that it did not parse', () => {
    const dialect = firstOf(iso, php)
    const parsed = rightOf(dialect.parse('now'))
    for (const foreign of [
      null,
      parsed.expression,
      { ...parsed, index: 0 },
      { ...parsed, index: 2 },
      { ...parsed, index: 'length' },
    ]) {
      expect(leftOf(dialect.resolve(CONTEXT)(foreign)).field).to.equal('expression')
      expect(dialect.print(foreign)).to.equal('<not an expression>')
    }
  })

  it('prints as the chosen dialect does, unless an earlier one would read that', () => {
    const printed = (dialect, text) => dialect.print(rightOf(dialect.parse(text)))
    expect(printed(firstOf(iso, php), '20240605T1020')).to.equal('2024-06-05T10:20')
    expect(printed(twiki, '31 Dec 2001')).to.equal('2001-12-31')
    expect(printed(firstOf(iso, twiki), '31 Dec 2001')).to.equal('31 Dec 2001')
  })

  it('does not print the typed text for an expression that has been changed', () => {
    const dialect = firstOf(iso, twiki)
    const changed = {
      ...rightOf(dialect.parse('31 Dec 2001')),
      expression: rightOf(twiki.parse('1 Jan 2002')),
    }
    expect(dialect.print(changed)).to.equal('2002-01-01')
  })

  it('gives each option to the dialects that have it, and refuses one that none has', () => {
    const dialect = firstOf(iso, firstOf(datemath, postgres)).with({ dateOrder: 'DMY', roundUp: true })
    expect(['2024', '01/02/2024', 'now/d'].map((text) => answer(dialect, text))).to.deep.equal([
      '2024-01-01T00:00:00Z',
      '2024-02-01T00:00:00Z',
      '2024-06-05T23:59:59.999Z',
    ])
    expect(leftOf(dialect.with({ dateorder: 'DMY' }).parse('2024')).field).to.equal('dateorder')
    expect(leftOf(dialect.with(null).parse('2024')).field).to.equal('options')
  })

  it('embeds, where it takes the longest reading', () => {
    const dialect = firstOf(datemath, php)
    const read = run(sequence(['due ', dialect.parser, '!'], (expression) => expression))
    expect(rightOf(read('due now-1d!'))).to.deep.include({
      index: 0,
      text: 'now-1d',
      span: { start: 4, end: 10 },
    })
    expect(show(dialect.resolve(CONTEXT)(rightOf(read('due now 7 days!'))))).to.equal('2024-06-12T10:20:30Z')
    expect(leftOf(read('due !'))._tag).to.equal('UnexpectedInput')
  })

  it('needs a dialect', () => expect(answer(firstOf(), 'now')).to.equal('InvalidContext'))
})

describe('firstOf, when an early member refuses', () => {
  /** A diagnosis ends in an error, which `reword` sees. */
  function watched() {
    const diagnosed = []
    const reword = (error, text) => (diagnosed.push(text), error)
    return { diagnosed, member: defineDialect({ ...definition, settles: () => ['day'], reword }) }
  }
  const context = { now: new Date('2024-06-05T10:20:30Z') }

  for (const [name, wrap] of Object.entries({
    'a plain member': (member) => member,
    'a member with options': (member) => member.with({ month: 7 }),
    'a copy': (member) => ({ ...member }),
    'a wrapped member': (member) => bounded({})(requiring('day')(member)),
    'a firstOf within it': (member) => bounded({})(firstOf(member, member)),
  })) {
    it(`asks ${name} why only if all refuse`, () => {
      const { diagnosed, member } = watched()
      const dialect = bounded({})(firstOf(wrap(member), iso))
      for (const route of [dialect.parse, dialect.evaluate(context), dialect.explain(context)]) {
        expect(route('2024-06-01')._tag).to.equal('Right')
      }
      expect(diagnosed).to.deep.equal([])
      expect(dialect.parse('nothing')._tag).to.equal('Left')
      expect(diagnosed).to.include('nothing')
    })
  }

  it('still runs a parse that the caller put in place of a dialect’s', () => {
    const forgiving = { ...iso, parse: (text) => iso.parse(text.replace('!', '')) }
    const refusing = { ...iso, parse: () => iso.parse('?') }
    expect(firstOf(bounded({})(forgiving)).parse('2024-06-01!')._tag).to.equal('Right')
    expect(firstOf(bounded({})(refusing)).parse('2024-06-01')._tag).to.equal('Left')
  })
})

describe('the error of a firstOf', () => {
  const messageOf = (dialect, text) => dialect.parse(text).left.message

  it('speaks of a date where nothing shows that a repeat or a length was meant', () => {
    for (const text of ['banana', 'next banana', '']) {
      expect(messageOf(firstOf(englishRecurrence, english), text)).to.equal(messageOf(english, text))
      expect(messageOf(firstOf(englishDuration, english), text)).to.equal(messageOf(english, text))
    }
  })

  it('speaks of a repeat where the text starts as one', () => {
    const text = 'every banana'
    expect(messageOf(firstOf(english, englishRecurrence), text)).to.equal(messageOf(englishRecurrence, text))
  })
})
