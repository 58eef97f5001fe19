import type { Span } from '../combinators/errors.js'
import { countOf } from './describe.js'
import type { Trace } from './trace.js'

/** For engines whose hours, minutes and seconds move the wall clock, also across a change of the clocks. */
export function suspectElapsed(
  trace: Trace,
  writtenSeconds: number,
  elapsedSeconds: number,
  span: Span,
): void {
  const extra = Math.abs(elapsedSeconds) - Math.abs(writtenSeconds)
  if (elapsedSeconds === writtenSeconds) return
  const amount = countOf(Math.round(Math.abs(elapsedSeconds - writtenSeconds) / 60), 'minute')
  trace.warn(
    'ElapsedTimeDiffers',
    `The clocks change on the way, so this takes ${amount} ${extra < 0 ? 'less' : 'more'} than written.`,
    span,
  )
}
