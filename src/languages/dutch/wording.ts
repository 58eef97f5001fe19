/** How Dutch writes an expression. */
import { wordingOf, type Clock, type Wording } from '../../phrases/index.js'
import { cardinals } from './numbers.js'
import { IDIOMS, VOCABULARY } from './vocabulary.js'

const usual = /* @__PURE__ */ wordingOf(VOCABULARY, IDIOMS, {
  genders: ['weekend|uur|jaar|kwartaal|halfjaar|decennium|boekjaar'],
  beforeDayPart: 'in',
  mergers: [[/^(begin|midden|eind) van (?!de |het )/, '$1 ']],
})

export const { noun, month, minutes, the } = usual

/** An hour in digits from 7 on, or with its minutes, means what it says. One in words leaves the half of the day open. */
function clock(time: Clock): string {
  const { hour, minute, assumedHalf } = time
  if (!assumedHalf) return hour === 12 && minute === null ? "12 uur 's middags" : usual.clock(time)
  if (hour === 6 && minute) return `${60 - minute} minuten voor zeven`
  return `${String(cardinals()[hour % 12 || 12])} uur${minutes(time).replace(':', ' ')}`
}

export const WORDING: Wording = { ...usual, clock }
