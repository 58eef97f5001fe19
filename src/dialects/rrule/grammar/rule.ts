/** The value of an RRULE line: "FREQ=WEEKLY;BYDAY=MO,WE". */
import type { Either } from 'fp-ts/lib/Either.js'
import {
  chars,
  check,
  checkRange,
  choice,
  conflict,
  DIGITS,
  label,
  LETTERS,
  many1,
  map,
  notBefore,
  numbered,
  optional,
  pick,
  refine,
  sequence,
  skip,
  unexpectedInput,
  within,
  type Parser,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import { left, right, type RecurrenceWeekday, type TimeUnit } from '../../../core/index.js'
import { outOfRange } from '../../../combinators/errors.js'
import {
  clashIn,
  hasPositionsAlone,
  MAX_INTEGER,
  RANGES,
  withoutRepeats,
} from '../../../time/recurrence/validity.js'
import type { RRuleDate, RRuleLine } from '../expression.js'
import { FREQUENCY_NAMES, PART_NAMES, WEEKDAY_NAMES, type PartName } from '../names.js'
import { date, zoneName } from './dates.js'
import { folds, keyword, mark, runOf } from './tokens.js'

/** The parts that do not go into a rule's line as they are written. */
interface Extras {
  /** RSCALE and SKIP are from RFC 7529. */
  readonly calendar: string
  readonly skip: NonNullable<RRuleLine['skip']> | 'omit'
  /** Early versions of rrule.js write DTSTART and TZID inside the rule. */
  readonly start: RRuleDate
  readonly zone: string
}

const EXTRA_NAMES = { calendar: 'RSCALE', skip: 'SKIP', start: 'DTSTART', zone: 'TZID' }

type Fields = Omit<RRuleLine, 'skip' | 'span'> & Extras

const nameOf = (field: keyof Fields): string => ({ ...PART_NAMES, ...EXTRA_NAMES })[field]

interface RulePart {
  readonly field: keyof Fields
  readonly value: unknown
  readonly span: Span
}

export interface WrittenRule {
  readonly line: RRuleLine
  readonly start: RRuleDate | undefined
}

const unsigned = (): Parser<number> =>
  refine(runOf(DIGITS, 'a number'), (text, span) =>
    Number.isSafeInteger(Number(text)) ? right(Number(text)) : left(outOfRange(span)),
  )

/** Counted from the start, or with a minus sign from the end. */
function place(field: string, [min, max]: readonly [number, number]): Parser<number> {
  const sign = optional(choice([sequence([mark('-')], () => -1), sequence([mark('+')], () => 1)]), 1)
  const signed = sequence([sign, unsigned()], (direction, size) => direction * size + 0)
  return check(label(signed, 'a number'), (value, span) =>
    checkRange(field, value, value === 0 ? 1 : min, max, span),
  )
}

const weekday = (): Parser<number> => keyword(numbered(WEEKDAY_NAMES), 'a day such as MO')

const nthWeekday = (): Parser<RecurrenceWeekday> =>
  label(
    sequence([optional(place("day's number", RANGES.weeks)), folds(), weekday()], (nth, day) =>
      nth === null ? { weekday: day } : { weekday: day, nth },
    ),
    'a day such as MO or -1FR',
  )

function valueParsers(): { readonly [Field in keyof Fields]-?: Parser<NonNullable<Fields[Field]>> } {
  const list = <Item>(item: Parser<Item>): Parser<Item[]> => many1(item, mark(','))
  const frequencies = Object.entries(FREQUENCY_NAMES).map(([unit, name]) => [name, unit as TimeUnit] as const)
  return {
    frequency: keyword(Object.fromEntries(frequencies), 'a frequency such as WEEKLY'),
    interval: within(unsigned(), 'interval', 1, MAX_INTEGER),
    count: within(unsigned(), 'count', 1, MAX_INTEGER),
    until: date(),
    months: list(within(unsigned(), 'month', ...RANGES.months)),
    weeks: list(place('week', RANGES.weeks)),
    yearDays: list(place('day of the year', RANGES.yearDays)),
    monthDays: list(place('day of the month', RANGES.monthDays)),
    weekdays: list(nthWeekday()),
    hours: list(within(unsigned(), 'hour', ...RANGES.hours)),
    minutes: list(within(unsigned(), 'minute', ...RANGES.minutes)),
    // A leap second is read as :59, as it is in a date.
    seconds: list(map((second: number) => Math.min(second, 59))(within(unsigned(), 'second', 0, 60))),
    positions: list(place('position', RANGES.positions)),
    weekStart: weekday(),
    skip: keyword({ OMIT: 'omit', BACKWARD: 'backward', FORWARD: 'forward' }, 'OMIT, BACKWARD or FORWARD'),
    calendar: keyword({ GREGORIAN: 'gregorian' }, 'GREGORIAN, the only calendar that is read'),
    start: date(),
    zone: zoneName(),
  }
}

function faultOf(rule: RRuleLine, spanOf: (field: keyof Fields) => Span): TextError | undefined {
  if (hasPositionsAlone(rule)) {
    return conflict(
      'BYSETPOS',
      rule.span,
      spanOf('positions'),
      'BYSETPOS needs another BY part to choose from.',
    )
  }
  const clash = clashIn(rule)
  if (!clash) return undefined
  // Only `times` has no name here, and no text gives it.
  const [one, other] = clash as readonly [PartName, PartName]
  const subject = one === 'weekdays' ? 'A number in BYDAY' : PART_NAMES[one]
  const object = other === 'frequency' ? `FREQ=${FREQUENCY_NAMES[rule.frequency]}` : PART_NAMES[other]
  return conflict(PART_NAMES[one], spanOf(other), spanOf(one), `${subject} cannot go with ${object}.`)
}

function assemble(parts: readonly RulePart[], span: Span, text: string): Either<TextError, WrittenRule> {
  const spans = new Map<keyof Fields, Span>()
  for (const part of parts) {
    const first = spans.get(part.field)
    if (first) return left(conflict(nameOf(part.field), first, part.span))
    spans.set(part.field, part.span)
  }
  if (!spans.has('frequency')) {
    return left(unexpectedInput(text.slice(span.start, span.end), ['a rule with FREQ'], span))
  }
  const spanOf = (field: keyof Fields): Span => spans.get(field) ?? span
  // `valueParsers` gives each part the type of its field.
  const fields: Record<string, unknown> = { interval: 1 }
  const extras: Record<string, unknown> = {}
  for (const { field, value } of parts) {
    if (field in EXTRA_NAMES) extras[field] = value
    else fields[field] = value
  }
  const { calendar, start, zone, skip: move } = extras as Partial<Extras>
  if (move && !calendar) return left(conflict('SKIP', span, spanOf('skip'), 'SKIP needs RSCALE=GREGORIAN.'))
  if (zone && (start?.zone !== null || start.time === null)) {
    return left(
      conflict('TZID', span, spanOf('zone'), 'TZID in a rule needs a DTSTART there, with a time and no Z.'),
    )
  }
  if (move && move !== 'omit') fields.skip = move
  fields.span = span
  const line = withoutRepeats(fields as Record<string, unknown> & RRuleLine)
  const fault = faultOf(line, spanOf)
  return fault ? left(fault) : right({ line, start: start && zone ? { ...start, zone } : start })
}

const A_PART = 'a rule part such as FREQ=WEEKLY'

export function rule(): Parser<WrittenRule> {
  const parts = (Object.entries(valueParsers()) as [keyof Fields, Parser<unknown>][]).map(([field, parser]) =>
    sequence([keyword({ [nameOf(field)]: field }, A_PART), mark('='), parser], (_, value, span) => ({
      field,
      value,
      span,
    })),
  )
  // A rule with a part that cannot be read is not judged by the parts before it.
  const whole = pick(
    many1(label(choice(parts), A_PART), mark(';')),
    notBefore(skip(mark(';'), chars(LETTERS))),
  )
  return refine(whole, assemble)
}
