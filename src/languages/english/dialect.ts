import { anyChars, check, map, type Parser } from '../../combinators/index.js'
import {
  defineDialect,
  oneOf,
  type Dialect,
  type Instant,
  type Interval,
  type OpenInterval,
} from '../../core/index.js'
import { faultOfTerm } from './assemble/faults.js'
import { assembleInstant, assembleInterval } from './assemble/index.js'
import type {
  EnglishExpression,
  EnglishIntervalExpression,
  EnglishOptions,
  EnglishPhrase,
} from './expression.js'
import { dashedDate } from './grammar/numeric-dates.js'
import { grammar, type Assemble } from './grammar/index.js'
import { DAYS } from './periods.js'
import type { Wanted } from './pieces.js'
import { print } from './print.js'
import { inProse } from './prose.js'
import { instantOf, reducer, type Value } from './reduce/index.js'
import { intervalIn } from './reduce/ranges.js'
import type { Resolved, Scope } from './reduce/scope.js'
import { settles } from './settles.js'
import { phraseOf } from './terms.js'

const fallback = ({ dateOrder }: EnglishOptions): Parser<EnglishPhrase> =>
  map(phraseOf)(check(dashedDate(dateOrder), (date) => faultOfTerm(date, '')))

/** The two dialects differ in what they assemble and reduce, and share the rest. */
const define = <Expression extends EnglishIntervalExpression, Result extends Value>(
  wanted: Wanted,
  assemble: Assemble<Expression | EnglishPhrase>,
  read: (expression: Expression | EnglishPhrase, scope: Scope) => Resolved<Result>,
): Dialect<Expression | EnglishPhrase, Result, EnglishOptions> =>
  defineDialect<Expression | EnglishPhrase, Result, EnglishOptions>({
    tags: wanted === 'instant' ? ['Phrase'] : ['Phrase', 'Range', 'Lasting'],
    options: {
      prefer: oneOf('future', 'past'),
      dateOrder: oneOf('MDY', 'DMY', 'YMD'),
      weekStart: {
        ...oneOf(...DAYS, 0, 1, 2, 3, 4, 5, 6, 7),
        expected: 'a day such as monday, or a number from 0 to 7',
      },
    },
    grammar: (options) => grammar(wanted, options, assemble),
    prose: (options) => grammar(wanted, options, inProse(assemble)),
    trailing: () => anyChars('.,!?'),
    fallback,
    settles,
    reduce: reducer(read),
    print,
  })

/** A date as people type it: "next tuesday at 5pm", "2h ago", "Sept 5th". */
export const english: Dialect<EnglishExpression, Instant, EnglishOptions> = /* @__PURE__ */ define<
  EnglishExpression,
  Instant
>('instant', assembleInstant, instantOf)

/** The whole of what `english` reads, and ranges: "Q3 2024", "July 13 to 15", "last 7 days". */
export const englishInterval: Dialect<EnglishIntervalExpression, Interval | OpenInterval, EnglishOptions> =
  /* @__PURE__ */ define('interval', assembleInterval, intervalIn)
