/** The Dutch words that `find` looks for beside a date, besides those of the vocabulary. */
import { neighboursOf } from '../../phrases/index.js'
import type { Neighbours } from '../../core/index.js'
import { VOCABULARY } from './vocabulary.js'

export const NEIGHBOURS: Neighbours = /* @__PURE__ */ neighboursOf(VOCABULARY, {
  before:
    'om de, behalve, niet, nooit, meer dan, minder dan, binnen, begin, midden, eind, einde, rest, helft',
  after: 'dagelijks, wekelijks, maandelijks, jaarlijks, geleden, v.chr.',
  holidays: 'carnaval, feestdag',
  conjunctions: 'of',
  cues: 'om, begin, eind, jaar',
  followers:
    'maar, als, want, dat, met, bij, naar, is, was, wordt, gaat, kan, dan, ik, we, wij, je, jij, u, hij, ze, graag, weer',
  midSentence: 'nu, meteen, direct, onmiddellijk, zojuist, momenteel',
  ordinary: `ma, di, wo, do, vr, za, zo, zon, zat, vrij, don, heden, deze, dit, lang, terug, later, eerder, verder, half, heel, hele,
    begin, start, w#, k#, zorgen, borgen, passen, kers, werk, weet, maan, mand, haar, naar, daar, waar, maar, paard, kaart, taart, duur, huur`,
  firstNames: 'jan, juli, juni, mei, april, valentijn',
  labels:
    'versie, kamer, zaal, lokaal, pagina, regel, hoofdstuk, artikel, nummer, nr., vlucht, spoor, lijn, duurt, duurde',
  counted: 'euro, procent, personen, mensen, gasten, stuks, keer, punten, meter, graden',
  idioms:
    'goede morgen, goede middag, goede avond, goede nacht, fijne avond, fijn weekend, op een dag, te vroeg, vandaag de dag',
})
