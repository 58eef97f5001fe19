import { german, germanInterval } from '../../../src/languages/german/index.js'
import { reads } from '../english/table.js'

describe('german, on Wednesday 5 June 2024 at 10:20', () => {
  reads(
    'days with times',
    german,
    `
    morgen früh um halb acht => 2024-06-06 07:30
    übermorgen gegen 3 => 2024-06-07 15:00 (Ambiguous 2024-06-07 03:00)
    Freitagabend um 8 => 2024-06-07 20:00
    nächsten Dienstag 14:30 => 2024-06-11 14:30
    heute Nachmittag um viertel nach vier => 2024-06-05 16:15
    Mo 10 Uhr => 2024-06-10 10:00
    Do., 13.06.2024, 9.30 Uhr => 2024-06-13 09:30
    am 3. Oktober => 2024-10-03
    den 1. Mai 2025 => 2025-05-01
    24.12. um 18 Uhr => 2024-12-24 18:00
`,
  )

  reads(
    'amounts from now',
    german,
    `
    in einer Dreiviertelstunde => 2024-06-05 11:05
    in anderthalb Stunden => 2024-06-05 11:50
    vor einer halben Stunde => 2024-06-05 09:50
    in 14 Tagen => 2024-06-19 10:20
    heute in einer Woche => 2024-06-12
    Freitag in zwei Wochen => 2024-06-21
    gestern vor einem Jahr => 2023-06-04
    in 1 Std. 30 Min. => 2024-06-05 11:50
    vor ca. 10 min => 2024-06-05 10:10
    in ein paar Tagen => 2024-06-08 10:20 (Vague)
`,
  )

  reads(
    'parts of periods',
    german,
    `
    Ende nächster Woche => 2024-06-16 23:59:59
    Mitte August => 2024-08-15
    bis Ende des Monats => 2024-06-30 23:59:59
    spätestens Freitag 12 Uhr => 2024-06-07 12:00
    am letzten Werktag im Juni => 2024-06-28
    am ersten Montag im September => 2024-09-02
    am 15. nächsten Monats => 2024-07-15
    KW 32 => 2024-08-05
    Mittwoch in KW 25 => 2024-06-19
    im 3. Quartal 2025 => 2025-07-01
`,
  )

  reads(
    'spoken times',
    german,
    `
    heute Nacht um 2 => 2024-06-06 02:00
    gestern Mittag => 2024-06-04 12:00
    morgen Vormittag => 2024-06-06 09:00
    8 Uhr abends => 2024-06-05 20:00
    zehn vor sechs => 2024-06-05 17:50 (Ambiguous 2024-06-06 05:50)
    fünf nach halb neun => 2024-06-06 08:35 (Ambiguous 2024-06-05 20:35)
    dreiviertel zwölf => 2024-06-05 11:45 (Ambiguous 2024-06-05 23:45)
    viertel 6 => 2024-06-05 17:15 (Ambiguous 2024-06-06 05:15)
    um ein Uhr => 2024-06-05 13:00 (Ambiguous 2024-06-06 01:00)
    17 Uhr 45 => 2024-06-05 17:45
    um 15 Uhr MEZ => 2024-06-05 15:00+01:00 (Ambiguous 2024-06-05 15:00+02:00)
`,
  )

  reads(
    'other days, and what it refuses',
    german,
    `
    kommenden Samstag => 2024-06-08
    übernächsten Montag => 2024-06-17
    letzte Woche Donnerstag => 2024-05-30
    naechstes Wochenende => 2024-06-15 (Ambiguous 2024-06-08)
    zwei Tage vor dem 1. Juli => 2024-06-29
    am Tag nach dem 5. Juli => 2024-07-06
    am dreiundzwanzigsten März zweitausendfünfundzwanzig => 2025-03-23
    Freitag, der 13. => 2024-09-13 (Ambiguous 2024-06-13)
    morgen um diese Zeit => 2024-06-06 10:20
    diesen Sonntag => 2024-06-09
    am Montag, den 10. Juni um 9h => 2024-06-10 09:00
    morgen 8h30 => 2024-06-06 08:30
    zum Monatsersten => 2024-07-01
    Anfang kommenden Jahres => 2025-01-01
    morgen Abend gegen acht => 2024-06-06 20:00
    Montag nächster Woche => 2024-06-10
    heute morgen um 7 => 2024-06-05 07:00
    5.6 => 2024-06-05
    um 10.10 => 2024-06-06 10:10
    14.30 => 2024-06-05 14:30
    eine Woche später => 2024-06-12 10:20
    morgen bis 17 Uhr => 2024-06-06 17:00
    14 bis 17 Uhr => UnexpectedInput
    jeden Montag => UnexpectedInput
    3 Tage => UnexpectedInput
    31. Juni => FieldOutOfRange
`,
  )

  reads(
    'words with two meanings',
    german,
    `
    morgen => 2024-06-06
    am Morgen => 2024-06-06 09:00
    heute Morgen => 2024-06-05 09:00
    Montag morgen => 2024-06-10 09:00
    morgen früh => 2024-06-06 09:00
    viertel 6 => 2024-06-05 17:15 (Ambiguous 2024-06-06 05:15)
    viertel nach 6 => 2024-06-05 18:15 (Ambiguous 2024-06-06 06:15)
    in acht Tagen => 2024-06-13 10:20 (Ambiguous 2024-06-12 10:20)
    in 8 Tagen => 2024-06-13 10:20
    10.10 => 2024-10-10
    um 10.10 => 2024-06-06 10:10
    10.10 Uhr => 2024-06-06 10:10
    10.30 => 2024-06-05 10:30
    um 5.6 => UnexpectedInput
    um 6 Uhr => 2024-06-05 18:00 (Ambiguous 2024-06-06 06:00)
    um 7 Uhr => 2024-06-06 07:00
    6:30 => 2024-06-06 06:30
    11 Uhr mittags => 2024-06-05 11:00
    1 Uhr mittags => 2024-06-05 13:00
    heute Mittag um halb eins => 2024-06-05 12:30
    15 Uhr ist => UnexpectedInput
    15 Uhr IST => 2024-06-06 15:00+05:30 (Ambiguous 2024-06-05 15:00+01:00)
    am fünfzehnten => 2024-06-15
    3./17. Mai => UnexpectedInput
    FUENFZEHNTER MAERZ => 2025-03-15
    dreissigster Dezember => 2024-12-30
    in 1.000 Tagen => 2027-03-02 10:20
    in 1.5 Tagen => 2024-06-06 22:20
    in 0.250 Tagen => 2024-06-05 16:20
    50 vor halb 8 => FieldOutOfRange
`,
  )

  reads(
    'ranges',
    germanInterval,
    `
    vom 3. bis zum 7. Juli => 2024-07-03 / 2024-07-08
    3.-7.7. => 2024-07-03 / 2024-07-08
    Mo-Fr => 2024-06-10 / 2024-06-15
    morgen von 9 bis 17 Uhr => 2024-06-06 09:00 / 2024-06-06 17:00
    Freitag 14-16 Uhr => 2024-06-07 14:00 / 2024-06-07 16:00
    zwischen 10 und 12 Uhr => 2024-06-05 10:00 / 2024-06-05 12:00
    die letzten 30 Tage => 2024-05-06 10:20 / 2024-06-05 10:20
    in den nächsten zwei Wochen => 2024-06-05 10:20 / 2024-06-19 10:20
    seit gestern => 2024-06-04 / 2024-06-05 10:20
    seit drei Tagen => 2024-06-02 10:20 / 2024-06-05 10:20
    ab Montag => 2024-06-10 / ..
    bis Ende Juli => .. / 2024-08-01
    ab 1. Juli für zwei Wochen => 2024-07-01 / 2024-07-15
    erstes Halbjahr 2025 => 2025-01-01 / 2025-07-01
    die 90er => 1990-01-01 / 2000-01-01
    von Januar bis März 2025 => 2025-01-01 / 2025-04-01
    Rest der Woche => 2024-06-05 10:20 / 2024-06-10
    heute ab 18 Uhr => 2024-06-05 18:00 / 2024-06-06
    9.10-10.30 Uhr => 2024-06-05 09:10 / 2024-06-05 10:30
    die ersten drei Tage im Mai => 2025-05-01 / 2025-05-04
    KW 31 bis 35 => 2024-07-29 / 2024-09-02
    14./15.10. => 2024-10-14 / 2024-10-16
    letzten Monat => 2024-05-01 / 2024-06-01
    im 19. Jahrhundert => 1800-01-01 / 1900-01-01
`,
  )

  reads(
    'ranges whose words have two meanings',
    germanInterval,
    `
    von Montag an => 2024-06-10 / ..
    morgen nach 14 Uhr => 2024-06-06 14:00 / 2024-06-07
    nach 6h => 2024-06-05 16:00 / 2024-06-05 17:00
    nach 7h => 2024-06-06 07:00 / ..
    nach 23h => UnexpectedInput
    nach 24h => 2024-06-06 10:00 / 2024-06-06 11:00
    die letzten 2 Freitage => UnexpectedInput
`,
  )
})
