/** How Portuguese writes an expression. */
import { wordingOf, type Clock, type Wording } from '../../phrases/index.js'
import { IDIOMS, VOCABULARY } from './vocabulary.js'

const usual = /* @__PURE__ */ wordingOf(VOCABULARY, IDIOMS, {
  genders: [
    'manhã|tarde|noite|semana|bissemana|hora|década|Páscoa|segunda-feira|terça-feira|quarta-feira|quinta-feira|sexta-feira',
  ],
  pluralArticle: 'os|as',
  hasArticle: ['dates', 'pointers'],
  pointsAfter: [-1],
  dateJoiner: ' de ',
  beforeDayPart: 'a',
  but: 'mas',
  ordinal: (place, gender, isPlural) =>
    isPlural && place === 1 ? `primeir${gender ? 'as' : 'os'}` : `${place}${gender ? 'ª' : 'º'}`,
  mergers: [
    [/^o (?=\d+$)/, 'o dia '],
    [/^o (?=\d+ de )/, ''],
    [/^(início|meio|fim) /, 'o $&'],
    [/^(antes|depois) (?!d[eoa]s? )/, '$1 de '],
    [/\bde à/, 'de a'],
    [/\bde (?=([oa]s?|est[ea]) )/, 'd'],
    [/^a a manhã/, 'de manhã'],
    [/^a [aà](?=s? )/, 'à'],
    [/^a o /, 'ao '],
    [/^a meio-dia/, 'ao meio-dia'],
    [/^a meia-noite/, 'à meia-noite'],
    [/alguns (?=semanas|horas|décadas)/, 'algumas '],
  ],
})

export const { noun, month, minutes, the } = usual

export const atHour = (hour: number): string => (hour === 1 ? 'à' : 'às')

function clock(time: Clock): string {
  const { hour, minute, second, assumedHalf } = time
  if (assumedHalf) {
    // "às 6 e 45" would be read as in the evening, and "às 9:30" leaves no doubt.
    if (hour === 6) return `às 7 menos ${60 - (minute ?? 0)}`
    const half = hour % 12 || 12
    return half === 1 ? `à 1${minutes(time) || 'h'}` : `às ${half}${minute === null ? '' : ` e ${minute}`}`
  }
  if (minute === null && VOCABULARY.hours?.[hour]) return usual.clock(time)
  const rest = second === null ? `h${minutes(time).slice(1)}` : minutes(time)
  return `${atHour(hour)} ${hour > 0 && hour < 7 ? '0' : ''}${hour}${rest}`
}

export const WORDING: Wording = { ...usual, clock }
