/** Chooses among the formats that a column's rows suggest, and keeps those that may be meant instead. */
import type { LocaleNames } from '../names.js'
import { suggesterOf } from './candidates.js'
import { areKin, disagree, Format, isLikely, Variant } from './format.js'
import {
  firstDifference,
  isClearlyLikelier,
  onlyReadBy,
  readsBetter,
  sampleOf,
  trialOf,
  type Texts,
  type Trial,
} from './trial.js'

export interface ElectionRules {
  readonly names: LocaleNames
  readonly dateOrder: string | undefined
  /** Whether the rows may have several patterns. */
  readonly mixes: boolean
  /** Whether a format that reads and fails so many rows is good enough. */
  readonly fits: (hits: number, misses: number) => boolean
}

/** A pattern that reads four rows in five is all but sure to be suggested by one of this many. */
const SUGGESTING_ROWS = 48

/** Formats are compared on this many rows, and on the whole column only if several are left. */
const COMPARED_ROWS = 1000

/** Junk suggests hundreds of candidates. Only so many are tried, and none that reads under an eighth of what the best does. */
const MAX_FORMATS = 12
const MAX_LAG = 8

/** The formats that the rows suggest. Candidates that `areKin` make one format, which tries the commonest first. */
function formatsFor(rows: readonly string[], { names, mixes }: ElectionRules): Format[] {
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

/** The first with the lowest score. */
const leastBy = (trials: readonly Trial[], score: (trial: Trial) => number): Trial =>
  trials.reduce((least, trial) => (score(trial) < score(least) ? trial : least))

/** Why a rival may be meant. */
export type RivalReason =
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
  readonly rivals: readonly { readonly trial: Trial; readonly reason: RivalReason }[]
}

/** "DM" and "MY" both follow "DMY". */
const follows = ({ format }: Trial, dateOrder: string): boolean =>
  dateOrder.replace(new RegExp(`[^${format.lead.candidate.order}]`, 'g'), '') === format.lead.candidate.order

const fieldsOf = ({ format }: Trial): string => Array.from(format.lead.candidate.order).sort().join('')

/** The trials that fit, or else those that read the most rows. Of these, only the lowest tier is kept. */
function fittest(trials: readonly Trial[], { fits }: ElectionRules): Trial[] {
  const fitting = trials.filter(({ hits, misses }) => fits(hits, misses))
  const most = Math.max(...trials.map(({ hits }) => hits))
  const running = fitting.length > 0 ? fitting : trials.filter(({ hits }) => hits === most)
  const { tier } = leastBy(running, (trial) => trial.tier)
  return running.filter((trial) => trial.tier === tier)
}

/** Of equally usual formats, the one that reads the most rows wins. A rarer one wins only if it is clearly likelier. */
function standingOf(trials: readonly Trial[], texts: Texts, rules: ElectionRules): Standing {
  const { dateOrder } = rules
  const fitting = fittest(trials, rules)
  const ordered = fitting.filter((trial) => dateOrder !== undefined && follows(trial, dateOrder))
  const running = ordered.length > 0 ? ordered : fitting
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

  function reasonFor(trial: Trial): RivalReason | undefined {
    const isBeaten = isClearlyLikelier(winner, trial)
    if (best.includes(trial)) {
      // One row that only a rare format reads may be a slip, such as "31/04/19". Two are a reason for doubt.
      const isDismissed = isBeaten && trial.misses + 1 >= winner.misses
      if (trial.rarity > winner.rarity) return isDismissed ? undefined : 'rarity'
      return isBeaten || trial.rarity < winner.rarity ? 'spread' : 'tie'
    }
    const isPeer =
      trial.tier === winner.tier && trial.rarity <= winner.rarity && fieldsOf(trial) === fieldsOf(winner)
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
  readonly reason: RivalReason
  /** The place of a row that shows the reason. */
  readonly place: number
}

export interface Election {
  readonly winner: Trial
  readonly rivals: readonly Rival[]
  /** The winner and the rivals, day first, then month first, then year first. */
  readonly all: readonly Trial[]
}

/** The place of a row that shows why a rival may be meant, or -1 if it would change no date. */
function evidenceFor(trial: Trial, reason: RivalReason, winner: Trial, texts: Texts): number {
  const difference = firstDifference(winner, trial, texts)
  if (difference === -1) return reason === 'tie' && winner.misses > 0 ? onlyReadBy(trial, winner, texts) : -1
  if (reason === 'one row') return onlyReadBy(winner, trial, texts)
  return reason === 'mixed' ? onlyReadBy(trial, winner, texts) : difference
}

/** Undefined if no row suggests a pattern that reads it. */
export function elect(texts: Texts, rules: ElectionRules): Election | undefined {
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
  const rivals: Rival[] = []
  for (const { trial, reason } of standing.rivals) {
    const place = evidenceFor(trial, reason, winner, texts)
    const isNew = rivals.every((rival) => firstDifference(rival.trial, trial, texts) !== -1)
    if (place !== -1 && isNew) rivals.push({ trial, reason, place })
  }
  return { winner, rivals, all: among({ winner, rivals }) }
}
