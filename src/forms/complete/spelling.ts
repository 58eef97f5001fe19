/** Which of the ways to write a completion is shown. */
import { unicodePattern } from '../../combinators/engine/once.js'
import type { Offer } from './offers.js'

const TWO_CAPITALS = /* @__PURE__ */ unicodePattern('\\p{Lu}{2}')
const BETWEEN_WORDS = /* @__PURE__ */ unicodePattern('[^\\p{L}\\p{M}]+')

/** The table's first spelling, written out in full: "Friday" for "Fri", but not "Fridays" or "Fri.". */
export const plainTextOf = ({ lead, spellings }: Offer): string =>
  lead +
  spellings.reduce((best, word) => (word.startsWith(best) && word.length > best.length + 1 ? word : best))

/** What was typed stays as it is, and sets the case of the rest. */
function afterTyped(typed: string, text: string): string[] {
  if (text.slice(0, typed.length).toLowerCase() !== typed.toLowerCase()) return []
  const rest = text.slice(typed.length)
  const isLower = typed !== typed.toUpperCase() && typed === typed.toLowerCase()
  const isUpper = TWO_CAPITALS().test(typed) && typed === typed.toUpperCase()
  return [typed + (isLower ? rest.toLowerCase() : isUpper ? rest.toUpperCase() : rest), typed + rest]
}

/**
 * The best first. The dialect's own way to print the meaning shows which spelling is usual, and whether it
 * is "1 day" or "1 days".
 */
export function spellingsOf(typed: string, offer: Offer, printed: string): string[] {
  const printedWords = printed.toLowerCase().split(BETWEEN_WORDS())
  const usual = offer.spellings.find((word) => printedWords.includes(word.toLowerCase()))
  const written = usual === undefined ? plainTextOf(offer) : offer.lead + usual
  const isOnlyRespaced = printed.replaceAll(' ', '') === written.replaceAll(' ', '')
  return [...(isOnlyRespaced ? afterTyped(typed, printed) : []), ...afterTyped(typed, written), written]
}
