/** Chooses among the formats that a column's rows suggest, and keeps those that may be meant instead. */
import { epochDay, weekdayOf } from '../../../time/calendar.js'
import type { PatternFields } from '../expression.js'
import type { Names } from '../names.js'
import { suggesterOf } from './candidates.js'
import { areKin, disagree, Format, isLikely, Variant } from './format.js'
import { Spread } from './spread.js'

/** The rows of a column. Those that cannot be dates are empty. */
export interface Texts {
  readonly length: number
  readonly at: (place: number) => string | undefined
}

export interface Rules {
  readonly names: Names
  readonly dateOrder: string | undefined
  /** Whether the rows may have several patterns. */
  readonly mixes: boolean
  /** Whether a format that reads and fails so many rows is good enough. */
  readonly fits: (hits: number, misses: number) => boolean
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

/** A pattern that reads four rows in five is all but sure to be suggested by one of this many. */
const SUGGESTING_ROWS = 48

/** Formats are compared on this many rows, and on the whole column only if several are left. */
const COMPARED_ROWS = 1000

/** Junk suggests hundreds of candidates. Only so many are tried, and none that reads under an eighth of what the best does. */
const MAX_FORMATS = 12
const MAX_LAG = 8

/** The formats that the rows suggest. Of candidates that are kin, the commonest leads and the others may join it. */
function formatsFor(rows: readonly string[], { names, mixes }: Rules): Format[] {
  const suggest = suggesterOf(names)
  const candidates = suggest(rows)
  const ranked = candidates
    .map((candidate) => {
      const variant = new Variant(candidate, names)
      return { variant, candidate, hits: rows.flatMap((row) => variant.readWidest(row) ?? []) }
    })
    .filter(
      ({ candidate, hits }) => 2 * (candidate.isBare ? hits.filter(isLikely) : hits).length > hits.length,
    )
    .sort(
      (one, other) =>
        other.hits.length - one.hits.length ||
        one.candidate.oddities.length - other.candidate.oddities.length,
    )
  const leads: Variant[] = []
  for (const { variant, candidate, hits } of ranked) {
    if (hits.length * MAX_LAG < (ranked[0]?.hits.length ?? 0) || leads.length === MAX_FORMATS) break
    const competes = (lead: Variant) =>
      rows.some((row) => disagree(lead.readWidest(row), variant.readWidest(row)))
    if (leads.every((lead) => !areKin(lead.candidate, candidate) || competes(lead))) leads.push(variant)
  }
  leads.sort((one, other) => candidates.indexOf(one.candidate) - candidates.indexOf(other.candidate))
  return leads.map((lead) => new Format(lead, names, mixes ? suggest : undefined))
}

/** How a format did on some rows. */
export interface Trial {
  readonly format: Format
  /** Its commonest pattern. */
  readonly pattern: string
  readonly rarity: number
  readonly hits: number
  readonly misses: number
  /** How many rows name a weekday that is not that of their date. */
  readonly contradictions: number
  /** How unlikely the rows are in this format, in bits. NaN for epoch time, whose digits always lie close together. */
  readonly cost: number
  /** The bits beyond those of a series that has one row for each day or month. */
  readonly irregularity: number
}

/** More than any step between two dates costs. */
const FAULT_BITS = 20

const contradicts = ({ year, month, day, weekday }: PatternFields): boolean =>
  weekday !== null && year !== null && weekdayOf(epochDay(year, month ?? 1, day ?? 1)) !== weekday

function trialOf(format: Format, texts: Texts): Trial {
  const { rarity, order } = format.lead.candidate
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

const isClearlyLikelier = (one: Trial, other: Trial): boolean =>
  other.cost - one.cost >= CLEAR_BITS + Math.sqrt(one.irregularity)

const readsBetter = (one: Trial, other: Trial): boolean =>
  (other.misses - one.misses || other.contradictions - one.contradictions) > 0

/** The first with the lowest score. */
const leastBy = (trials: readonly Trial[], score: (trial: Trial) => number): Trial =>
  trials.reduce((least, trial) => (score(trial) < score(least) ? trial : least))

/** Why a rival may be meant. */
export type Reason =
  /** It fits as well, and nothing tells the two apart. */
  | 'tie'
  /** It fits as well, but scatters the dates. */
  | 'spread'
  /** It fits as well, but is less usual. */
  | 'rarity'
  /** It reads one row fewer. */
  | 'one row'
  /** It reads fewer rows, but some that the winner does not. */
  | 'mixed'

interface Standing {
  readonly winner: Trial
  readonly rivals: readonly { readonly trial: Trial; readonly reason: Reason }[]
}

/** The place of the first row for which `test` holds, or -1. */
function findRow(texts: Texts, test: (text: string) => boolean): number {
  for (let place = 0; place < texts.length; place++) {
    const text = texts.at(place)
    if (text && test(text)) return place
  }
  return -1
}

const onlyReadBy = (one: Trial, other: Trial, texts: Texts): number =>
  findRow(texts, (text) => !other.format.read(text) && one.format.read(text) !== undefined)

/** "DM" and "MY" both follow "DMY". */
const follows = ({ format }: Trial, dateOrder: string): boolean =>
  dateOrder.replace(new RegExp(`[^${format.lead.candidate.order}]`, 'g'), '') === format.lead.candidate.order

const fieldsOf = ({ format }: Trial): string => Array.from(format.lead.candidate.order).sort().join('')

function standingOf(trials: readonly Trial[], texts: Texts, { fits, dateOrder }: Rules): Standing {
  const tierOf = ({ format }: Trial) => format.lead.candidate.tier
  const fitting = trials.filter(({ hits, misses }) => fits(hits, misses))
  if (fitting.length === 0)
    fitting.push(...trials.filter((trial) => trials.every(({ hits }) => hits <= trial.hits)))
  const tier = tierOf(leastBy(fitting, tierOf))
  const inTier = fitting.filter((trial) => tierOf(trial) === tier)
  const ordered = inTier.filter((trial) => dateOrder !== undefined && follows(trial, dateOrder))
  const running = ordered.length > 0 ? ordered : inTier
  const best = running.filter(
    (trial) => !running.some((other) => other.rarity === trial.rarity && readsBetter(other, trial)),
  )

  const { rarity } = leastBy(best, (trial) => trial.rarity)
  const usual = leastBy(
    best.filter((trial) => trial.rarity === rarity),
    ({ cost }) => cost,
  )
  const likeliest = leastBy(best, ({ cost }) => cost)
  const winner = isClearlyLikelier(likeliest, usual) ? likeliest : usual

  function reasonFor(trial: Trial): Reason | undefined {
    const isBeaten = isClearlyLikelier(winner, trial)
    if (best.includes(trial)) {
      if (trial.rarity > winner.rarity) return isBeaten ? undefined : 'rarity'
      return isBeaten || trial.rarity < winner.rarity ? 'spread' : 'tie'
    }
    const isPeer =
      tierOf(trial) === tier && trial.rarity <= winner.rarity && fieldsOf(trial) === fieldsOf(winner)
    if (ordered.length > 0 || !isPeer || trial.contradictions > winner.contradictions) return undefined
    if (winner.misses > 0 && onlyReadBy(trial, winner, texts) !== -1) return 'mixed'
    return trial.misses === winner.misses + 1 ? 'one row' : undefined
  }
  const rivals = trials.flatMap((trial) => {
    const reason = trial === winner ? undefined : reasonFor(trial)
    return reason ? [{ trial, reason }] : []
  })
  return { winner, rivals }
}

export interface Rival {
  readonly trial: Trial
  readonly reason: Reason
  /** The place of a row that shows the reason. */
  readonly place: number
}

export interface Election {
  readonly winner: Trial
  readonly rivals: readonly Rival[]
  /** The winner and the rivals, day first, then month first, then year first. */
  readonly all: readonly Trial[]
}

/** Undefined if no row suggests a pattern that reads it. */
export function elect(texts: Texts, rules: Rules): Election | undefined {
  const sample = sampleOf(texts, COMPARED_ROWS)
  let trials = formatsFor(sampleOf(sample, SUGGESTING_ROWS), rules).map((format) => trialOf(format, sample))
  if (trials.length === 0) return undefined
  let standing = standingOf(trials, sample, rules)
  const among = ({ winner, rivals }: Standing) =>
    trials.filter((trial) => trial === winner || rivals.some((rival) => rival.trial === trial))
  if (standing.rivals.length > 0 && texts.length > COMPARED_ROWS) {
    trials = among(standing).map(({ format }) => trialOf(format, texts))
    standing = standingOf(trials, texts, rules)
  }
  const { winner } = standing
  const differenceOf = (one: Trial, other: Trial) =>
    findRow(texts, (text) => disagree(one.format.read(text), other.format.read(text)))
  const rivals: Rival[] = []
  for (const { trial, reason } of standing.rivals) {
    const difference = differenceOf(winner, trial)
    const isSplit = reason === 'tie' && winner.misses > 0
    const place =
      reason === 'one row'
        ? onlyReadBy(winner, trial, texts)
        : reason === 'mixed' || (isSplit && difference === -1)
          ? onlyReadBy(trial, winner, texts)
          : difference
    const isNew = rivals.every((rival) => differenceOf(rival.trial, trial) !== -1)
    if (place !== -1 && (difference !== -1 || isSplit) && isNew) rivals.push({ trial, reason, place })
  }
  return { winner, rivals, all: among({ winner, rivals }) }
}
