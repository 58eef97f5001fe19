/** Typed use of the package beside the user's own fp-ts and io-ts. */
import { php, toISOString, type DateError } from 'datelect'
import { dateFromString } from 'datelect/codecs'
import { integer, run, sequence } from 'datelect/combinators'
import { php as phpAlone } from 'datelect/php'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as t from 'io-ts'

const context = { now: new Date(0) }

export const tomorrow: E.Either<DateError, string> = pipe(
  php.evaluate(context)('tomorrow'),
  E.map(toISOString),
)

export const decoded: t.Validation<{ due: Date }> = t
  .type({ due: dateFromString(php, context) })
  .decode({ due: '@1' })

export const counted: E.Either<unknown, number> = run(sequence([integer, ':', php.parser], (count) => count))(
  '3:now',
)

export const isOneCopy = php === phpAlone

// @ts-expect-error: Parsimmon's types came along, so this is not `any`
export const missing: unknown = php.parser.noSuchMethod
