/** Word tables, from the short notation that languages write them in. */
import { skip, words, type Parser, type Silent } from '../../combinators/index.js'

/**
 * The ways to write one thing, with "|" between them and the usual one first: 'tomorrow|tmrw'. Those after a ";" are
 * read, but never suggested or offered. Case, accents, the amount of white space and the shape of an apostrophe do not
 * count. A final full stop may be left out, and so may an apostrophe, except after a single letter as in "l'an". A
 * hyphen may be a space, and "ä" may be "ae".
 *
 * @category Writing a language
 */
export type Spellings = string

export const A_DATE = 'a date or time'
export const A_NUMBER = 'a number'
export const A_UNIT = 'a unit such as days'

const VARIATIONS: readonly (readonly [RegExp, string])[] = [
  [/(?<=[^\d.])\.$/, ''],
  [/(?<=\w\w)['’](?=.)|(?<![^ ])['’](?=\w.)/g, ''],
  [/(?<=[^-])-(?=[^->])/g, ' '],
  [/(?<=[aou])\u0308/g, 'e'],
]

function variantsOf(word: string): string[] {
  if (/^[a-z ]*$/i.test(word)) return []
  return VARIATIONS.reduce(
    (known, [pattern, replacement]) => [
      ...new Set(known.flatMap((each) => [each, each.replace(pattern, replacement)])),
    ],
    [word.normalize('NFD')],
  ).filter((each) => each !== word.normalize('NFD'))
}

export const spellingsIn = (group: Spellings | undefined): string[] =>
  group
    ?.trim()
    .split(/ ?[|;] ?/)
    .filter(Boolean) ?? []

type Group<Value> = readonly [spellings: Spellings | undefined, value: Value]

/** A word table from plain words, not `Spellings`. Variants of each word are read too, but never offered. */
export function tableOf<Value>(
  expected: string,
  offered: readonly (readonly [string, Value])[],
  tolerated: readonly (readonly [string, Value])[] = [],
  prefix = false,
): Parser<Value> {
  const variants = [...offered, ...tolerated].flatMap(([word, value]) =>
    variantsOf(word).map((variant) => [variant, value] as const),
  )
  return words(Object.fromEntries(offered), {
    expected,
    prefix,
    tolerates: Object.fromEntries([...variants, ...tolerated]),
    ignoreAccents: true,
    ignoreTypography: true,
  })
}

function table<Value>(expected: string, groups: readonly Group<Value>[]): Parser<Value> {
  const entries = (side: number, limit?: number) =>
    groups.flatMap(([group, value]) =>
      spellingsIn(group?.split(';')[side])
        .slice(0, limit)
        .map((word) => [word, value] as const),
    )
  // Each group's first spelling comes before any other, since completions follow the table's order.
  return tableOf(expected, [...entries(0, 1), ...entries(0)], entries(1))
}

/**
 * Words that stand for values: `valued(['next', 1], ['last|previous', -1])`.
 *
 * @category Writing a language
 */
export const valued = <const Value>(...groups: readonly Group<Value>[]): Parser<Value> =>
  table(A_DATE, groups)

/**
 * Words that stand for their keys: `named({ day: 'day|days' })`. `expected` names them in an error's list.
 *
 * @category Writing a language
 */
export const named = <Name extends string>(
  groups: Readonly<Partial<Record<Name, Spellings>>>,
  expected = A_DATE,
): Parser<Name> =>
  table(
    expected,
    Object.entries<Spellings | undefined>(groups).map(([name, group]) => [group, name as Name] as const),
  )

const shared = new Map<Spellings | undefined, Silent>()

/**
 * Any of these words, with no value. Without words it never matches.
 *
 * @category Writing a language
 */
export function word(group: Spellings | undefined): Silent {
  const parser =
    shared.get(group) ?? skip(table(group ? `"${String(spellingsIn(group)[0])}"` : A_DATE, [[group, null]]))
  shared.set(group, parser)
  return parser
}
