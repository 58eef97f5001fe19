/** The start, middle and end of a period. */
import { choice, digits, type Span } from '../../../combinators/index.js'
import type { Edge } from '../../expression.js'
import { ahead, maybe, part, rule, unless, type Rules } from '../../grammar/pattern.js'
import { named, word } from '../../grammar/words.js'
import { edgeOfThis, operator, type Operator } from '../../pieces.js'
import { phraseOf, relative } from '../../terms.js'
import type { IdiomTokens } from './tokens.js'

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
  return {
    'an edge of this period': rule`${edge}${hyphen}${present}`(
      edgeOfThis,
      'fin du mois | vendredi en fin de journée',
    ),
    'a third of this period': rule`${vague} ${present}`(
      (edge, period, span) => ({
        _tag: 'Edge',
        edge,
        vague: true,
        anchor: phraseOf(relative(0, period, { ...span })),
        span,
      }),
      'vers la fin du mois',
    ),
    // Nobody means the last second of the morning.
    'early or late in a part of the day':
      rule`${edge} ${tie} ${unless(nearDay)} ${ahead(part`${maybe(of)} ${the} ${dayPart}`)}`(
        (edge, span) => (edge === 'middle' ? undefined : third(edge, span)),
        'demain en fin de matinée',
      ),
    'an edge of a date': rule`${edge}[-] ${tie}`(
      (edge, span) => operator({ _tag: 'Edge', edge, span }),
      'fin mai | mi-juillet',
    ),
    'a third of a date': rule`${vague} ${tie}`(third, 'vers la fin de mai'),
  }
}
