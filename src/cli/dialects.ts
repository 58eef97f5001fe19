/** What the command knows of each dialect. A dialect's code is loaded only when it is asked for. */
import type { Dialect } from '../core/index.js'
import type { AnyValue } from '../forms/registry.js'
import type { ValuePart } from './format/directives.js'
import type { OptionName } from './options.js'

/** Any dialect: the command knows the type of neither its expressions nor its options. */
export interface Reader extends Pick<
  Dialect<unknown, AnyValue>,
  'parser' | 'parse' | 'evaluate' | 'explain'
> {
  readonly resolve: Dialect<never, AnyValue>['resolve']
  print(expression: unknown): string
  readonly with: (options: never) => Reader
}

export interface Listing {
  readonly load: () => Promise<Reader>
  readonly options: readonly OptionName[]
  /** What its values hold, for output formats. All three parts when absent. */
  readonly parts?: readonly ValuePart[]
  /** It reads a person's words, so a doubt about their meaning is always shown. */
  readonly showsWarnings?: true
}

const englishModule = () => import('../languages/english/index.js')
const postgresModule = () => import('../dialects/postgres/index.js')
const twikiModule = () => import('../dialects/twiki/index.js')
const isoModule = () => import('../dialects/iso/index.js')

const ENGLISH_OPTIONS = ['prefer', 'date-order', 'week-start'] as const
const POSTGRES_OPTIONS = ['date-order', 'abbreviation', 'engine-version'] as const

const TABLE = {
  english: {
    load: async () => (await englishModule()).english,
    options: ENGLISH_OPTIONS,
    showsWarnings: true,
  },
  englishInterval: {
    load: async () => (await englishModule()).englishInterval,
    options: ENGLISH_OPTIONS,
    showsWarnings: true,
  },
  englishDuration: {
    load: async () => (await englishModule()).englishDuration,
    options: [],
    parts: [],
    showsWarnings: true,
  },
  localized: {
    load: async () => (await import('../languages/localized/index.js')).localized,
    options: ['locale', 'prefer'],
    showsWarnings: true,
  },
  php: { load: async () => (await import('../dialects/php/index.js')).php, options: ['edition'] },
  gnu: {
    load: async () => (await import('../dialects/gnu/index.js')).gnu,
    options: ['edition', 'engine-version'],
  },
  postgres: { load: async () => (await postgresModule()).postgres, options: POSTGRES_OPTIONS },
  postgresTimestamp: {
    load: async () => (await postgresModule()).postgresTimestamp,
    options: POSTGRES_OPTIONS,
    parts: ['date', 'time'],
  },
  postgresDate: {
    load: async () => (await postgresModule()).postgresDate,
    options: POSTGRES_OPTIONS,
    parts: ['date'],
  },
  postgresTime: {
    load: async () => (await postgresModule()).postgresTime,
    options: POSTGRES_OPTIONS,
    parts: ['time'],
  },
  postgresDuration: {
    load: async () => (await postgresModule()).postgresDuration,
    options: ['interval-style', 'engine-version'],
    parts: [],
  },
  iso: { load: async () => (await isoModule()).iso, options: [] },
  isoInterval: { load: async () => (await isoModule()).isoInterval, options: ['occurrences'] },
  isoDuration: { load: async () => (await isoModule()).isoDuration, options: [], parts: [] },
  twiki: { load: async () => (await twikiModule()).twiki, options: [] },
  twikiInterval: { load: async () => (await twikiModule()).twikiInterval, options: [] },
  cronspell: {
    load: async () => (await import('../dialects/cronspell/index.js')).cronspell,
    options: ['upcoming'],
  },
  datemath: {
    load: async () => (await import('../dialects/datemath/index.js')).datemath,
    options: ['round-up', 'round-up-dates', 'week-start', 'fiscal-year-start'],
  },
} satisfies Record<string, Listing>

export type Name = keyof typeof TABLE

export const CATALOGUE: Readonly<Record<Name, Listing>> = TABLE

export const NAMES = Object.keys(TABLE) as Name[]

/** "twiki-interval" will do for "twikiInterval". */
export const dialectNamed = (word: string): Name | undefined =>
  NAMES.find((name) => name.toLowerCase() === word.toLowerCase().replace('-', ''))
