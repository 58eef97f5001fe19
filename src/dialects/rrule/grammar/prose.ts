/** In running text, a rule is passed over if a piece of it on either side cannot be read. */
import { FAILED } from '../../../combinators/engine/cursor.js'
import { EMPTY } from '../../../combinators/engine/outline.js'
import { silentOf } from '../../../combinators/engine/rule.js'
import {
  before,
  chars,
  choice,
  notBefore,
  pick,
  skip,
  type Parser,
  type Silent,
} from '../../../combinators/index.js'
import type { RRuleExpression } from '../expression.js'
import { DATE_PROPERTIES, PART_NAMES } from '../names.js'
import { grammar, lineGap, property } from './index.js'
import { NAME_CHARACTERS } from './tokens.js'

/** Longer than a DTSTART line with any zone. */
const LOOK_BEHIND = 120

const ENDS_IN_PIECE = /(?:=\S*;|EXRULE:|(?:DTSTART|DUE|RDATE|EXDATE)[;:][^\r\n]*\d{4}[^\s]*\s+(?:RRULE:)?)$/i

const notAfterPiece = (): Silent =>
  silentOf(
    ({ text }, at) => (ENDS_IN_PIECE.test(text.slice(Math.max(0, at - LOOK_BEHIND), at)) ? FAILED : at),
    EMPTY,
  )

export function prose(): Parser<RRuleExpression> {
  const opening = choice([...DATE_PROPERTIES, 'BEGIN', 'RSCALE', ...Object.values(PART_NAMES)].map(property))
  const unreadLine = skip(lineGap(), choice(DATE_PROPERTIES.map(property)), chars(';:'))
  const unreadValue = skip(chars(',=:'), chars(`${NAME_CHARACTERS}+`))
  return pick(before(opening), notAfterPiece(), grammar(), notBefore(choice([unreadLine, unreadValue])))
}
