import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../combinators/errors.js'
import { embedded, trimmed } from '../combinators/kit/edges.js'
import { runEither } from '../combinators/kit/run.js'
import { readContext, type Context, type Setting } from './context.js'
import type { Definition, Dialect, Explanation, NoOptions } from './dialect.js'
import { invalidContext, type InvalidContext, type ResolveError } from './errors.js'
import { checkOptions } from './options.js'
import { record } from './trace.js'

/** What `print` gives for a value that is no expression. No dialect parses it. */
const UNPRINTABLE = '<not an expression>'

/** Lets codecs tell what kind of dialect they were given, whatever its options. */
export const rootTags = new WeakMap<object, readonly string[] | undefined>()

function build<Expression, Value, Options>(
  definition: Definition<Expression, Value, Options>,
  options: Partial<Options>,
  optionsError?: InvalidContext,
): Dialect<Expression, Value, Options> {
  const { tags, trailing, fallback, reduce } = definition
  const grammar = definition.grammar(options)
  const parse = optionsError
    ? () => left(optionsError)
    : runEither(trimmed(grammar, trailing?.(options)), fallback && (() => trimmed(fallback(options))))

  function traced(
    expression: Expression,
    setting: Setting,
  ): Either<ResolveError, Explanation<Expression, Value>> {
    const recording = record(setting.now)
    const result = reduce(expression, setting, recording, options)
    if (result._tag === 'Left') return result
    const warnings = recording.warnings.sort((first, second) => first.span.start - second.span.start)
    const [warning] = warnings
    if (warning && setting.strict) return left({ ...warning, _tag: 'Suspicious', warning })
    return right({ expression, value: result.right, steps: recording.steps, warnings })
  }

  function valueOf(expression: Expression, setting: Setting): Either<ResolveError, Value> {
    if (!setting.strict) return reduce(expression, setting, undefined, options)
    const result = traced(expression, setting)
    return result._tag === 'Left' ? result : right(result.right.value)
  }

  const afterParsing =
    <Result>(finish: (expression: Expression, setting: Setting) => Either<ResolveError, Result>) =>
    (context: Context) => {
      const setting = readContext(context)
      return (text: string) => {
        if (setting._tag === 'Left') return setting
        const expression = parse(text)
        return expression._tag === 'Left' ? expression : finish(expression.right, setting.right)
      }
    }

  /** An expression that the caller hands in may be anything at all. */
  function guarded<Result>(expression: Expression, use: () => Result): Result | undefined {
    try {
      return !tags || tags.includes((expression as { _tag: string })._tag) ? use() : undefined
    } catch {
      return undefined
    }
  }

  const dialect = Object.freeze<Dialect<Expression, Value, Options>>({
    parser: embedded(grammar),
    parse,
    resolve: (context) => {
      const setting = optionsError ? left(optionsError) : readContext(context)
      return (expression) =>
        setting._tag === 'Left'
          ? setting
          : (guarded(expression, () => valueOf(expression, setting.right)) ??
            left(invalidContext('expression', 'one that this dialect parsed')))
    },
    evaluate: afterParsing(valueOf),
    explain: afterParsing(traced),
    print: (expression) => guarded(expression, () => definition.print(expression, options)) ?? UNPRINTABLE,
    with: (more) => {
      const error = optionsError ?? checkOptions(definition.options ?? {}, more)
      return build(definition, error ? options : { ...options, ...more }, error)
    },
  })
  rootTags.set(dialect, tags)
  return dialect
}

/** Makes the whole Dialect shape from a grammar, a reducer and a printer. */
export const defineDialect = <Expression, Value, Options = NoOptions>(
  definition: Definition<Expression, Value, Options>,
): Dialect<Expression, Value, Options> => build(definition, {})
