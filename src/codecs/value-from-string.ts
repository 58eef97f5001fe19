import { evaluateNow, type Evaluator } from '../forms/context-source.js'
import type { ContextSource, HasMessage } from '../index.js'
import { admit, wholeOf } from './claims.js'
import { exactTextFor } from './exact-text.js'
import { dateCodec, type DateCodec } from './failures.js'
import { kindOf } from './kinds.js'
import { isPossibleValue } from './possible-values.js'
import { sourcesOf } from './unwrap.js'

/**
 * Decodes text to the dialect's value. It encodes to RFC 9557 or ISO 8601 text, or else JSON, which it decodes too.
 *
 * @category Codecs
 */
export function valueFromString<Value, Error extends HasMessage = never>(
  dialect: Evaluator<Value, Error>,
  context: ContextSource,
): DateCodec<Value, Error> {
  const sources = sourcesOf(dialect).map((source) => ({ ...source, kind: kindOf(source.dialect) }))
  const exact = exactTextFor(sources.map((source) => source.dialect))
  // All that is known of a custom dialect's value is that it is an object.
  const isValue = (input: unknown): input is Value =>
    sources.some(({ kind }) =>
      kind ? isPossibleValue(input) && kind.gives(input) : typeof input === 'object' && input !== null,
    )

  function readExact(input: unknown) {
    const value = exact.read(input)
    if (!value) return undefined
    const claims = sources
      .filter(({ kind }) => kind?.gives(value))
      .map(({ checks }) => ({ checks, valueIn: () => value }))
    return admit(value as Value, claims, context, wholeOf(input))
  }

  return dateCodec(
    'ValueFromString',
    isValue,
    (input) => readExact(input) ?? evaluateNow(dialect, context, input),
    exact.write,
  )
}
