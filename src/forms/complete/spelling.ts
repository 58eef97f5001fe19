/** Which of the ways to write a completion is shown. */
import { unicodePattern } from '../../combinators/engine/once.js'
import type { Offer } from './offers.js'

const TWO_CAPITALS = /* @__PURE__ */ unicodePattern('\\p{Lu}{2}')
const BETWEEN_WORDS = /* @__PURE__ */ unicodePattern('[^\\p{L}\\p{M}]+', 'gu')

/** The table's first spelling, written out in full: "Friday" for "Fri", but not "Fridays" or "Fri.". */
export const fullWordOf = ({ spellings }: Offer): string =>
  spellings.reduce((best, word) => (word.startsWith(best) && word.length > best.length + 1 ? word : best))

/** The spelling that the dialect itself prints, if any. It also tells "1 day" from "1 days". */
export function usualWordOf({ spellings }: Offer, printed: string): string | undefined {
  const words = ` ${printed.toLowerCase().replace(BETWEEN_WORDS(), ' ')} `
  return spellings.find((word) => words.includes(` ${word.toLowerCase()} `))
}

/** A text without what does not show in how it is worded. */
export const squeezed = (text: string): string => text.replaceAll(' ', '').toLowerCase()

/** What was typed stays as it is, and capitals go on as capitals. */
export function afterTyped(typed: string, text: string): string[] {
  if (text.slice(0, typed.length).toLowerCase() !== typed.toLowerCase()) return []
  const rest = text.slice(typed.length)
  const isUpper = typed === typed.toUpperCase() && TWO_CAPITALS().test(typed)
  return isUpper ? [typed + rest.toUpperCase(), typed + rest] : [typed + rest]
}

/** The best first. Some may mean something else, where case or spacing counts. */
export function spellingsOf(typed: string, offer: Offer, printed: string): string[] {
  const written = offer.lead + (usualWordOf(offer, printed) ?? fullWordOf(offer))
  const isOnlyRespaced = printed.length !== written.length && squeezed(printed) === squeezed(written)
  return [...(isOnlyRespaced ? afterTyped(typed, printed) : []), ...afterTyped(typed, written), written]
}
