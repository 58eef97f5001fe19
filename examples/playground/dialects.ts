import { LANGUAGE_DIALECTS, LANGUAGES } from '#languages'
import * as datelect from 'datelect'
import type { DateValue, Dialect, Duration, PatternValue, Recurrence, Task } from 'datelect'

export type Value = DateValue | Duration | PatternValue | Recurrence | Task

export type AnyDialect = Dialect<unknown, Value, object>

/** The dialects by their names in the package. */
export type Dialects = Readonly<Record<string, AnyDialect>>

/** The language and the kind of a dialect, if it is a language's. */
export const listed = (name: string) => LANGUAGE_DIALECTS.find((dialect) => dialect.name === name)

export const dialectsOf = (language: string) =>
  LANGUAGE_DIALECTS.filter((dialect) => dialect.language.name === language)

/** The dialects' names, under the headings of the menu. */
export const MENU: Record<string, readonly string[]> = {
  ...Object.fromEntries(
    LANGUAGES.map(({ name, nativeName }) => [nativeName, dialectsOf(name).map((dialect) => dialect.name)]),
  ),
  Formats: ['localized', 'pattern', 'iso', 'isoInterval', 'isoDuration', 'rrule'],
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
}

/** What the boxes beside the menu hold. */
export interface Settings {
  readonly holidays: string
  readonly pattern: string
  readonly locale: string
}

/** The dialects that each box applies to. */
export const SETTINGS: Record<keyof Settings, readonly string[]> = {
  holidays: ['english', 'englishInterval', 'englishRecurrence', 'englishTask'],
  pattern: ['pattern'],
  locale: ['localized', 'pattern'],
}

/** The page hands an expression only to a dialect that can parse it, so the casts may forget each one's type. */
export function dialectsWith({ holidays, pattern, locale }: Settings): Dialects {
  const names = new Map(Object.entries(datelect.holidays)).get(holidays)
  const notation = pattern.includes('%') ? datelect.strptime(pattern) : datelect.pattern(pattern)
  const dialectNamed = (name: string) => {
    const dialect = (name === 'pattern' ? notation : Reflect.get(datelect, name)) as AnyDialect
    if (SETTINGS.locale.includes(name)) return dialect.with({ locale: locale || 'en' })
    return names && SETTINGS.holidays.includes(name) ? dialect.with({ names }) : dialect
  }
  return Object.fromEntries(
    Object.values(MENU)
      .flat()
      .map((name) => [name, dialectNamed(name)]),
  )
}

/** Intl cannot list its locales. These are offered; any other may be typed. */
export const LOCALES =
  'ar-EG de-DE en-GB en-US es-ES fr-FR hi-IN ja-JP ko-KR pt-BR ru-RU th-TH tr-TR zh-CN'.split(' ')
