import { expect } from 'chai'
import { php, toISOString } from '../../src/index.js'

export const at = (now, zone = 'UTC') => ({ now: new Date(now), zone })

/** A Wednesday, and the "today" of PHP's manual. */
export const JULY_2008 = at('2008-07-23T10:30:45Z')

const edge = (instant) => (instant ? toISOString(instant).replace('+00:00', 'Z') : '..')

export function showValue(value) {
  if (value._tag === 'Infinity') return value.sign > 0 ? 'infinity' : '-infinity'
  if (value._tag === 'Duration' || value._tag.startsWith('Plain')) return toISOString(value)
  return value._tag === 'Instant' ? edge(value) : `${edge(value.start)}/${edge(value.end)}`
}

/** The value as text, or the error's tag. */
export const show = (result) => (result._tag === 'Left' ? result.left._tag : showValue(result.right))

export function rightOf(result) {
  expect(result._tag, result.left?.message).to.equal('Right')
  return result.right
}

export function leftOf(result) {
  expect(result._tag, JSON.stringify(result.right)).to.equal('Left')
  return result.left
}

/** A test for each row of [text, what `answerOf` gives]. */
export function table(title, dialect, context, rows, answerOf = show) {
  describe(title, () => {
    for (const [text, expected] of rows) {
      it(`${JSON.stringify(text)} is ${expected}`, () =>
        expect(answerOf(dialect.evaluate(context)(text))).to.equal(expected))
    }
  })
}

/**
 * The same for an engine's answers, which are in UTC and do not say why a text is refused. PHP's are
 * whole seconds.
 */
export function engineTable(title, dialect, context, rows) {
  const answerOf = ({ right: value }) => {
    if (!value) return 'refused'
    return showValue({ ...value, offsetSeconds: 0, nanosecond: dialect === php ? 0 : value.nanosecond })
  }
  table(title, dialect, context, rows, answerOf)
}

export const withoutSpans = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, field) => (key === 'span' ? undefined : field)))
