/** How French writes an expression. */
import { wordingOf, type Clock, type Period, type Wording } from '../../phrases/index.js'
import { cardinals } from './numbers.js'
import { IDIOMS, VOCABULARY } from './vocabulary.js'

const FEMININE = 'nuit|semaine|quinzaine|heure|minute|seconde|milliseconde|année|décennie'

const usual = /* @__PURE__ */ wordingOf(VOCABULARY, IDIOMS, {
  genders: [FEMININE],
  pluralArticle: 'les',
  hasArticle: ['dates', 'pointers'],
  pointsAfter: [1, -1],
  countsFirst: true,
  but: 'mais',
  ordinal: (place, gender, isPlural) =>
    place === 1 ? `${gender ? 'première' : 'premier'}${isPlural ? 's' : ''}` : `${place}e`,
  mergers: [
    [/^le 1 /, 'le 1er '],
    [/^(début|milieu) /, 'le $1 '],
    [/\b1 année/, '1 an'],
    [/^fin /, 'la fin '],
    [/\bde le /, 'du '],
    [/\bde les /, 'des '],
    [/à le /, 'au '],
    [/à les /, 'aux '],
    [/^ce (?=[aeiou])/, 'cet '],
    [/\b(?:(l)[ea]|(d|qu)e) (?=[aeiou]|heure|hier)/, "$1$2'"],
  ],
})

export const { noun, month, minutes, the } = usual

export const isFeminine = (period: Period): boolean => FEMININE.split('|').includes(noun(period))

export const dayNumber = (day: number): string => (day === 1 ? '1er' : String(day))

function clock(time: Clock): string {
  const { hour, minute, second, assumedHalf } = time
  if (hour === 24 && minute === null) return 'minuit'
  // In the evening "12 h" is midnight.
  if (hour === 12 && minute === null && !assumedHalf && !('isMovable' in time)) return 'midi'
  const rest = minutes(time).replace(':', ' ')
  // At the end of a range, an early hour without its zero may be in the afternoon.
  if (!assumedHalf) {
    return second === null ? `${hour > 0 && hour < 7 ? '0' : ''}${hour} h${rest}` : `${hour}${minutes(time)}`
  }
  // "six heures 45" would be read as in the evening.
  if (hour === 6) return `sept heures moins ${60 - (minute ?? 0)}`
  return `${hour % 12 === 1 ? 'une heure' : `${String(cardinals()[hour % 12 || 12])} heures`}${rest}`
}

export const WORDING: Wording = { ...usual, clock }
