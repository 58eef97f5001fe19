/** The French words, rules and sentences of repeats. */
import {
  clock,
  defineRepeats,
  part,
  repeatRule,
  unless,
  type RecurrenceDialect,
  type Repeats,
} from '../../phrases/index.js'
import { dialects, FRENCH } from './language.js'
import { dayNumber, isFeminine, noun } from './wording.js'

const EXAMPLE = 'par exemple « tous les lundis à 9 h » ou « le 1er de chaque mois »'

const MERGERS: readonly (readonly [RegExp, string])[] = [
  [/\bde le /g, 'du '],
  [/à le /g, 'au '],
  [/\ble après-midi/g, "l'après-midi"],
  [/\ble nuit/g, 'la nuit'],
  [/\bdu année/g, "de l'année"],
  [/\bdu semaine/g, 'de la semaine'],
  [/^chaque (?:le|à) (?=\D)/, 'chaque '],
  // With its zero, the hour could not be in the afternoon.
  [/(?<=(?:après-midi|soir) à )0/g, ''],
]

const frenchRepeats = (): Repeats => ({
  words: {
    every: 'chaque|tous les|toutes les; ts les|tt les|tout les|toute les|à chaque',
    one: 'un|une; 1',
    outOf: 'sur',
    adverbs: {
      day: 'quotidiennement; quotidien|quotidienne|journalier|journalière|journellement',
      week: 'hebdomadaire; hebdomadairement|hebdo',
      month: 'mensuellement; mensuel|mensuelle',
      quarter: 'trimestriellement; trimestriel|trimestrielle',
      year: 'annuellement; annuel|annuelle',
    },
    steps: [
      // "Quinze jours" counts both ends of two weeks.
      [
        'tous les quinze jours; tous les 15 jours|chaque quinzaine|toutes les quinzaines|aux deux semaines|aux 2 semaines',
        { count: 2, period: 'week' },
      ],
      ['; tous les huit jours', { count: 1, period: 'week' }],
      ['; bimestriel|bimestrielle', { count: 2, period: 'month' }],
      ['; semestriel|semestrielle|semestriellement', { count: 6, period: 'month' }],
      ["; tous les quarts d'heure|chaque quart d'heure", { count: 15, period: 'minute' }],
      ['; toutes les demi-heures|chaque demi-heure', { count: 30, period: 'minute' }],
    ],
    times: 'fois; x|séances|occurrences',
    counts: { 1: 'une fois' },
    per: 'par',
    days: {
      monday: '; lu.',
      wednesday: '; mer.',
      thursday: '; jeu.',
      friday: '; ve.',
      workday: '; jour de semaine',
    },
    pluralDays: { workday: 'en semaine; jours de semaine' },
    pluralParts: {
      morning: '; matins|matinées',
      afternoon: '; après-midis',
      evening: '; soirs|soirées',
      night: '; nuits',
    },
    pluralArticle: 'les',
    edges: { start: 'début', middle: 'milieu', end: 'fin; fins' },
    condition: "seulement le; uniquement le|si c'est un",
    after: 'après',
    before: 'avant',
    on: 'le; au',
    in: "en; dans|au mois de|au mois d'",
    of: "de|du; d'|des|du mois de|du mois d'",
    at: 'à; vers',
    atMinute: 'à la minute',
    and: 'et; ainsi que',
    from: 'de|du',
    to: 'à|au',
    starting:
      "à partir de; à partir du|à partir d'|dès|à compter de|à compter du|à compter d'|depuis|en commençant",
    until: "jusqu'à; jusqu'au|jusqu'en|jusque",
    for: 'pendant; durant|pour|sur',
    lasting: "; d'une durée de",
    during: 'durant; pendant|au cours de',
    opensPeriod: 'la semaine|le mois',
    except: 'sauf; excepté|hormis|à part|hors|mais pas|pas',
    also: 'plus; aussi',
    fillers: '; répéter|toute la journée',
    holidays: 'jours fériés|fériés|vacances',
  },
  wording: {
    step: (count, period) =>
      count === 1 && period === 'workday'
        ? 'chaque jour ouvré'
        : `${isFeminine(period) && period !== 'year' ? 'toutes' : 'tous'} les ${count === 1 ? '' : `${count} `}${noun(period, 2)}`,
    place: (place) => (place === 1 ? '1er' : undefined),
    day: dayNumber,
    weekdayRange: 'du # au #',
    within: 'du #',
    dates: '#',
    beside: '# # le #',
    edges: 'en #',
    parts: 'le #',
    name: 'à #',
    merged: (text) => MERGERS.reduce((whole, merger) => whole.replace(...merger), text),
  },
  rules: ({ weekdays, listOf, count, notTime }) => ({
    // "le mardi" may be every Tuesday or the next one. In a sentence it is left to the dates.
    'days with their article':
      repeatRule`${listOf(part`le ${weekdays}`)} ${unless(part`${count}${notTime}`)}`(
        (all, span) => [
          { _tag: all.some(({ isPlural }) => isPlural) ? 'Repeats' : 'Several' },
          { _tag: 'Weekdays', days: all.flatMap(({ days }) => days), places: [], span },
        ],
        'le mardi à 18h | le lundi et le jeudi',
      ),
    'noon in the plural': repeatRule`(; midis)`(
      (span) => ({ _tag: 'Times', clocks: [clock(12, null, false, span)], span }),
      'tous les midis',
    ),
  }),
  everyday: {
    phrases: `tous les jours, toutes les semaines, tous les mois, tous les ans, en semaine, une semaine sur deux,
      chaque {day}, tous les {count} jours, toutes les {count} semaines, tous les {count} mois`,
    additions: 'le {day}',
  },
  messages: {
    howOften: `Indiquez une fréquence, ${EXAMPLE}.`,
    noRepeat: `{0} ne se répète pas. Indiquez une fréquence, ${EXAMPLE}.`,
    notInRepeat: `{0} ne convient pas ici. Indiquez une fréquence, ${EXAMPLE}.`,
    unfinishedRepeat: 'Il manque la suite de {0}.',
    clash: '{0} et {1} ne peuvent pas figurer dans la même récurrence. Créez-en deux.',
    whichDays: '{0} ne précise pas les jours. Indiquez-les, par exemple « tous les lundis et jeudis ».',
    whichTimes: '{0} ne précise pas les heures. Indiquez-les, par exemple « à 9 h et à 17 h ».',
    noSuchDay: '{0} n’existe pas dans cette période.',
    noRule: 'Aucune récurrence ne permet d’exprimer {0}. Indiquez directement les jours ou les heures.',
    never: 'Aucune date ne correspond.',
    ended: 'La récurrence se termine avant sa première occurrence.',
    skipsMonths:
      'Les mois sans {0} sont ignorés : {1}. Pour n’en sauter aucun, saisissez « le dernier jour ».',
    leftOutOnce: 'Cette date n’est exclue qu’une fois : {0}. Indiquez les autres années une par une.',
    notAnOccurrence: 'Rien n’est prévu à cette date, il n’y a donc rien à exclure.',
    listed: 'Ces dates ne suivent pas de règle fixe. Seules les {0} prochaines sont retenues.',
    unsure: '{0} peut se comprendre de plusieurs façons. Vérifiez le résultat.',
  },
})

/**
 * A recurrence as people type it in French: "tous les lundis à 9h", "un vendredi sur deux", "le 15 de chaque mois".
 *
 * @category Languages
 * @example
 * ```ts
 * import { frenchRecurrence, toISOString } from 'datelect'
 *
 * const result = frenchRecurrence.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('tous les lundis à 9h')
 *
 * result._tag === 'Right' && toISOString(result.right.start) // => '2024-06-10T09:00:00+00:00'
 * ```
 */
export const frenchRecurrence: RecurrenceDialect = /* @__PURE__ */ (() =>
  defineRepeats(FRENCH, dialects, frenchRepeats()))()
