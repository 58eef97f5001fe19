/** Gives each error of a text the sentence that says what is wrong and what to type. */
import { isLetter } from '../combinators/engine/characters.js'
import { fold } from '../combinators/engine/folding.js'
import { once, oncePer, remember } from '../combinators/engine/once.js'
import { charsExcept, optional, pick, quote, skip, textOf } from '../combinators/index.js'
import type { Span, TextError } from '../combinators/index.js'
import { attempt } from '../combinators/kit/run.js'
import { isWithin } from '../combinators/kit/suggest.js'
import { wordTablesOf } from '../combinators/kit/word-tables.js'
import { asEpoch } from '../combinators/vocabulary/hints.js'
import type { UnexpectedInput } from '../core/index.js'
import type { Amount, Period } from './expression.js'
import type { Grammar } from './grammar/index.js'
import type { Tokens } from './grammar/tokens.js'
import { spellingsIn, word, type Spellings } from './grammar/words.js'
import { joiner } from './join/index.js'
import type { Lacking, Messages } from './messages.js'
import { allSeries } from './periods.js'
import type { Wanted } from './pieces.js'
import type { Wording } from './print.js'
import { rolling, shift } from './terms.js'

/** What the messages need to know of a language's grammar. */
export interface Diagnostics {
  readonly wording: Wording
  readonly tokens: Tokens
  readonly grammars: Readonly<Record<Wanted, () => Grammar>>
  readonly knows: (word: string) => boolean
}

const LONGEST_WORD = 40

const isPeriod = (field: string): field is Period => allSeries().has(field)

/** For a language whose messages lack these. */
const sayEpoch = (written: string): string => `That looks like epoch time; type ${written}.`
const sayCountryDay = (name: string): string =>
  `The date of ${name} is not known, since it depends on the country; type the date itself.`

/** No correction is suggested for a word this short, since one slip can give its opposite: "som" and "EOM". */
const MAX_UNGUESSED = 3

const keyOf = (text: string): string => fold(text, { ignoreAccents: true })

/** Asks a grammar about other texts than the one that it refused. */
interface Probe {
  readonly reads: (text: string) => boolean
  /** Whether a word of the grammar, or a phrase such as "to date", starts like this and goes on. */
  readonly begins: (text: string) => boolean
}

const probes = new WeakMap<Grammar, Probe>()

function probeOf(grammar: Grammar, wanted: Wanted): Probe {
  const known = probes.get(grammar)
  if (known) return known
  const parser = grammar(joiner(wanted, undefined))
  const read = attempt(parser)
  const lines = once(() => `\n${[...new Set(wordTablesOf(parser).flat())].map(keyOf).join('\n')}\n`)
  function begins(text: string): boolean {
    const start = `\n${keyOf(text)}`
    for (let at = lines().indexOf(start); at >= 0; at = lines().indexOf(start, at + 1)) {
      if (lines().charAt(at + start.length) !== '\n') return true
    }
    return false
  }
  return remember(probes, grammar, { reads: (text) => read(text) !== undefined, begins })
}

/** Whether the text stops within a word or a number, as it does on most keystrokes: "next fr", "9:3". `rest` was not read. */
function stopsMidway(text: string, rest: string, probe: () => Probe): boolean {
  if (rest.length > LONGEST_WORD) return false
  if (/^[\d/.:-]+$/.test(rest)) return ['0', '00', '000'].some((digits) => probe().reads(text + digits))
  // A single letter may start a date. Saying so here avoids listing every word on the first keystroke.
  return /^[a-z]$/i.test(text) || probe().begins(rest)
}

/** The two dates of "monday and tuesday" or "June 5 or June 6", where `link` is the word between them. */
function datesAround(text: string, link: Span, { reads }: Probe): [string, string] | undefined {
  const [first, second] = [text.slice(0, link.start).trim(), text.slice(link.end).trim()]
  const areTwo =
    first !== '' && second !== '' && reads(first) && reads(second) && !reads(`${first} ${second}`)
  return areTwo ? [quote(first), quote(second)] : undefined
}

function andIn(text: string, { vocabulary }: Tokens): Span | undefined {
  for (const word of spellingsIn(vocabulary.links?.and)) {
    const start = text.toLowerCase().indexOf(` ${word} `) + 1
    if (start > 0) return { start, end: start + word.length }
  }
  return undefined
}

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

const firstWordOf = /* @__PURE__ */ oncePer((words: Spellings) =>
  attempt(pick(textOf(word(words)), skip(optional(charsExcept(''))))),
)

