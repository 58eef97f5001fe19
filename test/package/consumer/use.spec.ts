/** Run by Jest and by mocha. */
import { deepStrictEqual } from 'node:assert'
import * as subpaths from './subpaths'
import { counted, decoded, isOneCopy, tomorrow } from './use'

describe('datelect', () => {
  it('loads every subpath', () => {
    const empty = Object.entries(subpaths).filter(([, exported]) => Object.keys(exported).length === 0)
    deepStrictEqual([Object.keys(subpaths).length > 10, empty], [true, []])
  })

  it('answers', () => {
    deepStrictEqual(
      [tomorrow, decoded, counted].map((result) => result._tag === 'Right' && result.right),
      ['1970-01-02T00:00:00+00:00', { due: new Date(1000) }, 3],
    )
  })

  it('is loaded once', () => deepStrictEqual(isOneCopy, true))
})
