import { italian, italianInterval } from '../../../src/languages/italian/index.js'
import { finds, says } from '../speaking.js'

describe('italian, for the person who types', () => {
  says(
    'says what is wrong or in doubt',
    italian,
    `
    venerdo => Forse intendevi «venerdì»?
    3 giorni => Questa è una durata, non una data. Intendevi «tra 3 giorni» o «3 giorni fa»?
    i lunedì => «i lunedì» indica una ricorrenza. Inserisci una sola data, come «lunedì prossimo».
    31 giugno => 31 non è un valore valido: il giorno va da 1 a 30.
    Carnevale => La data di «Carnevale» cambia da un luogo all’altro. Inserisci giorno e mese.
    il quinto lunedì di giugno => Questo periodo ha solo 4 lunedì.
    lunedì 7 giugno 2024 => Quella data cade di venerdì, non di lunedì.
    domani alle 9 => Inteso come: 6 giugno 2024, ore 9:00. In alternativa: 6 giugno 2024, ore 21:00.`,
  )

  finds(
    'finds dates in sentences',
    italianInterval,
    `
    Ci vediamo domani alle 15 in ufficio => domani alle 15
    Sono in ferie dal 5 al 20 agosto con Anna => dal 5 al 20 agosto
    Sei tornato ieri sera? => ieri sera
    Pranziamo all'una, va bene? => all'una
    I lunedì sono duri => [I lunedì]
    Buona sera, ora ti spiego tutto =>
    Ho comprato le 3 magliette =>
    La riunione dura 2 ore =>`,
  )
})
