/** In running text most near misses are other words ("list", "text", "coding"), so only the likeliest slips count. */
import { remember } from '../../combinators/engine/once.js'
import { isWithin } from '../../combinators/kit/suggest.js'
import type { Lexicon, Role } from './lexicon.js'

/** What a word is a likely typo of: a date such as "tomorrow", or a part of one such as "next". */
export type Typos = (word: string) => 'date' | 'part' | undefined

const TELLING: readonly Role[] = ['vocabulary', 'before', 'after', 'holidays']

/** From this length a word for a date has few real words one slip away: "Mondey", but not "match". */
const ONE_SLIP_FROM = 6

/** From this length the same holds for two slips: "Wensday". */
const TWO_SLIPS_FROM = 8

/** Shorter words have too many neighbours for any slip to be likely. */
const MIN_LENGTH = 4

const lettersOf = (word: string): string => Array.from(word).sort().join('')

/** Each slip adds at most one letter that `word` lacks. Counting those first is fast, and rules out nearly every word. */
function isNear(slips: number, typed: string, word: string): boolean {
  let strange = 0
  for (const letter of typed) if (!word.includes(letter) && ++strange > slips) return false
  return isWithin(slips, typed, word)
}

/** A letter dropped, added or swapped with the next, within the word: "nxt", "evrey". */
const isInnerSlip = (typed: string, word: string): boolean =>
  typed.at(-1) === word.at(-1) &&
  isNear(1, typed, word) &&
  (typed.length !== word.length || lettersOf(typed) === lettersOf(word))

export function typosOf({ roles }: Lexicon, isDate: (word: string) => boolean): Typos {
  /** The dates by all but their first letter, for "eptember". */
  const tails = new Set<string>()
  const byInitial = new Map<string, { readonly word: string; readonly isDate: boolean }[]>()
  for (const [word, its] of roles) {
    if (word.length < MIN_LENGTH || word.includes(' ') || !its.some((role) => TELLING.includes(role))) {
      continue
    }
    const initial = word.charAt(0)
    const words = byInitial.get(initial) ?? remember(byInitial, initial, [])
    // A holiday is near too many names: "Christian", "Esther".
    words.push({ word, isDate: word.length >= ONE_SLIP_FROM && !its.includes('holidays') && isDate(word) })
    if (words.at(-1)?.isDate) tails.add(word.slice(1))
  }
  return (typed) => {
    if (typed.length < MIN_LENGTH - 1 || roles.has(typed)) return undefined
    if (tails.has(typed) || (typed.length >= TWO_SLIPS_FROM && tails.has(typed.slice(1)))) return 'date'
    const words = byInitial.get(typed.charAt(0)) ?? []
    const isSlipOf = (word: string) => isNear(word.length < TWO_SLIPS_FROM ? 1 : 2, typed, word)
    if (words.some(({ word, isDate }) => isDate && isSlipOf(word))) return 'date'
    return words.some(({ word }) => isInnerSlip(typed, word)) ? 'part' : undefined
  }
}
