import { narrowText } from '../combinators/engine/characters.js'
import { remember } from '../combinators/engine/once.js'
import { anyChars, filter, once, refine, type Parser } from '../combinators/index.js'
import { attempt } from '../combinators/kit/run.js'
import { inAnyWidth } from '../combinators/kit/width.js'
import { defineDialect } from '../core/index.js'
import type { Definition, Dialect, Instant, Interval, Neighbours, OpenInterval } from '../core/index.js'
import { everydayOf, rangeFormsOf, type EverydayPhrases } from './completion/declare.js'
import type { IntervalExpression, Phrase } from './expression.js'
import type { Rules } from './grammar/pattern.js'
import type { Tokens } from './grammar/tokens.js'
import type { Vocabulary } from './grammar/vocabulary.js'
import { joiner } from './join/index.js'
import { messagesOf, type Messages } from './messages.js'
import { optionChecks, type LanguageOptions } from './options.js'
import type { Reading, Wanted } from './pieces.js'
import { printerOf, printing, type Wording } from './print.js'
import { inProse } from './prose.js'
import { readersOf } from './reader.js'
import { customsOf } from './reduce/customs.js'
import { instantOf, reducer } from './reduce/index.js'
import { intervalIn } from './reduce/ranges.js'
import type { Customs, Resolved, Scope, Voice } from './reduce/scope.js'
import type { Value } from './reduce/warnings.js'
import { reworded } from './reword.js'
import { settles } from './settles.js'

/**
 * A language: its words, its word order, how it is written, and what it says.
 *
 * @category Writing a language
 */
export interface Language {
  readonly vocabulary: Vocabulary
  /** Its syntax, as a table. It mostly spreads `sharedRules(tokens)`, and adds its own. */
  readonly rules: (tokens: Tokens) => Rules
  /** A form that is a date only as a whole text, as "2-15" is. */
  readonly fallback?: (tokens: Tokens) => Parser<Reading>
  /** What holds where the user sets no option. */
  readonly defaults?: Pick<LanguageOptions, 'dateOrder' | 'weekStart' | 'fiscalYearStart'>
  readonly wording: Wording
  readonly messages: Messages
  /** The words that `find` looks for beside a date. */
  readonly neighbours?: Neighbours
  /** More phrases for `complete` to offer. */
  readonly everyday?: EverydayPhrases
}

/**
 * What `defineLanguage` makes.
 *
 * @category Writing a language
 */
export interface LanguageDialects {
  /** Reads one date. A period gives its first instant, and a range is refused. */
  readonly instant: Dialect<Phrase, Instant, LanguageOptions>
  /** Reads the whole of such a period, and ranges. */
  readonly interval: Dialect<IntervalExpression, Interval | OpenInterval, LanguageOptions>
  /** What those two are made from, and the tokens of their rules, for a dialect that builds on the language. */
  readonly parts: {
    readonly instant: Definition<Phrase, Instant, LanguageOptions>
    readonly interval: Definition<IntervalExpression, Interval | OpenInterval, LanguageOptions>
    readonly tokens: (options: LanguageOptions) => Tokens
  }
}

function voiceOf({ wording, vocabulary }: Language, say: Messages): Voice {
  const { term } = printerOf(wording, 'none', vocabulary.namedDays)
  return {
    say,
    describe: (step) =>
      'amounts' in step ? say.move(step.direction, wording.amounts(step.amounts)) : say.goTo(term(step)),
  }
}

/**
 * Makes a language's two dialects from its words and rules. Nothing is built until a text needs it.
 * docs/adding-a-language.md builds one step by step.
 *
 * @category Writing a language
 * @example
 * ```ts
 * import { englishMessages, englishWording, toISOString } from 'datelect'
 * import { defineLanguage, sharedRules } from 'datelect/phrases'
 *
 * const dutch = defineLanguage({
 *   vocabulary: {
 *     months: {
 *       january: 'januari', february: 'februari', march: 'maart', april: 'april', may: 'mei', june: 'juni',
 *       july: 'juli', august: 'augustus', september: 'september', october: 'oktober', november: 'november',
 *       december: 'december',
 *     },
 *     days: {
 *       monday: 'maandag', tuesday: 'dinsdag', wednesday: 'woensdag', thursday: 'donderdag', friday: 'vrijdag',
 *       saturday: 'zaterdag', sunday: 'zondag',
 *     },
 *     units: { day: 'dag', week: 'week' },
 *     plurals: { day: 'dagen', week: 'weken' },
 *     nearDays: { '-1': 'gisteren', '0': 'vandaag', '1': 'morgen' },
 *     pointers: { last: 'vorige', this: 'deze', next: 'volgende' },
 *     leads: { at: 'om' },
 *     links: { from: 'van', to: 'tot en met' },
 *   },
 *   rules: sharedRules,
 *   wording: englishWording,
 *   messages: englishMessages,
 * })
 * const result = dutch.instant.evaluate({ now: new Date('2024-06-05T10:20Z') })('morgen om 14:30')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-06T14:30:00+00:00'
 * ```
 */
