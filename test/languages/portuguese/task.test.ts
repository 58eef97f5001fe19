import { portugueseTask } from '../../../src/languages/portuguese/index.js'
import { splits } from '../../phrases/tasks.js'

describe('portugueseTask', () => {
  splits(
    'gives a day, a time, a stretch, a repeat or a deadline',
    portugueseTask,
    `
    dentista amanhã às 15h | amanhã 15h dentista | dentista na 5ª às 15h => dentista @ 06-06 15:00
    me lembra de ligar pro Lucas daqui a 2 horas => ligar pro Lucas @ 06-05 12:20
    hotel 3 noites a partir de 5 de julho | hotel de 5 a 7 de julho => hotel @ 07-05/07-08
    aluguel todo dia 10 => aluguel @ 06-10, 07-10, …
    regar de 3 em 3 dias => regar @ 06-05, 06-08, …
    correr 30 min todo dia às 6h => correr @ 06-06 06:00, 06-07 06:00, … for PT30M
    dia 20 aluguel | aluguel dia 20 => aluguel @ 06-20
    boleto até dia 20 | boleto vence 20/6 => boleto @ due 06-20`,
  )

  splits(
    'leaves numbers, names and ordinary words to the title',
    portugueseTask,
    `
    loja na rua 25 de Março quinta => loja na rua 25 de Março @ 06-06
    café da manhã com Rita quinta 8h => café da manhã com Rita @ 06-06 08:00
    ir a uma festa sexta => ir a uma festa @ 06-07
    estudar 2 horas amanhã => estudar 2 horas @ 06-06
    almoço domingo à uma com a Ana => almoço com a Ana @ 06-09 13:00 (06-09 01:00)
    limpar o quarto amanhã => limpar o quarto @ 06-06
    pedir segunda via do cartão => pedir segunda via do cartão @ -`,
  )
})
