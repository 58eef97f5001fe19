/** The Spanish words that `find` looks for beside a date. */
import type { Neighbours } from '../../core/index.js'
import { neighboursOf } from '../../phrases/prose.js'
import { VOCABULARY } from './vocabulary.js'

export const NEIGHBOURS: Neighbours = /* @__PURE__ */ neighboursOf(VOCABULARY, {
  before: `cada, todos los, todas las, excepto, salvo, menos, nunca, antes de, antes del, después de, después del, más de,
    menos de, al menos, principio, principios, mediados, final, finales, resto, mitad, víspera, quincena, pasado, madrugada`,
  after: `cada, excluido, excluida, pasado, último, anterior, siguiente, a. c., antes de cristo, de madrugada, de la madrugada, del mismo,
    de ese, de aquel`,
  holidays: `navidad, nochebuena, nochevieja, año nuevo, reyes, día de reyes, pascua, semana santa, jueves santo, viernes santo,
    sábado santo, domingo de ramos, domingo de resurrección, miércoles de ceniza, pentecostés, carnaval, todos los santos,
    día de muertos, día de la madre, día del padre, día del trabajo, san valentín, halloween, acción de gracias,
    viernes negro, festivo, feriado, ramadán`,
  joiners: 'el, la, los, las, a, al, @, en, de, del, por, para, hacia, sobre, desde',
  ranges: 'a, al, hasta, -, --, .., ->',
  conjunctions: 'y, o, &, /',
  cues: 'el, en, a las, a la, las, de, del, al, desde, hasta, para, entre, hacia, durante, antes de, después de, cada, día',
  numberCues: 'el, a las, a la, las, @, del, al, día',
  numbers: `cero, uno, una, dos, tres, cuatro, cinco, seis, siete, ocho, nueve, diez, once, doce, trece, catorce, quince,
    veinte, treinta, cuarenta, cincuenta, cien, mil, primero, primera, primer, segundo, segunda, tercero, tercera, tercer,
    cuarto, cuarta, quinto, quinta, sexto, sexta, séptimo, octavo, noveno, décimo`,
  followers: `pero, si, que, porque, con, sin, es, era, será, está, hay, cuando, yo, tú, él, ella, nos, te, me, se, le, lo, no,
    ok, vale, gracias, entonces`,
  midSentence: 'ahora, ahorita, inmediatamente, actualmente, de inmediato, tarde, temprano',
  leftOut: '<, >, <=, >=, ->',
  ordinary: `mar, may, ago, set, dom, tarde, temprano, noche, anochecer, atardecer, fin de semana, víspera, ejercicio, este, esta, estos,
    estas, todo, toda, para, durante, como, tipo, sobre, cerca de, tras, hace, unos, unas, varios, varias, algunos, algunas, pocos,
    pocas, media, medio, hora, horas, minutos, presente, actual, corriente, completos, enteros, inicio, comienzo, exactamente,
    aproximadamente, t#, mayor, malo, rayo, marco, mano, junto, juicio, abrir, entero, dinero, partes, artes, marte, luces, nueves,
    vienes, tienes, coche, leche, tarea, tardo, tarda, ahorra, ahorro, manzana, hacer, hacia, hasta`,
  firstNames: 'abril, julio, domingo, mar',
  labels: `versión, sala, aula, habitación, página, páginas, línea, sección, capítulo, artículo, ticket, puerto, número, n.º, nº,
    tel, teléfono, fax, vuelo, puerta, andén, calle, iso, factura, mesa para, dura, durará, duró, tarda, tardará`,
  fillers: 'más tarde que, antes que, a más tardar, en adelante, o después, o antes',
  counted:
    'euros, pesos, por ciento, personas, invitados, reuniones, veces, puntos, km, kilómetros, metros, grados',
  idioms: `buena mañana, buena tarde, buena noche, buen fin de semana, feliz fin de semana, una mañana, una tarde, una noche,
    más tarde, tarde o temprano, de la noche a la mañana, hoy en día, hoy por hoy, por ahora, ahora bien, santo domingo,
    último minuto, última hora, 24/7`,
})
