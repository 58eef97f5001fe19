import { italian, italianDuration, italianInterval } from '../../../src/languages/italian/index.js'
import { reads } from '../english/table.js'

describe('italian, on Wednesday 5 June 2024 at 10:20', () => {
  reads(
    'days',
    italian,
    `
    dopodomani | venerdì | venerdi' | il 7 | 7/6 | entro venerdì | il sette giugno => 2024-06-07
    l'altro ieri | avantieri => 2024-06-03
    l'11 | mar 11 giugno | martedì 11 => 2024-06-11
    venerdì della prossima settimana | la settimana prossima venerdì => 2024-06-14
    l'ultimo venerdì del mese => 2024-06-28
    la prima domenica di luglio => 2024-07-07
    a metà luglio | il 15 del mese prossimo => 2024-07-15
    il primo maggio | 1° maggio 2025 | 1 mag 2025 => 2025-05-01
    ventitré maggio millenovecentoottantotto => 1988-05-23
    a Ferragosto => 2024-08-15
    Pasquetta | il giorno dopo Pasqua => 2025-04-21
    31 giugno => FieldOutOfRange
    i lunedì | ogni lunedì | Ascensione | 3 giorni => UnexpectedInput`,
  )

  reads(
    'times',
    italian,
    `
    domani alle ore 9 | domani ore 9 | domattina | domani alle nove di mattina => 2024-06-06 09:00
    stasera alle 8 | alle 20 | le 8 di stasera | ore 8 di sera => 2024-06-05 20:00
    alle 15,30 | ore 15.30 | alle 15 e 30 | alle tre e mezza del pomeriggio => 2024-06-05 15:30
    all'una => 2024-06-05 13:00 (Ambiguous 2024-06-06 01:00)
    alle 5 meno 10 => 2024-06-05 16:50 (Ambiguous 2024-06-06 04:50)
    mezzogiorno e dieci => 2024-06-05 12:10
    mar mattina | mar alle ore 9 => 2024-06-11 09:00
    tra un'ora | fra 60 minuti => 2024-06-05 11:20
    tre quarti d'ora fa => 2024-06-05 09:35`,
  )

  reads(
    'ranges',
    italianInterval,
    `
    dal 5 all'8 luglio | tra il 5 e l'8 luglio | dal 5 all'8 luglio compreso => 2024-07-05 / 2024-07-09
    domani dalle ore 9 alle ore 11 => 2024-06-06 09:00 / 2024-06-06 11:00
    dalle 12 all'una => 2024-06-05 12:00 / 2024-06-05 13:00
    fino alle 18 | entro le 18 | prima delle 18 => .. / 2024-06-05 18:00
    prima di luglio | entro il mese => .. / 2024-07-01
    prima del 5 luglio incluso => .. / 2024-07-06
    la prima metà di luglio => 2024-07-01 / 2024-07-16
    i primi 3 giorni di luglio | dal 1 luglio per 3 notti => 2024-07-01 / 2024-07-04
    negli ultimi 7 giorni | da una settimana | meno di 7 giorni fa => 2024-05-29 10:20 / 2024-06-05 10:20
    da inizio anno | quest'anno finora => 2024-01-01 / 2024-06-05 10:20
    gli ultimi 2 mesi completi => 2024-04-01 / 2024-06-01
    domani tutto il giorno => 2024-06-06 / 2024-06-07`,
  )

  reads(
    'lengths',
    italianDuration,
    `
    un'ora e mezza | 90 minuti | 1h30 | 1,5 ore => PT1H30M
    mezz'ora | mezzora | due quarti d'ora => PT30M
    tutto il giorno | un giorno intero | una notte => P1D
    3 gg fa => -P3D`,
  )
})
