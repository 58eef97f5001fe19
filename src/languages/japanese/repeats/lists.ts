/** The little words, lists and ranges that the rules of repeats share. */
import { before, charsExcept, upTo } from '../../../combinators/index.js'
import { chars, choice, filter, gather, map, notBefore, pick, skip } from '../../../combinators/index.js'
import type { Parser, Silent } from '../../../combinators/index.js'
import { right } from '../../../core/index.js'
import { ahead, form, maybe, part, unless, word } from '../../../phrases/index.js'
import type { RecurrenceExpression, Repeats } from '../../../phrases/index.js'

export type Clause = RecurrenceExpression['clauses'][number]
export type Tagged<Tag> = Extract<Clause, { readonly _tag: Tag }>
export type Every = Tagged<'Every'>
export type RepeatRules = ReturnType<NonNullable<Repeats['rules']>>
export type Weekday = Tagged<'Weekdays'>['days'][number]

export const AND = '; と|・|、|,|/|&|および|及び'
export const TILDE = '; 〜|~|-|ー'
export const TO = `${TILDE}|から`
export const PARTICLES = '; の|に|は|には|で|頃|ごろ|頃に|ごろに'

/** More than the days of a year are no list that a person types. */
export const MAX_ITEMS = 366

export const defined = <Value>(parser: Parser<Value | undefined>): Parser<Value> =>
  filter(parser, (value) => value !== undefined)

export const alone = <Item>(item: Parser<Item>): Parser<Item[]> => map((value: Item) => [value])(item)

export const listOf = <Item>(
  items: Parser<readonly Item[]>,
  and: Parser<unknown> = part` ${word(AND)} `,
): Parser<Item[]> => gather(items, and, (lists) => right(new Array<Item>().concat(...lists)), MAX_ITEMS)

/** From one number to another, going round after `length`. */
export const runOf = (first: number, last: number, length: number): number[] =>
  Array.from(
    { length: ((last - first + length) % length) + 1 },
    (_, step) => ((first + step - 1) % length) + 1,
  )

/** "1日と15日", "10〜15日", "1・4・7月". Only the last number needs its counter. */
export function countedBy(number: Parser<number>, counter: Parser<null>, length: number): Parser<number[]> {
  const range = form`${number}${maybe(skip(counter))} ${word(TO)} ${number}${ahead(counter)}`((first, last) =>
    runOf(first, last, length),
  )
  const single = part`${number}${ahead(choice([counter, part`${word(AND)} ${skip(number)}`]))}`
  return part`${listOf(choice([range, alone(single)]), part`${maybe(skip(counter))} ${word(AND)} `)} ${skip(counter)}`
}

/** "毎" after a length, where it does not start "毎日" or the like. */
export const each = (): Silent =>
  skip(choice([word('; ごと|間隔'), part`毎${notBefore(chars('日週月年時朝晩夜回'))}`]))

/** Fails where a length or a day turns out to be a step, as in "3日おき". */
export const notStep = (): Silent => unless(each(), word('; おき|置き|に1回|に一回|に1度|に一度'))

export const anyParticle = (): Silent => maybe(part`${unless(word('; です'))}${word(PARTICLES)}`)

export const orInBrackets = <Value extends object>(parser: Parser<Value>): Parser<Value> =>
  choice([pick('(', parser, ')'), parser])

/** More characters than a date with its time and its zone has. */
const LONGEST_DATE = 48

/** What ends at `stop`, which must come soon. `upTo` by itself would search the rest of the text from each place. */
export function endingAt<Value>(parser: Parser<Value>, stop: Silent): Parser<Value> {
  const character = charsExcept('', 1)
  const soon = Array.from({ length: LONGEST_DATE }).reduce<Parser<unknown>>(
    (later) => choice([stop, skip(character, later)]),
    stop,
  )
  return pick(before(soon), upTo(parser, stop))
}
