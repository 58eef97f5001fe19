/** Reads the longest date at one place of a line, with whichever of a language's grammars fits it best. */
import { Cursor, FAILED, type Problem } from '../../combinators/engine/cursor.js'
import { once } from '../../combinators/engine/once.js'
import { isWorthTrying, ruleOf, type Parser } from '../../combinators/engine/rule.js'
import type { Amount, IntervalExpression, Phrase } from '../expression.js'
import type { LengthExpression } from '../lengths/index.js'
import type { RecurrenceExpression } from '../repeats/expression.js'
import { keyOf, UNSPACED } from './line.js'
import { hasTime, withoutEndOfDay, type When } from './shapes.js'

export interface Grammars {
  readonly instant: Parser<Phrase>
  readonly interval: Parser<IntervalExpression>
  readonly recurrence: Parser<RecurrenceExpression>
  readonly length: Parser<LengthExpression>
  readonly mayStartWith: (character: string) => boolean
}

/**
 * Whether a date may start with a character, given all the words that the grammars read. The grammars cannot tell
 * characters outside ASCII apart without running every rule, which makes a title in emoji or another script costly.
 */
export function startTestOf(words: () => readonly string[]): Grammars['mayStartWith'] {
  const known = once(() => keyOf(words().join('')))
  // Japanese has numerals that are in no table of words.
  const hasIdeographs = once(() => UNSPACED.test(known()))
  return (character) => {
    const key = keyOf(character)
    return key <= 'ÿ' || known().includes(key) || (hasIdeographs() && key >= '\u3000' && key <= '\u9fff')
  }
}

interface Scanned<Value> {
  readonly value: Value
  readonly end: number
}

export interface DateMatch {
  readonly when: When
  readonly end: number
  /** What the words say as a range, where they are also one date: "from monday", "within 3 days". */
  readonly range?: IntervalExpression | undefined
}

/**
 * How many characters the grammars may take in for one line, counting each time that they do. A real line needs a few
 * hundred. This keeps a line that is all pieces of dates under a tenth of a second.
 */
const MAX_READ = 3000

/** A new one serves each line, and the mended forms of that line in which typos are tried. */
export class DateReader {
  /** Dates that no calendar has, in the order in which they were met. */
  readonly impossible: Problem[] = []
  /** How far the last reading got, whether or not it made a date. */
  reach = 0
  private read = 0

  constructor(private readonly grammars: Grammars) {}

  get isExhausted(): boolean {
    return this.read > MAX_READ
  }

  private scan<Value>(
    parser: Parser<Value>,
    text: string,
    start: number,
    limit: number,
    problems?: Problem[],
  ): Scanned<Value> | undefined {
    if (this.isExhausted || !this.grammars.mayStartWith(text.charAt(start))) return undefined
    const rule = ruleOf(parser)
    const cursor = new Cursor(text, undefined, limit)
    if (!isWorthTrying(rule, cursor, start)) return undefined
    const end = rule.scan(cursor, start)
    this.read += Math.max(cursor.gathered - start, 0)
    this.reach = Math.max(this.reach, cursor.gathered)
    const problem = cursor.problemBeyond(Math.max(end, start))
    if (problem?.error._tag === 'FieldOutOfRange') problems?.push(problem)
    return end === FAILED ? undefined : { value: cursor.value as Value, end }
  }

  amountsAt(text: string, start: number): Scanned<readonly Amount[]> | undefined {
    const length = this.scan(this.grammars.length, text, start, text.length)
    const isAhead =
      length && length.value.direction > 0 && length.value.amounts.some(({ count }) => count > 0)
    return isAhead ? { value: length.value.amounts, end: length.end } : undefined
  }

  /** Of readings that are as long, one date wins over a range, and a range over a repeat, but for "mon-fri 9am". */
  dateAt(text: string, start: number, limit = text.length): DateMatch | undefined {
    const problems: Problem[] = []
    this.reach = start
    const one = this.scan(this.grammars.instant, text, start, limit, problems)
    const range = this.scan(this.grammars.interval, text, start, limit, problems)
    const repeat = this.scan(this.grammars.recurrence, text, start, limit, problems)
    const end = Math.max(...[one, range, repeat].map((each) => each?.end ?? FAILED))
    // Words that one grammar reads are no impossible date, whatever another makes of them.
    this.impossible.push(...problems.filter((problem) => problem.end > end))
    if (one?.end === end) return { when: one.value, end, range: range?.end === end ? range.value : undefined }
    const repeats = repeat?.end === end && (range?.end !== end || hasTime(repeat.value))
    const best = repeats ? repeat : range
    return best && { when: withoutEndOfDay(best.value), end }
  }
}
