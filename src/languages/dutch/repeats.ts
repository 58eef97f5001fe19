/** The Dutch words and sentences of repeats. */
import { DAYS, defineRepeats, type RecurrenceDialect, type Repeats } from '../../phrases/index.js'
import { dialects, DUTCH } from './language.js'
import { noun, the } from './wording.js'

const EXAMPLE = 'zoals ‘elke maandag om 9 uur’ of ‘de 1e van elke maand’'

/** An adverb, and the adjective that it makes. */
const adverb = (word: string): string => `${word}; ${word}e`

export const dutchRepeats = (): Repeats => ({
  words: {
    every: 'elke|elk|iedere|ieder; alle|altijd|telkens|steeds|om de|eens in de|een keer in de',
    everyOther: 'om de; om het|om de andere|om het andere|elke andere|elk ander',
    adverbs: {
      day: adverb('dagelijks'),
      week: adverb('wekelijks'),
      month: adverb('maandelijks'),
      quarter: adverb('driemaandelijks'),
      year: adverb('jaarlijks'),
      hour: adverb('uurlijks'),
    },
    steps: [
      [`${adverb('tweewekelijks')}|2-wekelijks|veertiendaags`, { count: 2, period: 'week' }],
      [adverb('driewekelijks'), { count: 3, period: 'week' }],
      [adverb('vierwekelijks'), { count: 4, period: 'week' }],
      [adverb('tweemaandelijks'), { count: 2, period: 'month' }],
      [adverb('halfjaarlijks'), { count: 6, period: 'month' }],
    ],
    times: 'keer; maal|x',
    counts: { 1: 'eenmaal; eens|een keer', 2: 'tweemaal', 3: 'driemaal' },
    per: 'per; in de|in het',
    days: {
      friday: '; vrij.',
      saturday: '; zat.',
      sunday: '; zo.|zon.',
      workday: '; weekdag|doordeweekse dag',
    },
    pluralDays: {
      ...Object.fromEntries(DAYS.map((day) => [day, `${noun(day)}s; 's ${noun(day)}s`])),
      workday: 'doordeweeks; door de week|weekdagen|doordeweekse dagen',
    },
    pluralParts: { morning: '; ochtenden', afternoon: '; middagen', evening: '; avonden' },
    edges: {
      start: 'begin; aan het begin',
      middle: 'midden; halverwege',
      end: 'eind; einde|aan het eind|aan het einde',
    },
    condition: 'alleen op; maar alleen op|als het valt op',
    after: 'na',
    before: 'voor',
    on: 'op',
    in: 'in',
    of: 'van; van de|van het',
    at: 'om; rond',
    atMinute: 'op minuut',
    and: 'en; of',
    from: 'van',
    to: 't/m; tot|tot en met',
    starting: 'vanaf; beginnend|per|met ingang van',
    until: 'tot en met; t/m|tot',
    for: 'gedurende; voor|in totaal',
    forNext: 'gedurende de komende; de komende|de volgende',
    lasting: '; met een duur van',
    during: 'tijdens',
    except: 'behalve|maar niet; niet|uitgezonderd|met uitzondering van',
    also: 'plus; en ook',
    fillers: '; herhalen|herhaal|de hele dag',
    holidays: 'feestdagen|vakanties',
  },
  wording: {
    placed: 'op de # #',
    days: 'op de #',
    places: 'op de # dag',
    hours: 'van # tot #',
    step: (count, period) =>
      count === 1
        ? `${the(period).startsWith('het') ? 'elk' : 'elke'} ${noun(period)}`
        : `elke ${count} ${noun(period, count)}`,
    place: (place) => (place === -1 ? 'laatste' : place === -2 ? 'voorlaatste' : undefined),
  },
  everyday: {
    phrases: `elke dag, elke week, elke maand, elk jaar, dagelijks, wekelijks, maandelijks, doordeweeks, om de week,
      elke {day}, elke {count} dagen, elke {count} weken, elke {count} maanden`,
    additions: 'op {day}',
  },
  messages: {
    howOften: `Vul in hoe vaak, ${EXAMPLE}.`,
    noRepeat: `{0} herhaalt zich niet. Vul in hoe vaak, ${EXAMPLE}.`,
    notInRepeat: `{0} past hier niet. Vul in hoe vaak, ${EXAMPLE}.`,
    unfinishedRepeat: '{0} is nog niet compleet.',
    clash: '{0} en {1} passen niet in één herhaling. Maak er twee van.',
    whichDays: 'Bij {0} ontbreken de dagen. Noem ze, zoals ‘elke maandag en donderdag’.',
    whichTimes: 'Bij {0} ontbreken de tijden. Noem ze, zoals ‘om 9:00 en 17:00’.',
    noSuchDay: '{0} bestaat niet in die periode.',
    noRule: '{0} is niet als herhaling vast te leggen. Noem de dagen of tijden zelf.',
    never: 'Hier past geen enkele datum bij.',
    ended: 'Dit eindigt al vóór de eerste keer.',
    skipsMonths: 'Maanden zonder {0} worden overgeslagen: {1}. Met ‘de laatste dag’ telt elke maand mee.',
    leftOutOnce: 'Dit vervalt maar één keer, op {0}. Noem elk volgend jaar apart.',
    notAnOccurrence: 'Op die datum staat niets gepland, dus er vervalt niets.',
    listed: 'Deze data volgen geen vast patroon, dus alleen de eerstvolgende {0} zijn opgenomen.',
    unsure: '{0} is misschien anders bedoeld dan het is opgevat.',
  },
})

/**
 * A recurrence as people type it in Dutch: "elke vrijdag om 9 uur", "doordeweeks", "om de 2 weken".
 *
 * @category Languages
 * @example
 * ```ts
 * import { dutchRecurrence, toISOString } from 'datelect'
 *
 * const result = dutchRecurrence.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('elke maandag om 9 uur')
 *
 * result._tag === 'Right' && toISOString(result.right.start) // => '2024-06-10T09:00:00+00:00'
 * ```
 */
export const dutchRecurrence: RecurrenceDialect = /* @__PURE__ */ (() =>
  defineRepeats(DUTCH, dialects, dutchRepeats()))()
