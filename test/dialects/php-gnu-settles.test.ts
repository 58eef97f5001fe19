import { expect } from 'chai'
import { traitsOf } from '../../src/core/traits.js'
import { gnu, php } from '../../src/index.js'
import { rightOf } from '../support/answers.js'

const dialects = { php, gnu }
const BOTH = ['php', 'gnu']

describe('what a text of php or gnu settles', () => {
  for (const [names, text, fields] of [
    [BOTH, '2024-06-05', 'year month day'],
    [BOTH, 'May 5', 'month day'],
    [BOTH, 'monday May 5', 'month day'],
    [BOTH, 'May 5 +1 day', 'month day'],
    [BOTH, 'May 5 10:00:00 UTC 2024', 'year month day time zone'],
    [BOTH, '10:00 +02:00', 'time zone'],
    [BOTH, 'tomorrow', 'year month day'],
    [BOTH, 'today', 'year month day'],
    [BOTH, 'friday 9am', 'year month day time'],
    [BOTH, 'now', 'year month day time'],
    [BOTH, '2 hours ago', 'year month day time'],
    [BOTH, '+1 month', 'year month day'],
    [BOTH, 'next month', 'year month'],
    [BOTH, 'next week', 'year month'],
    [BOTH, 'next year', 'year'],
    [BOTH, '@0', 'year month day time zone'],
    [BOTH, ' ', ''],
    [['php'], 'May 2024', 'year month'],
    [['php'], 'noon', 'time'],
    [['php'], 'back of 7pm', 'time'],
    [['php'], 'last day of May', 'month day'],
    [['php'], 'first monday of next month', 'year month day'],
    [['php'], '2024.100', 'year month day'],
    [['php'], '2024-W10', 'year month'],
    [['php'], '2024-W10-2', 'year month day'],
    [['gnu'], 'TZ="Asia/Tokyo" 10:00', 'time zone'],
  ]) {
    for (const name of names) {
      it(`${name}: ${JSON.stringify(text)} settles ${fields || 'nothing'}`, () => {
        const dialect = dialects[name]
        expect(
          traitsOf(dialect)
            .settles(rightOf(dialect.parse(text)))
            .join(' '),
        ).to.equal(fields)
      })
    }
  }
})
