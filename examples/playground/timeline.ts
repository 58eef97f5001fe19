import { occurrences, toISOString, type Instant, type IsoIntervalValue } from 'datelect'
import { shape } from './dom.js'

const WIDTH = 480
const MARGIN = 30
const MAX_BARS = 12

interface Stretch {
  readonly start: Instant | null
  readonly end: Instant | null
}

export function stretchesOf(value: IsoIntervalValue): Stretch[] {
  if (value._tag === 'OpenInterval') return [value]
  const stretches = []
  for (const interval of occurrences(value)) if (stretches.push(interval) === MAX_BARS) break
  return stretches
}

/** A bar for each interval, and a mark for now if it is near. An open end runs off the edge. */
export function timeline(value: IsoIntervalValue, nowSeconds: number): SVGElement {
  const stretches = stretchesOf(value)
  const edges = stretches.flatMap(({ start, end }) => [start, end]).filter((edge) => edge !== null)
  const secondsOf = (edge: Instant) => edge.epochSeconds + edge.nanosecond / 1e9
  edges.sort((first, second) => secondsOf(first) - secondsOf(second))
  const [first, last] = [edges[0], edges.at(-1)]
  const svg = shape(
    'svg',
    { viewBox: `0 0 ${WIDTH} 62`, role: 'img', 'aria-label': 'Timeline' },
    shape('line', { x1: 0, x2: WIDTH, y1: 30, y2: 30 }),
  )
  if (!first || !last) return svg

  const length = secondsOf(last) - secondsOf(first)
  const xOf = (seconds: number) =>
    length === 0 ? WIDTH / 2 : MARGIN + ((seconds - secondsOf(first)) / length) * (WIDTH - 2 * MARGIN)
  for (const { start, end } of stretches) {
    const [left, right] = [start ? xOf(secondsOf(start)) : 0, end ? xOf(secondsOf(end)) : WIDTH]
    svg.append(shape('rect', { x: left, y: 22, width: Math.max(right - left - 2, 1), height: 16, rx: 3 }))
  }
  svg.append(shape('text', { x: xOf(secondsOf(first)), y: 55 }, toISOString(first)))
  if (length === 0) return svg
  svg.append(shape('text', { x: xOf(secondsOf(last)), y: 55, 'text-anchor': 'end' }, toISOString(last)))
  const x = xOf(nowSeconds)
  if (x > 10 && x < WIDTH - 10) {
    svg.append(
      shape('line', { x1: x, x2: x, y1: 15, y2: 42 }),
      shape('text', { x, y: 11, 'text-anchor': 'middle' }, 'now'),
    )
  }
  return svg
}
