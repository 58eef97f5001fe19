/** The Dutch words that `find` looks for beside a date. */
import type { Neighbours } from '../../core/index.js'

export const NEIGHBOURS: Neighbours = {
  before: `elke, elk, iedere, ieder, om de, dagelijks, wekelijks, maandelijks, jaarlijks, behalve, niet, nooit, voor, na,
    eerder dan, later dan, meer dan, minder dan, minstens, hoogstens, binnen, begin, midden, eind, einde, rest, helft`,
  after: 'dagelijks, wekelijks, maandelijks, jaarlijks, uitgezonderd, geleden, v.chr., voor christus',
  holidays: 'sinterklaas, vaderdag, carnaval, feestdag, ramadan, suikerfeest, black friday',
  zoneNouns: 'tijd, tijdzone',
  joiners: "op, om, @, in, de, het, van, rond, vanaf, voor, na, 's",
  ranges: 'tot, t/m, tot en met, -, --, .., ->',
  conjunctions: 'en, of, &, /',
  cues: 'op, in, om, vanaf, tot, sinds, van, voor, na, rond, tussen, begin, eind, elke, jaar, per, uiterlijk',
  numberCues: 'op, om, @, rond, uiterlijk, omstreeks',
  numbers: `een, twee, drie, vier, vijf, zes, zeven, acht, negen, tien, elf, twaalf, twintig, dertig, honderd, duizend,
    eerste, tweede, derde, vierde, vijfde, zesde, zevende, achtste, negende, tiende`,
  followers:
    'maar, als, want, dat, met, bij, naar, is, was, wordt, gaat, kan, dan, ik, we, wij, je, jij, u, hij, ze, graag, weer',
  midSentence: 'nu, meteen, direct, onmiddellijk, zojuist, momenteel, op dit moment',
  leftOut: '<, >, <=, >=, ->',
  ordinary: `ma, di, wo, do, vr, za, zo, zon, zat, vrij, don, vroeg, avond, nacht, ochtend, middag, weekend, heden, deze, dit,
    ongeveer, precies, lang, terug, later, eerder, verder, half, heel, hele, paar, enkele, begin, start, tijd, w#, k#,
    zorgen, borgen, passen, kers, werk, weet, maan, mand, haar, naar, daar, waar, maar, paard, kaart, taart, duur, huur`,
  firstNames: 'jan, juli, juni, mei, april, valentijn',
  labels:
    'versie, release, build, kamer, zaal, lokaal, pagina, regel, hoofdstuk, artikel, ticket, poort, nummer, nr., tel, vlucht, spoor, lijn',
  fillers: 'later dan, eerder dan, uiterlijk, of later, of eerder, eindigend',
  counted: 'euro, procent, personen, mensen, gasten, stuks, keer, punten, km, kilometer, meter, graden',
  idioms:
    'goede morgen, goede middag, goede avond, goede nacht, fijne avond, fijn weekend, op een dag, te vroeg, vandaag de dag, 24/7',
}
