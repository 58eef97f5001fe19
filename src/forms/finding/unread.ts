/** What `find` tells of the stretches that it could not read. */
import { Cursor } from '../../combinators/engine/cursor.js'
import { quote, unexpectedInput, type Span, type TextError } from '../../combinators/errors.js'
import { splitsWord } from '../../combinators/kit/edges.js'
import type { Dialect } from '../../core/dialect.js'
import { traitsOf } from '../../core/traits.js'
import { keyOf } from './lexicon.js'
import type { Page } from './page.js'
import type { Stretch } from './stretches.js'
import type { Typos } from './typos.js'

/** A stretch of text that looks like a date, and cannot be read whole. */
export interface Unread {
  readonly span: Span
  /** Its spans are in the whole text. */
  readonly error: TextError
}

/** Holidays and misspelled days with no match beside them. `taken` is in the order of the text. */
export function straysIn(page: Page, typos: Typos, taken: readonly Span[]): Stretch[] {
  const { text } = page
  const cursor = new Cursor(text)
  const strays: Stretch[] = []
  let start = 0
  for (const next of [...taken, { start: text.length, end: text.length }]) {
    for (; start < next.start; start++) {
      if (splitsWord(cursor, start) || page.markBeside(start, 1) === ' ') continue
      const wordEnd = page.pastWord(start, 1)
      const end =
        typos(keyOf(page.between(start, wordEnd))) === 'date' ? wordEnd : page.past(start, 1, 'holidays')
      if (end === undefined || end > next.start) continue
      strays.push({ span: { start, end } })
      start = end - 1
    }
    start = next.end
  }
  return strays
}

function movedBy(offset: number, error: TextError): TextError {
  const moved = ({ start, end }: Span): Span => ({ start: start + offset, end: end + offset })
  return { ...error, span: moved(error.span), ...('first' in error && { first: moved(error.first) }) }
}

/** The error is the one that `parse` gives for the stretch, so that it is in the dialect's own words. */
export function unreadOf(
  { parse }: Pick<Dialect<unknown, unknown>, 'parse'>,
  text: string,
  stretch: Stretch,
): Unread {
  const { span } = stretch
  const written = text.slice(span.start, span.end)
  const parsed = parse(written)
  if (parsed._tag === 'Left' && parsed.left._tag !== 'InvalidContext') {
    const isAsGood = !stretch.error || parsed.left._tag === stretch.error._tag
    if (isAsGood) return { span, error: movedBy(span.start, parsed.left) }
  }
  const error = stretch.error
    ? movedBy(-span.start, stretch.error)
    : {
        ...unexpectedInput(written, ['a whole date'], { start: 0, end: written.length }),
        message: `The words around ${quote(written)} leave its meaning in doubt.`,
      }
  return { span, error: movedBy(span.start, traitsOf({ parse }).reword?.(error, written) ?? error) }
}
