/**
 * interval = date | date '/' date | duration '/' date | date '/' duration
 * date     = year ('-' month ('-' day ('T' (hour (':' minute (':' second)?)?)?)?)?)? | '$today' | '$now'
 * duration = 'P' (digits unit)+
 */
import { unexpectedInput, type TextError } from '../../../combinators/errors.js'
import { DIGITS } from '../../../combinators/engine/characters.js'
import { filter, label, mistake } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { digits } from '../../../combinators/kit/digits.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { many, notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, textOf } from '../../../combinators/kit/text.js'
import { spellings, words } from '../../../combinators/kit/words.js'
import { integer } from '../../../combinators/vocabulary/numbers.js'
import { clock, dateTimeOf, hasDay, numericDate } from '../grammar.js'
import type { TwikiDate, TwikiDuration, TwikiIntervalExpression } from './expression.js'

const calendarDate = numericDate('-')

const date: Parser<TwikiDate> = label(
  choice([
    sequence([filter(calendarDate, hasDay), 'T', optional(clock(':'))], (day, time, span) =>
      dateTimeOf(day, time, null, span),
    ),
    sequence([calendarDate], (day, span) => dateTimeOf(day, null, null, span)),
    sequence(
      ['$', words({ today: 'Today', now: 'Now' }, { expected: '"today" or "now"' })],
      (_tag, span) => ({ _tag, span }),
    ),
  ]),
  'a date such as 2003-12-12',
)

/** Case matters only between the month, "m", and the minute, "M". */
const unit = words(
  spellings({ year: 'y Y', month: 'm', week: 'w W', day: 'd D', hour: 'h H', minute: 'M', second: 'S s' }),
  {
    expected: 'a unit (y, m, w, d, h, M or S)',
    caseSensitive: true,
  },
)

const part = sequence([integer, unit], (amount, size) => ({ amount, unit: size }))

const duration = label(
  sequence(['P', part, many(part)], (first, rest, span): TwikiDuration => ({
    _tag: 'Duration',
    parts: [first, ...rest],
    span,
  })),
  'a duration such as P3w',
)

const shortEnd = sequence(
  [textOf(skip(digits(1, 2), notBefore(digits(1)), anyChars(`${DIGITS}-T:`)))],
  (found, span): TextError => ({
    ...unexpectedInput(found, ['a date that starts with its year'], span),
    message: 'TWiki has no short form: write the end in full, starting with its year.',
  }),
)

const afterSlash = pick('/', choice([date, duration, mistake(shortEnd)]))

export const grammar: Parser<TwikiIntervalExpression> = choice([
  sequence([date, optional(afterSlash)], (start, end, span): TwikiIntervalExpression => {
    if (!end) return { _tag: 'TwikiDate', date: start, span }
    return end._tag === 'Duration'
      ? { _tag: 'TwikiFrom', start, duration: end, span }
      : { _tag: 'TwikiDates', start, end, span }
  }),
  sequence([duration, '/', date], (length, end, span) => ({
    _tag: 'TwikiUntil',
    duration: length,
    end,
    span,
  })),
])
