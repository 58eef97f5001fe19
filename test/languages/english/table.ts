import { expect } from 'chai'
import * as codecs from '../../../src/codecs/english-expressions.js'
import { toISOString } from '../../../src/core/index.js'

/** A Wednesday. */
export const NOW = { now: new Date('2024-06-05T10:20:00Z') }

const showInstant = (instant) =>
  instant
    ? toISOString(instant)
        .replace('+00:00', '')
        .replace(/T00:00:00$/, '')
        .replace(/(T\d\d:\d\d):00(?!\.)/, '$1')
        .replace('T', ' ')
    : '..'

function show(value) {
  if (value._tag === 'Duration') return toISOString(value)
  return value._tag === 'Instant'
    ? showInstant(value)
    : `${showInstant(value.start)} / ${showInstant(value.end)}`
}

/** The value with each warning and its alternatives, or the error's tag. */
export function answerOf(dialect, text, context = NOW) {
  const result = dialect.explain(context)(text)
  if (result._tag === 'Left') return result.left._tag
  const { value, warnings } = result.right
  return [
    show(value),
    ...warnings.map(({ _tag, alternatives = [] }) => `(${[_tag, ...alternatives.map(show)].join(' ')})`),
  ].join(' ')
}

/** What is read must also print as text with the same value, and survive being stored. */
export function expectRoundTrip(dialect, text, context = NOW) {
  const parsed = dialect.parse(text)
  if (parsed._tag === 'Left') return
  const printed = dialect.print(parsed.right)
  const evaluate = dialect.evaluate(context)
  expect(evaluate(printed).right, `"${text}" printed as "${printed}"`).to.deep.equal(evaluate(text).right)
  const stored = JSON.parse(JSON.stringify(parsed.right))
  const codec =
    stored._tag === 'Amounts' ? codecs.englishDurationExpression : codecs.englishIntervalExpression
  expect(codec.decode(stored).right, `"${text}" stored`).to.deep.equal(parsed.right)
}

/** A test for lines of the form `text | another text => answer`. */
export function reads(title, dialect, lines, context = NOW) {
  it(title, () => {
    const rows = lines
      .trim()
      .split('\n')
      .flatMap((line) => {
        const [texts, answer] = line.split(' => ').map((part) => part.trim())
        return texts.split(' | ').map((text) => [text, answer])
      })
    expect(rows.map(([text]) => [text, answerOf(dialect, text, context)].join(' => '))).to.deep.equal(
      rows.map((row) => row.join(' => ')),
    )
    for (const [text] of rows) expectRoundTrip(dialect, text, context)
  })
}
