/** All that German says to the person who typed. The option `messages` replaces any of it. */
import type { Messages } from '../../phrases/index.js'
import { article, minutes, month, noun } from './wording.js'

const EXAMPLE = 'wie "morgen um 17 Uhr" oder "12. Juni"'

const NEEDS = {
  date: 'eine Uhrzeit davor, etwa "15 Uhr"',
  day: 'einen Tag dazu, etwa "Freitag"',
  week: 'eine Woche dazu, etwa "nächste Woche"',
  month: 'einen Monat dazu, etwa "Juni"',
  year: 'ein Jahr dazu, etwa "2025"',
  time: 'eine Uhrzeit davor, etwa "15 Uhr"',
  period: 'hier einen Zeitraum, etwa "Juni" oder "nächste Woche"',
  wholeNumber: 'eine ganze Zahl, etwa 2',
}

const FIELDS = {
  year: 'ein Jahr',
  month: 'einen Monat',
  day: 'einen Tag',
  time: 'eine Uhrzeit',
  zone: 'eine Zeitzone',
}

const date: Messages['date'] = (value) => {
  const day = `${value.day}. ${month(value.month)} ${value.year}`
  if (value._tag === 'PlainDate') return day
  return `${day} um ${value.hour}${minutes({ minute: value.minute, second: value.second || null, nanosecond: 0 })} Uhr`
}

export const MESSAGES: Messages = {
  date,
  range: (start, end) =>
    [start && `${end ? 'von' : 'ab'} ${start}`, end && `bis ${end}`].filter(Boolean).join(' '),

  blank: () => `Geben Sie ein Datum ein, ${EXAMPLE}.`,
  unknownWord: (word) => `${word} gehört nicht zu einem Datum; geben Sie eines ein, ${EXAMPLE}.`,
  typo: (_, suggestion) => `Meinten Sie ${suggestion}?`,
  misplaced: (word) => `${word} passt hier nicht; entfernen Sie es, oder geben Sie ein Datum ${EXAMPLE} ein.`,
  unfinished: (text) => `${text} ist noch kein ganzes Datum; ergänzen Sie den Rest.`,
  noDirection: (forward, back) =>
    `Das sagt, wie lange, aber nicht wann; geben Sie ${forward} oder ${back} ein.`,
  repeats: (word) =>
    `${word} beschreibt eine Wiederholung; geben Sie ein einzelnes Datum ein, etwa "nächsten Montag".`,
  rangeForDate: (range) => `${range} ist ein Zeitraum; geben Sie ein einzelnes Datum ein.`,
  needs: (need, part) => `${part} braucht ${NEEDS[need]}.`,
  conflict: (first, second) => `${first} und ${second} passen nicht zusammen; behalten Sie eines davon.`,
  outOfRange: ({ field, value, min, max }) =>
    `D${article(field).slice(1)} ${noun(field)} muss zwischen ${min} und ${max} liegen, ist aber ${value}.`,
  tooFew: (period, count) =>
    `Dieser Zeitraum hat ${count ? `nur ${count}` : 'keine'} ${noun(period, count)}.`,
  noSuchName: (name) => `Für diese Zeit ist ${name} nicht bekannt; geben Sie das Datum selbst ein.`,
  wrongDate: (actual) => `Dieser Tag ist der ${actual}; korrigieren Sie das Datum, oder lassen Sie es weg.`,
  endsBeforeStart: (start, end) => `Das Ende, ${end}, muss nach dem Anfang, ${start}, liegen.`,
  unknownZone: (zone) => `Die Zeitzone ${zone} gibt es nicht; geben Sie eine wie "Europe/Berlin" ein.`,
  tooLarge: () => 'Das ist zu lang oder zu weit entfernt, um als Datum gelesen zu werden.',

  ambiguous: (read, other) => `Dies wird als ${read} gelesen, kann aber auch ${other} bedeuten.`,
  vague: (read) => `Dies ist ungenau und wird als ${read} gelesen.`,
  weekdayMismatch: (actual, written) => `Dieses Datum ist ein ${noun(actual)}, kein ${noun(written)}.`,
  skippedTime: () => 'Diese Uhrzeit fällt bei der Zeitumstellung aus; es gilt die Zeit nach der Umstellung.',
  repeatedTime: () => 'Diese Uhrzeit gibt es bei der Zeitumstellung zweimal; es gilt die erste.',
  noFiscalYear: () => 'Es wird angenommen, dass das Geschäftsjahr im Januar beginnt.',

  outOfBounds({ side, isPeriod, bound }) {
    const [limit, verb] = side === 'min' ? ['frühestens', 'beginnen'] : ['spätestens', 'enden']
    return isPeriod
      ? `Der Zeitraum darf ${limit} am ${date(bound)} ${verb}.`
      : `Das Datum darf ${limit} der ${date(bound)} sein.`
  },
  missingFields: (fields) =>
    `Das Datum muss ${fields
      .map((field) => FIELDS[field])
      .join(', ')
      .replace(/, (?=[^,]*$)/, ' und ')} enthalten.`,

  goTo: (term) => `gehe zu: ${term}`,
  move: (direction, amounts) => `gehe ${amounts} ${direction < 0 ? 'zurück' : 'vor'}`,
}
