/** word = unit | 'ago', and from version 17 on: | 'at' | 'on' | sign? space* 'infinity' */
import { DIGITS, LETTERS, WHITESPACE } from '../../../combinators/engine/characters.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import type { Span } from '../../../combinators/errors.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars } from '../../../combinators/kit/text.js'
import { spellings, words, type WordTable } from '../../../combinators/kit/words.js'
import { sign } from '../../../combinators/vocabulary/numbers.js'
import type { PostgresVersion } from '../expression.js'
import type { IntervalUnit } from './expression.js'

export interface UnitToken {
  readonly _tag: 'Unit'
  /** Null for a unit of `extract`, such as quarter, which no number may have. */
  readonly unit: IntervalUnit | null
  readonly span: Span
}

export type WordToken = UnitToken | { readonly _tag: 'Ago' | 'Noise' | 'Infinite'; readonly span: Span }

const UNITS = {
  millennium: 'millennium millennia mil mils',
  century: 'century centuries cent c',
  decade: 'decade decades dec decs',
  year: 'year years yr yrs y',
  month: 'month months mon mons',
  week: 'week weeks w',
  day: 'day days d',
  hour: 'hour hours hr hrs h',
  minute: 'minute minutes min mins m',
  second: 'second seconds sec secs s',
  millisecond: 'millisecond milliseconds msecond mseconds msec msecs ms',
  microsecond: 'microsecond microseconds usecond useconds usec usecs us',
}

/** The words that a timestamp has too. Only these may touch the next number: "1d2h". */
const KEYWORDS = /^(?:[ydhms]|mm|mon|dec|at|on)$/

const GLUE = `${DIGITS}+-/.`

function separate<Value>(table: WordTable<Value>, expected: string): Parser<Value> {
  const keywords = Object.fromEntries(Object.entries(table).filter(([text]) => KEYWORDS.test(text)))
  return choice([
    words(table, { expected, notBefore: GLUE }),
    words(keywords, { expected, notBefore: '-/.' }),
  ])
}

function unit(version: PostgresVersion): Parser<UnitToken> {
  const expected = 'a unit such as days'
  const table: WordTable<IntervalUnit | null> = {
    ...spellings(UNITS),
    quarter: null,
    qtr: null,
    timezone: null,
    ...(version >= 17 && { mm: 'minute' }),
  }
  // PostgreSQL looks at no more than ten letters of a word.
  const firstTen = words(
    { millennium: 'millennium', millisecon: 'millisecond', microsecon: 'microsecond' },
    { expected, prefix: true },
  )
  return sequence(
    [choice([separate(table, expected), pick(firstTen, anyChars(LETTERS), notBefore(chars(GLUE)))])],
    (found, span) => ({ _tag: 'Unit', unit: found, span }),
  )
}

export function word(version: PostgresVersion): Parser<WordToken> {
  const ago = separate<'Ago'>({ ago: 'Ago' }, '"ago"')
  const noise = separate<'Noise'>({ at: 'Noise', on: 'Noise' }, '"at"')
  const infinite = pick(
    optional(skip(sign, anyChars(WHITESPACE))),
    separate<'Infinite'>({ infinity: 'Infinite' }, '"infinity"'),
  )
  return choice([
    unit(version),
    sequence([version >= 17 ? choice([ago, noise, infinite]) : ago], (_tag, span) => ({ _tag, span })),
  ])
}
