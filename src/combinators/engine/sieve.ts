/**
 * Does the automaton's job for Chinese and Japanese. The automaton treats all kana and ideographs as one character,
 * so at "明日" it would leave nearly every rule to be run. A sieve compares the first few characters with the words in
 * each outline, and keeps only the rules that fit.
 */
import { isDigit } from './characters.js'
import { remember } from './once.js'
import { ANYTHING, NOT_ASCII, type Outline } from './outline.js'
import { parserOf, ruleOf, type Parser, type Rival, type Sieve } from './rule.js'
import type { Trie } from './trie.js'

/** A mark that voices the kana before it, so that one letter takes two places. */
const isMark = (code: number): boolean => code === 0x3099 || code === 0x309a

/** Kana, ideographs and their punctuation, none of which has a case. */
const isSieved = (code: number): boolean => code > 0x3000 && code <= 0x9fff && !isMark(code)

/** A year, a month and their counters. Rules that agree for longer are few enough to try. */
const MAX_LENGTH = 8

/** Numerals alone could make millions of states. Past this many, more rules are tried instead. */
const MAX_STATES = 5000

/** A `lazy` parser may build new ones for ever. */
const MAX_NESTED = 4

/** All digits count as one, and "で" as "て". */
const keyOf = (text: string): string =>
  text
    .replace(/\d/g, '0')
    .normalize('NFD')
    .replace(/[\u3099\u309a]/g, '')

const keys = new WeakMap<object, string[]>()

/**
 * Matches an outline against `start`. `next` holds the characters that could follow, where `NOT_ASCII` means any.
 * `ends` has bit n set if the outline could end after n characters.
 */
function follow(whole: Outline, start: string): { readonly next: Set<string>; readonly ends: number } {
  const next = new Set<string>()

  function read(words: readonly string[], places: number): number {
    let reached = 0
    for (let at = 0; at <= start.length; at++) {
      const rest = start.slice(at)
      for (const word of places & (1 << at) ? words : []) {
        if (rest.startsWith(word)) reached |= 1 << (at + word.length)
        else if (word.startsWith(rest) || word === NOT_ASCII) next.add(word.charAt(rest.length) || word)
      }
    }
    return reached
  }

  function advance(outline: Outline | Trie['outline'], places: number, depth: number): number {
    if (places === 0) return 0
    if (typeof outline === 'string') return read(keyOf(outline).split(''), places)
    const through = (from: number, part: Outline): number => advance(part, from, depth)
    if (outline !== ANYTHING) {
      if ('all' in outline) return outline.all.reduce(through, places)
      if ('any' in outline) return outline.any.reduce((all: number, each) => all | through(places, each), 0)
      if ('entries' in outline) {
        return read(
          keys.get(outline) ??
            remember(
              keys,
              outline,
              outline.entries.map(([word]) => keyOf(word)),
            ),
          places,
        )
      }
      if ('repeat' in outline) {
        const more = places | through(places, outline.repeat)
        return more === places ? places : through(more, outline)
      }
      if ('nested' in outline && depth < MAX_NESTED) return advance(outline.nested(), places, depth + 1)
    }
    return read([NOT_ASCII], places)
  }

  return { next, ends: advance(whole, 1, 0) }
}

interface State {
  readonly start: string
  /** Those that reach furthest come first. */
  readonly rivals: readonly Rival[]
  /** The characters that some rule allows next. */
  readonly next: ReadonlySet<string>
  /** The state after one more character, by that character's `keyOf`, and by its code to spare working that out. */
  readonly moves: Map<number | string, State>
}

/** Stands for every character that no rule names, and for the end of the text. */
const UNNAMED = '\uffff'

/** The sieve gives an answer only where kana or an ideograph comes next, perhaps after digits. */
export function sieveOf(outlines: readonly Outline[]): Sieve {
  let states = 0

  function stateOf(start: string, earlier: readonly Rival[]): State {
    const allowed = new Set<string>()
    const rivals = earlier.flatMap((rival): Rival[] => {
      const [place, reach] = rival
      if (reach < Infinity) return [rival]
      const { next, ends } = follow(outlines[place] ?? ANYTHING, start)
      for (const char of next) allowed.add(char)
      return next.size > 0 ? [rival] : ends ? [[place, 31 - Math.clz32(ends)]] : []
    })
    states++
    rivals.sort(([, one], [, other]) => (one === other ? 0 : one > other ? -1 : 1))
    return { start, rivals, next: allowed, moves: new Map() }
  }

  function move({ start, rivals, next, moves }: State, code: number): State | undefined {
    const key = code < 0 ? UNNAMED : keyOf(String.fromCharCode(code))
    const char = next.has(key) ? key : UNNAMED
    const state =
      moves.get(char) ??
      (states < MAX_STATES ? remember(moves, char, stateOf(start + char, rivals)) : undefined)
    // Characters that no rule names are not stored by code, since there are thousands of them.
    if (state && (char !== UNNAMED || code < 0 || start === '')) moves.set(code, state)
    return state
  }

  let first: State | undefined
  return (cursor, at) => {
    let lead = at
    while (lead < at + MAX_LENGTH - 1 && isDigit(cursor.codeAt(lead))) lead++
    if (!isSieved(cursor.codeAt(lead))) return undefined
    let state = (first ??= stateOf(
      '',
      outlines.map((_, place) => [place, Infinity]),
    ))
    for (let index = at; index < at + MAX_LENGTH && state.rivals[1]?.[1] === Infinity; index++) {
      const code = index < cursor.length ? cursor.codeAt(index) : -1
      const after =
        code < 0 || isDigit(code) || (isSieved(code) && !isMark(cursor.codeAt(index + 1)))
          ? (state.moves.get(code) ?? move(state, code))
          : undefined
      if (!after) break
      state = after
    }
    return state.rivals
  }
}

/** `parser`, which makes a `longest` that it is an alternative of use a sieve. */
export function sieved<Value>(parser: Parser<Value>): Parser<Value> {
  const { scan, outline } = ruleOf(parser)
  return parserOf(scan, outline, { sieveOf })
}
