import { isSpace } from '../combinators/engine/characters.js'
import { Cursor, FAILED, type Scan } from '../combinators/engine/cursor.js'
import { isWorthTrying, ruleOf } from '../combinators/engine/rule.js'
import type { InputTooLong, Span, UnexpectedInput } from '../combinators/errors.js'
import { isWordCharacter, splitsWord } from '../combinators/kit/edges.js'
import { MAX_LENGTH, refuseOutright } from '../combinators/kit/run.js'
import type { Dialect } from '../core/dialect.js'
import type { InvalidContext } from '../core/errors.js'
import { traitsOf } from '../core/traits.js'

export interface Found<Expression> {
  readonly expression: Expression
  readonly span: Span
}

/** The dates of a text, in order. Where the text could not be searched there are none, and `error` says why. */
export type Findings<Expression> = Found<Expression>[] & {
  readonly error?: InputTooLong | UnexpectedInput | InvalidContext
}

const MAX_TEXT_LENGTH = 10_000_000

/** How far ahead of each start a dialect may read at first. This is what keeps the time linear. */
const WINDOW = 160

/** A match that ends this near to the end of its window may have been cut short. */
const MARGIN = 40

interface Attempt {
  readonly cursor: Cursor
  readonly end: number
}

function attempt(scan: Scan, text: string, at: number, limit: number): Attempt {
  const cursor = new Cursor(text, undefined, Math.min(limit, text.length))
  const end = scan(cursor, at)
  const error = end === FAILED ? cursor.problemBeyond(at)?.error : undefined
  // In "May 5, May 6" the second date is no fault, but the next one to find.
  const isSecond = error?._tag === 'Conflict' && error.span.start > at && error.span.start < cursor.length
  return isSecond ? attempt(scan, text, at, error.span.start) : { cursor, end }
}

/** A match that nearly fills its window is read again, with as much room as `parse` gives. */
function inFull(near: Attempt, scan: Scan, text: string, at: number): Attempt {
  const far = near.end < at + WINDOW - MARGIN ? near : attempt(scan, text, at, at + MAX_LENGTH)
  return far.end > near.end ? far : near
}

/** The end of an impossible date, such as "Feb 30". No part of it may be found as a date of its own. */
function endOfImpossible({ cursor, end }: Attempt): number {
  const problem = cursor.problemBeyond(end)
  if (problem?.error._tag !== 'FieldOutOfRange') return FAILED
  return end === FAILED || problem.error.span.start < end ? problem.error.span.end : FAILED
}

type Searcher<Expression> = Pick<Dialect<Expression, unknown>, 'parser' | 'parse' | 'print'>

function search<Expression>(dialect: Searcher<Expression>, text: string): Found<Expression>[] {
  const rule = ruleOf(traitsOf(dialect).prose)
  const whole = new Cursor(text)
  const printOf = ({ cursor }: Attempt): string => dialect.print(cursor.value as Expression)

  /** Some dialects read over the punctuation before a date, but the sign of "-3 days" is part of it. */
  function startsIdly(match: Attempt, at: number): boolean {
    if (match.end === FAILED || isWordCharacter(whole.codeAt(at))) return false
    const later = attempt(rule.scan, text, match.cursor.skipSpaces(at + 1), at + WINDOW)
    return later.end === match.end && printOf(later) === printOf(match)
  }

  const found: Found<Expression>[] = []
  for (let at = 0; at < text.length; at++) {
    if (isSpace(whole.codeAt(at)) || splitsWord(whole, at) || !isWorthTrying(rule, whole, at)) continue
    const near = attempt(rule.scan, text, at, at + WINDOW)
    if (startsIdly(near, at)) continue
    const match = inFull(near, rule.scan, text, at)
    const skipTo = endOfImpossible(match)
    if (skipTo > at) at = skipTo - 1
    else if (match.end > at && !splitsWord(whole, match.end)) {
      found.push({ expression: match.cursor.value as Expression, span: { start: at, end: match.end } })
      at = match.end - 1
    }
  }
  return found
}

/** Every date in running text. Each starts and ends on a word boundary, and is the longest reading there. */
export function find<Expression>(dialect: Searcher<Expression>): (text: string) => Findings<Expression> {
  const blank = dialect.parse('')
  const badOption = blank._tag === 'Left' && blank.left._tag === 'InvalidContext' ? blank.left : undefined
  return (text) => {
    const isReadable = typeof text === 'string' && text.length <= MAX_TEXT_LENGTH
    const error = badOption ?? (isReadable ? undefined : refuseOutright(text, MAX_TEXT_LENGTH))
    return error ? Object.assign([], { error: { ...error } }) : search(dialect, text)
  }
}
