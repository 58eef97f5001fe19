/**
 * number   = hundreds [ "thousand" [ [ "and" ] hundreds ] ]
 * hundreds = small [ "hundred" [ [ "and" ] small ] ]
 * small    = "zero" … "nineteen" | tens [ "one" … "nine" ]
 * ordinal  = "first" … "nineteenth" | "twentieth" … "ninetieth" | tens ( "first" … "ninth" )
 */
import { WHITESPACE } from '../engine/characters.js'
import type { Parser } from '../engine/rule.js'
import { filter } from '../kit/checks.js'
import { choice, optional } from '../kit/choice.js'
import { pick, sequence, skip } from '../kit/sequence.js'
import { chars } from '../kit/text.js'
import { words } from '../kit/words.js'

const ONES = 'one two three four five six seven eight nine'
const TEENS = 'ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'
const FIRST_NINE = 'first second third fourth fifth sixth seventh eighth ninth'

/** The words of a list, worth `first`, then `step` more each. */
const counting = (list: string, first: number, step: number, expected: string): Parser<number> =>
  words(Object.fromEntries(list.split(' ').map((word, place) => [word, first + place * step])), { expected })

const joint = () => chars(`${WHITESPACE}-`, { max: 8, expected: 'a space' })

const sum = (first: number, second: number): number => first + second

/** `part`, or so many times `size` and then a smaller `part`: "two hundred and five". */
function scaled(part: Parser<number>, name: string, size: number): Parser<number> {
  const smaller = filter(part, (value) => value > 0 && value < size)
  const rest = optional(pick(joint(), optional(skip('and', joint())), smaller), 0)
  const multiple = pick(joint(), words({ [name]: size }, { expected: 'a number' }), rest)
  return sequence([part, optional(multiple)], (count, rest) => (rest === null ? count : count * size + rest))
}

/**
 * "seven", "twenty-one", "nineteen hundred", "two thousand and five": below a million.
 *
 * @category Writing a dialect
 */
export function spelledNumber(): Parser<number> {
  const expected = 'a number'
  const ones = optional(pick(joint(), counting(ONES, 1, 1, expected)), 0)
  const small = choice([
    counting(`zero ${ONES} ${TEENS}`, 0, 1, expected),
    sequence([counting(TENS, 20, 10, expected), ones], sum),
  ])
  return scaled(scaled(small, 'hundred', 100), 'thousand', 1000)
}

/**
 * "first", "twentieth", "thirty-first": below a hundred.
 *
 * @category Writing a dialect
 */
export function spelledOrdinal(): Parser<number> {
  const expected = 'an ordinal such as third'
  const teenths = TEENS.replace('twelve', 'twelf').replace(/\w+/g, '$&th')
  return choice([
    counting(`${FIRST_NINE} ${teenths}`, 1, 1, expected),
    counting(TENS.replace(/y\b/g, 'ieth'), 20, 10, expected),
    sequence([counting(TENS, 20, 10, expected), joint(), counting(FIRST_NINE, 1, 1, expected)], sum),
  ])
}
