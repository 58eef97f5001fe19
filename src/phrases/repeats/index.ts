/** Makes a language's recurrence dialect, and its descriptions, from its words. */
import { narrowText } from '../../combinators/engine/characters.js'
import { remember } from '../../combinators/engine/once.js'
import { anyChars, once, quote, type TextError } from '../../combinators/index.js'
import { attempt } from '../../combinators/kit/run.js'
import { defineDialect, type Dialect, type Field, type Recurrence } from '../../core/index.js'
import { everydayOf } from '../completion/declare.js'
import { spellingsIn } from '../grammar/words.js'
import type { Language, LanguageDialects } from '../language.js'
import { filled, messagesOf, type Messages } from '../messages.js'
import { printerOf, type Wording } from '../print.js'
import { clausesOf } from './describe.js'
import { hasAny, isLong, tagged, type Clause, type RecurrenceExpression } from './expression.js'
import { grammarsOf } from './grammar/index.js'
import { repeatTokensOf, type RepeatTokens } from './grammar/tokens.js'
import type { RepeatMessages, RepeatOptions, Repeats } from './language.js'
import { repeatPrinterOf, writingOf, type RepeatWriting } from './print.js'
import { reduce } from './reduce/index.js'
import type { Speaker } from './reduce/scope.js'
import { writtenZones } from './reduce/zones.js'

/**
 * A language's dialect of recurrences.
 *
 * @category Languages
 */
export type RecurrenceDialect = Dialect<RecurrenceExpression, Recurrence, RepeatOptions>

/** What a language says in place of an optional message that it lacks. For any other, it says `noRule`. */
const STAND_INS: Partial<Record<keyof RepeatMessages, 'unsure' | 'skipsMonths'>> = {
  everySuchDay: 'unsure',
  countsWorkdays: 'unsure',
  midnight: 'unsure',
  noLength: 'unsure',
  daysOff: 'unsure',
  skipsYears: 'skipsMonths',
}

const sayer =
  (own: RepeatMessages, given: RepeatOptions['messages'], messages: Messages): Speaker['say'] =>
  (key, ...values) => {
    const standIn = STAND_INS[key] ?? 'noRule'
    const sentence =
      given?.[key] ?? own[key] ?? (key === 'repeat' ? '{0}' : (given?.[standIn] ?? own[standIn]))
    return typeof sentence === 'string' ? filled(sentence, values, messages) : sentence(...values)
  }

export const tokensFor = (
  language: Language,
  { parts }: LanguageDialects,
  { words }: Repeats,
  options: RepeatOptions,
): RepeatTokens =>
  repeatTokensOf(parts.tokens(options), words, language.rules(parts.tokens(options)), {
    date: parts.instant.grammar(options),
    dates: parts.interval.grammar(options),
  })

/**
 * Makes a language's recurrence dialect from its dates and its words for repeats. Nothing is built until a text needs
 * it. docs/adding-a-language.md has an example.
 *
 * @category Writing a language
 */
