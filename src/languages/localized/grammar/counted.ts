/**
 * counted = before? blank count blank after?
 * count   = number (groupMark number)*
 *
 * `before` and `after` are the two halves of one of the locale's phrases, such as "vor" and "Tagen".
 */
import { chars, choice, flatMap, many1, once, optional, pick, refine } from '../../../combinators/index.js'
import { sequence, type Parser } from '../../../combinators/index.js'
import { right } from '../../../core/index.js'
import type { LocalizedShift } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import { distinct } from '../learn/layouts.js'
import type { Entry } from '../learn/names.js'
import type { Counted } from '../learn/relative.js'
import { merged, withVariants } from './spellings.js'
import { blank, MAX_DIGITS, numberRules, wordsOf } from './tokens.js'

/** The last group has three digits, so "1,5" is no count. India groups the others in twos. */
const countRule = (lexicon: Lexicon, expected: string): Parser<number> =>
  refine(many1(choice(numberRules(lexicon, expected)), chars(lexicon.groupMark, { expected })), (groups) => {
    const count = groups.reduce((sum, { value, width }) => sum * 10 ** width + value, 0)
    return (groups.length === 1 || groups.at(-1)?.width === 3) && count < 10 ** MAX_DIGITS
      ? right(count)
      : undefined
  })

export function countedRule(lexicon: Lexicon, expected: string): Parser<LocalizedShift[]> {
  const count = countRule(lexicon, expected)

  /**
   * Reads the words before or after a phrase's number, which may be none. Its value is `valueOf` the phrases that have
   * those words.
   */
  function halfOf<Value>(
    phrases: readonly Counted[],
    half: 'before' | 'after',
    valueOf: (phrases: readonly Counted[]) => Value,
  ): Parser<Value> {
    const entries = phrases.map((phrase): Entry<Counted> => [phrase[half], phrase])
    const table = merged(withVariants(entries, lexicon.digitSystems)).map(([text, all]): Entry<Value> => [
      text,
      valueOf(all),
    ])
    const word = pick(
      blank(),
      wordsOf(
        table.filter(([text]) => text),
        expected,
      ),
    )
    const empty = table.find(([text]) => !text)
    return empty ? optional(word, empty[1]) : word
  }

  function restOf(phrases: readonly Counted[]): Parser<readonly [number, Pick<Counted, 'sign' | 'unit'>[]]> {
    const after = halfOf(phrases, 'after', (all) => distinct(all.map(({ sign, unit }) => ({ sign, unit }))))
    return sequence([blank(), count, after], (count, meanings) => [count, meanings])
  }

  const { counted } = lexicon
  const prefixed = halfOf(
    counted.filter(({ before }) => before),
    'before',
    (phrases) => once(() => restOf(phrases)),
  )
  const whole = choice([flatMap(prefixed, (rest) => rest()), restOf(counted.filter(({ before }) => !before))])
  return sequence([whole], ([count, meanings], span) =>
    meanings.map(({ sign, unit }) => ({ _tag: 'Shift', amount: sign * count + 0, unit, span })),
  )
}
