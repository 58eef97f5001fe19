/** Turns flags into a dialect's options, or says what is wrong with them. */
import { listOf } from '../combinators/errors.js'
import { DAY_NAMES } from '../combinators/index.js'
import { findZone } from '../core/index.js'
import { traitsOf } from '../core/traits.js'
import type { Names } from '../phrases/index.js'
import { CATALOGUE, NAMES, type Chosen, type Name, type Reader } from './dialects.js'
import type { Flags, OptionName } from './options.js'
import { UsageError } from './usage.js'

/** Refuses an option that belongs to other dialects. `compare` has no dialect, and so takes none of them. */
export function checkOwners(flags: Flags, dialect?: Name): void {
  for (const flag of Object.keys(flags) as OptionName[]) {
    const owners = NAMES.filter((name) => CATALOGUE[name].options?.[flag])
    if (owners.length > 0 && !owners.some((owner) => owner === dialect)) {
      throw new UsageError(`--${flag} is for ${owners.join(', ').replace(/, (?=\w+$)/, ' and ')} only.`)
    }
  }
}

export function positiveCount(flag: OptionName, value: string | undefined): number | undefined {
  if (value !== undefined && !/^[1-9]\d{0,14}$/.test(value)) {
    throw new UsageError(`--${flag} must be a whole number, 1 or more.`)
  }
  return value === undefined ? undefined : Number(value)
}

const numberOrWord = (value: string | undefined): number | string | undefined =>
  value !== undefined && /^\d+$/.test(value) ? Number(value) : value?.toLowerCase()

function abbreviationsOf(pairs: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name, zone = ''] = /^([a-z]{1,10})=(.+)$/i.exec(pair) ?? []
      if (name === undefined || !findZone(zone)) {
        throw new UsageError('--abbreviation must be like IST=+05:30 or IST=Asia/Kolkata.')
      }
      return [name, zone]
    }),
  )
}

/** A POSIX locale such as de_DE.UTF-8 will do for de-DE. */
export const localeOf = ({ locale }: Flags): string | undefined =>
  locale?.replace(/\..*/, '').replaceAll('_', '-')

async function holidaysOf(country: string): Promise<Names> {
  const { holidays } = await import('../languages/english/index.js')
  const [, names] = Object.entries(holidays).find(([code]) => code === country.toUpperCase()) ?? []
  if (!names) throw new UsageError(`--holidays must be ${listOf(Object.keys(holidays))}.`)
  return names
}

/** "sat" will do for "saturday". */
const dayNamed = (word: string): string =>
  (word.length >= 3 && DAY_NAMES.map((day) => day.toLowerCase()).find((day) => day.startsWith(word))) || word

const optionsOf = async (flags: Flags): Promise<Record<string, unknown>> => ({
  abbreviations: flags.abbreviation && abbreviationsOf(flags.abbreviation),
  dateOrder: flags['date-order']?.toUpperCase(),
  edition: flags.edition,
  fiscalYearStart: numberOrWord(flags['fiscal-year-start']),
  intervalStyle: flags['interval-style']?.toLowerCase(),
  locale: localeOf(flags),
  names: flags.holidays === undefined ? undefined : await holidaysOf(flags.holidays),
  prefer: flags.prefer,
  roundUp: flags['round-up'],
  roundUpDates: flags['round-up-dates'],
  version: numberOrWord(flags['engine-version']),
  weekend: flags.weekend
    ?.toLowerCase()
    .split(/[\s,]+/)
    .map(dayNamed),
  weekStart: numberOrWord(flags['week-start']),
})

const flagFor = (option: string): string =>
  option === 'version' ? '--engine-version' : `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`

/** A bad option or pattern shows only when the dialect is used, so this parses an empty text to find it. */
function checked(reader: Reader): Reader {
  const probe = reader.parse('')
  if (probe._tag === 'Right' || probe.left._tag !== 'InvalidContext') return reader
  const { field, message } = probe.left
  throw new UsageError(field === 'pattern' ? message : message.replace(`"${field}"`, flagFor(field)))
}

export async function chooseDialect(name: Name, flags: Flags, pattern = ''): Promise<Chosen> {
  const listing = CATALOGUE[name]
  const given = Object.entries(await optionsOf(flags)).filter(([, value]) => value !== undefined)
  const dialect = await listing.load(pattern)
  const reader = given.length > 0 ? checked(dialect.with(Object.fromEntries(given) as never)) : dialect
  if (!listing.takes) return { ...listing, name, reader }
  const isTimeOfDay = traitsOf(checked(reader)).tags?.includes('PatternTime')
  return { ...listing, name, reader, ...(isTimeOfDay && { parts: ['time'] }) }
}
