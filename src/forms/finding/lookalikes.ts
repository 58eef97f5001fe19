/** Matches that their neighbours show to be no dates at all: versions, prices, addresses and idioms. */
import type { Span } from '../../combinators/errors.js'
import type { Field } from '../../core/dialect.js'
import { pastUnlikely } from './evidence.js'
import { isSelfContained, type Lookalikes } from './matches.js'
import type { Page } from './page.js'

/** Each looks at the two characters to one side of a match, and at the match's own nearest one. */
const NAME_BEFORE = /(?:[_$\\]|\w@|[a-z][./]|--)[a-z]$/i
const NAME_AFTER = /^[a-z](?:[_(=]|@\w|\.[a-z])/i
const NUMBER_BEFORE = /(?:\d[-.:/]|[a-z][.+]|[$€£¥#%_§])\d$/i
const NUMBER_AFTER = /^\d(?:[-.:/]\d|[%°_]|@\w)/

/** These tie up a number, but only set a whole date apart: "1,500" and "CVE-2013-1987", "7,2024-06-01" and "IMG-20240601". */
const LOOSELY_BEFORE = /(?:\d,|[a-z][-/])\d$/i
const LOOSELY_AFTER = /^\d(?:,\d|[./][a-z])/

/** Digits and the marks of a version or a phone number, with no word or colon to show that it is a date. */
const isNumeral = (written: string): boolean => /^[-\d ./]+$/.test(written)

/** Whether a longer number goes on after a match. */
export const isTiedAfter = (page: Page, end: number): boolean =>
  NUMBER_AFTER.test(page.between(end - 1, end + 2))

function isTied(page: Page, span: Span, fields: readonly Field[]): boolean {
  const { start, end } = span
  const [before, after] = [page.between(start - 2, start + 1), page.between(end - 1, end + 2)]
  // A full stop with no space after it may still end a sentence.
  const isInName = NAME_BEFORE.test(before) && !/\.[A-Z]$/.test(before)
  if (isInName || (NAME_AFTER.test(after) && !/^.\.[A-Z]/.test(after)) || NUMBER_BEFORE.test(before)) {
    return true
  }
  const isBare = isNumeral(page.textOf(span))
  if (isBare && (isTiedAfter(page, end) || page.markBeside(start, -1) === '+')) return true
  // The "5pm" of "noon-5pm" is a piece of a date, and must be seen as one.
  const isLooselyTied = (isBare && LOOSELY_BEFORE.test(before)) || LOOSELY_AFTER.test(after)
  return isLooselyTied && !isSelfContained(page, span, fields)
}

function followsLabel(page: Page, span: Span, fields: readonly Field[]): boolean {
  const number = page.between(span.start, page.pastWord(span.start, 1))
  const isLabelled =
    isNumeral(number) && page.past(page.pastSpaces(span.start, -1), -1, 'labels') !== undefined
  // "release 8.28 (2017-09-01)" has no time of day.
  return isLabelled && (/^\d+\.\d+$/.test(number) || !isSelfContained(page, span, fields))
}

/** The start of an idiom at the end of a match, or of a last word that is half of another: "second-longest". */
function startOfStranger(page: Page, { start, end }: Span): number | undefined {
  const joined = page.markBeside(end, 1) === '-' ? page.between(end + 1, page.pastWord(end + 1, 1)) : ''
  const lastWord = page.pastWord(end, -1)
  const isHalf =
    /^\D/.test(joined) &&
    !page.hasRole(joined, ['known', 'after']) &&
    page.hasRole(page.between(lastWord, end), ['ordinary', 'numbers', 'midSentence'])
  const stranger = isHalf ? lastWord : page.around(end - 1, 'idioms')?.start
  return stranger === undefined ? undefined : Math.max(start, page.pastSpaces(stranger, -1))
}

/** A machine's notation has no lists, and its grammar for prose has weighed all this already. */
export const lookalikesIn = (page: Page): Lookalikes =>
  page.hasLists
    ? {
        cut: (span) => startOfStranger(page, span),
        dismiss: (span, fields) =>
          isTied(page, span, fields) || followsLabel(page, span, fields)
            ? page.pastWord(span.start, 1)
            : (page.past(span.start, 1, 'leftOut') ??
              page.around(span.start, 'idioms')?.end ??
              pastUnlikely(page, span, fields)),
      }
    : { cut: () => undefined, dismiss: () => undefined }
