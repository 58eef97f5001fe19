/** The German words that `find` looks for beside a date. */
import type { Neighbours } from '../../core/index.js'
import { neighboursOf } from '../../phrases/prose.js'
import { VOCABULARY } from './vocabulary.js'

const REPEATS = 'täglich, wöchentlich, zweiwöchentlich, monatlich, vierteljährlich, jährlich, stündlich'

export const NEIGHBOURS: Neighbours = /* @__PURE__ */ neighboursOf(VOCABULARY, {
  before: `jeden, jede, jedes, jeder, jedem, alle, immer, jeweils, ${REPEATS}, außer, ausgenommen, nicht, nie, vor, nach,
    früher als, später als, mehr als, weniger als, mindestens, höchstens, innerhalb, anfang, mitte, ende, rest, hälfte`,
  after: `jeden, jede, jedes, ${REPEATS}, ausgenommen, her, v. chr., vor christus, desselben, jenes`,
  holidays: `weihnachten, heiligabend, heiliger abend, heiligen abend, weihnachtstag, silvester, neujahr, ostern, ostersonntag,
    ostermontag, karfreitag, gründonnerstag, pfingsten, pfingstmontag, himmelfahrt, fronleichnam, allerheiligen, advent,
    nikolaus, rosenmontag, aschermittwoch, karneval, fasching, muttertag, vatertag, valentinstag, halloween, feiertag,
    tag der arbeit, tag der deutschen einheit, schwarzer freitag, ramadan`,
  zoneNouns: 'zeit, ortszeit, zeitzone',
  joiners: 'am, an, um, @, im, in, der, die, das, den, dem, des, von, vom, zum, gegen, ab, vor, nach',
  ranges: 'bis, bis zum, -, --, .., ->',
  conjunctions: 'und, oder, bzw., &, /',
  cues: 'am, im, um, ab, bis, seit, von, vom, zum, vor, nach, gegen, zwischen, anfang, mitte, ende, jeden, jahr, fällig',
  numberCues: 'am, um, @, bis, zum, vom, gegen, ab dem, seit dem',
  numbers: `null, eins, zwei, drei, vier, fünf, sechs, sieben, acht, neun, zehn, elf, zwölf, dreizehn, vierzehn, fünfzehn,
    sechzehn, siebzehn, achtzehn, neunzehn, zwanzig, dreißig, vierzig, fünfzig, hundert, tausend, erste, ersten, erster,
    zweite, zweiten, zweiter, dritte, dritten, dritter, vierte, vierten, fünfte, fünften, sechste, sechsten, siebte,
    siebten, achte, achten, neunte, neunten, zehnte, zehnten`,
  followers: `aber, wenn, weil, dass, für, mit, bei, beim, ins, ist, war, wird, geht, passt, dann, ich, wir, du, ihr, er, sie, es,
    bitte, ok, okay, statt, wieder, los, da, hier`,
  midSentence: 'jetzt, sofort, soeben, momentan, zurzeit, im moment',
  leftOut: '<, >, <=, >=, ->',
  ordinary: `so, mo, di, mi, do, fr, sa, we, son, sam, don, mon, früh, frühe, abend, nacht, vormittag, nachmittag, mittag,
    wochenende, morgens, abends, nachts, eine, einen, einem, einer, eines, diese, dieser, diesen, dieses, diesem, genau,
    etwa, rund, ungefähr, circa, lang, zurück, danach, davor, darauf, vorher, später, früher, während, punkt, paar, einige,
    mehrere, wenige, volle, ganze, ganzen, halb, halbe, viertel, beginn, zeit, herum, pünktlich, fällig, montage, w#,
    geschäftsjahr, vortag, folgetag, sorgen, borgen, morden, heuer, leute, beute, haute, häute, western, gesten, macht, sacht,
    nicht, recht, wache, worte, jagen, sagen, fragen, tragen, wagen, waren, fahren, fahre, wahre, kunden, runden, stunde,
    stunden, minuten, mein, meine, kein, keine, seine, deine, bitte, mittel, müssen, nach, noch, auch`,
  firstNames: 'august, jan, juli, juno, mai, sam, don',
  labels: `version, release, build, raum, zimmer, seite, seiten, zeile, abschnitt, kapitel, absatz, artikel, paragraph, ticket,
    port, nummer, nr., tel, telefon, fax, flug, gleis, linie, iso, din, rechnung, tisch für, dauert, dauerte, dauer`,
  fillers: 'später als, früher als, spätestens, frühestens, oder später, oder früher, endend',
  counted: 'euro, prozent, personen, leute, gäste, termine, stück, mal, punkte, km, kilometer, meter, grad',
  idioms: `guten morgen, guten abend, gute nacht, schönen abend, schönes wochenende, eines tages, eines morgens, eines abends,
    von heute auf morgen, zu früh, letzten endes, in letzter minute, in letzter sekunde, 24/7`,
})
