/** text = clause { [ "," | ";" | "and" ] clause }, in any order, with some sign that it repeats. */
import {
  anyChars,
  gather,
  label,
  longest,
  skip,
  unexpectedInput,
  WHITESPACE,
} from '../../../combinators/index.js'
import type { Parser, Span } from '../../../combinators/index.js'
import { inAnyWidth } from '../../../combinators/kit/width.js'
import { left, right } from '../../../core/index.js'
import { gap, maybe, type Rules } from '../../grammar/pattern.js'
import { usualIn } from '../../grammar/vocabulary.js'
import { spellingsIn } from '../../grammar/words.js'
import { hasAny, tagged, type Clause, type RecurrenceExpression } from '../expression.js'
import type { Repeats } from '../language.js'
import { dayRules, timeRules } from './days.js'
import { limitRules } from './limits.js'
import { stepRules } from './steps.js'
import { anyOf, type RepeatPiece, type RepeatTokens, type Sign } from './tokens.js'

/** More than any recurrence needs, since lists are clauses. It keeps the time that `find` spends on each word constant. */
const MAX_CLAUSES = 32

/** What `expected` holds for a text that does not repeat. */
const A_REPEAT = 'a repeat such as "every Monday"'

/** The rule that reads the most wins, and of equals the first. A language's new rules come before the shared ones. */
export function rulesOf(tokens: RepeatTokens, { rules }: Repeats): Rules<RepeatPiece> {
  const shared = { ...stepRules(tokens), ...dayRules(tokens), ...timeRules(tokens), ...limitRules(tokens) }
  const own = rules?.(tokens) ?? {}
  const added = Object.entries(own).filter(([name]) => !(name in shared))
  return { ...Object.fromEntries(added), ...shared, ...own }
}

type Pieces = readonly (Clause | Sign)[]

const asList = (piece: RepeatPiece | undefined): Pieces => (!piece ? [] : '_tag' in piece ? [piece] : piece)

/** "every" and "of" need something after them. */
const isOpen = ([first, second]: Pieces): boolean =>
  !second && (first?._tag === 'Repeats' || first?._tag === 'Lead')

const isOneWord = ({ start, end }: Span, text: string): boolean =>
  /^[a-zà-ÿ-]+$/i.test(text.slice(start, end))

/** In "send the weekly report" the word is an adjective. Where it opens a text, as in "daily standup", it says how often. */
function isAdjective({ start, end }: Span, text: string, followers: readonly string[]): boolean {
  const [, next] = /^\s+([a-zà-ÿ]+)/i.exec(text.slice(end, end + 20)) ?? []
  const followsWord = /[a-zà-ÿ]\s+$/i.test(text.slice(Math.max(start - 5, 0), start))
  return followsWord && next !== undefined && !followers.includes(next.toLowerCase())
}

/** In a sentence, "start", "last" and "may" beside a recurrence are no part of it, unless "every" or "of" ties them on. */
function hasLooseWord(read: readonly RepeatPiece[], text: string): boolean {
  const isLoose = ([piece]: Pieces): boolean =>
    (piece?._tag === 'Edges' || piece?._tag === 'Days' || piece?._tag === 'Months') &&
    isOneWord(piece.span, text)
  const [next] = asList(read[1])
  const leadsOn = next?._tag === 'Lead' || next?._tag === 'Within'
  return (
    (isLoose(asList(read[0])) && !leadsOn) || (isLoose(asList(read.at(-1))) && !isOpen(asList(read.at(-2))))
  )
}

/** In "every Monday and every other Friday" the Mondays do not share the Fridays' step, so they get one of a week. */
function withOwnSteps(clauses: readonly Clause[]): readonly Clause[] {
  const skipping = tagged(clauses, 'Every').filter(({ count, period }) => count > 1 && period === 'week')
  // The words "every other Friday" give a step and days, which then have the same span.
  const isOfStep = ({ span }: Clause): boolean => skipping.some((step) => step.span.start === span.start)
  const plain = tagged(clauses, 'Weekdays').filter(({ places }) => places.length === 0)
  const other = plain.some(isOfStep) && plain.find((clause) => !isOfStep(clause))
  return other ? [...clauses, { _tag: 'Every', count: 1, period: 'week', span: other.span }] : clauses
}

/** A whole text, running text, or clauses that need not repeat, as in the definition of a name. */
export type Use = 'whole' | 'prose' | 'clauses'

export function grammarsOf(
  tokens: RepeatTokens,
  repeats: Repeats,
): (use: Use) => Parser<RecurrenceExpression> {
  const { words, vocabulary } = tokens
  const parsers = Object.values(rulesOf(tokens, repeats)).flatMap((rule) => rule?.parser ?? [])
  const clause = label(longest(parsers), A_REPEAT, { alone: true })
  const and = anyOf('', usualIn(words.and), '&')
  const separator = skip(anyChars(`${WHITESPACE},;${vocabulary.separators ?? ''}`), maybe(and), gap)
  const followers = words.afterAdverb === undefined ? undefined : spellingsIn(words.afterAdverb)

  function join(use: Use, read: readonly RepeatPiece[], span: Span, text: string) {
    const pieces = new Array<Clause | Sign>().concat(...read)
    const clauses = pieces.filter((piece) => 'span' in piece)
    const [first, second] = clauses
    // "the end" says nothing without a period.
    const lacksPeriod = hasAny(clauses, 'Edges') && !hasAny(clauses, 'Every', 'Within', 'Months')
    if (!first || lacksPeriod || isOpen(asList(read.at(-1)))) return undefined
    const repeats = pieces.some(
      ({ _tag }) => _tag === 'Every' || _tag === 'Repeats' || (_tag === 'Several' && use === 'whole'),
    )
    if (use === 'prose') {
      const isAdverb = first._tag === 'Every' && !second && isOneWord(span, text)
      if (!repeats || hasLooseWord(read, text)) return undefined
      if (isAdverb && followers && isAdjective(span, text, followers)) return undefined
    }
    return repeats || use === 'clauses'
      ? right({ _tag: 'Repetition', clauses: withOwnSteps(clauses), span } as const)
      : left(unexpectedInput(text.slice(span.start, span.end), [A_REPEAT], span))
  }
  return (use) =>
    inAnyWidth(gather(clause, separator, (read, span, text) => join(use, read, span, text), MAX_CLAUSES))
}
