/**
 * date    = unsigned '/' unsigned ('/' unsigned)?
 *         | unsigned month (signed | unsigned)?
 *         | month unsigned (',' unsigned)?
 *         | month signed signed
 *         | isoDate
 * isoDate = unsigned signed signed
 *
 * The hyphens of "1972-09-24" and "24-sep-72" are read as minus signs.
 */
import type { Span } from '../../../combinators/errors.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { threeNumerals, type Numeral } from '../../../combinators/kit/numerals.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { meridian } from '../../../combinators/vocabulary/clock.js'
import type { PartialDate } from '../../../combinators/vocabulary/items.js'
import {
  fullAndShortNames,
  MONTH_NAMES,
  monthName,
  shortNames,
} from '../../../combinators/vocabulary/names.js'
import { withSign } from '../../../combinators/vocabulary/numbers.js'
import type { Edition } from './edition.js'
import { timeUnit } from './relative.js'
import { endOfNumber, unsigned, WHOLE_WORD, type Signed } from './tokens.js'

const month = monthName(
  { ...fullAndShortNames(MONTH_NAMES), ...shortNames(MONTH_NAMES, '.'), Sept: 9 },
  WHOLE_WORD,
)

const afterHyphen = ({ sign, value }: Signed): number => withSign(-sign, value)

/** A year after a plus sign gets no century. */
const yearAfterHyphen = (year: Signed): Numeral =>
  year.sign < 0 || year.value === 0 ? year : { value: year.value, width: 4 }

export function dateOf(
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
  const { gap, signed } = edition
  return choice([
    // The second rule covers this one too, which only spares the usual spelling its search for gaps.
    sequence([threeNumerals('-'), endOfNumber], ([y, m, d], span) =>
      dateOf(edition, y, m.value, d.value, span),
    ),
    sequence([unsigned, gap, signed, gap, signed], (y, m, d, span) =>
      dateOf(edition, y, afterHyphen(m), afterHyphen(d), span),
    ),
  ])
}

export function dates(edition: Edition): readonly Parser<PartialDate>[] {
  const { gap, signed, dateNumber } = edition
  const after = (mark: string) => pick(gap, mark, gap, unsigned)
  const trailingYear = pick(gap, choice([unsigned, sequence([signed], yearAfterHyphen)]))
  const current = [
    sequence([dateNumber, gap, '/', gap, dateNumber, optional(after('/'))], (first, second, third, span) =>
      third && first.width >= 4
        ? dateOf(edition, first, second.value, third.value, span)
        : dateOf(edition, third, first.value, second.value, span, true),
    ),
    sequence([dateNumber, gap, month, optional(trailingYear)], (d, m, y, span) =>
      dateOf(edition, y, m, d.value, span),
    ),
    sequence([month, gap, dateNumber, optional(after(','))], (m, d, y, span) =>
      dateOf(edition, y, m, d.value, span),
    ),
    sequence([month, gap, signed, gap, signed], (m, d, y, span) =>
      dateOf(edition, yearAfterHyphen(y), m, afterHyphen(d), span),
    ),
  ]
  if (!edition.isClassic) return current

  const startsOtherItem = skip(gap, choice([skip(':'), meridian(), timeUnit]))
  return [
    ...current,
    sequence([month, gap, dateNumber, gap, unsigned, notBefore(startsOtherItem)], (m, d, y, span) =>
      dateOf(edition, y, m, d.value, span),
    ),
    sequence([unsigned, '-', dateNumber, '-', dateNumber], (y, m, d, span) =>
      dateOf(edition, y, m.value, d.value, span),
    ),
  ]
}
