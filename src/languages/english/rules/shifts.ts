/** Now or another date, moved by some amounts. */
import { choice, label, type Span } from '../../../combinators/index.js'
import {
  ahead,
  form,
  length,
  named,
  one,
  operator,
  part,
  phraseOf,
  recurring,
  rule,
  shift,
  unless,
  valued,
  word,
} from '../../../phrases/index.js'
import type { Amount, Period, Reading, Rules, Shift, Tokens } from '../../../phrases/index.js'

export const STARTING = 'starting|beginning|commencing|ending'

const ENDINGS = {
  ago: 'ago; ago today|back|earlier|in the past|before now',
  hence: 'from now|later; hence|ahead|out|in the future|from right now|after now',
  before: 'before; prior to|earlier than|ahead of',
  after: 'after|from; later than|following',
}

/** With no ending, a word such as "starting" follows. */
function ended(amounts: readonly Amount[], ending: keyof typeof ENDINGS | null, span: Span): Reading {
  if (!ending) return length(amounts, span)
  const term = shift(amounts, ending === 'ago' || ending === 'before' ? -1 : 1, span)
  return ending === 'ago' || ending === 'hence' ? term : operator(term)
}

/** Adding 0 minutes makes the result a moment, not the whole day or year. */
const atThisTime = (direction: 1 | -1, period: Period, span: Span): Shift =>
  shift(
    [...one(period), ...(period === 'minute' ? [] : [{ count: 0, period: 'minute' } as const])],
    direction,
    span,
  )

export function shiftRules({ dayName, unit, count, amounts, nights }: Tokens): Rules {
  const ending = label(choice([named(ENDINGS), ahead(word(STARTING))]), 'a word such as "ago" or "later"', {
    alone: true,
  })
  const thisTime = word('this time; same time')
  return {
    // "3 nights from July 1" is a stay, and not the day on which it ends.
    'amounts and their direction': rule`${unless(part`${nights} from`)}${amounts} ${ending}`(
      ended,
      '2h ago | 3 days from now | a week from friday | 2h starting tomorrow',
    ),
    'in some time':
      rule`(in; after|today in) [; about|around|approximately|roughly] [~] ${amounts} [; time|'s time|’s time|' time|’ time|from now] ${unless(word('ago|from|later'))}`(
        (amounts, span) => shift(amounts, 1, span),
        "in 3 days | in two weeks' time",
      ),
    'a deadline': rule`within [; about|around|the next] ${amounts}`(
      (amounts, span) => shift(amounts, 1, span),
      'within 3 days',
      { only: 'instant' },
    ),
    'a week on a day':
      rule`${named({ week: '; a week', fortnight: '; a fortnight' })} [on] ${ahead(choice([dayName, word('today|tomorrow')]))}`(
        (period, span) => operator(shift(one(period), 1, span)),
        'a week on friday',
      ),
    'a day and "week"':
      rule`${form`${dayName}`(recurring)} (; week) ${unless(count, word(`of|after|before|${STARTING}`))}`(
        (day, span) => ({ ...shift(one('week'), 1, span), anchor: phraseOf(day) }),
        'friday week',
      ),
    'this time on a near day': rule`${thisTime} ${valued(['tomorrow', 1], ['yesterday', -1])}`(
      (direction, span) => atThisTime(direction, 'day', span),
      'this time tomorrow',
    ),
    'this time in another period': rule`${thisTime} ${valued(['next', 1], ['last', -1])} ${unit}`(
      atThisTime,
      'this time next year',
    ),
  }
}
