/** Times as English speakers say them. */
import { before, choice, type Span } from '../../../combinators/index.js'
import {
  space,
  bareNumber,
  clock,
  form,
  link,
  meanings,
  numberIn,
  part,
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
  const {
    hyphen,
    small,
    hour,
    count,
    oneOrTwoDigits,
    sixtieths,
    numberEnd,
    month,
    meridian,
    counted,
    wholeHour,
  } = tokens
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
  const to = form`(; -|to)`((span) => link('to', span))
  const day = form`${numberIn(small, 1, 12)}`((value, span) => bareNumber(value, false, span))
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
    // "ten to five" is a time only in words, and only in `english`. In digits, or in `englishInterval`, it is a range.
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
      rule`(; at|@) ${oneOrTwoDigits}${space}${sixtieths}${numberEnd} ${unless(month, meridian, counted)}`(
        (hour, minute, span) => clock(hour, minute, hour > 0 && hour <= 12, span),
        'at 5 30',
      ),
    // "June 3-4 10am" ends on the 4th, and "3-4 10pm" at ten past four.
    'a day and an hour that end a range':
      rule`${to} ${before(part`${small} ${numberIn(sixtieths, 10, 12)} ${meridian}`)}${day} ${hour}`(
        (to, day, time, { end }) =>
          meanings(
            [to, day, time],
            [
              to,
              {
                ...time,
                hour: (day.value % 12) + (time.hour < 12 ? 0 : 12),
                minute: time.hour % 12 || 12,
                span: { start: day.span.start, end },
              },
            ],
          ),
        'June 3-4 10am-4pm',
      ),
    'a half of the day':
      rule`${named({ morning: 'first thing; first thing in the morning|am|a.m.', afternoon: '; pm|p.m.' })}`(
        recurring,
        'tomorrow pm | first thing monday',
      ),
  }
}
