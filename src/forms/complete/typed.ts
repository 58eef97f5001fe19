/** How a completion is compared with what was typed, and how it goes on from it. */
import { fold } from '../../combinators/engine/folding.js'
import { unicodePattern } from '../../combinators/engine/once.js'

export const MAX_COMPLETIONS = 10

const TWO_CAPITALS = /* @__PURE__ */ unicodePattern('\\p{Lu}{2}')

export const loosely = (text: string): string => fold(text, { ignoreAccents: true })

/** A text without its spaces and capitals. */
export const squeezed = (text: string): string => text.replaceAll(' ', '').toLowerCase()

/** `text`, with its start in the case that was typed. If that was all capitals, a version in all capitals comes first. */
export function afterTyped(typed: string, text: string): string[] {
  if (text.slice(0, typed.length).toLowerCase() !== typed.toLowerCase()) return []
  const rest = text.slice(typed.length)
  const isUpper = typed === typed.toUpperCase() && TWO_CAPITALS().test(typed)
  return isUpper ? [typed + rest.toUpperCase(), typed + rest] : [typed + rest]
}
