import type { Either } from 'fp-ts/lib/Either.js'
import type { TextError } from '../../combinators/index.js'
import { right } from '../../core/index.js'

/** Undefined where the pieces are only the start of something, so that the grammar says what it expected. */
export type Joined<Value> = Either<TextError, Value> | undefined

export const mapJoined = <From, To>(joined: Joined<From>, convert: (value: From) => To): Joined<To> =>
  joined?._tag === 'Right' ? right(convert(joined.right)) : joined
