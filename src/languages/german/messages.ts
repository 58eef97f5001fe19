/** All that German says to the person who typed. The option `messages` replaces any of it. */
import { messagesOf, type Messages } from '../../phrases/index.js'
import { article, minutes, month, noun } from './wording.js'

export const MESSAGES: Messages = /* @__PURE__ */ messagesOf({
  quote: '„{0}“',
  example: { date: '„morgen um 17 Uhr“ oder „12. Juni“', range: '„letzte 7 Tage“ oder „1. bis 15. Juni“' },
  date(value) {
    const day = `${value.day}. ${month(value.month)} ${value.year}`
    if (value._tag === 'PlainDate') return day
    return `${day} um ${value.hour}${minutes({ minute: value.minute, second: value.second || null, nanosecond: 0 })} Uhr`
  },
  range: { both: '{0} bis {1}', from: 'ab {0}', upTo: 'bis {1}' },

  blank: 'Bitte geben Sie ein Datum ein, zum Beispiel {example}.',
  unknownWord: '{0} wurde nicht erkannt. Geben Sie zum Beispiel {example} ein.',
  typo: 'Meinten Sie {1}?',
  misplaced: '{0} passt an dieser Stelle nicht. Geben Sie zum Beispiel {example} ein.',
  unfinished: '{0} ist noch kein vollständiges Datum.',
  noDirection: 'Das ist eine Dauer, kein Datum. Meinten Sie {0} oder {1}?',
  repeats:
    '{0} steht für eine Wiederholung. Bitte geben Sie ein einzelnes Datum ein, etwa „nächsten Montag“.',
  rangeForDate: '{0} ist ein Zeitraum. Bitte geben Sie ein einzelnes Datum ein.',
  epoch: 'Das sieht nach einem Unix-Zeitstempel aus. Geben Sie ihn als {0} ein.',
  countryDay: 'Das Datum von {0} ist nicht bekannt, da es vom Land abhängt. Bitte geben Sie es direkt ein.',
  needs: {
    day: 'Zu {0} fehlt der Tag, etwa „Freitag“.',
    week: 'Zu {0} fehlt die Woche, etwa „nächste Woche“.',
    month: 'Zu {0} fehlt der Monat, etwa „Juni“.',
    year: 'Zu {0} fehlt das Jahr, etwa „2025“.',
    time: 'Vor {0} fehlt die Uhrzeit, etwa „15 Uhr“.',
    period: 'Statt {0} muss hier ein Zeitraum stehen, etwa „Juni“ oder „nächste Woche“.',
    wholeNumber: 'Bei {0} ist nur eine ganze Zahl möglich.',
  },
  conflict: '{0} und {1} passen nicht zusammen. Bitte entfernen Sie eine der beiden Angaben.',
  outOfRange: ({ field, value, min, max }) =>
    `${value} ist hier nicht möglich: D${article(field).slice(1)} ${noun(field)} muss zwischen ${min} und ${max} liegen.`,
  tooFew: (period, count) =>
    `Dieser Zeitraum hat ${count ? `nur ${count}` : 'keine'} ${noun(period, count)}.`,
  noSuchName: 'Für {0} ist in diesem Zeitraum kein Datum bekannt. Bitte geben Sie es direkt ein.',
  wrongDate: 'Dieser Tag ist der {0}. Bitte korrigieren Sie das Datum oder lassen Sie es weg.',
  endsBeforeStart: 'Das Ende ({1}) muss nach dem Beginn ({0}) liegen.',
  unknownZone: 'Die Zeitzone {0} ist unbekannt. Geben Sie zum Beispiel „Europe/Berlin“ ein.',
  tooLarge: 'Die Eingabe ist zu lang oder das Datum liegt zu weit entfernt.',

  ambiguous: 'Verstanden als: {0}. Ebenfalls möglich: {1}.',
  vague: 'Die Angabe ist ungenau. Verstanden als: {0}.',
  weekdayMismatch: (actual, written) => `Dieses Datum ist ein ${noun(actual)}, kein ${noun(written)}.`,
  skippedTime: 'Diese Uhrzeit entfällt wegen der Zeitumstellung. Es gilt die Zeit nach der Umstellung.',
  repeatedTime: 'Diese Uhrzeit gibt es wegen der Zeitumstellung zweimal. Es gilt die frühere.',
  noFiscalYear: 'Als Beginn des Geschäftsjahres wird der Januar angenommen.',

  outOfBounds: {
    min: 'Das Datum darf nicht vor dem {0} liegen.',
    max: 'Das Datum darf nicht nach dem {0} liegen.',
    start: 'Der Zeitraum darf frühestens am {0} beginnen.',
    end: 'Der Zeitraum muss spätestens am {0} enden.',
  },
  missingFields: {
    sentence: 'Bitte geben Sie auch {0} an.',
    names: {
      year: 'das Jahr',
      month: 'den Monat',
      day: 'den Tag',
      time: 'die Uhrzeit',
      zone: 'die Zeitzone',
    },
    and: ' und ',
  },

  goTo: 'gehe zu: {0}',
  move: { forward: 'gehe {0} vor', back: 'gehe {0} zurück' },
})
