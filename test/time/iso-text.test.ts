import { expect } from 'chai'
import { isoInterval, toISOString } from '../../src/index.js'
import { at, rightOf } from '../support/answers.js'
import { recurrenceFrom } from '../support/recurrences.js'

describe('toISOString', () => {
  const read = (text) => rightOf(isoInterval.evaluate(at(0))(text))

  for (const [text, written] of [
    ['2024-06', '2024-06-01T00:00:00+00:00/2024-07-01T00:00:00+00:00'],
    ['2024-06-01/..', '2024-06-01T00:00:00+00:00/..'],
    ['../2024-06-01T12:00+02:00', '../2024-06-01T12:00:00+02:00'],
    ['R5/2024-01-31/P1M', 'R5/2024-01-31T00:00:00+00:00/P1M'],
    ['R/P1DT2H/2024-06-01T12:00', 'R/P1DT2H/2024-06-01T12:00:00+00:00'],
    ['R0/2024-06-01T00:00:00.75/2024-06-01T00:00:02.25', 'R0/2024-06-01T00:00:00.75+00:00/PT1.5S'],
  ]) {
    it(`writes ${text} as ${written}`, () => {
      expect(toISOString(read(text))).to.equal(written)
      expect(toISOString(read(written))).to.equal(written)
    })
  }

  it('throws a TypeError for what ISO 8601 cannot write', () => {
    const tags = [
      'Instant',
      'Interval',
      'OpenInterval',
      'RepeatingInterval',
      'Duration',
      'PlainDate',
      'PlainTime',
    ]
    const others = [undefined, null, 5, '2024', new Date(0), {}, { _tag: 'Right', right: read('2024').start }]
    for (const value of [
      ...others,
      ...tags.map((_tag) => ({ _tag })),
      { _tag: 'Infinity', sign: 1 },
      recurrenceFrom('FREQ=DAILY'),
    ]) {
      expect(() => toISOString(value), JSON.stringify(value)).to.throw(TypeError)
    }
  })
})
