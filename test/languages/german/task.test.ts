import { germanTask } from '../../../src/languages/german/task.js'
import { splits } from '../../phrases/tasks.js'

describe('germanTask', () => {
  splits(
    'gives a day, a time, a stretch or a repeat',
    germanTask,
    `
    Tierarzt Do 15 Uhr | Donnerstag Tierarzt um 15 Uhr | morgen um 15:00 Tierarzt => Tierarzt @ 06-06 15:00
    Tierarzt morgen 14 Uhr 2 Stunden | Tierarzt morgen von 14 bis 16 Uhr => Tierarzt @ 06-06 14:00/06-06 16:00
    ab Montag 2 Wochen Kur => Kur @ 06-10/06-24
    Sa und So Seminar => Seminar @ 06-08/06-10
    jeden Montag schwimmen um 18 Uhr | montags 18 Uhr schwimmen => schwimmen @ 06-10 18:00, 06-17 18:00, …
    Freitag nach Kiel fahren => nach Kiel fahren @ 06-07
    erinnere mich am 20. an die Miete => die Miete @ 06-20`,
  )

  splits(
    'reads deadlines',
    germanTask,
    `
    Antrag bis Freitag abgeben | Antrag spätestens am 7.6. abgeben | vor Freitag Antrag abgeben | Antrag abgeben, Freitag fällig => Antrag abgeben @ due 06-07
    Bericht Q3 spätestens 31. Oktober => Bericht Q3 @ due 10-31
    morgen Antrag schreiben, Frist 20.6. => Antrag schreiben @ 06-06 due 06-20`,
  )

  splits(
    'leaves numbers, names and little words to the title',
    germanTask,
    `
    Tisch für 4 Freitag 20 Uhr => Tisch für 4 @ 06-07 20:00
    mit Jan kochen am Freitag => mit Jan kochen @ 06-07
    Frau Montag anrufen => Frau Montag anrufen @ -
    so bald wie möglich tanken => so bald wie möglich tanken @ -
    im 3. Stock klingeln => im 3. Stock klingeln @ -
    Notizen vom Montag abtippen => Notizen abtippen @ 06-10 (-)`,
  )

  splits(
    'refuses a likely typo and an impossible date',
    germanTask,
    `
    Tierarzt Donerstag => UnexpectedInput "Donerstag" Donnerstag
    Tierarzt 31.6. => FieldOutOfRange "31.6."
    Montage der Küche morgen => Montage der Küche @ 06-06`,
  )
})
