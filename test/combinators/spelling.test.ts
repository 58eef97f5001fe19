import { expect } from 'chai'
import fc from 'fast-check'
import * as kit from '../../src/combinators/index.js'
import { leftOf, rightOf } from '../support/answers.js'

const { chars, choice, integer, literal, longest, pick, run, textOf, words } = kit
const wordsOf = (table, options = {}) => words(table, { expected: 'a word', ...options })

/** Letters whose cases do not pair off, accents, other scripts, and letters of two code units. */
const LETTERS = [...'aIiıİßẞΣσςέäÅǅйЁאبकि日の월ก𞤀𞤢']
const MARKS = [..."-–—‑ \u00a0\u202f.'"]
const drawn = (characters) => fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength: 4 })

/** The shortcuts of `choice` and `longest` must let through what the parser itself reads. */
const inEachPlace = (parser) => [parser, choice([integer, parser]), longest([integer, parser])]

const holds = (...property) => fc.assert(fc.property(...property), { seed: 12, numRuns: 400 })

describe('a grammar in any script', () => {
  it('reads each word of a table as it is spelled', () =>
    holds(fc.uniqueArray(drawn([...LETTERS, ...MARKS]), { minLength: 1, maxLength: 4 }), (list) => {
      for (const parser of inEachPlace(wordsOf(Object.fromEntries(list.map((word) => [word, word]))))) {
        for (const word of list) expect(rightOf(run(parser)(word)).toLowerCase()).to.equal(word.toLowerCase())
      }
    }))

  it('reads a word or a literal in either case, composed or not', () =>
    holds(drawn(LETTERS), (word) => {
      for (const text of [word, word.toUpperCase(), word.toLowerCase(), word.normalize('NFD')]) {
        for (const parser of [wordsOf({ [word]: 1 }), literal(word)].flatMap(inEachPlace)) {
          rightOf(run(parser)(text))
        }
      }
    }))

  it('reads its own dashes and spaces', () =>
    holds(drawn(MARKS), (marks) => {
      const rows = [
        [literal(marks), marks],
        [literal(marks, { caseSensitive: true }), marks],
        [chars(marks, { max: 4 }), marks],
        [kit.enclosed(marks, marks), `${marks}x${marks}`],
        [pick(kit.charsExcept(marks), marks), `x${marks}`],
      ]
      for (const [parser, text] of rows) for (const each of inEachPlace(parser)) rightOf(run(each)(text))
    }))

  it('reads Turkish and Greek capitals', () => {
    const month = wordsOf({ Nisan: 4, Mayıs: 5, Σεπτέμβριος: 9 })
    const texts = ['NISAN', 'NİSAN', 'MAYIS', 'ΣΕΠΤΕΜΒΡΙΟΣ']
    expect(texts.map((text) => rightOf(run(month)(text)))).to.deep.equal([4, 4, 5, 9])
  })

  it('ignores accents only when asked, and then prefers the word as typed', () => {
    const table = { février: 2, søn: 7, má: 0, ma: 1 }
    expect(leftOf(run(wordsOf(table))('fevrier')).suggestion).to.equal('février')
    const loose = run(wordsOf(table, { ignoreAccents: true }))
    expect(['FEVRIER', 'son', 'MÁ', 'ma'].map((text) => rightOf(loose(text)))).to.deep.equal([2, 7, 0, 1])
  })

  it('ends a word only where its script does', () => {
    const read = (word, text) => run(pick(wordsOf({ [word]: 1 }), kit.charsExcept('')))(text)._tag
    expect([
      read('Ma', 'Ma\u0308rz'),
      read('יום', 'יומיים'),
      read('कल', 'कला'),
      read('明日', '明日の朝'),
    ]).to.deep.equal(['Left', 'Left', 'Left', 'Right'])
  })

  it('gives its own words as examples', () => {
    const expectedOf = (parser) => leftOf(run(textOf(parser))('?')).expected[0]
    expect(
      [
        kit.monthName(kit.numbered(['Januar', 'Februar', 'März', 'April', 'Mai'])),
        kit.dayName(kit.fullAndShortNames(['Montag'])),
        kit.unit({ Woche: 'week' }),
        kit.ordinalWord(kit.numbered(['erste', 'zweite', 'dritte'])),
        kit.meridian({ vorm: 'am', nachm: 'pm' }),
      ].map(expectedOf),
    ).to.deep.equal([
      'a month such as Mai',
      'a day such as Montag',
      'a unit such as Woche',
      'an ordinal such as dritte',
      'vorm/nachm',
    ])
  })
})
