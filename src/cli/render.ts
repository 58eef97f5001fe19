import { escapeControls } from '../combinators/errors.js'
import { printTimestamp } from '../core/describe.js'
import {
  formatError,
  lastSecond,
  occurrences,
  toISOString,
  type Comparison,
  type DateValue,
  type Explanation,
  type Instant,
} from '../index.js'

export interface Style {
  readonly epoch: boolean
  /** TWiki shows an interval's last second, not the first one after it. */
  readonly inclusiveEnd: boolean
  readonly maxOccurrences: number
}

export const renderInstant = (instant: Instant, { epoch }: Style): string =>
  epoch ? printTimestamp(instant).slice(1) : toISOString(instant)

/** One piece of text, but for a repeating interval: one for each repeat, and "…" if more are left. */
export function* renderValue(value: DateValue, style: Style): Generator<string> {
  const edge = (instant: Instant | null): string => (instant ? renderInstant(instant, style) : '..')
  if (value._tag === 'Instant') yield edge(value)
  else if (value._tag === 'Infinity') yield value.sign > 0 ? 'infinity' : '-infinity'
  else if (value._tag === 'OpenInterval') yield `${edge(value.start)}/${edge(value.end)}`
  else {
    let listed = 0
    for (const interval of occurrences(value)) {
      if (++listed > style.maxOccurrences) {
        yield '…'
        return
      }
      yield `${edge(interval.start)}/${edge(style.inclusiveEnd ? lastSecond(interval) : interval.end)}`
    }
  }
}

export const renderJson = (data: unknown): string => escapeControls(JSON.stringify(data))

function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, index) => Math.max(...rows.map((row) => row[index]?.length ?? 0))) ?? []
  return rows.map((row) =>
    row
      .map((cell, index) => cell.padEnd(widths[index] ?? 0))
      .join('  ')
      .trimEnd(),
  )
}

export const renderSteps = (
  text: string,
  { steps, warnings }: Explanation<unknown, unknown>,
  style: Style,
): string[] => [
  ...columns(
    steps.map(({ span, description, value }) =>
      ['', text.slice(span.start, span.end).trim(), description, renderInstant(value, style)].map(
        escapeControls,
      ),
    ),
  ),
  ...warnings.map((warning) => `warning (${warning._tag}): ${formatError(text)(warning)}`),
]

const answerRows = ({ answers }: Comparison, style: Style): string[][] =>
  answers.map(({ value, dialects }) => [[...renderValue(value, style)].join(' '), dialects.join(', ')])

export const renderComparison = (comparison: Comparison, style: Style): string[] => [
  ...columns(answerRows(comparison, style)),
  ...(comparison.answers.length > 0 && comparison.refusals.length > 0 ? [''] : []),
  ...columns(comparison.refusals.map(({ dialect, error }) => [`${dialect} refuses it:`, error.message])),
]

export const renderBriefComparison = (comparison: Comparison, style: Style): string =>
  answerRows(comparison, style)
    .map(([value = '', dialects = '']) => `${value} (${dialects})`)
    .join('; ')
