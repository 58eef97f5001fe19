import * as E from 'fp-ts/lib/Either.js'
import type { Context, DateError } from '../core/index.js'
import type { Evaluator } from './context-source.js'
import { keyOfValue } from './readings.js'
import { DIALECTS, type DateValue, type DialectName } from './registry.js'

/** What `compare` gives for a text. */
export interface Comparison<Name = DialectName, Value = DateValue, Error = DateError> {
  /** Each distinct answer with the dialects that give it, the commonest first. */
  readonly answers: readonly { readonly value: Value; readonly dialects: readonly Name[] }[]
  readonly refusals: readonly { readonly dialect: Name; readonly error: Error }[]
}

type Named = Readonly<Record<string, Evaluator<unknown, unknown>>>

type ResultOf<Dialects extends Named> = ReturnType<ReturnType<Dialects[keyof Dialects]['evaluate']>>

type ComparisonOf<Dialects extends Named> = Comparison<
  keyof Dialects & string,
  Extract<ResultOf<Dialects>, E.Right<unknown>>['right'],
  Extract<ResultOf<Dialects>, E.Left<unknown>>['left']
>

/**
 * What each of `dialects` makes of a text, grouped by answer. They go by their keys.
 *
 * @example
 * ```ts
 * import { compare, gnu, php } from 'datelect'
 *
 * const { answers } = compare({ now: new Date('2024-06-05T10:20Z') }, { php, gnu })('tomorrow')
 *
 * answers.map(({ dialects }) => dialects) // => [['php'], ['gnu']]
 * ```
 */
export function compare<Dialects extends Named>(
  context: Context,
  dialects: Dialects,
): (text: string) => ComparisonOf<Dialects>
/** What each dialect in `DialectName` makes of a text, grouped by answer. The same moment in two zones is one answer. */
export function compare(context: Context): (text: string) => Comparison
export function compare(
  context: Context,
  given?: Named,
): (text: string) => Comparison<string, unknown, unknown> {
  // `contexts.map(compare)` passes an index here.
  const dialects: Named = typeof given === 'object' ? given : DIALECTS
  const readers = Object.entries(dialects).map(([dialect, { evaluate }]) => ({
    dialect,
    read: evaluate(context),
  }))
  return (text) => {
    const groups = new Map<string, { value: unknown; dialects: string[] }>()
    const refusals = []
    for (const { dialect, read } of readers) {
      const result = read(text)
      if (E.isLeft(result)) {
        refusals.push({ dialect, error: result.left })
        continue
      }
      const key = keyOfValue(result.right)
      const group = groups.get(key) ?? { value: result.right, dialects: [] }
      group.dialects.push(dialect)
      groups.set(key, group)
    }
    return {
      answers: [...groups.values()].sort((one, other) => other.dialects.length - one.dialects.length),
      refusals,
    }
  }
}
