import { DIGITS, has, setOf } from '../engine/characters.js'
import { FAILED, type Cursor } from '../engine/cursor.js'
import { scanDigits } from './digits.js'
import { EMPTY, runOf } from '../engine/outline.js'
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

/**
 * Numbers with one of `marks` between them, the same each time: the shape of most dates and times,
 * read in one step.
 */
function joined<Value>(marks: string, minWidth: number, needsThree: boolean): Parser<Value> {
  const members = setOf(marks)
  const another = { all: [marks, runOf(DIGITS, minWidth, Infinity)] }
  return parserOf(
    (cursor, at) => {
      const first = readNumeral(cursor, at, 1)
      if (!first) return FAILED
      const mark = cursor.codeAt(at + first.width)
      const second = has(members, mark) && readNumeral(cursor, at + first.width + 1, minWidth)
      if (!second) return FAILED
      const end = at + first.width + 1 + second.width
      const third = cursor.codeAt(end) === mark ? readNumeral(cursor, end + 1, minWidth) : undefined
      cursor.value = [first, second, third]
      return third ? end + 1 + third.width : needsThree ? FAILED : end
    },
    { all: [runOf(DIGITS, 1, Infinity), another, { any: [another, EMPTY] }] },
  )
}

export const threeNumerals = (marks: string): Parser<readonly [Numeral, Numeral, Numeral]> =>
  joined(marks, 1, true)

/** With `minWidth` 0, the digits after a mark may be missing. */
export const twoOrThreeNumerals = (
  marks: string,
  minWidth = 1,
): Parser<readonly [Numeral, Numeral, Numeral | undefined]> => joined(marks, minWidth, false)
