/**
 * counted = before? blank count blank after?
 * count   = digits (groupMark digits)*
 * word    = phrase | weekday | month
 *
 * `before` and `after` are the two halves of one of the locale's phrases, such as "vor" and "Tagen".
 */
import { chars, choice, flatMap, many, once, optional, pick, refine } from '../../../combinators/index.js'
import { sequence, type Parser } from '../../../combinators/index.js'
import { right } from '../../../core/index.js'
import type { LocalizedDay, LocalizedShift } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import { distinct } from '../learn/layouts.js'
import type { Entry } from '../learn/names.js'
import type { Counted } from '../learn/relative.js'
import { tableOf } from './spellings.js'
import { suchAs, wordsOf, type Tokens } from './tokens.js'

const MAX_COUNT_DIGITS = 15

function countRule({ groupMark }: Lexicon, { numeral }: Tokens): Parser<number> {
  const mark = chars(groupMark, { expected: '' })
  // India groups its digits in twos, before the last three.
  const group = choice([
    sequence([mark, numeral(3, 3, '')], (value) => ({ value, scale: 1000 })),
    sequence([mark, numeral(2, 2, '')], (value) => ({ value, scale: 100 })),
  ])
  const groups = sequence([numeral(1, MAX_COUNT_DIGITS, 'a number'), many(group)], (first, rest) => ({
    first,
    rest,
  }))
  return refine(groups, ({ first, rest }) => {
    const count = rest.reduce((sum, { value, scale }) => sum * scale + value, first)
    return rest.at(-1)?.scale !== 100 && count < 10 ** MAX_COUNT_DIGITS ? right(count) : undefined
  })
}

export function countedRule(lexicon: Lexicon, tokens: Tokens): Parser<LocalizedShift[]> {
  const { blank } = tokens
  const count = countRule(lexicon, tokens)
  const halves = (phrases: readonly Counted[], half: 'before' | 'after'): Entry<Counted[]>[] =>
    tableOf(
      phrases.map((phrase) => [phrase[half], phrase]),
      lexicon.digitSystems,
    )

  /** One of the halves in a table, which may include the empty one. */
  function halfOf<Value>(
    table: readonly Entry<Value>[],
    expected: string,
    lead: Parser<unknown>[],
  ): Parser<Value> {
    const word = pick(
      ...lead,
      wordsOf(
        table.filter(([text]) => text),
        expected,
      ),
    ) as Parser<Value>
    const empty = table.find(([text]) => !text)
    return empty ? optional(word, empty[1]) : word
  }

  function restOf(phrases: readonly Counted[]) {
    const table = halves(phrases, 'after').map(([text, meant]): Entry<Pick<Counted, 'sign' | 'unit'>[]> => [
      text,
      distinct(meant.map(({ sign, unit }) => ({ sign, unit }))),
    ])
    const after = halfOf(table, suchAs('a unit', `"${table[0]?.[0] ?? ''}"`), [blank])
    return sequence([blank, count, after], (count, meanings) => ({ count, meanings }))
  }

  const starts = halves(lexicon.counted, 'before').map(
    ([text, phrases]) => [text, once(() => restOf(phrases))] as const,
  )
  const start = halfOf(starts, '', [])
  return sequence(
    [flatMap((rest: (typeof starts)[number][1]) => rest())(start)],
    ({ count, meanings }, span) =>
      meanings.map(({ sign, unit }) => ({
        _tag: 'Shift',
        amount: sign * count + 0,
        unit,
        span: { ...span },
      })),
  )
}

type Unplaced<Node> = Node extends unknown ? Omit<Node, 'span'> : never

/** In running text a month alone or a short weekday, such as "may" or "so", is more often another word. */
export function wordRule(lexicon: Lexicon, isProse: boolean): Parser<LocalizedDay[]> {
  const { phrases, namesAlone, digitSystems } = lexicon
  const namesOf = (field: 'month' | 'weekday'): Entry<number>[] => [
    ...namesAlone(field, 'long'),
    ...(isProse ? [] : namesAlone(field, 'short')),
  ]
  const entries: Entry<Unplaced<LocalizedDay>>[] = [
    ...phrases,
    ...namesOf('weekday').map(([name, weekday]) => [name, { _tag: 'Weekday', weekday }] as const),
    ...(isProse ? [] : namesOf('month')).map(
      ([name, month]) =>
        [name, { _tag: 'Date', year: null, month, day: null, weekday: null, assumedCentury: false }] as const,
    ),
  ]
  const table = tableOf(entries, digitSystems).map(([word, meanings]) => [word, distinct(meanings)] as const)
  return sequence([wordsOf(table, '')], (meanings, span) =>
    meanings.map((meaning) => ({ ...meaning, span: { ...span } })),
  )
}
