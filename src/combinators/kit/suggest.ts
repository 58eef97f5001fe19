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

/** The word that `found` is a near miss of. Short words allow one slip, long ones two. */
export function suggest(found: string, lists: Iterable<readonly string[]>): string | undefined {
  const typed = found.toLowerCase()
  const allowed = typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2
  const head = headOf(typed, allowed + 1) | headOf(found.toUpperCase(), allowed + 1)
  let best: string | undefined
  let fewest = allowed
  for (const list of new Set(lists)) {
    for (const word of list) {
      if (Math.abs(word.length - typed.length) > fewest || !(headOf(word, allowed + 1) & head)) continue
      if (!isWithin(fewest, typed, word.toLowerCase())) continue
      // A word that is spelled right but out of place has no near miss to offer.
      if (word === found) return undefined
      // Of equals, the longest is the likeliest, since the commonest slip is a dropped letter.
      if (word.length > (best?.length ?? 0)) best = word
      for (; fewest > 0 && isWithin(fewest - 1, typed, word.toLowerCase()); fewest--) best = word
    }
  }
  return best
}
