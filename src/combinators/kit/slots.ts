/**
 * Reads a fixed layout such as "yyyy-MM-dd HH:mm" in one loop, where `sequence` would make a call and a span for each
 * field. Each cell of the layout writes its value to a numbered slot.
 */
import type { Either } from 'fp-ts/lib/Either.js'
import { DIGITS, isDigit } from '../engine/characters.js'
import { FAILED, type Cursor } from '../engine/cursor.js'
import { runOf } from '../engine/outline.js'
import { parserOf, ruleOf, type Parser } from '../engine/rule.js'
import { stepBefore, takeStep, type SequenceStep } from '../engine/steps.js'
import { checkRange, type Span, type TextError } from '../errors.js'
import { scanDigits } from './digits.js'

/** A number that goes into a slot. */
export interface NumberCell {
  readonly slot: number
  readonly minDigits: number
  readonly maxDigits: number
  /** How many digits must be left over for the cells after it. Null if any number may be. */
  readonly leaves: number | null
  readonly expected: string
  /** The number's name and range, as for `within`. They are checked last, so that a wrong layout is reported first. */
  readonly field: string
  readonly min: number
  readonly max: number
}

/** A parser, with the slot for its value if it has one. */
export interface ParserCell {
  readonly slot?: number
  readonly parser: Parser<unknown>
}

export type Cell = NumberCell | ParserCell

/** What the cells read. It is written over by the next text, so `build` must not keep it. */
export interface Slots {
  /** Null in a slot that no cell fills. */
  readonly values: readonly unknown[]
  readonly spanOf: (slot: number) => Span
}

/** A cell in a linked list. It has either `number` or `step`, but always both fields, which keeps V8's code fast. */
interface LinkedCell {
  readonly slot: number
  readonly number: NumberCell | undefined
  readonly step: SequenceStep | undefined
  readonly next: LinkedCell | undefined
}

const NO_SLOT = -1
const ZERO = 0x30

const linkBefore = (next: LinkedCell | undefined, cell: Cell): LinkedCell => {
  const { slot = NO_SLOT } = cell
  if (!('parser' in cell)) return { slot, number: cell, step: undefined, next }
  const rule = { ...ruleOf(cell.parser), parts: undefined }
  return { slot, number: undefined, step: stepBefore(undefined, rule, slot !== NO_SLOT), next }
}

/** Where a number ends that shares its run of digits with other cells. */
function limitOf(cursor: Cursor, at: number, { maxDigits, leaves }: NumberCell): number {
  if (leaves === null) return at + maxDigits
  let end = at
  while (end - at <= maxDigits + leaves && isDigit(cursor.codeAt(end))) end++
  return end - leaves
}

function missNumber(cursor: Cursor, at: number, { minDigits, expected }: NumberCell): number {
  // This offers `complete` a number where there is none.
  if (cursor.diagnosis) scanDigits(cursor, at, minDigits, minDigits, Infinity, expected)
  return cursor.miss(at, expected)
}

/** The cells in order. `build` makes the value, or finds a fault in the slots as a whole. */
export function slotted<Result>(
  cells: readonly Cell[],
  slotCount: number,
  build: (slots: Slots, span: Span) => Either<TextError, Result>,
): Parser<Result> {
  const first = cells.reduceRight(linkBefore, undefined)
  const values = Array.from({ length: slotCount }, (): unknown => null)
  const edges = new Int32Array(2 * slotCount)
  const spanOf = (slot: number): Span => ({ start: edges[2 * slot] ?? 0, end: edges[2 * slot + 1] ?? 0 })
  const slots = { values, spanOf }

  function scan(cursor: Cursor, start: number): number {
    let at = start
    let outside: NumberCell | undefined
    for (let link = first; link; link = link.next) {
      const { slot, number, step } = link
      let end = at
      if (number) {
        const limit = number.leaves === 0 ? at + number.maxDigits + 1 : limitOf(cursor, at, number)
        let value = 0
        for (; end < limit; end++) {
          const code = cursor.codeAt(end)
          if (!isDigit(code)) break
          value = value * 10 + (code - ZERO)
        }
        if (end - at < number.minDigits || end - at > number.maxDigits) return missNumber(cursor, at, number)
        if (value < number.min || value > number.max) outside ??= number
        values[slot] = value
      } else if (step) {
        end = takeStep(step, cursor, at)
        if (end === FAILED) return FAILED
        if (slot !== NO_SLOT) values[slot] = cursor.value
      }
      if (slot !== NO_SLOT) {
        edges[2 * slot] = at
        edges[2 * slot + 1] = end
      }
      at = end
    }
    const fault =
      outside &&
      checkRange(outside.field, Number(values[outside.slot]), outside.min, outside.max, spanOf(outside.slot))
    if (fault) return cursor.refuse(fault, at, start)
    const result = build(slots, { start, end: at })
    if (result._tag === 'Left') return cursor.refuse(result.left, at, start)
    cursor.value = result.right
    return at
  }

  const outlineOf = (cell: Cell) =>
    'parser' in cell ? ruleOf(cell.parser).outline : runOf(DIGITS, cell.minDigits, cell.maxDigits)
  return parserOf(scan, { all: cells.map(outlineOf) })
}