export function defineRepeats(
  language: Language,
  dialects: LanguageDialects,
  repeats: Repeats,
): RecurrenceDialect {
  const { interval } = dialects.parts
  const { words } = repeats

  function build(given: RepeatOptions) {
    const grammars = once(() => grammarsOf(tokensFor(language, dialects, repeats, given), repeats))
    const readClauses = once(() => attempt(grammars()('clauses')))
    const messages = messagesOf({ ...language.messages, ...given.messages })
    const speaker: Speaker = {
      // A recurrence lies ahead, whatever the caller prefers for single dates.
      options: { ...given, weekStart: given.weekStart ?? language.defaults?.weekStart, prefer: undefined },
      dates: dialects.parts,
      print: repeatPrinterOf(
        writingOf(language.vocabulary, words, repeats.wording),
        language.wording,
        (period) => interval.print(period, given),
      ),
      messages,
      say: sayer(repeats.messages, given.messages, messages),
      clausesIn: (text) => readClauses()(text)?.clauses,
    }
    return { grammars, speaker }
  }
  const built = new WeakMap<RepeatOptions, ReturnType<typeof build>>()
  const builtFor = (options: RepeatOptions) => built.get(options) ?? remember(built, options, build(options))

  function reword(error: TextError, text: string, options: RepeatOptions): TextError {
    if (error._tag !== 'UnexpectedInput') return interval.reword?.(error, text, options) ?? error
    const { say, messages, clausesIn } = builtFor(options).speaker
    const typed = text.trim()
    const wordOf = (group: string | undefined) =>
      spellingsIn(group).find((word) => narrowText(typed).toLowerCase().includes(word.toLowerCase()))
    const [event, holidays] = [wordOf(words.notInCalendar), wordOf(words.holidays)]
    function message({ found, suggestion }: { found: string; suggestion?: string }): string {
      if (typed === '') return say('howOften')
      if (event) return say('notInCalendar', quote(event))
      if (holidays) return say('whichHolidays', quote(holidays))
      if (clausesIn(typed) ?? dialects.interval.parse(typed)._tag === 'Right') {
        return say('noRepeat', quote(typed))
      }
      if (suggestion) return messages.typo(quote(found), quote(suggestion))
      return found === '' ? say('unfinishedRepeat', quote(typed)) : say('notInRepeat', quote(found))
    }
    return { ...error, message: message(error) }
  }

  /** The days always follow from the rule. The time of day and the zone may be left open. */
  function settles({ clauses }: RecurrenceExpression, options: RepeatOptions): Field[] {
    const hasTime =
      hasAny(clauses, 'Times', 'Hours', 'Minutes') ||
      !tagged(clauses, 'Every').every(isLong) ||
      tagged(clauses, 'During').some(
        ({ period }) => period._tag === 'Range' && interval.settles?.(period, options).includes('time'),
      )
    const fields: Field[] = ['year', 'month', 'day']
    return fields.concat(hasTime ? 'time' : [], writtenZones(clauses).length > 0 ? 'zone' : [])
  }

  /** The plain text, unless it would be read back as other clauses. */
  function print({ clauses }: RecurrenceExpression, options: RepeatOptions): string {
    const { print, clausesIn } = builtFor(options).speaker
    const plain = print.clauses(clauses)
    const again = clausesIn(plain)
    // A zone after a time becomes the time's own, and so loses the mark before it.
    const keyOf = (all: readonly Clause[], isExact: boolean): string =>
      print.clauses(all, isExact).replaceAll(isExact ? ';' : ',', '')
    // A place may be read back as that of the next day too: 第2水曜日と金曜日.
    const placedIn = (all: readonly Clause[]): number =>
      tagged(all, 'Weekdays').flatMap(({ days, places }) => (places.length > 0 ? days : [])).length
    const readsBack =
      again &&
      placedIn(again) === placedIn(clauses) &&
      keyOf(again, false) === keyOf(clauses, false) &&
      (!hasAny(clauses, 'DayParts') ||
        (hasAny(again, 'DayParts') && keyOf(again, true) === keyOf(clauses, true)))
    return readsBack ? plain : print.clauses(clauses, true)
  }

  const { options, faultOfOptions, sentences } = interval
  return defineDialect<RecurrenceExpression, Recurrence, RepeatOptions>({
    tags: ['Repetition'],
    isSpecialised: true,
    ...(options && { options }),
    ...(faultOfOptions && { faultOfOptions }),
    ...(sentences && { sentences }),
    grammar: (options) => builtFor(options).grammars()('whole'),
    prose: (options) => builtFor(options).grammars()('prose'),
    trailing: () => anyChars('.,!?。'),
    // A recurrence that one of these words follows has not been read whole.
    neighbours: () => ({
      ...language.neighbours,
      after: [
        language.neighbours?.after ?? [],
        ...[words.except, words.until, words.starting].map((group) => spellingsIn(group?.split(';')[0])),
      ]
        .flat()
        .join(', '),
    }),
    everyday: () => ({ ...everydayOf(language, 'repeats'), ...repeats.everyday }),
    settles,
    reword,
    reduce: (expression, setting, trace, options) =>
      reduce(expression, setting, trace, builtFor(options).speaker),
    print,
  })
}

/**
 * Makes a function like `describeRecurrence`, for one language or the dialect that it is given. It needs neither
 * grammar nor vocabulary, which are most of a language's size in a bundle.
 *
 * @category Writing a language
 */
export function describerOf(
  dates: Wording,
  repeats: RepeatWriting,
): (recurrence: Recurrence, language?: Pick<RecurrenceDialect, 'print'>) => string {
  const printer = repeatPrinterOf(repeats, dates, printerOf(dates, 'none').expression)
  return (recurrence, language) => {
    const clauses = clausesOf(recurrence)
    return (
      language?.print({ _tag: 'Repetition', clauses, span: { start: 0, end: 0 } }) ?? printer.clauses(clauses)
    )
  }
}
