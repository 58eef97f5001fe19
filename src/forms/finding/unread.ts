/** What `find` tells of the stretches that it could not read. */
import { quote, unexpectedInput, type Span, type TextError } from '../../combinators/errors.js'
import { splitsWord } from '../../combinators/kit/edges.js'
import type { Dialect } from '../../core/dialect.js'
import { traitsOf } from '../../core/traits.js'
import { hasCue, isAdjective, LAST_DAY } from './evidence.js'
import { keyOf } from './lexicon.js'
import type { Page } from './page.js'
import type { Stretch } from './stretches.js'
import type { Typos } from './typos.js'

/**
 * A stretch of text that looks like a date, and cannot be read whole.
 *
 * @category Forms
 */
export interface Unread {
  readonly span: Span
  /** Its spans are in the whole text. */
  readonly error: TextError
}

/** Holidays and misspelled days with no match beside them. `taken` is in the order of the text. */
export function straysIn(page: Page, typos: Typos, taken: readonly Span[]): Stretch[] {
  const { text, cursor } = page
  const strays: Stretch[] = []
  let start = 0
  for (const next of [...taken, { start: text.length, end: text.length }]) {
    for (; start < next.start; start++) {
      if (splitsWord(cursor, start) || page.markBeside(start, 1) === ' ') continue
      const wordEnd = page.pastWord(start, 1)
      const end =
        typos(keyOf(page.between(start, wordEnd))) === 'date' ? wordEnd : page.past(start, 1, 'holidays')
      if (end === undefined || end > next.start || isAdjective(page, { start, end })) continue
      strays.push({ span: { start, end } })
      start = end - 1
    }
    start = next.end
  }
  return strays
}

const LAST_MINUTE = 59

/** "2/30" and "25:10" are slips, but "13/45" and "16:90" are too far from any date to be meant as one. */
export function isOtherNumber(page: Page, { span }: Stretch): boolean {
  const [, first, mark, second] = /^(\d\d?)([-/.:])(\d\d?)(?:\2\d\d?)?$/.exec(page.textOf(span)) ?? []
  const isFar = Math.max(Number(first), Number(second)) > (mark === ':' ? LAST_MINUTE : LAST_DAY)
  return page.hasLists && isFar && !hasCue(page, span.start, 'cues')
}

function moved(error: TextError, move: (at: number) => number): TextError {
  const span = ({ start, end }: Span): Span => ({ start: move(start), end: move(end) })
  return { ...error, span: span(error.span), ...('first' in error && { first: span(error.first) }) }
}

/** The error is the one that `parse` gives for the stretch, so that it is in the dialect's own words. */
export function unreadOf(
  { parse }: Pick<Dialect<unknown, unknown>, 'parse'>,
  page: Page,
  { span, error: met }: Stretch,
): Unread {
  const text = page.spaced.text.slice(span.start, span.end)
  const unread = (error: TextError): Unread => ({
    span: page.asWritten(span),
    error: moved(error, (at) => page.spaced.writtenAt(span.start + at)),
  })
  const parsed = parse(text)
  if (parsed._tag === 'Left' && parsed.left._tag !== 'InvalidContext') {
    if (!met || parsed.left._tag === met._tag) return unread(parsed.left)
  }
  const error = met
    ? moved(met, (at) => at - span.start)
    : {
        ...unexpectedInput(text, ['a whole date'], { start: 0, end: text.length }),
        message: `The words around ${quote(text)} leave its meaning in doubt.`,
      }
  return unread(traitsOf({ parse }).reword?.(error, text) ?? error)
}
