/** Matches that their neighbours show to be no dates at all: versions, prices, addresses, names and idioms. */
import { unicodePattern } from '../../combinators/engine/once.js'
import type { Span } from '../../combinators/errors.js'
import type { Field } from '../../core/dialect.js'
import { isSelfContained, type Lookalikes } from './matches.js'
import type { Page } from './page.js'

/** Each looks at the two characters to one side of a match, and at the match's own nearest one. */
const NAME_BEFORE = /(?:[_$\\]|\w@|[a-z][./]|--)[a-z]$/i
const NAME_AFTER = /^[a-z](?:[_(=]|@\w|\.[a-z])/i
const NUMBER_BEFORE = /(?:\d[-.:/]|[a-z]\.|[$€£¥#_§])\d$/i
const NUMBER_AFTER = /^\d(?:[-.:/]\d|[%°_]|@\w)/

/** These tie up a number, but only set a whole date apart: "1,500" and "CVE-2013-1987", "7,2024-06-01" and "IMG-20240601". */
const LOOSELY_BEFORE = /(?:\d,|[A-Z]-)\d$/
const LOOSELY_AFTER = /^\d,\d/

const CAPITALISED = /* @__PURE__ */ unicodePattern('^\\p{Lu}\\p{Ll}')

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
  if ((isTiedAfter(page, end) || page.markBeside(start, -1) === '+') && isNumeral(page.between(start, end))) {
    return true
  }
  return !isSelfContained(page, span, fields) && (LOOSELY_BEFORE.test(before) || LOOSELY_AFTER.test(after))
}

function followsLabel(page: Page, span: Span, fields: readonly Field[]): boolean {
  const number = page.between(span.start, page.pastWord(span.start, 1))
  const isLabelled =
    isNumeral(number) && page.past(page.pastSpaces(span.start, -1), -1, 'labels') !== undefined
  return isLabelled && !isSelfContained(page, span, fields)
}

/** How far back a cue is looked for, past words such as "the". */
const CUE_REACH = 20

/** A word with another use is a date only after a cue, and a first name not even then if a surname follows. */
function pastOrdinaryWord(page: Page, { start, end }: Span): number | undefined {
  const first = Math.min(page.pastAll(start, end - 1, 'joiners', 'cues'), end)
  const lead = page.pastAll(start, start - CUE_REACH, 'joiners')
  const isCued = () => {
    for (let at = first; at >= lead; at--) if (page.past(at, -1, 'cues') !== undefined) return true
    return false
  }
  const afterName = page.past(first, 1, 'firstNames')
  if (afterName === undefined) {
    const word = page.between(first, end).replace(/\.$/, '')
    return page.hasRole(word, ['ordinary']) && !isCued() ? end : undefined
  }
  const next = page.pastSpaces(afterName, 1)
  const nextWord = page.between(next, page.pastWord(next, 1))
  if (next >= end) {
    const isSurname =
      CAPITALISED().test(nextWord) && !page.hasRole(nextWord, ['known', 'joiners', 'ordinary'])
    return isSurname || !isCued() ? end : undefined
  }
  // "April on Friday"
  return page.hasRole(nextWord, ['cues']) && page.hasRole(nextWord, ['joiners']) && !isCued()
    ? afterName
    : undefined
}

/** The start of an idiom at the end of a match, or of a last word that is half of another: "second-longest". */
function startOfStranger(page: Page, { start, end }: Span): number | undefined {
  const joined = page.markBeside(end, 1) === '-' ? page.between(end + 1, page.pastWord(end + 1, 1)) : ''
  const lastWord = page.pastWord(end, -1)
  const isHalf =
    /^\D/.test(joined) &&
    !page.hasRole(joined, ['known', 'after']) &&
    page.hasRole(page.between(lastWord, end), ['ordinary'])
  const stranger = isHalf ? lastWord : page.around(end - 1, 'idioms')?.start
  return stranger === undefined ? undefined : Math.max(start, page.pastSpaces(stranger, -1))
}

/** A machine's notation has no lists, and its grammar for prose has weighed all this already. */
export const lookalikesIn = (page: Page): Lookalikes =>
  page.lexicon.hasLists
    ? {
        cut: (span) => startOfStranger(page, span),
        dismiss: (span, fields) =>
          isTied(page, span, fields) || followsLabel(page, span, fields)
            ? page.pastWord(span.start, 1)
            : (page.past(span.start, 1, 'leftOut') ??
              page.around(span.start, 'idioms')?.end ??
              pastOrdinaryWord(page, span)),
      }
    : { cut: () => undefined, dismiss: () => undefined }
