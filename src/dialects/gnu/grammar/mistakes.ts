/** Known ways to get a text wrong, each with an error that names the cause. */
import { LETTERS } from '../../../combinators/engine/characters.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import type { Span, TextError } from '../../../combinators/errors.js'
import { mistake } from '../../../combinators/kit/checks.js'
import { sequence, skip } from '../../../combinators/kit/sequence.js'
import { chars, literal, textOf } from '../../../combinators/kit/text.js'
import { bareEpoch, misreading } from '../../../combinators/vocabulary/hints.js'
import { unknownZone } from '../../../combinators/vocabulary/zones.js'
import { namedZone } from '../../../time/zone.js'

/** "10:00 Europe/Paris" is the natural thing to write, but GNU takes such a name only in TZ="…". */
function misplacedZone(word: string, span: Span): TextError {
  const zone = namedZone(word)
  if (!zone) return unknownZone(word, span)
  const message = `A zone name goes at the start, as TZ="${zone.name}".`
  return misreading('an abbreviation or an offset', message)(word, span)
}

export const mistakes = (): readonly Parser<never>[] =>
  [
    sequence(
      [textOf(skip(chars(LETTERS, { min: 2, max: 12 }), '/', chars(`${LETTERS}/_`, { max: 40 })))],
      misplacedZone,
    ),
    sequence(
      [textOf(literal('TZ=')), '"'],
      misreading('a date or time', 'TZ="…" goes at the very start, with "TZ" in capitals.'),
    ),
    bareEpoch(),
  ].map(mistake)
