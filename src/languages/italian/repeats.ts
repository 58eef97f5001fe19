/** The Italian words and sentences of repeats. */
import {
  DAYS,
  defineRepeats,
  named,
  repeatRule,
  type RecurrenceDialect,
  type Repeats,
} from '../../phrases/index.js'
import { dialects, ITALIAN } from './language.js'
import { joined } from './vocabulary.js'
import { noun, the } from './wording.js'

const EXAMPLE = 'ad esempio «ogni lunedì alle 9» o «il 15 di ogni mese»'

/** An adverb, and the adjective that it is made from. */
const adverb = (stem: string): string => `${stem}mente; ${stem}e|con cadenza ${stem}e`

const italianRepeats = (): Repeats => ({
  words: {
    every: 'ogni|tutti i|tutte le; tutti gli|ciascun|ciascuna',
    one: 'un|una; a',
    outOf: 'su',
    otherAfter:
      'alterni|alterne; alternati|alternate|sì e uno no|sì e una no|sì uno no|sì una no|sì e un giorno no|sì e una settimana no',
    adverbs: {
      day: 'quotidianamente; giornalmente|quotidiano|quotidiana|giornaliero|giornaliera',
      week: adverb('settimanal'),
      month: adverb('mensil'),
      quarter: adverb('trimestral'),
      year: adverb('annual'),
    },
    steps: [
      [adverb('quindicinal'), { count: 2, period: 'week' }],
      [adverb('bimestral'), { count: 2, period: 'month' }],
      [adverb('quadrimestral'), { count: 4, period: 'month' }],
      [adverb('semestral'), { count: 6, period: 'month' }],
      [adverb('biennal'), { count: 2, period: 'year' }],
    ],
    times: 'volte; volta|x',
    counts: { 1: 'una volta' },
    per: "al|alla|all'; a|per",
    days: { tuesday: '; mar.' },
    // With its article, a day is a habit: "il lunedì vado in piscina".
    pluralDays: {
      ...Object.fromEntries(
        DAYS.map((day) => [day, `; ${the(day)}|${day === 'sunday' ? 'alla' : 'al'} ${noun(day)}`]),
      ),
      workday: '; feriali',
    },
    pluralParts: { morning: '; mattine', afternoon: '; pomeriggi', evening: '; sere', night: '; notti' },
    pluralArticle: '; i|nei',
    edges: { start: 'inizio', middle: 'metà', end: 'fine' },
    condition: 'solo di; se è|se cade di',
    after: 'dopo',
    before: `prima di; ${joined('prima de')}`,
    on: "il; di|l'|nei|nel",
    in: `in; a|ad|di|al|alla|${joined('ne')}`,
    of: `di; ${joined('de')}`,
    at: "alle; a|all'|alla|verso le|h|le|l'",
    andMinutes: 'e',
    atMinute: 'al minuto',
    and: 'e; ed|e il|e la',
    from: `da; ${joined('da')}`,
    to: `a; ad|${joined('a')}`,
    starting: `a partire da; da|dal|dall'|dalla|a partire dal|a partire dall'|a partire dalla|iniziando`,
    until: "fino a; fino ad|fino al|fino all'|fino alla|sino a|sino al",
    for: 'per; durante',
    forNext: 'per i prossimi; per le prossime|nei prossimi|nelle prossime',
    lasting: '; per la durata di|della durata di',
    during: 'durante',
    except: 'tranne; eccetto|escluso|esclusa|esclusi|salvo|ma non|tranne che|ad eccezione di',
    also: 'più; e anche',
    fillers: '; ripeti|sempre|tutto il giorno',
    holidays: 'festivi|festività|vacanze|ferie',
  },
  rules: ({ words }) => ({
    'an edge of the month': repeatRule`[a] ${named(words.edges ?? {})} mese`(
      (edge, span) => [
        { _tag: 'Edges', edges: [edge], span },
        { _tag: 'Within', period: 'month', span },
      ],
      'ogni fine mese',
    ),
  }),
  wording: {
    within: 'del #',
    weekdays: 'di #',
    days: 'il giorno #',
    beside: '# # il #',
    edges: 'a #',
    dates: '#',
    name: 'a #',
    clocks: 'a #',
    parts: 'di #',
    weeks: 'nella settimana #',
    step: (count, period) => (count === 1 ? `ogni ${noun(period)}` : `ogni ${count} ${noun(period, count)}`),
    day: String,
    merged: (text) =>
      text
        .replace('del anno', "dell'anno")
        .replace('del settimana', 'della settimana')
        .replace(/^ogni di /, 'ogni ')
        .replace(/^ogni (?=da )/, '')
        .replace(
          /il (\w+)[oº] domenica/g,
          (_, place: string) => `la ${place}${/\d/.test(place) ? 'ª' : 'a'} domenica`,
        )
        .replace(/\b(il|la) (?=u)/g, "l'")
        .replace(/(,| e) (?=le )/g, '$1 a ')
        .replace(/\bdi (?=il |l[ae] |l')/g, 'de ')
        .replace(/\b(de|d?a) (?:il(?= )|(?=l[ae] |l'))/g, '$1l'),
  },
  everyday: {
    phrases: `ogni giorno, ogni settimana, ogni mese, ogni anno, tutti i giorni, nei giorni feriali, a giorni alterni, ogni {day},
      ogni {count} giorni, ogni {count} settimane, ogni {count} mesi`,
    additions: 'di {day}',
  },
  messages: {
    howOften: `Indica la frequenza, ${EXAMPLE}.`,
    noRepeat: `{0} non si ripete. Indica la frequenza, ${EXAMPLE}.`,
    notInRepeat: `{0} non può stare qui. Indica la frequenza, ${EXAMPLE}.`,
    unfinishedRepeat: 'Dopo {0} manca qualcosa.',
    clash: '{0} e {1} non possono stare nella stessa ricorrenza. Creane due.',
    whichDays: '{0} non dice in quali giorni. Indicali, ad esempio «ogni lunedì e giovedì».',
    whichTimes: '{0} non dice a che ora. Indica gli orari, ad esempio «alle 9 e alle 17».',
    noSuchDay: '{0} non esiste in quel periodo.',
    noRule: '{0} non si può esprimere come ricorrenza. Indica i giorni o gli orari.',
    never: 'Nessuna data corrisponde a questa ricorrenza.',
    ended: 'La ricorrenza termina prima di cominciare.',
    skipsMonths:
      'I mesi senza il giorno {0} vengono saltati: {1}. Con «l’ultimo giorno» contano tutti i mesi.',
    leftOutOnce: 'L’esclusione vale una volta sola: {0}. Indica a parte gli anni successivi.',
    notAnOccurrence: 'In quella data non è previsto nulla, quindi non c’è niente da escludere.',
    listed: 'Queste date non seguono uno schema fisso, quindi sono incluse solo le prossime {0}.',
    unsure: '{0} potrebbe avere anche un altro significato.',
  },
})

/**
 * A recurrence as people type it in Italian: "ogni venerdì alle 9", "nei giorni feriali", "a giorni alterni".
 *
 * @category Languages
 * @example
 * ```ts
 * import { italianRecurrence, toISOString } from 'datelect'
 *
 * const result = italianRecurrence.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('ogni lunedì alle 18')
 *
 * result._tag === 'Right' && toISOString(result.right.start) // => '2024-06-10T18:00:00+00:00'
 * ```
 */
export const italianRecurrence: RecurrenceDialect = /* @__PURE__ */ (() =>
  defineRepeats(ITALIAN, dialects, italianRepeats()))()
