/** Every option of the command. */

interface Option {
  readonly short?: string
  readonly aliases?: readonly string[]
  /** Absent for a switch. An optional value must be joined to its option, as in -Iseconds. */
  readonly value?: 'required' | 'optional' | 'repeated'
}

const SWITCH = {} as const
const WITH_VALUE = { value: 'required' } as const

const TABLE = {
  date: { short: 'd', value: 'repeated' },
  file: { short: 'f', value: 'required' },
  encoding: WITH_VALUE,
  column: WITH_VALUE,
  delimiter: WITH_VALUE,
  null: { value: 'repeated' },
  'day-numbers': WITH_VALUE,
  wrapped: SWITCH,

  now: WITH_VALUE,
  zone: WITH_VALUE,
  utc: { short: 'u', aliases: ['universal'] },
  strict: SWITCH,
  allow: { value: 'repeated' },

  'to-zone': WITH_VALUE,
  'iso-8601': { short: 'I', aliases: ['iso'], value: 'optional' },
  'rfc-email': { short: 'R', aliases: ['rfc-2822', 'rfc-822'] },
  'rfc-3339': WITH_VALUE,
  epoch: SWITCH,
  json: SWITCH,
  explain: SWITCH,
  help: { short: 'h' },
  version: { short: 'v' },

  abbreviation: { value: 'repeated' },
  cron: SWITCH,
  'date-order': WITH_VALUE,
  describe: SWITCH,
  edition: WITH_VALUE,
  'engine-version': WITH_VALUE,
  'fiscal-year-start': WITH_VALUE,
  holidays: WITH_VALUE,
  'interval-style': WITH_VALUE,
  locale: WITH_VALUE,
  occurrences: WITH_VALUE,
  prefer: WITH_VALUE,
  'round-up': SWITCH,
  'round-up-dates': SWITCH,
  upcoming: WITH_VALUE,
  'week-start': WITH_VALUE,
  weekend: WITH_VALUE,
} as const

export type OptionName = keyof typeof TABLE

export const OPTIONS: Readonly<Record<OptionName, Option>> = TABLE

type FlagValue<Given> = Given extends { value: 'repeated' }
  ? readonly string[]
  : Given extends { value: string }
    ? string
    : true

/** The options that were given. An optional value that was left out is empty. */
export type Flags = { readonly [Name in OptionName]?: FlagValue<(typeof TABLE)[Name]> }
