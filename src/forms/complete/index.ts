import { remember } from '../../combinators/engine/once.js'
import { ruleOf } from '../../combinators/engine/rule.js'
import { traitsOf } from '../../core/traits.js'
import type { IntervalExpression } from '../../phrases/expression.js'
import type { Chosen } from '../first-of-types.js'
import { everyday } from './everyday.js'
import { phrasebookOf, repeatsPhrasebook, type Phrasebook } from './phrasebook.js'
import { judgeOf, type Completable } from './rank.js'
import { search } from './search.js'
import { spellingsOf } from './spelling.js'

/** Longer text is not being typed into a date field. */
const MAX_TEXT_LENGTH = 200

/** By a dialect's `print`, so that `complete(english)(text)` on each keystroke prints the phrases once. */
const phrasebooks = new WeakMap<object, { readonly book: Phrasebook | undefined }>()

/** Brackets are read by every language, and by few other dialects. */
const A_DATE = '(2024-06-05)'

type Print = (expression: IntervalExpression) => string

/** That of the first language in a `firstOf`. */
function chosenPhrasebook({
  parse,
  print,
}: Pick<Completable<Chosen<number, object>>, 'parse' | 'print'>): Phrasebook | undefined {
  const chosen = parse(A_DATE)
  if (chosen._tag === 'Left' || !('terms' in Object(chosen.right.expression))) return undefined
  const range = parse(`${A_DATE} - ${A_DATE}`)
  const readsRanges = range._tag === 'Right' && range.right.index === chosen.right.index
  return phrasebookOf((expression) => print({ ...chosen.right, expression, text: '' }), readsRanges)
}

/** A dialect that `defineLanguage` made is known by its options. */
function phrasebookFor<Expression>(dialect: Completable<Expression>): Phrasebook | undefined {
  const { tags = [], optionNames = [] } = traitsOf({ parser: dialect.parser })
  if (!optionNames.includes('fiscalYearStart')) return undefined
  // What is no string costs nothing to refuse, and a bad option is reported before it.
  const refusal = dialect.parse(null as never)
  if (refusal._tag === 'Left' && refusal.left._tag === 'InvalidContext') return undefined
  if (tags.includes('Phrase')) return phrasebookOf(dialect.print as Print, tags.includes('Range'))
  if (tags.includes('Repetition')) return repeatsPhrasebook()
  return tags.includes('Chosen') ? chosenPhrasebook(dialect as never) : undefined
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
  const hasMembers = traitsOf({ parser: dialect.parser }).tags?.includes('Chosen')
  return (typed) => {
    if (typeof typed !== 'string' || typed.length > MAX_TEXT_LENGTH) return []
    const { book } =
      phrasebooks.get(dialect.print) ?? remember(phrasebooks, dialect.print, { book: phrasebookFor(dialect) })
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
