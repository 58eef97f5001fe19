/** DATE and DATE-TIME values, and the parameters of a line that say how to read them. */
import { outOfRange, quote } from '../../../combinators/errors.js'
import {
  checkRange,
  choice,
  conflict,
  DIGITS,
  label,
  many,
  many1,
  optional,
  pick,
  refine,
  sequence,
  skip,
  unexpectedInput,
  type Parser,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import { checkCalendarDate } from '../../../combinators/vocabulary/validity.js'
import { unknownZone } from '../../../combinators/vocabulary/zones.js'
import { left, right } from '../../../core/index.js'
import { secondsOf } from '../../../time/wall.js'
import type { RRuleDate, RRuleDuration } from '../expression.js'
import { zoneOfId } from '../zone-ids.js'
import { extensionName, keyword, mark, NAME_CHARACTERS, runExcept, runOf } from './tokens.js'

const A_DATE = 'a date such as 20240605 or 20240605T090000Z'

/** It reads hyphens and colons too, so that the error for "2024-06-05" points at the whole date. */
export const date = (): Parser<RRuleDate> =>
  refine(runOf(`${DIGITS}TZtz-:`, A_DATE), (text, span) => {
    if (!/^\d{8}(?:T\d{6}Z?)?$/i.test(text)) return left(unexpectedInput(text, [A_DATE], span))
    const field = (start: number, length = 2): number => Number(text.slice(start, start + length))
    const [year, month, day] = [field(0, 4), field(4), field(6)]
    const [hour, minute, second] = [field(9), field(11), field(13)]
    const fault =
      checkCalendarDate(year, month, day, span) ??
      checkRange('hour', hour, 0, 23, span) ??
      checkRange('minute', minute, 0, 59, span) ??
      checkRange('second', second, 0, 60, span)
    if (fault) return left(fault)
    const time = /T/i.test(text) ? secondsOf(hour, minute, Math.min(second, 59)) : null
    return right({ year, month, day, time, zone: /Z/i.test(text) ? 'UTC' : null, span })
  })

const A_DURATION = 'a duration such as PT1H30M or P2D'

const DURATION = /^([+-]?)P(?!$)(?:(\d+)W)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i

export const duration = (): Parser<RRuleDuration> =>
  refine(runOf(`${NAME_CHARACTERS}+.`, A_DURATION), (text, span) => {
    const match = DURATION.exec(text)
    if (!match) return left(unexpectedInput(text, [A_DURATION], span))
    const amount = (group: number): number => Number(`${match[1] ?? ''}${match[group] ?? 0}`) + 0
    const days = 7 * amount(2) + amount(3)
    const seconds = secondsOf(amount(4), amount(5), amount(6))
    return [days, seconds].every(Number.isSafeInteger)
      ? right({ days, seconds, span })
      : left(outOfRange(span))
  })

type ValueType = 'DATE' | 'DATE-TIME' | 'PERIOD'

interface Parameter {
  readonly zone?: string
  readonly type?: ValueType
  readonly span: Span
}

const parameterValue = (): Parser<string> =>
  label(choice([pick(mark('"'), runExcept('"'), mark('"')), runExcept('";:,')]), 'a value')

/** Outlook may leave out the quotes around "(UTC+01:00) Amsterdam, Berlin", though it holds a colon and a comma. */
const unquotedLabel = (): Parser<string> =>
  sequence(
    [mark('('), runExcept('");'), mark(')'), optional(runExcept('";:'), '')],
    (offset, places) => `(${offset})${places}`,
  )

export const zoneName = (): Parser<string> =>
  refine(label(choice([unquotedLabel(), parameterValue()]), 'a value'), (id, span) => {
    const zone = zoneOfId(id)
    return zone ? right(zone.name) : left(unknownZone(id, span))
  })

/** A line's parameters. Those that start with "X-" are passed over. Others are refused, as a misspelled TZID must be. */
export function parameters(): Parser<Parameter[]> {
  const name = (word: string) => skip(keyword({ [word]: word }, quote(word)), mark('='))
  const type = keyword(
    { DATE: 'DATE', 'DATE-TIME': 'DATE-TIME', PERIOD: 'PERIOD' },
    'DATE, DATE-TIME or PERIOD',
  )
  const extension = skip(extensionName(), mark('='))
  const parameter = choice<readonly Parser<Parameter>[]>([
    sequence([name('TZID'), zoneName()], (zone, span) => ({ zone, span })),
    sequence([name('VALUE'), type], (found, span) => ({ type: found, span })),
    sequence([extension, skip(many1(parameterValue(), mark(',')))], (span) => ({ span })),
  ])
  return many(pick(mark(';'), parameter))
}

function repeatOf(found: readonly Parameter[], key: 'zone' | 'type', name: string): TextError | undefined {
  const [first, second] = found.filter((parameter) => parameter[key])
  return first && second && conflict(name, first.span, second.span)
}

function mismatchOf({ time, zone, span }: RRuleDate, parameter: Parameter): TextError | undefined {
  if (parameter.type && (parameter.type === 'DATE') !== (time === null)) {
    const message = `VALUE=${parameter.type} needs a date with ${time === null ? 'a' : 'no'} time.`
    return conflict('VALUE', parameter.span, span, message)
  }
  return parameter.zone && zone && parameter.zone !== zone
    ? conflict('zone', parameter.span, span, 'A time that ends in Z is in UTC, and cannot have a TZID.')
    : undefined
}

/** What follows a property's name: its parameters, a colon, and the dates that `values` reads. */
export const datesOfLine = (values: Parser<RRuleDate[]>): Parser<RRuleDate[]> =>
  refine(
    sequence([parameters(), mark(':'), values], (found, dates) => ({ found, dates })),
    ({ found: all, dates }) => {
      const found = all.filter(({ zone, type }) => zone ?? type)
      const fault =
        repeatOf(found, 'zone', 'TZID') ??
        repeatOf(found, 'type', 'VALUE') ??
        dates.flatMap((each) => found.flatMap((parameter) => mismatchOf(each, parameter) ?? []))[0]
      if (fault) return left(fault)
      const zone = found.find((parameter) => parameter.zone)?.zone
      return right(dates.map((each) => (zone && each.time !== null ? { ...each, zone } : each)))
    },
  )

/** A PERIOD, "start/end" or "start/PT1H", counts as its start. */
export const dateOrPeriod = (): Parser<RRuleDate> =>
  sequence(
    [date(), optional(skip(mark('/'), runOf(`${DIGITS}+PWDTHMSZpwdthmsz`, 'an end or a duration')))],
    (start) => start,
  )
