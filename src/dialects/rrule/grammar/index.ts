/**
 * text = line (white space line)*
 * line = ('DTSTART' | 'DTEND' | 'DUE') parameters ':' date | 'DURATION' parameters ':' duration
 *      | ('RDATE' | 'EXDATE') parameters ':' date (',' date)* | ('RRULE' parameters ':')? rule
 *      | a line of an exported event that says nothing of its dates
 */
import type { Either } from 'fp-ts/lib/Either.js'
import { outOfRange } from '../../../combinators/errors.js'
import {
  before,
  chars,
  choice,
  conflict,
  label,
  many1,
  map,
  mistake,
  notBefore,
  once,
  optional,
  pick,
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
import { isShorter, MAX_DATES } from '../../../time/recurrence/validity.js'
import type { RRuleDate, RRuleDuration, RRuleExpression, RRuleLine } from '../expression.js'
import { date, dateOrPeriod, datesOfLine, duration, parameters } from './dates.js'
import { componentLine, listedLine, unlistedLine } from './event.js'
import { rule } from './rule.js'
import { keyword, mark, runExcept } from './tokens.js'

/** What the lines of each property hold. */
interface Properties {
  readonly DTSTART: RRuleDate[]
  readonly RRULE: RRuleLine[]
  readonly DTEND: RRuleDate[]
  readonly DUE: RRuleDate[]
  readonly DURATION: RRuleDuration[]
  readonly RDATE: RRuleDate[]
  readonly EXDATE: RRuleDate[]
  readonly 'RECURRENCE-ID': Span[]
}

type Line = Partial<Properties>

function propertiesOf(lines: readonly Line[]): Properties {
  const all: Properties = {
    DTSTART: [],
    RRULE: [],
    DTEND: [],
    DUE: [],
    DURATION: [],
    RDATE: [],
    EXDATE: [],
    'RECURRENCE-ID': [],
  }
  for (const line of lines) {
    for (const name of Object.keys(line) as (keyof Properties)[]) {
      const values: unknown[] = all[name]
      for (const value of line[name] ?? []) values.push(value)
    }
  }
  return all
}

const SINGLE_LINES = ['DTSTART', 'RRULE', 'DTEND', 'DUE', 'DURATION'] as const

const MOVED =
  'RECURRENCE-ID marks an event that replaces one occurrence of a series, which a rule cannot say. ' +
  'Read the series alone, or put the old date in EXDATE and the new one in RDATE.'

function faultOf(all: Properties): TextError | undefined {
  const [moved] = all['RECURRENCE-ID']
  if (moved) return { ...unexpectedInput('RECURRENCE-ID', ['EXDATE', 'RDATE'], moved), message: MOVED }
  for (const name of SINGLE_LINES) {
    const [first, second] = all[name]
    if (first && second) return conflict(name, first.span, second.span)
  }
  const surplus = all.RDATE[MAX_DATES] ?? all.EXDATE[MAX_DATES - all.RDATE.length]
  return surplus && outOfRange(surplus.span, `RDATE and EXDATE can list ${MAX_DATES} dates at most.`)
}

function assemble(
  lines: readonly Line[],
  span: Span,
  text: string,
): Either<TextError, RRuleExpression> | undefined {
  const all = propertiesOf(lines)
  const fault = faultOf(all)
  if (fault) return left(fault)
  // A to-do lasts from its DTSTART to its DUE. One with no DTSTART starts at its DUE.
  const [start = null, due] = [...all.DTSTART, ...all.DUE]
  const [end = due] = all.DTEND
  const [length] = all.DURATION
  const [found = null] = all.RRULE
  if (!start && !found) {
    // The line that could not be read is the likelier fault.
    if (span.end < text.length) return undefined
    return left(unexpectedInput(text.slice(span.start, span.end), ['DTSTART or RRULE'], span))
  }
  if (start?.time === null && found && isShorter(found.frequency, 'day')) {
    const message = `A rule of ${found.frequency}s needs a DTSTART with a time.`
    return left(conflict('FREQ', start.span, found.span, message))
  }
  const expression = {
    _tag: 'RRule',
    start,
    rule: found,
    added: all.RDATE,
    excluded: all.EXDATE,
    span,
  } as const
  return right(
    (end ?? length)
      ? { ...expression, ...(end && { end }), ...(length && { duration: length }) }
      : expression,
  )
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

function dateLine(): Parser<Line> {
  const single = datesOfLine(map((found: RRuleDate) => [found])(date()))
  const opening = (name: string): Silent => skip(property(name), parameters(), mark(':'))
  const moved = sequence([property('RECURRENCE-ID')], (span): Line => ({ 'RECURRENCE-ID': [span] }))
  return choice<readonly Parser<Line>[]>([
    sequence([property('DTSTART'), single], (DTSTART) => ({ DTSTART })),
    sequence([skip(optional(opening('RRULE'))), rule(), lastSemicolon()], ({ line, start }) => ({
      RRULE: [line],
      DTSTART: start ? [start] : [],
    })),
    sequence([property('RDATE'), datesOfLine(many1(dateOrPeriod(), mark(',')))], (RDATE) => ({ RDATE })),
    sequence([property('EXDATE'), datesOfLine(many1(date(), mark(',')))], (EXDATE) => ({ EXDATE })),
    sequence([property('DTEND'), single], (DTEND) => ({ DTEND })),
    sequence([property('DUE'), single], (DUE) => ({ DUE })),
    sequence([opening('DURATION'), duration()], (length) => ({ DURATION: [length] })),
    pick(moved, skip(runExcept(''))),
    exclusionRule(),
  ])
}

/** A space serves as well as a line break, for a command line or a field of one line. */
export const lineGap = (): Silent => chars(WHITESPACE, { max: Infinity, expected: 'a new line' })

export const grammar = /* @__PURE__ */ once((): Parser<RRuleExpression> => {
  const ignored = map((): Line => ({}))
  const known = choice([ignored(listedLine()), ignored(componentLine()), dateLine()])
  const linesOf = (line: Parser<Line>): Parser<Line[]> => many1(label(line, A_LINE), lineGap())
  // Calendars make up properties of their own. In a text that no calendar wrote, an unknown name is a mistake.
  const begin = property('BEGIN')
  const exported = pick(before(begin), linesOf(choice([ignored(unlistedLine()), known])))
  return refine(choice([pick(notBefore(begin), linesOf(known)), exported]), assemble)
})
