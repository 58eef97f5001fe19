/** Now or another date, moved by some amounts. */
import { choice, endOfText, sign, type Span } from '../../../combinators/index.js'
import type { Amount, Shift, Term } from '../../expression.js'
import { ahead, form, maybe, part, rule, unless, type Rules } from '../../grammar/pattern.js'
import { byNumber } from '../../grammar/tokens.js'
import { valued, word } from '../../grammar/words.js'
import { operator } from '../../pieces.js'
import { now, one, phraseOf, relative, shift } from '../../terms.js'
import type { IdiomTokens } from './tokens.js'

const moved = (anchor: Term, direction: 1 | -1, amounts: readonly Amount[], span: Span): Shift => ({
  ...shift(amounts, direction, span),
  anchor: phraseOf(anchor),
})

export function shiftRules(tokens: IdiomTokens): Rules {
  const { vocabulary, idioms, nearDay, dayName, dayPart, counted, side, tie, notBeforeTime, numberOclock } =
    tokens
  const { beforeAmounts, afterAmounts } = idioms
  const about = maybe(word(beforeAmounts.about))
  const amounts = part`${maybe(part`${word(beforeAmounts.about)} ${unless(counted)}`)} ${tokens.amounts} ${about}`
  const leading = valued([beforeAmounts.in, 1], [beforeAmounts.ago, -1])
  const [later, earlier] = [word(afterAmounts.later), word(afterAmounts.earlier)]
  const trailing = choice([
    valued([afterAmounts.later, 1], [afterAmounts.earlier, -1]),
    // With no date after it, "après" counts from now.
    part`${side} ${ahead(endOfText)}`,
  ])
  // In "9 h après-demain" the hours are a time.
  const distance = choice([
    part`${unless(numberOclock)}${tokens.amounts}`,
    part`${tokens.amounts} ${unless(nearDay, dayPart)}`,
  ])
  const near = form`${nearDay}`((offset, span) => relative(offset, 'day', span))
  // Said on a Tuesday, "mardi en huit" counts from today.
  const fromToday = form`${dayName}`((day, span) => moved(relative(-1, 'day', span), 1, one(day), span))
  const thisTime = word(idioms.thisTime)
  return {
    'in some time': rule`${notBeforeTime}${word(beforeAmounts.in)} ${amounts} ${maybe(later)}`(
      (amounts, span) => shift(amounts, 1, span),
      'dans 3 jours',
    ),
    'some time ago': rule`${word(beforeAmounts.ago)} ${amounts} ${maybe(earlier)}`(
      (amounts, span) => shift(amounts, -1, span),
      'il y a 2 h',
    ),
    'amounts from a date': rule`${distance} ${side} ${unless(endOfText)} ${tie}`(
      (amounts, direction, span) => operator(shift(amounts, direction, span)),
      '3 jours avant le 5 mai',
    ),
    'amounts and their direction': rule`${tokens.amounts} ${trailing}`(shift, '3 jours plus tard'),
    'amounts that start on a date':
      rule`${unless(numberOclock)}${tokens.amounts} ${word(afterAmounts.starting)}`(
        (amounts, span) => operator(shift(amounts, 1, span)),
        '3 jours à partir de demain',
        { only: 'instant' },
      ),
    'weeks on from a day': rule`${choice([near, fromToday])} ${byNumber(idioms.weeksOn)} ${unless(counted)}`(
      (day, count, span) => moved(day, 1, [{ count, period: 'week' }], span),
      'lundi en huit',
    ),
    'a near day, moved':
      rule`${near} ${notBeforeTime} ${unless(word(vocabulary.links?.after))} ${leading} ${amounts}`(
        moved,
        'demain dans une semaine',
      ),
    'now with a sign': rule`${form`${word(vocabulary.now)}`(now)} ${sign} ${amounts}`(
      moved,
      'maintenant - 2 h',
    ),
    'a deadline': rule`${notBeforeTime}${word(beforeAmounts.within)} ${amounts}`(
      (amounts, span) => shift(amounts, 1, span),
      'sous 3 jours',
      { only: 'instant' },
    ),
    // Adding 0 minutes makes the result a moment, not the whole day.
    'this time on a near day': rule`${choice([part`${nearDay} ${thisTime}`, part`${thisTime} ${nearDay}`])}`(
      (offset, span) =>
        shift(
          [
            { count: Math.abs(offset), period: 'day' },
            { count: 0, period: 'minute' },
          ],
          offset < 0 ? -1 : 1,
          span,
        ),
      'demain à la même heure',
    ),
  }
}
