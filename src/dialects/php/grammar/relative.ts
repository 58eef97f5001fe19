/**
 * The manual's relative formats.
 *
 * relative = keyword | dayname | 'ago' | number space? (unit | dayname) | ordinal space (unit | dayname)
 *          | reltext space 'week' | ordinal space dayname space 'of' | ('first' | 'last') ' day of'
 * number   = [+-]* space? digits{1,13}
 */
import { once } from '../../../combinators/engine/once.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import type { Span } from '../../../combinators/errors.js'
import { digits } from '../../../combinators/kit/digits.js'
import { many, sequence, skip } from '../../../combinators/kit/sequence.js'
import { numbered, spellings, words, type WordTable } from '../../../combinators/kit/words.js'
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
  PhpItem,
  PhpUnit,
  Shift,
  Weekday,
  WeekdayOfMonth,
  WeekShift,
} from '../expression.js'
import { AS_PREFIX, spacing } from './symbols.js'

const RELATIVE_WORDS = { next: 1, last: -1, previous: -1, this: 0 }

const KEYWORDS = {
  now: 'now',
  today: 'today',
  midnight: 'midnight',
  noon: 'noon',
  tomorrow: 'tomorrow',
  yesterday: 'yesterday',
} as const

/** What an amount counts: "3 days" or "3 mondays". */
type UnitOrDay =
  { readonly _tag: 'Unit'; readonly unit: PhpUnit } | { readonly _tag: 'Day'; readonly weekday: number }

const dayTable = (): WordTable<number> => ({
  ...fullAndShortNames(DAY_NAMES),
  ...numbered(DAY_NAMES.map((name) => `${name}s`)),
})

function countedWords(): (readonly [word: string, UnitOrDay])[] {
  const units: WordTable<PhpUnit> = {
    ...withPlurals([...TIME_UNITS, 'fortnight', 'weekday', 'millisecond', 'microsecond']),
    ...spellings({
      fortnight: 'forthnight forthnights',
      minute: 'min mins',
      second: 'sec secs',
      millisecond: 'ms msec msecs',
      microsecond: 'usec usecs µs µsec µsecs',
    }),
  }
  return [
    ...Object.entries(units).map(([word, unit]) => [word, { _tag: 'Unit', unit }] as const),
    ...Object.entries(dayTable()).map(([word, weekday]) => [word, { _tag: 'Day', weekday }] as const),
  ]
}

export const unitAfterNumber = /* @__PURE__ */ once(() => unit(Object.fromEntries(countedWords()), AS_PREFIX))

const moveBy =
  (inWords: boolean) =>
  (amount: number, counted: UnitOrDay, span: Span): Shift | Weekday =>
    counted._tag === 'Day'
      ? { _tag: 'Weekday', weekday: counted.weekday, nth: amount, inWords, span }
      : { _tag: 'Shift', amount, unit: counted.unit, inWords, splitsDecimal: false, span }

export function numberOfUnits(): Parser<Shift | Weekday> {
  const { optionalSpace } = spacing()
  // Each minus sign turns the number round, so "--1" is 1.
  const number = sequence([many(sign), optionalSpace, digits(1, 13)], (signs, size) =>
    signs.reduce((amount: number, each) => withSign(each, amount), size),
  )
  return sequence([number, optionalSpace, unitAfterNumber()], moveBy(false))
}

const edgeOfMonth = (phrases: WordTable<EdgeOfMonth['edge']>, prefix: boolean): Parser<EdgeOfMonth> =>
  sequence([words(phrases, { expected: '"last day of"', prefix })], (edge, span): EdgeOfMonth => ({
    _tag: 'EdgeOfMonth',
    edge,
    span,
  }))

/** The older manual's "first day" and "last day", with no "of". */
export const classicEdgeOfMonth = (): Parser<EdgeOfMonth> =>
  edgeOfMonth({ 'first day': 'first', 'last day': 'last' }, false)

/** The formats that start with a word. */
export const relativePhrases = /* @__PURE__ */ once((): readonly Parser<PhpItem>[] => {
  const { space } = spacing()
  const ordinal = ordinalWord({ ...numbered(ORDINAL_WORDS), eight: 8, ...RELATIVE_WORDS })
  // After an ordinal, PHP knows "weeks" but not "week".
  const unitAfterOrdinal = unit(
    Object.fromEntries(countedWords().filter(([word]) => word !== 'week')),
    AS_PREFIX,
  )
  const phrase = (word: string, expected: string) => skip(words({ [word]: word }, { expected, prefix: true }))
  return [
    sequence(
      [words(KEYWORDS, { expected: 'a word such as tomorrow', prefix: true })],
      (word, span): Keyword => ({ _tag: 'Keyword', word, span }),
    ),
    // On its own, "weekday" is Monday to PHP.
    sequence([dayName({ ...dayTable(), weekday: 1, weekdays: 1 }, AS_PREFIX)], (weekday, span): Weekday => ({
      _tag: 'Weekday',
      weekday,
      nth: null,
      inWords: true,
      span,
    })),
    sequence([phrase('ago', '"ago"')], (span): Ago => ({ _tag: 'Ago', span })),
    sequence(
      [ordinal, space, dayName(dayTable(), AS_PREFIX), space, 'of'],
      (nth, weekday, span): WeekdayOfMonth => ({ _tag: 'WeekdayOfMonth', weekday, nth, span }),
    ),
    sequence(
      [ordinalWord(RELATIVE_WORDS), space, phrase('week', 'a unit such as days')],
      (amount, span): WeekShift => ({ _tag: 'WeekShift', amount, span }),
    ),
    sequence([ordinal, space, unitAfterOrdinal], moveBy(true)),
    edgeOfMonth({ 'first day of': 'first', 'last day of': 'last' }, true),
  ]
})
