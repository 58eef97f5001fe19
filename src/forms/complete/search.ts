import type { Scan } from '../../combinators/engine/cursor.js'
import { remember, unicodePattern } from '../../combinators/engine/once.js'
import { MAX_COMPLETIONS } from './typed.js'
import { fullWordOf, offersFor, type Offer } from './offers.js'
import { REFUSED, USUAL, type Completion, type Judge } from './rank.js'

/** Bounds on the work for one text: how many unfinished texts are continued, and how many texts are tried. */
const MAX_CONTINUED = 6
const MAX_TRIED = 100

const LETTER = /* @__PURE__ */ unicodePattern('[\\p{L}\\p{M}]')

const hasWords = ([offer]: readonly Offer[]): boolean => LETTER().test(offer?.spellings[0] ?? '')
const endsInLetter = (text: string): boolean => LETTER().test(text.slice(-1))

/** The best first, and each meaning once, in its fullest spelling. */
function best(completions: readonly Completion[]): Completion[] {
  const byMeaning = new Map<string, Completion>()
  for (const each of [...completions].sort((one, other) => other.rank - one.rank)) {
    const known = byMeaning.get(each.printed) ?? each
    byMeaning.set(
      each.printed,
      each.rank === known.rank && each.text.length > known.text.length ? each : known,
    )
  }
  return [...byMeaning.values()]
}

/** Finishes the last word if it can, and otherwise adds as few words as will do. */
export function search(scan: Scan, { completionOf }: Judge, typed: string): Completion[] {
  const ranks = new Map<string, number>()
  const unfinished: string[] = []
  const lastResorts: Offer[][] = []

  /**
   * Tries the first word of each table, shortest first, then the second of each, and so on. Tables list their commonest
   * words first, and common words are short. Unless `isThorough`, a table is dropped once another ranks higher.
   */
  function tryInTurn(tables: readonly Offer[][], isThorough: boolean): Completion[] {
    const found: Completion[] = []
    /** The rank that a completion needs: the best so far, but never more than USUAL. */
    let bar = REFUSED
    const good = (): Completion[] => found.filter(({ rank }) => rank >= bar)
    function rankOf(offer: Offer, text: string): number {
      const completion = completionOf(offer)
      if (completion) found.push(completion)
      else unfinished.push(text)
      return remember(ranks, text, completion?.rank ?? REFUSED)
    }
    let open = tables.map((offers) => ({ offers, rank: REFUSED }))
    for (let place = 0; open.length > 0; place++) {
      const round = open.flatMap((table) =>
        table.offers.slice(place, place + 1).map((offer) => ({ table, offer, word: fullWordOf(offer) })),
      )
      for (const { table, offer, word } of round.sort((one, other) => one.word.length - other.word.length)) {
        const text = offer.lead + word
        if (ranks.size < MAX_TRIED) table.rank = Math.max(table.rank, ranks.get(text) ?? rankOf(offer, text))
        bar = Math.max(bar, Math.min(table.rank, USUAL))
      }
      const needed = isThorough ? REFUSED : place === 0 ? REFUSED + 1 : bar
      const isEnough = new Set(good().map(({ printed }) => printed)).size >= MAX_COMPLETIONS
      open = isEnough ? [] : round.map(({ table }) => table).filter(({ rank }) => rank >= needed)
    }
    return isThorough ? found : good()
  }

  function wordsAfter(lead: string): Completion[] {
    const tables = offersFor(scan, lead, lead.length).following
    lastResorts.push(...tables.filter((table) => !hasWords(table) && table[0]?.spellings[0] !== ' '))
    return tryInTurn(tables.filter(hasWords), false)
  }

  function following(text: string): Completion[] {
    const spaced = endsInLetter(text) || /[\d,]$/.test(text) ? wordsAfter(`${text} `) : []
    return spaced.length > 0 ? spaced : wordsAfter(text)
  }

  const finished = tryInTurn(offersFor(scan, typed, 0).finishing, true)
  const isMidWord = endsInLetter(typed) && [...ranks.keys()].some((text) => text.length > typed.length)
  if (!isMidWord) unfinished.unshift(typed)
  else if (finished.length === 0) unfinished.push(typed)

  const continued: Completion[] = []
  const count = (): number => finished.length + continued.length
  for (let turn = 0; turn < MAX_CONTINUED && count() < MAX_COMPLETIONS && continued.length < 3; turn++) {
    // Numbers and punctuation come only where no word will do.
    if (unfinished.length === 0 && count() === 0) continued.push(...tryInTurn(lastResorts.splice(0), true))
    const text = unfinished.shift()
    if (text !== undefined) continued.push(...following(text))
  }
  const first = best(finished)
  const others = best(continued.sort((one, other) => one.text.length - other.text.length)).filter(
    ({ printed }) => !first.some((each) => each.printed === printed),
  )
  return [...first, ...others].slice(0, MAX_COMPLETIONS)
}
