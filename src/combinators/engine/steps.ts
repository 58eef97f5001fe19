/** Runs the parts of a sequence, with as few calls as it can. */
import { has } from './characters.js'
import { FAILED, type Cursor, type Scan } from './cursor.js'
import type { Rule, Run } from './rule.js'

/** Linked, since an array would put two more loads before each call. */
export interface Step {
  readonly scan: Scan
  readonly run: Run | undefined
  readonly isKept: boolean
  readonly next: Step | undefined
}

/** A part whose value is not kept gives way to its own parts, if it is only those in order. */
export const stepBefore = (next: Step | undefined, rule: Rule, isKept: boolean): Step | undefined =>
  rule.parts && !isKept
    ? rule.parts.reduceRight((after: Step | undefined, part) => stepBefore(after, part, false), next)
    : { scan: rule.scan, run: isKept ? undefined : rule.run, isKept, next }

/** Most steps are a space or a mark, which is quicker to read here than by a call. */
export function takeStep({ scan, run }: Step, cursor: Cursor, at: number): number {
  if (!run) return scan(cursor, at)
  const { members, min, max } = run
  let end = at
  while (end - at < max && has(members, cursor.codeAt(end))) end++
  return end - at >= min ? end : cursor.diagnosis ? scan(cursor, at) : FAILED
}
