import { isAscii } from '../engine/characters.js'
import { remember } from '../engine/once.js'

/**
 * Whether `typed` is within so many slips of `word`. A slip adds, drops or changes a letter, or swaps two neighbours.
 */
export function isWithin(slips: number, typed: string, word: string, from = 0, to = 0): boolean {
  if (Math.abs(typed.length - from - (word.length - to)) > slips) return false
  while (from < typed.length && typed[from] === word[to]) {
    from++
    to++
  }
  if (from >= typed.length && to >= word.length) return true
  if (slips === 0) return false
  const isSwap = typed[from] === word[to + 1] && typed[from + 1] === word[to]
  return (
    isWithin(slips - 1, typed, word, from + 1, to + 1) ||
    isWithin(slips - 1, typed, word, from + 1, to) ||
    isWithin(slips - 1, typed, word, from, to + 1) ||
    (isSwap && isWithin(slips - 1, typed, word, from + 2, to + 2))
  )
}

/**
 * A bit for each letter of a word. One slip clears one bit at most, so comparing bits rules most words out quickly.
 */
function lettersOf(word: string): number {
  let bits = 0
  for (let index = 0; index < word.length; index++) bits |= 1 << word.charCodeAt(index)
  return bits
}

function hasAtMost(count: number, bits: number): boolean {
  for (; count > 0; count--) bits &= bits - 1
  return bits === 0
}

type Indexed = readonly { readonly word: string; readonly lower: string; readonly letters: number }[]

const indexes = new WeakMap<readonly string[], Indexed>()

const indexOf = (list: readonly string[]): Indexed =>
  indexes.get(list) ??
  remember(
    indexes,
    list,
    list.map((word) => ({ word, lower: word.toLowerCase(), letters: lettersOf(word.toLowerCase()) })),
  )

/**
 * The words that `found` is a near miss of, the likeliest first. Short words allow one slip, long ones two. Of
 * equals, the longest is the likeliest, since the commonest slip is a dropped letter.
 */
export function nearMisses(found: string, lists: Iterable<readonly string[]>): string[] {
  const typed = (isAscii(found) ? found : found.normalize()).toLowerCase()
  const allowed = typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2
  if (allowed === 0) {
    // A word this short is corrected only in its case, so a plain search will do.
    for (const list of lists) {
      const same = list.find((word) => word.length === typed.length && word.toLowerCase() === typed)
      if (same !== undefined) return same === found ? [] : [same]
    }
    return []
  }
  const typedLetters = lettersOf(typed)
  const near = new Map<string, number>()
  for (const list of new Set(lists)) {
    for (const { word, lower, letters } of indexOf(list)) {
      if (!hasAtMost(allowed, typedLetters & ~letters) || !hasAtMost(allowed, letters & ~typedLetters)) {
        continue
      }
      let slips = allowed + 1
      while (slips > 0 && isWithin(slips - 1, typed, lower)) slips--
      // The word exists, so it is no typo of another. At most its case is wrong.
      if (slips === 0) return word === found ? [] : [word]
      if (slips <= allowed) near.set(word, slips)
    }
  }
  return [...near]
    .sort(([one, oneSlips], [other, otherSlips]) => oneSlips - otherSlips || other.length - one.length)
    .map(([word]) => word)
}

/** A word is taken for the start of a longer one only from this many letters on. Fewer would fit too many words. */
const MIN_BEGUN = 4

/** The words that `found` may have been meant as: those that it starts, as "frid" does, and then its near misses. */
export function correctionsOf(found: string, lists: readonly (readonly string[])[]): string[] {
  const typed = found.toLowerCase()
  const near = nearMisses(found, lists)
  if (typed.length < MIN_BEGUN) return near
  const begun = new Set<string>()
  let startsPhrase = false
  for (const list of new Set(lists)) {
    for (const { word, lower } of indexOf(list)) {
      if (lower === typed) return near
      if (!lower.startsWith(typed)) continue
      if (lower.includes(' ')) startsPhrase ||= lower.charAt(typed.length) === ' '
      else begun.add(word)
    }
  }
  // The first word of a phrase is spelled right, and no slip for another.
  if (startsPhrase) return [...begun]
  return [...new Set([...near.filter((word) => begun.has(word)), ...begun, ...near])]
}

export const suggest = (found: string, lists: Iterable<readonly string[]>): string | undefined =>
  nearMisses(found, lists)[0]
