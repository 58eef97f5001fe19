import type { Span } from '../combinators/errors.js'
import type { Instant } from '../time/instant.js'
import type { Alternative, Warning, WarningTag } from './warnings.js'

/**
 * One step on the way to a value, with the span of the text that caused it.
 *
 * @category Values
 */
export interface Step {
  readonly description: string
  readonly span: Span
  /** The time after this step. */
  readonly value: Instant
}

/**
 * Where a reducer reports its steps and warnings. Only `explain` and `strict` pass one, so write `trace?.step(…)`.
 *
 * @category Writing a dialect
 */
export interface Trace {
  /** Without a `value`, the step keeps the time of the one before. */
  readonly step: (description: string, span: Span, value: Instant | undefined) => void
  readonly warn: (tag: WarningTag, message: string, span: Span, alternatives?: readonly Alternative[]) => void
}

export interface Recording extends Trace {
  readonly steps: Step[]
  readonly warnings: Warning[]
}

export function record(now: Instant): Recording {
  const steps: Step[] = []
  const warnings: Warning[] = []
  return {
    steps,
    warnings,
    step: (description, span, value) =>
      steps.push({ description, span, value: value ?? steps.at(-1)?.value ?? now }),
    warn: (_tag, message, span, alternatives) =>
      warnings.push({ _tag, message, span, ...(alternatives && { alternatives }) }),
  }
}
