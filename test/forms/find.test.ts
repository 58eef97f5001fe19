import { expect } from 'chai'
import { map, words } from '../../src/combinators/index.js'
import { datemath, defineDialect, find, gnu, iso, php, right } from '../../src/index.js'
import { readsOf } from '../support/reads.js'

const foundIn = (dialect, text) => find(dialect)(text).map(({ span }) => text.slice(span.start, span.end))

describe('find', () => {
  for (const [dialect, text, expected] of [
    [
      iso,
      '2024-06-01T10:00:00Z up, [2024-06-02 10:00:00,123] down',
      ['2024-06-01T10:00:00Z', '2024-06-02 10:00:00,123'],
    ],
    [iso, 'id2024-06-01 and 2024-06-01x and 2024-06-01T10:00x', []],
    [datemath, 'from now-7d/d until now.', ['now-7d/d', 'now']],
    [datemath, 'snow nowhere', []],
    [gnu, 'come May 5, May 6 or tomorrow 9am', ['May 5', 'May 6', 'tomorrow 9am']],
    [php, 'see you, tomorrow or -3 days', ['tomorrow', '-3 days']],
    [iso, '', []],
  ]) {
    it(`gives ${JSON.stringify(expected)} in "${text}"`, () =>
      expect(foundIn(dialect, text)).to.deep.equal(expected))
  }

  it('gives expressions whose spans are in the whole text', () => {
    const [{ expression, span }] = find(iso)('on 2024-06-01')
    expect([iso.print(expression), expression.span]).to.deep.equal(['2024-06-01', span])
  })

  it('reads the offset that a log sets apart from its time', () => {
    const line = '2024-06-01 10:00 +0200 in, 2024-06-01 11:00 UTC out, 2024-06-01 12:00 -15 degrees'
    expect(find(iso)(line).map(({ expression }) => iso.print(expression))).to.deep.equal([
      '2024-06-01T10:00+02:00',
      '2024-06-01T11:00+00:00',
      '2024-06-01T12:00',
    ])
  })

  it('finds no part of an impossible date', () =>
    expect(foundIn(iso, '2023-02-30 or 2023-02-28')).to.deep.equal(['2023-02-28']))

  it('reads a long date whole', () => {
    const long = `now${'+1d'.repeat(500)}`
    expect(foundIn(datemath, `at ${long} or so`)).to.deep.equal([long])
  })

  it("serves a dialect of one's own, also in a script without spaces", () => {
    const days = defineDialect({
      grammar: () => map((days) => ({ days }))(words({ 今日: 0, 明日: 1 }, { expected: 'a day' })),
      reduce: ({ days }) => right(days),
      print: ({ days }) => (days ? '明日' : '今日'),
    })
    expect(foundIn(days, '今日か明日の朝')).to.deep.equal(['今日', '明日'])
  })

  it('does work in proportion to the length', () => {
    for (const piece of ['1 ', 'may ', '(', '+1 day ', '10:00 ']) {
      for (const dialect of [php, gnu]) {
        const [short, long] = [800, 3200].map((length) =>
          readsOf(() => find(dialect)(''.padEnd(length, piece))),
        )
        expect(long, piece).to.be.below(5 * short)
      }
    }
  })

  it('takes ten million characters, and says so of more', () => {
    expect(foundIn(iso, '2024-06-01'.padStart(10_000_000))).to.deep.equal(['2024-06-01'])
    const tooLong = find(iso)('2024-06-01'.padEnd(10_000_001))
    expect(tooLong).to.have.length(0)
    expect(tooLong.error).to.include({ _tag: 'InputTooLong', limit: 10_000_000 })
  })

  it('reports what is no text, and a bad option', () => {
    expect(find(iso)(null).error.message).to.equal('Expected a string, found null.')
    expect(find(php.with({ edition: 'old' }))('now').error._tag).to.equal('InvalidContext')
  })
})
