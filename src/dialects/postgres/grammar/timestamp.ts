/** Decodes the tokens of a `timestamptz`, a `timestamp` or a `date`. Each token's meaning depends on those before it. */
import type { Either } from 'fp-ts/lib/Either.js'
import { left, outOfRange, right, type Span, type TextError } from '../../../combinators/errors.js'
import type { Fields, PostgresExpression } from '../expression.js'
import { addDateNumber, addPackedDate, hasMonthAndDay, isWholeDate, secondDate } from './date-parts.js'
import { addDateWord, WHOLE_DATE } from './date-word.js'
import { expectedAt, setZone, type Draft, type Fault, type TokenizedText } from './draft.js'
import type { Decoder } from './index.js'
import { addJulianDayAndOffset, addLabelled, checkLabelUsed, takeLabel } from './labels.js'
import { MAX_NUMBER, nanosecondsOf } from './lexemes.js'
import { checkDst, checkRanges, settleDate, settleTime } from './settle.js'
import { addClock, addPackedTime, addPackedTimeAndOffset, splitAtDash } from './times.js'
import type { Compound, NumberToken, Token } from './tokens.js'
import { addWord, misplacedT } from './words.js'
import { addOffset, addZoneWord } from './zones.js'

/** Step 3 of the manual. */
function addNumber(draft: Draft, number: NumberToken): Fault {
  const { value, width, fraction, span } = number
  const { date, time } = draft
  if (fraction !== null && !date) return addDateWord(draft, span)
  if (date && time && value > MAX_NUMBER) return outOfRange(span)
  if (isWholeDate(date) || (fraction !== null && width > 2)) return addPackedTime(draft, number)
  // A dot and its digits count towards the length, so "Jan 8 99.5" is in the year 99.
  const length = span.end - span.start
  if (length >= 6 && !(date && time)) {
    return fraction === null ? addPackedDate(draft, number, span) : addPackedTime(draft, number)
  }
  if (width === 0) return expectedAt(draft, 'a digit before the dot', span)
  if (fraction === null) return addDateNumber(draft, number, span)
  draft.nanosecond = nanosecondsOf(fraction)
  return addDateNumber(draft, { value, width: length }, span)
}

/** Step 1b: once there is a month and a day, the word is no date. */
function addCompound(draft: Draft, { startsWith, numbers, span }: Compound): Fault {
  const label = takeLabel(draft)
  if (!label && !hasMonthAndDay(draft.date)) return addDateWord(draft, span, numbers)
  if (!label && startsWith === 'letter') return addZoneWord(draft, span)
  const split = splitAtDash(draft, span)
  if (label === 'julian' && split) return addJulianDayAndOffset(draft, ...split)
  if (label && (label !== 'time' || !split)) return expectedAt(draft, 'a number', span)
  if (!split) return secondDate(draft, span)
  if (split[0].width >= 6 && !isWholeDate(draft.date)) return secondDate(draft, span)
  return addPackedTimeAndOffset(draft, ...split)
}

function add(draft: Draft, token: Token): Fault {
  switch (token._tag) {
    case 'Number': {
      const label = takeLabel(draft)
      return label ? addLabelled(draft, label, token) : addNumber(draft, token)
    }
    case 'Compound':
      return addCompound(draft, token)
    case 'Time':
      return (takeLabel(draft) ?? 'time') === 'time'
        ? addClock(draft, token)
        : expectedAt(draft, 'a number', token.span)
    case 'OffsetToken':
      return addOffset(draft, token)
    case 'NamedZone':
      return setZone(draft, token, 'place', token.span)
    case 'Word': {
      const isT = token.keyword.kind === 'label' && token.keyword.value === 'time'
      return isT && !isWholeDate(draft.date) ? misplacedT(draft, token.span) : addWord(draft, token)
    }
  }
}

/** Whether the separators around the tokens make a range with one end: ">=X", "(,X]" or "[X,)". */
function isRange({ text, tokens }: TokenizedText, span: Span): boolean {
  const start = tokens[0]?.span.start
  if (start === span.start) return false
  const opening = text.slice(span.start, start)
  const isInBrackets = /[[(]/.test(opening)
  return (
    /[<>]/.test(opening) ||
    (isInBrackets && (opening.includes(',') || /^"?\s*,\s*[)\]]/.test(text.slice(span.end))))
  )
}

function fieldsOf(draft: Draft, date: NonNullable<Draft['date']>, span: Span): Fields {
  const { zone, dst, meridian, era, weekday } = draft
  return {
    _tag: 'Fields',
    date: date._tag === 'DateParts' ? settleDate(draft, date) : date,
    time: settleTime(draft, span),
    zone: zone?.written ?? null,
    // A zone that comes after "DST" undoes it.
    daylight: dst !== null && zone !== null && dst.start > zone.span.start,
    meridian: meridian?.value ?? null,
    era: era?.value ?? null,
    weekday: weekday && { weekday: weekday.value, span: weekday.span },
    span,
  }
}

function finish(draft: Draft, span: Span): Either<TextError, PostgresExpression> | undefined {
  const { date, time, zone, weekday, special } = draft
  if (!special?.value && !isWholeDate(date)) return undefined
  const fault = checkLabelUsed(draft) ?? checkRanges(draft)
  if (fault) return left(fault)
  if (special?.value) {
    const spans = new Set(
      [date?.span, time?.span, zone?.span, weekday?.span].filter((each) => each !== undefined),
    )
    spans.delete(special.span)
    return right({ _tag: 'Special', word: special.value, ignored: [...spans], span })
  }
  if (!date) return undefined
  const dstFault = checkDst(draft)
  if (dstFault) return left(dstFault)
  const fields = fieldsOf(draft, date, span)
  return right(isRange(draft.source, span) ? { ...fields, isRange: true } : fields)
}

export const timestampDecoder: Decoder<PostgresExpression> = { needs: WHOLE_DATE, room: 153, add, finish }

export const dateDecoder: Decoder<PostgresExpression> = { needs: WHOLE_DATE, room: 129, add, finish }
