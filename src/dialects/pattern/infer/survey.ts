/** Goes through a whole column in its elected format, and says whether that fits and what is in doubt. */
import type { Either } from 'fp-ts/lib/Either.js'
import { left, listOf, quote, right } from '../../../combinators/errors.js'
import type { PatternExpression, PatternOptions } from '../expression.js'
import { namesOf } from '../names.js'
import { ERA } from './conventions.js'
import { isDayNumber, looksLikeDayNumber } from './day-numbers.js'
import { elect, type Election, type Rival, type RivalReason } from './election.js'
import type { Format } from './format.js'
import { headingCount, nullTest, placeholderCount } from './gaps.js'
import { sampleOf, type Texts } from './trial.js'

/**
 * Several patterns fit, and give different dates.
 *
 * @category Notations
 */
export interface AmbiguousPattern {
  readonly _tag: 'AmbiguousPattern'
  readonly message: string
  readonly candidates: readonly string[]
}

/**
 * No pattern reads four fifths of the rows that should be dates.
 *
 * @category Notations
 */
export interface NoPattern {
  readonly _tag: 'NoPattern'
  readonly message: string
}

/**
 * The options of `readColumn`.
 *
 * @category Notations
 */
export interface ColumnOptions extends PatternOptions {
  /** Chooses where the rows fit several orders. Rows that fit only another order are still read in that one. */
  readonly dateOrder?: 'MDY' | 'DMY' | 'YMD' | undefined
  /** More texts that stand for a missing value, such as "1900-01-01". Case is ignored. */
  readonly nulls?: readonly string[] | undefined
  /** Reads numbers such as 45292.5 as a spreadsheet's days, from this epoch. Excel's is 1900. */
  readonly dayNumbers?: 1900 | 1904 | undefined
}

/** Another pattern that may be meant, and why. */
export interface PatternDoubt {
  readonly pattern: string
  readonly message: string
}

export interface SurveyRequest extends ColumnOptions {
  /** A column may mix patterns and have one bad row. `inferPattern` needs one pattern for four fifths. */
  readonly wants: 'column' | 'pattern'
  /** Makes every doubt a question. */
  readonly isStrict?: boolean
  /** What messages call a row. By default "row 1" for the first. */
  readonly nameOf?: (place: number) => string
  /** Is told of each row that the format reads. */
  readonly onDate?: (place: number, expression: PatternExpression, pattern: string) => void
}

export interface Survey {
  /** Undefined if every date is a day number. */
  readonly format: Format | undefined
  readonly patterns: string[]
  readonly doubts: PatternDoubt[]
  /** The places of the rows that are not blank, and that the format does not read. */
  readonly unread: readonly number[]
  /** Whether a row is blank, a null marker or a heading. */
  readonly isGap: (place: number) => boolean
}

export const noPattern = (message: string): Either<NoPattern, never> => left({ _tag: 'NoPattern', message })

/** One row in five may be a slip. */
const HITS_PER_MISS = 4

const fitsFourFifths = (hits: number, misses: number): boolean => hits > 0 && misses * HITS_PER_MISS <= hits

/** In a short column, one slip or a "Total" is already more than a fifth. */
const fitsColumn = (hits: number, misses: number): boolean =>
  fitsFourFifths(hits, misses) || (misses === 1 && hits > 1)

/** Titles and a heading take no more rows than this. */
const MAX_HEADING_ROWS = 50

const WHY: Readonly<Record<RivalReason, (winner: string, row: string) => string>> = {
  tie: (_, row) => `It fits as well, and differs on ${row}.`,
  spread: (winner, row) =>
    `It fits too, but the dates lie closer together as "${winner}". They differ on ${row}.`,
  rarity: (winner, row) => `It fits too, but "${winner}" is more usual. They differ on ${row}.`,
  'one row': (winner, row) => `Only ${row}, shows that it is "${winner}", and that may be a slip.`,
  mixed: (winner, row) => `It reads ${row}, which "${winner}" does not, so the rows may mix the two.`,
}

function questionOf({ all }: Election, example: string): AmbiguousPattern {
  const candidates = all.map(({ pattern }) => pattern)
  const choices = listOf(candidates.map((candidate) => `"${candidate}"`))
  const fit = all.every(({ misses }) => misses === all[0]?.misses) ? 'fit equally well, and differ' : 'differ'
  return {
    _tag: 'AmbiguousPattern',
    message: `The pattern may be ${choices}. They ${fit} on ${example}.`,
    candidates,
  }
}

