import { expect } from 'chai'
import * as datelect from '../../src/index.js'
import { JULY_2008 } from '../support/answers.js'

const FIELDS = ['year', 'month', 'day', 'time', 'zone']

const SETTLED = {
  iso: {
    '2024': 'year',
    '2024-W22': 'year month',
    '2024-153[UTC]': 'year month day zone',
    '2024-06-01T10': 'year month day time',
  },
  isoInterval: {
    '2024-06': 'year month',
    '2024-06-01T10Z/2025-01-01': 'year month day zone',
    '2024-06-01/2025-01-01T10Z': 'year month day',
    'R2/2024/P1D': 'year',
    '../2024-06': 'year month',
  },
  twiki: { '2001-5': 'year month', '2001-05-03T10:00Z': 'year month day time zone' },
  twikiInterval: {
    $today: 'year month day',
    'P1d/$now': 'year month day time',
    '2003/P1d': 'year',
    '2003-05-01T10Z/2004-02': 'year month',
  },
  datemath: {
    'now-1M': 'year month day time',
    'now/ms': 'year month day time',
    'now/fy': 'year',
    'now/fQ': 'year month',
    'now/d+9h': 'year month day time',
    '2024||+1Q': 'year month',
    '1700000000000||/d': 'year month day zone',
  },
  cronspell: {
    '': '',
    'now[UTC] /sat': 'year month day zone',
    '/May': 'year month',
    '2024-06-01 +9 hours': 'year month day time',
    '{/day, @y 2}': 'year',
  },
}

describe('what the notations settle', () => {
  for (const [name, rows] of Object.entries(SETTLED)) {
    for (const [text, expected] of Object.entries(rows)) {
      it(`${name}: ${JSON.stringify(text)} settles ${expected || 'nothing'}`, () => {
        const isSettled = (field) => datelect.requiring(field)(datelect[name]).evaluate(JULY_2008)(text).right
        expect(FIELDS.filter(isSettled).join(' ')).to.equal(expected)
      })
    }
  }
})
