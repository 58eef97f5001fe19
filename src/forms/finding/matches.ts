/** Where a dialect's grammar matches in a text, before the words around each match are weighed. */
import { isDigit, isLetter } from '../../combinators/engine/characters.js'
import { Cursor, FAILED, type Scan } from '../../combinators/engine/cursor.js'
import { unicodePattern } from '../../combinators/engine/once.js'
import { isWorthTrying, type Rule } from '../../combinators/engine/rule.js'
import type { Span, TextError } from '../../combinators/errors.js'
import { splitsWord } from '../../combinators/kit/edges.js'
import { MAX_LENGTH } from '../../combinators/kit/run.js'
import type { Field } from '../../core/dialect.js'
import type { Page } from './page.js'
import { BREAK } from './spacing.js'
import { startsIn, type Scales } from './starts.js'
import type { Typos } from './typos.js'

/** What the search needs of a dialect. */
export interface Reader<Expression> {
  readonly prose: Rule
  /** The expression, if the dialect's `parser` reads all of a text. */
  readonly readWhole: (text: string) => Expression | undefined
  readonly print: (expression: Expression) => string
  readonly settles: (expression: Expression) => readonly Field[]
  readonly typos: Typos
  /** Absent where the grammar may read words that the lexicon lacks. */
  readonly scales: Scales | undefined
}

export interface Match<Expression> {
  readonly span: Span
  readonly expression: Expression
  readonly fields: readonly Field[]
  /** The grammar was shown the text up to here. */
  readonly limit: number
}

/** A date that no calendar has, such as "Feb 30". */
export interface Impossible {
  readonly span: Span
  readonly error: TextError
}

/** How far ahead of each start a dialect may read at first. This is what keeps the time linear. */
const WINDOW = 160

/** A match that ends this near to the end of its window may have been cut short. */
const MARGIN = 40

const MARK = /* @__PURE__ */ unicodePattern('[^\\p{L}\\d]')

interface Attempt {
  readonly cursor: Cursor
  readonly end: number
}

function attempt(scan: Scan, text: string, at: number, limit: number): Attempt {
  const cursor = new Cursor(text, undefined, Math.min(limit, text.length))
  const end = scan(cursor, at)
  const error = end === FAILED ? cursor.problemBeyond(at)?.error : undefined
  // In "May 5, May 6" the second date is no fault, but the next one to find.
  const isSecond = error?._tag === 'Conflict' && error.span.start > at && error.span.start < cursor.length
  return isSecond ? attempt(scan, text, at, error.span.start) : { cursor, end }
}

/** A match that nearly fills its window is read again, with as much room as `parse` gives. */
function inFull(near: Attempt, scan: Scan, text: string, at: number): Attempt {
  const far = near.end < at + WINDOW - MARGIN ? near : attempt(scan, text, at, at + MAX_LENGTH)
  return far.end > near.end ? far : near
}

/** No part of an impossible date may be found as a date of its own. */
function impossibleIn({ cursor, end }: Attempt, start: number): Impossible | undefined {
  const problem = cursor.problemBeyond(end)
  if (problem?.error._tag !== 'FieldOutOfRange') return undefined
  const { error } = problem
  const isWithin = error.span.end > start && (end === FAILED || error.span.start < end)
  return isWithin ? { span: { start, end: error.span.end }, error } : undefined
}

/** A run of more date words than the grammar takes is passed over whole, since reading it from each word is slow. */
function crowdIn({ cursor }: Attempt, start: number): Impossible | undefined {
  for (let { problem } = cursor; problem; problem = problem.previous) {
    const { error } = problem
    const isCrowd =
      error._tag === 'OutOfRange' && error.span.start === start && error.span.end > cursor.gathered
    if (isCrowd && cursor.gathered > start) return { span: { start, end: error.span.end }, error }
  }
  return undefined
}

/** Each gives undefined where it has no objection. */
export interface Lookalikes {
  /** Where a match must end, if its last words belong to what follows. */
  readonly cut: (span: Span, fields: readonly Field[]) => number | undefined
  /** Where to search on, if a match is no date at all. */
  readonly dismiss: (span: Span, fields: readonly Field[]) => number | undefined
}

