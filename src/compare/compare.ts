import * as E from 'fp-ts/lib/Either.js'
import type { Context, DateError, Infinite, Instant } from '../core/index.js'
import { cronspell } from '../dialects/cronspell/index.js'
import { datemath } from '../dialects/datemath/index.js'
import { gnu } from '../dialects/gnu/index.js'
import { iso, isoInterval, type IsoIntervalValue } from '../dialects/iso/index.js'
import { php } from '../dialects/php/index.js'
import { postgres } from '../dialects/postgres/index.js'
import { twiki, twikiInterval } from '../dialects/twiki/index.js'
import type { Evaluator } from '../forms/context-source.js'
import { keyOfValue } from '../forms/readings.js'

/** What `compare` asks unless it is given others. Programs match on these names and values, so none is added. */
export const DIALECTS = { php, gnu, postgres, twiki, twikiInterval, cronspell, iso, isoInterval, datemath }

/**
 * The dialects that `compare` runs when it is given none: php, gnu, postgres, twiki, twikiInterval, cronspell, iso,
 * isoInterval and datemath.
 *
 * @category Forms
 */
export type DialectName = keyof typeof DIALECTS

/**
 * What the dialects in `DialectName` can give.
 *
 * @category Forms
 */
export type DateValue = Instant | Infinite | IsoIntervalValue

/**
 * What `compare` gives for a text.
 *
 * @category Forms
 */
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
 * @category Forms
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
