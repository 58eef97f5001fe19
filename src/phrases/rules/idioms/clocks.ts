/** Times as people say them: minutes before or after an hour. */
import { before, choice, digits, optional, skip, type Parser, type Span } from '../../../combinators/index.js'
import type { Amount, Clock } from '../../expression.js'
import { form, maybe, part, rule, unless, type Rules } from '../../grammar/pattern.js'
import { byNumber, numberIn, type Tokens } from '../../grammar/tokens.js'
import { valued, word } from '../../grammar/words.js'
import { link, meanings, operator, type Reading } from '../../pieces.js'
import { fromHour, recurring, shift } from '../../terms.js'
import type { IdiomTokens } from './tokens.js'

/**
 * The minutes of a time, in digits or words, where nothing shows that the number is a day, an hour or an amount.
 *
 * @category Writing a language
 */
export function minutesOf({
  vocabulary,
  spelled,
  numberEnd,
  of,
  month,
  oclock,
  counted,
}: Tokens): Parser<number> {
  const unit = skip(choice([word(vocabulary.plurals?.minute), word(vocabulary.units.minute)]))
  const alone = part`${numberEnd} ${unless(part`[.] ${maybe(of)} ${month}`, oclock, counted)}`
  return part`${numberIn(choice([digits(1, 2), spelled]), 0, 59)}${skip(choice([part` ${unit}`, alone]))}`
}

/** An hour moved by some minutes. Any am or pm stands after the minutes, so it is added here as a part of the day. */
export function timeOf(hour: Clock, minutes: number, half: 'am' | 'pm' | null, span: Span): Reading {
  const time = fromHour(minutes, hour, span)
  return half ? [time, recurring(half === 'am' ? 'morning' : 'afternoon', span)] : time
}

export function clockRules(tokens: IdiomTokens): Rules {
  const { vocabulary, idioms, wholeHour, reading, meridian, oclock, numberOclock } = tokens
  const minutes = minutesOf(tokens)
  const side = valued([idioms.minutes.past, 1], [idioms.minutes.to, -1])
  const share = byNumber(idioms.beforeHour)
  const less = form`${word(idioms.minutes.less)} ${minutes}`((minutes) => -minutes)
  const inHours = part`${before(part`${digits(1, 2)} h|hrs`)}${reading}`
  const hedge = maybe(word(vocabulary.hedges))
  return {
    'an hour and its minutes':
      rule`${before(numberOclock)}${wholeHour} ${minutes} ${maybe(meridian)} ${hedge}`(
        timeOf,
        '9 heures 5 | neuf heures trente',
      ),
    'an hour and a share of another':
      rule`${wholeHour} ${choice([byNumber(idioms.afterHour), less])} ${maybe(oclock)} ${maybe(meridian)} ${hedge}`(
        timeOf,
        'midi et quart | 5 h moins dix',
      ),
    'a share before the hour': rule`${share} ${wholeHour}`(fromHour, 'halb vier'),
    'minutes before the hour': rule`${minutes} ${side} ${maybe(share)} ${wholeHour}`(
      (minutes, side, share, hour, span) =>
        Math.abs(minutes * side + (share ?? 0)) < 60
          ? fromHour(minutes * side + (share ?? 0), hour, span)
          : undefined,
      'zehn nach drei | 5 vor halb 8',
    ),
    // Here "11h" is how a time is written, so "lundi - 11h" takes nothing off. Nor does "16h-17h" ever.
    'a dash before hours':
      rule`${optional(part`${inHours} `)}- ${inHours} ${unless(word(vocabulary.afterAmounts))}`(
        (start, end, span) => {
          if (start) return [start, link('dash', { start: start.span.end, end: end.span.start }), end]
          const amount: Amount =
            end._tag === 'Number'
              ? { count: end.value, period: 'hour' }
              : {
                  count: (end.assumedHalf ? end.hour % 12 || 12 : end.hour) * 60 + (end.minute ?? 0),
                  period: 'minute',
                }
          return meanings([link('dash', span), end], operator(shift([amount], -1, span), 'around'))
        },
        'lundi - 11h',
      ),
  }
}
