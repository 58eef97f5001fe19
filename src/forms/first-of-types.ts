/** The type of `firstOf(...members)`, worked out from the types of its members. */
import type { Either } from 'fp-ts/lib/Either.js'
import type { Parser } from '../combinators/engine/rule.js'
import type { Span } from '../combinators/errors.js'
import type { Context } from '../core/context.js'
import type { Dialect, NoOptions } from '../core/dialect.js'

/**
 * What `firstOf` parses: one member's expression, and which member that was.
 *
 * @category Forms
 */
export interface Chosen<Index extends number, Expression> {
  readonly _tag: 'Chosen'
  /** The member's place among the arguments, from 0. */
  readonly index: Index
  readonly expression: Expression
  /** As it was typed. `print` falls back on it where another member would read the printed form. */
  readonly text: string
  readonly span: Span
}

/** Every dialect fits this, whatever its type arguments. */
export interface SomeDialect {
  readonly parser: Parser<unknown>
  readonly parse: (text: string) => Either<unknown, unknown>
  readonly resolve: (context: Context) => (expression: never) => Either<unknown, unknown>
  readonly evaluate: (context: Context) => (text: string) => Either<unknown, unknown>
  readonly explain: (context: Context) => (text: string) => Either<unknown, unknown>
  readonly print: (expression: never) => string
  readonly with: (options: never) => SomeDialect
}

type PartsOf<Member> =
  Member extends Dialect<infer Expression, infer Value, infer Options, infer Error>
    ? {
        expression: Expression
        value: Value
        takes: (options: string extends keyof Options ? unknown : Options) => void
        error: Error
      }
    : never

type ExpressionOf<Members extends readonly SomeDialect[]> = {
  [Key in keyof Members]: Chosen<
    Key extends `${infer Index extends number}` ? Index : number,
    PartsOf<Members[Key]>['expression']
  >
}[number]

/** The options of all the members together. A union of functions takes the intersection of their arguments. */
type OptionsOf<Member> = PartsOf<Member>['takes'] extends (options: infer Options) => void
  ? unknown extends Options
    ? NoOptions
    : Options
  : never

export type FirstOf<Members extends readonly SomeDialect[]> = Dialect<
  ExpressionOf<Members>,
  PartsOf<Members[number]>['value'],
  OptionsOf<Members[number]>,
  PartsOf<Members[number]>['error']
>
