import {
  portuguese,
  portugueseDuration,
  portugueseInterval,
} from '../../../src/languages/portuguese/index.js'
import { reads } from '../english/table.js'

describe('portuguese, on Wednesday 5 June 2024 at 10:20', () => {
  reads(
    'days',
    portuguese,
    `
    depois de amanhã | sexta | na 6ª | 6.ª feira | nesta sexta-feira | dia 7 | no dia 7/6 | até sexta => 2024-06-07
    a 7 de junho | em 7 de junho | no quinto dia útil => 2024-06-07
    segunda | dia dez | segunda, dia 10 => 2024-06-10
    sexta da semana que vem | semana que vem na sexta => 2024-06-14
    mês que vem dia 10 | a segunda quarta de julho => 2024-07-10
    5 dez | cinco de dezembro => 2024-12-05
    dezasseis de maio de mil novecentos e oitenta e um | dezesseis de maio de 1981 => 1981-05-16
    no Carnaval => 2025-03-04
    Dia da Mãe => 2025-05-04
    Dia das Mães => 2025-05-11
    31 de junho => FieldOutOfRange
    às segundas | toda segunda | Dia dos Namorados | 3 dias => UnexpectedInput`,
  )

  reads(
    'times',
    portuguese,
    `
    amanhã 9h | amanhã às 9 horas | amanhã de manhã | amanhã às nove da manhã => 2024-06-06 09:00
    dez da manhã | às 10h => 2024-06-06 10:00
    hoje à noite às 8 | 20h | pelas 8 da noite => 2024-06-05 20:00
    14h30 | às 14h30min | às duas e meia da tarde => 2024-06-05 14:30
    à uma | à 1h | à uma hora => 2024-06-05 13:00 (Ambiguous 2024-06-06 01:00)
    às 4h | às 4 horas => 2024-06-05 16:00 (Ambiguous 2024-06-06 04:00)
    às 5h => 2024-06-06 05:00
    quinze para o meio-dia | meio-dia menos um quarto => 2024-06-05 11:45
    primeira sexta de dezembro às 15 => 2024-12-06 15:00
    daqui a uma hora | em 60 minutos => 2024-06-05 11:20
    há meia hora | 30 min atrás => 2024-06-05 09:50`,
  )

  reads(
    'ranges',
    portugueseInterval,
    `
    de 5 a 23 de julho | do dia 5 ao dia 23 de julho | entre os dias 5 e 23 de julho => 2024-07-05 / 2024-07-24
    amanhã das 9h às 11h | amanhã entre 9h e 11h => 2024-06-06 09:00 / 2024-06-06 11:00
    de segunda a sexta | de 2ª a 6ª => 2024-06-10 / 2024-06-15
    até às 18h | antes das 18h => .. / 2024-06-05 18:00
    a partir desta sexta => 2024-06-07 / ..
    a segunda semana de julho => 2024-07-08 / 2024-07-15
    a primeira quinzena de julho => 2024-07-01 / 2024-07-16
    3 noites a partir de 1 de julho => 2024-07-01 / 2024-07-04
    desde o início do ano | este ano até agora | acumulado do ano => 2024-01-01 / 2024-06-05 10:20
    os últimos 2 meses completos => 2024-04-01 / 2024-06-01
    amanhã o dia todo => 2024-06-06 / 2024-06-07`,
  )

  reads(
    'lengths',
    portugueseDuration,
    `
    uma hora e meia | 90 minutos | 1h30 | 1h30min => PT1H30M
    o dia todo | um dia inteiro | uma diária => P1D
    há 3 dias | 3 dias atrás => -P3D`,
  )
})
