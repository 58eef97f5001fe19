/**
 * Ranks completions. A grammar does not say which texts are likely, so those nearest to what the dialect prints rank
 * highest.
 */
import { Cursor } from '../../combinators/engine/cursor.js'
import { ruleOf } from '../../combinators/engine/rule.js'
import type { Dialect, Field } from '../../core/dialect.js'
import { traitsOf } from '../../core/traits.js'
import { squeezed } from './typed.js'
import { fullWordOf, usualWordOf, type Offer } from './offers.js'

export const REFUSED = 0
/** It parses, but on some days has no answer or a doubtful one: "tomorrow monday". */
const ODD = 1
const SOUND = 2
/** The dialect prints the added word. */
export const USUAL = 3
/** The dialect prints the whole text. */
const AS_PRINTED = 4

export interface Completion {
  readonly offer: Offer
  readonly text: string
  readonly printed: string
  readonly rank: number
}

export type Completable<Expression> = Pick<
  Dialect<Expression, unknown, never, unknown>,
  'parser' | 'parse' | 'print' | 'resolve'
>

/** What a text that parses means. */
export interface Meaning {
  readonly printed: string
  readonly fields: readonly Field[]
  /** Whether it has a plain answer on any day. */
  readonly isSound: () => boolean
}

export interface Judge {
  readonly meaningOf: (text: string) => Meaning | undefined
  /** Undefined for a text that does not parse. */
  readonly printedOf: (text: string) => string | undefined
  readonly completionOf: (offer: Offer) => Completion | undefined
}

/** Two days that share no weekday, day of the month or month. */
const SAMPLE_DAYS = ['2001-03-05', '2001-09-20']

export function judgeOf<Expression>({ parser, parse, print, resolve }: Completable<Expression>): Judge {
  const { scan } = ruleOf(parser)
  const resolvers = SAMPLE_DAYS.map((day) =>
    resolve({
      now: new Date(day),
      strict: { allow: ['Ambiguous', 'AmbiguousDayMonth', 'TwoDigitYear', 'Vague'] },
    }),
  )

  function parsed(text: string): [Expression] | undefined {
    // Unlike `parse`, a bare scan spends nothing on saying why a text is refused.
    const cursor = new Cursor(text)
    const result = scan(cursor, cursor.skipSpaces(0)) === text.length ? parse(text) : undefined
    return result?._tag === 'Right' ? [result.right] : undefined
  }

  function isSound(expression: Expression): boolean {
    return resolvers.every((onDay) => {
      const result = onDay(expression)
      // Bounds are about the present, and say nothing of a sample day.
      return result._tag === 'Right' || (result.left as { _tag?: string } | null)?._tag === 'OutOfBounds'
    })
  }

  function rankOf(offer: Offer, expression: Expression, printed: string): number {
    const word = usualWordOf(offer, printed)
    if (word !== undefined && squeezed(offer.lead + word) === squeezed(printed)) return AS_PRINTED
    if (!isSound(expression)) return ODD
    return word === undefined ? SOUND : USUAL
  }

  return {
    meaningOf: (text) =>
      parsed(text)?.map((expression) => ({
        printed: print(expression),
        fields: traitsOf({ parser }).settles?.(expression) ?? [],
        isSound: () => isSound(expression),
      }))[0],
    printedOf: (text) => parsed(text)?.map(print)[0],
    completionOf(offer) {
      const text = offer.lead + fullWordOf(offer)
      return parsed(text)?.map((expression) => {
        const printed = print(expression)
        return { offer, text, printed, rank: rankOf(offer, expression, printed) }
      })[0]
    },
  }
}
