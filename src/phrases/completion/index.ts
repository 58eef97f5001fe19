import { remember } from '../../combinators/engine/once.js'
import { ruleOf } from '../../combinators/engine/rule.js'
import { everyday } from './everyday.js'
import { phrasebookOf, type Phrasebook } from './phrasebook.js'
import { compositionOf, traitsOfMembers } from '../../forms/composition.js'
import { spellingsOf } from '../../forms/complete/offers.js'
import { judgeOf, type Completable } from '../../forms/complete/rank.js'
import { search } from '../../forms/complete/search.js'

/** Longer text is not being typed into a date field. */
const MAX_TEXT_LENGTH = 200

/**
 * Cached by the dialect's `parser`, so that calling `complete(english)(text)` on each keystroke builds the phrasebook
 * once.
 */
const phrasebooks = new WeakMap<object, { readonly book: Phrasebook | undefined }>()

function phrasebookFor<Expression>(dialect: Completable<Expression>): Phrasebook | undefined {
  const all = traitsOfMembers(dialect).flatMap(({ everyday }) => everyday?.() ?? [])
  const chosen = all.find(({ reads }) => reads !== 'repeats') ?? all[0]
  // Parsing `null` is a cheap way to find a bad option, which is reported before the text is looked at.
  const refusal = chosen && dialect.parse(null as never)
  const hasBadOption = refusal?._tag === 'Left' && refusal.left._tag === 'InvalidContext'
  return chosen && !hasBadOption ? phrasebookOf(chosen) : undefined
}

/**
 * Up to ten whole texts, best first, that finish or continue what was typed. Each parses. A language offers everyday
 * phrases, and any other dialect the words of its grammar.
 *
 * @category Forms
 * @example
 * ```ts
 * import { complete, english } from 'datelect'
 *
 * complete(english)('next fr') // => ['next friday']
 * complete(english)('tomorrow at ').slice(0, 2) // => ['tomorrow at 9am', 'tomorrow at noon']
 * ```
 */
export function complete<Expression>(dialect: Completable<Expression>): (text: string) => string[] {
  const { scan } = ruleOf(dialect.parser)
  const judge = judgeOf(dialect)
  const hasMembers = compositionOf({ parser: dialect.parser })?._tag === 'FirstOf'
  return (typed) => {
    if (typeof typed !== 'string' || typed.length > MAX_TEXT_LENGTH) return []
    const { book } =
      phrasebooks.get(dialect.parser) ??
      remember(phrasebooks, dialect.parser, { book: phrasebookFor(dialect) })
    const phrases = book ? everyday(scan, judge, book, typed) : []
    if (phrases.length > 0 || (book && !hasMembers)) return phrases
    return search(scan, judge, typed).map(
      ({ offer, text, printed }) =>
        spellingsOf(typed, offer, printed).find(
          (each) => each === text || judge.printedOf(each) === printed,
        ) ?? text,
    )
  }
}
