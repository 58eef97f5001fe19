/** Reads a whole line: finds its parts, chooses among them, and looks over what is left for slips. */
import type { Either } from 'fp-ts/lib/Either.js'
import { outOfRange } from '../../combinators/errors.js'
import { quote, unexpectedInput, type Span, type TextError } from '../../combinators/index.js'
import { left, right } from '../../core/index.js'
import { EXPECTED, type Messages } from '../messages.js'
import { choose } from './choose.js'
import type { TaskChoice, TaskExpression } from './expression.js'
import type { Line } from './line.js'
import { isFault } from './matches.js'
import { partsOf, type LineParts } from './parts.js'
import { DateReader, type Grammars } from './reader.js'
import { isOnlyTime } from './shapes.js'
import type { Suspect } from './typos.js'

export interface LineGrammar extends Grammars {
  readonly suspectsIn: (line: Line) => Suspect[]
  readonly say: Messages
  /** Puts the error for an impossible date in the language's words. */
  readonly reword: (error: TextError, text: string) => TextError
}

/** Each suspect costs a second reading of the line. */
const MAX_SUSPECTS = 4

const covers = ({ parts }: TaskChoice, at: number): boolean =>
  parts.some(({ span }) => span.start <= at && at < span.end)

/** A word is a typo if the line, once it is mended, has a date there and loses none of its others. */
function typoIn(line: Line, grammar: LineGrammar, choice: TaskChoice): TextError | undefined {
  const suspects = grammar.suspectsIn(line).filter(({ span }) => !covers(choice, span.start))
  for (const { span, suggestion } of suspects.slice(0, MAX_SUSPECTS)) {
    const mended = line.other(
      line.text.slice(0, span.start) + suggestion + line.text.slice(span.end),
      line.start,
    )
    const reader = new DateReader(grammar)
    const parts = partsOf(mended, reader)
    const dates = parts.dates.filter(({ standing }) => standing === 'plain' || standing === 'describing')
    const other = choose(mended, reader, { dates, lengths: [] })
    const moved = (at: number) => (at < span.start ? at : at + mended.text.length - line.text.length)
    const keepsDates =
      choice.length !== null || choice.parts.every(({ span }) => covers(other, moved(span.end - 1)))
    if (!covers(other, span.start) || !keepsDates) continue
    const found = line.text.slice(span.start, span.end)
    const message = grammar.say.typo(quote(found), quote(suggestion))
    return { ...unexpectedInput(found, [EXPECTED.date], span), message, suggestion }
  }
  return undefined
}

/**
 * Words of the title that the writer likely meant as part of a date: a day that needs `naming`, "10 minutes before
 * the game", the "not" of "not friday", and the "4" of "at 3 or 4".
 */
function unreadIn(line: Line, choice: TaskChoice, { lengths }: LineParts): Span[] {
  const lacksDay = !choice.deadline && (!choice.when || isOnlyTime(choice.when))
  const holidays = line.starts.flatMap((start) => {
    const end = lacksDay && line.hasBefore(start, 'cue') ? line.after(start, 'holiday') : undefined
    return end === undefined ? [] : { start, end }
  })
  const changes = choice.parts.flatMap(({ span }) => {
    const start = line.before(span.start, 'changesDate')
    const end = line.text.slice(0, span.start).trimEnd().length
    return start === undefined || covers(choice, start) || line.hasAfter(span.start, 'cue')
      ? []
      : { start, end }
  })
  const rests = choice.parts.flatMap(({ span }) => {
    const start = line.pastSpaces(line.after(span.end, 'conjunction') ?? span.end)
    const end = line.past(start, /\d+(?:[:.]\d+)?/y)
    const isListed = line.hasAfter(span.end, 'conjunction') && end > start && !line.isBeforeNoun(end)
    return isListed && !covers(choice, start) ? { start, end } : []
  })
  const shifts = lengths.flatMap(({ span }) => {
    const end = line.after(span.end, 'shift')
    return end === undefined || covers(choice, span.start) ? [] : { start: span.start, end }
  })
  return [...holidays.slice(0, 1), ...shifts.slice(0, 1), ...changes, ...rests]
}

export function parseLine(line: Line, grammar: LineGrammar): Either<TextError, TaskExpression> {
  const span = { start: line.start, end: line.text.length }
  const text = line.text.slice(line.start)
  if (line.starts.length === 0) {
    return left({ ...unexpectedInput('', ['a task'], span), message: grammar.say.blank() })
  }
  const reader = new DateReader(grammar)
  const parts = partsOf(line, reader)
  const fault = reader.impossible.find((problem) => isFault(line, problem))
  if (fault) return left(grammar.reword(fault.error, line.text))
  const choice = choose(line, reader, parts)
  if (reader.isExhausted) return left(outOfRange(span, grammar.say.tooLarge()))
  const typo = typoIn(line, grammar, choice)
  return typo
    ? left(typo)
    : right({ _tag: 'TaskLine', ...choice, unread: unreadIn(line, choice, parts), text, span })
}
