import { equal, ok } from 'node:assert/strict'
import { complete, find } from '../../src/index.js'
import { checkPlainData } from './invariants.js'

const splitsWord = (text, index) => /^[a-z\d]{2}$/i.test(text.slice(Math.max(index - 1, 0), index + 1))

/** What must hold of the dates found in any text. Gives how many there are. */
export function checkFind(dialect, codec, text) {
  const found = find(dialect)(text)
  equal(found.error, undefined)
  checkPlainData([...found], text)
  let last = 0
  for (const { expression, span } of found) {
    const shown = `found ${JSON.stringify(text.slice(span.start, span.end))}`
    ok(span.start >= last && span.end > span.start, `${shown} out of order`)
    ok(!splitsWord(text, span.start) && !splitsWord(text, span.end), `${shown} inside a word`)
    ok(codec.is(expression), `${shown}, which is not well formed`)
    equal(dialect.parse(dialect.print(expression))._tag, 'Right', `${shown}, whose print does not parse`)
    last = span.end
  }
  checkPlainData(found.unread, text)
  const spans = [...found, ...found.unread]
    .map(({ span }) => span)
    .sort((one, other) => one.start - other.start)
  ok(
    spans.every(({ start }, place) => place === 0 || start >= spans[place - 1].end),
    'an unread stretch overlaps another',
  )
  return found.length
}

/** What must hold of the completions of any text. Gives how many there are. */
export function checkComplete(dialect, text) {
  const completions = complete(dialect)(text)
  ok(completions.length <= 10)
  equal(new Set(completions).size, completions.length, 'a completion is repeated')
  for (const each of completions) {
    equal(dialect.parse(each)._tag, 'Right', `completed to ${JSON.stringify(each)}`)
  }
  return completions.length
}
