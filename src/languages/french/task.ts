import { defineTask, type TaskDialect, type TaskWords } from '../../phrases/index.js'
import { frenchDuration } from './duration.js'
import { dialects, FRENCH } from './language.js'
import { frenchRecurrence } from './repeats.js'

const WORDS: TaskWords = {
  deadlines: `d'ici, avant, au plus tard, pour au plus tard, à rendre, à rendre pour, à rendre avant, à rendre d'ici,
    à faire pour, à faire avant, échéance, date limite, deadline, dernier délai`,
  afterDeadlines: 'au plus tard, dernier délai',
  lengths: 'pendant, durant, pour, durée',
  settings: 'réveil pour, alarme pour, minuteur pour, minuteur de',
  openers: `rappelle-moi, rappelle-moi de, rappelle-moi d', rappelle moi, rappelle moi de, rappelle moi d', rappelez-moi de,
    rappelez-moi d', me rappeler de, me rappeler d', fais-moi penser à, penser à, ne pas oublier, ne pas oublier de,
    ne pas oublier d'`,
  determiners: 'un, une, mon, ma, mes, ton, ta, son, sa, ses, notre, nos, votre, vos',
  followers: 'chez, avec, sur, sans, par, au, aux',
  shortDays: 'mer., jeu., mar., sam., dim.',
  nouns: 'matin, matinée, après-midi, soir, soirée, nuit, week-end, weekend, veille, lendemain, exercice',
  adjectives: `quotidien, quotidienne, journalier, journalière, hebdomadaire, hebdo, mensuel, mensuelle, bimestriel,
    trimestriel, trimestrielle, semestriel, semestrielle, annuel, annuelle`,
  honorifics: `M., Mme, Mlle, monsieur, madame, Dr, docteur, maître, père, rue du, place du, avenue du, boulevard du, quai du,
    bd du, av. du`,
  beforePeople: 'avec, chez, à, pour, et, appeler, rappeler, voir, inviter',
  firstNames: 'Sam, Noël, Toussaint',
  labels:
    'épisode, saison, tome, exercice, exercices, exo, leçon, table, taille, bureau, étage, tram, dossier, commande',
  counted:
    'g, kilo, kilos, grammes, litre, litres, l, cl, ml, bouteilles, paquets, étage, arrondissement, anniversaire',
  idioms:
    'ou, à jour, de nuit, la mer, de mer, en mer, de jeu, le quotidien, au quotidien, ascension du, ascension de',
  doubt: '{0} peut faire partie de la date ou du titre.',
}

/**
 * A line of a to-do list in French: its title, when it is, and its deadline.
 *
 * @category Languages
 * @example
 * ```ts
 * import { frenchTask } from 'datelect'
 *
 * const result = frenchTask.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('payer le loyer avant vendredi')
 *
 * result._tag === 'Right' && result.right.title // => 'payer le loyer'
 * result._tag === 'Right' && result.right.deadline // => { _tag: 'PlainDate', year: 2024, month: 6, day: 7 }
 * ```
 */
export const frenchTask: TaskDialect = /* @__PURE__ */ (() =>
  defineTask(
    FRENCH,
    {
      instant: dialects.instant,
      interval: dialects.interval,
      duration: frenchDuration,
      recurrence: frenchRecurrence,
    },
    WORDS,
  ))()
