import { anyChars, map, pick, type Parser } from '../../combinators/index.js'
import { defineDialect, oneOf, type Dialect, type Instant } from '../../core/index.js'
import type { LocalizedExpression, LocalizedOptions } from './expression.js'
import { BLANKS } from './grammar/tokens.js'
import { localeCheck, localeOf } from './locale.js'
import { preferring } from './prefer.js'
import { print } from './print.js'
import { reduce } from './reduce.js'
import { settles } from './settles.js'

const reading =
  (kind: 'grammar' | 'prose') =>
  ({ locale, prefer }: LocalizedOptions): Parser<LocalizedExpression> =>
    map(preferring(prefer))(localeOf(locale)[kind]())

/** A date as a locale writes it: "31.12.2024", "1. März 2025 um 14:05", "vor 3 Tagen". */
export const localized: Dialect<LocalizedExpression, Instant, LocalizedOptions> = /* @__PURE__ */ (() =>
  defineDialect<LocalizedExpression, Instant, LocalizedOptions>({
    tags: ['Phrase', 'DateTime'],
    options: { locale: localeCheck, prefer: oneOf('future', 'past') },
    grammar: (options) => pick(anyChars(BLANKS), reading('grammar')(options)),
    prose: reading('prose'),
    trailing: () => anyChars(`${BLANKS}.,!?`),
    settles,
    reduce,
    print,
  }))()
