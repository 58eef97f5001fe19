/** Tables for what a language says, and for what it finds in sentences. */
import { expect } from 'chai'
import { bounded, find, naming, requiring } from '../../src/index.js'

const BERLIN = { now: new Date('2024-06-05T10:20:00Z'), zone: 'Europe/Berlin' }

/** French has no-break spaces, which a table would not show. */
const plain = (text) => text.replaceAll('\u00a0', ' ')

/** The error's message, or those of the warnings. */
export function messagesOf(dialect, text) {
  const result = dialect.explain(BERLIN)(text)
  return plain(result.left?.message ?? result.right.warnings.map(({ message }) => message).join(' '))
}

export const stepsOf = (dialect, text) =>
  dialect
    .explain(BERLIN)(text)
    .right.steps.map(({ description }) => plain(description))

/** What `bounded`, `requiring` and `naming` say. */
export const sentencesOf = (instant, interval) => [
  messagesOf(bounded({ min: new Date('2024-07-01T07:30:15Z') })(instant), '2024-06-20'),
  messagesOf(bounded({ max: new Date('2024-06-10T07:30:00Z') })(interval), '2024-06-20'),
  messagesOf(requiring('year', 'time', 'zone')(instant), '20/6'),
  messagesOf(naming({ expo: [{ _tag: 'PlainDate', year: 2020, month: 1, day: 1 }] })(instant), 'expo 2030'),
]

/** The dates in a sentence, and in brackets what cannot be read whole. */
export function foundIn(dialect, text) {
  const found = find(dialect)(text)
  const textOf = ({ span }) => text.slice(span.start, span.end)
  return [...found.map(textOf), ...found.unread.map((each) => `[${textOf(each)}]`)].join(' + ')
}

/** A test for lines of the form `text => answer`. */
const tableOf = (answerOf) => (title, dialect, lines) =>
  it(title, () => {
    const rows = lines
      .trim()
      .split('\n')
      .map((line) => line.split('=>').map((part) => part.trim()))
    expect(rows.map(([text]) => [text, answerOf(dialect, text)])).to.deep.equal(rows)
  })

export const says = tableOf(messagesOf)

export const finds = tableOf(foundIn)
