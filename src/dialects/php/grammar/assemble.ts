import * as E from 'fp-ts/lib/Either.js'
import { isDigit } from '../../../combinators/engine/characters.js'
import { conflict, unexpectedInput, type Span, type TextError } from '../../../combinators/errors.js'
import type { PhpExpression, PhpItem, Shift } from '../expression.js'
import { clearsTime } from '../plan.js'
import type { DateAndTime } from './compounds.js'
import { explainConflict } from './mistakes.js'
import type { FourDigits } from './times.js'

/** What a format gives. */
export type FormatMatch = PhpItem | FourDigits | DateAndTime

/** Where the date, time and zone were given so far. */
interface Seen {
  date: Span | undefined
  time: Span | undefined
  /** PHP counts four digits that became the year as a second time, and so refuses four more. */
  year: Span | undefined
  zone: Span | undefined
  /** PHP ignores a second zone, and refuses only a third. */
  zones: number
}

function claim(seen: Seen, field: 'date' | 'time' | 'year', span: Span): TextError | undefined {
  const first = seen[field]
  seen[field] = span
  return first && conflict(field, first, span)
}

function claimZone(seen: Seen, span: Span): TextError | undefined {
  seen.zone ??= span
  return ++seen.zones > 2 ? conflict('zone', seen.zone, span) : undefined
}

function findConflict(seen: Seen, item: PhpItem): TextError | undefined {
  if (clearsTime(item)) seen.time = seen.year = undefined
  switch (item._tag) {
    case 'PartialDate':
    case 'MonthDay':
    case 'OrdinalDate':
    case 'WeekDate':
      return claim(seen, 'date', item.span)
    case 'Time':
    case 'QuarterHour':
      return claim(seen, 'time', item.span)
    case 'ZonedDateTime':
      return findConflict(seen, item.date) ?? findConflict(seen, item.time)
    case 'Keyword':
      return item.word === 'noon' ? claim(seen, 'time', item.span) : undefined
    case 'Timestamp':
      seen.date = undefined
      return claimZone(seen, item.span)
    case 'Offset':
    case 'Abbreviation':
    case 'NamedZone':
      return claimZone(seen, item.span)
    case 'IgnoredWord':
      return seen.zone
        ? claimZone(seen, item.span)
        : unexpectedInput(item.word, ['a date or time'], item.span)
    default:
      return undefined
  }
}

/** Whether the amount is what PHP left of a decimal number, as the 5 is in "+1.5 hours". */
const splitsDecimal = ({ span: { start } }: Shift, text: string): boolean =>
  start > 0 &&
  text[start - 1] !== ' ' &&
  isDigit(text.charCodeAt(start)) &&
  /(?:^|[\s\d+-])[.,]\d*$/.test(text.slice(Math.max(0, start - 12), start))

/** Lines up what the formats found, and refuses a second date or time as PHP does. */
export function assemble(
  matches: readonly FormatMatch[],
  span: Span,
  text: string,
): E.Either<TextError, PhpExpression> {
  const items: PhpItem[] = []
  const seen: Seen = { date: undefined, time: undefined, year: undefined, zone: undefined, zones: 0 }
  function add(match: FormatMatch): TextError | undefined {
    if (match._tag === 'DateAndTime') return add(match.date) ?? add(match.time)
    if (match._tag === 'FourDigits') {
      const { time } = match
      if (!seen.time) return add(time)
      items.push({ _tag: 'Year', year: time.hour * 100 + (time.minute ?? 0), span: time.span })
      return claim(seen, 'year', time.span)
    }
    items.push(
      match._tag === 'Shift' && splitsDecimal(match, text) ? { ...match, splitsDecimal: true } : match,
    )
    return findConflict(seen, match)
  }
  for (const match of matches) {
    const error = add(match)
    if (error) return E.left(error._tag === 'Conflict' ? explainConflict(error, text) : error)
  }
  // White space alone means now; no text at all is refused.
  if (text === '' || text === '\ufeff') return E.left(unexpectedInput('', ['a date or time'], span))
  return E.right({ _tag: 'Php', items, span })
}
