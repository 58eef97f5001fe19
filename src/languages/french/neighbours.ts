/** The French words that `find` looks for beside a date, besides those of the vocabulary. */
import type { Neighbours } from '../../core/index.js'
import { neighboursOf } from '../../phrases/index.js'
import { VOCABULARY } from './vocabulary.js'

export const NEIGHBOURS: Neighbours = /* @__PURE__ */ neighboursOf(VOCABULARY, {
  before: `tous les, toutes les, sauf, excepté, hormis, à part, pas, jamais, plus de, moins de, au moins, au plus,
    début, milieu, mi, fin, reste, moitié, veille, lendemain, quinzaine`,
  after: `chaque, sur deux, exclu, exclue, exclus, excepté, dernier, dernière, passé, suivant, précédent, av. j.-c., avant j.-c.,
    du même, de la même`,
  holidays: 'réveillon, jour férié, ramadan, aïd',
  joiners: 'au, vers, avant, après',
  ranges: "au, jusqu'au",
  conjunctions: 'ou',
  cues: "le, à, au, du, vers, jusqu'à, jusqu'au, jusqu'en, début, fin, mi, chaque, mois de",
  numberCues: "le, vers, du, au, jusqu'au",
  followers: `mais, si, car, pour, avec, chez, sur, est, sera, était, alors, quand, que, qui, je, j', tu, il, elle, on, nous, vous,
    ils, elles, ça, ce, merci, ok, svp, stp, donc, puis`,
  midSentence: 'maintenant, immédiatement, actuellement, à présent, en ce moment',
  ordinary: `mer, jeu, dim, sam, lun, mar, ven, vend, sept, midi, veille, lendemain, exercice, cette, dans,
    exactement, voilà, ça fait, moins, tard, heure, heures, minutes, complets, entiers, pleins, passés, s#,
    t#, mais, main, mari, marin, malin, latin, patin, satin, loin, soin, joint, voir, noir, sois, soit, soif,
    sortir, fier, lier, hiver, mois, fois, mots, bois, dois, vois, tour, cour, four, joue, suit, cuit, fuit,
    nuire, domaine, humain, demande, vieille`,
  firstNames: 'mars, avril',
  labels: `salle, chambre, page, pages, ligne, section, chapitre, article, numéro, n°, no, tél, téléphone, vol,
    porte, quai, bus, facture, table pour, dure, durent, duré, durer, durera, durerait, durait, durée,
    durée de, prend, prendra, pris, faut`,
  fillers: 'au plus tôt',
  counted:
    'euros, pour cent, personnes, invités, réunions, rendez-vous, fois, points, kilomètres, mètres, degrés',
  idioms: `dans le midi, bonne nuit, bonne soirée, bonne matinée, bon après-midi, bon week-end, bonne semaine,
    bon dimanche, un soir, un matin, une nuit, du jour au lendemain, dernière minute, en veille, de veille,
    24h/24, 7j/7`,
})
