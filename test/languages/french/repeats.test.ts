import { expect } from 'chai'
import { describeRecurrence } from '../../../src/index.js'
import { frenchRecurrence } from '../../../src/languages/french/index.js'
import { checkDescriptions, checkRows, CONTEXT } from '../../phrases/repeats.js'
import { rightOf } from '../../support/answers.js'

describe('frenchRecurrence', () => {
  checkRows(
    frenchRecurrence,
    `
    tous les lundis et jeudis à 18h30 | 06-06T18:30 06-10T18:30
    les mardis à 18h | 06-11T18:00 06-18T18:00
    le mardi à 18h | 06-11T18:00 06-18T18:00
    le lundi et le jeudi | 06-06 06-10 06-13
    un lundi sur deux | 06-10 06-24
    une semaine sur deux le mardi | 06-11 06-25
    tous les 15 jours | 06-05 06-19
    tous les 16 jours | 06-05 06-21
    tous les 15 du mois | 06-15 07-15
    le 1er et le 15 de chaque mois | 06-15 07-01
    tous les premiers lundis du mois | 07-01 08-05
    le dernier vendredi de chaque mois | 06-28 07-26
    chaque fin de mois | 06-30 07-31
    tous les soirs à 8h | 06-05T20:00
    tous les après-midi à 3h | 06-05T15:00
    tous les midis | 06-05T12:00 06-06T12:00
    tous les lundis matin | 06-10T09:00
    en semaine à 7h30 | 06-06T07:30 06-07T07:30 06-10T07:30
    du lundi au vendredi de 9h à 17h | 06-06T09:00 +480m
    toutes les 4 heures de 8h à 20h | 06-05T12:00 06-05T16:00
    tous les 14 juillet | 07-14 2025-07-14
    tous les ans à Noël | 12-25 2025-12-25
    tous les jours sauf le jeudi | 06-05 06-07
    tous les jours jusqu'au 6 juin inclus | 06-05 06-06 .
    tous les jours jusqu'au 7 | 06-05 06-06 06-07 .
    tous les lundis à partir du 15 | 06-17 06-24
    tous les jours la semaine prochaine | 06-10 06-11
    tous les lundis à partir du 1er juillet | 07-01 07-08
    tous les lundis pendant 2 semaines | 06-10 06-17 .
    tous les mois le 31 | 07-31 08-31 10-31 | DayOverflow
    2 fois par semaine | ! | ne précise pas les jours
    le mardi 11 juin | ! | ne se répète pas
    bimensuel | ! | ne convient pas ici
    le 0e dimanche de chaque mois | ! | le 0e dimanche
    `,
  )

  it('describes a recurrence', () =>
    expect(
      describeRecurrence(
        rightOf(frenchRecurrence.evaluate(CONTEXT)('un vendredi sur deux à 9h')),
        frenchRecurrence,
      ),
    ).to.equal('toutes les 2 semaines le vendredi à 9 h, à partir du 7 juin 2024, Europe/Berlin'))

  it('reads its descriptions of drawn rules', () => checkDescriptions(frenchRecurrence, 100, 1))
})
