/**
 * relative = ((ordinal | unsigned | signed)? unit | decimal 'second') ('ago' | 'hence')?
 *          | 'tomorrow' | 'yesterday' | 'today' | 'now'
 * weekday  = dayname ','? | (ordinal | unsigned) dayname
 */
import type { Span } from '../../../combinators/errors.js'
import { filter } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { spellings, words } from '../../../combinators/kit/words.js'
import {
  DAY_NAMES,
  dayName,
  fullAndShortNames,
  shortNames,
  TIME_UNITS,
  unit,
  withPlurals,
} from '../../../combinators/vocabulary/names.js'
import { integer, withSign } from '../../../combinators/vocabulary/numbers.js'
import type { GnuUnit, Shift, Weekday } from '../expression.js'
import type { Edition } from './edition.js'
import { WHOLE_WORD } from './tokens.js'

const shiftOf = (amount: number, nanoseconds: number, unit: GnuUnit, span: Span, isBare = false): Shift => ({
  _tag: 'Shift',
  amount,
  nanoseconds,
  unit,
  isBare,
  span,
})

export const timeUnit = unit<GnuUnit>(
  {
    ...withPlurals([...TIME_UNITS, 'fortnight']),
    ...spellings({ minute: 'min mins', second: 'sec secs' }),
  },
  WHOLE_WORD,
)

export const direction = ({ gap }: Edition): Parser<number> =>
  pick(gap, words({ ago: -1, hence: 1 }, { expected: '"ago"', ...WHOLE_WORD }))

/** "+3 days". After a number or a zone, this is a step and not a correction. */
export const signedShift = ({ gap, signed }: Edition): Parser<Shift> =>
  sequence([signed, gap, timeUnit], ({ sign, value }, size, span) =>
    shiftOf(withSign(sign, value), 0, size, span),
  )

const directed = (amount: number, size: GnuUnit, sign: number, span: Span): Shift =>
  shiftOf(withSign(sign, amount), 0, size, span)

const DAY_WORDS = { tomorrow: 1, yesterday: -1, today: 0, now: 0 }

export function relatives(edition: Edition): readonly Parser<Shift>[] {
  const { gap, signed, decimal, ordinal, isClassic } = edition
  const turn = optional(direction(edition), 1)
  const amount = choice([integer, sequence([signed], ({ sign, value }) => withSign(sign, value)), ordinal])
  const dayWord = words(isClassic ? { ...DAY_WORDS, this: 0 } : DAY_WORDS, {
    expected: 'a word such as tomorrow',
    ...WHOLE_WORD,
  })
  return [
    sequence([amount, gap, timeUnit, turn], directed),
    sequence([timeUnit, turn], (size, sign, span) => shiftOf(sign, 0, size, span, true)),
    sequence(
      [decimal, gap, skip(filter(timeUnit, (size) => size === 'second')), turn],
      ({ sign, whole, nanoseconds }, way, span) =>
        shiftOf(withSign(sign * way, whole), withSign(sign * way, nanoseconds), 'second', span),
    ),
    sequence([dayWord], (days, span) => shiftOf(days, 0, 'day', span)),
  ]
}

const day = dayName(
  {
    ...fullAndShortNames(DAY_NAMES),
    ...shortNames(DAY_NAMES, '.'),
    Tues: 2,
    Wednes: 3,
    Thur: 4,
    Thurs: 4,
  },
  WHOLE_WORD,
)

const weekdayOf = (nth: number | null, weekday: number, span: Span): Weekday => ({
  _tag: 'Weekday',
  weekday,
  nth,
  span,
})

export function weekdays({ gap, ordinal, isClassic }: Edition): readonly Parser<Weekday>[] {
  const comma = skip(optional(skip(gap, ',')))
  return [
    sequence([day, comma], (weekday, span) => weekdayOf(null, weekday, span)),
    sequence([choice([integer, ordinal]), gap, day, isClassic ? comma : skip()], weekdayOf),
  ]
}
