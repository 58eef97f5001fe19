/** All that Spanish says to the person who typed. The option `messages` replaces any of it. */
import { messagesOf, type Messages } from '../../phrases/index.js'
import { atHour, minutes, month, noun, the } from './wording.js'

export const MESSAGES: Messages = /* @__PURE__ */ messagesOf({
  quote: '«{0}»',
  example: {
    date: '«mañana a las 17:00» o «12 de junio»',
    range: '«últimos 7 días» o «del 1 al 15 de junio»',
  },
  date(value) {
    const day = `${value.day} de ${month(value.month)} de ${value.year}`
    if (value._tag === 'PlainDate') return day
    return `${day} a ${atHour(value.hour, minutes({ minute: value.minute, second: value.second || null, nanosecond: 0 }))}`
  },
  range: { both: 'del {0} al {1}', from: 'desde el {0}', upTo: 'hasta el {1}' },

  blank: 'Escriba una fecha, por ejemplo {example}.',
  unknownWord: 'No se reconoce {0}. Escriba, por ejemplo, {example}.',
  typo: '¿Quiso decir {1}?',
  misplaced: '{0} no encaja aquí. Escriba, por ejemplo, {example}.',
  unfinished: 'La fecha {0} está incompleta.',
  noDirection: 'Eso es una duración, no una fecha. ¿Quiso decir {0} o {1}?',
  repeats: '{0} indica una repetición. Escriba una sola fecha, por ejemplo «el próximo lunes».',
  rangeForDate: '{0} es un intervalo. Escriba una sola fecha.',
  epoch: 'Parece una marca de tiempo Unix. Escríbala como {0}.',
  countryDay: 'No se conoce la fecha de {0}, porque depende del país. Escríbala directamente.',
  needs: {
    day: 'Falta el día para {0}, por ejemplo «el viernes».',
    week: 'Falta la semana para {0}, por ejemplo «la próxima semana».',
    month: 'Falta el mes para {0}, por ejemplo «junio».',
    year: 'Falta el año para {0}, por ejemplo «2025».',
    time: 'Falta la hora antes de {0}, por ejemplo «15:00».',
    period: 'En lugar de {0}, escriba un periodo, por ejemplo «junio» o «la próxima semana».',
    wholeNumber: 'Use un número entero en {0}.',
  },
  conflict: '{0} y {1} no son compatibles. Deje solo uno de los dos.',
  outOfRange: ({ field, value, min, max }) =>
    `El valor ${value} no es válido: ${the(field)} debe estar entre ${min} y ${max}.`,
  tooFew: (period, count) =>
    `Ese periodo ${count ? `solo tiene ${count}` : 'no tiene'} ${noun(period, count)}.`,
  noSuchName: 'No se conoce la fecha de {0} en ese periodo. Escríbala directamente.',
  wrongDate: 'Ese día es el {0}. Corrija la fecha o elimínela.',
  endsBeforeStart: 'El final ({1}) debe ser posterior al inicio ({0}).',
  unknownZone: 'No se reconoce la zona horaria {0}. Escriba, por ejemplo, «Europe/Madrid».',
  tooLarge: 'El texto es demasiado largo o la fecha es demasiado lejana.',

  ambiguous: 'Se ha interpretado así: {0}. Otra posibilidad: {1}.',
  vague: 'La indicación es aproximada. Se ha interpretado así: {0}.',
  weekdayMismatch: (actual, written) => `Esa fecha cae en ${noun(actual)}, no en ${noun(written)}.`,
  skippedTime: 'Esa hora no existe debido al cambio de horario. Se usa la hora posterior al cambio.',
  repeatedTime: 'Esa hora se repite debido al cambio de horario. Se usa la primera.',
  noFiscalYear: 'Se considera que el año fiscal empieza en enero.',

  outOfBounds: {
    min: 'La fecha no puede ser anterior al {0}.',
    max: 'La fecha no puede ser posterior al {0}.',
    start: 'El periodo no puede empezar antes del {0}.',
    end: 'El periodo no puede terminar después del {0}.',
  },
  missingFields: {
    sentence: 'Indique también {0}.',
    names: { year: 'el año', month: 'el mes', day: 'el día', time: 'la hora', zone: 'la zona horaria' },
    and: ' y ',
  },

  goTo: 'ir a: {0}',
  move: { forward: 'sumar {0}', back: 'restar {0}' },
})
