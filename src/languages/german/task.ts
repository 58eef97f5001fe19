import { defineTask, type TaskDialect, type TaskWords } from '../../phrases/index.js'
import { dialects, GERMAN } from './language.js'
import { germanDuration } from './duration.js'
import { germanRecurrence } from './repeats.js'

const WORDS: TaskWords = {
  deadlines: `bis, bis spätestens, spätestens, spätestens bis, fällig, fällig bis, Frist, Frist bis, Deadline, Abgabe,
    Abgabe bis, Abgabe spätestens`,
  afterDeadlines: 'fällig, spätestens',
  lengths: 'für, Dauer',
  settings: 'Wecker auf, Wecker für, Timer auf, Timer für',
  openers: `erinnere mich, erinner mich, erinnere mich daran, erinnere mich an, erinnere mich ans, erinner mich an,
    erinner mich daran, bitte erinnere mich, bitte erinnere mich daran, nicht vergessen`,
  leads: 'für, auf, noch',
  determiners: 'ein, eine, einen, einem, einer, mein, meine, meinen, unser, unsere, unseren',
  followers: 'zum, ans, aus, auf, über, wegen, ohne',
  shortDays: 'Fr., So., Son., Sam., Don., Mon.',
  nouns: 'Abend, Nacht, Vormittag, Nachmittag, Wochenende, WE, früh, Mittag',
  honorifics: 'Herr, Herrn, Hr., Frau, Familie, Dr., Prof., Firma, Onkel, Tante',
  beforePeople: 'mit, bei, für, an, von, und',
  firstNames: 'Sam, Don',
  labels:
    'Folge, Staffel, Teil, Aufgabe, Aufgaben, Übung, Lektion, Klasse, Größe, Tisch, Bus, Halle, Rechnung, Kap.',
  counted:
    'kg, g, Kilo, Gramm, Liter, l, ml, Pfund, Packungen, Flaschen, Stock, Etage, OG, Klasse, Geburtstag',
  idioms: 'oder, Montage, so schnell, so bald, so früh, so viel, so weit, so lange',
  doubt: '{0} kann zum Datum oder zum Titel gehören.',
}

/**
 * A line of a to-do list in German: its title, when it is, and its deadline.
 *
 * @category Languages
 * @example
 * ```ts
 * import { germanTask } from 'datelect'
 *
 * const result = germanTask.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('Miete bis Freitag zahlen')
 *
 * result._tag === 'Right' && result.right.title // => 'Miete zahlen'
 * result._tag === 'Right' && result.right.deadline // => { _tag: 'PlainDate', year: 2024, month: 6, day: 7 }
 * ```
 */
export const germanTask: TaskDialect = /* @__PURE__ */ (() =>
  defineTask(GERMAN, { ...dialects, duration: germanDuration, recurrence: germanRecurrence }, WORDS))()
