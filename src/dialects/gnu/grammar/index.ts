/**
 * text = tz? ('@' (unsigned | signed | decimal) | item*)
 * item = isoDate 'T' isoTime | date | time | zone | weekday | relative | unsigned (signed unit)?
 *
 * GNU reads on for as long as a token can continue an item, which comes to the longest match.
 */
import { label, mistake, refine } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { longest } from '../../../combinators/kit/longest.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import { both, many, notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { timestampOf } from '../../../combinators/vocabulary/items.js'
import type { GnuExpression, GnuOptions } from '../expression.js'
import { assemble, type Match, type PureNumber } from './assemble.js'
import { dates, isoDate } from './dates.js'
import { CLASSIC, CURRENT, type Edition } from './edition.js'
import { relatives, signedShift, weekdays } from './relative.js'
import { times } from './times.js'
import { endOfWord, unsigned } from './tokens.js'
import { misplacedZone, tzSetting, zone } from './zones.js'

const pureNumber = sequence([unsigned], (number, span): PureNumber => ({ _tag: 'PureNumber', number, span }))

function item(edition: Edition): Parser<Match> {
  const { gap } = edition
  const { isoTime, meridianTime } = times(edition)
  const letterT = skip(gap, 'T', endOfWord)
  return longest([
    sequence([isoDate(edition), letterT, gap, isoTime], both),
    pick(isoDate(edition), notBefore(letterT)),
    ...dates(edition),
    ...weekdays(edition),
    ...relatives(edition),
    sequence([pureNumber, gap, signedShift(edition)], both),
    meridianTime,
    isoTime,
    pureNumber,
    zone(edition),
    mistake(misplacedZone),
  ])
}

const timestamp = ({ gap, signed, decimal }: Edition) =>
  choice([
    sequence(['@', gap, decimal], ({ sign, whole, nanoseconds }, span) => [
      timestampOf(sign, whole, nanoseconds, span),
    ]),
    sequence(['@', gap, signed], ({ sign, value }, span) => [timestampOf(sign, value, 0, span)]),
    sequence(['@', gap, unsigned], ({ value }, span) => [timestampOf(1, value, 0, span)]),
  ])

function textOf(edition: Edition): Parser<GnuExpression> {
  const { gap } = edition
  const items = refine(many(label(item(edition), 'a date or time', { alone: true }), gap), (matches) =>
    assemble(edition, matches),
  )
  const body = choice([label(timestamp(edition), 'a date or time'), items])
  return sequence(
    [optional(label(tzSetting, 'a date or time')), gap, body],
    (tz, found, span): GnuExpression => ({ _tag: 'Gnu', tz, items: found, span }),
  )
}

const EDITIONS = { current: textOf(CURRENT), classic: textOf(CLASSIC) }

export const grammar = ({ edition = 'current' }: GnuOptions): Parser<GnuExpression> => EDITIONS[edition]

/** Comments and hyphens. */
export const trailing = ({ edition }: GnuOptions): Silent => (edition === 'classic' ? CLASSIC : CURRENT).gap
