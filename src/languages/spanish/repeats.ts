/** The Spanish words, rules and sentences of repeats. */
import { choice, endOfText, type Span } from '../../combinators/index.js'
import {
  ahead,
  word,
  defineRepeats,
  numberIn,
  part,
  repeatRule,
  unless,
  type RecurrenceDialect,
  type Repeats,
} from '../../phrases/index.js'
import { dialects, SPANISH } from './language.js'
import { noun } from './wording.js'

const EXAMPLE = 'por ejemplo «todos los lunes a las 9» o «el 1 de cada mes»'

/** An adverb, and the adjective that it is made from. */
const adverb = (adjective: string): string => `${adjective}mente; ${adjective}`

const MERGERS: readonly (readonly [RegExp, string])[] = [
  [/\b(de|a) el /g, '$1l '],
  [/\bdel semana/g, 'de la semana'],
  [/ y (?=las? \d)/g, ' y a '],
  [/^cada (?:en |el )(?!día|\d)/, 'cada '],
]

const monthly = (day: number, span: Span) =>
  [{ _tag: 'Repeats' }, { _tag: 'Days', places: [day], span }] as const

const spanishRepeats = (): Repeats => ({
  words: {
    every: 'cada|todos los|todas las',
    one: 'un|una',
    outOf: 'de cada',
    otherAfter:
      'sí y otro no|sí y otra no; sí otro no|sí otra no|sí, otro no|sí, otra no|sí y uno no|sí y una no|sí y un día no|sí, un día no|sí y una semana no|sí, una semana no|alternos|alternas|por medio|de por medio',
    adverbs: {
      day: `${adverb('diaria')}|diario|a diario`,
      week: adverb('semanal'),
      month: adverb('mensual'),
      quarter: adverb('trimestral'),
      year: adverb('anual'),
    },
    steps: [
      // "Quince días" counts the day that it starts from.
      [`${adverb('quincenal')}|cada quince días|cada 15 días`, { count: 2, period: 'week' }],
      // So does Mexico's "cada tercer día", which is every other day.
      ['; cada tercer día', { count: 2, period: 'day' }],
      ['; cada ocho días', { count: 1, period: 'week' }],
      [adverb('bimestral'), { count: 2, period: 'month' }],
      [adverb('cuatrimestral'), { count: 4, period: 'month' }],
      [adverb('semestral'), { count: 6, period: 'month' }],
    ],
    times: 'veces; vez|sesiones|repeticiones',
    counts: { 1: 'una vez' },
    per: 'por; al|a la|en la',
    days: { tuesday: '; mar.', workday: '; día entre semana|día de semana' },
    pluralDays: {
      workday: 'entre semana; días entre semana|días de semana|días de diario|laborables',
      weekend: '; findes',
    },
    pluralParts: { morning: '; mañanas', afternoon: '; tardes', night: '; noches' },
    pluralArticle: 'los|las',
    dayLetters: {
      monday: 'L',
      tuesday: 'M',
      wednesday: 'X',
      thursday: 'J',
      friday: 'V',
      saturday: 'S',
      sunday: 'D',
    },
    edges: {
      start:
        'principios; principio|primeros|inicio|inicios|comienzo|comienzos|a principios|a principio|a primeros|a inicios|a comienzos|al principio|al inicio|al comienzo',
      middle: 'mediados; a mediados|a mitad',
      end: 'finales; final|fin|a finales|a final|a fin|a fines|al final',
    },
    condition: 'solo si es; solo si cae en|si cae en',
    after: 'después de; después del',
    before: 'antes de; antes del',
    on: 'el',
    in: 'en; por',
    of: 'de|del',
    at: 'a las|a la; a|al|sobre las|hacia las',
    andMinutes: 'y',
    atMinute: 'en el minuto',
    and: 'y; e',
    from: 'de; del|desde',
    to: 'a; al|hasta',
    starting: 'a partir de; a partir del|desde|empezando|comenzando|empezando en|comenzando en',
    until: 'hasta',
    for: 'durante; por',
    forNext:
      'durante los próximos; durante las próximas|los próximos|las próximas|por los próximos|por las próximas',
    lasting: '; con una duración de',
    during: 'durante',
    opensPeriod: 'la semana|el mes|la próxima|el próximo',
    except: 'excepto; salvo|menos|pero no|a excepción de|a excepción del',
    also: 'además; también',
    fillers: '; repetir|todo el día',
    holidays: 'festivos|feriados|vacaciones',
  },
  wording: {
    step: (count, period) => `cada ${count === 1 ? '' : `${count} `}${noun(period, count)}`,
    place: (place) => (place === 1 ? 'primer' : place === 3 ? 'tercer' : undefined),
    day: String,
    within: 'del #',
    days: 'el día #',
    dates: '#',
    beside: '# # el #',
    edges: 'a #',
    name: 'en #',
    clocks: 'a #',
    parts: 'por la #',
    weeks: 'en la semana #',
    merged: (text) => MERGERS.reduce((whole, merger) => whole.replace(...merger), text),
  },
  rules: ({ small, notTime, and, to, of, month, stepped, clocks }) => ({
    // A day of the month takes "el" or "los", so this is a time.
    'times with only their article': repeatRule`las ${clocks}`(
      (clocks, span) => ({ _tag: 'Times', clocks, span }),
      'cada día, las 20',
    ),
    // In "cada día 10 páginas" the number counts something.
    'every day with a number':
      repeatRule`(; cada día) ${numberIn(small, 1, 31)} ${ahead(choice([endOfText, word('a las|a la|de mes|del mes')]))}`(
        monthly,
        'cada día 5',
      ),
    // Two numbers, or one with its month, are single dates: "los días 5 y 6 de julio".
    'a day of the month in the plural':
      repeatRule`(; los días|todos los) ${numberIn(small, 1, 31)}${notTime} ${unless(part`${choice([and, to])} ${small}`, part`${and} el`, of, month, stepped)}`(
        monthly,
        'los días 10',
      ),
  }),
  everyday: {
    phrases: `todos los días, cada semana, cada mes, cada año, entre semana, de lunes a viernes, cada {day},
      cada {count} días, cada {count} semanas, cada {count} meses`,
    additions: 'el {day}',
  },
  messages: {
    howOften: `Indique la frecuencia, ${EXAMPLE}.`,
    noRepeat: `{0} no se repite. Indique la frecuencia, ${EXAMPLE}.`,
    notInRepeat: `{0} no encaja aquí. Indique la frecuencia, ${EXAMPLE}.`,
    unfinishedRepeat: 'Falta algo después de {0}.',
    clash: '{0} y {1} no pueden ir en la misma repetición. Cree dos por separado.',
    whichDays: '{0} no dice qué días. Indíquelos, por ejemplo «los lunes y los jueves».',
    whichTimes: '{0} no dice a qué horas. Indíquelas, por ejemplo «a las 9:00 y a las 17:00».',
    noSuchDay: '{0} no existe en ese periodo.',
    noRule: '{0} no se puede expresar como una repetición. Indique los días o las horas concretos.',
    never: 'No hay ninguna fecha que cumpla esas condiciones.',
    ended: 'La repetición termina antes de su primera fecha.',
    skipsMonths:
      'Se omiten los meses que no tienen día {0}: {1}. Para incluirlos todos, escriba «el último día».',
    leftOutOnce: 'Esa fecha solo se excluye una vez: {0}. Indique los demás años uno por uno.',
    notAnOccurrence: 'No hay nada previsto en esa fecha, así que no se excluye nada.',
    listed: 'Estas fechas no siguen una regla fija, así que solo se incluyen las {0} siguientes.',
    unsure: '{0} se puede entender de varias formas. Compruebe el resultado.',
  },
})

/**
 * A recurrence as people type it in Spanish: "los martes a las 18", "cada 2 semanas", "el 15 de cada mes".
 *
 * @category Languages
 * @example
 * ```ts
 * import { spanishRecurrence, toISOString } from 'datelect'
 *
 * const result = spanishRecurrence.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('los martes a las 18')
 *
 * result._tag === 'Right' && toISOString(result.right.start) // => '2024-06-11T18:00:00+00:00'
 * ```
 */
export const spanishRecurrence: RecurrenceDialect = /* @__PURE__ */ (() =>
  defineRepeats(SPANISH, dialects, spanishRepeats()))()
