import { expect } from 'chai'
import { complete, french, frenchInterval, naming } from '../../../src/index.js'
import { reads } from '../english/table.js'
import { finds, messagesOf, says, sentencesOf, stepsOf } from '../speaking.js'

describe('french, for the person who types', () => {
  says(
    'says what is wrong',
    french,
    `
    xyz => « xyz » n’est pas reconnu. Saisissez par exemple « demain à 17 h » ou « 12 juin ».
    vendrdi => Vouliez-vous dire « vendredi » ?
    dans => La date « dans » est incomplète.
    3 jours => Il s’agit d’une durée, pas d’une date. Vouliez-vous dire « dans 3 jours » ou « il y a 3 jours » ?
    tous les lundis => « tous » indique une répétition. Saisissez une seule date, par exemple « lundi prochain ».
    du lundi au vendredi => « du lundi au vendredi » est une période. Saisissez une seule date.
    la semaine prochaine à 5h => Précisez le jour pour « à 5h », par exemple « vendredi ».
    lundi mardi => « lundi » et « mardi » sont incompatibles. Supprimez l’un des deux.
    en en mai => « en » ne convient pas à cet endroit. Saisissez par exemple « demain à 17 h » ou « 12 juin ».
    demain à 14h70 => La valeur 70 n’est pas valide : la minute doit se situer entre 0 et 59.
    31 juin => La valeur 31 n’est pas valide : le jour doit se situer entre 1 et 30.
    le 5e lundi de juin => Cette période ne compte que 4 lundis.
    demain, 7 juin => Ce jour correspond au 6 juin 2024. Corrigez la date ou supprimez-la.
    15h Europe/Nullepart => Le fuseau horaire « Europe/Nullepart » est inconnu. Saisissez par exemple « Europe/Paris ».
    dans 999999999 ans => Le texte est trop long ou la date est trop éloignée.
`,
  )

  says(
    'warns',
    french,
    `
    demain à cinq heures => Interprétation retenue : 6 juin 2024 à 17 h. Autre possibilité : 6 juin 2024 à 5 h.
    dans quelques jours => L’indication est approximative. Interprétation retenue : 8 juin 2024 à 12 h 20.
    lundi 7 juin 2024 => Cette date tombe un vendredi, et non un lundi.
    31/3/2024 2:30 => Cette heure n’existe pas en raison du changement d’heure. La nouvelle heure est retenue.
    27/10/2024 2:30 => Cette heure existe deux fois en raison du changement d’heure. La première est retenue.
    exercice prochain => Par défaut, l’exercice commence en janvier.
`,
  )

  says(
    'speaks of ranges',
    frenchInterval,
    `
    du 15 au 13 juillet => La fin (13 juillet 2024) doit être postérieure au début (15 juillet 2024).
    à partir de demain à cinq heures => Interprétation retenue : à partir du 6 juin 2024 à 17 h. Autre possibilité : à partir du 6 juin 2024 à 5 h.
    jusqu'à demain à cinq heures => Interprétation retenue : jusqu’au 6 juin 2024 à 17 h. Autre possibilité : jusqu’au 6 juin 2024 à 5 h.
    demain de deux heures à quatre heures => Interprétation retenue : du 6 juin 2024 à 14 h au 6 juin 2024 à 16 h. Autre possibilité : du 6 juin 2024 à 2 h au 6 juin 2024 à 4 h.
`,
  )

  it('asks for a date, and speaks for the wrappers', () =>
    expect([messagesOf(french, ''), ...sentencesOf(french, frenchInterval)]).to.deep.equal([
      'Saisissez une date, par exemple « demain à 17 h » ou « 12 juin ».',
      'La date ne doit pas être antérieure au 1er juillet 2024 à 9:30:15.',
      'La période doit se terminer au plus tard le 10 juin 2024 à 9 h 30.',
      'Précisez aussi l’année, l’heure et le fuseau horaire.',
      'Aucune date n’est connue pour « expo » sur cette période. Saisissez-la directement.',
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
    le 15 mars dernier => le 15 mars dernier
    vendrdi prochain à 9h => [vendrdi prochain à 9h]
    le 31 juin à 9h => [le 31 juin à 9h]
    lundi de Pâques => lundi de Pâques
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
