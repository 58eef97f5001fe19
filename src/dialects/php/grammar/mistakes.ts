/** PHP's formats have their ranges built in, so "25:00" matches none. These say which field is to blame. */
import {
  checkRange,
  outOfRange,
  unexpectedInput,
  type Span,
  type TextError,
} from '../../../combinators/errors.js'
import { DIGITS, LETTERS } from '../../../combinators/engine/characters.js'
import { mistake } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { digits } from '../../../combinators/kit/digits.js'
import { notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { chars, textOf } from '../../../combinators/kit/text.js'
import { meridian } from '../../../combinators/vocabulary/clock.js'
import { integer, ordinalDigits, signed } from '../../../combinators/vocabulary/numbers.js'
import { unknownZone } from '../../../combinators/vocabulary/zones.js'
import { namedZone } from '../../../time/zone.js'
import { offsetOfAbbreviation } from '../abbreviations.js'
import { numberedUnit } from './relative.js'
import { anyMonthName, fourDigitYear, optionalSpace, space } from './symbols.js'

const field = (name: string, min: number, max: number, number = digits(1, 2)) =>
  sequence([number], (value, span) => checkRange(name, value, min, max, span))

const month = field('month', 1, 12)
const day = field('day', 1, 31, ordinalDigits(digits(1, 2)))
const optionalSecond = optional(pick(':', field('second', 0, 60)), undefined)
const optionalMinute = optional(
  sequence([':', field('minute', 0, 59), optionalSecond], (m, s) => m ?? s),
  undefined,
)
const dateMark = chars('-/')

export const falseZoneError = (found: string, span: Span): TextError => ({
  ...unexpectedInput(found, ['a zone'], span),
  message: 'After a month, a day and a time, PHP takes the rest for a zone. Add the year.',
})

export const mistakes = [
  sequence([field('hour', 1, 12), optionalMinute, optionalSpace, meridian()], (h, m) => h ?? m),
  sequence(
    [chars('tT', { min: 0 }), field('hour', 0, 24), ':', field('minute', 0, 59), optionalSecond],
    (h, m, s) => h ?? m ?? s,
  ),
  sequence([fourDigitYear, dateMark, month, dateMark, day], (_, m, d) => m ?? d),
  sequence([month, '/', day], (m, d) => m ?? d),
  sequence([day, chars('.-'), month, chars('.-'), fourDigitYear], (d, m) => d ?? m),
  choice([
    pick(day, space, skip(anyMonthName)),
    sequence([anyMonthName, space, day, notBefore(chars(`${DIGITS}:`))], (_, d) => d),
  ]),
  sequence([signed(integer), optionalSpace, numberedUnit], (amount, _, span) =>
    Math.abs(amount) >= 1e13 ? outOfRange(span) : undefined,
  ),
  // A word with a slash, or capitals ending in ST or DT, was surely meant as a zone.
  sequence([textOf(chars(`${LETTERS}/_-`, { max: 48 }))], (word, span) =>
    /^(?!LAST|FIRST)[A-Z]{1,3}[DS]T$|^\w{2,}\/\w/.test(word) &&
    !namedZone(word) &&
    offsetOfAbbreviation(word) === undefined
      ? unknownZone(word, span)
      : undefined,
  ),
].map(mistake)
