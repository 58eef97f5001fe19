/** The German words, rules and sentences of repeats. */
import {
  DAYS,
  defineRepeats,
  repeatRule,
  rolling,
  valued,
  type DayPart,
  type RecurrenceDialect,
  type Repeats,
} from '../../phrases/index.js'
import { dialects, GERMAN } from './language.js'
import { cardinals, declined } from './numbers.js'
import { article, noun } from './wording.js'

/** An adverb, and the adjective with each of its endings. */
const adverb = (stems: string): string => `${stems}; ${declined(stems)}`

const PARTS: readonly (readonly [string, DayPart])[] = [
  ['morgens', 'morning'],
  ['vormittags', 'morning'],
  ['nachmittags', 'afternoon'],
  ['abends', 'evening'],
  ['nachts', 'night'],
]

const EXAMPLE = 'etwa „jeden Montag um 9 Uhr“ oder „am 1. jedes Monats“'

export const germanRepeats = (): Repeats => ({
  words: {
    every: 'jeden|jede|jedes|alle; jeder|jedem|immer|jeweils|eines jeden',
    adverbs: {
      day: adverb('täglich|tagtäglich|alltäglich'),
      week: adverb('wöchentlich|allwöchentlich'),
      month: adverb('monatlich|allmonatlich'),
      quarter: adverb('vierteljährlich|quartalsweise'),
      year: adverb('jährlich|alljährlich'),
      hour: adverb('stündlich'),
      minute: adverb('minütlich'),
    },
    steps: [
      [
        adverb('zweiwöchentlich|vierzehntägig|vierzehntäglich|14-tägig|14-täglich'),
        { count: 2, period: 'week' },
      ],
      [adverb('halbjährlich'), { count: 6, period: 'month' }],
      [adverb('halbstündlich'), { count: 30, period: 'minute' }],
      [adverb('viertelstündlich'), { count: 15, period: 'minute' }],
    ],
    times: 'Mal; -mal|x|Termine|Wiederholungen',
    counts: Object.fromEntries(
      cardinals()
        .slice(1, 13)
        .map((number, index) => [index + 1, `${number.replace(/(?<=ein)s|\|.*/, '')}mal`]),
    ),
    per: 'pro|im|am; in der|die|je',
    days: { sunday: '; So.', workday: '; Wochentag' },
    pluralDays: {
      ...Object.fromEntries(DAYS.map((day) => [day, `${noun(day).toLowerCase()}s`])),
      saturday: 'samstags; sonnabends',
      workday: 'werktags|wochentags; werktäglich|arbeitstäglich|Wochentage|Wochentagen|unter der Woche',
      weekend: '; wochenends',
    },
    pluralParts: { morning: '; allmorgendlich', evening: '; allabendlich' },
    edges: { start: 'Anfang; Beginn', middle: 'Mitte', end: 'Ende' },
    condition: 'nur am; nur|aber nur am|nur an einem',
    after: 'nach',
    before: 'vor',
    on: 'am; an|zum',
    in: 'im; in',
    of: 'des; der|vom|eines',
    at: 'um; gegen|zu',
    atMinute: 'zur Minute',
    and: 'und; oder|sowie',
    from: 'von; vom',
    to: 'bis; bis zum',
    starting: 'ab; beginnend|seit',
    until: 'bis; bis zum|bis einschließlich|endet',
    for: 'für; insgesamt',
    forNext: 'für die nächsten; in den nächsten|die nächsten',
    lasting: '; für jeweils|Dauer',
    during: 'während',
    except: 'außer|aber nicht; ausser|nicht|ausgenommen|ohne',
    exceptAt: '; außer dem Termin am',
    also: 'zusätzlich; außerdem|und auch',
    fillers: '; wiederholen|wiederkehrend|ganztägig',
    holidays: 'Feiertagen|Feiertage|Ferien',
  },
  wording: {
    step: (count, period) =>
      count === 1
        ? `jede${{ der: 'n', das: 's' }[article(period)] ?? ''} ${noun(period)}`
        : `alle ${count} ${noun(period, count)}`,
    place: (place) =>
      place === -1 ? 'letzten' : place === -2 ? 'vorletzten' : place < 0 ? `${-place}.-letzten` : undefined,
    repeats: 'immer #',
    within: 'im #',
    beside: '# # dem #',
    parts: 'am #',
    weeks: 'in KW #',
    also: 'zusätzlich am #',
    range: 'vom # bis #',
  },
  rules: ({ amounts, onThe }) => ({
    'a day and its part in one word':
      repeatRule`${valued(...DAYS.flatMap((day) => PARTS.map(([name, part]) => [`; ${noun(day)}${name}`, { day, part }] as const)))}`(
        ({ day, part }, span) => [
          { _tag: 'Repeats' },
          { _tag: 'Weekdays', days: [day], places: [], span },
          { _tag: 'DayParts', parts: [part], span },
        ],
        'montagabends',
      ),
    'an edge of the month in one word':
      repeatRule`${onThe} ${valued(['; Monatsanfang|Monatsbeginn|Monatsersten|Monatserste', 'start'], ['; Monatsmitte', 'middle'], ['; Monatsende|Monatsletzten', 'end'])}`(
        (edge, span) => [
          { _tag: 'Edges', edges: [edge], span },
          { _tag: 'Within', period: 'month', span },
        ],
        'immer zum Monatsende | jeden Monatsersten',
      ),
    'a length before its word': repeatRule`${amounts} (; lang)`(
      (amounts, span) => ({ _tag: 'During', period: rolling(1, amounts, span), fromFirst: true, span }),
      'montags 6 Wochen lang',
    ),
  }),
  everyday: {
    phrases: `jeden Tag, jede Woche, jeden Monat, jedes Jahr, täglich, wöchentlich, monatlich, werktags, alle 2 Wochen,
      jeden {day}, alle {count} Tage, alle {count} Wochen, alle {count} Monate`,
    additions: 'am {day}',
  },
  messages: {
    howOften: `Geben Sie ein, wie oft, ${EXAMPLE}.`,
    noRepeat: `{0} wiederholt sich nicht; geben Sie ein, wie oft, ${EXAMPLE}.`,
    notInRepeat: `{0} passt hier nicht; geben Sie ein, wie oft, ${EXAMPLE}.`,
    unfinishedRepeat: '{0} ist noch unvollständig; ergänzen Sie den Rest.',
    clash: '{0} und {1} passen nicht in eine Regel; geben Sie zwei Regeln ein.',
    whichDays: '{0} sagt nicht, an welchen Tagen; nennen Sie sie, etwa „montags und donnerstags“.',
    whichTimes: '{0} sagt nicht, um wie viel Uhr; nennen Sie die Zeiten, etwa „um 9 und 17 Uhr“.',
    noSuchDay: '{0} gibt es in diesem Zeitraum nicht.',
    noRule: '{0} lässt sich nicht als Regel ausdrücken; nennen Sie die Tage oder Uhrzeiten selbst.',
    never: 'Darauf passt kein Datum.',
    ended: 'Das endet schon vor dem ersten Termin.',
    skipsMonths: 'Monate ohne einen {0} fallen aus: {1}. Mit „am letzten Tag“ ist jeder Monat dabei.',
    leftOutOnce: 'Das fällt nur einmal aus, am {0}; nennen Sie jedes weitere Jahr eigens.',
    notAnOccurrence: 'Auf dieses Datum fällt kein Termin, also fällt nichts aus.',
    listed: 'Diese Daten folgen keiner Regel, daher sind nur die nächsten {0} aufgeführt.',
    unsure: '{0} ist vielleicht anders gemeint, als es gelesen wird.',
  },
})

/**
 * A recurrence as people type it in German: "jeden zweiten Freitag um 9 Uhr", "montags", "alle 2 Wochen".
 *
 * @category Languages
 * @example
 * ```ts
 * import { germanRecurrence, toISOString } from 'datelect'
 *
 * const result = germanRecurrence.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('montags um 9 Uhr')
 *
 * result._tag === 'Right' && toISOString(result.right.start) // => '2024-06-10T09:00:00+00:00'
 * ```
 */
export const germanRecurrence: RecurrenceDialect = /* @__PURE__ */ (() =>
  defineRepeats(GERMAN, dialects, germanRepeats()))()
