/** Lengths with an anchor, and whole ranges that are named in a few words. */
import { choice, filter, skip } from '../../../combinators/index.js'
import { FEW } from '../../grammar/amounts.js'
import { ahead, form, maybe, part, rule, unless, type Rules } from '../../grammar/pattern.js'
import { valued, word } from '../../grammar/words.js'
import { kindOf } from '../../periods.js'
import { length } from '../../pieces.js'
import { now, rangeUpTo, relative, rolling, shift, toDate } from '../../terms.js'
import { nthRun } from '../periods.js'
import type { IdiomTokens } from './tokens.js'

export function lengthRules(tokens: IdiomTokens): Rules {
  const {
    vocabulary,
    idioms,
    count,
    ordinal,
    unit,
    units,
    stepped,
    the,
    of,
    notBeforeTime,
    numberOclock,
    pointerAfter,
  } = tokens
  const { beforeAmounts, afterAmounts, runs } = idioms
  // "les 2 derniers vendredis" are two days, and no range.
  const amounts = filter(tokens.amounts, (all) =>
    all.every(({ period }) => ['unit', 'workday'].includes(kindOf(period))),
  )
  const direction = valued([runs.last, -1], [runs.next, 1])
  const longAgo = part`${amounts} ${word(afterAmounts.earlier)}`
  const within = skip(choice([of, word(vocabulary.leads?.in)]))
  const present = part`${maybe(of)} ${the} ${maybe(word(vocabulary.pointers?.this))} ${unit} ${unless(pointerAfter)}`
  const starts = skip(
    choice([word(vocabulary.links?.from), word(idioms.contractions.from), word(vocabulary.links?.ending)]),
  )
  return {
    'for some time':
      rule`${choice([part`${notBeforeTime}${word(beforeAmounts.for)} ${amounts} ${maybe(word(afterAmounts.long))}`, part`${amounts} ${word(afterAmounts.long)}`])}`(
        length,
        'demain pendant 2 heures',
      ),
    'a length that starts or ends': rule`${unless(numberOclock)}${amounts} ${ahead(starts)}`(
      length,
      '2 semaines à partir du 5 mai',
      { only: 'interval' },
    ),
    'a count of first or last parts':
      rule`${count} ${choice([ordinal, valued([runs.last, -1])])} ${stepped} ${ahead(within)}`(
        (count, index, period, span) => nthRun(index, { count, period }, span),
        'les 3 premiers jours de mai',
      ),
    'the last or next amounts':
      rule`${choice([form`${direction} ${amounts}`(rolling), form`${amounts} ${direction}`((amounts, direction, span) => rolling(direction, amounts, span))])}`(
        (range) => range,
        'les dernières 24 heures | les 3 jours à venir',
      ),
    'a count of last or next periods': rule`${count} ${direction} ${units}`(
      (count, direction, period, span) => rolling(direction, [{ count, period }], span),
      'les 7 derniers jours',
    ),
    'the last or next few periods': rule`${direction} ${units} ${unless(within)}`(
      (direction, period, span) => rolling(direction, [{ count: FEW, period, vague: true }], span),
      'ces derniers jours',
    ),
    'within some time': rule`${notBeforeTime}${word(beforeAmounts.within)} ${amounts}`(
      (amounts, span) => rolling(1, amounts, span),
      'sous 3 jours',
      { only: 'interval' },
    ),
    'since some time':
      rule`${choice([part`${word(beforeAmounts.newerThan)} ${amounts}`, part`${word(beforeAmounts.lessThan)} ${longAgo}`, part`${notBeforeTime}${word(beforeAmounts.since)} ${amounts}`])}`(
        (amounts, span) => rolling(-1, amounts, span),
        "depuis 3 jours | il y a moins d'un an",
      ),
    'older than':
      rule`${choice([part`${word(beforeAmounts.olderThan)} ${amounts}`, part`${word(beforeAmounts.moreThan)} ${longAgo}`])}`(
        (amounts, span) => rangeUpTo(null, shift(amounts, -1, span), span),
        'il y a plus de 30 jours',
      ),
    'the rest of a period': rule`${word(idioms.rest)} ${present}`(
      (period, span) => rangeUpTo(now(span), relative(1, period, span), span),
      'le reste de la semaine',
    ),
    'a period to date':
      rule`${word(idioms.soFar)} ${present} ${unless(of, count, word(vocabulary.links?.to))}`(
        (period, span) => toDate(relative(0, period, span), span),
        "depuis le début de l'année",
      ),
  }
}