/** The one of these words that stands at `at`, as it was typed. */
const wordAt = (words: Spellings | undefined, text: string, at: number): string | undefined =>
  words && firstWordOf(words)(text.slice(at, at + LONGEST_WORD))

/** The name that the fault at `at` is a part of. It may start earlier, since the "May" of "May Day" was read. */
function nameAround(names: Spellings | undefined, text: string, at: number): string | undefined {
  for (let start = Math.max(0, at - LONGEST_WORD); start <= at; start++) {
    const name =
      start === 0 || start === at || text[start - 1] === ' ' ? wordAt(names, text, start) : undefined
    if (name && (start + name.length > at || start + name.length === text.length)) return name
  }
  return undefined
}

/** Two slips are a guess only if the first letter is right: "Ostern" is no slip for "gestern". */
function isLikely(found: string, suggestion: string): boolean {
  const [typed, meant] = [keyOf(found), keyOf(suggestion)]
  if (found.length <= MAX_UNGUESSED && isLetter(found.charCodeAt(0))) return false
  return typed[0] === meant[0] || isWithin(1, typed, meant)
}

function sentenceOf(
  error: Lacking,
  text: string,
  wanted: Wanted,
  say: Messages,
  grammar: Diagnostics,
): string {
  const { cause, suggestion, span } = error
  const isRange = wanted === 'interval'
  const probe = () => probeOf(grammar.grammars[wanted](), wanted)
  // If the error points at a space, the message is about the text after it.
  const found = error.found.trim() || text.slice(span.end).trim()
  const typed = text.trim()
  if (typed === '') return say.blank(isRange)
  // The languages read whole seconds only.
  const epoch = /^[\d.]+$/.test(typed) && asEpoch(typed)?.split('.')[0]
  if (epoch && probe().reads(epoch)) return (say.epoch ?? sayEpoch)(quote(epoch))
  const amounts = attempt(grammar.tokens.amounts)(typed)
  if (amounts) return say.noDirection(...withDirections(amounts, span, wanted, grammar.wording))
  const repeat = wordAt(grammar.tokens.vocabulary.repeats, text, span.start)
  if (repeat) return say.repeats(quote(repeat))
  if (suggestion) return say.typo(quote(found), quote(suggestion))
  // A range may be the start of a single date: "vor zwei" of "vor zwei Wochen".
  const rest = cause === 'oneDate' ? text.slice(span.end).trimStart() : text.slice(span.start)
  if (found !== '' && rest !== '' && stopsMidway(text, rest, probe)) return say.unfinished(quote(typed))
  if (cause === 'oneDate') return say.rangeForDate(quote(found))
  if (cause && cause !== 'otherWord') return say.needs(cause, quote(found))
  const isKnown =
    cause || /^\d/.test(found) || (found.length <= LONGEST_WORD && found !== '' && grammar.knows(found))
  const link = found === '' ? andIn(text, grammar.tokens) : isKnown ? span : undefined
  const dates = link && datesAround(text, link, probe())
  if (dates) return say.conflict(...dates)
  if (found === '') return say.unfinished(quote(typed))
  return isKnown ? say.misplaced(quote(found), isRange) : say.unknownWord(quote(found), isRange)
}

function unexpected(
  error: Lacking,
  text: string,
  wanted: Wanted,
  say: Messages,
  grammar: Diagnostics,
): UnexpectedInput {
  const { _tag, span, found, expected, suggestion } = error
  const day = error.cause ? undefined : nameAround(grammar.tokens.vocabulary.countryDays, text, span.start)
  const bare = { _tag, message: '', span, found, expected }
  if (day) return { ...bare, message: (say.countryDay ?? sayCountryDay)(quote(day)) }
  const kept = suggestion && isLikely(found, suggestion) ? { ...bare, suggestion } : bare
  const { cause } = error
  return { ...kept, message: sentenceOf(cause ? { ...kept, cause } : kept, text, wanted, say, grammar) }
}

function messageOf(
  error: Exclude<TextError, UnexpectedInput>,
  text: string,
  wanted: Wanted,
  say: Messages,
): string {
  const quoted = ({ start, end }: Span): string => quote(text.slice(start, end))
  switch (error._tag) {
    case 'FieldOutOfRange':
      return isPeriod(error.field)
        ? say.outOfRange({ ...error, field: error.field })
        : say.misplaced(quoted(error.span), wanted === 'interval')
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

export const reworded = (
  error: TextError,
  text: string,
  wanted: Wanted,
  say: Messages,
  grammar: Diagnostics,
): TextError =>
  error._tag === 'UnexpectedInput'
    ? unexpected(error, text, wanted, say, grammar)
    : { ...error, message: messageOf(error, text, wanted, say) }
