/** Built-in days and names of one's own: what they may stand for, and how their definitions are read. */
import { fold } from '../combinators/engine/folding.js'
import { chars, choice, DIGITS, filter, LETTERS, map, pick, quote, textOf } from '../combinators/index.js'
import type { InvalidContext, PlainDate } from '../core/index.js'
import type { IntervalExpression, Lasting, Period, Phrase, Range } from './expression.js'
import type { Tokens } from './grammar/tokens.js'
import { usualIn, type Vocabulary } from './grammar/vocabulary.js'
import { named, spellingsIn, type Spellings } from './grammar/words.js'
import { dayOfRule, type DayOfYear } from './named-days.js'
import { DAY, kindOf, MONTH, sizeOf, YEAR } from './periods.js'
import { datesOfList, datesOfPhrase, datesOfRange, datesOfYears, isDate } from './reduce/definitions.js'
import type { KnownNames, Meaning } from './reduce/scope.js'
import { finestOf, grainOf, lastOf } from './shape.js'

/**
 * A date or a range in the dialect's language, a list of days, or the day in each year. The function may leave out a year.
 *
 * @category Languages
 */
export type NameDefinition = string | readonly PlainDate[] | ((year: number) => PlainDate | undefined)

/**
 * Names, and what each stands for. Case, accents and apostrophes in a name do not count.
 *
 * @category Languages
 */
export type Names = Readonly<Record<string, NameDefinition>>

/**
 * A language's dialect that also reads `names`, wherever a date can stand. A phrase may use other names. A name
 * wins over a built-in day that is spelled alike.
 *
 * @category Languages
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

/**
 * How many names may be defined through one another. Each level looks up several dates of the next, so the work grows
 * exponentially.
 */
const MAX_CHAIN = 4

/** The names of a dialect, as its grammar and its reducer need them. */
export interface Glossary {
  readonly meaningOf: (name: string) => Meaning | undefined
  /** About how long a name lasts. The first call for a name reads its definition. */
  readonly periodOf: (name: string) => Period
  /** Reads all the definitions. */
  readonly fault: () => InvalidContext | undefined
}

function periodOfPhrase(phrase: Phrase): Period {
  const period = grainOf(lastOf(phrase))
  if (kindOf(period) === 'unit') return period
  return sizeOf(period) < DAY ? 'hour' : sizeOf(period) === DAY ? 'day' : 'week'
}

/**
 * The period of a name that stands for a range. It is never a week or a month, so that "friday" or "the 15th" cannot
 * pick a day in it.
 */
function periodOfRange(range: Range | Lasting): Period {
  const size = sizeOf(
    range._tag === 'Lasting'
      ? finestOf(range.amounts)
      : range.end
        ? grainOf(lastOf(range.end.phrase))
        : 'day',
  )
  return size < DAY ? 'hour' : size < MONTH ? 'fortnight' : size < YEAR ? 'quarter' : 'decade'
}

/** A name's dates, and about how long each lasts. */
type Defined = readonly [meaning: Meaning, period: Period]

function definedBy(expression: IntervalExpression): Defined | string {
  if (expression._tag === 'Phrase') return [datesOfPhrase(expression), periodOfPhrase(expression)]
  if (expression._tag === 'Range' && !(expression.start && expression.end)) return 'needs a start and an end.'
  return [datesOfRange(expression), periodOfRange(expression)]
}

/** `read` gives a definition's expression, or says why it has none. It calls `periodOf` for each name that it meets. */
export function glossaryOf(
  names: Names,
  read: (definition: string) => IntervalExpression | string,
): Glossary {
  const definitions = new Map(Object.entries(names))
  const defined = new Map<string, Defined>()
  /** For each name, the length of the longest chain of names that its definition uses. */
  const lengths = new Map<string, number>()
  const open: string[] = []
  let fault: string | undefined

  function definitionOf(name: string, definition: unknown): Defined | string {
    if (!/\p{L}/u.test(name) || name !== name.trim()) return 'needs a letter, and no space at either end.'
    if (typeof definition === 'function') return [datesOfYears(definition as DayOfYear), 'day']
    if (Array.isArray(definition) && definition.every(isDate)) return [datesOfList(definition), 'day']
    if (typeof definition !== 'string') return 'must stand for a phrase, a list of PlainDates or a function.'
    const expression = read(definition)
    return typeof expression === 'string'
      ? `stands for ${quote(definition)}, which cannot be read. ${expression}`
      : definedBy(expression)
  }

  function define(name: string): void {
    if (open.includes(name)) {
      fault ??= `The name ${quote(name)} is defined by itself: ${[...open.slice(open.indexOf(name)), name].join(' > ')}.`
    }
    if (open.length + (lengths.get(name) ?? 1) > MAX_CHAIN) {
      fault ??= `The name ${quote(String(open[0]))} leads through more than ${MAX_CHAIN} names.`
    }
    if (fault) return
    if (!defined.has(name)) {
      open.push(name)
      const meaning = definitionOf(name, definitions.get(name))
      open.pop()
      if (typeof meaning === 'string') fault ??= `The name ${quote(name)} ${meaning}`
      else defined.set(name, meaning)
    }
    const user = open.at(-1)
    if (user) lengths.set(user, Math.max(lengths.get(user) ?? 1, (lengths.get(name) ?? 1) + 1))
  }

  return {
    meaningOf: (name) => defined.get(name)?.[0],
    periodOf(name) {
      define(name)
      return defined.get(name)?.[1] ?? 'day'
    },
    fault() {
      for (const name of definitions.keys()) define(name)
      return fault === undefined ? undefined : { _tag: 'InvalidContext', message: fault, field: 'names' }
    },
  }
}

/** The days that a language has names for. */
interface BuiltInDays extends KnownNames {
  readonly parser: () => Tokens['name']
  readonly without: (taken: readonly string[]) => Vocabulary['namedDays']
}

/** "{easter+60}", as `print` writes a day that the language has no name for. */
const ruleInBraces = () =>
  filter(
    pick('{', textOf(chars(`${DIGITS}${LETTERS}+- `, { max: '12-31 wednesday'.length })), '}'),
    (rule) => dayOfRule(rule) !== undefined,
  )

/** An expression holds a day's rule, or its usual spelling if it has no rule. */
export function builtInDaysOf({ namedDays = {}, computedDays = {} }: Vocabulary): BuiltInDays {
  const computed = new Map(Object.entries(computedDays).map(([group, day]) => [usualIn(group), day]))
  const groups = {
    ...namedDays,
    ...Object.fromEntries(Object.keys(computedDays).map((group) => [usualIn(group), group])),
  }
  return {
    parser: () =>
      map((name: string) => ({ name, period: 'day' as const }))(choice([named(groups), ruleInBraces()])),
    without(taken) {
      const keyOf = (name: string) => fold(name, { ignoreAccents: true })
      const keys = taken.map(keyOf)
      const rest = (group: Spellings) =>
        spellingsIn(group)
          .filter((each) => !keys.includes(keyOf(each)))
          .join('|')
      return Object.fromEntries(Object.entries(namedDays).map(([rule, group]) => [rule, rest(group)]))
    },
    meaningOf(name) {
      const day = computed.get(name) ?? dayOfRule(name)
      return day && datesOfYears(day)
    },
    spell: (name) => (Object.hasOwn(namedDays, name) ? usualIn(namedDays[name]) : name),
  }
}
