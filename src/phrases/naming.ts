/** Names of one's own: what they may stand for, and how their definitions are read. */
import { quote } from '../combinators/index.js'
import { daysInMonth, wallTime, type InvalidContext, type PlainDate } from '../core/index.js'
import type { Period, Phrase } from './expression.js'
import { DAY, kindOf, sizeOf } from './periods.js'
import type { Meaning } from './reduce/scope.js'
import { grainOf, lastOf } from './shape.js'

/** A phrase in the dialect's language, a list of days, or the day in each year. The function may leave out a year. */
export type NameDefinition = string | readonly PlainDate[] | ((year: number) => PlainDate | undefined)

/** Names, and what each stands for. Case, accents and apostrophes in a name do not count. */
export type Names = Readonly<Record<string, NameDefinition>>

/**
 * A language's dialect that also reads `names`, wherever a date can stand. A phrase may use other names.
 *
 * @example
 * ```ts
 * import { english, holidays, naming, toISOString } from 'datelect'
 *
 * const office = naming({ ...holidays.US, payday: 'last working day of the month' })(english)
 * const result = office.evaluate({ now: new Date('2024-06-05T10:00:00Z') })('2 days before payday at 5pm')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-26T17:00:00+00:00'
 * ```
 */
export const naming =
  (names: Names) =>
  <Named>(dialect: { readonly with: (options: { readonly names: Names }) => Named }): Named =>
    dialect.with({ names })

export function isDate(value: unknown): value is PlainDate {
  const { year, month, day } = Object(value) as PlainDate
  return (
    [year, month, day].every(Number.isInteger) &&
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= daysInMonth(year, month)
  )
}

/** Finding a date of a name takes several dates of the name that it uses, so the work grows quickly with each. */
const MAX_CHAIN = 4

/** The names of a dialect, as its grammar and its reducer need them. */
export interface Glossary {
  readonly meanings: ReadonlyMap<string, Meaning>
  /** About how long a name lasts. The first call for a name reads its definition. */
  readonly periodOf: (name: string) => Period
  /** Reads all the definitions. */
  readonly fault: () => InvalidContext | undefined
}

function unitOf(period: Period): Period {
  if (kindOf(period) === 'unit') return period
  return sizeOf(period) < DAY ? 'hour' : sizeOf(period) === DAY ? 'day' : 'week'
}

const startOf = ({ year, month, day }: PlainDate): number => wallTime(year, month, day)

/** `read` gives a definition's phrase, or says why it has none. It calls `periodOf` for each name that it meets. */
export function glossaryOf(names: Names, read: (definition: string) => Phrase | string): Glossary {
  const definitions = new Map(Object.entries(names))
  const meanings = new Map<string, Meaning>()
  /** For each name, the most names that lead on from it. */
  const lengths = new Map<string, number>()
  const open: string[] = []
  let fault: string | undefined

  function meaningOf(name: string, definition: unknown): Meaning | string {
    if (!/\p{L}/u.test(name) || name !== name.trim()) return 'needs a letter, and no space at either end.'
    if (typeof definition === 'function') return definition as Meaning
    if (Array.isArray(definition) && definition.every(isDate)) {
      return definition.map((date) => ({ ...date })).sort((one, other) => startOf(one) - startOf(other))
    }
    if (typeof definition !== 'string') return 'must stand for a phrase, a list of PlainDates or a function.'
    const phrase = read(definition)
    return typeof phrase === 'string'
      ? `stands for ${quote(definition)}, which cannot be read. ${phrase}`
      : phrase
  }

  function define(name: string): void {
    if (open.includes(name)) {
      fault ??= `The name ${quote(name)} is defined by itself: ${[...open.slice(open.indexOf(name)), name].join(' > ')}.`
    }
    if (open.length + (lengths.get(name) ?? 1) > MAX_CHAIN) {
      fault ??= `The name ${quote(String(open[0]))} leads through more than ${MAX_CHAIN} names.`
    }
    if (fault) return
    if (!meanings.has(name)) {
      open.push(name)
      const meaning = meaningOf(name, definitions.get(name))
      open.pop()
      if (typeof meaning === 'string') fault ??= `The name ${quote(name)} ${meaning}`
      else meanings.set(name, meaning)
    }
    const user = open.at(-1)
    if (user) lengths.set(user, Math.max(lengths.get(user) ?? 1, (lengths.get(name) ?? 1) + 1))
  }

  return {
    meanings,
    periodOf(name) {
      define(name)
      const meaning = meanings.get(name)
      return meaning && 'terms' in meaning ? unitOf(grainOf(lastOf(meaning))) : 'day'
    },
    fault() {
      for (const name of definitions.keys()) define(name)
      return fault === undefined ? undefined : { _tag: 'InvalidContext', message: fault, field: 'names' }
    },
  }
}
