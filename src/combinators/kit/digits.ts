import { outOfRange } from '../errors.js'
import { DIGITS, isDigit } from '../engine/characters.js'
import { FAILED, type Cursor, type Entry } from '../engine/cursor.js'
import { runOf } from '../engine/outline.js'
import { parserOf, type Parser } from '../engine/rule.js'

const ZERO = 0x30

/** What `complete` offers where a number is missing, by its count of digits. It offers no year. */
const SMALLEST: readonly (readonly Entry[])[] = [[], [['1', 1]], [['01', 1]]]

/**
 * The options of `digits`.
 *
 * @category Writing a dialect
 */
export interface DigitsOptions {
  /** What to call the number in an error. */
  readonly expected?: string
  /** Stop before a digit that would take the value past this: up to 59, "61" reads as 6. */
  readonly upTo?: number
}

export function scanDigits(
  cursor: Cursor,
  at: number,
  min: number,
  max: number,
  upTo: number,
  expected: string,
): number {
  let value = 0
  let end = at
  for (; end - at < max; end++) {
    const code = cursor.codeAt(end)
    if (!isDigit(code) || value * 10 + (code - ZERO) > upTo) break
    value = value * 10 + (code - ZERO)
  }
  if (end - at < min) {
    if (cursor.diagnosis) cursor.offer(at, SMALLEST[min] ?? [])
    return cursor.miss(at, expected)
  }
  if (value > Number.MAX_SAFE_INTEGER) return cursor.refuse(outOfRange({ start: at, end }), end)
  cursor.value = value
  return end
}

/**
 * From `min` to `max` digits, as a number. One too large to be exact is an `OutOfRange` error.
 *
 * @category Writing a dialect
 */
export const digits = (
  min: number,
  max: number = min,
  { expected = min === max && min > 1 ? `${min} digits` : 'a number', upTo = Infinity }: DigitsOptions = {},
): Parser<number> =>
  parserOf((cursor, at) => scanDigits(cursor, at, min, max, upTo, expected), runOf(DIGITS, min, max))

/**
 * The digits after a decimal mark, as billionths. Those past the ninth are read and dropped.
 *
 * @category Writing a dialect
 */
export const fractionDigits = (min = 1, max = Infinity): Parser<number> =>
  parserOf(
    (cursor, at) => {
      let billionths = 0
      let end = at
      for (let weight = 1e8; end - at < max && isDigit(cursor.codeAt(end)); weight = (weight / 10) | 0) {
        billionths += (cursor.codeAt(end++) - ZERO) * weight
      }
      cursor.value = billionths
      return end - at < min ? cursor.miss(at, 'a digit') : end
    },
    runOf(DIGITS, min, max),
  )

/** A number with its count of digits, for notations in which "0099" differs from "99". */
export interface Numeral {
  readonly value: number
  readonly width: number
}

function readNumeral(
  cursor: Cursor,
  at: number,
  min: number,
  max = Infinity,
  expected = 'a number',
): Numeral | undefined {
  const end = scanDigits(cursor, at, min, max, Infinity, expected)
  return end === FAILED ? undefined : { value: cursor.value as number, width: end - at }
}

export const numeral = (min = 1, max = Infinity, expected?: string): Parser<Numeral> =>
  parserOf(
    (cursor, at) => {
      const found = (cursor.value = readNumeral(cursor, at, min, max, expected))
      return found ? at + found.width : FAILED
    },
    runOf(DIGITS, min, max),
  )
