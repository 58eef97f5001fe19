/** All that Italian says to the person who typed. The option `messages` replaces any of it. */
import { messagesOf, type Messages } from '../../phrases/index.js'
import { minutes, month, noun, the } from './wording.js'

export const MESSAGES: Messages = /* @__PURE__ */ messagesOf({
  quote: '«{0}»',
  example: { date: '«domani alle 17» o «12 giugno»', range: '«ultimi 7 giorni» o «dal 1º al 15 giugno»' },
  date(value) {
    const day = `${value.day} ${month(value.month)} ${value.year}`
    if (value._tag === 'PlainDate') return day
    return `${day}, ore ${value.hour}${minutes({ minute: value.minute, second: value.second || null, nanosecond: 0 })}`
  },
  range: { both: '{0} – {1}', from: '{0} o dopo', upTo: 'prima del giorno {1}' },

  blank: 'Inserisci una data, ad esempio {example}.',
  unknownWord: 'Impossibile riconoscere {0}. Scrivi ad esempio {example}.',
  typo: 'Forse intendevi {1}?',
  misplaced: '{0} non può stare qui. Scrivi ad esempio {example}.',
  unfinished: '{0} non è ancora una data completa.',
  noDirection: 'Questa è una durata, non una data. Intendevi {0} o {1}?',
  repeats: '{0} indica una ricorrenza. Inserisci una sola data, come «lunedì prossimo».',
  rangeForDate: '{0} è un periodo. Inserisci una sola data.',
  epoch: 'Sembra un timestamp Unix. Scrivilo come {0}.',
  countryDay: 'La data di {0} cambia da un luogo all’altro. Inserisci giorno e mese.',
  needs: {
    day: 'Per {0} manca il giorno, ad esempio «venerdì».',
    week: 'Per {0} manca la settimana, ad esempio «la settimana prossima».',
    month: 'Per {0} manca il mese, ad esempio «giugno».',
    year: 'Per {0} manca l’anno, ad esempio «2025».',
    time: 'Prima di {0} manca l’ora, ad esempio «15:00».',
    period: 'Sostituisci {0} con un periodo, ad esempio «giugno».',
    wholeNumber: 'In {0} serve un numero intero.',
  },
  conflict: '{0} e {1} non sono compatibili. Togli uno dei due.',
  outOfRange: ({ field, value, min, max }) =>
    `${value} non è un valore valido: ${the(field)} va da ${min} a ${max}.`,
  tooFew: (period, count) =>
    `Questo periodo ${count ? `ha solo ${count}` : 'non ha'} ${noun(period, count)}.`,
  noSuchName: 'In quel periodo {0} non ha una data nota. Inserisci giorno e mese.',
  wrongDate: 'Quel giorno ha un’altra data: {0}. Correggi la data o toglila.',
  endsBeforeStart: 'La fine ({1}) deve venire dopo l’inizio ({0}).',
  unknownZone: 'Il fuso orario {0} è sconosciuto. Scrivi ad esempio «Europe/Rome».',
  tooLarge: 'Il testo è troppo lungo o la data è troppo lontana.',

  ambiguous: 'Inteso come: {0}. In alternativa: {1}.',
  vague: 'Non è una data precisa. Inteso come: {0}.',
  weekdayMismatch: (actual, written) => `Quella data cade di ${noun(actual)}, non di ${noun(written)}.`,
  skippedTime: 'Quest’orario non esiste, per via del cambio dell’ora. Viene usata la nuova ora.',
  repeatedTime: 'Quest’orario ricorre due volte, per via del cambio dell’ora. Viene usato il primo.',
  noFiscalYear: 'Si presume che l’anno fiscale inizi a gennaio.',

  outOfBounds: {
    min: 'Prima data possibile: {0}.',
    max: 'Ultima data possibile: {0}.',
    start: 'Il periodo inizia troppo presto. Prima data possibile: {0}.',
    end: 'Il periodo finisce troppo tardi. Ultima data possibile: {0}.',
  },
  missingFields: {
    sentence: 'Indica anche {0}.',
    names: { year: 'l’anno', month: 'il mese', day: 'il giorno', time: 'l’ora', zone: 'il fuso orario' },
    and: ' e ',
  },

  goTo: 'vai a: {0}',
  move: { forward: 'vai avanti di {0}', back: 'torna indietro di {0}' },
})