export function matchesIn<Expression>(
  page: Page,
  { prose, print, settles, scales }: Reader<Expression>,
  { cut, dismiss }: Lookalikes,
): (Match<Expression> | Impossible)[] {
  const [{ text }, whole] = [page.spaced, page.cursor]
  const asWritten = new Cursor(text)
  const printOf = ({ cursor }: Attempt): string => print(cursor.value as Expression)

  /** Whether a match starts with punctuation that does not change its meaning. The minus of "-3 days" does change it. */
  function startsIdly(match: Attempt, at: number): boolean {
    if (match.end === FAILED || !MARK().test(page.markBeside(at, 1))) return false
    const later = attempt(prose.scan, text, match.cursor.skipSpaces(at + 1), at + WINDOW)
    return later.end === match.end && printOf(later) === printOf(match)
  }

  /** A grammar may take "Friday after" for one piece, and then refuse it. In "Friday after work" the day stands alone. */
  function beforePreposition(failed: Attempt, start: number): Attempt {
    const { gathered } = failed.cursor
    const end = gathered > start ? page.pastAll(gathered, start, 'joiners', 'before') : start
    const isLeft = end > start && end < gathered && page.isBeside(end, 1, 'before')
    return isLeft ? attempt(prose.scan, text, start, end) : failed
  }

  function matchAt(start: number): Match<Expression> | Impossible | undefined {
    const near = attempt(prose.scan, text, start, start + WINDOW)
    const crowd = crowdIn(near, start)
    if (crowd || startsIdly(near, start)) return crowd
    const longest =
      near.end === FAILED ? beforePreposition(near, start) : inFull(near, prose.scan, text, start)
    if (longest.end <= start) return impossibleIn(longest, start)
    const fields = settles(longest.cursor.value as Expression)
    const limit = cut({ start, end: longest.end }, fields)
    const full = limit === undefined ? longest : attempt(prose.scan, text, start, limit)
    // A stock Parsimmon parser takes no notice of the limit.
    if (full.end > (limit ?? Infinity)) return undefined
    const impossible = impossibleIn(full, start)
    if (impossible || full.end <= start || splitsWord(whole, full.end)) return impossible
    const expression = full.cursor.value as Expression
    const span = { start, end: full.end }
    return {
      span,
      expression,
      fields: full === longest ? fields : settles(expression),
      limit: full.cursor.length,
    }
  }

  /** In "the coming Jan. 9, 2005" the first match ends before the year, and hides a whole date that starts at the month. */
  function hiddenBy({ start, end }: Span): number | undefined {
    const next = page.pastSpaces(page.markBeside(end, 1) === ',' ? end + 1 : end, 1)
    if (!isDigit(whole.codeAt(next)) || end - start > MARGIN) return undefined
    for (let at = start + 1; at < end; at++) {
      const later = isLetter(whole.codeAt(at)) && !splitsWord(whole, at) ? matchAt(at) : undefined
      const isBetter =
        later && 'fields' in later && later.span.end > end && isSelfContained(page, later.span, later.fields)
      if (isBetter) return at
    }
    return undefined
  }

  const matches = []
  let from = 0
  for (const at of startsIn(page, scales)) {
    if (at < from || !isWorthTrying(prose, asWritten, at)) continue
    from = page.past(at, 1, 'leftOut') ?? at
    const match = from === at ? matchAt(at) : undefined
    if (!match) continue
    const next = dismiss(match.span, 'fields' in match ? match.fields : []) ?? hiddenBy(match.span)
    // To a grammar "99" or "w64" is an hour or a week out of range, but in running text it is just a word.
    const isWord = 'error' in match && /^\w+$/.test(page.textOf(match.span))
    if (next === undefined && !isWord) matches.push(match)
    // Searching again inside each long match would take quadratic time.
    const isLong = match.span.end - at > WINDOW || ('error' in match && match.error._tag === 'OutOfRange')
    from = next === undefined || isLong ? match.span.end : next
  }
  return matches
}

/** A match in the text as it was written, so that the spans in its expression are true. */
export function foundAsWritten<Expression>(
  page: Page,
  { prose }: Reader<Expression>,
  { expression, span, limit }: Match<Expression>,
): Pick<Match<Expression>, 'expression' | 'span'> | undefined {
  const { start, end } = page.asWritten(span)
  if (start === span.start && end === span.end) return { expression, span }
  const endOfParagraph = span.end + `${page.between(span.end, limit)}${BREAK}`.indexOf(BREAK)
  const again = attempt(
    prose.scan,
    page.written,
    start,
    page.spaced.writtenAt(Math.min(limit, endOfParagraph)),
  )
  return again.end === end
    ? { expression: again.cursor.value as Expression, span: { start, end } }
    : undefined
}

/** The fields of a text that is a date by itself. */
export function fieldsOfText<Expression>(
  reader: Reader<Expression>,
  text: string,
): readonly Field[] | undefined {
  const expression = reader.readWhole(text)
  return expression === undefined ? undefined : reader.settles(expression)
}

export const hasWrittenYear = (page: Page, { start, end }: Span): boolean =>
  /\d{4}/.test(page.between(start, end))

/** Whether a match gives its day and its year in full, so that it needs nothing from the words around it. */
export const isSelfContained = (page: Page, span: Span, fields: readonly Field[]): boolean =>
  fields.includes('year') && fields.includes('day') && hasWrittenYear(page, span)
