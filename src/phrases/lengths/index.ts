/**
 * text    = ( "+" | "-" ) length | "ago" length | length [ "ago" ] | [ "for" ] length [ "long" ]
 * length  = amounts | "22:00:00" | "all day" | count "-" unit | [ count | "the" ] ( "whole" unit | unit "whole" )
 */
import { choice, digits, filter, label, optional, quote, sign } from '../../combinators/index.js'
import type { Parser, Span, TextError } from '../../combinators/index.js'
import { inAnyWidth } from '../../combinators/kit/width.js'
import { defineDialect, left, right, type Dialect, type Duration } from '../../core/index.js'
import type { Amount, Period } from '../expression.js'
import { amountsOf } from '../grammar/amounts.js'
import { form, maybe, part } from '../grammar/pattern.js'
import { wordTokensOf, type WordTokens } from '../grammar/tokens.js'
import type { Vocabulary } from '../grammar/vocabulary.js'
import { A_NUMBER, valued, word, type Spellings } from '../grammar/words.js'
import { filled, type Messages } from '../messages.js'
import { kindOf } from '../periods.js'
import type { Wording } from '../print.js'
import { lengthOf } from '../reduce/amounts.js'

/**
 * What `englishDuration` or any other language's dialect of lengths parses.
 *
 * @category Expressions
 */
export interface LengthExpression {
  readonly _tag: 'Amounts'
  readonly amounts: readonly Amount[]
  readonly direction: 1 | -1
  readonly span: Span
}

/**
 * A language's dialect of lengths.
 *
 * @category Writing a language
 */
export type LengthDialect = Dialect<LengthExpression, Duration>

/**
 * What a language adds to its vocabulary to read lengths.
 *
 * @category Writing a language
 */
export interface Lengths {
  /** Words before a length that change nothing: "pendant". */
  readonly before?: Spellings
  /** Words after a length that change nothing: "lang". */
  readonly after?: Spellings
  /** Words before a length that make it negative: "il y a". */
  readonly agoBefore?: Spellings
  /** Words after a length that make it negative: "ago". */
  readonly agoAfter?: Spellings
  /** Before or after a unit, which then needs no number: "toute" la journée, giorno "intero". */
  readonly whole?: Spellings
  /** The articles that count one beside such a word: "eine" ganze Woche. */
  readonly one?: Spellings
  /** The message for a text that is empty or stops early. */
  readonly blank: string
  /** The message for a word that is no part of a length. `{0}` is the word. */
  readonly misplaced: string
}

/** The parts of a `Language` that its lengths use. */
interface LengthLanguage {
  readonly vocabulary: Vocabulary
  readonly wording: Pick<Wording, 'amounts'>
  readonly messages: Messages
}

/** Working days and Fridays have no length until it is known when they start. */
const hasLength = (period: Period): boolean => kindOf(period) === 'unit'

function lengthParser(tokens: WordTokens, lengths: Lengths): Parser<Amount[]> {
  const { count, the, sixtieths } = tokens
  const unit = filter(tokens.counted, hasLength)
  const whole = word(lengths.whole)
  const several = optional(choice([count, valued([lengths.one, 1])]), 1)
  const wholeUnit = choice([
    part`${whole} ${the} ${maybe(word(lengths.one))} ${unit}`,
    part`${unit} ${whole}`,
  ])
  const amountOf = (count: number, period: Period): Amount[] => [{ count, period }]
  return choice([
    // "1:30" could be hours or minutes, so a stopwatch needs all three fields.
    form`${digits(1, 6)}:${sixtieths}:${sixtieths}`((hours, minutes, seconds): Amount[] => [
      { count: hours, period: 'hour' },
      { count: minutes, period: 'minute' },
      { count: seconds, period: 'second' },
    ]),
    form`${count}-${unit}`(amountOf),
    form`${word(tokens.vocabulary.allDay)}`(() => amountOf(1, 'day')),
    ...(lengths.whole ? [form`${several} ${the} ${wholeUnit}`(amountOf)] : []),
    filter(amountsOf(tokens, unit), (amounts) => amounts.every(({ period }) => hasLength(period))),
  ])
}

