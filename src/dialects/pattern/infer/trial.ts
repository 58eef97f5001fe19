/** Tries a format on a column's rows, and compares two such trials. */
import { epochDay, weekdayOf } from '../../../time/calendar.js'
import type { PatternFields } from '../expression.js'
import { disagree, type Format } from './format.js'
import { Spread } from './spread.js'

/** The rows of a column. Those that cannot be dates are empty. */
export interface Texts {
  readonly length: number
  readonly at: (place: number) => string | undefined
}

/** A row that has text, from each of `size` stretches of equal length, in the column's order. */
export function sampleOf(texts: Texts, size: number): string[] {
  // Multiples of this number spread evenly, and do not fall in step with rows that repeat at some interval.
  const GOLDEN_RATIO = 0.618_033_988_75
  const count = Math.min(size, texts.length)
  const sample: string[] = []
  for (let stretch = 0; stretch < count; stretch++) {
    const start = Math.floor((stretch * texts.length) / count)
    const length = Math.floor(((stretch + 1) * texts.length) / count) - start
    const offset = Math.floor(((stretch * GOLDEN_RATIO) % 1) * length)
    let text: string | undefined
    for (let step = 0; step < length && !text; step++) text = texts.at(start + ((offset + step) % length))
    if (text) sample.push(text)
  }
  return sample
}

/** How a format did on some rows. */
export interface Trial {
  readonly format: Format
  /** Its commonest pattern. */
  readonly pattern: string
  readonly tier: number
  readonly rarity: number
  readonly hits: number
  readonly misses: number
  /** How many rows name a weekday that is not that of their date. */
  readonly contradictions: number
  /** How unlikely the rows are in this format, in bits. NaN for epoch time, whose digits always lie close together. */
  readonly cost: number
  /** How many more bits the rows cost than a series with one row for each day or month would. */
  readonly irregularity: number
}

/** More than any step between two dates costs. */
const FAULT_BITS = 20

const contradicts = ({ year, month, day, weekday }: PatternFields): boolean =>
  weekday !== null && year !== null && weekdayOf(epochDay(year, month ?? 1, day ?? 1)) !== weekday

export function trialOf(format: Format, texts: Texts): Trial {
  const { tier, rarity, order } = format.lead.candidate
  const spread = new Spread()
  let [hits, misses, contradictions] = [0, 0, 0]
  format.resetCounts()
  for (let place = 0; place < texts.length; place++) {
    const text = texts.at(place)
    if (!text) continue
    const expression = format.read(text)
    if (expression) hits++
    else misses++
    if (!expression || expression._tag === 'PatternEpoch') continue
    spread.add(expression)
    if (contradicts(expression)) contradictions++
  }
  const cost = order === 'T' ? NaN : rarity + spread.bits + FAULT_BITS * (misses + contradictions)
  const [pattern = format.lead.pattern] = format.patterns()
  return {
    format,
    pattern,
    tier,
    rarity,
    hits,
    misses,
    contradictions,
    cost,
    irregularity: spread.bits - spread.steps,
  }
}

/** A lead of 10 bits is odds of 1,000 to 1. Irregular dates need more, since their cost varies by chance. */
const CLEAR_BITS = 10

export const isClearlyLikelier = (one: Trial, other: Trial): boolean =>
  other.cost - one.cost >= CLEAR_BITS + Math.sqrt(one.irregularity)

export const readsBetter = (one: Trial, other: Trial): boolean =>
  (other.misses - one.misses || other.contradictions - one.contradictions) > 0

/** The place of the first row for which `test` holds, or -1. */
function findRow(texts: Texts, test: (text: string) => boolean): number {
  for (let place = 0; place < texts.length; place++) {
    const text = texts.at(place)
    if (text && test(text)) return place
  }
  return -1
}

export const onlyReadBy = (one: Trial, other: Trial, texts: Texts): number =>
  findRow(texts, (text) => !other.format.read(text) && one.format.read(text) !== undefined)

export const firstDifference = (one: Trial, other: Trial, texts: Texts): number =>
  findRow(texts, (text) => disagree(one.format.read(text), other.format.read(text)))
