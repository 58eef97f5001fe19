/** Reads a whole line: finds its parts, chooses among them, and looks over what is left for slips. */
import type { Either } from 'fp-ts/lib/Either.js'
import { outOfRange } from '../../combinators/errors.js'
import { quote, unexpectedInput, type Span, type TextError } from '../../combinators/index.js'
import { left, right } from '../../core/index.js'
import { EXPECTED, type Messages } from '../messages.js'
import { choose, covers } from './choose.js'
import type { TaskChoice, TaskExpression } from './expression.js'
import type { Line } from './line.js'
import { isFault } from './matches.js'
import { partsOf, type LineParts } from './parts.js'
import { DateReader, type Grammars } from './reader.js'
import { isOnlyTime } from './shapes.js'
import { typoIn, type Suspect } from './typos.js'

export interface LineGrammar extends Grammars {
  readonly suspectsIn: (line: Line) => Suspect[]
  readonly say: Messages
  /** Puts the error for an impossible date in the language's words. */
  readonly reword: (error: TextError, text: string) => TextError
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

function typoError(line: Line, { span, suggestion }: Suspect, say: Messages): TextError {
  const found = line.text.slice(span.start, span.end)
  const message = say.typo(quote(found), quote(suggestion))
  return { ...unexpectedInput(found, [EXPECTED.date], span), message, suggestion }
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
  const typo = typoIn(line, reader, choice, grammar.suspectsIn(line))
  if (reader.isExhausted) return left(outOfRange(span, grammar.say.tooLarge()))
  if (typo) return left(typoError(line, typo, grammar.say))
  return right({ _tag: 'TaskLine', ...choice, unread: unreadIn(line, choice, parts), text, span })
}
