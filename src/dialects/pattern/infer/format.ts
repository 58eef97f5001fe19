/** Reads a column's rows by one candidate, and by others that agree with it on the order of day, month and year. */
import { once } from '../../../combinators/engine/once.js'
import { trimmed } from '../../../combinators/kit/edges.js'
import { attempt, MAX_LENGTH } from '../../../combinators/kit/run.js'
import { dateOf } from '../../../time/wall.js'
import type { PatternExpression } from '../expression.js'
import { grammarOf } from '../grammar.js'
import { LETTERS } from '../letters.js'
import type { LocaleNames } from '../names.js'
import { compile } from '../notation.js'
import { spelled, type Candidate, type Suggester } from './candidates.js'

type RowReader = (row: string) => PatternExpression | undefined

function readerOf(pattern: string, names: LocaleNames): RowReader {
  // Most candidates lose before their usual form is ever tried.
  const built = once((): RowReader => {
    const parts = compile(LETTERS, pattern)
    return parts._tag === 'Left' ? () => undefined : attempt(trimmed(grammarOf(parts.right, names)))
  })
  return (row) => built()(row)
}

/** One pattern of a format. It starts in its usual form, and widens where a row needs that. */
export class Variant {
  pattern: string
  read: RowReader
  /** How many rows it has read since the count was last reset. */
  hits = 0
  readonly readWidest: RowReader
  private readonly forms: string[]

  constructor(
    readonly candidate: Candidate,
    private readonly names: LocaleNames,
  ) {
    this.forms = candidate.segments.map(({ usual }) => usual)
    this.pattern = this.forms.join('')
    this.read = readerOf(this.pattern, names)
    this.readWidest = readerOf(spelled(candidate.segments, 'widest'), names)
  }

  /** Widens only the segments that `row` needs: `ss.SSS` becomes `ss.F` for a row with no fraction. */
  widenFor(row: string): void {
    const chosen = this.candidate.segments.map(({ widest }) => widest)
    for (const [place, form] of this.forms.entries()) {
      const widest = chosen[place] ?? form
      chosen[place] = form
      if (form !== widest && !readerOf(chosen.join(''), this.names)(row)) chosen[place] = widest
    }
    this.forms.splice(0, Infinity, ...chosen)
    this.pattern = chosen.join('')
    this.read = readerOf(this.pattern, this.names)
  }
}

/** Bare digits are taken for dates only in these years. "20120605" is no day of the year 605. */
const FIRST_LIKELY_YEAR = 1900
const LAST_LIKELY_YEAR = 2099

/** Epoch time records what has happened. Ten digits that would be later than this are more likely a phone number. */
const LAST_LIKELY_EPOCH_YEAR = 2049

export function isLikely(expression: PatternExpression): boolean {
  if (expression._tag !== 'PatternEpoch') {
    return Number(expression.year) >= FIRST_LIKELY_YEAR && Number(expression.year) <= LAST_LIKELY_YEAR
  }
  // Small numbers, and seconds that are taken for milliseconds, all fall in 1970.
  const { year } = dateOf(expression.epochSeconds)
  return year > 1970 && year <= LAST_LIKELY_EPOCH_YEAR
}

const MEANING = ['year', 'month', 'day', 'time', 'epochSeconds', 'nanosecond', 'offset', 'zone'] as const

type DateFields = Partial<Record<(typeof MEANING)[number], unknown>>

/** Whether both are dates, and different ones. */
export const disagree = (one: DateFields | undefined, other: DateFields | undefined): boolean =>
  one !== undefined && other !== undefined && MEANING.some((key) => one[key] !== other[key])

/**
 * Whether two candidates may share a column. They must agree in order and rarity, so "05/01/24" among ISO dates is not
 * read year first.
 */
export const areKin = (one: Candidate, other: Candidate): boolean =>
  one.order === other.order && one.rarity === other.rarity && one.tier === other.tier

/** Looking for a row's pattern costs as much as reading a thousand rows, so a column of junk gets only so many looks. */
const MAX_LOOKS = 100

/** A row of a new shape may be an impossible date, so one failure does not rule the shape out. */
const MAX_LOOKS_AT_A_SHAPE = 3

export class Format {
  readonly variants: Variant[]
  /** The variant that read the last row. */
  current: Variant
  private looks = 0
  private readonly looksByShape = new Map<string, number>()

  /** Without `suggest`, it keeps to one pattern. */
  constructor(
    readonly lead: Variant,
    private readonly names: LocaleNames,
    private readonly suggest?: Suggester,
  ) {
    this.variants = [lead]
    this.current = lead
  }

  read(row: string): PatternExpression | undefined {
    if (row.length > MAX_LENGTH) return undefined
    for (const variant of this.variants) {
      const expression = variant.read(row)
      if (!expression || !this.accepts(expression)) continue
      this.current = variant
      variant.hits++
      return expression
    }
    if (!/\d/.test(row)) return undefined
    const variant =
      this.variants.find(({ readWidest }) => this.accepts(readWidest(row))) ?? this.newVariantFor(row)
    if (!variant) return undefined
    variant.widenFor(row)
    this.current = variant
    variant.hits++
    return variant.readWidest(row)
  }

  /** Every pattern of epoch time reads every number. Where a column may mix patterns, a row goes to the one whose unit fits it. */
  private accepts(expression: PatternExpression | undefined): boolean {
    return (
      expression !== undefined &&
      (!this.suggest || expression._tag !== 'PatternEpoch' || isLikely(expression))
    )
  }

  resetCounts(): void {
    for (const variant of this.variants) variant.hits = 0
  }

  /** Those that have read a row, the commonest first. */
  patterns(): string[] {
    const used = this.variants.filter(({ hits }) => hits > 0).sort((one, other) => other.hits - one.hits)
    return used.map(({ pattern }) => pattern)
  }

  private newVariantFor(row: string): Variant | undefined {
    if (!this.suggest || this.looks >= MAX_LOOKS) return undefined
    const shape = row.replace(/\d/g, '0').replace(/[a-z]+/gi, 'a')
    const looks = this.looksByShape.get(shape) ?? 0
    if (looks >= MAX_LOOKS_AT_A_SHAPE) return undefined
    this.looksByShape.set(shape, looks + 1)
    this.looks++
    const lead = this.lead.candidate
    const [variant, ...others] = this.suggest([row])
      .filter((each) => areKin(each, lead) && ['', lead.oddities].includes(each.oddities))
      .map((each) => new Variant(each, this.names))
      .filter(({ candidate, readWidest }) => {
        const expression = readWidest(row)
        return expression && (!candidate.isBare || isLikely(expression))
      })
    if (!variant || others.some((other) => disagree(other.readWidest(row), variant.readWidest(row)))) {
      return undefined
    }
    this.variants.push(variant)
    return variant
  }
}
