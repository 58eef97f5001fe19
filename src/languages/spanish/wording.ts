/** How Spanish writes an expression. */
import { wordingOf, type Clock, type Wording } from '../../phrases/index.js'
import { IDIOMS, VOCABULARY } from './vocabulary.js'

const usual = /* @__PURE__ */ wordingOf(VOCABULARY, IDIOMS, {
  genders: ['mañana|tarde|noche|semana|catorcena|hora|década'],
  pluralArticle: 'los|las',
  hasArticle: ['days', 'dates', 'pointers'],
  pointsAfter: [-1],
  dateJoiner: ' de ',
  beforeDayPart: 'por',
  but: 'pero',
  ordinal: (place, gender, isPlural) =>
    isPlural && place === 1 ? `primer${gender ? 'as' : 'os'}` : `${place}${gender ? '.ª' : '.º'}`,
  mergers: [
    [/^el (?=\d+$)/, 'el día '],
    [/^el (?=este )/, ''],
    [/^(principio|final) /, 'el $1 '],
    [/^(antes|después) (?!de |que )/, '$1 de '],
    [/^desde (?=hace )/, 'a partir de '],
    [/\bde el /, 'del '],
    [/^(?:a|por) el /, 'al '],
    [/unos (?=semana|hora|década|catorcena)/, 'unas '],
  ],
})

export const { noun, month, minutes, the } = usual

export const atHour = (hour: number, rest: string): string => `${hour === 1 ? 'la' : 'las'} ${hour}${rest}`

function clock(time: Clock): string {
  const { hour, minute, second, assumedHalf } = time
  if (hour === 24 && minute === null) return 'medianoche'
  // "las 6:45" would be read as in the evening.
  if (assumedHalf) {
    return hour === 6 ? `las 7 menos ${60 - (minute ?? 0)}` : atHour(hour % 12 || 12, minutes(time))
  }
  const isPlain = hour === 0 || hour > 12 || second !== null
  return atHour(hour, `${minutes(time)}${isPlain ? '' : hour < 12 ? ' a. m.' : ' p. m.'}`)
}

export const WORDING: Wording = { ...usual, clock }
