import { remember } from '../engine/once.js'

/** Slips of the hand between two words: a letter added, dropped, changed or swapped with the next. */
function isWithin(slips: number, typed: string, word: string, from = 0, to = 0): boolean {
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

/** The first letters of a word, as bits. A slip changes one of them at most. */
function headOf(word: string, length: number): number {
  let bits = 0
  for (let index = 0; index < length && index < word.length; index++) bits |= 1 << word.charCodeAt(index)
  return bits
}

interface Word {
  readonly word: string
  readonly lower: string
  readonly head: number
}

const indexes = new WeakMap<readonly string[], (Word[] | undefined)[]>()

/** The words of a list, by their length. */
function indexOf(list: readonly string[]): (Word[] | undefined)[] {
  const byLength: Word[][] = []
  for (const word of list) {
    const lower = word.toLowerCase()
    ;(byLength[word.length] ??= []).push({ word, lower, head: headOf(lower, 3) })
  }
  return remember(indexes, list, byLength)
}

/**
 * The words that `found` is a near miss of, the likeliest first. Short words allow one slip, long ones two. Of
 * equals, the longest is the likeliest, since the commonest slip is a dropped letter.
 */
export function nearMisses(found: string, lists: Iterable<readonly string[]>): string[] {
  const typed = found.normalize().toLowerCase()
  const allowed = typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2
  const head = headOf(typed, allowed + 1)
  const near = new Map<string, number>()
  for (const list of new Set(lists)) {
    const byLength = indexes.get(list) ?? indexOf(list)
    for (let length = typed.length - allowed; length <= typed.length + allowed; length++) {
      for (const { word, lower, head: itsHead } of byLength[length] ?? []) {
        if (!(itsHead & head)) continue
        let slips = allowed + 1
        while (slips > 0 && isWithin(slips - 1, typed, lower)) slips--
        // A word that is spelled right is out of place or in the wrong case, and no slip for another.
        if (slips === 0) return word === found ? [] : [word]
        if (slips <= allowed) near.set(word, slips)
      }
    }
  }
  return [...near]
    .sort(([one, oneSlips], [other, otherSlips]) => oneSlips - otherSlips || other.length - one.length)
    .map(([word]) => word)
}

export const suggest = (found: string, lists: Iterable<readonly string[]>): string | undefined =>
  nearMisses(found, lists)[0]
