/** The German words that `find` looks for beside a date, besides those of the vocabulary. */
import type { Neighbours } from '../../core/index.js'
import { neighboursOf } from '../../phrases/index.js'
import { VOCABULARY } from './vocabulary.js'

const REPEATS = 'täglich, wöchentlich, zweiwöchentlich, monatlich, vierteljährlich, jährlich, stündlich'

export const NEIGHBOURS: Neighbours = /* @__PURE__ */ neighboursOf(VOCABULARY, {
  before: `jedem, jeweils, ${REPEATS}, außer, ausgenommen, nicht, nie, mehr als, weniger als, mindestens, höchstens,
    innerhalb, anfang, mitte, ende, rest, hälfte`,
  after: `jeden, jede, jedes, ${REPEATS}, ausgenommen, her, v. chr., vor christus, desselben, jenes`,
  holidays: 'advent, nikolaus, karneval, fasching, feiertag, schwarzer freitag, ramadan',
  zoneNouns: 'zeit, ortszeit, zeitzone',
  joiners: 'zum, gegen, ab, vor, nach',
  ranges: 'bis zum',
  conjunctions: 'oder, bzw.',
  cues: 'um, vom, zum, gegen, anfang, mitte, ende, jeden, jahr, fällig',
  numberCues: 'bis, zum, vom, gegen, ab dem, seit dem',
  followers: `aber, wenn, weil, dass, für, mit, bei, beim, ins, ist, war, wird, geht, passt, dann, ich, wir, du, ihr, er, sie, es,
    bitte, ok, okay, statt, wieder, los, da, hier`,
  midSentence: 'jetzt, sofort, soeben, momentan, zurzeit, im moment',
  ordinary: `so, mo, di, mi, do, fr, sa, son, sam, don, mon, mittag, eine, einen, einem, einer, eines, diese, dieser,
    diesen, dieses, diesem, rund, lang, zurück, danach, davor, darauf, vorher, später, früher, punkt, volle,
    ganze, ganzen, halb, halbe, viertel, beginn, zeit, montage, w#, geschäftsjahr, vortag, folgetag, sorgen,
    borgen, morden, heuer, leute, beute, haute, häute, western, gesten, macht, sacht, nicht, recht, wache,
    worte, jagen, sagen, fragen, tragen, wagen, waren, fahren, fahre, wahre, kunden, runden, stunde, stunden,
    minuten, mein, meine, kein, keine, seine, deine, bitte, mittel, müssen, nach, noch, auch`,
  firstNames: 'august, jan, juli, juno, mai, sam, don',
  labels: `raum, zimmer, seite, seiten, zeile, abschnitt, kapitel, absatz, artikel, paragraph, nummer, nr., telefon,
    flug, gleis, linie, din, rechnung, tisch für, dauert, dauerte, dauer`,
  fillers: 'frühestens, endend',
  counted: 'euro, prozent, personen, leute, gäste, termine, stück, mal, punkte, kilometer, meter, grad',
  idioms: `guten morgen, guten abend, gute nacht, schönen abend, schönes wochenende, eines tages, eines morgens,
    eines abends, von heute auf morgen, zu früh, letzten endes, in letzter minute, in letzter sekunde`,
})
