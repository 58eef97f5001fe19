/** What the command says of one text. */
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { formatError, type Context, type DateError } from '../core/index.js'
import type { AnyValue } from '../forms/registry.js'
import { CATALOGUE, type Name, type Reader } from './dialects.js'
import {
  renderJson,
  renderRepeats,
  renderSteps,
  renderValue,
  renderWarning,
  type SingleValue,
} from './render.js'
import type { Style } from './style.js'

export interface Answer {
  /** A line each for a single text; in a stream they share one line. */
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

const refusal = (text: string, error: DateError, style: Style): Answer => ({
  pieces: style.json ? [renderJson(error, style)] : [],
  remarks: [formatError(text)(error)],
  isRefused: true,
})

/** Gives a value's pieces of text. Only one dialect repeats, and the others need not load its code. */
export async function valueRenderer(
  name: Name,
  style: Style,
): Promise<(value: AnyValue) => Iterable<string>> {
  if (style.json) return (value) => [renderJson(value, style)]
  if (name !== 'isoInterval') return (value) => [renderValue(value as SingleValue, style)]
  const { occurrences } = await import('../dialects/iso/index.js')
  return (value) =>
    value._tag === 'RepeatingInterval'
      ? renderRepeats(occurrences(value), style)
      : [renderValue(value, style)]
}

export async function evaluating({ context, style }: Job, name: Name, reader: Reader): Promise<Answerer> {
  const render = await valueRenderer(name, style)
  if (!CATALOGUE[name].showsWarnings) {
    const evaluate = reader.evaluate(context)
    return (text) => {
      const result = evaluate(text)
      return result._tag === 'Left' ? refusal(text, result.left, style) : { pieces: render(result.right) }
    }
  }
  const explain = reader.explain(context)
  return (text) => {
    const result = explain(text)
    if (result._tag === 'Left') return refusal(text, result.left, style)
    const { value, warnings } = result.right
    return { pieces: render(value), remarks: warnings.map((each) => renderWarning(text, each, style)) }
  }
}

export async function explaining({ context, style }: Job, name: Name, reader: Reader): Promise<Answerer> {
  const render = await valueRenderer(name, style)
  const explain = reader.explain(context)
  return (text) => {
    const result = explain(text)
    if (result._tag === 'Left') return refusal(text, result.left, style)
    if (style.json) return { pieces: [renderJson(result.right, style)] }
    const { value, steps, warnings } = result.right
    return {
      pieces: render(value),
      notes: [
        ...renderSteps(text, steps, style),
        ...warnings.map((each) => renderWarning(text, each, style)),
      ],
    }
  }
}

export async function listingUpcoming({ context, style }: Job, count: number): Promise<Answerer> {
  const { cronspell, upcoming } = await import('../dialects/cronspell/index.js')
  function* rendered(values: Iterable<SingleValue>): Generator<string> {
    for (const value of values) yield renderValue(value, style)
  }
  return (text) =>
    pipe(
      cronspell.parse(text),
      E.flatMap(upcoming(context, { count })),
      E.match(
        (error) => refusal(text, error, style),
        (values) => ({ pieces: style.json ? [renderJson([...values], style)] : rendered(values) }),
      ),
    )
}
