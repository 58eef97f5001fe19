import { expect } from 'chai'
import Holidays from 'date-holidays'
import { LANGUAGES } from '../../src/compare/languages.js'
import * as datelect from '../../src/index.js'

/** For each language and place, its names of days, and what the date-holidays package calls them there if that differs. */
const DAYS = [
  ['english', 'GB', "New Year's Day|Good Friday|Easter Sunday|Easter Monday|Christmas Day|Boxing Day"],
  ['english', 'US', "Valentine's Day|St. Patrick's Day|Halloween|Christmas Eve|New Year's Eve"],
  [
    'german',
    'DE-BY',
    `Neujahr|Heilige Drei Könige|Weiberfastnacht|Rosenmontag|Faschingsdienstag|Aschermittwoch|Gründonnerstag|Karfreitag|Ostersonntag
    Ostermontag|Maifeiertag|Muttertag|Christi Himmelfahrt|Pfingstsonntag|Pfingstmontag|Fronleichnam|Mariä Himmelfahrt|Tag der Deutschen Einheit
    Allerheiligen|Allerseelen|Buß- und Bettag|Totensonntag|1. Advent|2. Advent|3. Advent|4. Advent|Heiligabend=Heiliger Abend|1. Weihnachtstag|2. Weihnachtstag|Silvester`,
  ],
  [
    'dutch',
    'NL',
    `Nieuwjaar|Goede Vrijdag|Pasen|Tweede paasdag|Koningsdag|Bevrijdingsdag|Moederdag|Hemelvaartsdag|Pinksteren|Tweede pinksterdag
    Prinsjesdag|Kerstmis|Tweede kerstdag|Oudejaarsavond`,
  ],
  [
    'french',
    'BE',
    'Nouvel An|l’Épiphanie|Saint-Valentin|Pâques|Lundi de Pâques|Ascension|Pentecôte|Lundi de Pentecôte|Assomption|Toussaint|Armistice|Saint-Nicolas|Noël',
  ],
  [
    'spanish',
    'ES',
    'Año Nuevo|Día de Reyes=Día de los Reyes Magos|Viernes Santo|Pascua|Día del Trabajador|Pentecostés|Todos los Santos|La inmaculada concepción|Navidad',
  ],
  ['spanish', 'MX', 'Jueves Santo|Día de los Difuntos'],
  [
    'italian',
    'IT',
    `Capodanno|Epifania|Domenica di Pasqua|Lunedì dell’Angelo|Festa del lavoro|Festa della mamma|Festa della Repubblica|Ferragosto=Assunzione di Maria
    Ognissanti|Immacolata Concezione|Natale=Natale di Gesù|Santo Stefano`,
  ],
  [
    'portuguese',
    'BR',
    `Ano Novo|Sexta-Feira Santa|Páscoa|Dia de Tiradentes|Dia do trabalhador|Dia das Mães|Corpo de Deus|Dia dos Pais|Nossa Senhora Aparecida
    Dia de Finados|Proclamação da República|Noite de Natal|Natal|Véspera de Ano Novo`,
  ],
  [
    'portuguese',
    'PT',
    'Carnaval|Dia da Liberdade|Dia da Mãe=Dia das Mães|Dia de Portugal|Implantação da República|Todos os santos|Restauração da Independência|Imaculada Conceição',
  ],
]

const keyOf = (name) => name.replace('’', "'").toLowerCase()

describe('built-in days agree with date-holidays from 2020 to 2035', () => {
  for (const [language, place, list] of DAYS) {
    it(`in ${language}, for ${place}`, () => {
      const peer = new Holidays(...place.split('-'))
      for (let year = 2020; year <= 2035; year++) {
        const known = peer
          .getHolidays(year, LANGUAGES.find(({ name }) => name === language).tag)
          .filter(({ substitute }) => !substitute)
        const evaluate = datelect[language].evaluate({ now: new Date(Date.UTC(year, 0, 1)) })
        for (const entry of list.split(/\||\n\s*/)) {
          const [ours, theirs = ours] = entry.split('=')
          const expected = known.find(({ name }) => keyOf(name) === keyOf(theirs))?.date.slice(0, 10)
          const { right } = evaluate(ours)
          expect(right && datelect.toISOString(datelect.toPlainDate(right)), `${ours} ${year}`).to.equal(
            expected ?? 'a day that the peer knows',
          )
        }
      }
    })
  }
})
