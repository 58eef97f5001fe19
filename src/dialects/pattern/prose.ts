/** A pattern in running text. */
import { isDigit } from '../../combinators/engine/characters.js'
import { FAILED, type Cursor } from '../../combinators/engine/cursor.js'
import { parserOf, ruleOf, type Parser } from '../../combinators/engine/rule.js'
import { hasUnit, type PatternPart } from './parts.js'

/** The pattern's marks that join numbers into one. With a full year, a hyphen is left out: it more often marks a range. */
const tiesOf = (parts: readonly PatternPart[]): number[] =>
  (hasUnit(parts, 'year') ? ['.', ':', '/'] : ['.', ':', '/', '-'])
    .filter((mark) => parts.some((part) => part._tag === 'Text' && part.text === mark))
    .map((mark) => mark.charCodeAt(0))

/** Takes no piece of a longer number: "HH:mm" is not in "10:20:30". */
export function inProse<Value>(grammar: Parser<Value>, parts: readonly PatternPart[]): Parser<Value> {
  const { scan, outline } = ruleOf(grammar)
  const ties = tiesOf(parts)
  const isTie = (cursor: Cursor, at: number): boolean =>
    at > 0 &&
    ties.includes(cursor.codeAt(at)) &&
    isDigit(cursor.codeAt(at - 1)) &&
    isDigit(cursor.codeAt(at + 1))
  return parserOf((cursor, start) => {
    if (isTie(cursor, start - 1)) return FAILED
    const earlier = cursor.problem
    const end = scan(cursor, start)
    const { problem } = cursor
    if (end !== FAILED) return isTie(cursor, end) ? FAILED : end
    if (!problem || problem === earlier) return FAILED
    cursor.problem = earlier
    // `find` leaves unread what the error covers, which must be the whole date.
    const span = { start, end: problem.end }
    return isTie(cursor, span.end) ? FAILED : cursor.refuse({ ...problem.error, span }, span.end)
  }, outline)
}
