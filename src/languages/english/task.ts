import { defineTask, type TaskDialect, type TaskWords } from '../../phrases/index.js'
import { english, englishInterval } from './dialect.js'
import { englishDuration } from './duration.js'
import { ENGLISH } from './language.js'
import { NEIGHBOURS } from './neighbours.js'
import { englishRecurrence } from './repeats.js'

const WORDS: TaskWords = {
  deadlines: `by, due, due by, due on, due at, due before, due date, is due, are due, before, deadline, deadline is,
    no later than, not later than, on or before, latest by, at the latest by`,
  afterDeadlines: 'at the latest, latest',
  lengths: 'for, lasting',
  openers: `remind me to, remind me about, remind me that, remind me of, remind me, /remind me to, /remind me,
    please remind me to, please remind me about, can you remind me to, remember to, don't forget to, dont forget to`,
  settings: 'alarm for, alarm to, alarm clock for, timer for, reminder for',
  leads: 'for, to, later',
  determiners: 'the, a, an, my, our, your, his, her, their, that, some',
  possessives: "'s",
  followers: `w, w/, re, to, about, without, via, near, into, off, out, up, too, also, only, not, can, could, are, has,
    have, am, pls, plz, thanks, there, here, an, me, us`,
  shortDays: 'sat, sun',
  nouns:
    'morning, morn, afternoon, evening, eve, night, nite, weekend, wknd, mornings, nights, start, end, second, am, pm, coming, ct, mt',
  honorifics: 'mr., mrs., ms., dr., prof., saint, aunt, auntie, uncle',
  beforePeople: `with, w, w/, for, to, from, and, &, cc, call, phone, ring, email, text, message, ping, ask, tell, meet,
    see, visit, thank, invite, pay, remind, help, pick up, drop off`,
  firstNames: 'tom, tod, tomo',
  streets:
    'street, st., avenue, ave., road, rd., lane, ln., drive, boulevard, blvd., way, place, court, square',
  labels: `episode, ep., season, part, unit, module, lesson, lecture, ch., pp., problem, problems, question, questions,
    exercise, exercises, step, steps, level, grade, size, table, bus, platform, terminal, floor, apt., pr, invoice, order`,
  counted:
    'lb, lbs, oz, g, ml, tsp, tbsp, gallon, gallons, pint, litre, liter, dozen, pack, ft, feet, mile, of them',
  idioms: `stop by, drop by, swing by, come by, pop by, pass by,   1 on 1, one on one,
    1 to 1, one to one, 1-1, 1-2-1,  last minute, the sun, or`,
  misspelled: 'tonight, midnight',
  doubt: '{0} may be part of the date or part of the title.',
}

/**
 * A line of a to-do list: its title, when it is, and its deadline.
 *
 * @category Start here
 * @example
 * ```ts
 * import { englishTask } from 'datelect'
 *
 * const result = englishTask.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('pay rent by friday')
 *
 * result._tag === 'Right' && result.right.title // => 'pay rent'
 * result._tag === 'Right' && result.right.deadline // => { _tag: 'PlainDate', year: 2024, month: 6, day: 7 }
 * ```
 */
export const englishTask: TaskDialect = /* @__PURE__ */ (() =>
  defineTask(
    { ...ENGLISH, neighbours: NEIGHBOURS },
    {
      instant: english,
      interval: englishInterval,
      duration: englishDuration,
      recurrence: englishRecurrence,
    },
    WORDS,
  ))()
