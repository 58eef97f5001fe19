/** The seconds by which a zone's clocks are ahead of UTC at a moment. */
export type OffsetAt = (epochSeconds: number) => number

/** The seconds either side of 1970 that a JavaScript `Date` holds. */
export const EPOCH_LIMIT = 8_640_000_000_000

/** About six days. No zone has changed its offset twice within less than seven, so a span holds one change. */
const SPAN_SECONDS = 2 ** 19
/** Shared by all zones: about a thousand zone-years, in a few megabytes. */
const MAX_SPANS = 65_536

interface Change {
  readonly at: number
  readonly before: number
  readonly after: number
}

type Spans = Map<number, number | Change>

const filled = new Set<Spans>()
let spanCount = 0

function remember(spans: Spans, index: number, span: number | Change): void {
  if (++spanCount > MAX_SPANS) {
    for (const each of filled) each.clear()
    filled.clear()
    spanCount = 1
  }
  filled.add(spans.set(index, span))
}

function measure(offsetAt: OffsetAt, spans: Spans, index: number): number | Change {
  let low = index * SPAN_SECONDS
  let high = low + SPAN_SECONDS
  // A known neighbour has already measured the edge that it shares with this span.
  const previous = spans.get(index - 1)
  const next = spans.get(index + 1)
  const before = typeof previous === 'number' ? previous : offsetAt(low)
  const after = typeof next === 'number' ? next : offsetAt(high)
  if (before === after) return before
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (offsetAt(middle) === before) low = middle
    else high = middle
  }
  return { at: high, before, after }
}

/** Puts a slow source of offsets behind a bounded cache of spans. Past the ends of time, offsets stay put. */
export function cacheOffsets(source: OffsetAt): OffsetAt {
  const spans: Spans = new Map()
  const clamped: OffsetAt = (moment) => source(Math.max(-EPOCH_LIMIT, Math.min(EPOCH_LIMIT, moment)))
  return (epochSeconds) => {
    if (!(Math.abs(epochSeconds) <= EPOCH_LIMIT))
      return clamped(epochSeconds > 0 ? EPOCH_LIMIT : -EPOCH_LIMIT)
    const index = Math.floor(epochSeconds / SPAN_SECONDS) | 0
    let span = spans.get(index)
    if (span === undefined) remember(spans, index, (span = measure(clamped, spans, index)))
    return typeof span === 'number' ? span : epochSeconds < span.at ? span.before : span.after
  }
}
