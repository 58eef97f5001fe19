/** The words of a locale, from Intl. English needs none of it, so it is quick to start and works without. */
import { once } from '../../combinators/engine/once.js'
import { DAY_NAMES, MONTH_NAMES } from '../../combinators/vocabulary/names.js'
import type { OptionCheck } from '../../core/index.js'
import type { NamedField } from './parts.js'

/** For the values 1, 2, 3 and so on, their spellings. The first is the one to print. */
type Spellings = readonly (readonly string[])[]

export type LocaleNames = Readonly<
  Record<NamedField, { readonly short: Spellings; readonly long: Spellings }>
> & {
  readonly isEnglish: boolean
}

const inEnglish = (names: readonly string[], others: readonly string[]) => ({
  short: names.map((name) => [name.slice(0, 3), ...others.filter((other) => name.startsWith(other))]),
  long: names.map((name) => [name]),
})

const english = /* @__PURE__ */ once((): LocaleNames => ({
  isEnglish: true,
  month: inEnglish(MONTH_NAMES, ['Sept']),
  weekday: inEnglish(DAY_NAMES, ['Tues', 'Thur', 'Thurs']),
  'AM or PM': {
    short: [
      ['AM', 'a.m.', 'a. m.'],
      ['PM', 'p.m.', 'p. m.'],
    ],
    long: [],
  },
  quarter: {
    short: [1, 2, 3, 4].map((quarter) => [`Q${quarter}`]),
    long: ['1st', '2nd', '3rd', '4th'].map((ordinal) => [`${ordinal} quarter`]),
  },
}))

/** "de_DE.UTF-8" is "de-DE". */
const tagOf = (locale: string): string => locale.replace(/[.@].*/, '').replaceAll('_', '-')

export const localeCheck: OptionCheck = {
  expected: 'a locale that Intl has, such as "de" or "pt-BR"',
  accepts(locale) {
    try {
      return typeof locale === 'string' && Intl.DateTimeFormat.supportedLocalesOf(tagOf(locale)).length > 0
    } catch {
      return false
    }
  },
}

function learn(tag: string): LocaleNames {
  /** The field's word at each moment, in each format. A format of that field alone also counts as a whole. */
  function spellingsOf(
    type: string,
    moments: number[],
    ...formats: Intl.DateTimeFormatOptions[]
  ): string[][] {
    const fixed = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' }
    const formatters = formats.map((format) => new Intl.DateTimeFormat(tag, { ...format, ...fixed }))
    return moments.map((moment) => {
      const written = formatters.flatMap((formatter) => {
        const parts = formatter.formatToParts(moment)
        const isAlone = parts.every((part) => part.type === type || part.type === 'literal')
        const own = parts.filter((part) => part.type === type).map(({ value }) => value)
        return isAlone ? [...own, parts.map(({ value }) => value).join('')] : own
      })
      // Czech has only a number for a short month beside a day, and Japanese a number and a sign.
      return [...new Set([...written.filter((word) => /\D/.test(word)), ...written])]
    })
  }
  // 1 January 2024 was a Monday.
  const months = MONTH_NAMES.map((_, month) => Date.UTC(2024, month, 15))
  const days = DAY_NAMES.map((_, day) => Date.UTC(2024, 0, 1 + day))
  const halves = [9, 15].map((hour) => Date.UTC(2024, 0, 1, hour))
  // Many languages decline a name when it stands beside a day.
  const monthNames = (month: 'short' | 'long') =>
    spellingsOf(
      'month',
      months,
      { month, day: 'numeric' },
      { month, day: 'numeric', year: 'numeric' },
      { month },
    )
  const dayNames = (weekday: 'short' | 'long') =>
    spellingsOf('weekday', days, { weekday, month: 'long', day: 'numeric' }, { weekday })
  // Some versions of Intl have only "AM" for Korean, unless they are asked for the morning.
  const clock = { hour: 'numeric', hour12: true } as const
  const ownHalves = spellingsOf(
    'dayPeriod',
    halves,
    clock,
    ...(/^ko\b/i.test(tag) ? [{ ...clock, dayPeriod: 'short' } as const] : []),
  )
  const shortMonths = monthNames('short')
  // Windows and Excel write March so in German.
  if (/^de\b/i.test(tag)) shortMonths[2]?.push('Mrz')
  return {
    ...english(),
    isEnglish: /^en\b/i.test(tag),
    month: { short: shortMonths, long: monthNames('long') },
    weekday: { short: dayNames('short'), long: dayNames('long') },
    'AM or PM': {
      short: english()['AM or PM'].short.map((words, half) => [...(ownHalves[half] ?? []), ...words]),
      long: [],
    },
  }
}

/** Learning takes milliseconds. A server that takes the locale from each request must not keep them all. */
const MAX_KEPT_LOCALES = 32

const kept = /* @__PURE__ */ new Map<string, LocaleNames>()

export function namesOf(locale: string | undefined): LocaleNames {
  if (locale === undefined) return english()
  const names = kept.get(locale) ?? learn(tagOf(locale))
  if (kept.size >= MAX_KEPT_LOCALES) kept.clear()
  kept.set(locale, names)
  return names
}

const entriesOf = (spellings: Spellings): [string, number][] =>
  spellings.flatMap((words, place) => words.map((word): [string, number] => [word, place + 1]))

/** Leaves out a spelling that two values share. */
const unambiguous = (entries: readonly [string, number][]): Record<string, number> =>
  Object.fromEntries(
    entries.filter(([word, value]) => entries.every(([other, its]) => other !== word || its === value)),
  )

/** Whether a short name may end in a full stop: always, only where the locale writes one, or never. */
export type FullStopRule = 'allowed' | 'own' | 'left'

export interface NameTables {
  readonly usual: Record<string, number>
  /** Other programs cut a name at three letters, and add or drop its full stop. */
  readonly tolerated: Record<string, number>
}

export function tablesOf(
  names: LocaleNames,
  field: NamedField,
  readsLong: boolean,
  stop: FullStopRule,
): NameTables {
  const { short, long } = names[field]
  const isCalendarName = field === 'month' || field === 'weekday'
  const cut = entriesOf(isCalendarName ? long : [])
    .filter(([word]) => !/[\d\s]/.test(word))
    .map(([word, value]): [string, number] => [word.slice(0, 3), value])
  const bare = ([word, value]: [string, number]): [string, number] => [word.replace(/\.$/, ''), value]
  const variants = [...entriesOf(short), ...cut].map(bare)
  const dotted = stop === 'allowed' && isCalendarName ? variants : []
  const usual = [...entriesOf(short), ...(readsLong ? entriesOf(long) : [])]
  return {
    usual: unambiguous(stop === 'left' ? usual.map(bare) : usual),
    tolerated: unambiguous([
      ...variants,
      ...dotted.map(([word, value]): [string, number] => [`${word}.`, value]),
    ]),
  }
}
