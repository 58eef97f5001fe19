/** What the command knows of each dialect, its help included. A dialect's code is loaded only when it is asked for. */
import type { AnyValue } from '../compare/dialects.js'
import { LANGUAGE_DIALECTS, type DialectKind, type LanguageDialect } from '../compare/languages.js'
import type { Dialect } from '../core/index.js'
import type { ValuePart } from './format/directives.js'
import type { OptionName } from './options.js'

export type Value = AnyValue

/** Any dialect: the command knows the type of neither its expressions nor its options. */
export interface Reader extends Pick<Dialect<unknown, Value>, 'parser' | 'parse' | 'evaluate' | 'explain'> {
  print(expression: unknown): string
  readonly with: (options: never) => Reader
}

export interface Listing {
  readonly load: (pattern: string) => Promise<Reader>
  /** It is made from a pattern, which follows its name. The help calls that by this word. */
  readonly takes?: string
  /** What its values hold, for output formats. All three parts when absent. */
  readonly parts?: readonly ValuePart[]
  /** It reads a person's words, so a doubt about their meaning is always shown. */
  readonly showsWarnings?: true
  readonly summary: string
  /** The options that it takes, with their help. */
  readonly options?: Partial<Record<OptionName, readonly [value: string, meaning: string]>>
  /** What follows "datelect DIALECT". */
  readonly examples: readonly string[]
}

const postgresModule = () => import('../dialects/postgres/index.js')
const patternModule = () => import('../dialects/pattern/index.js')
const twikiModule = () => import('../dialects/twiki/index.js')
const isoModule = () => import('../dialects/iso/index.js')

const EDITION = ['current|classic', 'classic follows the older manual'] as const

const PREFER = ['future|past|nearest', 'which Friday is meant (default: future)'] as const

const WEEK_START = ['DAY', "a day's name or number (default: monday)"] as const

const FISCAL_YEAR_START = ['MONTH', 'the first month of a fiscal year, from 1 to 12'] as const

const LANGUAGE = {
  prefer: PREFER,
  'date-order': ['MDY|DMY|YMD', 'how to read 03/04/05'],
  'week-start': WEEK_START,
  weekend: ['DAY,DAY', 'the days off (default: saturday,sunday)'],
  'fiscal-year-start': FISCAL_YEAR_START,
} as const

const HOLIDAYS = ['US|GB', "also read the names of this country's holidays"] as const

const POSTGRES_VERSION = ['15|16|17|18', 'the version of PostgreSQL (default: 15)'] as const

const POSTGRES = {
  'engine-version': POSTGRES_VERSION,
  'date-order': ['MDY|DMY|YMD', 'the order of DateStyle (default: MDY)'],
  abbreviation: ['NAME=ZONE', 'what an abbreviation means; repeatable'],
} as const

const PATTERN = {
  locale: ['TAG', 'the language of names, such as de (default: English)'],
  prefer: ['future|past', 'where a date with no year lies (default: future)'],
} as const

/** The options of a dialect that gives a `Recurrence`. */
const RECURRENCE = {
  upcoming: ['N', 'list its next N occurrences'],
  cron: ['', 'write a cron line, or say why there is none'],
  describe: ['', 'write it in English'],
} as const

interface KindListing extends Pick<Listing, 'parts' | 'options'> {
  readonly summary: (language: string) => string
  /** What follows the first sample in the help, the second, and so on. */
  readonly flags: readonly string[]
}

/** What each kind of dialect is like, in every language. */
const KINDS: Readonly<Record<DialectKind, KindListing>> = {
  Date: {
    summary: (language) =>
      `Reads a date as people write it in ${language}. If a text has two readings, it writes the likelier, and shows the other on standard error; --strict refuses it.`,
    options: LANGUAGE,
    flags: ['', '-I', '--prefer past +%A,%F'],
  },
  Interval: {
    summary: (language) =>
      `Reads a stretch of time in ${language}. It writes START/END, where END is the first instant after it, and ".." for an open end.`,
    options: LANGUAGE,
    flags: ['', '-I', '--week-start sunday'],
  },
  Duration: {
    summary: (language) => `Reads a length of time in ${language}, and writes it in ISO 8601.`,
    parts: [],
    flags: ['', '--json'],
  },
  Recurrence: {
    summary: (language) => `Reads a recurrence in ${language}, and writes it as iCalendar lines.`,
    options: { ...RECURRENCE, ...LANGUAGE },
    flags: ['--upcoming 3', '--describe'],
  },
  Task: {
    summary: (language) =>
      `Reads a to-do line in ${language}, and writes its title, its date and its deadline.`,
    options: LANGUAGE,
    flags: ['', '--json'],
  },
}

