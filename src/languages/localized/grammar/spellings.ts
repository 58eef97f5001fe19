/** The ways in which people type what Intl writes. The kit itself sees past case and accents. */
import type { Lexicon } from '../learn/index.js'
import type { Entry } from '../learn/names.js'
import { trimmed, unicode } from '../learn/samples.js'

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
  // "p. m."
  [/(?<=^.\.?)\s/g, ''],
]

/** Letters alone, which no rewrite changes. */
const PLAIN_WORD = /* @__PURE__ */ unicode('^[\\p{Ll}\\p{Lu}\\p{Lo}\\p{M}]*$')

const inAsciiDigits = (text: string, systems: Lexicon['digitSystems']): string =>
  text.replace(/[^ -~]/gu, (char) => {
    const system = systems.find((digits) => digits.includes(char))
    return system ? String(system.indexOf(char)) : char
  })

function variantsOf(spelling: string, systems: Lexicon['digitSystems']): string[] {
  if (PLAIN_WORD().test(spelling)) return []
  const variants = new Set([spelling, inAsciiDigits(spelling, systems)])
  for (const [pattern, replacement] of REWRITES) {
    for (const variant of [...variants]) variants.add(variant.replace(pattern, replacement))
  }
  return [...variants]
}

/** The spellings that differ only in case, with all that they mean. */
type Groups<Meaning> = Map<string, readonly [spelling: string, meanings: Set<Meaning>]>

function add<Meaning>(groups: Groups<Meaning>, spelling: string, meanings: Iterable<Meaning>): void {
  const key = spelling.toLowerCase()
  const group = groups.get(key) ?? [spelling, new Set()]
  for (const meaning of meanings) group[1].add(meaning)
  groups.set(key, group)
}

const entriesOf = <Meaning>(groups: Groups<Meaning>): Entry<Meaning[]>[] =>
  [...groups.values()].map(([spelling, meanings]) => [spelling, [...meanings]])

/**
 * Each spelling and its variants, with their meanings in order. A spelling that Intl writes wins over an identical
 * variant of another word.
 */
export function withVariants<Meaning>(
  entries: readonly Entry<Meaning>[],
  systems: Lexicon['digitSystems'],
): Entry<Meaning[]>[] {
  const written: Groups<Meaning> = new Map()
  const typed: Groups<Meaning> = new Map()
  for (const [spelling, meaning] of entries) add(written, trimmed(spelling), [meaning])
  for (const [spelling, meanings] of written.values()) {
    for (const variant of variantsOf(spelling, systems)) add(typed, variant, meanings)
  }
  return entriesOf(new Map([...written, ...typed, ...written]))
}

const unaccented = (word: string): string => word.normalize('NFD').replace(/[\u0300-\u036f]/g, '')

/** Each spelling once. Words that differ only in their accents get an entry without them, which can mean either. */
export function merged<Meaning>(entries: readonly Entry<readonly Meaning[]>[]): Entry<Meaning[]>[] {
  const all: Groups<Meaning> = new Map()
  const bare: Groups<Meaning> = new Map()
  for (const [spelling, meanings] of entries) {
    add(all, spelling, meanings)
    add(bare, unaccented(spelling), meanings)
  }
  for (const [key, [, meanings]] of [...all]) {
    const shared = bare.get(unaccented(key))
    if (shared && shared[1].size > meanings.size && !all.has(unaccented(key))) {
      all.set(unaccented(key), shared)
    }
  }
  return entriesOf(all)
}
