/** All that French says to the person who typed. The option `messages` replaces any of it. */
import type { Messages } from '../../phrases/index.js'
import { dayNumber, minutes, month, noun, the } from './wording.js'

const EXAMPLE = 'comme "demain à 17 h" ou "12 juin"'

const NEEDS = {
  date: 'une heure avant, comme "15 h"',
  day: 'un jour précis, comme "vendredi"',
  week: 'une semaine, comme "la semaine prochaine"',
  month: 'un mois, comme "juin"',
  year: 'une année, comme "2025"',
  time: 'une heure avant, comme "15 h"',
  period: 'ici une période, comme "juin" ou "la semaine prochaine"',
  wholeNumber: 'un nombre entier, comme 2',
}

const FIELDS = {
  year: 'une année',
  month: 'un mois',
  day: 'un jour',
  time: 'une heure',
  zone: 'un fuseau horaire',
}

const date: Messages['date'] = (value) => {
  const day = `${dayNumber(value.day)} ${month(value.month)} ${value.year}`
  if (value._tag === 'PlainDate') return day
  const rest = minutes({ minute: value.minute, second: value.second || null, nanosecond: 0 })
  return `${day} à ${value.hour}${value.second ? rest : rest.replace(':', ' h ')}`
}

export const MESSAGES: Messages = {
  date,
  range: (start, end) =>
    [start && `${end ? 'du' : 'à partir du'} ${start}`, end && `jusqu'au ${end}`].filter(Boolean).join(' '),

  blank: () => `Saisissez une date, ${EXAMPLE}.`,
  unknownWord: (word) => `${word} ne fait pas partie d'une date ; saisissez-en une ${EXAMPLE}.`,
  typo: (_, suggestion) => `Vouliez-vous dire ${suggestion} ?`,
  misplaced: (word) => `${word} n'a pas sa place ici ; retirez-le, ou saisissez une date ${EXAMPLE}.`,
  unfinished: (text) => `${text} n'est pas encore une date complète ; ajoutez la suite.`,
  noDirection: (forward, back) => `Cela indique une durée, mais pas quand ; saisissez ${forward} ou ${back}.`,
  repeats: (word) => `${word} indique une répétition ; saisissez une seule date, comme "lundi prochain".`,
  rangeForDate: (range) => `${range} est une période ; saisissez une seule date.`,
  needs: (need, part) => `${part} demande ${NEEDS[need]}.`,
  conflict: (first, second) => `${first} et ${second} ne vont pas ensemble ; gardez l'un des deux.`,
  outOfRange: ({ field, value, min, max }) =>
    `L${the(field).slice(1)} doit être entre ${min} et ${max}, et non ${value}.`,
  tooFew: (period, count) =>
    count
      ? `Cette période ne compte que ${count} ${noun(period, count)}.`
      : `Cette période ne contient pas ${the(period)} en question.`,
  noSuchName: (name) => `Aucune date n'est connue pour ${name} à ce moment-là ; saisissez la date elle-même.`,
  wrongDate: (actual) => `Ce jour est le ${actual} ; corrigez la date, ou retirez-la.`,
  endsBeforeStart: (start, end) => `La fin, le ${end}, doit venir après le début, le ${start}.`,
  unknownZone: (zone) => `Le fuseau horaire ${zone} n'existe pas ; saisissez-en un comme "Europe/Paris".`,
  tooLarge: () => "C'est trop long ou trop lointain pour être lu comme une date.",

  ambiguous: (read, other) => `Lecture retenue : ${read} ; autre lecture possible : ${other}.`,
  vague: (read) => `Ce n'est pas précis ; lecture retenue : ${read}.`,
  weekdayMismatch: (actual, written) => `Cette date est un ${noun(actual)}, et non un ${noun(written)}.`,
  skippedTime: () =>
    "Le changement d'heure saute cette heure ; elle est lue comme l'heure d'après le changement.",
  repeatedTime: () => "Le changement d'heure répète cette heure ; la première est retenue.",
  noFiscalYear: () => "L'exercice est supposé commencer en janvier.",

  outOfBounds({ side, isPeriod, bound }) {
    const [limit, verb] = side === 'min' ? ['tôt', 'commencer'] : ['tard', 'finir']
    return `${isPeriod ? `La période doit ${verb}` : 'La date doit être'} au plus ${limit} le ${date(bound)}.`
  },
  missingFields: (fields) =>
    `La date doit comporter ${fields
      .map((field) => FIELDS[field])
      .join(', ')
      .replace(/, (?=[^,]*$)/, ' et ')}.`,

  goTo: (term) => `aller à : ${term}`,
  move: (direction, amounts) => `${direction < 0 ? 'retirer' : 'ajouter'} ${amounts}`,
}
