import * as E from 'fp-ts/lib/Either.js'
import { once } from '../combinators/engine/once.js'
import { copyOf, readContext, type Context, type Setting } from './context.js'
import type { Definition, Dialect, Explanation, NoOptions } from './dialect.js'
import { invalidContext, suspicionOf, type InvalidContext, type ResolveError } from './errors.js'
import { checkOptions, mergeOptions, misplacedIn } from './options.js'
import { readingOf } from './reading.js'
import { record } from './trace.js'
import { withTraits } from './traits.js'

/** What `print` gives for a value that is no expression. No dialect parses it. */
export const UNPRINTABLE = '<not an expression>'

export const notAnExpression = (): InvalidContext =>
  invalidContext('expression', 'one that this dialect parsed')

function build<Expression, Value, Options, Error>(
  definition: Definition<Expression, Value, Options, Error>,
  options: Partial<Options>,
  faultOfOptions: () => InvalidContext | undefined,
  refusedOption?: InvalidContext,
): Dialect<Expression, Value, Options, Error> {
  type Resolved<Result> = E.Either<ResolveError | Error, Result>
  const { tags, reduce, settles, neighbours, reword } = definition
  const { parse, tryParse, parser, prose } = readingOf(definition, options, faultOfOptions)

  const optionNames = Object.keys(definition.options ?? {})

  function settingOf(context: Context): E.Either<InvalidContext, Setting> {
    const fault = faultOfOptions() ?? misplacedIn(context, optionNames, options)
    return fault ? E.left(fault) : readContext(context)
  }

  function traced(expression: Expression, setting: Setting): Resolved<Explanation<Expression, Value>> {
    const recording = record(setting.now)
    const result = reduce(expression, setting, recording, options)
    if (E.isLeft(result)) return result
    const warnings = recording.warnings.sort((first, second) => first.span.start - second.span.start)
    const suspicion = suspicionOf(warnings, setting)
    return suspicion
      ? E.left(suspicion)
      : E.right({ expression, value: result.right, steps: recording.steps, warnings })
  }

  const withoutTrace = E.map(({ value }: Explanation<Expression, Value>) => value)

  const valueOf = (expression: Expression, setting: Setting): Resolved<Value> =>
    setting.strict
      ? withoutTrace(traced(expression, setting))
      : reduce(expression, setting, undefined, options)

  /** Every text goes through here, so it keeps clear of `pipe` and its closures. */
  const afterParsing =
    <Result>(finish: (expression: Expression, setting: Setting) => Resolved<Result>) =>
    (context: Context) => {
      const setting = settingOf(context)
      if (E.isLeft(setting)) return () => E.left({ ...setting.left })
      return (text: string) => {
        const expression = parse(text)
        return E.isLeft(expression) ? expression : finish(expression.right, copyOf(setting.right))
      }
    }

  /** An expression that the caller hands in may be anything at all. */
  const hasRootTag = (expression: unknown): boolean =>
    tags?.includes((Object(expression) as { _tag: string })._tag) ?? true

  function print(expression: Expression): string {
    try {
      return hasRootTag(expression) ? definition.print(expression, options) : UNPRINTABLE
    } catch {
      return UNPRINTABLE
    }
  }

  /** `finish`, for an expression that the caller hands in. */
  const afterChecking =
    <Result>(finish: (expression: Expression, setting: Setting) => Resolved<Result>) =>
    (context: Context) => {
      const setting = settingOf(context)
      return (expression: Expression): Resolved<Result> => {
        if (E.isLeft(setting)) return E.left({ ...setting.left })
        try {
          return hasRootTag(expression)
            ? finish(expression, copyOf(setting.right))
            : E.left(notAnExpression())
        } catch (cause) {
          // If the reducer throws on what the dialect itself parses, the fault is its own and must not be hidden.
          E.map((sound: Expression) => finish(sound, copyOf(setting.right)))(parse(print(expression)))
          const error = notAnExpression()
          return E.left({ ...error, message: `${error.message} Reducing it threw ${String(cause)}` })
        }
      }
    }

  return withTraits<Expression, Dialect<Expression, Value, Options, Error>>(
    {
      parser,
      parse,
      resolve: afterChecking(valueOf),
      evaluate: afterParsing(valueOf),
      explain: afterParsing(traced),
      print,
      with: (more) => {
        const error = refusedOption ?? checkOptions(definition.options ?? {}, more)
        if (error) return build(definition, options, () => error, error)
        const merged = mergeOptions(definition.options, options, more)
        return build(
          definition,
          merged,
          once(() => definition.faultOfOptions?.(merged)),
        )
      },
    },
    {
      tags,
      isSpecialised: definition.isSpecialised,
      optionNames,
      prose,
      neighbours: () => (neighbours ? [neighbours(options)] : []),
      everyday: definition.everyday,
      rangeForms: definition.rangeForms,
      tryParse,
      reword: (error, text) => reword?.(error, text, options) ?? error,
      explainParsed: afterChecking(traced),
      settles: settles && ((expression) => settles(expression, options)),
      sentences: () => definition.sentences?.(options),
    },
  )
}

/**
 * Makes the whole Dialect shape from a grammar, a reducer and a printer.
 *
 * @category Writing a dialect
 * @example
 * ```ts
 * import { defineDialect, durationOf, right } from 'datelect'
 * import { integer, sequence } from 'datelect/combinators'
 *
 * const sprints = defineDialect({
 *   grammar: () => sequence([integer, ' sprints'], (count, span) => ({ _tag: 'Sprints', count, span })),
 *   reduce: ({ count }) => right(durationOf({ days: 14 * count })),
 *   print: ({ count }) => `${count} sprints`,
 * })
 *
 * sprints.evaluate({ now: new Date() })('3 sprints') // => right(durationOf({ days: 42 }))
 * ```
 */
export function defineDialect<Expression, Value, Options = NoOptions>(
  definition: Definition<Expression, Value, Options>,
): Dialect<Expression, Value, Options>
/** The same, for a reducer that has errors of its own. */
export function defineDialect<Expression, Value, Options = NoOptions, Error = never>(
  definition: Definition<Expression, Value, Options, Error>,
): Dialect<Expression, Value, Options, Error>
export function defineDialect<Expression, Value, Options, Error>(
  definition: Definition<Expression, Value, Options, Error>,
): Dialect<Expression, Value, Options, Error> {
  return build(definition, {}, () => undefined)
}
