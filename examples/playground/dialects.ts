import {
  cronspell,
  datemath,
  english,
  englishDuration,
  englishInterval,
  gnu,
  iso,
  isoDuration,
  isoInterval,
  localized,
  php,
  postgres,
  postgresDate,
  postgresDuration,
  postgresTime,
  postgresTimestamp,
  twiki,
  twikiInterval,
  type DateValue,
  type Dialect,
  type Duration,
  type PlainDate,
  type PlainDateTime,
  type PlainTime,
} from 'datelect'

export type Value = DateValue | Duration | PlainDate | PlainTime | PlainDateTime

export type AnyDialect = Dialect<unknown, Value, never>

/** The page hands an expression only to the dialect that parsed it, so the cast may forget each one's type. */
export const dialectsIn = (locale: string) =>
  ({
    english,
    englishInterval,
    englishDuration,
    localized: localized.with({ locale }),
    php,
    gnu,
    postgres,
    postgresDate,
    postgresTime,
    postgresTimestamp,
    postgresDuration,
    twiki,
    twikiInterval,
    cronspell,
    iso,
    isoInterval,
    isoDuration,
    datemath,
  }) as Record<string, unknown> as Record<string, AnyDialect>

export const SAMPLES = [
  { dialect: 'english', text: 'the day after tomorrow at noon' },
  { dialect: 'english', text: '03/04/2025' },
  { dialect: 'english', text: 'yestreday 9am' },
  { dialect: 'englishInterval', text: 'July 13 to 15' },
  { dialect: 'englishDuration', text: '1h30m' },
  { dialect: 'localized', text: 'übermorgen 14:30', locale: 'de-DE' },
  { dialect: 'localized', text: '2025年3月1日', locale: 'ja-JP' },
  { dialect: 'php', text: '2023-01-31 10:00 +1 month' },
  { dialect: 'gnu', text: '2018-12-10 00:00 - 5 hours' },
  { dialect: 'postgres', text: '01/02/03' },
  { dialect: 'postgresDuration', text: '1 year 2 mons 04:05:06' },
  { dialect: 'twikiInterval', text: 'P3w/$today' },
  { dialect: 'isoInterval', text: 'R5/2024-01-01/P1M' },
  { dialect: 'datemath', text: 'now-7d/d' },
]

/** Intl cannot list its locales. These are offered; any other may be typed. */
export const LOCALES =
  'ar-EG de-DE en-GB en-US es-ES fr-FR hi-IN ja-JP ko-KR pt-BR ru-RU th-TH tr-TR zh-CN'.split(' ')