/** What to try for a column that no pattern reads. */
function adviceFor(sample: readonly string[]): string {
  const most = (test: (text: string) => boolean) => 2 * sample.filter(test).length > sample.length
  if (sample.some(looksLikeDayNumber) && (most(looksLikeDayNumber) || !most(isDayNumber))) {
    return " If numbers of five digits are a spreadsheet's days, set dayNumbers to 1900 or 1904."
  }
  if (most((text) => ERA.test(text.trim()))) {
    return ' Patterns do not read eras. The dialect japanese reads those of Japan.'
  }
  return most((text) => /\p{L}{3}/u.test(text)) ? ' Names that are not English need a locale.' : ''
}

/** `rows` gives null for a row that is missing, and may give anything else. */
export function survey(
  rows: { readonly length: number; readonly at: (place: number) => unknown },
  request: SurveyRequest,
): Either<AmbiguousPattern | NoPattern, Survey> {
  const { wants, dayNumbers, dateOrder, onDate, nameOf = (place: number) => `row ${place + 1}` } = request
  const isNull = nullTest(request.nulls)
  const textAt = (place: number): string => {
    const row = rows.at(place) ?? ''
    // What is no string fits no pattern.
    return typeof row === 'string' ? row : `<${typeof row}>`
  }
  const isNumber = (text: string): boolean => dayNumbers !== undefined && isDayNumber(text)
  const mayBeDate = (text: string): boolean => /\d/.test(text) && !isNull(text) && !isNumber(text)
  const texts: Texts = { length: rows.length, at: (place) => (mayBeDate(textAt(place)) ? textAt(place) : '') }
  const show = (place: number): string => `${nameOf(place)}, ${quote(textAt(place))}`

  const fits = wants === 'column' ? fitsColumn : fitsFourFifths
  const election = elect(texts, {
    names: namesOf(request.locale),
    dateOrder,
    mixes: wants === 'column',
    fits,
  })
  const format = election?.winner.format

  // Only the caller's own null markers and day numbers can look like dates, so most columns need no test before reading.
  const needsTest = request.nulls !== undefined || dayNumbers !== undefined
  const unread: number[] = []
  let [hits, first] = [0, -1]
  format?.resetCounts()
  for (let place = 0; place < rows.length; place++) {
    const text = textAt(place)
    const expression = needsTest && !mayBeDate(text) ? undefined : format?.read(text)
    if (expression && format) onDate?.(place, expression, format.current.pattern)
    else if (text.trim() !== '') unread.push(place)
    if ((expression ?? (isNumber(text) && !isNull(text))) && hits++ === 0) first = place
  }

  const filledAt = (place: number): string => (isNull(textAt(place)) ? '' : textAt(place).trim())
  const above = Array.from({ length: Math.min(hits === 0 ? 1 : first, MAX_HEADING_ROWS) }, (_, place) =>
    filledAt(place),
  )
  const headings = headingCount(above, hits === 0 ? '' : textAt(first))
  // Files that were joined repeat their heading.
  const isGap = (place: number): boolean =>
    place < headings || ['', above[headings - 1]].includes(filledAt(place))
  const bad = unread.filter((place) => !isGap(place) && !isNumber(textAt(place)))
  const misses = bad.length - placeholderCount(bad, textAt)
  const patterns = format?.patterns() ?? []

  if (!fits(hits, misses)) {
    const example = bad.find((place) => texts.at(place)) ?? bad[0]
    if (example === undefined) {
      return noPattern(
        unread.length === 0 ? 'Every row is blank.' : 'Every row is blank, a heading or a null marker.',
      )
    }
    const advice = adviceFor(
      sampleOf({ length: bad.length, at: (index) => texts.at(bad[index] ?? 0) }, ADVISING_ROWS),
    )
    if (patterns.length === 0) return noPattern(`No pattern reads rows such as ${show(example)}.${advice}`)
    const share = `"${String(patterns[0])}" reads ${hits} of ${hits + misses}`
    return noPattern(`No pattern reads four fifths of the rows. ${share}, and not ${show(example)}.${advice}`)
  }
  if (!election) return right({ format, patterns, doubts: [], unread, isGap })

  // Callers of `inferPattern` may never look at its doubts, so it asks wherever only the spread of the dates decides.
  const rivals = election.rivals.filter(({ trial }) => wants === 'column' || fits(trial.hits, trial.misses))
  const asks = ({ reason }: Rival): boolean =>
    reason === 'tie' || (reason === 'spread' && wants === 'pattern') || request.isStrict === true
  const open = rivals.find(asks)
  if (open) return left(questionOf(election, show(open.place)))
  const doubts = rivals.map(({ trial: { pattern }, reason, place }) => ({
    pattern,
    message: `The pattern may be "${pattern}". ${WHY[reason](election.winner.pattern, show(place))}`,
  }))
  return right({ format, patterns, doubts, unread, isGap })
}

/** Enough to tell what most bad rows are like. */
const ADVISING_ROWS = 20
