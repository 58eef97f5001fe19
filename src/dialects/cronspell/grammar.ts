/**
 * text      = anchor? (chain | '{' chain (',' chain)* '}')
 * anchor    = 'now' ('[' zone ']')? | ISO date and time
 * chain     = operation*
 * operation = '/' (unit | dayname | monthname) | [+-] digits unit | [@%,] ('cw' | 'month' | 'year') digits?
 *
 * White space and both kinds of comment may stand between any two tokens.
 */
import { checkRange } from '../../combinators/errors.js'
import { check, filter, label } from '../../combinators/kit/checks.js'
import { choice, optional } from '../../combinators/kit/choice.js'
import type { Parser } from '../../combinators/engine/rule.js'
import { many, padding, pick, sequence, skip } from '../../combinators/kit/sequence.js'
import { chars, enclosed } from '../../combinators/kit/text.js'
import { spellings, words } from '../../combinators/kit/words.js'
import { isoDateTime } from '../../combinators/vocabulary/iso.js'
import { dayName, monthName, TIME_UNITS, unit, withPlurals } from '../../combinators/vocabulary/names.js'
import { integer, sign, withSign } from '../../combinators/vocabulary/numbers.js'
import { zoneName } from '../../combinators/vocabulary/zones.js'
import type { Chain, ChainSet, CronspellExpression, CronspellOperation, Modulo, Now } from './expression.js'

const gap = padding(choice([enclosed('//', '\n', { orEnd: true }), enclosed('/*', '*/')]))

/** Single letters are told apart by case: "m" is the month, and "M" the minute. */
const size = choice([
  unit({
    ...withPlurals(TIME_UNITS),
    ...spellings({ hour: 'hr hrs', minute: 'min mins', second: 'sec secs' }),
  }),
  words(
    { Y: 'year', m: 'month', W: 'week', d: 'day', H: 'hour', M: 'minute', S: 'second' },
    { expected: 'a unit such as days', caseSensitive: true },
  ),
])

const floor = sequence(
  [
    '/',
    gap,
    choice([
      sequence([size], (name) => ({ _tag: 'Floor', unit: name })),
      sequence([dayName()], (weekday) => ({ _tag: 'WeekdayFloor', weekday })),
      sequence([monthName()], (month) => ({ _tag: 'MonthFloor', month })),
    ]),
  ],
  (target, span): CronspellOperation => ({ ...target, span }),
)

const shift = sequence(
  [sign, gap, integer, gap, size],
  (direction, amount, name, span): CronspellOperation => ({
    _tag: 'Shift',
    amount: withSign(direction, amount),
    unit: name,
    span,
  }),
)

/** cronspell stops at 52 weeks, since most years have no week 53. */
export const MAX_MODULUS = { week: 52, month: 12, year: 9999 }

const cycle = words(
  spellings({ week: 'cw CW Cw', month: 'm month months Month Months', year: 'y Y year years Year Years' }),
  {
    expected: 'cw, month or year',
    caseSensitive: true,
  },
)

const modulo = check(
  sequence([chars('@%,'), gap, cycle, optional(pick(gap, integer), 1)], (name, modulus, span): Modulo => ({
    _tag: 'Modulo',
    unit: name,
    modulus,
    span,
  })),
  ({ unit: name, modulus }, span) => checkRange('modulus', modulus, 1, MAX_MODULUS[name], span),
)

const chain = sequence(
  [many(label(choice([floor, shift, modulo]), 'an operation such as /day or +1 week'), gap)],
  (operations, span): Chain => ({ _tag: 'Chain', operations, span }),
)

const someChain = filter(chain, ({ operations }) => operations.length > 0)

const set = sequence(
  ['{', gap, filter(many(someChain, skip(gap, ',', gap)), (chains) => chains.length > 0), gap, '}'],
  (candidates, span): ChainSet => ({ _tag: 'Set', candidates, span }),
)

const now = sequence(
  [words({ now: 'Now' }, { expected: '"now"' }), optional(pick(gap, '[', zoneName(), ']'))],
  (_tag, zone, span): Now => ({ _tag, zone, span }),
)

export const grammar: Parser<CronspellExpression> = sequence(
  [gap, optional(choice([now, isoDateTime()])), gap, choice([set, chain]), gap],
  (anchor, body, span) => ({ _tag: 'Cronspell', anchor, body, span }),
)
