import { anyChars, quote, type TextError } from '../../../combinators/index.js'
import {
  defineDialect,
  type Dialect,
  type Field,
  type Neighbours,
  type Recurrence,
} from '../../../core/index.js'
import type { LanguageOptions } from '../../../phrases/index.js'
import { dialects } from '../language.js'

import { isLong } from './days.js'
import { tagged, type EnglishRecurrenceExpression } from './expression.js'
import { A_REPEAT, grammarFor } from './grammar.js'
import { SAY } from './messages.js'
import { print } from './print.js'
import { reduce } from './reduce.js'
import { writtenZones } from './zones.js'

/** The days always follow from the rule. The time of day and the zone may be left open. */
function settles({ clauses }: EnglishRecurrenceExpression, options: LanguageOptions): Field[] {
  const hasTime =
    tagged(clauses, 'Times', 'Hours').length > 0 ||
    !tagged(clauses, 'Every').every(isLong) ||
    tagged(clauses, 'During').some(
      ({ period }) =>
        period._tag === 'Range' && dialects.parts.interval.settles?.(period, options).includes('time'),
    )
  return [
    'year',
    'month',
    'day',
    ...(hasTime ? ['time' as const] : []),
    ...(writtenZones(clauses).length > 0 ? ['zone' as const] : []),
  ]
}

/** `find` adds these to English's own: a recurrence that one of them follows has not been read whole. */
const NEIGHBOURS: Neighbours = {
  after: 'except, excluding, but not, other than, apart from, unless, until, starting',
}

const OF_THE_SKY = /\b(?:(?:full|new|blue) moon|sunrise|sunset|dawn|dusk|(?:high|low) tide|solstice|equinox)/i
const HOLIDAYS = /\b(?:(?:public|bank|federal|school) )?holidays?\b/i

function reword(error: TextError, text: string, options: LanguageOptions): TextError {
  if (error._tag !== 'UnexpectedInput' || error.suggestion) {
    const worded = dialects.parts.interval.reword?.(error, text, options) ?? error
    return error._tag === 'UnexpectedInput' && error.suggestion
      ? { ...error, message: SAY.typo(quote(error.suggestion)) }
      : worded
  }
  const { found, expected } = error
  const typed = text.trim()
  const [[sky], [holidays]] = [OF_THE_SKY.exec(typed) ?? [], HOLIDAYS.exec(typed) ?? []]
  function message(): string {
    if (typed === '') return SAY.blank()
    if (sky) return SAY.notInCalendar(quote(sky))
    if (holidays) return SAY.whichHolidays(quote(holidays))
    if (found === '') return SAY.unfinished(quote(typed))
    const isDate =
      (found === typed && expected[0] === A_REPEAT && typed.includes(' ')) ||
      dialects.interval.parse(typed)._tag === 'Right'
    return isDate ? SAY.noRepeat(quote(typed)) : SAY.misplaced(quote(found))
  }
  return { ...error, message: message() }
}

/**
 * A recurrence as people type it: "every other friday at 9am", "the 1st and 15th of every month until June".
 *
 * @example
 * ```ts
 * import { englishRecurrence, occurrences, toISOString } from 'datelect'
 *
 * const read = englishRecurrence.evaluate({ now: new Date('2024-06-05T10:20:00Z') })
 * const fridays = read('every other friday at 9am, twice')
 * const dates = fridays._tag === 'Right' ? [...occurrences(fridays.right)] : []
 * dates.map(toISOString) // => ['2024-06-07T09:00:00+00:00', '2024-06-21T09:00:00+00:00']
 * ```
 */
export const englishRecurrence: Dialect<EnglishRecurrenceExpression, Recurrence, LanguageOptions> =
  /* @__PURE__ */ (() => {
    const { options, faultOfOptions, sentences } = dialects.parts.interval
    return defineDialect<EnglishRecurrenceExpression, Recurrence, LanguageOptions>({
      tags: ['Repetition'],
      ...(options && { options }),
      ...(faultOfOptions && { faultOfOptions }),
      ...(sentences && { sentences }),
      grammar: (options) => grammarFor(options, false),
      prose: (options) => grammarFor(options, true),
      trailing: () => anyChars('.,!?'),
      neighbours: () => NEIGHBOURS,
      settles,
      reword,
      reduce,
      print,
    })
  })()
