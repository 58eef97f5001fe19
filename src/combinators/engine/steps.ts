/** Runs the parts of a sequence, with as few calls as it can. */
import { has } from './characters.js'
import { FAILED, type Cursor, type Scan } from './cursor.js'
import type { Rule, CharacterRun } from './rule.js'

/** One part of a sequence. The parts form a linked list with no inner objects, which V8 walks faster than an array. */
export interface SequenceStep {
  readonly scan: Scan
  readonly members: Uint8Array | undefined
  readonly min: number
  readonly max: number
  readonly isKept: boolean
  readonly next: SequenceStep | undefined
}

/** Stands in for Infinity, which V8 would store in an object of its own. No string is this long. */
const LONGEST_RUN = 2 ** 30 - 1

/** Puts a rule in front of the steps `next`. A `skip(a, b)` is added as the two steps `a` and `b`, to save a call. */
export function stepBefore(
  next: SequenceStep | undefined,
  rule: Rule,
  isKept: boolean,
): SequenceStep | undefined {
  if (rule.parts && !isKept) {
    return rule.parts.reduceRight(
      (after: SequenceStep | undefined, part) => stepBefore(after, part, false),
      next,
    )
  }
  const { members, min = 0, max = 0 }: Partial<CharacterRun> = (!isKept && rule.run) || {}
  return { scan: rule.scan, members, min, max: Math.min(max, LONGEST_RUN) | 0, isKept, next }
}

/** Most steps are a space or a mark, which is quicker to read here than by a call. */
export function takeStep({ scan, members, min, max }: SequenceStep, cursor: Cursor, at: number): number {
  if (members !== undefined) {
    let end = at
    while (end - at < max && has(members, cursor.codeAt(end))) end++
    if (end - at >= min) return end
    if (!cursor.diagnosis) return FAILED
  }
  return scan(cursor, at)
}
