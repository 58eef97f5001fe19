/** The Italian words that `find` looks for beside a date, besides those of the vocabulary. */
import type { Neighbours } from '../../core/index.js'
import { neighboursOf } from '../../phrases/index.js'
import { VOCABULARY } from './vocabulary.js'

export const NEIGHBOURS: Neighbours = /* @__PURE__ */ neighboursOf(VOCABULARY, {
  before: `i, tutti i, tutte le, tranne, eccetto, salvo, mai, prima, più di, meno di, almeno, inizio, metà, fine, resto`,
  after: 'ogni, escluso, esclusa, fa, scorso, scorsa, precedente, successivo, a.C., avanti Cristo',
  holidays: 'festivo, settimana santa, quaresima, ramadan, black friday',
  joiners: 'al, alla, alle, per, verso',
  ranges: 'al',
  conjunctions: 'o, oppure',
  cues: "il, l', al, alle, dal, dalle, fino, per, verso, ogni, giorno, ore",
  numberCues: "il, l', le, al, all', alle, dal, dall', dalle, giorno, ore",
  followers: `ma, se, che, perché, con, senza, è, era, sarà, c'è, ho, hai, ha, abbiamo, quando, io, tu, lui, lei, noi, ci, ti,
    mi, si, non, ok, va, grazie, allora`,
  midSentence: 'ora, adesso, subito, immediatamente, attualmente, al momento',
  ordinary: `mar, mag, giu, ago, set, gen, dom, gio, ora, ore, sei, venti, secondo, prima, vigilia, esercizio, questo, questa,
    fa, fine, mezzo, corrente, t#, maggior, viaggio, raggio, saggio, faggio, marco, marmo, manzo, aprire, giorno, giugni,
    foglio, figlio, taglio, domande, romani, domini, domenico, sedia, serra, seria, serie, note, botte, cotte, gatto,
    matita, mattia, martina, mattino, natalia, pasta, mela, mele, messe, messa, ogni, seri, fieri, veri, neri`,
  firstNames: 'domenica, natale',
  labels: `versione, sala, aula, stanza, camera, pagina, pagine, pag., riga, capitolo, articolo, art., numero, n., telefono, volo,
    binario, linea, fattura, tavolo per, dura, durerà, durato`,
  counted: 'euro, per cento, persone, ospiti, volte, punti, pezzi, chilometri, metri, gradi',
  idioms: `buon giorno, buona sera, buona serata, buona notte, buon pomeriggio, buon fine settimana, buon weekend, buon natale,
    buona pasqua, babbo natale, una mattina, una sera, una notte, più tardi, prima o poi, per ora, al giorno d'oggi,
    dall'oggi al domani, ultimo minuto, ultima ora, primo set, secondo set, terzo set`,
})
