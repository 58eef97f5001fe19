/** Finds a word of a title that is likely a slip for a word of a date. Most near misses are other words. */
import { once, type Span } from '../../combinators/index.js'
import { isWithin } from '../../combinators/kit/suggest.js'
import type { Vocabulary } from '../grammar/vocabulary.js'
import { choose, covers } from './choose.js'
import type { TaskChoice } from './expression.js'
import { keyOf, type Line } from './line.js'
import { partsOf } from './parts.js'
import type { DateReader } from './reader.js'
import { wordsIn, type TaskWords } from './words.js'

export interface Suspect {
  readonly span: Span
  readonly suggestion: string
}

/** From this length a word has few real words one slip away: "mondey", but not "match" for "march". */
const ANY_SLIP_FROM = 6

/** From this length the same holds for two slips: "wensday". */
const TWO_SLIPS_FROM = 8

const lettersOf = (word: string): string => word.split('').sort().join('')

/** In a short word only a letter dropped, added or swapped within it counts: "nxt", "evrey". */
function isSlipFor(typed: string, word: string): boolean {
  if (
    typed[0] !== word[0] ||
    typed === `${word}s` ||
    !isWithin(word.length < TWO_SLIPS_FROM ? 1 : 2, typed, word)
  ) {
    return false
  }
  const isInner =
    typed.at(-1) === word.at(-1) && (typed.length !== word.length || lettersOf(typed) === lettersOf(word))
  return word.length >= ANY_SLIP_FROM || isInner || lettersOf(typed) === lettersOf(word)
}

/** `known` are all the words that the grammars read. */
export function suspectsOf(
  vocabulary: Vocabulary,
  words: TaskWords,
  known: () => readonly string[],
): (line: Line) => Suspect[] {
  const { nearDays, days, months, dayParts, pointers, units, plurals, weekend, repeats } = vocabulary
  const usual = [nearDays, days, months, dayParts, pointers, units, plurals, { weekend }]
    .flatMap((table) => Object.values<string | undefined>(table ?? {}))
    .map((spellings) => spellings?.split(/[|;]/)[0])
  const targets = wordsIn([...usual, repeats, words.misspelled]).map((word) => [keyOf(word), word] as const)
  const spelled = once(() => new Set(known().flatMap((phrase) => keyOf(phrase).split(/[^a-z]+/))))
  return (line) =>
    [...keyOf(line.visible).matchAll(/(?<![a-z'])[a-z]{3,}/g)].flatMap(({ 0: typed, index }) => {
      const span = { start: index, end: index + typed.length }
      const target = targets.find(([key]) => key.length > 3 && isSlipFor(typed, key))
      const isOtherWord =
        !target || spelled().has(typed) || line.is(span, 'ordinary') || line.hasBefore(index, 'honorific')
      return isOtherWord ? [] : { span, suggestion: target[1] }
    })
}

/** Each suspect costs a second reading of the line. */
const MAX_SUSPECTS = 4

/** A suspect is a typo if the line, once it is mended, has a date there and loses none of its others. */
export function typoIn(
  line: Line,
  reader: DateReader,
  choice: TaskChoice,
  suspects: readonly Suspect[],
): Suspect | undefined {
  function isTypo({ span, suggestion }: Suspect): boolean {
    const mended = line.replacing(span, suggestion)
    const dates = partsOf(mended, reader).dates.filter(
      ({ standing }) => standing === 'plain' || standing === 'describing',
    )
    const other = choose(mended, reader, { dates, lengths: [] })
    const moved = (at: number) => (at < span.start ? at : at + mended.text.length - line.text.length)
    const keepsDates =
      choice.length !== null || choice.parts.every(({ span }) => covers(other, moved(span.end - 1)))
    return covers(other, span.start) && keepsDates
  }
  return suspects
    .filter(({ span }) => !covers(choice, span.start))
    .slice(0, MAX_SUSPECTS)
    .find(isTypo)
}
