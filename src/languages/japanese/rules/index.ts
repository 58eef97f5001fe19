import { choice, endOfText, filter } from '../../../combinators/index.js'
import { ahead, inIdeographs, link, now, part, rule, sharedRules, word } from '../../../phrases/index.js'
import type { Rules, Tokens } from '../../../phrases/index.js'
import { clockRules } from './clocks.js'
import { dateRules } from './dates.js'
import { partRules, relativeRules } from './periods.js'
import { shiftRules } from './shifts.js'

/** The shared rules that suit Japanese. The others have their words in another order. */
const SHARED = [
  'a name',
  'now',
  'a day near today',
  'year, month and day',
  'a date with its year last',
  'eight digits',
  'year and month in digits',
  'day and month in digits',
  'an ISO 8601 timestamp',
  'epoch seconds',
  'a year',
  'a time with a name',
  'an IANA zone',
  'an offset from UTC',
  'an offset',
  'a zone by its abbreviation',
  'a little word',
]

/** The syntax of Japanese. The rule that reads the most wins, and of equals the first. */
export function rulesOf(tokens: Tokens, fiscalLag: number): Rules {
  const shared = sharedRules(tokens)
  return inIdeographs({
    ...clockRules(tokens),
    ...dateRules(tokens, fiscalLag),
    ...relativeRules(tokens),
    ...shiftRules(tokens),
    ...partRules(tokens),
    ...Object.fromEntries(SHARED.map((name) => [name, shared[name] ?? null])),
    'ever since a date': rule`(; 以来)`((span) => [link('onwards', span), now(span)], '先週以来'),
    // A number has its counter, unless it ends a range. The 2 of "2、3日後" is no hour.
    'a time or a bare number':
      rule`${choice([filter(tokens.reading, ({ _tag }) => _tag === 'Clock'), part`${tokens.reading}${ahead(choice([endOfText, word('; まで|(')]))}`])}`(
        (found) => found,
        '17:30 | 3:20PM | 6/10〜14',
      ),
  })
}
