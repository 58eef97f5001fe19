/** All that Dutch says to the person who typed. The option `messages` replaces any of it. */
import { messagesOf, type Messages } from '../../phrases/index.js'
import { minutes, month, noun, the } from './wording.js'

export const MESSAGES: Messages = /* @__PURE__ */ messagesOf({
  quote: '‘{0}’',
  example: { date: '‘morgen om 17:00’ of ‘12 juni’', range: '‘afgelopen 7 dagen’ of ‘1 t/m 15 juni’' },
  date(value) {
    const day = `${value.day} ${month(value.month)} ${value.year}`
    if (value._tag === 'PlainDate') return day
    return `${day} om ${value.hour}${minutes({ minute: value.minute, second: value.second || null, nanosecond: 0 })} uur`
  },
  range: { both: '{0} tot {1}', from: 'vanaf {0}', upTo: 'tot {1}' },

  blank: 'Vul een datum in, bijvoorbeeld {example}.',
  unknownWord: '{0} is niet herkend. Typ bijvoorbeeld {example}.',
  typo: 'Bedoelt u {1}?',
  misplaced: '{0} past hier niet. Typ bijvoorbeeld {example}.',
  unfinished: '{0} is nog geen volledige datum.',
  noDirection: 'Dit is een tijdsduur, geen datum. Bedoelt u {0} of {1}?',
  repeats: '{0} duidt op een herhaling. Vul één datum in, zoals ‘volgende maandag’.',
  rangeForDate: '{0} is een periode. Vul één datum in.',
  epoch: 'Dit lijkt op een Unix-tijdstempel. Typ die als {0}.',
  countryDay: 'De datum van {0} is niet bekend, want die verschilt per land. Vul de datum zelf in.',
  needs: {
    day: 'Bij {0} ontbreekt de dag, zoals ‘vrijdag’.',
    week: 'Bij {0} ontbreekt de week, zoals ‘volgende week’.',
    month: 'Bij {0} ontbreekt de maand, zoals ‘juni’.',
    year: 'Bij {0} ontbreekt het jaar, zoals ‘2025’.',
    time: 'Vóór {0} ontbreekt het tijdstip, zoals ‘15:00’.',
    period: 'Vervang {0} door een periode, zoals ‘juni’ of ‘volgende week’.',
    wholeNumber: 'Gebruik een heel getal in {0}.',
  },
  conflict: '{0} en {1} gaan niet samen. Laat een van beide weg.',
  outOfRange: ({ field, value, min, max }) =>
    `${value} kan hier niet: ${the(field)} moet tussen ${min} en ${max} liggen.`,
  tooFew: (period, count) => `Deze periode heeft ${count ? `maar ${count}` : 'geen'} ${noun(period, count)}.`,
  noSuchName: 'Voor {0} is in die periode geen datum bekend. Vul de datum zelf in.',
  wrongDate: 'Die dag is het {0}. Pas de datum aan of laat hem weg.',
  endsBeforeStart: 'Het einde ({1}) moet na het begin ({0}) liggen.',
  unknownZone: 'De tijdzone {0} is onbekend. Typ bijvoorbeeld ‘Europe/Amsterdam’.',
  tooLarge: 'De tekst is te lang of de datum ligt te ver weg.',

  ambiguous: 'Opgevat als: {0}. Ook mogelijk: {1}.',
  vague: 'Dit is geen precieze datum. Opgevat als: {0}.',
  weekdayMismatch: (actual, written) =>
    `Die datum valt op een ${noun(actual)}, niet op een ${noun(written)}.`,
  skippedTime: 'Dit tijdstip bestaat niet, omdat de klok dan wordt verzet. De nieuwe tijd wordt gebruikt.',
  repeatedTime:
    'Dit tijdstip komt twee keer voor, omdat de klok dan wordt verzet. Het eerste wordt gebruikt.',
  noFiscalYear: 'Er is aangenomen dat het boekjaar in januari begint.',

  outOfBounds: {
    min: 'De datum mag niet vóór {0} liggen.',
    max: 'De datum mag niet na {0} liggen.',
    start: 'De periode mag op zijn vroegst op {0} beginnen.',
    end: 'De periode moet uiterlijk op {0} eindigen.',
  },
  missingFields: {
    sentence: 'Vul ook {0} in.',
    names: { year: 'het jaar', month: 'de maand', day: 'de dag', time: 'het tijdstip', zone: 'de tijdzone' },
    and: ' en ',
  },

  goTo: 'ga naar: {0}',
  move: { forward: 'ga {0} vooruit', back: 'ga {0} terug' },
})
