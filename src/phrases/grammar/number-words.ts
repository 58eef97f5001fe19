/** Numbers in words, from a language's lists. */
import {
  chars,
  choice,
  LETTERS,
  notBefore,
  optional,
  sequence,
  skip,
  type Parser,
} from '../../combinators/index.js'
import { gap, part } from './pattern.js'
import { A_NUMBER, spellingsIn, tableOf, type Spellings } from './words.js'

const listed = (list: readonly Spellings[], step: number, isPrefix: boolean): Parser<number> =>
  tableOf(
    A_NUMBER,
    [],
    list.flatMap((group, place) => spellingsIn(group).map((word) => [word, place * step] as const)),
    isPrefix,
  )

/**
 * Numbers in words. Each list counts from 0, in ones, hundreds or thousands, and '' is a number with no word. The
 * parts of a number may be written as one word or as several.
 *
 * @category Writing a language
 * @example
 * ```ts
 * import { run } from 'datelect/combinators'
 * import { numberWords } from 'datelect/phrases'
 *
 * const dutch = numberWords(['nul', 'een', 'twee'], ['', 'honderd', 'tweehonderd'], ['', 'duizend'])
 *
 * run(dutch)('duizend tweehonderdtwee') // => { _tag: 'Right', right: 1202 }
 * ```
 */
export function numberWords(
  ones: readonly Spellings[],
  hundreds: readonly Spellings[] = [],
  thousands: readonly Spellings[] = [],
): Parser<number> {
  const joint = skip(choice([chars('-'), gap]))
  const scaled = (large: Parser<number>, rest: Parser<number>): Parser<number> =>
    choice([
      sequence(
        [large, optional(part`${joint}${rest}`, 0), notBefore(chars(LETTERS))],
        (large, rest) => large + rest,
      ),
      rest,
    ])
  const small = listed(ones, 1, false)
  return hundreds.length > 0
    ? scaled(listed(thousands, 1000, true), scaled(listed(hundreds, 100, true), small))
    : small
}
