/** How Italian writes an expression. */
import { wordingOf, type Clock, type Wording } from '../../phrases/index.js'
import { IDIOMS, VOCABULARY } from './vocabulary.js'

const usual = /* @__PURE__ */ wordingOf(VOCABULARY, IDIOMS, {
  genders: [
    'mattina|sera|notte|settimana|bisettimana|ora|domenica|Pasqua|Pasquetta|Epifania|vigilia di Natale',
  ],
  pluralArticle: 'i|le',
  hasArticle: ['dates', 'pointers'],
  pointsAfter: [-1, 1],
  beforeDayPart: 'in',
  but: 'ma',
  ordinal: (place, gender, isPlural) =>
    isPlural && place === 1 ? `prim${gender ? 'e' : 'i'}` : `${place}${gender ? 'ª' : 'º'}`,
  mergers: [
    [/^in (il|la) /, ''],
    [/^inizio /, 'il $&'],
    [/^(metà|fine) (?=d)/, 'la $&'],
    [/^(il|la) (?=[aeiou]|(8|11)\b)/i, "l'"],
    [/^i (?=[aeiou])/, 'gli '],
    [/^quest[oa] (?=[aeiou])/, "quest'"],
    [/^prima (?!d)/, 'prima di '],
    [/\bdi (?=(il|l[ae]|i|gli) |l')/, 'de '],
    [/\b(de|d?a) il /, '$1l '],
    [/\b(de|d?a) (?=l[ae] |l')/, '$1l'],
    [/\b(de|d?a) (?=(i|gli) )/, '$1'],
    [/alcuni (?=settimane|ore)/, 'alcune '],
  ],
})

export const { noun, month, minutes, the } = usual

function clock(time: Clock): string {
  const { hour, minute, assumedHalf } = time
  if (!assumedHalf) {
    const name = minute === null && VOCABULARY.hours?.[hour]
    return name ? usual.clock(time) : `le ${hour && hour <= 12 ? 'ore ' : ''}${hour}${minutes(time)}`
  }
  // "le 6:45" would be read as in the evening.
  if (hour === 6) return `le 7 meno ${60 - (minute ?? 0)}`
  return hour % 12 === 1
    ? `l'${minute === null ? 'una' : `1${minutes(time)}`}`
    : `le ${hour % 12 || 12}${minutes(time)}`
}

export const WORDING: Wording = { ...usual, clock }
