import { choice, endOfText, filter } from '../../../combinators/index.js'
import {
  ahead,
  inIdeographs,
  link,
  now,
  part,
  form,
  rule,
  unless,
  basicRules,
  word,
} from '../../../phrases/index.js'
import type { Rules, Tokens } from '../../../phrases/index.js'
import { clockRules } from './clocks.js'
import { dateRules } from './dates.js'
import { partRules, relativeRules } from './periods.js'
import { shiftRules } from './shifts.js'

/** The shared rules that suit Japanese. The others have their words in another order. */
const SHARED = [
  'a name',
  'year, month and day',
  'a date with its year last',
  'eight digits',
  'year and month in digits',
  'day and month in digits',
  'an ISO 8601 timestamp',
  'epoch seconds',
  'a word for a period to date',
  'all day',
  'an IANA zone',
  'an offset from UTC',
  'an offset',
  'a zone by its abbreviation',
  'a little word',
]

/** The syntax of Japanese. The rule that reads the most wins, and of equals the first. */
export function rulesOf(tokens: Tokens, fiscalLag: number): Rules {
  const shared = basicRules(tokens)
  const full = shared['so many full periods']
  return inIdeographs({
    'so many full periods': full
      ? rule`${full.parser}[; 間]`((run) => run, '過去丸3か月間 | 直近2暦年')
      : null,
    ...clockRules(tokens),
    ...dateRules(tokens, fiscalLag),
    ...relativeRules(tokens),
    ...shiftRules(tokens),
    ...partRules(tokens),
    ...Object.fromEntries(SHARED.map((name) => [name, shared[name] ?? null])),
    'ever since a date': rule`(; 以来|に入ってから)`(
      (span) => [link('onwards', span), now(span)],
      '先週以来 | 今年に入ってから',
    ),
    'a bare number that ends a range':
      rule`${form`(; 〜|~|-)`((span) => link('to', span))}${filter(tokens.reading, ({ _tag }) => _tag === 'Number')}${unless(tokens.counted, word('; 時|月'))}`(
        (to, end) => [to, end],
        '7/20〜22に',
      ),
    // A number has its counter, unless it ends a range. The 2 of "2、3日後" is no hour.
    'a time or a bare number':
      rule`${choice([filter(tokens.reading, ({ _tag }) => _tag === 'Clock'), part`${tokens.reading}${ahead(choice([endOfText, word('; まで|(')]))}`])}`(
        (found) => found,
        '17:30 | 3:20PM | 6/10から14まで',
      ),
  })
}
