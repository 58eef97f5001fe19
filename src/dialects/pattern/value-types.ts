/** The type of a pattern's value, worked out from its text as `valueTagOf` does from its parts. */
import type { Instant, PlainDate, PlainDateTime, PlainTime } from '../../core/index.js'

/**
 * What some pattern can give.
 *
 * @category Notations
 */
export type PatternValue = PlainDate | PlainTime | PlainDateTime | Instant

/** Whether a type stands for endless texts, as `string` and `${string}-MM` do. */
type IsOpen<Text extends string> = Record<symbol, true> extends Record<Text, true> ? true : false

type ValueOfFields<Fields, Zoned, Dated, Timed> = [Extract<Fields, Zoned>] extends [never]
  ? [Extract<Fields, Timed>] extends [never]
    ? PlainDate
    : [Extract<Fields, Dated>] extends [never]
      ? PlainTime
      : PlainDateTime
  : Instant

/** The characters outside quotes. Luxon's `kkkk` is a year, though `k` is an hour. */
type LettersOf<Text, Found = never> = Text extends `'${string}'${infer Rest}`
  ? LettersOf<Rest, Found>
  : Text extends `kkkk${infer Rest}`
    ? LettersOf<Rest, Found | 'R'>
    : Text extends `${infer First}${infer Rest}`
      ? LettersOf<Rest, Found | First>
      : Found

/** The value of `pattern(text)`. */
export type ValueOfLetters<Text extends string> = Text extends unknown
  ? IsOpen<Text> extends true
    ? PatternValue
    : ValueOfFields<LettersOf<Text>, LettersOf<'XxZzOVtT'>, LettersOf<'yuYRML'>, LettersOf<'HhKk'>>
  : never

type Flag = LettersOf<'-_^#:.EO0123456789'>

/** The last character of each directive. */
type DirectivesOf<Text, Found = never> = Text extends `${string}%${infer Name}${infer Rest}`
  ? Name extends Flag
    ? DirectivesOf<`%${Rest}`, Found>
    : DirectivesOf<Rest, Found | Name>
  : Found

/** The value of `strptime(text)`. */
export type ValueOfDirectives<Text extends string> = Text extends unknown
  ? IsOpen<Text> extends true
    ? PatternValue
    : ValueOfFields<DirectivesOf<Text>, LettersOf<'zZsQ'>, LettersOf<'YyGmbBhcDxF'>, LettersOf<'HkIlcTXRr'>>
  : never
