import { defineTask, type TaskDialect, type TaskWords } from '../../phrases/index.js'
import { dutchDuration } from './duration.js'
import { dialects, DUTCH } from './language.js'
import { dutchRecurrence } from './repeats.js'

const WORDS: TaskWords = {
  deadlines: 'uiterlijk, voor, ten laatste, deadline, uiterste datum, vervaldatum, uiterlijk voor',
  afterDeadlines: 'ten laatste',
  lengths: 'gedurende, voor, duur',
  afterLengths: 'lang',
  settings: 'wekker op, wekker voor, timer op, timer voor',
  openers: `herinner me aan, herinner mij aan, herinner me eraan om, herinner mij eraan om, herinner me eraan, herinner me,
    herinner mij, help me herinneren, niet vergeten, vergeet niet`,
  leads: 'nog, rond, per',
  determiners: "een, 'n, mijn, m'n, onze, ons, je, jouw",
  followers: 'aan, uit, over, door, zonder, vanwege, met, bij, naar',
  shortDays: 'ma, do, zo, zon, zat, vrij, don',
  nouns: 'ochtend, middag, avond, nacht, weekend, vroeg',
  honorifics: 'meneer, mevrouw, dhr., mevr., mw., dr., familie, oom, tante, sint',
  beforePeople: 'met, bij, voor, aan, van, en, bel',
  streets: 'straat, laan, plein, weg',
  labels:
    'aflevering, seizoen, deel, opdracht, opgave, les, groep, klas, maat, tafel, bus, tram, factuur, hfst.',
  counted: 'kg, g, kilo, gram, ons, pond, liter, l, ml, pakken, flessen, verdieping, etage, klas, verjaardag',
  idioms: 'of, zo snel, zo veel, zo vroeg, zo lang',
  doubt: '{0} kan bij de datum of bij de titel horen.',
}

/**
 * A line of a to-do list in Dutch: its title, when it is, and its deadline.
 *
 * @category Languages
 * @example
 * ```ts
 * import { dutchTask } from 'datelect'
 *
 * const result = dutchTask.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('huur uiterlijk vrijdag betalen')
 *
 * result._tag === 'Right' && result.right.title // => 'huur betalen'
 * ```
 */
export const dutchTask: TaskDialect = /* @__PURE__ */ (() =>
  defineTask(DUTCH, { ...dialects, duration: dutchDuration, recurrence: dutchRecurrence }, WORDS))()
