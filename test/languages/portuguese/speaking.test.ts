import { portuguese, portugueseInterval } from '../../../src/languages/portuguese/index.js'
import { finds, says } from '../speaking.js'

describe('portuguese, for the person who types', () => {
  says(
    'says what is wrong or in doubt',
    portuguese,
    `
    amanhs => Quis dizer “amanhã”?
    3 dias => Isto é uma duração, não uma data. Quis dizer “daqui a 3 dias” ou “há 3 dias”?
    às segundas => “segundas” indica uma repetição. Escreva uma única data, como “próxima segunda”.
    amanhã às 14h70 => 70 não é um valor válido: o minuto deve estar entre 0 e 59.
    Dia dos Namorados => A data de “Dia dos Namorados” varia de país para país. Indique o dia e o mês.
    a quinta segunda-feira de junho => Esse período só tem 4 segundas-feiras.
    segunda, 7 de junho de 2024 => Essa data é sexta-feira, e não segunda-feira.
    amanhã às 9 => Interpretado como: 6 de junho de 2024 às 9:00. Também pode ser: 6 de junho de 2024 às 21:00.`,
  )

  finds(
    'finds dates in sentences',
    portugueseInterval,
    `
    A gente se vê amanhã às 15h no escritório => amanhã às 15h
    Estou de férias de 5 a 20 de agosto com a Ana => de 5 a 20 de agosto
    A sala 12 está livre na sexta => sexta
    Toda segunda vou nadar => [Toda segunda]
    Boa tarde, vou ter uma reunião =>
    A segunda opção custa dez reais =>
    A reunião dura 2 horas =>`,
  )
})
