import { expect } from 'chai'
import { describeRecurrence } from '../../../src/index.js'
import { portugueseRecurrence } from '../../../src/languages/portuguese/index.js'
import { checkDescriptions, checkRows, CONTEXT } from '../../phrases/repeats.js'
import { rightOf } from '../../support/answers.js'

describe('portugueseRecurrence', () => {
  checkRows(
    portugueseRecurrence,
    `
    toda segunda às 18h | 06-10T18:00 06-17T18:00
    às segundas e quintas às 7h | 06-06T07:00 06-10T07:00
    de segunda a sexta às 9h | 06-06T09:00 06-07T09:00 06-10T09:00
    todo dia | 06-05 06-06
    todo dia 8 | 06-08 07-08
    todo dia 8h | 06-06T08:00 06-07T08:00
    toda sexta a partir das 16h10 | 06-07T16:10
    todo dia às 8 | 06-06T08:00 06-07T08:00 | Ambiguous
    toda segunda às 9h e às 15 e 38 | 06-10T09:00 06-10T15:38
    toda segunda das 9h às 10 e 30 | 06-10T09:00 +90m
    dia sim, dia não | 06-05 06-07
    sexta sim, sexta não | 06-07 06-21
    de 2 em 2 semanas | 06-05 06-19
    dias 1 e 15 de cada mês | 06-15 07-01
    todo quinto dia útil do mês | 06-07 07-05
    toda terça das 18h às 19h | 06-11T18:00 06-18T18:00 +60m
    aos sábados até 15 de junho | 06-08 06-15 .
    2x por semana | ! | não diz em que dias
    de 2 em 3 dias | ! | Indique a frequência`,
  )

  it('joins prepositions to articles in a description', () => {
    const value = rightOf(portugueseRecurrence.evaluate(CONTEXT)('toda primeira segunda do mês ao meio-dia'))
    expect(describeRecurrence(value, portugueseRecurrence)).to.equal(
      'a cada mês na 1ª segunda-feira ao meio-dia, a partir de 1 de julho de 2024, Europe/Berlin',
    )
  })

  it('reads its descriptions of drawn rules', () => checkDescriptions(portugueseRecurrence, 150, 1))
})
