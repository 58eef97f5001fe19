/** What is left of a line without its dates. */
import type { Span } from '../../combinators/index.js'
import type { Line } from './line.js'

/** Marks that only set a date apart from the words beside it. */
const isSeparator = (char: string): boolean => /[-\s,;:–—|、，]/.test(char)

function trimmed(text: string, trimsStart: boolean, trimsEnd: boolean): string {
  let [start, end] = [0, text.length]
  while (trimsStart && start < end && isSeparator(text.charAt(start))) start++
  while (trimsEnd && end > start && isSeparator(text.charAt(end - 1))) end--
  return text.slice(start, end)
}

/** A date takes the brackets around it along: "gym (7am)". */
function withBrackets(line: Line, { start, end }: Span): Span {
  const brackets = line.key.charAt(start - 1) + line.key.charAt(end)
  return brackets === '()' || brackets === '[]' ? { start: start - 1, end: end + 1 } : { start, end }
}

/** `parts` are in the order of the text. */
export function titleOf(line: Line, parts: readonly { readonly span: Span }[]): string {
  const { text } = line
  const gaps = parts.map(({ span }) => withBrackets(line, span))
  let title = ''
  let from = line.start
  let isApart = false
  for (const [place, { start, end }] of [...gaps, { start: text.length, end: text.length }].entries()) {
    const written = text.slice(from, start)
    const words = trimmed(written, place > 0, place < gaps.length)
    // Words that had no space between them and the date get none, as in Japanese.
    isApart ||= !written.startsWith(words.charAt(0)) || words === ''
    if (!/^[.!?。]*$/.test(words)) {
      title += isApart ? ` ${words}` : words
      isApart = !written.endsWith(words.slice(-1))
    }
    from = end
  }
  title = title.replace(/\s+/g, ' ').trim()
  const opener = line.openerOf(title)
  return opener === 0 || opener === title.length ? title : trimmed(title.slice(opener), true, false)
}
