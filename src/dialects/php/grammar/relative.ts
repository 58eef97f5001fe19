/** The relative formats, as the manual's table of them reads. */
import type { Span } from '../../../combinators/errors.js'
import { choice } from '../../../combinators/kit/choice.js'
import { digits } from '../../../combinators/kit/digits.js'
import { many, sequence } from '../../../combinators/kit/sequence.js'
import { numbered, spellings, words } from '../../../combinators/kit/words.js'
import {
  DAY_NAMES,
  dayName,
  fullAndShortNames,
  TIME_UNITS,
  unit,
  withPlurals,
} from '../../../combinators/vocabulary/names.js'
import { ORDINAL_WORDS, ordinalWord, sign, withSign } from '../../../combinators/vocabulary/numbers.js'
import type {
  Ago,
  EdgeOfMonth,
  Keyword,
  PhpUnit,
  Shift,
  Weekday,
  WeekdayOfMonth,
  WeekShift,
} from '../expression.js'
import { AS_PREFIX, optionalSpace, space } from './symbols.js'

const RELATIVE_WORDS = { next: 1, last: -1, previous: -1, this: 0 }
const DAYS = { ...fullAndShortNames(DAY_NAMES), ...numbered(DAY_NAMES.map((name) => `${name}s`)) }

const UNITS = {
  ...withPlurals([...TIME_UNITS, 'fortnight', 'weekday', 'millisecond', 'microsecond']),
  ...spellings({
    fortnight: 'forthnight forthnights',
    minute: 'min mins',
    second: 'sec secs',
    millisecond: 'ms msec msecs',
    microsecond: 'usec usecs µs µsec µsecs',
  }),
}

/** After an ordinal, PHP knows "weeks" but not "week". */
const UNITS_AFTER_WORDS = Object.fromEntries(Object.entries(UNITS).filter(([word]) => word !== 'week'))

export const numberedUnit = unit<PhpUnit | number>({ ...UNITS, ...DAYS }, AS_PREFIX)
const ordinal = ordinalWord({ ...numbered(ORDINAL_WORDS), eight: 8, ...RELATIVE_WORDS })

/** Each minus sign turns the number round, so "--1" is 1. */
const number = choice([
  digits(1, 13),
  sequence([sign, many(sign), optionalSpace, digits(1, 13)], (first, others, size) =>
    withSign(
      others.reduce<number>((product, each) => product * each, first),
      size,
    ),
  ),
])

const moveBy =
  (inWords: boolean) =>
  (amount: number, unitOrDay: PhpUnit | number, span: Span): Shift | Weekday =>
    typeof unitOrDay === 'number'
      ? { _tag: 'Weekday', weekday: unitOrDay, nth: amount, inWords, span }
      : { _tag: 'Shift', amount, unit: unitOrDay, inWords, splitsDecimal: false, span }

/** number space? (unit | dayname) */
export const numberOfUnits = sequence([number, optionalSpace, numberedUnit], moveBy(false))

/** ordinal space (unit | dayname) */
export const ordinalOfUnits = sequence(
  [ordinal, space, unit<PhpUnit | number>({ ...UNITS_AFTER_WORDS, ...DAYS }, AS_PREFIX)],
  moveBy(true),
)

/** reltext space 'week' */
export const weekShift = sequence(
  [
    ordinalWord(RELATIVE_WORDS),
    space,
    words({ week: true }, { expected: 'a unit such as days', prefix: true }),
  ],
  (amount, _, span): WeekShift => ({ _tag: 'WeekShift', amount, span }),
)

/** ordinal space dayname space 'of' */
export const weekdayOfMonth = sequence(
  [ordinal, space, dayName(DAYS, AS_PREFIX), space, 'of'],
  (nth, weekday, span): WeekdayOfMonth => ({ _tag: 'WeekdayOfMonth', weekday, nth, span }),
)

/** dayname. On its own, "weekday" is Monday to PHP. */
export const weekday = sequence(
  [dayName({ ...DAYS, weekday: 1, weekdays: 1 }, AS_PREFIX)],
  (day, span): Weekday => ({ _tag: 'Weekday', weekday: day, nth: null, inWords: true, span }),
)

export const keyword = sequence(
  [
    words(
      {
        now: 'now',
        today: 'today',
        midnight: 'midnight',
        noon: 'noon',
        tomorrow: 'tomorrow',
        yesterday: 'yesterday',
      },
      { expected: 'a word such as tomorrow', prefix: true },
    ),
  ],
  (word, span): Keyword => ({ _tag: 'Keyword', word, span }),
)

export const ago = sequence([words({ ago: true }, { expected: '"ago"', prefix: true })], (_, span): Ago => ({
  _tag: 'Ago',
  span,
}))

const edgeWritten = (phrases: Record<string, EdgeOfMonth['edge']>, prefix: boolean) =>
  sequence([words(phrases, { expected: '"last day of"', prefix })], (edge, span): EdgeOfMonth => ({
    _tag: 'EdgeOfMonth',
    edge,
    span,
  }))

/** ('first day' | 'last day') ' of' */
export const edgeOfMonth = edgeWritten({ 'first day of': 'first', 'last day of': 'last' }, true)

/** The classic edition's, with no 'of'. */
export const bareEdgeOfMonth = edgeWritten({ 'first day': 'first', 'last day': 'last' }, false)
