import type { Either } from 'fp-ts/lib/Either.js'
import type { Parser, Silent } from '../combinators/engine/rule.js'
import type { Context, Setting } from './context.js'
import type { DateError, ParseError, ResolveError } from './errors.js'
import type { OptionChecks } from './options.js'
import type { Step, Trace } from './trace.js'
import type { Warning } from './warnings.js'

export interface Explanation<Expression, Value> {
  readonly expression: Expression
  readonly value: Value
  readonly steps: readonly Step[]
  /** In the order of the text. */
  readonly warnings: readonly Warning[]
}

export type NoOptions = Readonly<Record<string, never>>

/** `Error` is what a reducer or a wrapper of the caller's adds to the library's own errors. */
export interface Dialect<Expression, Value, Options = NoOptions, Error = never> {
  /** Stops where the date ends, so it embeds in a larger grammar. */
  readonly parser: Parser<Expression>
  readonly parse: (text: string) => Either<ParseError, Expression>
  readonly resolve: (context: Context) => (expression: Expression) => Either<ResolveError | Error, Value>
  readonly evaluate: (context: Context) => (text: string) => Either<DateError | Error, Value>
  readonly explain: (
    context: Context,
  ) => (text: string) => Either<DateError | Error, Explanation<Expression, Value>>
  /** Text that parses back to an expression with the same meaning. */
  readonly print: (expression: Expression) => string
  /** The same dialect with these options laid over the ones it has. */
  readonly with: (options: Options) => Dialect<Expression, Value, Options, Error>
}

export type Reducer<Expression, Value, Options = NoOptions, Error = never> = (
  expression: Expression,
  setting: Setting,
  trace: Trace | undefined,
  options: Partial<Options>,
) => Either<ResolveError | Error, Value>

/** What a text can settle, or else leave to the context. */
export type Field = 'year' | 'month' | 'day' | 'time' | 'zone'

export interface Definition<Expression, Value, Options = NoOptions, Error = never> {
  /** The tags that an expression may have at its root. `resolve` and `print` refuse any other. */
  readonly tags?: readonly string[]
  readonly options?: OptionChecks<Options>
  readonly grammar: (options: Partial<Options>) => Parser<Expression>
  /** What may follow the date in a whole text, such as punctuation. `parser` leaves it. */
  readonly trailing?: (options: Partial<Options>) => Silent
  /**
   * Tried on a whole text that `grammar` refuses. For leniency that would make `parser` swallow the
   * words after a date.
   */
  readonly fallback?: (options: Partial<Options>) => Parser<Expression>
  /** What `parser` reads, where a date in a larger text must end sooner than `grammar` would end it. */
  readonly embedded?: (options: Partial<Options>) => Parser<Expression>
  /** What `find` looks for in running text, where `parser` would take ordinary words for dates. */
  readonly prose?: (options: Partial<Options>) => Parser<Expression>
  /** The fields that an expression settles, for `requiring`. "tomorrow" settles year, month and day. */
  readonly settles?: (expression: Expression, options: Partial<Options>) => readonly Field[]
  readonly reduce: Reducer<Expression, Value, Options, Error>
  readonly print: (expression: Expression, options: Partial<Options>) => string
}