function grammarOf(vocabulary: Vocabulary, lengths: Lengths): Parser<LengthExpression> {
  const length = label(lengthParser(wordTokensOf(vocabulary), lengths), A_NUMBER)
  const expressionOf = (direction: 1 | -1, amounts: Amount[], span: Span): LengthExpression => ({
    _tag: 'Amounts',
    amounts,
    direction,
    span,
  })
  const leading = choice([sign, valued<1 | -1>([lengths.agoBefore, -1], [lengths.before, 1])])
  const trailing = valued<1 | -1>([lengths.agoAfter, -1], [lengths.after, 1])
  return inAnyWidth(
    choice([
      form`${label(leading, A_NUMBER)} ${length} ${maybe(word(lengths.after))}`(expressionOf),
      form`${length} ${maybe(trailing)}`((amounts, direction, span) =>
        expressionOf(direction ?? 1, amounts, span),
      ),
    ]),
  )
}

function messageOf(error: TextError, text: string, say: Messages, lengths: Lengths): string {
  const quoted = ({ start, end }: Span): string => quote(text.slice(start, end))
  if (error._tag === 'Conflict') return say.conflict(quoted(error.first), quoted(error.span))
  if (error._tag !== 'UnexpectedInput') return say.tooLarge()
  if (error.suggestion) return say.typo(quote(error.found), quote(error.suggestion))
  const found = error.found.trim()
  return found === '' ? lengths.blank : filled(lengths.misplaced, [quote(found)], say)
}

/**
 * Makes a language's dialect of lengths of time. The numbers, units and amounts are those of its vocabulary.
 *
 * @category Writing a language
 * @example
 * ```ts
 * import { englishMessages, englishWording, toISOString } from 'datelect'
 * import { DAYS, defineLengths, MONTHS, type Vocabulary } from 'datelect/phrases'
 *
 * const unused = (names: readonly string[]) => Object.fromEntries(names.map((name) => [name, name]))
 * const vocabulary = { months: unused(MONTHS), days: unused(DAYS), nearDays: {}, units: { hour: 'uur' } } as Vocabulary
 * const lengths = defineLengths(
 *   { vocabulary, wording: englishWording, messages: englishMessages },
 *   { agoAfter: 'geleden', blank: 'Typ een duur.', misplaced: '{0} hoort niet bij een duur.' },
 * )
 * const result = lengths.evaluate({ now: new Date() })('1,5 uur geleden')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '-PT1H30M'
 * ```
 */
export function defineLengths(
  { vocabulary, wording, messages: say }: LengthLanguage,
  lengths: Lengths,
): LengthDialect {
  return defineDialect<LengthExpression, Duration>({
    tags: ['Amounts'],
    isSpecialised: true,
    grammar: () => grammarOf(vocabulary, lengths),
    reword: (error, text) => ({ ...error, message: messageOf(error, text, say, lengths) }),
    sentences: () => say,
    reduce({ amounts, direction, span }, _, trace) {
      const written = (countOf: (amount: Amount) => number): string =>
        wording.amounts(amounts.map((amount) => ({ count: countOf(amount), period: amount.period })))
      const read = () => written(({ count }) => count)
      if (amounts.some(({ vague }) => vague)) trace?.warn('Vague', say.vague(read()), span)
      // "quinze jours" is mostly two weeks.
      if (amounts.some(({ otherCount }) => otherCount)) {
        const other = written(({ count, otherCount = count }) => otherCount)
        trace?.warn('Ambiguous', say.ambiguous(read(), other), span)
      }
      const length = lengthOf(amounts, direction)
      return [length.months, length.days, length.seconds].every(Number.isSafeInteger)
        ? right(length)
        : left({ _tag: 'OutOfRange', message: say.tooLarge(), span })
    },
    print: ({ amounts, direction }) => (direction < 0 ? '-' : '') + wording.amounts(amounts),
  })
}
