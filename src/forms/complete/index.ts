import { ruleOf } from '../../combinators/engine/rule.js'
import { judgeOf, type Completable } from './rank.js'
import { search } from './search.js'
import { spellingsOf } from './spelling.js'

/** Longer text is not being typed into a date field. */
const MAX_TEXT_LENGTH = 200

/**
 * Up to ten whole texts, best first, that finish or continue what was typed. Each parses.
 *
 * @example
 * ```ts
 * import { complete, english } from 'datelect'
 *
 * complete(english)('next fr') // => ['next friday']
 * ```
 */
export function complete<Expression>(dialect: Completable<Expression>): (text: string) => string[] {
  const { scan } = ruleOf(dialect.parser)
  const judge = judgeOf(dialect)
  return (typed) =>
    typeof typed !== 'string' || typed.length > MAX_TEXT_LENGTH
      ? []
      : search(scan, judge, typed).map(
          ({ offer, text, printed }) =>
            spellingsOf(typed, offer, printed).find(
              (each) => each === text || judge.printedOf(each) === printed,
            ) ?? text,
        )
}
