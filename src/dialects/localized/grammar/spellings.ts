/** The ways in which people type what Intl writes. The kit itself sees past case and accents. */
import type { Lexicon } from '../learn/index.js'
import type { Entry } from '../learn/names.js'

type Rewrite = readonly [pattern: RegExp, replacement: string]

/** Each applies to the results of those before it. */
const REWRITES: readonly Rewrite[] = [
  // Direction marks and joiners.
  [/[\u061c\u200b-\u200f]/g, ''],
  // The dots of an abbreviation: the last, then all.
  [/(?<=.)[.॰׳]$/g, ''],
  [/(?<=.)[.॰]/g, ''],
  [/[’ʼʻ‘׳]/g, "'"],
  [/״/g, '"'],
  [/(?<=.)(-(?=.)|[,،] )/g, ' '],
  // "p. m." and "3 月", "3月" and "03月".
  [/(?<=^.\.?)\s/g, ''],
  [/(?<=^\d+)(?=[^\d\s])/g, ' '],
  [/(?<!\d)0(?=\d)/g, ''],
  [/(?<!\d)(?=\d(?!\d))/g, '0'],
]

const EDGES = /^[\s\u061c\u200e\u200f]+|[\s\u061c\u200e\u200f]+$/g

export const inAsciiDigits = (text: string, systems: Lexicon['digitSystems']): string =>
  text.replace(/[^ -~]/gu, (char) => {
    const system = systems.find((digits) => digits.includes(char))
    return system ? String(system.indexOf(char)) : char
  })

function variantsOf(spelling: string, systems: Lexicon['digitSystems']): string[] {
  const variants = new Set([inAsciiDigits(spelling, systems)])
  for (const [pattern, replacement] of REWRITES) {
    for (const variant of [...variants]) variants.add(variant.replace(pattern, replacement))
  }
  return [...variants].flatMap((variant) =>
    /\d/.test(variant)
      ? systems.map((digits) => variant.replace(/\d/g, (digit) => digits[Number(digit)] ?? digit))
      : variant,
  )
}

/** The spellings that differ only in case, with all that they mean. */
type Groups<Meaning> = Map<string, readonly [spelling: string, meanings: Set<Meaning>]>

function add<Meaning>(groups: Groups<Meaning>, spelling: string, meanings: Iterable<Meaning>): void {
  const key = spelling.toLowerCase()
  const group = groups.get(key) ?? [spelling, new Set()]
  for (const meaning of meanings) group[1].add(meaning)
  groups.set(key, group)
}

/** Each spelling with its meanings, in the order of the entries. What Intl writes hides another word's variant. */
export function tableOf<Meaning>(
  entries: readonly Entry<Meaning>[],
  systems: Lexicon['digitSystems'],
): Entry<Meaning[]>[] {
  const written: Groups<Meaning> = new Map()
  const typed: Groups<Meaning> = new Map()
  const unaccented: Groups<Meaning> = new Map()
  for (const [spelling, meaning] of entries) add(written, spelling.replace(EDGES, ''), [meaning])
  for (const [spelling, meanings] of written.values()) {
    for (const variant of variantsOf(spelling, systems)) add(typed, variant, meanings)
  }
  const all = new Map([...written, ...typed, ...written])
  const bare = (word: string): string => word.normalize('NFD').replace(/[\u0300-\u036f]/g, '')
  for (const [key, [, meanings]] of all) add(unaccented, bare(key), meanings)
  // Words that differ only in their accents are ambiguous without them.
  for (const [key, [, meanings]] of [...all]) {
    const shared = unaccented.get(bare(key))
    if (shared && shared[1].size > meanings.size && !all.has(shared[0])) all.set(shared[0], shared)
  }
  return [...all.values()].map(([spelling, meanings]) => [spelling, [...meanings]])
}
