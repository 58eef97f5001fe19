import { deepStrictEqual, equal, ok } from 'node:assert/strict'
import * as codecs from '../../src/codecs/index.js'
import { task } from '../../src/codecs/task.js'
import * as datelect from '../../src/index.js'
import { expressionCodecOf } from '../support/subjects.js'
import { checkRecurrence } from './recurrences.js'

const VALUE_CODECS = [
  codecs.instant,
  codecs.infinite,
  codecs.interval,
  codecs.openInterval,
  codecs.repeatingInterval,
  codecs.duration,
  codecs.plainDate,
  codecs.plainTime,
  codecs.plainDateTime,
  codecs.recurrence,
  task,
]

/** No NaN, Infinity, -0 or undefined anywhere, and every span inside the text. */
export function checkPlainData(data, text) {
  const json = JSON.stringify(data, (key, field) => {
    if ((key === 'span' || key === 'first') && typeof field.start === 'number') {
      ok(
        field.start >= 0 && field.start <= field.end && field.end <= text.length,
        `span ${field.start}-${field.end}`,
      )
    }
    if (key === 'message' || key === 'description') {
      ok(text.includes('NaN') || !/NaN|undefined|\bnull\b/.test(field) || /undefined|null/.test(text), field)
    }
    return field
  })
  deepStrictEqual(JSON.parse(json), data)
}

function objectsIn(data, found = new Set()) {
  if (typeof data !== 'object' || data === null) return found
  for (const field of Object.values(data)) objectsIn(field, found)
  return found.add(data)
}

/** A caller who changes one result must not change another. */
function checkNothingShared(...results) {
  const [first, second] = results.map((result) => objectsIn(result))
  const shared = [...first].find((object) => second.has(object))
  equal(shared, undefined, `two results share ${JSON.stringify(shared)}`)
}

const meaningOf = (result) => (result._tag === 'Right' ? result.right : result.left._tag)

/** What must hold for any text at all. Gives whether the text was accepted. */
export function checkInvariants(name, dialect, context, text) {
  const result = dialect.evaluate(context)(text)
  const explain = dialect.explain(context)
  const explained = explain(text)
  const parsed = dialect.parse(text)
  for (const data of [result, explained, parsed]) checkPlainData(data, text)
  checkNothingShared(explained, explain(text))

  if (result._tag === 'Left') {
    deepStrictEqual(explained, result, 'explain and evaluate refuse alike')
    ok(datelect.formatError(text)(result.left).startsWith(result.left.message))
  } else {
    deepStrictEqual(explained.right.value, result.right, 'explain and evaluate agree')
    ok(
      VALUE_CODECS.some((codec) => codec.is(result.right)),
      'the value is well formed',
    )
    const dated = result.right.when ?? result.right
    if (dated._tag === 'Recurrence') checkRecurrence(dated, context)
    const strict = dialect.evaluate({ ...context, strict: true })(text)
    deepStrictEqual(strict.left?.warning, explained.right.warnings[0], 'strict stops at the first warning')
  }
  if (parsed._tag === 'Right') {
    deepStrictEqual(dialect.resolve(context)(parsed.right), result, 'parse and resolve are evaluate')
    ok(expressionCodecOf(name).is(parsed.right), 'the expression is well formed')
    const printed = dialect.print(parsed.right)
    const again = dialect.evaluate(context)(printed)
    if (again.left?._tag !== 'InputTooLong') {
      equal(
        dialect.parse(printed)._tag,
        'Right',
        `print gave ${JSON.stringify(printed)}, which does not parse`,
      )
      deepStrictEqual(meaningOf(again), meaningOf(result), `print gave ${JSON.stringify(printed)}`)
    }
  }
  equal(Object.keys(Object.prototype).length, 0)
  return result._tag === 'Right'
}
