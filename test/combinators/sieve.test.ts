import { expect } from 'chai'
import { Cursor, FAILED } from '../../src/combinators/engine/cursor.js'
import { ruleOf } from '../../src/combinators/engine/rule.js'
import { sieveOf } from '../../src/combinators/engine/sieve.js'
import { chars, charsExcept, lazy, many1, skip } from '../../src/combinators/index.js'
import { languageOf } from '../../src/languages/japanese/language.js'
import { defineLanguage } from '../../src/phrases/index.js'
import { japaneseInterval } from '../support/forms-japanese.js'
import { seeded, slip } from '../support/random.js'
import { expand } from '../support/templates.js'

const sieveFor = (parsers) => sieveOf(parsers.map((parser) => ruleOf(parser).outline))

describe('the sieve', () => {
  it('lets through every rule that matches, with at least its reach, and few others', () => {
    const language = languageOf(1)
    const rules = Object.values(language.rules(defineLanguage(language).parts.tokens({})))
    const parsers = rules.map(({ parser }) => parser)
    const sieve = sieveFor(parsers)
    const random = seeded(23)
    const counts = []
    for (let count = 0; count < 200; count++) {
      const drawn = expand(random, japaneseInterval, new Date(random.between(0, 2e9) * 1000))
      const text = random.pick([drawn, drawn.normalize('NFD'), slip(random, drawn)])
      const cursor = new Cursor(text).setIgnoresWidth(true)
      for (let at = 0; at < text.length; at++) {
        const rivals = sieve(cursor, at)
        if (!rivals) continue
        counts.push(rivals.length)
        const reaches = new Map(rivals)
        parsers.forEach((parser, place) => {
          const end = ruleOf(parser).scan(cursor, at)
          if (end !== FAILED) expect(reaches.get(place), `${text} at ${at}`).to.be.at.least(end - at)
        })
      }
    }
    expect(counts.reduce((sum, each) => sum + each) / counts.length).to.be.below(parsers.length / 10)
  })

  it('keeps a rule whose outline it cannot follow', () => {
    const endless = lazy(() => skip(endless, '日'))
    const sieve = sieveFor([skip('月'), charsExcept('x'), endless, many1(chars('年日'))])
    expect(sieve(new Cursor('日年'), 0).map(([place]) => place)).to.deep.equal([1, 2, 3])
    expect(sieve(new Cursor('a日'), 0)).to.equal(undefined)
  })

  it('still answers once it has made all the states that it may', () => {
    const numerals = '〇一二三四五六七八九'
    const sieve = sieveFor(['年', '月'].map((unit) => skip(many1(chars(numerals)), unit)))
    const rivalsOf = (number) =>
      sieve(new Cursor(`${String(number).replace(/\d/g, (digit) => numerals[digit])}年`), 0).length
    const counts = Array.from({ length: 5000 }, (_, number) => rivalsOf(number))
    expect([counts[0], counts.at(-1)]).to.deep.equal([1, 2])
  })
})
