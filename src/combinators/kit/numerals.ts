import { codeAt, DIGITS, has, setOf } from './characters.js'
import { filter } from './checks.js'
import { scanDigits } from './digits.js'
import { EMPTY, runOf } from './outline.js'
import { FAILED, parserOf, type Cursor, type Parser } from './rule.js'

/** A number with its count of digits, where "0099" is not "99". */
export interface Numeral {
  readonly value: number
  readonly width: number
}

function readNumeral(cursor: Cursor, at: number, min: number, max = Infinity): Numeral | undefined {
  const end = scanDigits(cursor, at, min, max, Infinity, 'a number')
  return end === FAILED ? undefined : { value: cursor.value as number, width: end - at }
}

export const numeral = (min = 1, max = Infinity): Parser<Numeral> =>
  parserOf(
    (cursor, at) => {
      const found = (cursor.value = readNumeral(cursor, at, min, max))
      return found ? at + found.width : FAILED
    },
    runOf(DIGITS, min, max),
  )

/**
 * Two or three numbers with one of `marks` between them, the same each time: the shape of most dates
 * and times, read in one step. With `minWidth` 0, the digits after a mark may be missing.
 */
export function numerals(
  marks: string,
  minWidth = 1,
): Parser<readonly [Numeral, Numeral, Numeral | undefined]> {
  const members = setOf(marks)
  const another = { all: [marks, runOf(DIGITS, minWidth, Infinity)] }
  return parserOf(
    (cursor, at) => {
      const first = readNumeral(cursor, at, 1)
      if (!first) return FAILED
      const mark = codeAt(cursor.text, at + first.width)
      const second = has(members, mark) && readNumeral(cursor, at + first.width + 1, minWidth)
      if (!second) return FAILED
      const end = at + first.width + 1 + second.width
      const third = codeAt(cursor.text, end) === mark ? readNumeral(cursor, end + 1, minWidth) : undefined
      cursor.value = [first, second, third]
      return third ? end + 1 + third.width : end
    },
    { all: [runOf(DIGITS, 1, Infinity), another, { any: [another, EMPTY] }] },
  )
}

export const threeNumerals = (marks: string): Parser<readonly [Numeral, Numeral, Numeral]> =>
  filter(numerals(marks), (found): found is readonly [Numeral, Numeral, Numeral] => found[2] !== undefined)
