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

/** The candidate that `found` is a near miss of. Short words allow one slip, long ones two. */
export function suggest(found: string, candidates: readonly string[]): string | undefined {
  const typed = found.toLowerCase()
  const allowed = typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2
  for (let slips = 0; slips <= allowed; slips++) {
    const near = candidates.filter(
      (word) => Math.abs(word.length - typed.length) <= slips && isWithin(slips, typed, word.toLowerCase()),
    )
    // A word that is spelled right but out of place has no near miss to offer.
    if (near.includes(found)) return undefined
    // A dropped letter is the commonest slip, so the longest candidate is the likeliest.
    if (near.length > 0) return near.reduce((best, word) => (word.length > best.length ? word : best))
  }
  return undefined
}
