/** The seconds by which a zone's clocks are ahead of UTC at a moment. */
export type OffsetAt = (epochSeconds: number) => number

/** The seconds either side of 1970 that a JavaScript `Date` holds. */
export const EPOCH_LIMIT = 8_640_000_000_000

/**
 * About six days. No zone has changed its offset twice within less than seven, so a span holds one
 * change.
 */
const SPAN_SECONDS = 2 ** 19

/** Shared by all zones: two thousand zone-years in 2 MB. A span has one place, which holds the latest two. */
const PLACES = 2 ** 16

/** Four numbers a span: whose it is, how far into it the offset changes, and the offsets before and after. */
const cache = /* @__PURE__ */ new Int32Array(8 * PLACES)

let zoneCount = 0

/** Beyond the ends of time, offsets stay as they are. */
const clamp = (moment: number): number =>
  moment < EPOCH_LIMIT ? Math.max(moment, -EPOCH_LIMIT) : EPOCH_LIMIT

/** Puts a slow source of offsets behind the cache. */
export function cacheOffsets(source: OffsetAt): OffsetAt {
  // A zone's spans go round the places fewer than 512 times either way.
  const firstKey = ++zoneCount * 1024
  // The odd multiplier sets the zones' runs of spans far apart.
  const firstPlace = zoneCount * 40_503

  function measure(start: number, key: number, place: number): void {
    let low = clamp(start)
    let high = clamp(start + SPAN_SECONDS)
    const [before, after] = [source(low), source(high)]
    while (before !== after && high - low > 1) {
      const middle = Math.floor((low + high) / 2)
      if (source(middle) === before) low = middle
      else high = middle
    }
    cache.copyWithin(place + 4, place, place + 4).set([key, high - start, before, after], place)
  }

  return (moment) => {
    const span = Math.floor(clamp(moment) / SPAN_SECONDS) | 0
    const start = span * SPAN_SECONDS
    const key = firstKey + (span >> 16)
    let place = 8 * ((span + firstPlace) & (PLACES - 1))
    if (cache[place + 4] === key) place += 4
    else if (cache[place] !== key) measure(start, key, place)
    return cache[place + (moment - start < (cache[place + 1] ?? 0) ? 2 : 3)] ?? 0
  }
}
