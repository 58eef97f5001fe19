/** The start, middle and end of a period. */
import { choice, filter, skip } from '../../../combinators/index.js'
import {
  edgeOfThis,
  named,
  operator,
  part,
  rule,
  unless,
  word,
  type Rules,
  type Tokens,
} from '../../../phrases/index.js'

export function edgeRules({ hyphen, unit, the, small, numberEnd, fourDigits }: Tokens): Rules {
  const edge = choice([
    part`${named({ end: 'end; close', start: 'start; beginning', middle: 'middle' })}${hyphen}of`,
    named({ middle: 'mid' }),
  ])
  const short = named({ day: 'EOD', week: 'EOW', month: 'EOM', quarter: '; EOQ', year: '; EOY' })
  const goesOn = unless(word('of|after|before'), small, skip(fourDigits, numberEnd))
  return {
    'an edge of this period': rule`${edge}${hyphen}${the} ${unit} ${goesOn}`(
      edgeOfThis,
      'end of the month | friday end of day',
    ),
    'the end of this period':
      rule`${choice([short, part`${filter(unit, (period) => period !== 'week')}${hyphen}(; end)`])}`(
        (period, span) => edgeOfThis('end', period, span),
        'EOM | year-end',
      ),
    'an edge of a date': rule`${edge}[-]`(
      (edge, span) => operator({ _tag: 'Edge', edge, span }),
      'end of Q3 | mid-July',
    ),
    'a third of a date': rule`${named({ start: '; early', middle: '; middle third of', end: '; late' })}[-]`(
      (edge, span) => operator({ _tag: 'Edge', edge, vague: true, span }),
      'early next week | late June | tomorrow early morning',
    ),
  }
}
