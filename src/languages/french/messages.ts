/** All that French says to the person who typed. The option `messages` replaces any of it. */
import { messagesOf, type Messages } from '../../phrases/index.js'
import { dayNumber, minutes, month, noun, the } from './wording.js'

export const MESSAGES: Messages = /* @__PURE__ */ messagesOf({
  quote: '« {0} »',
  example: {
    date: '« demain à 17 h » ou « 12 juin »',
    range: '« les 7 derniers jours » ou « du 1er au 15 juin »',
  },
  date(value) {
    const day = `${dayNumber(value.day)} ${month(value.month)} ${value.year}`
    if (value._tag === 'PlainDate') return day
    const rest = minutes({ minute: value.minute, second: value.second || null, nanosecond: 0 })
    return `${day} à ${value.hour}${value.second ? rest : rest.replace(':', ' h ').replace(' 00', '')}`
  },
  range: { both: 'du {0} au {1}', from: 'à partir du {0}', upTo: 'jusqu’au {1}' },

  blank: 'Saisissez une date, par exemple {example}.',
  unknownWord: '{0} n’est pas reconnu. Saisissez par exemple {example}.',
  typo: 'Vouliez-vous dire {1} ?',
  misplaced: '{0} ne convient pas à cet endroit. Saisissez par exemple {example}.',
  unfinished: 'La date {0} est incomplète.',
  noDirection: 'Il s’agit d’une durée, pas d’une date. Vouliez-vous dire {0} ou {1} ?',
  repeats: '{0} indique une répétition. Saisissez une seule date, par exemple « lundi prochain ».',
  rangeForDate: '{0} est une période. Saisissez une seule date.',
  epoch: 'Ce nombre ressemble à un horodatage Unix. Saisissez-le sous la forme {0}.',
  countryDay: 'La date de {0} n’est pas connue, car elle dépend du pays. Saisissez-la directement.',
  needs: {
    day: 'Précisez le jour pour {0}, par exemple « vendredi ».',
    week: 'Précisez la semaine pour {0}, par exemple « la semaine prochaine ».',
    month: 'Précisez le mois pour {0}, par exemple « juin ».',
    year: 'Précisez l’année pour {0}, par exemple « 2025 ».',
    time: 'Indiquez une heure avant {0}, par exemple « 15 h ».',
    period: 'Remplacez {0} par une période, par exemple « juin » ou « la semaine prochaine ».',
    wholeNumber: 'Utilisez un nombre entier dans {0}.',
  },
  conflict: '{0} et {1} sont incompatibles. Supprimez l’un des deux.',
  outOfRange: ({ field, value, min, max }) =>
    `La valeur ${value} n’est pas valide\u00a0: ${the(field).replace("'", '’')} doit se situer entre ${min} et ${max}.`,
  tooFew: (period, count) =>
    count
      ? `Cette période ne compte que ${count} ${noun(period, count)}.`
      : `Cette période ne contient pas ${the(period)} en question.`,
  noSuchName: 'Aucune date n’est connue pour {0} sur cette période. Saisissez-la directement.',
  wrongDate: 'Ce jour correspond au {0}. Corrigez la date ou supprimez-la.',
  endsBeforeStart: 'La fin ({1}) doit être postérieure au début ({0}).',
  unknownZone: 'Le fuseau horaire {0} est inconnu. Saisissez par exemple « Europe/Paris ».',
  tooLarge: 'Le texte est trop long ou la date est trop éloignée.',

  ambiguous: 'Interprétation retenue : {0}. Autre possibilité : {1}.',
  vague: 'L’indication est approximative. Interprétation retenue : {0}.',
  weekdayMismatch: (actual, written) => `Cette date tombe un ${noun(actual)}, et non un ${noun(written)}.`,
  skippedTime: 'Cette heure n’existe pas en raison du changement d’heure. La nouvelle heure est retenue.',
  repeatedTime: 'Cette heure existe deux fois en raison du changement d’heure. La première est retenue.',
  noFiscalYear: 'Par défaut, l’exercice commence en janvier.',

  outOfBounds: {
    min: 'La date ne doit pas être antérieure au {0}.',
    max: 'La date ne doit pas être postérieure au {0}.',
    start: 'La période doit commencer au plus tôt le {0}.',
    end: 'La période doit se terminer au plus tard le {0}.',
  },
  missingFields: {
    sentence: 'Précisez aussi {0}.',
    names: { year: 'l’année', month: 'le mois', day: 'le jour', time: 'l’heure', zone: 'le fuseau horaire' },
    and: ' et ',
  },

  goTo: 'aller à : {0}',
  move: { forward: 'ajouter {0}', back: 'retirer {0}' },
})
