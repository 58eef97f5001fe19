import { italianTask } from '../../../src/languages/italian/index.js'
import { splits } from '../../phrases/tasks.js'

describe('italianTask', () => {
  splits(
    'gives a day, a time, a stretch, a repeat or a deadline',
    italianTask,
    `
    dentista domani alle 15 | domani dentista ore 15 => dentista @ 06-06 15:00
    ricordami di chiamare Luca tra 2 ore => chiamare Luca @ 06-05 12:20
    hotel 3 notti dal 5 luglio | hotel dal 5 al 7 luglio => hotel @ 07-05/07-08
    palestra ogni lunedì e giovedì alle 19 => palestra @ 06-06 19:00, 06-10 19:00, …
    partita martedì 21:00 2h => partita @ 06-11 21:00/06-11 23:00
    corso da lunedì a mercoledì => corso @ 06-10/06-13
    bolletta entro il 20 | bolletta scadenza 20/6 => bolletta @ due 06-20`,
  )

  splits(
    'leaves numbers, names and ordinary words to the title',
    italianTask,
    `
    visita in via 20 Settembre giovedì => visita in via 20 Settembre @ 06-06
    prima lezione di yoga martedì 18:30 => prima lezione di yoga @ 06-11 18:30
    andare via domani => andare via @ 06-06
    ora di matematica domani => ora di matematica @ 06-06
    domani una pizza con Gio => una pizza con Gio @ 06-06
    comprare 2 litri di latte => comprare 2 litri di latte @ -`,
  )
})
