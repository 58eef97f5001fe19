/**
 * text = line (white space line)*
 * line = 'DTSTART' parameters ':' date | ('RDATE' | 'EXDATE') parameters ':' date (',' date)*
 *      | ('RRULE' parameters ':')? rule | a line of an exported event that says nothing of its recurrence
 */
import type { Either } from 'fp-ts/lib/Either.js'
import {
  chars,
  choice,
  conflict,
  label,
  many1,
  map,
  mistake,
  once,
  optional,
  refine,
  sequence,
  skip,
  unexpectedInput,
  WHITESPACE,
  type Parser,
  type Silent,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import { left, right } from '../../../core/index.js'
import { isShorter } from '../../../time/recurrence/validity.js'
import type { RRuleDate, RRuleExpression, RRuleLine } from '../expression.js'
import { date, dateOrPeriod, datesOfLine, parameters } from './dates.js'
import { otherLines } from './event.js'
import { rule } from './rule.js'
import { keyword, mark } from './tokens.js'

interface Line {
  readonly starts?: readonly RRuleDate[]
  readonly rule?: RRuleLine
  readonly added?: readonly RRuleDate[]
  readonly excluded?: readonly RRuleDate[]
}

function assemble(
  lines: readonly Line[],
  span: Span,
  text: string,
): Either<TextError, RRuleExpression> | undefined {
  const [start = null, secondStart] = lines.flatMap((line) => line.starts ?? [])
  const [found = null, secondRule] = lines.flatMap((line) => line.rule ?? [])
  if (start && secondStart) return left(conflict('DTSTART', start.span, secondStart.span))
  if (found && secondRule) return left(conflict('RRULE', found.span, secondRule.span))
  if (!start && !found) {
    // The line that could not be read is the likelier fault.
    if (span.end < text.length) return undefined
    return left(unexpectedInput(text.slice(span.start, span.end), ['DTSTART or RRULE'], span))
  }
  if (start?.time === null && found && isShorter(found.frequency, 'day')) {
    const message = `A rule of ${found.frequency}s needs a DTSTART with a time.`
    return left(conflict('FREQ', start.span, found.span, message))
  }
  const added = lines.flatMap((line) => line.added ?? [])
  const excluded = lines.flatMap((line) => line.excluded ?? [])
  return right({ _tag: 'RRule', start, rule: found, added, excluded, span })
}

const A_LINE = 'a rule such as FREQ=WEEKLY, or DTSTART, RRULE, RDATE or EXDATE'

export const property = (name: string): Silent => skip(keyword({ [name]: name }, A_LINE))

const exclusionRule = (): Parser<never> =>
  mistake(
    sequence([property('EXRULE')], (span) => ({
      ...unexpectedInput('EXRULE', ['EXDATE'], span),
      message: 'EXRULE is not part of RFC 5545. List the dates in EXDATE.',
    })),
  )

/** Some programs end a rule with a semicolon. */
const lastSemicolon = (): Silent => skip(optional(skip(mark(';'))))

const recurrenceLine = /* @__PURE__ */ once((): Parser<Line> => {
  const single = map((found: RRuleDate) => [found])(date())
  const ruleName = skip(property('RRULE'), parameters(), mark(':'))
  return choice<readonly Parser<Line>[]>([
    sequence([property('DTSTART'), datesOfLine(single)], (starts) => ({ starts })),
    sequence([skip(optional(ruleName)), rule(), lastSemicolon()], (found) => ({ rule: found })),
    sequence([property('RDATE'), datesOfLine(many1(dateOrPeriod(), mark(',')))], (added) => ({ added })),
    sequence([property('EXDATE'), datesOfLine(many1(date(), mark(',')))], (excluded) => ({ excluded })),
    exclusionRule(),
  ])
})

/** A space serves as well as a line break, for a command line or a field of one line. */
export const lineGap = (): Silent => chars(WHITESPACE, { max: Infinity, expected: 'a new line' })

export const grammar = /* @__PURE__ */ once((): Parser<RRuleExpression> => {
  const line = choice([recurrenceLine(), map((): Line => ({}))(otherLines())])
  return refine(many1(label(line, A_LINE), lineGap()), assemble)
})
