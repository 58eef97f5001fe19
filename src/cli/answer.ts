/** What the command says of one text. */
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import {
  findZone,
  formatError,
  instantAt,
  occurrences,
  toInstant,
  toPlainDate,
  type Context,
  type Instant,
  type PlainDate,
  type PlainDateTime,
  type Recurrence,
  type Trace,
  type WarningTag,
  type Zone,
} from '../core/index.js'
import { placeWall } from '../core/results.js'
import type { Task } from '../phrases/tasks/expression.js'
import { zoneOfInstant } from '../time/instant.js'
import { nanosecondOf, wallOfPlain } from '../time/placing.js'
import type { Chosen, Value } from './dialects.js'
import { piecesOf, renderJson, renderSteps, renderValue, renderWarning } from './render.js'
import type { Style } from './style.js'

export interface Answer {
  /** The output. For a single text each piece gets a line, and in a stream they share one. */
  readonly pieces: Iterable<string>
  /** What --explain adds. A stream sends it to standard error, to keep to one line a text. */
  readonly notes?: readonly string[]
  /** Warnings and errors, for standard error. */
  readonly remarks?: readonly string[]
  readonly isRefused?: boolean
}

export type Answerer = (text: string) => Answer

export interface Job {
  readonly context: Context
  readonly style: Style
}

export const refusal = (
  text: string,
  error: { readonly _tag: string; readonly message: string },
  style: Style,
): Answer => ({
  pieces: style.json ? [renderJson(error, style)] : [],
  remarks: [formatError(text)(error)],
  isRefused: true,
})

function* firstOf<Item>(count: number, items: Iterable<Item>): Generator<Item> {
  for (const item of items) {
    yield item
    if (--count === 0) return
  }
}

function listing(instants: Iterable<Instant>, style: Style): Answer {
  function* rendered(): Generator<string> {
    for (const instant of instants) yield renderValue(instant, style)
  }
  return { pieces: style.json ? [renderJson([...instants], style)] : rendered() }
}

/** An all-day occurrence today is listed, though it has already started. */
function occurrencesLeft(recurrence: Recurrence, now: Context['now']): Iterable<Instant> {
  const zone = zoneOfInstant(recurrence.start)
  const local =
    recurrence.allDay && instantAt(zone, '_tag' in now ? now.epochSeconds : Math.floor(+now / 1000))
  const today = local && toInstant(toPlainDate(local), zone)
  return occurrences(recurrence, { from: today && today._tag === 'Right' ? today.right : now })
}

function cronLine(recurrence: Recurrence, line: string, { context, style }: Job): Answer {
  const { zone } = recurrence.start
  return {
    pieces: [style.json ? renderJson(line, style) : line],
    remarks:
      zone === findZone(context.zone ?? 'UTC')?.name ? [] : [`Cron must run this line in the zone ${zone}.`],
  }
}

const NO_ZONE_NAME = {
  _tag: 'InvalidContext',
  message: 'A stored recurrence needs an IANA zone, and TZ names none. Give one with --zone.',
  field: 'zone',
}

function answerOfRecurrence(recurrence: Recurrence, job: Job): Answer {
  const { context, style } = job
  if (style.upcoming !== undefined) {
    return listing(firstOf(style.upcoming, occurrencesLeft(recurrence, context.now)), style)
  }
  const line = style.cron ? style.recurrences?.toCron(recurrence) : undefined
  if (line) {
    return line._tag === 'Left' ? refusal('', line.left, style) : cronLine(recurrence, line.right, job)
  }
  if (recurrence.start.zone === style.privateZone) return refusal('', NO_ZONE_NAME, style)
  const words = style.describe?.(recurrence)
  if (words === undefined) return { pieces: piecesOf(recurrence, style) }
  return { pieces: [style.json ? renderJson(words, style) : words] }
}

/** A plain value as an instant. A time that the clocks skip or repeat is a warning, as in any dialect. */
function answerInZone(value: PlainDate | PlainDateTime, zone: Zone, { context, style }: Job): Answer {
  const doubts: [WarningTag, string][] = []
  const trace: Trace = { step: () => undefined, warn: (tag, message) => doubts.push([tag, message]) }
  const placed = placeWall(zone, wallOfPlain(value), nanosecondOf(value), { start: 0, end: 0 }, trace)
  if (placed._tag === 'Left') return refusal('', placed.left, style)
  const [doubt] = value._tag === 'PlainDate' ? [] : doubts
  if (!doubt) return { pieces: piecesOf(placed.right, style) }
  const [tag, message] = doubt
  const { strict } = context
  return (typeof strict === 'object' ? !strict.allow.includes(tag) : strict)
    ? refusal('', { _tag: 'Suspicious', message }, style)
    : { pieces: piecesOf(placed.right, style), remarks: [`warning (${tag}): ${message}`] }
}

export function answerOfValue(value: Value | Task, job: Job): Answer {
  const { style } = job
  if (value._tag === 'Recurrence') return answerOfRecurrence(value, job)
  return style.placesIn && (value._tag === 'PlainDate' || value._tag === 'PlainDateTime')
    ? answerInZone(value, style.placesIn, job)
    : { pieces: piecesOf(value, style) }
}

export function evaluating(job: Job, { reader, showsWarnings }: Chosen): Answerer {
  const { context, style } = job
  if (!showsWarnings) {
    const evaluate = reader.evaluate(context)
    return (text) => {
      const result = evaluate(text)
      return result._tag === 'Left' ? refusal(text, result.left, style) : answerOfValue(result.right, job)
    }
  }
  const explain = reader.explain(context)
  return (text) => {
    const result = explain(text)
    if (result._tag === 'Left') return refusal(text, result.left, style)
    const answer = answerOfValue(result.right.value, job)
    if (result.right.warnings.length === 0) return answer
    const warnings = result.right.warnings.map((each) => renderWarning(text, each, style))
    return { ...answer, remarks: [...warnings, ...(answer.remarks ?? [])] }
  }
}

export function explaining(job: Job, { reader }: Chosen): Answerer {
  const { context, style } = job
  const explain = reader.explain(context)
  return (text) => {
    const result = explain(text)
    if (result._tag === 'Left') return refusal(text, result.left, style)
    if (style.json) return { pieces: [renderJson(result.right, style)] }
    const { value, steps, warnings } = result.right
    return {
      ...answerOfValue(value, job),
      notes: [
        ...renderSteps(text, steps, style),
        ...warnings.map((each) => renderWarning(text, each, style)),
      ],
    }
  }
}

/** cronspell's value is one instant, so its later ones come from the expression. */
export async function listingCronspell({ context, style }: Job, count: number): Promise<Answerer> {
  const { cronspell, upcoming } = await import('../dialects/cronspell/index.js')
  return (text) =>
    pipe(
      cronspell.parse(text),
      E.flatMap(upcoming(context, { count })),
      E.match(
        (error) => refusal(text, error, style),
        (instants) => listing(instants, style),
      ),
    )
}
