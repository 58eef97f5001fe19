import { sequence, type Parser } from '../../combinators/index.js'
import { defineDialect, oneOf, type Dialect, type Instant } from '../../core/index.js'
import type { LocalizedExpression, LocalizedOptions } from './expression.js'
import { blank } from './grammar/tokens.js'
import { localeCheck, localeFor, type Locale } from './locale.js'
import { reworded } from './messages.js'
import { print } from './print.js'
import { preferring } from './readings.js'
import { reduce } from './reduce.js'
import { settles } from './settles.js'

const reading =
  (pickParser: (locale: Locale) => Parser<LocalizedExpression>) =>
  (options: LocalizedOptions): Parser<LocalizedExpression> =>
    sequence([blank(), pickParser(localeFor(options))], preferring(options.prefer))

/**
 * A date as a locale writes it: "31.12.2024", "1. März 2025 um 14:05", "vor 3 Tagen". The words and their order come
 * from the platform's `Intl`.
 *
 * @category Languages
 * @example
 * ```ts
 * import { localized, toISOString } from 'datelect'
 * import * as E from 'fp-ts/lib/Either.js'
 *
 * const evaluate = localized.with({ locale: 'de' }).evaluate({ now: new Date('2024-06-05T10:20:00Z') })
 *
 * E.map(toISOString)(evaluate('morgen 14:30')) // => E.right('2024-06-06T14:30:00+00:00')
 * ```
 */
export const localized: Dialect<LocalizedExpression, Instant, LocalizedOptions> = /* @__PURE__ */ (() =>
  defineDialect<LocalizedExpression, Instant, LocalizedOptions>({
    tags: ['Phrase'],
    options: { locale: localeCheck, prefer: oneOf('future', 'past', 'nearest') },
    grammar: reading(({ grammars }) => grammars().whole),
    embedded: reading(({ grammars }) => grammars().leading),
    prose: reading(({ prose }) => prose().leading),
    reword(error, text, options) {
      const { lexicon, read } = localeFor(options)
      return reworded(error, text, lexicon, (side) => read(side) !== undefined)
    },
    neighbours: ({ locale = 'en' }) => ({ english: /^en(?![a-z])/i.test(locale) }),
    settles,
    reduce,
    print,
  }))()
