import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'

/** `codec`, for the values that also pass a test. */
export const refined = <Value>(
  codec: t.Type<Value>,
  name: string,
  test: (value: Value) => boolean,
): t.Type<Value> =>
  new t.Type(
    name,
    (input): input is Value => codec.is(input) && test(input),
    (input, context) =>
      pipe(
        codec.validate(input, context),
        E.flatMap((value) => (test(value) ? t.success(value) : t.failure<Value>(input, context))),
      ),
    t.identity,
  )

export const between = (min: number, max: number): t.Type<number> =>
  refined(
    t.number,
    `a whole number from ${min} to ${max}`,
    (value) => Number.isInteger(value) && value >= min && value <= max,
  )

export const whole = refined(t.number, 'a whole number', Number.isInteger)
export const count = refined(whole, 'a whole number, 0 or more', (value) => value >= 0)
export const nanosecond = between(0, 999_999_999)
export const weekday = between(1, 7)

export const nullable = <Value>(codec: t.Type<Value>): t.Type<Value | null> => t.union([codec, t.null])

export const oneOf = <const Word extends string>(...words: readonly Word[]): t.Type<Word> =>
  t.keyof(Object.fromEntries(words.map((word) => [word, null])) as Record<Word, null>)

export const span = refined(t.type({ start: count, end: count }), 'Span', ({ start, end }) => start <= end)

type NodeProps<Tag extends string, Props> = Props & { _tag: t.LiteralC<Tag>; span: typeof span }

/** A part of an expression: its tag, its fields and its span. */
export const node = <const Tag extends string, Props extends t.Props>(
  tag: Tag,
  props: Props,
): t.TypeC<NodeProps<Tag, Props>> => t.type({ ...props, _tag: t.literal(tag), span }, tag)
