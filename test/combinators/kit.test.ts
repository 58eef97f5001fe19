import { expect } from 'chai'
import P from 'parsimmon'
import * as kit from '../../src/combinators/index.js'
import { leftOf, rightOf } from '../support/answers.js'

const {
  anyChars,
  chars,
  choice,
  digits,
  integer,
  label,
  longest,
  many,
  optional,
  pick,
  run,
  sequence,
  skip,
  textOf,
  words,
} = kit
const valueOf = (parser, text) => rightOf(run(parser)(text))
const errorOf = (parser, text) => leftOf(run(parser)(text))
const rest = anyChars('abc 0123456789')

describe('the kit', () => {
  it('gives a builder the values that are not silent, then the span', () => {
    for (let count = 0; count <= 5; count++) {
      const parser = sequence([chars(' '), ...Array(count).fill(digits(1)), 'x'], (...values) => values)
      expect(valueOf(parser, ` ${'12345'.slice(0, count)}X`)).to.deep.equal([
        ...[1, 2, 3, 4, 5].slice(0, count),
        { start: 0, end: count + 2 },
      ])
    }
  })

  it('chooses the first match, or the longest', () => {
    const alternatives = ['a', 'ab', 'ab'].map((text, index) => sequence([text], () => index))
    expect(
      [choice, longest].map((pickOne) => valueOf(pick(pickOne(alternatives), rest), 'abc')),
    ).to.deep.equal([0, 1])
  })

  it('leaves a separator after the last item, and stops at an empty item', () => {
    expect(valueOf(pick(many(integer, ','), ','), '1,2,')).to.deep.equal([1, 2])
    expect(valueOf(many(optional(integer)), '')).to.deep.equal([])
  })

  it('matches whole words in any case and alphabet', () => {
    const month = words({ févr: 2, février: 2, Straße: 0, май: 5 }, { expected: 'a month' })
    expect(['FÉVRIER', 'févr', 'STRAßE', 'МАЙ'].map((text) => valueOf(longest([month]), text))).to.deep.equal(
      [2, 2, 0, 5],
    )
    expect(errorOf(month, 'févriér').suggestion).to.equal('février')
  })

  it('reads enclosed text', () => {
    expect(valueOf(textOf(kit.enclosed('(', ')', { nests: true })), '(a(b)c)')).to.equal('(a(b)c)')
    expect(errorOf(kit.enclosed('(', ')', { nests: true }), '(a(b)').expected).to.deep.equal(['")"'])
    expect(valueOf(pick(textOf(kit.charsExcept(';')), ';'), 'a\u00a0é;')).to.equal('a é')
  })

  it('reports the furthest failure, in the words of a label where it got nowhere', () => {
    const time = label(
      sequence([digits(2), ':', digits(2)], () => null),
      'a time',
    )
    expect(errorOf(time, 'x')).to.include({ message: 'Expected a time, found "x".' })
    expect(errorOf(time, '10:3')).to.deep.include({
      expected: ['2 digits'],
      found: '3',
      span: { start: 3, end: 4 },
    })
    expect(errorOf(time, '10:30😀')).to.deep.include({
      expected: ['the end of the text'],
      span: { start: 5, end: 7 },
    })
    expect(errorOf(skip('a', kit.endOfText), 'a1').expected).to.deep.equal(['the end of the text'])
    expect(
      errorOf(
        kit.filter(integer, (value) => value > 1),
        '1',
      ).found,
    ).to.equal('1')
  })

  it('reports a typed fault from a check or a known mistake', () => {
    expect(errorOf(kit.within(integer, 'floor', 1, 9), '12')).to.include({
      _tag: 'FieldOutOfRange',
      field: 'floor',
      value: 12,
      min: 1,
      max: 9,
    })
    const twice = kit.mistake(sequence(['!!'], (span) => kit.conflict('mark', span, span)))
    expect(errorOf(choice([integer, twice]), '!!')._tag).to.equal('Conflict')
  })
})

describe('with stock Parsimmon', () => {
  it('its parsers are Parsimmon parsers', () => {
    expect(P.isParser(integer)).to.equal(true)
    expect(
      integer
        .sepBy(P.string('+'))
        .map((terms) => terms.length)
        .parse('1+22+3').value,
    ).to.equal(3)
    expect(P.seq(integer, kit.monthName()).parse('1x')).to.deep.include({
      status: false,
      expected: ['a month such as May'],
    })
  })

  it('takes them as parts, keeping their furthest failure', () => {
    const hash = sequence([P.string('#').then(P.regexp(/[a-f]+/).desc('hex')), integer], (hex, number) => [
      hex,
      number,
    ])
    expect(valueOf(choice([integer, hash]), '#ab1')).to.deep.equal(['ab', 1])
    expect(errorOf(choice([integer, hash]), '#x')).to.deep.include({
      expected: ['hex'],
      span: { start: 1, end: 2 },
    })
  })

  it('keeps typed faults and suggestions on the way through them', () => {
    expect(errorOf(P.seq(P.string('>'), kit.isoDate()), '>2023-02-30')._tag).to.equal('FieldOutOfRange')
    expect(errorOf(P.seq(P.string('>'), kit.dayName()), '>mondya').suggestion).to.equal('Monday')
  })
})
