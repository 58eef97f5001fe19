import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Span } from '../combinators/errors.js'
import { readContext, type Context, type Setting } from '../core/context.js'
import type { Dialect } from '../core/dialect.js'
import type { InvalidContext } from '../core/errors.js'
import { traitsOf, withTraits } from '../core/traits.js'
import type { Instant } from '../time/instant.js'
import { setComposition, spanOf, type Check, type HasMessage } from './composition.js'
import type { Evaluator } from './context-source.js'
import { explainParsed } from './explain-found.js'

/** Reads the context once, for any number of inputs. */
export const inSetting =
  <Input, Error, Result>(
    prepare: (context: Context, setting: Setting) => (input: Input) => E.Either<Error, Result>,
  ) =>
  (context: Context): ((input: Input) => E.Either<Error | InvalidContext, Result>) =>
    pipe(
      readContext(context),
      E.matchW(
        (error) => () => E.left({ ...error }),
        (setting) => prepare(context, setting),
      ),
    )

/** `dialect`, with a check after its own. The check is made anew for each set of options. */
export function withCheck<Expression, Value, Options, Error, Added extends HasMessage>(
  dialect: Dialect<Expression, Value, Options, Error>,
  checkFor: (
    dialect: Dialect<Expression, Value, Options, Error>,
  ) => Check<Expression, Value, Added | InvalidContext>,
): Dialect<Expression, Value, Options, Error | Added> {
  const check = checkFor(dialect)

  function accept(expression: Expression, value: Value, setting: Setting, text?: string) {
    const span = spanOf(expression, text)
    const error = check.expression?.(expression, span) ?? check.value?.(value, setting, span, expression)
    return error ? E.left(error) : E.right(value)
  }

  function resolverIn(context: Context, setting: Setting) {
    const resolve = dialect.resolve(context)
    return (expression: Expression, text?: string) =>
      pipe(
        resolve(expression),
        E.flatMap((value) => accept(expression, value, setting, text)),
      )
  }

  const wrapper = withTraits<Expression, Dialect<Expression, Value, Options, Error | Added>>(
    {
      parser: dialect.parser,
      // A function of its own, so that it can carry the check.
      parse: (text) => dialect.parse(text),
      resolve: inSetting((context, setting) => {
        const resolve = resolverIn(context, setting)
        return (expression) => resolve(expression)
      }),
      evaluate: inSetting((context, setting) => {
        const resolve = resolverIn(context, setting)
        return (text) =>
          pipe(
            dialect.parse(text),
            E.flatMap((expression) => resolve(expression, text)),
          )
      }),
      explain: inSetting((context, setting) => {
        const explain = dialect.explain(context)
        return (text) =>
          pipe(
            explain(text),
            E.tap(({ expression, value }) => accept(expression, value, setting, text)),
          )
      }),
      print: dialect.print,
      with: (options) => withCheck(dialect.with(options), checkFor),
    },
    {
      ...traitsOf(dialect),
      explainParsed: inSetting((context, setting) => {
        const explain = explainParsed(dialect, context)
        return (parsed) =>
          pipe(
            explain(parsed),
            E.tap(({ expression, value }) => accept(expression, value, setting)),
          )
      }),
    },
  )
  setComposition({ ...wrapper, parser: undefined }, { _tag: 'Checked', inner: dialect, check })
  return wrapper
}

/** Adds a check of one's own, which gives an error or undefined. `span` is the place to blame. */
export const checking =
  <Accepted, const Added extends HasMessage>(
    check: (value: Accepted, about: { readonly now: Instant; readonly span: Span }) => Added | undefined,
  ) =>
  <Expression, Value extends Accepted, Options, Error>(
    // The second half lets `pipe` infer the type of the check's argument, which a constraint alone does not.
    dialect: Dialect<Expression, Value, Options, Error> & Evaluator<Accepted, unknown>,
  ): Dialect<Expression, Value, Options, Error | Added> =>
    withCheck<Expression, Value, Options, Error, Added>(dialect, () => ({
      value: (value, { now }, span) => check(value, { now: { ...now }, span }),
    }))
