import { escapeControls } from '../combinators/errors.js'
import {
  formatError,
  instantAt,
  lastSecond,
  occurrences,
  toInstant,
  toISOString,
  type Instant,
  type Interval,
  type Recurrence,
  type Step,
  type Warning,
} from '../core/index.js'
import type { RepeatingInterval } from '../dialects/iso/index.js'
import type { Task } from '../phrases/tasks/expression.js'
import { fixedZone } from '../time/zone.js'
import type { Value } from './dialects.js'
import type { Style } from './style.js'

type SingleValue = Exclude<Value, RepeatingInterval> | Task

const inTargetZone = (instant: Instant, { zone }: Style): Instant =>
  (zone && instantAt(zone, instant.epochSeconds, instant.nanosecond)) ?? instant

export function renderValue(value: SingleValue, style: Style): string {
  switch (value._tag) {
    case 'Instant':
      return style.write(inTargetZone(value, style))
    case 'Infinity':
      return value.sign > 0 ? 'infinity' : '-infinity'
    case 'Interval':
      return renderEdges(value.start, style.inclusiveEnd ? lastSecond(value) : value.end, style)
    case 'OpenInterval':
      return renderEdges(value.start, value.end, style)
    case 'Duration':
      return toISOString(value)
    case 'Recurrence':
      return oneLineOf(linesOfRule(value, style))
    case 'Task':
      return renderTask(value, style)
    default:
      return style.write(value)
  }
}

/** The title, the date and the deadline, with tabs between them. */
function renderTask({ title, when, deadline }: Task, style: Style): string {
  const dates = [when, deadline].map((date) => {
    if (date === null) return ''
    const placed = date._tag === 'PlainDate' && style.placesIn ? toInstant(date, style.placesIn) : undefined
    return renderValue(placed?._tag === 'Right' ? placed.right : date, style)
  })
  return [escapeControls(title.replace(/\s+/g, ' ')), ...dates].join('\t')
}

const renderEdges = (start: Instant | null, end: Instant | null, style: Style): string =>
  [start, end].map((edge) => (edge ? renderValue(edge, style) : '..')).join('/')

/** A piece for each repeat, and "…" if more are left. */
function* renderRepeats(repeats: Iterable<Interval>, style: Style): Generator<string> {
  let listed = 0
  for (const interval of repeats) {
    if (++listed > style.maxOccurrences) {
      yield '…'
      return
    }
    yield renderValue(interval, style)
  }
}

const linesOfRule = (recurrence: Recurrence, { recurrences, describe }: Style): string[] =>
  describe ? [describe(recurrence)] : (recurrences?.toRRule(recurrence).split('\n') ?? [])

/** A value's pieces of text. */
export function piecesOf(value: Value | Task, style: Style): Iterable<string> {
  if (style.json) return [renderJson(value, style)]
  if (value._tag === 'RepeatingInterval') return renderRepeats(occurrences(value), style)
  return value._tag === 'Recurrence' ? linesOfRule(value, style) : [renderValue(value, style)]
}

export function oneLineOf(pieces: Iterable<string>): string {
  let line: string | undefined
  for (const piece of pieces) line = line === undefined ? piece : `${line} ${piece}`
  return line ?? ''
}

const hasTag = <Tagged extends Value>(data: unknown, tag: Tagged['_tag']): data is Tagged =>
  typeof data === 'object' && data !== null && '_tag' in data && data._tag === tag

/** An instant in the target zone, under a name that other programs know. */
function portable(instant: Instant, style: Style): Instant {
  const moved = inTargetZone(instant, style)
  return moved.zone === style.privateZone ? { ...moved, zone: fixedZone(moved.offsetSeconds).name } : moved
}

/** A recurrence keeps its zone, since that decides where its days start. */
function withPortableInstants(data: unknown, style: Style): unknown {
  if (hasTag<Instant>(data, 'Instant')) return portable(data, style)
  if (typeof data !== 'object' || data === null || hasTag(data, 'Recurrence')) return data
  if (hasTag(data, 'RepeatingInterval') && style.zone) {
    return withPortableInstants(data, { ...style, zone: undefined })
  }
  if (Array.isArray(data)) return data.map((each) => withPortableInstants(each, style))
  return Object.fromEntries(
    Object.entries(data).map(([key, each]) => [key, withPortableInstants(each, style)]),
  )
}

export const renderJson = (data: unknown, style: Style): string =>
  escapeControls(JSON.stringify((style.zone ?? style.privateZone) ? withPortableInstants(data, style) : data))

export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, index) => Math.max(...rows.map((row) => row[index]?.length ?? 0))) ?? []
  return rows.map((row) =>
    row
      .map((cell, index) => cell.padEnd(widths[index] ?? 0))
      .join('  ')
      .trimEnd(),
  )
}

export function renderWarning(text: string, warning: Warning, style: Style): string {
  const others = (warning.alternatives ?? []).map(
    (value) =>
      `\n  or: ${renderValue('task' in value ? (value.task as Task) : (value.recurrence ?? value), style)}`,
  )
  return `warning (${warning._tag}): ${formatError(text)(warning)}${others.join('')}`
}

export const renderSteps = (text: string, steps: readonly Step[], style: Style): string[] =>
  columns(
    steps.map(({ span, description, value }) =>
      ['', text.slice(span.start, span.end).trim(), description, renderValue(value, style)].map(
        escapeControls,
      ),
    ),
  )
