/** The French words that `find` looks for beside a date. */
import type { Neighbours } from '../../core/index.js'
import { neighboursOf } from '../../phrases/prose.js'
import { VOCABULARY } from './vocabulary.js'

export const NEIGHBOURS: Neighbours = /* @__PURE__ */ neighboursOf(VOCABULARY, {
  before: `chaque, tous les, toutes les, sauf, excepté, hormis, à part, pas, jamais, avant, après, plus tôt que, plus tard que,
    plus de, moins de, au moins, au plus, début, milieu, mi, fin, reste, moitié, veille, lendemain, quinzaine`,
  after: `chaque, sur deux, exclu, exclue, exclus, excepté, dernier, dernière, passé, suivant, précédent, av. j.-c., avant j.-c.,
    du même, de la même`,
  holidays: `noël, réveillon, jour de l'an, nouvel an, saint-sylvestre, pâques, lundi de pâques, vendredi saint, jeudi saint,
    mardi gras, mercredi des cendres, ascension, pentecôte, lundi de pentecôte, assomption, toussaint, épiphanie,
    saint-valentin, fête des mères, fête des pères, fête du travail, fête nationale, halloween, jour férié, ramadan, aïd`,
  joiners: "le, la, les, l', à, au, @, en, de, du, d', des, vers, dans, avant, après",
  ranges: "à, au, jusqu'à, jusqu'au, -, --, .., ->",
  conjunctions: 'et, ou, &, /',
  cues: "le, à, au, en, du, vers, depuis, dès, jusqu'à, jusqu'au, jusqu'en, avant, après, entre, d'ici, à partir de, début, fin, mi, chaque, mois de",
  numberCues: "le, à, @, vers, du, au, jusqu'au",
  numbers: `zéro, un, une, deux, trois, quatre, cinq, six, sept, huit, neuf, dix, onze, douze, treize, quatorze, quinze, seize,
    vingt, trente, quarante, cinquante, soixante, cent, mille, premier, première, deuxième, second, seconde, troisième,
    quatrième, cinquième, sixième, septième, huitième, neuvième, dixième`,
  followers: `mais, si, car, pour, avec, chez, sur, est, sera, était, alors, quand, que, qui, je, j', tu, il, elle, on, nous, vous,
    ils, elles, ça, ce, merci, ok, svp, stp, donc, puis`,
  midSentence: 'maintenant, immédiatement, actuellement, à présent, en ce moment',
  leftOut: '<, >, <=, >=, ->',
  ordinary: `mer, jeu, dim, sam, lun, mar, ven, vend, mat, we, sept, matin, matinée, soir, soirée, nuit, midi, week-end, veille,
    lendemain, exercice, cette, tout, toute, pour, pendant, durant, dans, environ, exactement, pile, courant, voilà, ça fait,
    quelques, plusieurs, moins, tard, heure, heures, minutes, complets, entiers, pleins, passés, s#, t#, mais, main, mari,
    marin, malin, latin, patin, satin, loin, soin, joint, voir, noir, sois, soit, soif, sortir, fier, lier, hiver, moins, mois,
    fois, mots, bois, dois, vois, pour, tour, cour, four, joue, suit, cuit, fuit, nuire, domaine, humain, demande, vieille`,
  firstNames: 'mars, avril',
  labels: `version, salle, chambre, page, pages, ligne, section, chapitre, article, ticket, port, numéro, n°, no, tél, téléphone,
    fax, vol, porte, quai, bus, facture, table pour, iso, dure, durent, duré, durer, durera, durerait, durait, durée, durée de,
    prend, prendra, pris, faut`,
  fillers: 'plus tard que, plus tôt que, au plus tard, au plus tôt, ou plus tard, ou plus tôt',
  counted:
    'euros, pour cent, personnes, invités, réunions, rendez-vous, fois, points, km, kilomètres, mètres, degrés',
  idioms: `dans le midi, bonne nuit, bonne soirée, bonne matinée, bon après-midi, bon week-end, bonne semaine, bon dimanche, un soir, un matin,
    une nuit, du jour au lendemain, dernière minute, en veille, de veille, 24/7, 24h/24, 7j/7`,
})
