// A search's date filter: as a from and a to field, and as PHP's dates within a grammar of its own.
import { englishInterval, formatError, fromTo, php, toISOString } from 'datelect'
import { alt, pick, run, sequence, upTo } from 'datelect/combinators'
import * as A from 'fp-ts/lib/ReadonlyArray.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

const context = { now: new Date('2024-06-05T10:00:00Z'), zone: 'Europe/Berlin' }

const readFields = fromTo(englishInterval.with({ prefer: 'past' }))(context)

for (const query of ['from=may 1&to=june 30', 'from=last month', 'from=feb 1&to=feb 30']) {
  const parameters = new URLSearchParams(query)
  const fields = { from: parameters.get('from') ?? '', to: parameters.get('to') ?? '' }
  const line = pipe(
    readFields(fields),
    E.match((error) => `${error.field}: ${formatError(fields[error.field])(error)}`, toISOString),
  )
  console.log(line)
}

const inWords = sequence(['since ', php.parser, ' until ', php.parser], (start, end) => [start, end])
// PHP reads over dots, so it has to be told where to stop.
const withDots = sequence([upTo(php.parser, '..'), '..', php.parser], (start, end) => [start, end])
const filter = pipe(
  inWords,
  alt(() => pick('date:', withDots)),
)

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
