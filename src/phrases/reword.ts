/** Gives each error of a text the sentence that says what is wrong and what to type. */
import { quote, type Span, type TextError } from '../combinators/index.js'
import type { UnexpectedInput } from '../core/index.js'
import type { Amount, Period } from './expression.js'
import { EXPECTED, type Messages } from './messages.js'
import { allSeries } from './periods.js'
import type { Wanted } from './pieces.js'
import type { Wording } from './print.js'
import { rolling, shift } from './terms.js'

/** What the messages need to know of a language's grammar. */
export interface Diagnostics {
  readonly wording: Wording
  /** The amounts, if a text is nothing else. */
  readonly readAmounts: (text: string) => readonly Amount[] | undefined
  /** The word at the start of a text that speaks of a repeat. */
  readonly repeatIn: (text: string) => string | undefined
  readonly knows: (word: string) => boolean
}

const LONGEST_WORD = 40

const isPeriod = (field: string): field is Period => allSeries().has(field)

const CAUSES = /* @__PURE__ */ Object.keys(EXPECTED) as (keyof typeof EXPECTED)[]

function withDirections(
  amounts: readonly Amount[],
  span: Span,
  wanted: Wanted,
  wording: Wording,
): [string, string] {
  const example = (direction: 1 | -1) =>
    quote(
      wanted === 'instant'
        ? wording.shift(shift(amounts, direction, span), null)
        : wording.lasting(rolling(direction, amounts, span), null),
    )
  return [example(1), example(-1)]
}

function unexpected(
  error: UnexpectedInput,
  text: string,
  wanted: Wanted,
  say: Messages,
  grammar: Diagnostics,
): string {
  const { found, expected, suggestion, span } = error
  const typed = text.trim()
  if (typed === '') return say.blank()
  const amounts = grammar.readAmounts(typed)
  if (amounts) return say.noDirection(...withDirections(amounts, span, wanted, grammar.wording))
  const repeat = grammar.repeatIn(text.slice(span.start, span.start + LONGEST_WORD))
  if (repeat) return say.repeats(quote(repeat))
  if (found === '') return say.unfinished(quote(typed))
  if (suggestion) return say.typo(quote(found), quote(suggestion))
  const cause = CAUSES.find((each) => expected.length === 1 && EXPECTED[each] === expected[0])
  if (cause === 'oneDate') return say.rangeForDate(quote(found))
  const isKnown =
    cause === 'otherWord' || /^\d/.test(found) || (found.length <= LONGEST_WORD && grammar.knows(found))
  if (
    cause &&
    cause !== 'otherWord' &&
    (cause !== 'date' || found === typed) &&
    (isKnown || cause !== 'date')
  ) {
    return say.needs(cause, quote(found))
  }
  return isKnown ? say.misplaced(quote(found)) : say.unknownWord(quote(found))
}

export function reworded(
  error: TextError,
  text: string,
  wanted: Wanted,
  say: Messages,
  grammar: Diagnostics,
): TextError {
  const quoted = ({ start, end }: Span): string => quote(text.slice(start, end))
  function message(): string {
    switch (error._tag) {
      case 'UnexpectedInput':
        return unexpected(error, text, wanted, say, grammar)
      case 'FieldOutOfRange':
        return isPeriod(error.field)
          ? say.outOfRange({ ...error, field: error.field })
          : say.misplaced(quoted(error.span))
      case 'Conflict':
        return say.conflict(quoted(error.first), quoted(error.span))
      case 'UnknownZone':
        return error.suggestion
          ? say.typo(quote(error.zone), quote(error.suggestion))
          : say.unknownZone(quote(error.zone))
      case 'OutOfRange':
      case 'InputTooLong':
        return say.tooLarge()
    }
  }
  return { ...error, message: message() }
}
