import type { Either } from 'fp-ts/lib/Either.js'
import type { Parser, Silent } from '../combinators/engine/rule.js'
import type { TextError } from '../combinators/errors.js'
import type { PlainDate, PlainDateTime } from '../time/plain.js'
import type { Context, Setting } from './context.js'
import type { DateError, InvalidContext, ParseError, ResolveError } from './errors.js'
import type { Neighbours } from './neighbours.js'
import type { OptionChecks } from './options.js'
import type { Step, Trace } from './trace.js'
import type { Warning } from './warnings.js'

/**
 * What `explain` gives: the value, the steps that led to it, and any doubts about it.
 *
 * @category Values
 */
export interface Explanation<Expression, Value> {
  readonly expression: Expression
  readonly value: Value
  readonly steps: readonly Step[]
  /** In the order of the text. */
  readonly warnings: readonly Warning[]
}

export type NoOptions = Readonly<Record<string, never>>

/**
 * A way of writing dates, with the functions that read and print it. `evaluate` gives a text's value.
 * `Error` is what a wrapper or your own reducer adds to the library's errors.
 *
 * @category Start here
 * @example
 * ```ts
 * import { english, toDate } from 'datelect'
 *
 * const result = english.with({ dateOrder: 'DMY' }).evaluate({ now: new Date() })('1/5/2024')
 *
 * result._tag === 'Right' && toDate(result.right) // => new Date('2024-05-01T00:00Z')
 * ```
 */
export interface Dialect<Expression, Value, Options = NoOptions, Error = never> {
  /** Stops where the date ends, so it embeds in a larger grammar. */
  readonly parser: Parser<Expression>
  /** Reads the whole text into an expression, which says what was written. It needs no context. */
  readonly parse: (text: string) => Either<ParseError, Expression>
  /** The value of an expression, such as one that was parsed earlier and stored. */
  readonly resolve: (context: Context) => (expression: Expression) => Either<ResolveError | Error, Value>
  /** The value of a text: `{ _tag: 'Right', right: value }`, or `{ _tag: 'Left', left: error }`. */
  readonly evaluate: (context: Context) => (text: string) => Either<DateError | Error, Value>
  /** As `evaluate`, with the steps that led to the value and any warnings about it. */
  readonly explain: (
    context: Context,
  ) => (text: string) => Either<DateError | Error, Explanation<Expression, Value>>
  /** Text that parses back to an expression with the same meaning. */
  readonly print: (expression: Expression) => string
  /** The same dialect with these options laid over the ones it has. */
  readonly with: (options: Options) => Dialect<Expression, Value, Options, Error>
}

/**
 * Turns an expression into its value. `trace`, where there is one, takes the steps and the warnings.
 *
 * @category Writing a dialect
 */
export type Reducer<Expression, Value, Options = NoOptions, Error = never> = (
  expression: Expression,
  setting: Setting,
  trace: Trace | undefined,
  options: Partial<Options>,
) => Either<ResolveError | Error, Value>

/**
 * What a text can settle, or else leave to the context.
 *
 * @category Forms
 */
export type Field = 'year' | 'month' | 'day' | 'time' | 'zone'

/**
 * The messages of `bounded` and `requiring`, in a dialect's own language.
 *
 * @category Writing a dialect
 */
export interface FormSentences {
  readonly outOfBounds: (about: {
    readonly side: 'min' | 'max'
    /** Whether the refused value is a stretch of time. */
    readonly isPeriod: boolean
    /** In the context's zone. A `min` at midnight comes as its day. */
    readonly bound: PlainDate | PlainDateTime
  }) => string
  /** Gets one field or more, in the order year, month, day, time, zone. */
  readonly missingFields: (fields: readonly Field[]) => string
  /** A field of `fromTo` holds a whole range, which comes in quotes. */
  readonly rangeForDate?: (range: string) => string
}

/**
 * What `complete` needs to offer a language's everyday phrases, which suit people better than its grammar's words do.
 * In a list of phrases a comma stands between them, and the likeliest comes first.
 *
 * @category Writing a language
 */
export interface Everyday {
  readonly reads: 'dates' | 'ranges' | 'repeats'
  /** Writes a date or a range of `datelect/phrases` in the language. */
  print(expression: { readonly _tag: string }): string
  /** Phrases that `print` does not write. `{day}` is each day's name, and `{count}` the number that was typed. */
  readonly phrases?: string | undefined
  /** What may follow a whole repeat, besides a time: "on {day}". */
  readonly additions?: string | undefined
  /** Noon with its number, where `print` writes a word: "12pm". */
  readonly noon?: string | undefined
}

/**
 * How a dialect writes a range, for `fromTo`. `{0}` stands for the text of its start, and `{1}` for that of its end,
 * which is included: `{ both: '{0}/{1}', from: '{0}/..', to: '../{1}' }`.
 *
 * @category Writing a dialect
 */
export type RangeForms = Readonly<Record<'both' | 'from' | 'to', string>>

/**
 * What `defineDialect` makes a dialect from.
 *
 * @category Writing a dialect
 */
export interface Definition<Expression, Value, Options = NoOptions, Error = never> {
  /** The tags that an expression may have at its root. `resolve` and `print` refuse any other. */
  readonly tags?: readonly string[]
  /**
   * It reads something other than dates, such as repeats or lengths. Where no member of a `firstOf` gets further than
   * another, the error is then that of another member: "banana" is no date, and is not told to "type how often".
   */
  readonly isSpecialised?: boolean
  readonly options?: OptionChecks<Options>
  /** A fault that shows only in the options as a whole. Asked once, when a dialect made by `with` is first used. */
  readonly faultOfOptions?: (options: Partial<Options>) => InvalidContext | undefined
  /** The most characters that a text may have. 10,000 where this is absent. */
  readonly maxLength?: number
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
  /** The words that `find` looks for beside a date, to tell whether it has found all of it. */
  readonly neighbours?: (options: Partial<Options>) => Neighbours
  /** Where this is absent, `complete` offers the words of the grammar. */
  readonly everyday?: () => Everyday
  /** Where this is absent, `fromTo` reads each of its two fields by itself. */
  readonly rangeForms?: () => RangeForms
  /** The fields that an expression settles, for `requiring`. "tomorrow" settles year, month and day. */
  readonly settles?: (expression: Expression, options: Partial<Options>) => readonly Field[]
  /** Rewrites each error that `parse` and `find` give for a text, so that a language has its own messages. */
  readonly reword?: (error: TextError, text: string, options: Partial<Options>) => TextError
  /** The messages of the wrappers. They are in English where this is absent. */
  readonly sentences?: (options: Partial<Options>) => FormSentences
  readonly reduce: Reducer<Expression, Value, Options, Error>
  readonly print: (expression: Expression, options: Partial<Options>) => string
}
