import { deepStrictEqual, equal, ok } from 'node:assert/strict'
import * as codecs from '../../src/codecs/index.js'
import * as datelect from '../../src/index.js'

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
]

/** No NaN, Infinity, -0 or undefined anywhere, and every span inside the text. */
function checkPlainData(data, text) {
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

const meaningOf = (result) => (result._tag === 'Right' ? result.right : 'refused')

/** What must hold for any text at all. Gives whether the text was accepted. */
export function checkInvariants(name, dialect, context, text) {
  const result = dialect.evaluate(context)(text)
  const explained = dialect.explain(context)(text)
  const parsed = dialect.parse(text)
  for (const data of [result, explained, parsed]) checkPlainData(data, text)

  if (result._tag === 'Left') {
    deepStrictEqual(explained, result, 'explain and evaluate refuse alike')
    ok(datelect.formatError(text)(result.left).startsWith(result.left.message))
  } else {
    deepStrictEqual(explained.right.value, result.right, 'explain and evaluate agree')
    ok(
      VALUE_CODECS.some((codec) => codec.is(result.right)),
      'the value is well formed',
    )
    const strict = dialect.evaluate({ ...context, strict: true })(text)
    deepStrictEqual(strict.left?.warning, explained.right.warnings[0], 'strict stops at the first warning')
  }
  if (parsed._tag === 'Right') {
    deepStrictEqual(dialect.resolve(context)(parsed.right), result, 'parse and resolve are evaluate')
    ok(codecs[`${name}Expression`].is(parsed.right), 'the expression is well formed')
    const printed = dialect.print(parsed.right)
    const again = dialect.evaluate(context)(printed)
    if (again.left?._tag !== 'InputTooLong') {
      deepStrictEqual(meaningOf(again), meaningOf(result), `print gave ${JSON.stringify(printed)}`)
    }
  }
  equal(Object.keys(Object.prototype).length, 0)
  return result._tag === 'Right'
}