export function defineLanguage(language: Language): LanguageDialects {
  const readers = readersOf(language)
  const orderOf = ({ dateOrder }: LanguageOptions) => dateOrder ?? language.defaults?.dateOrder
  const readerOf = (options: LanguageOptions) => readers(options.names, orderOf(options))
  const sayOf = ({ messages }: LanguageOptions): Messages =>
    messages ? messagesOf({ ...language.messages, ...messages }) : language.messages

  const known = new WeakMap<LanguageOptions, Customs>()
  function customsFor(options: LanguageOptions): Customs {
    const build = () => {
      const settled = {
        ...options,
        weekStart: options.weekStart ?? language.defaults?.weekStart,
        fiscalYearStart: options.fiscalYearStart ?? language.defaults?.fiscalYearStart,
      }
      return customsOf(settled, voiceOf(language, sayOf(options)), readerOf(options).names)
    }
    return known.get(options) ?? remember(known, options, build())
  }

  function definitionOf<Expression extends IntervalExpression, Result extends Value>(
    wanted: Wanted,
    isWanted: (expression: IntervalExpression) => expression is Expression,
    read: (expression: Expression, scope: Scope) => Resolved<Result>,
  ): Definition<Expression, Result, LanguageOptions> {
    const { fallback, neighbours } = language
    const joinOf = (options: LanguageOptions) => joiner(wanted, orderOf(options))
    const grammar = (options: LanguageOptions, join = joinOf(options)) =>
      inAnyWidth(filter(readerOf(options).grammars[wanted]()(join), isWanted))
    const printers = new WeakMap<LanguageOptions, (expression: IntervalExpression) => string>()
    function printerFor(options: LanguageOptions) {
      const reread = once(() => attempt(grammar(options)))
      return printing(language.wording, readerOf(options).namedDays(), (text) => reread()(text))
    }
    return {
      tags: wanted === 'instant' ? ['Phrase'] : ['Phrase', 'Range', 'Lasting'],
      options: optionChecks(),
      faultOfOptions: (options) => options.names && readerOf(options).glossary.fault(),
      grammar: (options) => grammar(options),
      prose: (options) => grammar(options, inProse(joinOf(options))),
      trailing: () => anyChars('.,!?。'),
      ...(fallback && {
        fallback: (options) =>
          inAnyWidth(
            filter(
              refine(fallback(readerOf(options).tokens), (reading, span, text) =>
                joinOf(options)([reading], span, text),
              ),
              isWanted,
            ),
          ),
      }),
      ...(neighbours && { neighbours: () => neighbours }),
      everyday: () => everydayOf(language, wanted === 'instant' ? 'dates' : 'ranges'),
      ...(wanted === 'interval' && { rangeForms: () => rangeFormsOf(language) }),
      settles,
      reword(error, text, options) {
        // The message is chosen with full-width characters made plain, but `found` keeps them as they were typed.
        const narrow = 'found' in error ? { ...error, found: narrowText(error.found) } : error
        const worded = reworded(narrow, narrowText(text), wanted, sayOf(options), readerOf(options))
        return 'found' in worded && 'found' in error && worded.found === narrowText(error.found)
          ? { ...worded, found: error.found }
          : worded
      },
      sentences: sayOf,
      reduce: reducer(read, customsFor),
      print: (expression, options) =>
        (printers.get(options) ?? remember(printers, options, printerFor(options)))(expression),
    }
  }

  const instant = definitionOf('instant', (expression) => expression._tag === 'Phrase', instantOf)
  const interval = definitionOf(
    'interval',
    (expression): expression is IntervalExpression => Boolean(expression),
    intervalIn,
  )
  return {
    instant: defineDialect(instant),
    interval: defineDialect(interval),
    parts: { instant, interval, tokens: (options) => readerOf(options).tokens },
  }
}
