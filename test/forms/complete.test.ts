import { expect } from 'chai'
import { chars, integer, sequence, spellings, words } from '../../src/combinators/index.js'
import {
  complete,
  cronspell,
  datemath,
  defineDialect,
  english,
  gnu,
  iso,
  php,
  right,
} from '../../src/index.js'

const space = chars(' ', { max: Infinity })
const german = defineDialect({
  grammar: () =>
    sequence(
      [
        'vor',
        space,
        integer,
        space,
        words(spellings({ Tagen: 'Tag Tagen', Nächten: 'Nächten' }), { expected: 'a unit' }),
      ],
      (count, unit) => ({ count, unit }),
    ),
  reduce: right,
  print: ({ count, unit }) => `vor ${count} ${count === 1 && unit === 'Tagen' ? 'Tag' : unit}`,
})

describe('complete', () => {
  for (const [why, dialect, text, expected] of [
    ['finishes a word', php, 'next fr', ['next friday']],
    ['keeps the case that was typed', gnu, 'NEXT FR', ['NEXT FRIDAY']],
    ['gives each meaning once', cronspell, '/mo', ['/month', '/monday']],
    ['adds a space and a word', german, 'vor 3', ['vor 3 Tagen', 'vor 3 Nächten']],
    ['spells as the dialect prints', german, 'Vor 1 T', ['Vor 1 Tag']],
    ['supplies an accent', german, 'vor 2 Na', ['vor 2 Nächten']],
    ['writes the name of a zone as a name', english, '5pm Pa', ['5pm Pacific']],
    ['adds a number where it must', german, 'V', ['Vor 1 Tag', 'Vor 1 Nächten']],
    ['finishes a number', iso, '2024-0', ['2024-01']],
    ['has nothing for text that is already wrong', german, 'nach 3', []],
    ['has nothing for what is no text', php, undefined, []],
    ['has nothing under a bad option', php.with({ edition: 'old' }), 'tom', []],
  ]) {
    it(why, () => expect(complete(dialect)(text)).to.deep.equal(expected))
  }

  it('goes on until the text parses, and stops at ten', () => {
    const completions = complete(php)('nex')
    expect(completions).to.have.length(10).and.to.include('next Friday')
  })

  it('keeps the case and spacing that carry meaning', () =>
    expect(complete(datemath)('now-7')).to.include.members(['now-7d', 'now-7M', 'now-7m']))
})
