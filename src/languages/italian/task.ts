import { defineTask, type TaskDialect, type TaskWords } from '../../phrases/index.js'
import { italianDuration } from './duration.js'
import { dialects, ITALIAN } from './language.js'
import { italianRecurrence } from './repeats.js'

const WORDS: TaskWords = {
  deadlines: `entro, entro e non oltre, non oltre, al più tardi, scadenza, con scadenza, in scadenza, scade, termine, deadline,
    da consegnare entro`,
  afterDeadlines: 'al più tardi, al massimo',
  lengths: 'per, durata',
  settings: 'sveglia, timer, timer di',
  openers:
    'ricordami, ricordami di, ricordati di, ricordarsi di, ricordare di, promemoria, non dimenticare di',
  leads: 'per',
  determiners: "un, uno, una, un', mio, mia, miei, mie, nostro, nostra",
  followers: 'da, dal, dalla, su, sul, sulla, col, presso',
  shortDays: 'mar., dom., gio.',
  nouns:
    'mattina, mattino, pomeriggio, sera, serata, notte, weekend, fine settimana, ora, vigilia, giù, ago, set',
  adjectives: `quotidiano, quotidiana, giornaliero, giornaliera, settimanale, quindicinale, mensile, bimestrale, trimestrale, semestrale, annuale`,
  honorifics: 'sig., sig.ra, signor, San, Santa, viale',
  beforePeople: 'con, chiamare, chiama',
  labels:
    'episodio, stagione, parte, esercizio, esercizi, lezione, classe, taglia, tavolo, bus, cap., modello',
  counted: 'g, grammi, etti, chili, litri, l, ml, bottiglie, uova, piano, compleanno',
  // "via" is also "away", so only the streets that are named after a date are listed.
  idioms:
    'o, oppure, via 25 aprile, via 1 maggio, via 24 maggio, via 2 giugno, via 20 settembre, via 4 novembre',
  doubt: '{0} può far parte della data o del titolo.',
}

/**
 * A line of a to-do list in Italian: its title, when it is, and its deadline.
 *
 * @category Languages
 * @example
 * ```ts
 * import { italianTask } from 'datelect'
 *
 * const result = italianTask.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('pagare la bolletta entro venerdì')
 *
 * result._tag === 'Right' && result.right.title // => 'pagare la bolletta'
 * ```
 */
export const italianTask: TaskDialect = /* @__PURE__ */ (() =>
  defineTask(
    ITALIAN,
    {
      instant: dialects.instant,
      interval: dialects.interval,
      duration: italianDuration,
      recurrence: italianRecurrence,
    },
    WORDS,
  ))()
