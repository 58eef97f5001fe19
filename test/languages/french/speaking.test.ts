import { expect } from 'chai'
import { complete, french, frenchInterval, naming } from '../../../src/index.js'
import { reads } from '../english/table.js'
import { finds, messagesOf, says, sentencesOf, stepsOf } from '../speaking.js'

describe('french, for the person who types', () => {
  says(
    'says what is wrong',
    french,
    `
    xyz => "xyz" ne fait pas partie d'une date ; saisissez-en une comme "demain à 17 h" ou "12 juin".
    vendrdi => Vouliez-vous dire "vendredi" ?
    dans => "dans" n'est pas encore une date complète ; ajoutez la suite.
    3 jours => Cela indique une durée, mais pas quand ; saisissez "dans 3 jours" ou "il y a 3 jours".
    tous les lundis => "tous" indique une répétition ; saisissez une seule date, comme "lundi prochain".
    du lundi au vendredi => "du lundi au vendredi" est une période ; saisissez une seule date.
    la semaine prochaine à 5h => "à 5h" demande un jour précis, comme "vendredi".
    lundi mardi => "lundi" et "mardi" ne vont pas ensemble ; gardez l'un des deux.
    en en mai => "en" n'a pas sa place ici ; retirez-le, ou saisissez une date comme "demain à 17 h" ou "12 juin".
    31 juin => Le jour doit être entre 1 et 30, et non 31.
    le 5e lundi de juin => Cette période ne compte que 4 lundis.
    demain, 7 juin => Ce jour est le 6 juin 2024 ; corrigez la date, ou retirez-la.
    15h Europe/Nullepart => Le fuseau horaire "Europe/Nullepart" n'existe pas ; saisissez-en un comme "Europe/Paris".
    dans 999999999 ans => C'est trop long ou trop lointain pour être lu comme une date.
`,
  )

  says(
    'warns',
    french,
    `
    demain à cinq heures => Lecture retenue : 6 juin 2024 à 17 h 00 ; autre lecture possible : 6 juin 2024 à 5 h 00.
    dans quelques jours => Ce n'est pas précis ; lecture retenue : 8 juin 2024 à 12 h 20.
    lundi 7 juin 2024 => Cette date est un vendredi, et non un lundi.
    31/3/2024 2:30 => Le changement d'heure saute cette heure ; elle est lue comme l'heure d'après le changement.
    27/10/2024 2:30 => Le changement d'heure répète cette heure ; la première est retenue.
    exercice prochain => L'exercice est supposé commencer en janvier.
`,
  )

  says(
    'speaks of ranges',
    frenchInterval,
    `
    du 15 au 13 juillet => La fin, le 13 juillet 2024, doit venir après le début, le 15 juillet 2024.
    à partir de demain à cinq heures => Lecture retenue : à partir du 6 juin 2024 à 17 h 00 ; autre lecture possible : à partir du 6 juin 2024 à 5 h 00.
    jusqu'à demain à cinq heures => Lecture retenue : jusqu'au 6 juin 2024 à 17 h 00 ; autre lecture possible : jusqu'au 6 juin 2024 à 5 h 00.
    demain de deux heures à quatre heures => Lecture retenue : du 6 juin 2024 à 14 h 00 jusqu'au 6 juin 2024 à 16 h 00 ; autre lecture possible : du 6 juin 2024 à 2 h 00 jusqu'au 6 juin 2024 à 4 h 00.
`,
  )

  it('asks for a date, and speaks for the wrappers', () =>
    expect([messagesOf(french, ''), ...sentencesOf(french, frenchInterval)]).to.deep.equal([
      'Saisissez une date, comme "demain à 17 h" ou "12 juin".',
      'La date doit être au plus tôt le 1er juillet 2024 à 9:30:15.',
      'La période doit finir au plus tard le 10 juin 2024 à 9 h 30.',
      'La date doit comporter une année, une heure et un fuseau horaire.',
      'Aucune date n\'est connue pour "expo" à ce moment-là ; saisissez la date elle-même.',
    ]))

  it('explains its steps', () =>
    expect(
      ['2 jours avant le 5 juillet', 'dans 2 jours'].flatMap((text) => stepsOf(french, text)),
    ).to.deep.equal(['aller à : le 5 juillet', 'retirer 2 jours', 'ajouter 2 jours']))

  finds(
    'finds whole dates, and no piece of one',
    frenchInterval,
    `
    On se voit demain à 9h devant la gare. => demain à 9h
    demain 15h et on mange => demain 15h
    demain 15h est trop tôt => demain 15h
    je vais à la mer demain => demain
    demain une réunion importante => demain
    la facture du 5 mai est payée => 5 mai
    ouvert du lundi au vendredi => du lundi au vendredi
    lundi ou mardi => lundi + mardi
    Bonne soirée à tous =>
    Il a sept enfants =>
    le trajet dure 2 heures =>
    à 5 km d'ici =>
    un exercice difficile =>
    3 jours après la réunion =>
    tous les lundis à 9h => [tous les lundis à 9h]
    sauf vendredi => [sauf vendredi]
    le 15 mars dernier => [15 mars dernier]
    vendrdi prochain à 9h => [vendrdi prochain à 9h]
    le 31 juin à 9h => [le 31 juin à 9h]
    lundi de Pâques => [lundi de Pâques]
`,
  )

  it('completes', () => {
    expect(complete(french)('vendredi pro')).to.include('vendredi prochain')
    expect(complete(french)('dans 3 ')).to.include('dans 3 jours')
    expect(complete(french)('apr')).to.include('après-demain')
  })

  reads(
    'reads names',
    naming({ 'jour de paie': 'le dernier jour ouvré du mois', Noël: '25 décembre' })(french),
    `
    le jour de paie => 2024-06-28
    deux jours avant Noël à 17h => 2024-12-23 17:00
    noel dernier => 2023-12-25
    la veille de Noël 2025 => 2025-12-24
    le lundi après Noël => 2024-12-30
`,
  )

  reads(
    'takes the options of every language',
    french.with({ dateOrder: 'MDY', prefer: 'past' }),
    `
    3/4 => 2024-03-04
`,
  )
})
