/**
 * text      = anchor? (chain | '{' chain (',' chain)* ','? '}')
 * anchor    = 'now' ('[' zone ']')? | ISO date and time
 * chain     = operation*
 * operation = '/' (unit | dayname | monthname)
 *           | [+-] [+-]? digits unit
 *           | [@%,] ('cw' | 'month' | 'year') digits?
 *
 * White space and both kinds of comment may stand between any two tokens, but not inside a signed number.
 */
import { checkRange } from '../../combinators/errors.js'
import { WHITESPACE } from '../../combinators/engine/characters.js'
import type { Parser, Silent } from '../../combinators/engine/rule.js'
import { check, filter, label } from '../../combinators/kit/checks.js'
import { choice, optional } from '../../combinators/kit/choice.js'
import { many, many1, padding, pick, sequence, skip } from '../../combinators/kit/sequence.js'
import { anyChars, chars, enclosed } from '../../combinators/kit/text.js'
import { spellings, words } from '../../combinators/kit/words.js'
import { isoDateTimeInProse } from '../../combinators/vocabulary/iso-in-prose.js'
import { isoDateTime } from '../../combinators/vocabulary/iso.js'
import type { DateTime } from '../../combinators/vocabulary/items.js'
import { dayName, monthName, TIME_UNITS, withPlurals } from '../../combinators/vocabulary/names.js'
import { integer, sign, signed, withSign } from '../../combinators/vocabulary/numbers.js'
import { zoneName } from '../../combinators/vocabulary/zones.js'
import type { TimeUnit } from '../../time/wall.js'
import {
  MAX_MODULUS,
  type CronspellChain,
  type CronspellExpression,
  type CronspellModulo,
  type CronspellNow,
  type CronspellOperation,
  type CronspellSet,
} from './expression.js'

/** Single letters are told apart by case: "m" is the month, and "M" the minute. */
function unitName(): Parser<TimeUnit> {
  const expected = 'a unit such as days'
  const shortened = spellings({ hour: 'hr hrs', minute: 'min mins', second: 'sec secs' })
  return choice([
    words({ ...withPlurals(TIME_UNITS), ...shortened }, { expected }),
    words(
      { Y: 'year', m: 'month', W: 'week', d: 'day', H: 'hour', M: 'minute', S: 'second' },
      { expected, caseSensitive: true },
    ),
  ])
}

const floor = (gap: Silent, size: Parser<TimeUnit>): Parser<CronspellOperation> =>
  choice([
    sequence(['/', gap, size], (unit, span) => ({ _tag: 'Floor', unit, span })),
    sequence(['/', gap, dayName()], (weekday, span) => ({ _tag: 'WeekdayFloor', weekday, span })),
    sequence(['/', gap, monthName()], (month, span) => ({ _tag: 'MonthFloor', month, span })),
  ])

const shift = (gap: Silent, size: Parser<TimeUnit>): Parser<CronspellOperation> =>
  sequence([sign, gap, label(signed(), 'a number'), gap, size], (direction, amount, unit, span) => ({
    _tag: 'Shift',
    amount: withSign(direction, amount),
    unit,
    span,
  }))

function modulo(gap: Silent): Parser<CronspellModulo> {
  const cycle = words(
    spellings({ week: 'cw CW Cw', month: 'm month months Month Months', year: 'y Y year years Year Years' }),
    { expected: 'cw, month or year', caseSensitive: true },
  )
  return check(
    sequence([chars('@%,'), gap, cycle, optional(pick(gap, integer), 1)], (unit, modulus, span) => ({
      _tag: 'Modulo',
      unit,
      modulus,
      span,
    })),
    ({ unit, modulus }, span) => checkRange('modulus', modulus, 1, MAX_MODULUS[unit], span),
  )
}

function expression(gap: Silent, date: Parser<DateTime>): Parser<CronspellExpression> {
  const size = unitName()
  const operation = label(
    choice([floor(gap, size), shift(gap, size), modulo(gap)]),
    'an operation such as /day or +1 week',
  )
  const chain = sequence([many(operation, gap)], (operations, span): CronspellChain => ({
    _tag: 'Chain',
    operations,
    span,
  }))
  const candidate = filter(chain, ({ operations }) => operations.length > 0)
  const set = sequence(
    ['{', gap, many1(candidate, skip(gap, ',', gap)), gap, chars(',', { min: 0 }), gap, '}'],
    (candidates, span): CronspellSet => ({ _tag: 'Set', candidates, span }),
  )
  const now = sequence(
    [words({ now: 'Now' }, { expected: '"now"' }), optional(pick(gap, '[', zoneName(), ']'))],
    (_tag, zone, span): CronspellNow => ({ _tag, zone, span }),
  )
  return sequence(
    [gap, optional(choice([now, date])), gap, choice([set, chain]), gap],
    (anchor, body, span) => ({
      _tag: 'Cronspell',
      anchor,
      body,
      span,
    }),
  )
}

export const grammar = (): Parser<CronspellExpression> =>
  expression(padding(choice([enclosed('//', '\n', { orEnd: true }), enclosed('/*', '*/')])), isoDateTime())

/** Running text has no comments, and one operation with no anchor, as in "40 km/day", is not a date. */
export const prose = (): Parser<CronspellExpression> =>
  filter(
    expression(anyChars(WHITESPACE), isoDateTimeInProse()),
    ({ anchor, body }) => anchor !== null || body._tag === 'Set' || body.operations.length > 1,
  )
