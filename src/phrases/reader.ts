/** Builds a language's parsers when they are first needed, once for each table of names. */
import { narrowText } from '../combinators/engine/characters.js'
import { fold } from '../combinators/engine/folding.js'
import { remember } from '../combinators/engine/once.js'
import { longest, map, once, run } from '../combinators/index.js'
import { trimmed } from '../combinators/kit/edges.js'
import { wordTablesOf } from '../combinators/kit/word-tables.js'
import { amountsOf } from './grammar/amounts.js'
import { grammarOf, type Grammar } from './grammar/index.js'
import type { Rules } from './grammar/pattern.js'
import { wordTokensOf, type Tokens } from './grammar/tokens.js'
import type { Vocabulary } from './grammar/vocabulary.js'
import { A_DATE, tableOf } from './grammar/words.js'
import { joiner } from './join/index.js'
import type { Order } from './join/prepare.js'
import type { Messages } from './messages.js'
import { builtInDaysOf, glossaryOf, type Glossary, type Names } from './naming.js'
import type { Wanted } from './pieces.js'
import type { Wording } from './print.js'
import type { KnownNames } from './reduce/scope.js'
import { reworded, type Diagnostics } from './reword.js'
import { clockTokensOf } from './rules/clocks.js'

/** A language with a table of names. */
export interface Reader extends Diagnostics {
  readonly tokens: Tokens
  readonly grammars: Readonly<Record<Wanted, () => Grammar>>
  readonly glossary: Glossary
  readonly names: KnownNames
  /** The built-in days, without the spellings that the user's names have taken. */
  readonly namedDays: () => Vocabulary['namedDays']
}

/** What of a `Language` its parsers and their errors are made from. */
interface Grammatical {
  readonly vocabulary: Vocabulary
  readonly rules: (tokens: Tokens) => Rules
  readonly wording: Wording
  readonly messages: Messages
}

const NO_NAMES: Names = {}

const keyOf = (word: string): string => fold(word, { ignoreAccents: true })

export function readersOf(language: Grammatical): (names: Names | undefined, order: Order) => Reader {
  const { vocabulary, wording, messages } = language
  const builtIn = builtInDaysOf(vocabulary)
  const shared = once(() => {
    const words = wordTokensOf(vocabulary)
    return {
      ...words,
      ...clockTokensOf(words),
      amounts: amountsOf(words, words.stepped),
      builtInDay: builtIn.parser(),
    }
  })

  function build(names: Names, order: Order): Reader {
    const glossary = glossaryOf(names, (written) => {
      const definition = narrowText(written)
      const readAs = (wanted: Wanted) =>
        run(trimmed(reader.grammars[wanted]()(joiner(wanted, order))))(definition)
      const date = readAs('instant')
      const read = date._tag === 'Right' ? date : readAs('interval')
      return read._tag === 'Right'
        ? read.right
        : reworded(read.left, definition, 'interval', messages, reader).message
    })
    const written = tableOf(
      A_DATE,
      Object.keys(names).map((name) => [narrowText(name), name] as const),
    )
    const ownName = map((name: string) => ({ name, period: glossary.periodOf(name) }))(written)
    const { builtInDay, ...words } = shared()
    const tokens = { ...words, name: names === NO_NAMES ? builtInDay : longest([ownName, builtInDay]) }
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
      namedDays: () => builtIn.without(Object.keys(names)),
      names: {
        meaningOf: (name) => glossary.meaningOf(name) ?? builtIn.meaningOf(name),
        spell: builtIn.spell,
      },
      wording,
      knows: (word) => known().has(keyOf(word)),
    }
    return reader
  }

  // The order of day and month matters only in the definitions of names, so all dialects without names share one
  // reader.
  const built = new WeakMap<Names, Map<Order, Reader>>()
  return (names = NO_NAMES, given) => {
    const order = names === NO_NAMES ? undefined : given
    const byOrder = built.get(names) ?? remember(built, names, new Map<Order, Reader>())
    return byOrder.get(order) ?? remember(byOrder, order, build(names, order))
  }
}
