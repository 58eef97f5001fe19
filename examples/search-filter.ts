// A search filter that embeds PHP's dates in a grammar made of stock Parsimmon parts.
import { formatError, php, toISOString } from 'datelect'
import { run } from 'datelect/combinators'
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import P from 'parsimmon'

const bound = (keyword: string) => P.string(keyword).then(P.whitespace).then(php.parser)

const filter = P.seq(bound('since').skip(P.whitespace), bound('until'))

const context = { now: new Date('2024-06-05T10:00:00Z'), zone: 'Europe/Berlin' }

for (const text of [
  'since last monday until tomorrow',
  'since May 1 2024 9am UTC until noon',
  'since yestreday until noon',
]) {
  // run, not filter.parse: Parsimmon's own entry point is not safe on a user's text.
  const line = pipe(
    run(filter)(text),
    E.flatMap(A.traverse(E.Applicative)(php.resolve(context))),
    E.match(formatError(text), (bounds) => bounds.map(toISOString).join(' to ')),
  )
  console.log(line)
}
