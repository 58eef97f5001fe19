import { expect } from 'chai'
import * as codecs from '../../src/codecs/task.js'
import { occurrences, toISOString } from '../../src/core/index.js'
import { readingsOf } from '../../src/forms/readings.js'

/** A Wednesday. */
export const NOW = { now: new Date('2024-06-05T10:20:00Z') }

const short = (value) =>
  toISOString(value)
    .replace(/2024-|:\d\d\+00:00/g, '')
    .replaceAll('T00:00', '')
    .replaceAll('T', ' ')

function show(value) {
  if (value._tag !== 'Recurrence') return short(value)
  const [first, second] = occurrences(value)
  return `${short(first)}, ${short(second)}, …${value.duration ? ` for ${toISOString(value.duration)}` : ''}`
}

const showDates = ({ when, deadline }) =>
  [when && show(when), deadline && `due ${show(deadline)}`].filter(Boolean).join(' ') || '-'

/** The title and the dates, then the dates of the second reading or the tag of a warning that has none. */
function answerOf(dialect, text) {
  const result = dialect.explain(NOW)(text)
  if (result._tag === 'Left') {
    const { _tag, span, suggestion } = result.left
    return [_tag, `"${text.slice(span.start, span.end)}"`, suggestion].filter(Boolean).join(' ')
  }
  const [task, other] = readingsOf(result.right)
  const doubt = other ? showDates(other) : result.right.warnings[0]?._tag
  return `${task.title} @ ${showDates(task)}${doubt ? ` (${doubt})` : ''}`.trim()
}

function expectRoundTrip(dialect, text) {
  const { right: explanation } = dialect.explain(NOW)(text)
  if (!explanation) return
  const { expression, value } = explanation
  const printed = dialect.print(expression)
  expect(dialect.evaluate(NOW)(printed).right, `"${text}" printed as "${printed}"`).to.deep.equal(value)
  const stored = (codec, each) => codec.decode(JSON.parse(JSON.stringify(each))).right
  expect(dialect.resolve(NOW)(stored(codecs.taskExpression, expression)).right, text).to.deep.equal(value)
  expect(stored(codecs.task, value), text).to.deep.equal(value)
}

/** A test for lines of the form `text | another text => title @ dates (second reading)`. Each must also print and store. */
export function splits(title, dialect, lines) {
  it(title, () => {
    const rows = lines
      .trim()
      .split('\n')
      .flatMap((line) => {
        const [texts, answer] = line.split(' => ').map((part) => part.trim())
        return texts.split(' | ').map((text) => [text, answer])
      })
    expect(rows.map(([text]) => `${text} => ${answerOf(dialect, text)}`)).to.deep.equal(
      rows.map((row) => row.join(' => ')),
    )
    for (const [text] of rows) expectRoundTrip(dialect, text)
  })
}
