import { once } from '../combinators/engine/once.js'
import { ruleOf } from '../combinators/engine/rule.js'
import type { InputTooLong, Span, UnexpectedInput } from '../combinators/errors.js'
import { attempt, refuseOutright } from '../combinators/kit/run.js'
import { wordTablesOf } from '../combinators/kit/word-tables.js'
import type { Dialect } from '../core/dialect.js'
import type { InvalidContext } from '../core/errors.js'
import { traitsOf } from '../core/traits.js'
import { lexiconOf, type Lexicon } from './finding/lexicon.js'
import { lookalikesIn } from './finding/lookalikes.js'
import { foundAsWritten, matchesIn, type Reader } from './finding/matches.js'
import { Page } from './finding/page.js'
import { openingOf, scalesOf } from './finding/starts.js'
import { sortOut } from './finding/stretches.js'
import { typosOf } from './finding/typos.js'
import { isOtherNumber, straysIn, unreadOf, type Unread } from './finding/unread.js'

/**
 * A date in running text. `explainFound` gives its value, its warnings and the fields that it settles.
 *
 * @category Forms
 */
export interface Found<Expression> {
  readonly expression: Expression
  readonly span: Span
}

/**
 * The dates of a text, in order. Where the text could not be searched there are none, and `error` says why.
 *
 * @category Forms
 */
export type Findings<Expression> = Found<Expression>[] & {
  readonly error?: InputTooLong | UnexpectedInput | InvalidContext
  /**
   * What looks like a date but cannot be read whole, in order. `find` always gives it. It is not enumerable, and is
   * optional in this type, so that the findings can stand wherever a plain array does.
   */
  readonly unread?: readonly Unread[]
}

const MAX_TEXT_LENGTH = 10_000_000

type Searcher<Expression> = Pick<Dialect<Expression, unknown>, 'parser' | 'parse' | 'print'>

type Preparation<Expression> = readonly [Lexicon, Reader<Expression>]

/** By a dialect's `parser`, so that `find(english)(text)` in a loop gathers the vocabulary once. */
const preparations = new WeakMap<object, unknown>()

function prepare<Expression>({ parser, print }: Searcher<Expression>): Preparation<Expression> {
  const known = preparations.get(parser) as Preparation<Expression> | undefined
  if (known) return [known[0], { ...known[1], print }]
  const { prose = parser, neighbours, settles = () => [] } = traitsOf({ parser })
  const lexicon = lexiconOf(wordTablesOf(parser), neighbours?.() ?? [])
  const readWhole = attempt(parser)
  const isDate = (word: string) => readWhole(word) !== undefined
  const rule = ruleOf(prose)
  const scales = lexicon.lists.size > 0 && openingOf(rule.outline) === 'listed' ? scalesOf(isDate) : undefined
  const typos = typosOf(lexicon, isDate)
  const preparation = [lexicon, { prose: rule, readWhole, print, settles, typos, scales }] as const
  preparations.set(parser, preparation)
  return preparation
}

/** Saying what is wrong costs more than finding, so it waits until someone asks. */
const withUnread = <Expression>(found: Findings<Expression>, unread: () => Unread[]): Findings<Expression> =>
  Object.defineProperty(found, 'unread', { get: once(unread), configurable: true })

const inOrder = (one: { span: Span }, other: { span: Span }): number => one.span.start - other.span.start

/**
 * Every date in running text. Each starts and ends on a word boundary, and is the longest reading there. A date whose
 * neighbours change its meaning, as "every" does, is read whole or goes to `unread`.
 *
 * @category Start here
 * @example
 * ```ts
 * import { english, find } from 'datelect'
 *
 * find(english)('call Ann tomorrow at 5pm').map(({ span }) => span) // => [{ start: 9, end: 24 }]
 * find(english)('call Ann tomorow at 5pm').unread?.map(({ span }) => span) // => [{ start: 9, end: 23 }]
 * ```
 */
export function find<Expression>(dialect: Searcher<Expression>): (text: string) => Findings<Expression> {
  const blank = dialect.parse('')
  const badOption = blank._tag === 'Left' && blank.left._tag === 'InvalidContext' ? blank.left : undefined
  const prepared = once(() => prepare(dialect))
  return (text) => {
    const isReadable = typeof text === 'string' && text.length <= MAX_TEXT_LENGTH
    const error = badOption ?? (isReadable ? undefined : refuseOutright(text, MAX_TEXT_LENGTH))
    if (error) return withUnread(Object.assign([], { error: { ...error } }), () => [])
    const [lexicon, reader] = prepared()
    const page = new Page(text, lexicon)
    const { whole, broken } = sortOut(page, reader, matchesIn(page, reader, lookalikesIn(page, reader)))
    const found: Found<Expression>[] = []
    for (const match of whole) {
      const written = foundAsWritten(page, reader, match)
      if (written) found.push(written)
      else broken.push({ span: match.span })
    }
    return withUnread(found, () => {
      const taken = [...whole, ...broken].sort(inOrder).map(({ span }) => span)
      const strays = page.hasLists ? straysIn(page, reader.typos, taken) : []
      const dates = broken.filter((stretch) => !isOtherNumber(page, stretch))
      return [...dates, ...strays].sort(inOrder).map((stretch) => unreadOf(dialect, page, stretch))
    })
  }
}
