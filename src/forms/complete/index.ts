import { Cursor } from '../../combinators/engine/cursor.js'
import { unicodePattern } from '../../combinators/engine/once.js'
import { ruleOf } from '../../combinators/engine/rule.js'
import type { Dialect } from '../../core/dialect.js'
import { offersFor, type Offer } from './offers.js'
import { plainTextOf, spellingsOf } from './spelling.js'

const MAX_COMPLETIONS = 10

/** Longer text is not being typed into a date field. */
const MAX_TEXT_LENGTH = 200

/** Bounds on the work for one text: how often the grammar is asked what may follow, and how many texts are tried. */
const MAX_ASKED = 8
const MAX_TRIED = 120

const LETTER = /* @__PURE__ */ unicodePattern('[\\p{L}\\p{M}]')

const isWord = ({ spellings }: Offer): boolean => LETTER().test(spellings[0])
const endsInLetter = (text: string): boolean => LETTER().test(text.slice(-1))

type Completer<Expression> = Pick<Dialect<Expression, unknown>, 'parser' | 'parse' | 'print'>

function completionsOf<Expression>({ parser, parse, print }: Completer<Expression>, typed: string): string[] {
  const { scan } = ruleOf(parser)
  /** By how each prints, so that no two mean the same. */
  const completions = new Map<string, string>()
  const tried = new Set<string>()
  const unfinished: string[] = []
  const lastResorts: Offer[] = []
  const isDone = (): boolean => completions.size === MAX_COMPLETIONS || tried.size === MAX_TRIED

  function printedOf(text: string): string | undefined {
    // Unlike `parse`, a bare scan spends nothing on saying why a text is refused.
    const cursor = new Cursor(text)
    const parsed = scan(cursor, cursor.skipSpaces(0)) === text.length ? parse(text) : undefined
    return parsed?._tag === 'Right' ? print(parsed.right) : undefined
  }

  function tryOffer(offer: Offer): void {
    const text = plainTextOf(offer)
    if (isDone() || tried.has(text)) return
    tried.add(text)
    const printed = printedOf(text)
    if (printed === undefined) unfinished.push(text)
    else if (!completions.has(printed)) {
      const best = spellingsOf(typed, offer, printed).find(
        (each) => each === text || printedOf(each) === printed,
      )
      completions.set(printed, best ?? text)
    }
  }

  function tryWords(offers: Iterable<Offer>): void {
    for (const offer of offers) {
      if (isDone()) return
      if (isWord(offer)) tryOffer(offer)
      else if (offer.spellings[0] !== ' ') lastResorts.push(offer)
    }
  }

  function tryWhatFollows(text: string): void {
    if (endsInLetter(text) || /[\d,]$/.test(text)) tryWords(offersFor(scan, `${text} `)('following'))
    if (!isDone()) tryWords(offersFor(scan, text)('following'))
  }

  tryWords(offersFor(scan, typed)('finishing'))
  const isMidWord = endsInLetter(typed) && [...tried].some((text) => text.length > typed.length)
  if (!isMidWord || completions.size === 0) unfinished.push(typed)

  // Breadth first, so that the fewest words are added. Numbers and punctuation come only where no word will do.
  for (let asked = 0; asked < MAX_ASKED && !isDone(); asked++) {
    if (unfinished.length === 0 && completions.size === 0) lastResorts.splice(0).forEach(tryOffer)
    const text = unfinished.shift()
    if (text === undefined) break
    tryWhatFollows(text)
  }
  return [...completions.values()]
}

/** Up to ten whole texts, best first, that finish or continue what was typed. Each parses. */
export const complete =
  <Expression>(dialect: Completer<Expression>) =>
  (text: string): string[] =>
    typeof text === 'string' && text.length <= MAX_TEXT_LENGTH ? completionsOf(dialect, text) : []
