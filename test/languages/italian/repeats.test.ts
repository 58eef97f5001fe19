import { expect } from 'chai'
import { describeRecurrence } from '../../../src/index.js'
import { italianRecurrence } from '../../../src/languages/italian/index.js'
import { checkDescriptions, checkRows, CONTEXT } from '../../phrases/repeats.js'
import { rightOf } from '../../support/answers.js'

describe('italianRecurrence', () => {
  checkRows(
    italianRecurrence,
    `
    ogni lunedì alle 18 | 06-10T18:00 06-17T18:00
    il lunedì e il giovedì alle 18 | 06-06T18:00 06-10T18:00
    le domeniche | 06-09 06-16
    dal lunedì al venerdì alle ore 9 | 06-06T09:00 06-07T09:00 06-10T09:00
    tutte le sere alle 8 e 20 | 06-05T20:20 06-06T20:20
    a giorni alterni | 06-05 06-07
    un lunedì sì e uno no | 06-10 06-24
    il 15 di ogni mese | 06-15 07-15
    ogni prima domenica del mese | 07-07 08-04
    ogni fine mese | 06-30 07-31
    ogni martedì dalle 18 alle 19 | 06-11T18:00 06-18T18:00 +60m
    ogni sabato fino al 15 giugno | 06-08 06-15 .
    due volte a settimana | ! | non dice in quali giorni`,
  )

  it('joins prepositions to articles in a description', () => {
    const value = rightOf(
      italianRecurrence.evaluate(CONTEXT)("ogni prima domenica del mese alle 18 fino all'8 ottobre"),
    )
    expect(describeRecurrence(value, italianRecurrence)).to.equal(
      "ogni mese la 1ª domenica alle 18, a partire dal 7 luglio 2024, fino all'8 ottobre 2024, Europe/Berlin",
    )
  })

  it('reads its descriptions of drawn rules', () => checkDescriptions(italianRecurrence, 150, 1))
})
