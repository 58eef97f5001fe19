/** Runs the parts of a sequence, with as few calls as it can. */
import { has, setOf } from './characters.js'
import { FAILED, type Cursor, type Scan } from './cursor.js'
import { pairTestOf, passes, type PairTest } from './lookahead.js'
import { ruleOf, silentOf, type Rule, type Run, type Silent } from './rule.js'

/** Linked and flat, since an array or an inner object would put more loads before each call. */
export interface Step {
  readonly scan: Scan
  readonly members: Uint8Array | undefined
  readonly min: number
  readonly max: number
  readonly exception: PairTest | undefined
  readonly isKept: boolean
  readonly next: Step | undefined
}

/** Longer than any string. V8 would keep Infinity in an object of its own. */
const LONGEST_RUN = 2 ** 30 - 1

/** A part whose value is not kept gives way to its own parts, if it is only those in order. */
export function stepBefore(next: Step | undefined, rule: Rule, isKept: boolean): Step | undefined {
  if (rule.parts && !isKept) {
    return rule.parts.reduceRight((after: Step | undefined, part) => stepBefore(after, part, false), next)
  }
  const { members, min = 0, max = 0, exception }: Partial<Run> = (!isKept && rule.run) || {}
  return { scan: rule.scan, members, min, max: Math.min(max, LONGEST_RUN) | 0, exception, isKept, next }
}

/** Most steps are a space or a mark, which is quicker to read here than by a call. */
export function takeStep(step: Step, cursor: Cursor, at: number): number {
  const { scan, members, exception } = step
  if (members !== undefined) {
    let end = at
    let code = cursor.codeAt(end)
    while (has(members, code) && end - at < step.max) code = cursor.codeAt(++end)
    if (exception === undefined) {
      if (end - at >= step.min) return end
      if (!cursor.diagnosis) return FAILED
    } else if (!cursor.diagnosis && !passes(exception, code, cursor.codeAt(end + 1))) return end
  }
  return scan(cursor, at)
}

/**
 * `parser`, which reads just the `characters` that stand next, if any, unless the two after those pass `unless`.
 * A sequence then calls it only there, and when it diagnoses.
 */
export function usually(characters: string, unless: (pair: string) => boolean, parser: Silent): Silent {
  const { scan, outline } = ruleOf(parser)
  return silentOf(scan, outline, {
    members: setOf(characters),
    min: 0,
    max: Infinity,
    exception: pairTestOf(unless),
  })
}
