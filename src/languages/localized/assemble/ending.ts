/** Whether a date may end where it does in a larger text. */
import type { LocalizedExpression } from '../expression.js'

/** The bracket of "(see 9月11日)" belongs to the sentence. */
const closesUnopened = ({ span }: LocalizedExpression, text: string): boolean =>
  text.charAt(span.end - 1) === ')' && !text.slice(span.start, span.end).includes('(')

/** A part of an impossible date or time is no date: more digits are joined on, or a missing year or day follows. */
function isCutShort({ day, time, span }: LocalizedExpression, text: string): boolean {
  const rest = text.slice(span.end, span.end + 12)
  if (time || day?._tag !== 'Date') return /^[.:/]\d/.test(rest)
  const missing = day.day === null ? /^ ?\d/ : day.year === null ? /^\D{0,4}\d{4}(?!\d)/ : /^T\d/
  return /^[.:/-]\d/.test(rest) || missing.test(rest)
}

export const endsWell = (expression: LocalizedExpression, text: string): boolean =>
  !closesUnopened(expression, text) &&
  (expression.span.end + 1 >= text.length || !isCutShort(expression, text))
