/** Builds a language's parsers when they are first needed, once for each table of names. */
import { narrowText } from '../combinators/engine/characters.js'
import { remember } from '../combinators/engine/once.js'
import { fold } from '../combinators/engine/folding.js'
import { charsExcept, map, once, optional, pick, run, skip, textOf } from '../combinators/index.js'
import { trimmed } from '../combinators/kit/edges.js'
import { attempt } from '../combinators/kit/run.js'
import { wordTablesOf } from '../combinators/kit/word-tables.js'
import { amountsOf } from './grammar/amounts.js'
import { grammarOf, type Grammar } from './grammar/index.js'
import { wordTokensOf, type Tokens } from './grammar/tokens.js'
import { A_DATE, tableOf, word } from './grammar/words.js'
import { joiner } from './join/index.js'
import type { Order } from './join/order.js'
import type { Language } from './language.js'
import { glossaryOf, type Glossary, type Names } from './naming.js'
import type { Wanted } from './pieces.js'
import { reworded, type Diagnostics } from './reword.js'
import { clockTokensOf } from './rules/clocks.js'

/** A language with a table of names. */
export interface Reader extends Diagnostics {
  readonly tokens: Tokens
  readonly grammars: Readonly<Record<Wanted, () => Grammar>>
  readonly glossary: Glossary
}

const NO_NAMES: Names = {}

const keyOf = (word: string): string => fold(word, { ignoreAccents: true })

export function readersOf(language: Language): (names: Names | undefined, order: Order) => Reader {
  const { vocabulary, wording, messages } = language
  const shared = once(() => {
    const words = wordTokensOf(vocabulary)
    return { ...words, ...clockTokensOf(words), amounts: amountsOf(words, words.stepped) }
  })

  function build(names: Names, order: Order): Reader {
    const glossary = glossaryOf(names, (written) => {
      const definition = narrowText(written)
      const read = run(trimmed(reader.grammars.instant()(joiner('instant', order))))(definition)
      if (read._tag === 'Left') return reworded(read.left, definition, 'instant', messages, reader).message
      return read.right._tag === 'Phrase' ? read.right : messages.rangeForDate(definition)
    })
    const written = tableOf(
      A_DATE,
      Object.keys(names).map((name) => [narrowText(name), name] as const),
    )
    const tokens = {
      ...shared(),
      name: map((name: string) => ({ name, period: glossary.periodOf(name) }))(written),
    }
    const rules = once(() => language.rules(tokens))
    const grammar = (wanted: Wanted) => once(() => grammarOf(rules(), wanted, vocabulary.separators))
    const known = once(() => {
      const tables = Object.values(rules()).flatMap((rule) => (rule ? wordTablesOf(rule.parser) : []))
      return new Set(tables.flat().flatMap((phrase) => keyOf(phrase).split(' ')))
    })
    const reader: Reader = {
      tokens,
      grammars: { instant: grammar('instant'), interval: grammar('interval') },
      glossary,
      wording,
      readAmounts: attempt(tokens.amounts),
      repeatIn: attempt(pick(textOf(word(vocabulary.repeats)), skip(optional(charsExcept(''))))),
      knows: (word) => known().has(keyOf(word)),
    }
    return reader
  }

  // Only a name's definition depends on the order, so dialects without names share all.
  const built = new WeakMap<Names, Map<Order, Reader>>()
  return (names = NO_NAMES, given) => {
    const order = names === NO_NAMES ? undefined : given
    const byOrder = built.get(names) ?? remember(built, names, new Map<Order, Reader>())
    return byOrder.get(order) ?? remember(byOrder, order, build(names, order))
  }
}
