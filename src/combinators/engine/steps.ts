/** Runs the parts of a sequence, with as few calls as it can. */
import { has } from './characters.js'
import { FAILED, type Cursor, type Scan } from './cursor.js'
import type { Rule, CharacterRun } from './rule.js'

/** Linked and flat, since an array or an inner object would put more loads before each call. */
export interface SequenceStep {
  readonly scan: Scan
  readonly members: Uint8Array | undefined
  readonly min: number
  readonly max: number
  readonly isKept: boolean
  readonly next: SequenceStep | undefined
}

/** Longer than any string. V8 would keep Infinity in an object of its own. */
const LONGEST_RUN = 2 ** 30 - 1

/** A part whose value is not kept gives way to its own parts, if it is only those in order. */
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
