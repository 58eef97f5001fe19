/** Checks which locales can be read, and caches the grammars of those in use. */
import { once, run } from '../../combinators/index.js'
import type { OptionCheck } from '../../core/index.js'
import type { LocalizedExpression, LocalizedOptions } from './expression.js'
import { grammarsOf, type Grammars } from './grammar/index.js'
import { learn, type Lexicon } from './learn/index.js'
import { ifSupported, trimmed } from './learn/samples.js'

export interface Locale {
  readonly lexicon: Lexicon
  readonly grammars: () => Grammars
  readonly prose: () => Grammars
  /** Undefined for a text that is refused. */
  readonly read: (text: string) => LocalizedExpression | undefined
}

/** One spelling for "de-DE", "de-de", "de_DE" and "de_DE.UTF-8@euro". Undefined if the tag is not well formed. */
const canonical = (tag: string): string | undefined =>
  ifSupported(() => Intl.getCanonicalLocales(tag.replace(/[.@].*/, '').replace(/_/g, '-'))[0])

/** Undefined for a locale that Intl lacks, where it would fall back on the host's. */
function calendarOf(option: unknown): string | undefined {
  const tag = typeof option === 'string' && canonical(option)
  if (!tag || !ifSupported(() => Intl.DateTimeFormat.supportedLocalesOf(tag).length)) return undefined
  return new Intl.DateTimeFormat(tag).resolvedOptions().calendar
}

/** These have the Gregorian months and days. */
const CALENDARS = ['gregory', 'iso8601', 'buddhist']

const KNOWN = 'a locale that Intl has, such as "de" or "pt-BR"'

export const localeCheck: OptionCheck = {
  expected: KNOWN,
  accepts: (option) => CALENDARS.includes(calendarOf(option) ?? ''),
  expectedFor(option) {
    const calendar = calendarOf(option)
    if (!calendar) return KNOWN
    const gregorian = `${String(canonical(String(option))).replace(/-[a-z]-.*/, '')}-u-ca-gregory`
    return `on the Gregorian or Buddhist calendar, not the ${calendar} one: ask for "${gregorian}"`
  },
}

/** More than most programs use at once. A server that takes the locale from each request must not keep them all. */
const MAX_KEPT_LOCALES = 32

/** By canonical tag, from the least recently used. */
const kept = /* @__PURE__ */ new Map<string, Locale>()

function build(tag: string): Locale {
  const lexicon = learn(tag)
  const grammars = once(() => grammarsOf(lexicon, false))
  const parse = once(() => run(grammars().whole))
  function read(text: string): LocalizedExpression | undefined {
    const parsed = parse()(trimmed(text))
    return parsed._tag === 'Right' ? parsed.right : undefined
  }
  return { lexicon, grammars, prose: once(() => grammarsOf(lexicon, true)), read }
}

export function localeOf(option = 'en-US'): Locale {
  const tag = canonical(option) ?? option
  const locale = kept.get(tag) ?? build(tag)
  kept.delete(tag)
  kept.set(tag, locale)
  for (const oldest of kept.keys()) if (kept.size > MAX_KEPT_LOCALES) kept.delete(oldest)
  return locale
}

/** Keyed by a dialect's options object, so that a locale is kept for as long as its dialect is in use. */
const held = /* @__PURE__ */ new WeakMap<LocalizedOptions, Locale>()

export function localeFor(options: LocalizedOptions): Locale {
  const locale = held.get(options) ?? localeOf(options.locale)
  held.set(options, locale)
  return locale
}
