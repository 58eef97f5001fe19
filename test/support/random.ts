/** A small seeded generator (xorshift), so that every run with one seed draws the same texts. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1
  const next = () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (Math.imul(state, 0x2545f491) >>> 0) / 2 ** 32
  }
  const between = (min, max) => min + Math.floor(next() * (max - min + 1))
  return {
    between,
    chance: (probability) => next() < probability,
    pick: (choices) => choices[between(0, choices.length - 1)],
  }
}

/** One slip of the hand: a character dropped, doubled, swapped, added or changed. */
export function slip(random, text, alphabet = ' ,./:-+0159aemstzT') {
  const at = random.between(0, text.length)
  const [head, tail] = [text.slice(0, at), text.slice(at)]
  return random.pick([
    () => head + tail.slice(1),
    () => head + tail.slice(0, 1) + tail,
    () => head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2),
    () => head + random.pick(alphabet) + tail,
    () => head + random.pick(alphabet) + tail.slice(1),
  ])()
}
