import { DIGITS } from '../engine/characters.js'
import { FAILED, type Cursor } from '../engine/cursor.js'
import { scanDigits } from './digits.js'
import { runOf } from '../engine/outline.js'
import { parserOf, type Parser } from '../engine/rule.js'

/** A number with its count of digits, where "0099" is not "99". */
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
