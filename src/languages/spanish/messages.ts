/** All that Spanish says to the person who typed. The option `messages` replaces any of it. */
import type { Messages } from '../../phrases/index.js'
import { atHour, minutes, month, noun, the } from './wording.js'

const EXAMPLE = 'como "mañana a las 17:00" o "12 de junio"'

const NEEDS = {
  date: 'una hora delante, como "15:00"',
  day: 'un día concreto, como "el viernes"',
  week: 'una semana, como "la próxima semana"',
  month: 'un mes, como "junio"',
  year: 'un año, como "2025"',
  time: 'una hora delante, como "15:00"',
  period: 'ser aquí un periodo, como "junio" o "la próxima semana"',
  wholeNumber: 'un número entero, como 2',
}

const FIELDS = { year: 'un año', month: 'un mes', day: 'un día', time: 'una hora', zone: 'una zona horaria' }

const date: Messages['date'] = (value) => {
  const day = `${value.day} de ${month(value.month)} de ${value.year}`
  if (value._tag === 'PlainDate') return day
  return `${day} a ${atHour(value.hour, minutes({ minute: value.minute, second: value.second || null, nanosecond: 0 }))}`
}

export const MESSAGES: Messages = {
  date,
  range: (start, end) => [start && `desde el ${start}`, end && `hasta el ${end}`].filter(Boolean).join(' '),

  blank: () => `Escriba una fecha, ${EXAMPLE}.`,
  unknownWord: (word) => `${word} no forma parte de una fecha; escriba una ${EXAMPLE}.`,
  typo: (_, suggestion) => `¿Quiso decir ${suggestion}?`,
  misplaced: (word) => `${word} no encaja aquí; quítelo, o escriba una fecha ${EXAMPLE}.`,
  unfinished: (text) => `${text} aún no es una fecha completa; añada el resto.`,
  noDirection: (forward, back) => `Eso dice cuánto tiempo, pero no cuándo; escriba ${forward} o ${back}.`,
  repeats: (word) => `${word} indica una repetición; escriba una sola fecha, como "el próximo lunes".`,
  rangeForDate: (range) => `${range} es un intervalo; escriba una sola fecha.`,
  needs: (need, part) => `${part} necesita ${NEEDS[need]}.`,
  conflict: (first, second) => `${first} y ${second} no son compatibles; deje solo uno de los dos.`,
  outOfRange: ({ field, value, min, max }) =>
    `${the(field).replace(/^./, (first) => first.toUpperCase())} debe estar entre ${min} y ${max}, y es ${value}.`,
  tooFew: (period, count) =>
    `Ese periodo ${count ? `solo tiene ${count}` : 'no tiene'} ${noun(period, count)}.`,
  noSuchName: (name) => `No se conoce la fecha de ${name} para ese momento; escriba la fecha misma.`,
  wrongDate: (actual) => `Ese día es el ${actual}; corrija la fecha, o quítela.`,
  endsBeforeStart: (start, end) => `El final, el ${end}, debe ser posterior al inicio, el ${start}.`,
  unknownZone: (zone) => `La zona horaria ${zone} no existe; escriba una como "Europe/Madrid".`,
  tooLarge: () => 'Es demasiado largo o demasiado lejano para leerlo como una fecha.',

  ambiguous: (read, other) => `Se entiende como ${read}, pero podría ser ${other}.`,
  vague: (read) => `No es exacto, y se entiende como ${read}.`,
  weekdayMismatch: (actual, written) => `Esa fecha es ${noun(actual)}, no ${noun(written)}.`,
  skippedTime: () => 'El cambio de hora se salta esa hora, así que se entiende como la posterior al cambio.',
  repeatedTime: () => 'El cambio de hora repite esa hora, y se entiende como la primera.',
  noFiscalYear: () => 'Se supone que el año fiscal empieza en enero.',

  outOfBounds({ side, isPeriod, bound }) {
    const [verb, relation] = side === 'min' ? ['empezar', 'después'] : ['terminar', 'antes']
    return `${isPeriod ? `El periodo debe ${verb}` : 'La fecha debe ser'} el ${date(bound)} o ${relation}.`
  },
  missingFields: (fields) =>
    `La fecha debe incluir ${fields
      .map((field) => FIELDS[field])
      .join(', ')
      .replace(/, (?=[^,]*$)/, ' y ')}.`,

  goTo: (term) => `ir a: ${term}`,
  move: (direction, amounts) => `${direction < 0 ? 'restar' : 'sumar'} ${amounts}`,
}
