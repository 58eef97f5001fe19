import { remember } from '../../combinators/engine/once.js'
import { ruleOf } from '../../combinators/engine/rule.js'
import { traitsOf } from '../../core/traits.js'
import type { IntervalExpression } from '../../phrases/expression.js'
import { everyday } from './everyday.js'
import { phrasebookOf, type Phrasebook } from './phrasebook.js'
import { judgeOf, type Completable } from './rank.js'
import { search } from './search.js'
import { spellingsOf } from './spelling.js'

/** Longer text is not being typed into a date field. */
const MAX_TEXT_LENGTH = 200

/** By a dialect's `print`, so that `complete(english)(text)` on each keystroke prints the phrases once. */
const phrasebooks = new WeakMap<object, Phrasebook>()

/** Only a dialect that `defineLanguage` made has one. */
function phrasebookFor<Expression>({ parser, print }: Completable<Expression>): Phrasebook | undefined {
  const { tags = [], optionNames = [] } = traitsOf({ parser })
  if (!tags.includes('Phrase') || !optionNames.includes('fiscalYearStart')) return undefined
  const write = print as (expression: IntervalExpression) => string
  return phrasebooks.get(print) ?? remember(phrasebooks, print, phrasebookOf(write, tags.includes('Range')))
}

/**
 * Up to ten whole texts, best first, that finish or continue what was typed. Each parses. A language offers everyday
 * phrases, and any other dialect the words of its grammar.
 *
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
  return (typed) => {
    if (typeof typed !== 'string' || typed.length > MAX_TEXT_LENGTH) return []
    const book = phrasebookFor(dialect)
    if (book) return everyday(scan, judge, book, typed)
    return search(scan, judge, typed).map(
      ({ offer, text, printed }) =>
        spellingsOf(typed, offer, printed).find(
          (each) => each === text || judge.printedOf(each) === printed,
        ) ?? text,
    )
  }
}
