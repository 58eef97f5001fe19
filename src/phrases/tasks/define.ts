import { once, remember } from '../../combinators/engine/once.js'
import { ANYTHING } from '../../combinators/engine/outline.js'
import { parserOf } from '../../combinators/engine/rule.js'
import { outOfRange } from '../../combinators/errors.js'
import { wordTablesOf } from '../../combinators/kit/word-tables.js'
import { defineDialect, left, type Dialect } from '../../core/index.js'
import { traitsOf } from '../../core/traits.js'
import type { Language } from '../language.js'
import type { LengthDialect } from '../lengths/index.js'
import { messagesOf } from '../messages.js'
import { optionChecks, type LanguageOptions } from '../options.js'
import type { Task, TaskChoice, TaskExpression } from './expression.js'
import { findersOf, Line } from './line.js'
import { parseLine, type LineGrammar } from './parse.js'
import { startTestOf } from './reader.js'
import { reduceTask, type DateDialects } from './reduce.js'
import { isRepeat } from './shapes.js'
import { suspectsOf } from './typos.js'
import { listsOf, wordsIn, type TaskWords } from './words.js'

/** The grammars are tried at each word and may look far ahead, so a line costs more than a date does. Few are a tenth as long. */
const MAX_LENGTH = 1000

/** The dialects of a language that its tasks are read with. */
type TaskSources = Omit<DateDialects, 'say'> & { readonly duration: LengthDialect }

/**
 * A language's dialect for the lines of a to-do list.
 *
 * @category Writing a language
 */
export type TaskDialect = Dialect<TaskExpression, Task, LanguageOptions>

/**
 * Makes a language's task dialect from its other dialects and a few more words. Nothing is built until a text needs it.
 *
 * @category Writing a language
 */
export function defineTask(language: Language, dates: TaskSources, words: TaskWords): TaskDialect {
  const finders = once(() => findersOf(listsOf(language, words)))

  function build(options: LanguageOptions) {
    const withOptions = <Some extends { with: (options: LanguageOptions) => Some }>(dialect: Some): Some =>
      Object.keys(options).length > 0 ? dialect.with(options) : dialect
    const say = messagesOf({ ...language.messages, ...options.messages })
    const dialects = {
      say,
      instant: withOptions(dates.instant),
      interval: withOptions(dates.interval),
      recurrence: withOptions(dates.recurrence),
    }

    const known = () =>
      [dialects.interval, dialects.recurrence].flatMap(({ parser }) => wordTablesOf(parser).flat())
    const grammar: LineGrammar = {
      instant: dialects.instant.parser,
      interval: dialects.interval.parser,
      recurrence: dialects.recurrence.parser,
      length: dates.duration.parser,
      mayStartWith: startTestOf(known),
      suspectsIn: suspectsOf(language.vocabulary, words, known),
      say,
      reword: (error, text) => traitsOf(dialects.interval).reword?.(error, text) ?? error,
    }
    return {
      dialects,
      read: (text: string, start = 0) => parseLine(new Line(text, start, finders()), grammar),
    }
  }
  const built = new WeakMap<LanguageOptions, ReturnType<typeof build>>()
  const builtFor = (options: LanguageOptions) =>
    built.get(options) ?? remember(built, options, build(options))

  function printed(
    { title, when, length, deadline }: TaskChoice,
    { interval, recurrence }: DateDialects,
  ): string {
    const [lasting = ''] = wordsIn([words.lengths])
    const [before = '', after = ''] = words.deadlines
      ? wordsIn([words.deadlines]).slice(0, 1)
      : ['', ...wordsIn([words.afterDeadlines])]
    const due =
      deadline &&
      (deadline.included
        ? `${before} ${interval.print(deadline.phrase)}${after}`
        : interval.print({ _tag: 'Range', start: null, end: deadline, span: deadline.phrase.span }))
    const start = when && (isRepeat(when) ? recurrence.print(when) : interval.print(when))
    return [title, start, length && `${lasting} ${language.wording.amounts(length)}`, due]
      .flatMap((each) => (each ? each.trim() : []))
      .join(' ')
  }

  return defineDialect<TaskExpression, Task, LanguageOptions>({
    tags: ['TaskLine'],
    maxLength: MAX_LENGTH,
    options: optionChecks(),
    faultOfOptions(options) {
      const blank = builtFor(options).dialects.interval.parse('')
      return blank._tag === 'Left' && blank.left._tag === 'InvalidContext' ? blank.left : undefined
    },
    grammar: (options) =>
      parserOf((cursor, at) => {
        const text = cursor.text.slice(0, cursor.length)
        // A composed parser comes here without the dialect's own check of the length.
        const result =
          text.length - at > MAX_LENGTH
            ? left(outOfRange({ start: at, end: text.length }, builtFor(options).dialects.say.tooLarge()))
            : builtFor(options).read(text, at)
        if (result._tag === 'Left') return cursor.refuse(result.left, cursor.length + 1, at)
        cursor.value = result.right
        return cursor.length
      }, ANYTHING),
    // Any text is a task, so `find` has nothing to tell from the rest of it.
    prose: () => parserOf<TaskExpression>((cursor, at) => cursor.miss(at), ANYTHING),
    reduce(expression, { now }, trace, options) {
      return reduceTask(builtFor(options).dialects, words.doubt, expression, now, trace)
    },
    // A title can run into the date that is printed after it. The line as it was typed then says the same.
    print(expression, options) {
      const { dialects, read } = builtFor(options)
      const usual = printed(expression, dialects)
      const saysTheSame = (text: string): boolean => {
        const again = read(text)
        return (
          again._tag === 'Right' &&
          again.right.title === expression.title &&
          printed(again.right, dialects) === usual
        )
      }
      return [usual, expression.text].find(saysTheSame) ?? usual
    },
  })
}
