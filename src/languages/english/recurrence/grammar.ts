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
import { left, right } from '../../../core/index.js'
import { gap, maybe, word, type LanguageOptions } from '../../../phrases/index.js'
import { dialects } from '../language.js'
import { tagged, type Clause, type EnglishRecurrenceExpression } from './expression.js'
import { clauseRules } from './rules/index.js'
import type { ClauseRules, Piece } from './rules/rule.js'

/** More than any recurrence needs, since lists are clauses. It keeps the time that `find` spends on each word constant. */
const MAX_CLAUSES = 32

/** What `expected` holds for a text that does not repeat. */
export const A_REPEAT = 'a repeat such as "every Monday"'

export function rulesFor(options: LanguageOptions): ClauseRules {
  const { tokens, instant, interval } = dialects.parts
  return clauseRules(tokens(options), instant.grammar(options), interval.grammar(options))
}

const isClause = (piece: Piece): piece is Clause => 'span' in piece

/** "every" and "of" need something after them. */
const isOpen = (pieces: readonly Piece[] = []): boolean =>
  pieces.length === 1 && ['Repeats', 'Lead'].includes(String(pieces[0]?._tag))

const isOneWord = ({ start, end }: Span, text: string): boolean => /^[a-z-]+$/i.test(text.slice(start, end))

/** In "send the weekly report" the word is an adjective. Where it opens a text, as in "daily standup", it says how often. */
const isAdjective = ([clause, other]: readonly Clause[], span: Span, text: string): boolean =>
  clause?._tag === 'Every' &&
  !other &&
  isOneWord(span, text) &&
  /^[a-z] $/i.test(text.slice(Math.max(span.start - 2, 0), span.start)) &&
  /^ (?!(?:to|and|so|if|please)\b)[a-z]/i.test(text.slice(span.end, span.end + 8))

/** In a sentence, "start", "last" and "may" beside a recurrence are no part of it, unless "every" or "of" ties them on. */
function hasLooseWord(readings: readonly (readonly Piece[])[], text: string): boolean {
  const isLoose = ([piece]: readonly Piece[] = []): boolean =>
    (piece?._tag === 'Edges' || piece?._tag === 'Days' || piece?._tag === 'Months') &&
    isOneWord(piece.span, text)
  const [next] = readings[1] ?? []
  const leadsOn = next?._tag === 'Lead' || next?._tag === 'Within'
  return (isLoose(readings[0]) && !leadsOn) || (isLoose(readings.at(-1)) && !isOpen(readings.at(-2)))
}

/** "the end" says nothing without a period. */
const lacksPeriod = (clauses: readonly Clause[]): boolean =>
  tagged(clauses, 'Edges').length > 0 && tagged(clauses, 'Every', 'Within', 'Months').length === 0

function grammarOf(options: LanguageOptions, isProse: boolean): Parser<EnglishRecurrenceExpression> {
  const clause = label(longest(Object.values(rulesFor(options)).map(({ parser }) => parser)), A_REPEAT, {
    alone: true,
  })
  const separator = skip(anyChars(`${WHITESPACE},;`), maybe(word('; and|&')), gap)
  return gather(
    clause,
    separator,
    (readings, span, text) => {
      const pieces = readings.flat()
      const clauses = pieces.filter(isClause)

      if (clauses.length === 0 || lacksPeriod(clauses) || isOpen(readings.at(-1))) return undefined
      const repeats = pieces.some(({ _tag }) => _tag === 'Repeats' || (_tag === 'Several' && !isProse))
      if (isProse && (!repeats || isAdjective(clauses, span, text) || hasLooseWord(readings, text))) {
        return undefined
      }
      return repeats
        ? right({ _tag: 'Repetition', clauses, span } as const)
        : left(unexpectedInput(text.slice(span.start, span.end), [A_REPEAT], span))
    },
    MAX_CLAUSES,
  )
}

const built = new WeakMap<LanguageOptions, Map<boolean, Parser<EnglishRecurrenceExpression>>>()

/** The grammar for whole texts, or for running text. The reducer needs it too, for the definitions of names. */
export function grammarFor(options: LanguageOptions, isProse: boolean): Parser<EnglishRecurrenceExpression> {
  const known = built.get(options) ?? new Map<boolean, Parser<EnglishRecurrenceExpression>>()
  const grammar = known.get(isProse) ?? grammarOf(options, isProse)
  built.set(options, known.set(isProse, grammar))
  return grammar
}
