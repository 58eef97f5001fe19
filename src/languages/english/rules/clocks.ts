/** Times as English speakers say them. */
import { choice, skip, type Span } from '../../../combinators/index.js'
import {
  clock,
  fromHour,
  named,
  recurring,
  rule,
  unless,
  valued,
  type Clock,
  type Rules,
  type Tokens,
} from '../../../phrases/index.js'

const minutesFrom = (minutes: number, side: number, hour: Clock, span: Span): Clock | undefined =>
  minutes < 60 ? fromHour(minutes * side, hour, span) : undefined

export function clockRules(tokens: Tokens): Rules {
  const { hyphen, count, oneOrTwoDigits, sixtieths, numberEnd, month, meridian, counted, wholeHour } = tokens
  const past = valued(['past; after', 1])
  const side = choice([past, valued(['to; till|til|before', -1])])
  const share = valued(['quarter; a quarter', 15], ['half; a half', 30])
  const spoken = valued(
    ['; five', 5],
    ['; ten', 10],
    ['; fifteen|15', 15],
    ['; twenty|20', 20],
    ['; twenty-five|25', 25],
  )
  return {
    'a quarter or a half from the hour': rule`${share}${hyphen}${side}${hyphen}${wholeHour}`(
      minutesFrom,
      'quarter to 5 | half past three',
    ),
    'minutes from the hour': rule`${count} (; minutes|minute|mins|min) ${side}${hyphen}${wholeHour}`(
      minutesFrom,
      '10 minutes to 5',
    ),
    'a number past the hour': rule`${count} ${past}${hyphen}${wholeHour}`(minutesFrom, 'ten past five'),
    // In digits, and wherever a range may stand, that is a range.
    'a number to the hour': rule`${spoken} ${valued(['; to', -1])}${hyphen}${wholeHour}`(
      minutesFrom,
      'ten to five',
      { only: 'instant' },
    ),
    'half and the hour': rule`(; half)${hyphen}${wholeHour}`(
      (hour, span) => fromHour(30, hour, span),
      'half five',
    ),
    'an hour and its minutes apart':
      rule`(; at|@) ${oneOrTwoDigits}${skip(' ')}${sixtieths}${numberEnd} ${unless(month, meridian, counted)}`(
        (hour, minute, span) => clock(hour, minute, hour > 0 && hour <= 12, span),
        'at 5 30',
      ),
    'a half of the day': rule`${named({ morning: 'first thing; am|a.m.', afternoon: '; pm|p.m.' })}`(
      recurring,
      'tomorrow pm | first thing monday',
    ),
  }
}
