/** The start, middle and end of a period. */
import { choice, digits, type Span } from '../../../combinators/index.js'
import type { Edge } from '../../expression.js'
import { ahead, form, maybe, part, rule, unless, type Rules } from '../../grammar/pattern.js'
import { numberIn } from '../../grammar/tokens.js'
import { named, word } from '../../grammar/words.js'
import { edgeOfThis, operator, type Operator } from '../../pieces.js'
import { dateIn, phraseOf, relative } from '../../terms.js'
import type { IdiomTokens } from './tokens.js'

const MID_MONTH = 15

const third = (edge: Edge['edge'], span: Span): Operator =>
  operator({ _tag: 'Edge', edge, vague: true, span })

export function edgeRules(tokens: IdiomTokens): Rules {
  const { idioms, hyphen, unit, weekend, dayPart, nearDay, month, the, of, tie, side, pointerAfter, hour } =
    tokens
  // "fin de semana" is the weekend.
  const edge = part`${unless(weekend)}${named(idioms.edges)}`
  const vague = named(idioms.thirds)
  const goesOn = choice([of, side, pointerAfter, month, part`${unless(hour)} ${digits(1)}`, word("'|’")])
  const present = part`${maybe(of)} ${the} ${unless(weekend, named(idioms.fiscal))} ${unit} ${unless(goesOn)}`
  const halfMonth =
    form`${numberIn(tokens.ordinal, 1, 2)} ${word(idioms.halfMonth)} ${of} ${month} ${maybe(part`${maybe(of)} ${tokens.year}`)}`(
      (half, month, year, span) => ({
        first: dateIn(year, month, half === 1 ? 1 : MID_MONTH + 1, span),
        last: dateIn(year, month, half === 1 ? MID_MONTH : null, span),
      }),
    )
  return {
    'an edge of this period': rule`${edge}${hyphen}${present}`(edgeOfThis, 'fin du mois'),
    'a third of this period': rule`${vague} ${present}`((edge, period, span) => {
      const term = { _tag: 'Edge', edge, vague: true, span } as const
      return period === 'day'
        ? operator(term, 'around')
        : { ...term, anchor: phraseOf(relative(0, period, span)) }
    }, 'vendredi en fin de journée | vers la fin du mois'),
    // Nobody means the last second of the morning.
    'early or late in a part of the day':
      rule`${edge} ${tie} ${unless(nearDay)} ${ahead(part`${maybe(of)} ${the} ${dayPart}`)}`(
        (edge, span) => (edge === 'middle' ? undefined : third(edge, span)),
        'demain fin de matinée',
      ),
    'an edge of a date': rule`${edge}[-] ${tie}`(
      (edge, span) => operator({ _tag: 'Edge', edge, span }),
      'fin mai | mi-juillet',
    ),
    'the start of half a month': rule`${halfMonth}`(({ first }) => first, 'la deuxième quinzaine de mai', {
      only: 'instant',
    }),
    'half a month': rule`${halfMonth}`(
      ({ first, last }, span) => ({
        _tag: 'Range',
        start: { phrase: phraseOf(first), included: true },
        end: { phrase: phraseOf(last), included: true },
        span,
      }),
      'la première quinzaine de mai 2025',
      { only: 'interval' },
    ),
    'a third of a date': rule`${vague} ${tie}`(third, 'vers la fin de mai'),
  }
}
