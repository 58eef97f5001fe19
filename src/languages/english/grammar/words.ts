/** Helpers for word tables. A group of spellings has "|" between them, and the commonest first. */
import { optional, skip, words, type Parser, type Part, type Silent } from '../../../combinators/index.js'

export const A_DATE = 'a date or time'
export const A_NUMBER = 'a number'
export const A_UNIT = 'a unit such as days'

type Group<Value> = readonly [spellings: string, value: Value]

/** Each group's first spelling comes before any other, since completions follow the table's order. */
export function valued<const Value>(expected: string, ...groups: readonly Group<Value>[]): Parser<Value> {
  const table: Record<string, Value> = {}
  for (const limit of [1, undefined]) {
    for (const [group, value] of groups) {
      for (const spelling of group.split('|', limit)) table[spelling] = value
    }
  }
  return words(table, { expected })
}

/** Words that stand for names: `named(…, { day: 'day|days|d' })`. */
export const named = <Name extends string>(
  expected: string,
  groups: Readonly<Record<Name, string>>,
): Parser<Name> =>
  valued(expected, ...Object.entries<string>(groups).map(([name, group]) => [group, name as Name] as const))

const shared = new Map<string, Silent>()

/** Any word of a group. Rules that use the same group share one parser. */
export function word(group: string): Silent {
  const parser = shared.get(group) ?? skip(valued(`"${String(group.split('|', 1))}"`, [group, null]))
  shared.set(group, parser)
  return parser
}

export const maybe = (...parts: readonly Part[]): Silent => skip(optional(skip(...parts)))
