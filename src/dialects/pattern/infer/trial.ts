/** Tries a candidate on the rows. */
import { trimmed } from '../../../combinators/kit/edges.js'
import { attempt, MAX_LENGTH } from '../../../combinators/kit/run.js'
import { epochDay, weekdayOf } from '../../../time/calendar.js'
import { dateOf } from '../../../time/wall.js'
import type { PatternExpression } from '../expression.js'
import { grammarOf } from '../grammar.js'
import { LETTERS } from '../letters.js'
import type { Names } from '../names.js'
import { compile } from '../notation.js'
import { spelled, type Candidate, type Piece } from './candidates.js'

type Read = (row: string) => PatternExpression | undefined

function readerOf(pattern: string, names: Names): Read {
  const parts = compile(LETTERS, pattern)
  if (parts._tag === 'Left') return () => undefined
  const read = attempt(trimmed(grammarOf(parts.right, names)))
  return (row) => (row.length > MAX_LENGTH ? undefined : read(row))
}

/** A candidate that has read some of the sample. */
export interface Entrant extends Candidate {
  /** By its widest form. */
  readonly read: Read
  readonly sampleHits: number
}

/** Bare digits are taken for dates only if most fall in these years. "20120605" is no day of the year 605. */
const FIRST_LIKELY_YEAR = 1900
const LAST_LIKELY_YEAR = 2099

/** Epoch time records what has happened. Later than this, ten digits are sooner a phone number. */
const LAST_LIKELY_EPOCH_YEAR = 2049

function isLikely(expression: PatternExpression): boolean {
  if (expression._tag !== 'PatternEpoch') {
    return Number(expression.year) >= FIRST_LIKELY_YEAR && Number(expression.year) <= LAST_LIKELY_YEAR
  }
  // Small numbers, and seconds that are taken for milliseconds, all fall in 1970.
  const { year } = dateOf(expression.epochSeconds)
  return year > 1970 && year <= LAST_LIKELY_EPOCH_YEAR
}

export function entrantOf(
  candidate: Candidate,
  sample: readonly string[],
  names: Names,
): Entrant | undefined {
  const read = readerOf(spelled(candidate.pieces, 'widest'), names)
  const hits = sample.flatMap((row) => read(row) ?? [])
  const isCredible = hits.length > 0 && (!candidate.isBare || 2 * hits.filter(isLikely).length > hits.length)
  return isCredible ? { ...candidate, read, sampleHits: hits.length } : undefined
}

export interface Trial {
  readonly pattern: string
  readonly read: Read
  /** Places among the rows. */
  readonly misfits: readonly number[]
  /** How many rows name a weekday that is not that of their date. */
  readonly contradictions: number
}

function contradicts(expression: PatternExpression): boolean {
  if (expression._tag === 'PatternEpoch' || expression.weekday === null) return false
  const { year, month, day, weekday } = expression
  return year !== null && weekdayOf(epochDay(year, month ?? 1, day ?? 1)) !== weekday
}

/** Widens only the pieces that `unusual` rows need. */
function widenedFor(pieces: readonly Piece[], unusual: readonly string[], names: Names): string {
  if (unusual.length === 0) return spelled(pieces, 'usual')
  const chosen = pieces.map(({ widest }) => widest)
  for (const [place, { usual, widest }] of pieces.entries()) {
    if (usual === widest) continue
    chosen[place] = usual
    if (!unusual.every(readerOf(chosen.join(''), names))) chosen[place] = widest
  }
  return chosen.join('')
}

/** Undefined as soon as more than `maxMisfits` rows do not fit. */
export function trialOf(
  { pieces, read }: Entrant,
  rows: readonly string[],
  names: Names,
  maxMisfits: number,
): Trial | undefined {
  const readUsual = readerOf(spelled(pieces, 'usual'), names)
  // A field reads the same whether or not its letter is doubled for padding.
  const canWiden = pieces.some(({ usual, widest }) => usual !== widest && usual !== widest + widest)
  const misfits: number[] = []
  const unusual: string[] = []
  let contradictions = 0
  for (let place = 0; place < rows.length; place++) {
    const row = rows[place] ?? ''
    const usual = readUsual(row)
    const expression = usual ?? (canWiden ? read(row) : undefined)
    if (!expression) {
      if (misfits.push(place) > maxMisfits) return undefined
      continue
    }
    if (!usual) unusual.push(row)
    if (contradicts(expression)) contradictions++
  }
  return { pattern: widenedFor(pieces, unusual, names), read, misfits, contradictions }
}

const MEANING = ['year', 'month', 'day', 'time', 'epochSeconds', 'nanosecond', 'offset', 'zone'] as const

/** The place of the first row that two patterns read differently, or -1. */
export const firstDifference = (one: Trial, other: Trial, rows: readonly string[]): number =>
  rows.findIndex((row) => {
    const first: Partial<Record<(typeof MEANING)[number], unknown>> | undefined = one.read(row)
    const second: typeof first = other.read(row)
    return MEANING.some((key) => first?.[key] !== second?.[key])
  })
