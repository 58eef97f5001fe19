/**
 * date       = unsigned '/' unsigned ('/' unsigned)?
 *            | unsigned month (signed | unsigned)?
 *            | month unsigned (',' unsigned)?
 *            | month signed signed
 * isoDate    = unsigned signed signed
 * dottedDate = digits '.' digits '.' unsigned?
 *
 * The hyphens of "1972-09-24" and "24-sep-72" are read as minus signs.
 */
import { pipe } from 'fp-ts/lib/function.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import type { Span } from '../../../combinators/errors.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { digits, type Numeral } from '../../../combinators/kit/digits.js'
import { map } from '../../../combinators/kit/pipeable.js'
import { notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { meridian } from '../../../combinators/vocabulary/clock.js'
import type { PartialDate } from '../../../combinators/vocabulary/items.js'
import {
  fullAndShortNames,
  MONTH_NAMES,
  monthName,
  shortNames,
} from '../../../combinators/vocabulary/names.js'
import { integer, withSign } from '../../../combinators/vocabulary/numbers.js'
import type { Edition } from './edition.js'
import { timeUnit } from './relative.js'
import { WHOLE_WORD, type Signed } from './tokens.js'

const afterHyphen = ({ sign, value }: Signed): number => withSign(-sign, value)

/** A short year gets a century after a hyphen, but not after a plus sign. */
const yearAfterHyphen = (year: Signed): Numeral =>
  year.sign < 0 || year.value === 0 ? year : { value: year.value, width: 4 }

export function dateIn(
  edition: Edition,
  year: Numeral | null,
  month: number,
  day: number,
  span: Span,
  assumedOrder = false,
): PartialDate {
  const century = year ? edition.century(year) : 0
  return {
    _tag: 'PartialDate',
    year: year && year.value + century,
    month,
    day,
    assumedCentury: century > 0,
    assumedOrder,
    span,
  }
}

export function isoDate(edition: Edition): Parser<PartialDate> {
  const { gap, unsigned, signed } = edition
  return sequence([unsigned, gap, signed, gap, signed], (y, m, d, span) =>
    dateIn(edition, y, afterHyphen(m), afterHyphen(d), span),
  )
}

/** "14.11.2022" and "14.11.". A number after a space is the next item: "14.11. 10:30". */
export const dottedDate = (edition: Edition): Parser<PartialDate> =>
  sequence([integer, '.', integer, '.', optional(edition.unsigned), notBefore(digits(1))], (d, m, y, span) =>
    dateIn(edition, y, m, d, span),
  )

export function dates(edition: Edition): readonly Parser<PartialDate>[] {
  const { gap, unsigned, signed, dateNumber } = edition
  const month = monthName(
    { ...fullAndShortNames(MONTH_NAMES), ...shortNames(MONTH_NAMES, '.'), Sept: 9 },
    WHOLE_WORD,
  )
  const after = (mark: string) => pick(gap, mark, gap, unsigned)
  const trailingYear = pick(gap, choice([unsigned, pipe(signed, map(yearAfterHyphen))]))
  const current = [
    sequence([dateNumber, gap, '/', gap, dateNumber, optional(after('/'))], (first, second, third, span) =>
      third && first.width >= 4
        ? dateIn(edition, first, second.value, third.value, span)
        : dateIn(edition, third, first.value, second.value, span, true),
    ),
    sequence([dateNumber, gap, month, optional(trailingYear)], (d, m, y, span) =>
      dateIn(edition, y, m, d.value, span),
    ),
    sequence([month, gap, dateNumber, optional(after(','))], (m, d, y, span) =>
      dateIn(edition, y, m, d.value, span),
    ),
    sequence([month, gap, signed, gap, signed], (m, d, y, span) =>
      dateIn(edition, yearAfterHyphen(y), m, afterHyphen(d), span),
    ),
  ]
  if (!edition.isClassic) return current

  const startsOtherItem = skip(gap, choice([skip(':'), meridian(), timeUnit()]))
  return [
    ...current,
    sequence([month, gap, dateNumber, gap, unsigned, notBefore(startsOtherItem)], (m, d, y, span) =>
      dateIn(edition, y, m, d.value, span),
    ),
    sequence([unsigned, '-', dateNumber, '-', dateNumber], (y, m, d, span) =>
      dateIn(edition, y, m.value, d.value, span),
    ),
  ]
}
