import { defineTask, type TaskDialect, type TaskWords } from '../../phrases/index.js'
import { spanishDuration } from './duration.js'
import { dialects, SPANISH } from './language.js'
import { spanishRecurrence } from './repeats.js'

const WORDS: TaskWords = {
  deadlines: `a más tardar, antes de, antes del, como muy tarde, como máximo, para antes de, para antes del, entrega:, entrega el, vence,
    vencimiento, fecha límite, fecha de entrega, plazo, plazo hasta`,
  afterDeadlines: 'a más tardar, como muy tarde, como máximo',
  lengths: 'durante, por, duración',
  settings: 'alarma para, despertador para, temporizador de, temporizador para',
  openers: `recuérdame, recuérdame que, recuérdame de, recordarme, recordame, recordar, avísame, avísame de, acordarme de,
    no olvidar, no olvides`,
  determiners: 'un, una, mi, mis, tu, tus, su, sus, nuestro, nuestra',
  followers: 'con, sin, sobre, al',
  shortDays: 'mar., mi., do., dom.',
  nouns: 'tarde, noche, temprano, atardecer, fin de semana, finde, víspera, ejercicio',
  adjectives:
    'diario, diaria, semanal, quincenal, mensual, bimestral, trimestral, cuatrimestral, semestral, anual',
  honorifics:
    'Santo, San, Santa, Sr., Sra., Srta., señor, señora, don, doña, Dr., Dra., tío, tía, av., avda., avenida, calle, plaza',
  beforePeople: 'a, con, para, y',
  firstNames: 'Reyes',
  labels:
    'episodio, temporada, tema, ejercicio, ejercicios, lección, mesa, talla, piso, planta, autobús, pedido',
  counted:
    'g, kilo, kilos, gramos, litro, litros, l, ml, botellas, paquetes, piso, planta, cumpleaños, aniversario',
  idioms: 'o, poner al día, ponerme al día, día a día, al mar, el diario, mi diario, set de, los Reyes Magos',
  doubt: '{0} puede ser parte de la fecha o del título.',
}

/**
 * A line of a to-do list in Spanish: its title, when it is, and its deadline.
 *
 * @category Languages
 * @example
 * ```ts
 * import { spanishTask } from 'datelect'
 *
 * const result = spanishTask.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('pagar el alquiler antes del viernes')
 *
 * result._tag === 'Right' && result.right.title // => 'pagar el alquiler'
 * result._tag === 'Right' && result.right.deadline // => { _tag: 'PlainDate', year: 2024, month: 6, day: 7 }
 * ```
 */
export const spanishTask: TaskDialect = /* @__PURE__ */ (() =>
  defineTask(
    SPANISH,
    {
      instant: dialects.instant,
      interval: dialects.interval,
      duration: spanishDuration,
      recurrence: spanishRecurrence,
    },
    WORDS,
  ))()
