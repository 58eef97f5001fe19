/**
 * relative = ((ordinal | unsigned | signed)? unit | decimal 'second') ('ago' | 'hence')?
 *          | 'tomorrow' | 'yesterday' | 'today' | 'now'
 * weekday  = dayname ','? | (ordinal | unsigned) dayname
 */
import { pipe } from 'fp-ts/lib/function.js'
import { once } from '../../../combinators/engine/once.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import type { Span } from '../../../combinators/errors.js'
import { filter } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { map } from '../../../combinators/kit/pipeable.js'
import { pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { spellings, words, type WordTable } from '../../../combinators/kit/words.js'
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

type AgoOrHence = 'ago' | 'hence'

const shiftOf = (amount: number, nanoseconds: number, unit: GnuUnit, span: Span, isBare = false): Shift => ({
  _tag: 'Shift',
  amount,
  nanoseconds,
  unit,
  isBare,
  span,
})

/** Applies "ago" or "hence" to a step, and records its wording. */
function directed(step: Shift, direction: AgoOrHence | null, wording?: Shift['wording']): Shift {
  const { _tag, amount, nanoseconds, unit, isBare, span } = step
  if (direction === 'ago') {
    return { _tag, amount: 0 - amount, nanoseconds: 0 - nanoseconds, unit, isBare, span, wording: 'ago' }
  }
  return wording && !direction ? { _tag, amount, nanoseconds, unit, isBare, span, wording } : step
}

export const timeUnit = /* @__PURE__ */ once(() =>
  unit<GnuUnit>(
    {
      ...withPlurals([...TIME_UNITS, 'fortnight']),
      ...spellings({ minute: 'min mins', second: 'sec secs' }),
    },
    WHOLE_WORD,
  ),
)

export const direction = ({ gap }: Edition): Parser<AgoOrHence> =>
  pick(gap, words({ ago: 'ago', hence: 'hence' }, { expected: '"ago"', ...WHOLE_WORD }))

const signedAmount = ({ signed }: Edition): Parser<number> =>
  pipe(
    signed,
    map(({ sign, value }) => withSign(sign, value)),
  )

/** "+3 days". After a number or a zone, this is a step and not a correction. */
export const signedShift = (edition: Edition): Parser<Shift> =>
  sequence([signedAmount(edition), edition.gap, timeUnit()], (amount, size, span) =>
    shiftOf(amount, 0, size, span),
  )

const DAY_WORDS = { tomorrow: 1, yesterday: -1, today: 0 }

export function relatives(edition: Edition): readonly Parser<Shift>[] {
  const { gap, decimal, ordinal, isClassic } = edition
  const way = optional(direction(edition))
  const unitsCountedBy = (count: Parser<number>, wording?: Shift['wording']) =>
    sequence([count, gap, timeUnit(), way], (amount, size, itsWay, span) =>
      directed(shiftOf(amount, 0, size, span), itsWay, wording),
    )
  const daysNamed = (table: WordTable<number>, wording?: Shift['wording']) =>
    sequence([words(table, { expected: 'a word such as tomorrow', ...WHOLE_WORD })], (days, span) =>
      directed(shiftOf(days, 0, 'day', span), null, wording),
    )
  return [
    unitsCountedBy(integer, 'count'),
    unitsCountedBy(signedAmount(edition)),
    unitsCountedBy(ordinal, 'ordinal'),
    sequence([timeUnit(), way], (size, itsWay, span) => directed(shiftOf(1, 0, size, span, true), itsWay)),
    sequence(
      [decimal, gap, skip(filter(timeUnit(), (size) => size === 'second')), way],
      ({ sign, whole, nanoseconds }, itsWay, span) =>
        directed(shiftOf(withSign(sign, whole), withSign(sign, nanoseconds), 'second', span), itsWay),
    ),
    daysNamed(isClassic ? { ...DAY_WORDS, this: 0 } : DAY_WORDS),
    daysNamed({ now: 0 }, 'now'),
  ]
}

const weekdayOf = (nth: number | null, weekday: number, span: Span): Weekday => ({
  _tag: 'Weekday',
  weekday,
  nth,
  span,
})

export function weekdays({ gap, ordinal, isClassic }: Edition): readonly Parser<Weekday>[] {
  const day = dayName(
    { ...fullAndShortNames(DAY_NAMES), ...shortNames(DAY_NAMES, '.'), Tues: 2, Wednes: 3, Thur: 4, Thurs: 4 },
    WHOLE_WORD,
  )
  const comma = skip(optional(skip(gap, ',')))
  return [
    sequence([day, comma], (weekday, span) => weekdayOf(null, weekday, span)),
    sequence([choice([integer, ordinal]), gap, day, isClassic ? comma : skip()], weekdayOf),
  ]
}
