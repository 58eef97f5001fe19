// A search filter that embeds PHP's dates in a grammar of its own.
import { formatError, php, toISOString } from 'datelect'
import { alt, pick, run, sequence, upTo } from 'datelect/combinators'
import * as A from 'fp-ts/lib/ReadonlyArray.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

const inWords = sequence(['since ', php.parser, ' until ', php.parser], (start, end) => [start, end])
// PHP reads over dots, so it has to be told where to stop.
const withDots = sequence([upTo(php.parser, '..'), '..', php.parser], (start, end) => [start, end])
const filter = pipe(
  inWords,
  alt(() => pick('date:', withDots)),
)

const context = { now: new Date('2024-06-05T10:00:00Z'), zone: 'Europe/Berlin' }

for (const text of [
  'since last monday until tomorrow',
  'since May 1 2024 9am UTC until noon',
  'date:yesterday..tomorrow',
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
