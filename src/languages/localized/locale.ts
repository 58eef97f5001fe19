/** Which locales can be read, and what is kept of those in use. */
import { once } from '../../combinators/index.js'
import type { OptionCheck } from '../../core/index.js'
import { grammarsOf, type Grammars } from './grammar/index.js'
import { learn, type Lexicon } from './learn/index.js'

export interface Locale {
  readonly lexicon: Lexicon
  readonly grammars: () => Grammars
  readonly prose: () => Grammars
}

/** Undefined for a locale that Intl lacks, where it would fall back on the host's. */
function calendarOf(tag: unknown): string | undefined {
  try {
    return typeof tag === 'string' && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0
      ? new Intl.DateTimeFormat(tag).resolvedOptions().calendar
      : undefined
  } catch {
    // Intl throws on a tag that is not well formed.
    return undefined
  }
}

const KNOWN = 'a locale that Intl has, such as "de" or "pt-BR"'

export const localeCheck: OptionCheck = {
  expected: KNOWN,
  accepts: (tag) => ['gregory', 'buddhist'].includes(calendarOf(tag) ?? ''),
  expectedFor(tag) {
    const calendar = calendarOf(tag)
    if (!calendar) return KNOWN
    const gregorian = new Intl.Locale(String(tag), { calendar: 'gregory' }).toString()
    return `on the Gregorian or Buddhist calendar, not the ${calendar} one: ask for "${gregorian}"`
  },
}

const MAX_KEPT = 32

/** By tag, from the least recently used. */
const kept = /* @__PURE__ */ new Map<string, Locale>()

function build(tag: string): Locale {
  const lexicon = learn(tag)
  return {
    lexicon,
    grammars: once(() => grammarsOf(lexicon, false)),
    prose: once(() => grammarsOf(lexicon, true)),
  }
}

export function localeOf(tag = 'en-US'): Locale {
  const locale = kept.get(tag) ?? build(tag)
  kept.delete(tag)
  kept.set(tag, locale)
  for (const oldest of kept.keys()) if (kept.size > MAX_KEPT) kept.delete(oldest)
  return locale
}
