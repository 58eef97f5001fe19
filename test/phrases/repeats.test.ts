/** The shared rules that neither English nor German has words for, with the few French words that they need. */
import { frenchRecurrence } from '../../src/index.js'
import { FRENCH } from '../../src/languages/french/language.js'
import { ENGLISH_REPEATS } from '../../src/languages/english/repeats.js'
import { defineLanguage } from '../../src/phrases/index.js'
import { defineRepeats } from '../../src/phrases/repeats/index.js'
import { checkReadsBack, checkRows, CONTEXT } from './repeats.js'

const words = {
  every: 'chaque|tous les|toutes les',
  one: 'un|une',
  outOf: 'sur',
  otherAfter: 'alternés',
  pluralArticle: 'les',
  pluralParts: { evening: 'soirs' },
  adverbs: {},
  times: 'fois',
  per: 'par',
  on: 'le',
  in: 'en',
  of: 'du|de',
  at: 'à',
  and: 'et',
  from: 'de|du',
  to: 'à|au',
  starting: 'à partir du',
  for: 'pendant',
}

describe('repeats from words alone', () =>
  checkRows(
    defineRepeats(FRENCH, defineLanguage(FRENCH), { words, messages: ENGLISH_REPEATS.messages }),
    `
    tous les lundis | 06-10 06-17
    un lundi sur deux | 06-10 06-24
    une semaine sur 3 | 06-05 06-26
    jours alternés | 06-05 06-07
    les mardis à 18h | 06-11T18:00
    tous les soirs à 8h | 06-05T20:00
    chaque jeudi 18h | 06-06T18:00
    du lundi au vendredi de 9h à 11h | 06-06T09:00 06-07T09:00 06-10T09:00 +120m
    chaque premier lundi du mois | 07-01 08-05
    le 15 de chaque mois | 06-15 07-15
    2 fois par semaine | ! | on which days
    `,
  ))

describe('a printed repeat', () => {
  it('keeps an hour that its part of the day moves', () => {
    for (const text of [
      "tous les jours à 3 heures de l'après-midi",
      'tous les soirs de 8 heures à 10 heures',
    ]) {
      checkReadsBack(frenchRecurrence, CONTEXT, frenchRecurrence.explain(CONTEXT)(text).right)
    }
  })
})
