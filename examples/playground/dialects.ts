import * as datelect from 'datelect'
import type { DateValue, Dialect, Duration, PatternValue, Recurrence } from 'datelect'

export type Value = DateValue | Duration | PatternValue | Recurrence

export type AnyDialect = Dialect<unknown, Value, never>

/** The dialects by their names in the package, under the headings of the menu. */
export const MENU = {
  English: ['english', 'englishInterval', 'englishDuration', 'englishRecurrence'],
  'Other languages': [
    'german',
    'germanInterval',
    'french',
    'frenchInterval',
    'spanish',
    'spanishInterval',
    'japanese',
    'japaneseInterval',
    'localized',
  ],
  Formats: ['pattern', 'iso', 'isoInterval', 'isoDuration', 'rrule'],
  Engines: [
    'php',
    'gnu',
    'postgres',
    'postgresDate',
    'postgresTime',
    'postgresTimestamp',
    'postgresDuration',
  ],
  Tools: ['datemath', 'twiki', 'twikiInterval', 'cronspell'],
} as const

export type Name = (typeof MENU)[keyof typeof MENU][number]

/** What the boxes beside the menu hold. */
export interface Settings {
  readonly holidays: string
  readonly pattern: string
  readonly locale: string
}

/** The dialects that each box applies to. */
export const SETTINGS: Record<keyof Settings, readonly string[]> = {
  holidays: ['english', 'englishInterval'],
  pattern: ['pattern'],
  locale: ['localized', 'pattern'],
} satisfies Record<string, Name[]>

/** The page hands an expression only to the dialect that parsed it, so the cast may forget each one's type. */
export function dialectsWith({ holidays, pattern, locale }: Settings): Record<string, AnyDialect> {
  const names = new Map(Object.entries(datelect.holidays)).get(holidays)
  const notation = pattern.includes('%') ? datelect.strptime(pattern) : datelect.pattern(pattern)
  const dialects: Record<string, unknown> = {
    ...Object.fromEntries(
      Object.values(MENU)
        .flat()
        .map((name) => [name, datelect[name]]),
    ),
    ...(names && {
      english: datelect.naming(names)(datelect.english),
      englishInterval: datelect.naming(names)(datelect.englishInterval),
    }),
    localized: datelect.localized.with({ locale: locale || navigator.language }),
    pattern: notation.with({ locale: locale || 'en' }),
  }
  return dialects as Record<string, AnyDialect>
}

/** Intl cannot list its locales. These are offered; any other may be typed. */
export const LOCALES =
  'ar-EG de-DE en-GB en-US es-ES fr-FR hi-IN ja-JP ko-KR pt-BR ru-RU th-TH tr-TR zh-CN'.split(' ')
