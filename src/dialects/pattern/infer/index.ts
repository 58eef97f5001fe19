import type { Either } from 'fp-ts/lib/Either.js'
import { left, listOf, quote, right } from '../../../combinators/errors.js'
import { checkOptions } from '../../../core/options.js'
import type { PatternOptions } from '../expression.js'
import { localeCheck, namesOf, type Names } from '../names.js'
import { candidatesFor } from './candidates.js'
import { entrantOf, firstDifference, trialOf, type Entrant, type Trial } from './trial.js'

/** The format of a column. */
export interface InferredPattern {
  /** For `pattern`, with the same `locale`. */
  readonly pattern: string
  /** The rows that are not blank and that the pattern cannot read. The first row is 1, and blank rows count. */
  readonly misfits: readonly number[]
}

/** Several patterns read as many rows, and give different dates. */
export interface AmbiguousPattern {
  readonly _tag: 'AmbiguousPattern'
  readonly message: string
  readonly candidates: readonly string[]
}

/** No pattern reads four fifths of the rows that are not blank. */
export interface NoPattern {
  readonly _tag: 'NoPattern'
  readonly message: string
}

const noPattern = (message: string): Either<NoPattern, never> => left({ _tag: 'NoPattern', message })

/** One row in this many may be a header, an "N/A" or a slip. */
const ROWS_PER_MISFIT = 5

/** The rows that are not blank, with their numbers. */
interface Column {
  readonly rows: readonly string[]
  readonly numbers: readonly number[]
}

function columnOf(texts: Iterable<unknown>): Column {
  const rows: string[] = []
  const numbers: number[] = []
  let number = 0
  for (const text of texts) {
    number++
    if (typeof text === 'string' ? text.trim() === '' : text === null || text === undefined) continue
    // What is no string fits no pattern.
    rows.push(typeof text === 'string' ? text : '')
    numbers.push(number)
  }
  return { rows, numbers }
}

/** A pattern that reads four rows in five is all but sure to be suggested by one of this many. */
const SAMPLE_SIZE = 48

/** One that reads less of the sample than this is far from four fifths, and is not tried on the whole column. */
const MIN_SAMPLE_SHARE = 1 / 4

/** Steps of this share of the column spread evenly over it, and fall in with no rhythm that the rows may have. */
const GOLDEN_STEP = 0.618_033_988_75

const sampleOf = (rows: readonly string[]): readonly string[] =>
  rows.length <= SAMPLE_SIZE
    ? rows
    : Array.from(
        { length: SAMPLE_SIZE },
        (_, step) => rows[Math.floor(((step * GOLDEN_STEP) % 1) * rows.length)] ?? '',
      )

/** Those that fit best, if any fits. Weekdays decide between patterns that read as many rows. */
function winnersAmong(entrants: readonly Entrant[], rows: readonly string[], names: Names): Trial[] {
  let winners: Trial[] = []
  for (const entrant of entrants) {
    const [best] = winners
    const trial = trialOf(entrant, rows, names, best?.misfits.length ?? rows.length / ROWS_PER_MISFIT)
    if (!trial) continue
    const lead = best
      ? best.misfits.length - trial.misfits.length || best.contradictions - trial.contradictions
      : 1
    if (lead > 0) winners = [trial]
    else if (lead === 0 && winners.every((winner) => firstDifference(winner, trial, rows) !== -1)) {
      winners.push(trial)
    }
  }
  return winners
}

function ambiguity(
  one: Trial,
  other: Trial,
  all: readonly Trial[],
  { rows, numbers }: Column,
): AmbiguousPattern {
  const candidates = all.map(({ pattern }) => pattern)
  const place = firstDifference(one, other, rows)
  const choices = listOf(candidates.map((candidate) => `"${candidate}"`))
  const example = `row ${String(numbers[place])}, ${quote(String(rows[place]))}`
  return {
    _tag: 'AmbiguousPattern',
    message: `The pattern may be ${choices}. They fit equally well, and differ on ${example}.`,
    candidates,
  }
}

function shortfall(closest: Entrant | undefined, { rows, numbers }: Column, names: Names): string {
  const trial = closest && trialOf(closest, rows, names, Infinity)
  const [first = 0] = trial?.misfits ?? []
  const example = `row ${String(numbers[first])}, ${quote(String(rows[first]))}`
  if (!trial) return `No pattern reads rows such as ${example}. Names that are not English need a locale.`
  const share = `${rows.length - trial.misfits.length} of ${rows.length}`
  return `No pattern reads four fifths of the rows. "${trial.pattern}" reads ${share}, and not ${example}.`
}

/**
 * The pattern that reads the most rows of a column, if that is four fifths of those that are not blank. Every row
 * counts, and it never chooses between patterns that fit equally and give different dates.
 *
 * @example
 * ```ts
 * import { inferPattern } from 'datelect'
 *
 * inferPattern(['01/05/19', '', '30/04/19']) // => { _tag: 'Right', right: { pattern: 'dd/MM/yy', misfits: [] } }
 * inferPattern(['01/05/19', '02/05/19'])._tag // => 'Left'
 * ```
 */
export function inferPattern(
  texts: Iterable<string | null | undefined>,
  options: Pick<PatternOptions, 'locale'> = {},
): Either<AmbiguousPattern | NoPattern, InferredPattern> {
  const fault = checkOptions({ locale: localeCheck }, options)
  if (fault) return noPattern(fault.message.replace('This dialect', 'inferPattern'))
  if (typeof texts === 'string' || !(Symbol.iterator in Object(texts))) {
    return noPattern('inferPattern needs a list of texts, one for each row.')
  }
  const column = columnOf(texts)
  const { rows, numbers } = column
  if (rows.length === 0) return noPattern('Every row is blank.')

  const names = namesOf(options.locale)
  const sample = sampleOf(rows)
  // The likeliest goes first, so that the others can be given up early.
  const entrants = candidatesFor(sample, names)
    .flatMap((candidate) => entrantOf(candidate, sample, names) ?? [])
    .sort((one, other) => other.sampleHits - one.sampleHits)
  for (const rank of [...new Set(entrants.map((entrant) => entrant.rank))].sort()) {
    const peers = entrants.filter(
      (each) => each.rank === rank && each.sampleHits >= sample.length * MIN_SAMPLE_SHARE,
    )
    const winners = winnersAmong(peers, rows, names)
    const [winner, rival] = winners
    if (winner && rival) return left(ambiguity(winner, rival, winners, column))
    if (winner) {
      return right({ pattern: winner.pattern, misfits: winner.misfits.map((place) => numbers[place] ?? 0) })
    }
  }
  return noPattern(shortfall(entrants[0], column, names))
}
