/** The Spanish words that `find` looks for beside a date, besides those of the vocabulary. */
import type { Neighbours } from '../../core/index.js'
import { neighboursOf } from '../../phrases/index.js'
import { VOCABULARY } from './vocabulary.js'

export const NEIGHBOURS: Neighbours = /* @__PURE__ */ neighboursOf(VOCABULARY, {
  before: `todos los, todas las, excepto, salvo, menos, nunca, antes del, después del, más de, menos de, al menos,
    principio, principios, mediados, final, finales, resto, mitad, víspera, quincena, pasado, madrugada`,
  after: `cada, excluido, excluida, pasado, último, anterior, siguiente, a. c., antes de cristo, de madrugada, de la madrugada, del mismo,
    de ese, de aquel`,
  holidays: 'carnaval, acción de gracias, viernes negro, festivo, feriado, ramadán',
  joiners: 'al, por, para, hacia, sobre, desde',
  ranges: 'al',
  conjunctions: 'o',
  cues: 'el, a las, a la, las, del, al, hasta, para, hacia, durante, cada, día',
  numberCues: 'el, a las, a la, las, del, al, día',
  followers: `pero, si, que, porque, con, sin, es, era, será, está, hay, cuando, yo, tú, él, ella, nos, te, me, se, le, lo, no,
    ok, vale, gracias, entonces`,
  midSentence: 'ahora, ahorita, inmediatamente, actualmente, de inmediato, tarde, temprano',
  ordinary: `mar, may, ago, set, dom, víspera, ejercicio, este, esta, estos, estas, como, tras, hace, media, medio,
    hora, horas, minutos, presente, actual, corriente, completos, enteros, inicio, comienzo, exactamente, t#,
    mayor, malo, rayo, marco, mano, junto, juicio, abrir, entero, dinero, partes, artes, marte, luces,
    nueves, vienes, tienes, coche, leche, tarea, tardo, tarda, ahorra, ahorro, manzana, hacer, hasta`,
  firstNames: 'abril, julio, domingo, mar',
  labels: `versión, sala, aula, habitación, página, páginas, línea, sección, capítulo, artículo, puerto, número,
    n.º, nº, teléfono, vuelo, puerta, andén, calle, factura, mesa para, dura, durará, duró, tarda, tardará`,
  counted:
    'euros, pesos, por ciento, personas, invitados, reuniones, veces, puntos, kilómetros, metros, grados',
  idioms: `buena mañana, buena tarde, buena noche, buen fin de semana, feliz fin de semana, una mañana, una tarde,
    una noche, más tarde, tarde o temprano, de la noche a la mañana, hoy en día, hoy por hoy, por ahora,
    ahora bien, santo domingo, último minuto, última hora`,
})
