import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { once } from '../combinators/engine/once.js'
import type { Span } from '../combinators/errors.js'
import { readContext, type Context, type Setting } from '../core/context.js'
import type { Dialect, Explanation } from '../core/dialect.js'
import type { DateError, InvalidContext, ResolveError } from '../core/errors.js'
import { traitsOf, withTraits } from '../core/traits.js'
import type { Instant } from '../time/instant.js'
import { setComposition, spanOf, type Check, type HasMessage } from './composition.js'
import type { Evaluator } from './context-source.js'
import { isDoubt, isOutOfBounds, lenient, offering, weigh, type Keeps } from './doubts.js'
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

const NOWHERE: Span = { start: 0, end: 0 }

/** `dialect`, with a check after its own. The check is made anew for each set of options. */
export function withCheck<Expression, Value, Options, Error, Added extends HasMessage>(
  dialect: Dialect<Expression, Value, Options, Error>,
  checkFor: (
    dialect: Dialect<Expression, Value, Options, Error>,
  ) => Check<Expression, Value, Added | InvalidContext>,
): Dialect<Expression, Value, Options, Error | Added> {
  const check = checkFor(dialect)

  type Resolved = E.Either<ResolveError | Error | Added, Value>
  type Explained = E.Either<DateError | Error | Added, Explanation<Expression, Value>>

  function refusalOf(expression: Expression, value: Value, setting: Setting, text?: string) {
    const span = spanOf(expression, text)
    return check.expression?.(expression, span) ?? check.value?.(value, setting, span, expression)
  }

  /** Runs the inner dialect's `explain` or `explainParsed`, and then the check. */
  function explainerIn<Input>(
    inner: (context: Context) => (input: Input) => Explained,
    context: Context,
    setting: Setting,
  ) {
    const explain = inner(context)
    const explainLeniently = once(() => inner(lenient(context)))
    const keeps: Keeps = (reading) => !check.value?.(reading as Value, setting, NOWHERE)
    return (input: Input, text?: string): Explained => {
      const first = explain(input)
      const result =
        check.narrows && E.isLeft(first) && isDoubt(first.left) ? explainLeniently()(input) : first
      if (E.isLeft(result)) return check.narrows ? E.left(offering(result.left, keeps)) : result
      const refusal = refusalOf(result.right.expression, result.right.value, setting, text)
      if (check.narrows) return weigh(result.right, refusal, keeps, setting)
      return refusal ? E.left(refusal) : result
    }
  }

  const explainParsedIn = (context: Context, setting: Setting) =>
    explainerIn((each) => explainParsed(dialect, each), context, setting)

  function checkedResolver(context: Context, setting: Setting) {
    const resolve = dialect.resolve(context)
    return (expression: Expression, text?: string): Resolved => {
      const result = resolve(expression)
      const refusal = E.isRight(result) && refusalOf(expression, result.right, setting, text)
      return refusal ? E.left(refusal) : result
    }
  }

  /** Only `explain` gives the other readings. It is slower, so it is called only where they could change a refusal. */
  function resolverIn(context: Context, setting: Setting) {
    const resolve = checkedResolver(context, setting)
    if (!check.narrows) return resolve
    const explain = once(() => explainParsedIn(context, setting))
    return (expression: Expression, text?: string): Resolved => {
      const result = resolve(expression, text)
      if (E.isRight(result) || !(isDoubt(result.left) || isOutOfBounds(result.left))) return result
      const explained = explain()(expression, text)
      if (E.isRight(explained)) return checkedResolver(lenient(context), setting)(expression, text)
      return explained as Resolved
    }
  }

  const wrapper = withTraits<Expression, Dialect<Expression, Value, Options, Error | Added>>(
    {
      parser: dialect.parser,
      // A new function, so that the check can be attached to it without changing the inner dialect's `parse`.
      parse: (text) => dialect.parse(text),
      resolve: inSetting((context, setting) => {
        const resolve = resolverIn(context, setting)
        return (expression) => resolve(expression)
      }),
      evaluate: inSetting((context, setting) => {
        const resolve = resolverIn(context, setting)
        return (text): E.Either<DateError | Error | Added, Value> => {
          const parsed = dialect.parse(text)
          return E.isLeft(parsed) ? parsed : resolve(parsed.right, text)
        }
      }),
      explain: inSetting((context, setting) => {
        const explain = explainerIn((each) => dialect.explain(each), context, setting)
        return (text) => explain(text, text)
      }),
      print: dialect.print,
      with: (options) => withCheck(dialect.with(options), checkFor),
    },
    {
      ...traitsOf(dialect),
      // Undefined if the caller has replaced `parse`, since `tryParse` would then bypass it.
      tryParse: traitsOf<Expression>({ parse: dialect.parse }).tryParse,
      explainParsed: inSetting((context, setting) => {
        const explain = explainParsedIn(context, setting)
        return (expression) => explain(expression)
      }),
    },
  )
  setComposition({ ...wrapper, parser: undefined }, { _tag: 'Checked', inner: dialect, check })
  return wrapper
}

/**
 * Adds a check of one's own, which gives an error or undefined. `span` is the place to blame.
 *
 * @category Forms
 * @example
 * ```ts
 * import { checking, english, toPlainDate, type Instant } from 'datelect'
 *
 * const notThe13th = checking((value: Instant) =>
 *   toPlainDate(value).day === 13 ? { message: 'Pick another day.' } : undefined,
 * )
 * const result = notThe13th(english).evaluate({ now: new Date('2024-06-05T10:00:00Z') })('June 13')
 *
 * result._tag === 'Left' && result.left.message // => 'Pick another day.'
 * ```
 */
export const checking =
  <Accepted, const Added extends HasMessage>(
    check: (value: Accepted, about: { readonly now: Instant; readonly span: Span }) => Added | undefined,
  ) =>
  <Expression, Value extends Accepted, Options, Error>(
    // `Evaluator<Accepted>` lets `pipe` infer the type of the check's argument, which a constraint alone does not.
    dialect: Dialect<Expression, Value, Options, Error> & Evaluator<Accepted, unknown>,
  ): Dialect<Expression, Value, Options, Error | Added> =>
    withCheck<Expression, Value, Options, Error, Added>(dialect, () => ({
      value: (value, { now }, span) => check(value, { now: { ...now }, span }),
    }))