function listingOf({ name, language, kind, samples }: LanguageDialect): Listing {
  const { summary, flags, options, parts } = KINDS[kind]
  return {
    load: async () => (await language.load())[name] as Reader,
    showsWarnings: true,
    summary: summary(language.name.charAt(0).toUpperCase() + language.name.slice(1)),
    examples: samples.map((text, index) => `"${text}" ${flags[index] ?? ''}`.trimEnd()),
    ...(parts && { parts }),
    // The holidays' names are English ones.
    ...(options && { options: language.name === 'english' ? { ...options, holidays: HOLIDAYS } : options }),
  }
}

const OTHERS = {
  localized: {
    load: async () => (await import('../languages/localized/index.js')).localized,
    showsWarnings: true,
    summary: "Reads a date as a locale writes it. The host's own locale plays no part.",
    options: {
      locale: ['TAG', 'such as de, pt-BR or ja (default: en-US)'],
      prefer: ['future|past', 'which "May 3" is meant (default: future)'],
    },
    examples: ['"1. März 2025 um 14:05" --locale de', '"il y a 3 jours" --locale fr -I'],
  },
  php: {
    load: async () => (await import('../dialects/php/index.js')).php,
    summary: "Reads what PHP's strtotime reads, and gives its answer.",
    options: { edition: EDITION },
    examples: ['"last day of next month"', '"-7 weekdays" --now 2008-07-23T10:30:45Z --zone UTC'],
  },
  gnu: {
    load: async () => (await import('../dialects/gnu/index.js')).gnu,
    summary: "Reads what GNU's date -d reads, and gives its answer.",
    options: { edition: EDITION, 'engine-version': ['9.1|9.11', 'the version of coreutils (default: 9.1)'] },
    examples: ['-d "next friday" +%F', '-u -d @1717588800 -R', '"2018-12-10 00:00 - 5 hours" --explain'],
  },
  postgres: {
    load: async () => (await postgresModule()).postgres,
    summary: "Reads PostgreSQL's timestamptz input.",
    options: POSTGRES,
    examples: ['01/02/03 --date-order DMY', '"2024-06-05 12:00 IST" --abbreviation IST=+05:30'],
  },
  postgresTimestamp: {
    load: async () => (await postgresModule()).postgresTimestamp,
    parts: ['date', 'time'],
    summary: "Reads PostgreSQL's timestamp input: a date and a time in no zone.",
    options: POSTGRES,
    examples: ['"June 5 2024 4:05 pm"'],
  },
  postgresDate: {
    load: async () => (await postgresModule()).postgresDate,
    parts: ['date'],
    summary: "Reads PostgreSQL's date input.",
    options: POSTGRES,
    examples: ['J2460467', '05.06.2024 --date-order DMY +%A'],
  },
  postgresTime: {
    load: async () => (await postgresModule()).postgresTime,
    parts: ['time'],
    summary: "Reads PostgreSQL's time input.",
    options: POSTGRES,
    examples: ['"4:05 pm"', 'allballs +%R'],
  },
  postgresDuration: {
    load: async () => (await postgresModule()).postgresDuration,
    parts: [],
    summary:
      "Reads PostgreSQL's interval input, and writes it in ISO 8601. Of the four interval styles, only sql_standard changes how a text is read.",
    options: {
      'interval-style': ['STYLE', 'the IntervalStyle (default: postgres)'],
      'engine-version': POSTGRES_VERSION,
    },
    examples: ['"1 year 2 mons 04:05:06"', '"-1 2:03:04" --interval-style sql_standard'],
  },
  iso: {
    load: async () => (await isoModule()).iso,
    summary: 'Reads a date or time in ISO 8601, RFC 3339 or RFC 9557.',
    examples: ['2024-W23-3 +%F', '2024-06-05T12:00Z --to-zone Europe/Berlin'],
  },
  isoInterval: {
    load: async () => (await isoModule()).isoInterval,
    summary:
      'Reads an ISO 8601 interval, open or repeating ones too. It writes START/END, where END is the first instant after it.',
    options: { occurrences: ['N', 'how many repeats to list (default: 10)'] },
    examples: ['2024-06-01/P1M', 'R/2024-06-01/P1W --occurrences 3'],
  },
  isoDuration: {
    load: async () => (await isoModule()).isoDuration,
    parts: [],
    summary: 'Reads an ISO 8601 duration, and writes it with weeks as days, and minutes carried into hours.',
    examples: ['P3Y6M4DT12H30M5S --json', '-PT90M'],
  },
  twiki: {
    load: async () => (await twikiModule()).twiki,
    summary: 'Reads a date as TWiki and Foswiki do.',
    examples: ['"31 Dec 2001 - 23:59"'],
  },
  twikiInterval: {
    load: async () => (await twikiModule()).twikiInterval,
    summary: "Reads TWiki's intervals. As TWiki does, it writes the first second and the last.",
    examples: ['2003', '2003-12-12/P3w'],
  },
  cronspell: {
    load: async () => (await import('../dialects/cronspell/index.js')).cronspell,
    summary: "Reads cronspell's relative dates. It reads in UTC unless --zone is given.",
    options: { upcoming: ['N', 'list its next N values'] },
    examples: ['"/month -1 day /sat + 1 week" --upcoming 3'],
  },
  datemath: {
    load: async () => (await import('../dialects/datemath/index.js')).datemath,
    summary: 'Reads the date math of Elasticsearch, Kibana and Grafana.',
    options: {
      'round-up': ['', '"/" goes to the last millisecond of its unit'],
      'round-up-dates': ['', 'with --round-up, so does a bare date'],
      'week-start': WEEK_START,
      'fiscal-year-start': FISCAL_YEAR_START,
    },
    examples: ['now-7d/d', 'now/w --round-up --week-start sunday'],
  },
  rrule: {
    load: async () => (await import('../dialects/rrule/index.js')).rrule,
    summary:
      'Reads an iCalendar recurrence rule, bare or with DTSTART, or a file that holds one event. It writes the rule with its start.',
    options: RECURRENCE,
    examples: [
      '"FREQ=MONTHLY;BYDAY=-1FR" --upcoming 3 +%F',
      '"FREQ=WEEKLY;BYDAY=MO,TH;BYHOUR=9;BYMINUTE=0" --cron',
      '"FREQ=YEARLY;BYMONTH=11;BYDAY=4TH" --describe',
    ],
  },
  pattern: {
    load: async (letters) => (await patternModule()).pattern(letters),
    takes: 'PATTERN',
    showsWarnings: true,
    summary:
      'Reads one format, given in Unicode\'s date-field letters. "datelect infer FILE" finds it. A value has the pattern\'s fields, and is placed in --zone if the output needs an instant.',
    options: PATTERN,
    examples: ['dd/MM/yyyy 01/05/2019', '"d MMMM yyyy HH:mm" "1 März 2025 14:05" --locale de +%s'],
  },
  strptime: {
    load: async (format) => (await patternModule()).strptime(format),
    takes: 'FORMAT',
    showsWarnings: true,
    summary:
      'Reads one format, given in the % directives of C, Python and date. Otherwise it is the same as pattern.',
    options: PATTERN,
    examples: ['"%d/%b/%Y:%T %z" "15/May/2023:08:11:01 -0500"'],
  },
} satisfies Record<string, Listing>

/** The languages' names come from their list, so the type spells out only the default one. */
export type Name = keyof typeof OTHERS | 'english'

const BY_NAME: Record<string, Listing> = {
  ...Object.fromEntries(LANGUAGE_DIALECTS.map((dialect) => [dialect.name, listingOf(dialect)])),
  ...OTHERS,
}

export const CATALOGUE = BY_NAME as Readonly<Record<Name, Listing>>

/** The dialect of a run, with its options set. */
export interface Chosen extends Listing {
  readonly name: Name
  readonly reader: Reader
}

export const NAMES = Object.keys(CATALOGUE) as Name[]

/** "twiki-interval" will do for "twikiInterval". */
export const dialectNamed = (word: string): Name | undefined =>
  NAMES.find((name) => name.toLowerCase() === word.toLowerCase().replace('-', ''))
