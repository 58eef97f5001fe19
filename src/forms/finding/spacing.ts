/** `find` searches a copy of the text with one space or line break between its words, so that spacing cannot change what it finds. */

export interface Respaced {
  readonly text: string
  /** Where an offset of `text` is in the text as it was written. */
  readonly writtenAt: (at: number) => number
}

/** White space other than one plain space or line break, with the bullet that may follow it. */
const SPACING = /(?:\s\s+|[^\S \n]|\n(?=[-+|•]))([-+|•] (?=\S))?/g

const BLANK_LINE = /\n.*\n/s

/** Stands for the end of a paragraph or of a list's entry. No grammar reads it, so no date goes on past it. */
export const BREAK = ' ¶ '

/** One dash at the start of a line may be that of a wrapped range. It is a bullet if another is this near. */
const BULLET_REACH = 240

const TWO_BULLETS = /^[ \t]*[-+|•] [^]*\n[ \t]*[-+|•] /m

/** For a machine's notation, in which spacing may have a meaning. */
export const asItIs = (text: string): Respaced => ({ text, writtenAt: (at) => at })

export function respace(written: string): Respaced {
  // From offset `starts[i]` on, adding `shifts[i]` gives the offset in the original text.
  const [starts, shifts] = [[0], [0]]
  let shift = 0
  const text = written.replace(SPACING, (spacing: string, bullet: string | undefined, at: number) => {
    const isWrap = spacing.includes('\n')
    const isEntry =
      isWrap &&
      bullet &&
      TWO_BULLETS.test(written.slice(Math.max(0, at - BULLET_REACH), at + spacing.length + BULLET_REACH))
    const gap = !isWrap ? ' ' : isEntry || BLANK_LINE.test(spacing) ? BREAK : '\n'
    const even = isEntry ? gap : gap + (bullet ?? '')
    if (even.length === spacing.length) return even
    starts.push(at - shift + gap.length)
    shifts.push((shift += spacing.length - even.length))
    return even
  })

  function writtenAt(at: number): number {
    let [low, high] = [0, starts.length]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if ((starts[middle] ?? 0) <= at) low = middle
      else high = middle
    }
    return at + (shifts[low] ?? 0)
  }

  return { text, writtenAt }
}
