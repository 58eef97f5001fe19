/**
 * interval = date | date '/' date | duration '/' date | date '/' duration
 * date     = year ('-' month ('-' day ('T' time? | ' ' time)?)?)? | '$today' | '$now'
 * time     = hour (':' minute (':' second fraction?)?)? offset?
 * duration = 'P' (digits fraction? unit)+
 *
 * Spaces may stand on either side of the "/". Years and months take no fraction.
 */
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { unexpectedInput, type TextError } from '../../../combinators/errors.js'
import { DIGITS } from '../../../combinators/engine/characters.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { filter, label, mistake, refine } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { digits } from '../../../combinators/kit/digits.js'
import { map } from '../../../combinators/kit/pipeable.js'
import { both, many1, notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, textOf } from '../../../combinators/kit/text.js'
import { spellings, words } from '../../../combinators/kit/words.js'
import { dateTimeOf } from '../../../combinators/vocabulary/items.js'
import { fraction, integer } from '../../../combinators/vocabulary/numbers.js'
import { clockAndOffset, hasDay, numericDate } from '../fields.js'
import type { TwikiDate, TwikiDuration, TwikiDurationPart, TwikiIntervalExpression } from './expression.js'

function date(): Parser<TwikiDate> {
  const time = clockAndOffset(chars(':'))
  // After a space, an hour alone could be the first number of other text.
  const afterT = pipe(
    choice([
      pick('T', optional(time)),
      pick(
        ' ',
        filter(time, (found) => found.time.minute !== null),
      ),
    ]),
    map((found) => found ?? { time: null, offset: null }),
  )
  const written = refine(
    sequence([numericDate(chars('-')), optional(afterT)], both),
    ([day, rest], span, text) =>
      rest && !hasDay(day)
        ? E.left(
            unexpectedInput(text.charAt(day.span.end), ['a day before the time'], {
              start: day.span.end,
              end: day.span.end + 1,
            }),
          )
        : E.right(dateTimeOf(day, rest?.time ?? null, rest?.offset ?? null, span)),
  )
  return label(
    choice([
      written,
      sequence(
        ['$', words({ today: 'Today', now: 'Now' }, { expected: '"today" or "now"' })],
        (_tag, span) => ({
          _tag,
          span,
        }),
      ),
    ]),
    'a date such as 2003-12-12',
  )
}

function duration(): Parser<TwikiDuration> {
  // Case matters only between the month, "m", and the minute, "M".
  const letter = words(
    spellings({ year: 'y Y', month: 'm', week: 'w W', day: 'd D', hour: 'h H', minute: 'M', second: 'S s' }),
    { expected: 'a unit (y, m, w, d, h, M or S)', caseSensitive: true },
  )
  const part = refine(
    sequence([integer, optional(fraction(), 0), letter], (amount, billionths, unit): TwikiDurationPart =>
      billionths === 0 ? { amount, unit } : { amount, billionths, unit },
    ),
    (found, span, text) =>
      found.billionths && (found.unit === 'year' || found.unit === 'month')
        ? E.left(
            unexpectedInput(text.slice(span.start, span.end), [`a whole number of ${found.unit}s`], span),
          )
        : E.right(found),
  )
  return label(
    sequence(['P', many1(part)], (parts, span): TwikiDuration => ({ _tag: 'Duration', parts, span })),
    'a duration such as P3w',
  )
}

const shortenedEnd = (): Parser<TextError> =>
  sequence([textOf(skip(digits(1, 2), notBefore(digits(1)), anyChars(`${DIGITS}-T:`)))], (found, span) => ({
    ...unexpectedInput(found, ['a date that starts with its year'], span),
    message: 'TWiki has no short form: write the end in full, starting with its year.',
  }))

export function grammar(): Parser<TwikiIntervalExpression> {
  const [point, length, blanks] = [date(), duration(), anyChars(' \t')]
  const slash = skip(blanks, '/', blanks)
  const afterStart = pick(slash, choice([point, length, mistake(shortenedEnd())]))
  return choice([
    sequence([point, optional(afterStart)], (start, end, span): TwikiIntervalExpression => {
      if (!end) return { _tag: 'TwikiDate', date: start, span }
      return end._tag === 'Duration'
        ? { _tag: 'TwikiFrom', start, duration: end, span }
        : { _tag: 'TwikiDates', start, end, span }
    }),
    sequence([length, slash, point], (found, end, span) => ({
      _tag: 'TwikiUntil',
      duration: found,
      end,
      span,
    })),
  ])
}

const isYear = (point: TwikiDate): boolean =>
  point._tag === 'DateTime' && point.date._tag === 'CalendarDate' && point.date.month === null

/** In running text, "8080" and "8080/8081" are numbers. */
export const prose = (): Parser<TwikiIntervalExpression> =>
  filter(grammar(), (interval) =>
    interval._tag === 'TwikiDate'
      ? !isYear(interval.date)
      : interval._tag !== 'TwikiDates' || !isYear(interval.start) || !isYear(interval.end),
  )
