/** Tells dates from ordinary words, for dialects in which "a", "cat" and "12" are items. */
import type { Parser } from '../engine/rule.js'
import type { Span } from '../errors.js'
import { shortened } from '../kit/shortened.js'

/**
 * A `zone` must follow something, and an `offset` a time or a zone. A `qualifier`, such as "ago" or a year,
 * needs another item. An `ordinary` item is never part of a date in running text.
 */
export type Role = 'date' | 'time' | 'zone' | 'offset' | 'qualifier' | 'ordinary'

export interface ProsePart {
  readonly role: Role
  readonly span: Span
}

/** Names that are common words in lower case, times that look like counts or decimals, month 0, and Roman months. */
const ORDINARY = /^(?:may|mar|march|august|sat|sun|wed|weekdays?|\d\d?|\d+\.\d+)$|^0\/|^[IVX]+\b|\b[IVX]+$/

/** "UTC", "Europe/Paris", "Z" and "est", but not "a", "I" or "eat". */
const ZONE = /[A-Z]{2}|\/|^(?:Z|utc|gmt|.[sd]t)$/

/** Text that is a date only as part of a longer one: "May", "Sat", "1430", "2001, 2002", "1.2.3". */
const DOUBTFUL = /^(?!now)[a-z]{3}\.?$|^[\d, ]+$|^\d+\.\d+\.\d\d?$/i

/** The end of a sentence, a clause or a paragraph. */
const BREAK = /[.(-]|\n\s*\n/

function belongs({ role, span }: ProsePart, earlier: readonly ProsePart[], text: string): boolean {
  const previous = earlier.at(-1)
  const written = text.slice(span.start, span.end).trim()
  if (role === 'ordinary' || ORDINARY.test(written)) return false
  if (!previous) return role !== 'zone' && role !== 'offset'
  const between = text.slice(previous.span.end, span.start)
  // A wrapped line may go on with a time, but a day on a new line is the next entry of a list.
  if (BREAK.test(between) || (role === 'date' && between.includes('\n'))) return false
  // Git puts the year between the time and its offset.
  const leader = previous.role === 'qualifier' ? earlier.at(-2) : previous
  if (role === 'offset') return leader?.role === 'time' || leader?.role === 'zone'
  return role !== 'zone' || ZONE.test(written)
}

/** `grammar` for running text. It stops before an item that is likely an ordinary word, or in conflict. */
export const inProse = <Expression extends { readonly span: Span }>(
  grammar: Parser<Expression>,
  partsOf: (expression: Expression) => readonly ProsePart[],
): Parser<Expression> =>
  shortened(grammar, (expression, text) => {
    const { start } = expression.span
    const parts = partsOf(expression)
    const stranger = parts.findIndex(
      (part, index) => !belongs(part, parts.slice(Math.max(0, index - 2), index), text),
    )
    if (stranger !== -1) return parts[stranger]?.span.start
    const isDate =
      parts[0]?.span.start === start &&
      parts.some(({ role }) => role === 'date' || role === 'time') &&
      !DOUBTFUL.test(text.slice(start, parts.at(-1)?.span.end).replace(/,$/, ''))
    return isDate ? undefined : start
  })
