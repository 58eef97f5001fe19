import { outOfRange } from '../errors.js'
import { codeAt, DIGITS, isDigit, limitOf } from './characters.js'
import { runOf } from './outline.js'
import { miss, parserOf, refuse, type Parser } from './rule.js'

const ZERO = 0x30

export interface DigitsOptions {
  /** What to call the number in an error. */
  readonly expected?: string
  /** Stop before a digit that would take the value past this: up to 59, "61" reads as 6. */
  readonly upTo?: number
}

/** From `min` to `max` digits, as a number. One too large to be exact is an `OutOfRange` error. */
export function digits(
  min: number,
  max: number = min,
  { expected = min === max && min > 1 ? `${min} digits` : 'a number', upTo = Infinity }: DigitsOptions = {},
): Parser<number> {
  return parserOf(
    (cursor, at) => {
      const { text } = cursor
      let value = 0
      let end = at
      for (const limit = limitOf(text, at, max); end < limit; end++) {
        const code = text.charCodeAt(end)
        const longer = value * 10 + (code - ZERO)
        if (!isDigit(code) || longer > upTo) break
        value = longer
      }
      if (end - at < min) return miss(cursor, at, expected)
      if (value > Number.MAX_SAFE_INTEGER) return refuse(cursor, outOfRange({ start: at, end }), end)
      cursor.value = value
      return end
    },
    runOf(DIGITS, min, max),
  )
}

/** The digits after a decimal mark, as billionths. Those past the ninth are read and dropped. */
export const fractionDigits = (min = 1, max = Infinity): Parser<number> =>
  parserOf(
    (cursor, at) => {
      let billionths = 0
      let end = at
      for (
        let weight = 1e8;
        end - at < max && isDigit(codeAt(cursor.text, end));
        weight = (weight / 10) | 0
      ) {
        billionths += (codeAt(cursor.text, end++) - ZERO) * weight
      }
      cursor.value = billionths
      return end - at < min ? miss(cursor, at, 'a digit') : end
    },
    runOf(DIGITS, min, max),
  )
