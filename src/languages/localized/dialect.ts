import { sequence, type Parser } from '../../combinators/index.js'
import { defineDialect, oneOf, type Dialect, type Instant } from '../../core/index.js'
import type { LocalizedExpression, LocalizedOptions } from './expression.js'
import { blank } from './grammar/marks.js'
import { localeCheck, localeOf, type Locale } from './locale.js'
import { preferring } from './prefer.js'
import { print } from './print.js'
import { reduce } from './reduce.js'
import { settles } from './settles.js'

const reading =
  (pickParser: (locale: Locale) => Parser<LocalizedExpression>) =>
  ({ locale, prefer }: LocalizedOptions): Parser<LocalizedExpression> =>
    sequence([blank(), pickParser(localeOf(locale))], preferring(prefer))

/** A date as a locale writes it: "31.12.2024", "1. März 2025 um 14:05", "vor 3 Tagen". */
export const localized: Dialect<LocalizedExpression, Instant, LocalizedOptions> = /* @__PURE__ */ (() =>
  defineDialect<LocalizedExpression, Instant, LocalizedOptions>({
    tags: ['Phrase'],
    options: { locale: localeCheck, prefer: oneOf('future', 'past') },
    grammar: reading(({ grammars }) => grammars().whole),
    embedded: reading(({ grammars }) => grammars().leading),
    prose: reading(({ prose }) => prose().leading),
    settles,
    reduce,
    print,
  }))()
