import { frenchTask } from '../../../src/languages/french/index.js'
import { splits } from '../../phrases/tasks.js'

describe('frenchTask', () => {
  splits(
    'gives a day, a time, a stretch or a repeat',
    frenchTask,
    `
    kiné demain à 15h | demain, kiné à 15h | kiné jeudi 15h => kiné @ 06-06 15:00
    kiné demain de 14h à 15h30 | kiné demain 14h pendant 1h30 => kiné @ 06-06 14:00/06-06 15:30
    hôtel 3 nuits à partir du 12 juillet | hôtel du 12 au 14 juillet inclus => hôtel @ 07-12/07-15
    séminaire vendredi toute la journée => séminaire @ 06-07
    yoga tous les mardis 18h | les mardis yoga à 18h => yoga @ 06-11 18:00, 06-18 18:00, …
    yoga le mardi à 18h => yoga @ 06-11 18:00
    rappelle-moi d'appeler Paul dans 2 heures => appeler Paul @ 06-05 12:20
    match ce samedi à 15h => match @ 06-08 15:00
    le 12 dentiste => dentiste @ 06-12 (-)`,
  )

  splits(
    'reads deadlines',
    frenchTask,
    `
    devis d'ici vendredi | devis avant vendredi | devis vendredi au plus tard | devis à rendre pour le 7 juin => devis @ due 06-07
    acheter les cadeaux avant Noël => acheter les cadeaux @ due 12-25`,
  )

  splits(
    'leaves numbers, names and adjectives to the title',
    frenchTask,
    `
    table pour 4 samedi 20h => table pour 4 @ 06-08 20:00
    aller à la mer samedi => aller à la mer @ 06-08
    appeler Noël demain => appeler Noël @ 06-06
    12 rue du 8 mai 1945 demain 10h => 12 rue du 8 mai 1945 @ 06-06 10:00
    les 3 mousquetaires à lire => les 3 mousquetaires à lire @ - (07-03)
    envoyer le rapport mensuel => envoyer le rapport mensuel @ - (06-05, 07-05, …)`,
  )

  splits(
    'refuses a likely typo and an impossible date',
    frenchTask,
    `
    kiné vendrdi => UnexpectedInput "vendrdi" vendredi
    kiné le 31 juin => FieldOutOfRange "31 juin"`,
  )
})
