/**
 * text = day (loose time)? | time (loose day)? | iso
 * day  = date | word | counted
 *
 * The longest reading wins.
 */
import {
  before,
  chars,
  conflict,
  DIGITS,
  filter,
  isoDateTime,
  label,
  longest,
} from '../../../combinators/index.js'
import { optional, pick, refine, sequence, skip, type Parser } from '../../../combinators/index.js'
import { left, right, type Span } from '../../../core/index.js'
import type { LocalizedDay, LocalizedExpression, LocalizedReading } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import { takesTime } from '../settles.js'
import { dateRules } from './dates.js'
import { countedRule, wordRule } from './relative.js'
import { inAsciiDigits } from './spellings.js'
import { timeNode, timeRule, type Clock } from './times.js'
import { suchAs, tokensOf } from './tokens.js'

interface Halves {
  readonly days: readonly LocalizedDay[] | null
  readonly clock: Clock | null
}

const DOTTED = /^(\d\d?)\.(\d\d?)(?:\.(\d\d?))?$/

/** Each day with each time. No two readings share a node. */
function readingsOf({ days, clock }: Halves): LocalizedReading[] {
  const readings: LocalizedReading[] = []
  const own = <Node extends { readonly span: Span }>(node: Node | null): Node | null =>
    node && readings.length > 0 ? { ...node, span: { ...node.span } } : node
  for (const day of days ?? [null]) {
    if (clock && day && !takesTime(day)) continue
    for (const time of clock?.times ?? [null]) {
      readings.push({ day: own(day), time: own(time), offset: clock?.offset ?? null })
    }
  }
  return readings
}

/** The date, with dashes, and any time down to its minutes. */
const isoRule = (isProse: boolean): Parser<LocalizedExpression> =>
  filter(
    pick(before(skip(chars(DIGITS, { min: 4 }), '-')), isoDateTime()),
    ({ date, time }) => time?.minute !== null && !(isProse && !time && date._tag !== 'WeekDate'),
  )

export function grammarOf(lexicon: Lexicon, isProse: boolean): Parser<LocalizedExpression> {
  const tokens = tokensOf(lexicon)
  const { withYear, withoutYear } = dateRules(lexicon, tokens, isProse)
  const days: Parser<readonly LocalizedDay[]>[] = [
    withYear,
    withoutYear,
    wordRule(lexicon, isProse),
    countedRule(lexicon, tokens),
  ]
  const time = timeRule(lexicon, tokens)
  const dotsTimes = lexicon.wordsBetween(['hour'], ['minute']).includes('.')

  const phrase = (halves: Parser<Halves>): Parser<LocalizedExpression> =>
    refine(halves, ({ days, clock }, span, text) => {
      const readings = readingsOf({ days, clock })
      // "10.11" and no more is a time only where the locale writes times so, and there it may be either.
      const dotted =
        (days && clock) || (days && !dotsTimes)
          ? null
          : DOTTED.exec(inAsciiDigits(text.slice(span.start, span.end), lexicon.digitSystems))
      if (dotted && !days && (isProse || !dotsTimes)) return undefined
      const [, hour = 24, minute = 0, second = null] = dotted?.filter(Boolean).map(Number) ?? []
      if (days && hour < 24 && (second ?? 0) < 60 && dotted?.[2]?.length === 2) {
        readings.push({ day: null, time: timeNode(hour, minute, second, span), offset: null })
      }
      const [first, ...alternatives] = readings
      if (first) {
        return right({
          _tag: 'Phrase',
          day: first.day,
          time: first.time,
          offset: first.offset,
          alternatives,
          span,
        })
      }
      const message = 'A time of day goes with one day only.'
      return left(conflict('time', days?.[0]?.span ?? span, clock?.times[0]?.span ?? span, message))
    })

  const timeAfter = optional(pick(tokens.loose, time))
  const text = longest([
    ...days.map((day) => phrase(sequence([day, timeAfter], (days, clock) => ({ days, clock })))),
    phrase(sequence([time, optional(pick(tokens.loose, longest(days)))], (clock, days) => ({ days, clock }))),
    isoRule(isProse),
  ])
  if (!isProse) return label(text, suchAs('a date', lexicon.write({ dateStyle: 'medium' })))
  // The end of a longer number, as in "1.5 hours ago" or "10.1.2.24", is no date.
  return refine(text, (expression, { start }, whole) =>
    /\d[.,:/]\d$/.test(whole.slice(Math.max(start - 2, 0), start + 1)) ? undefined : right(expression),
  )
}
