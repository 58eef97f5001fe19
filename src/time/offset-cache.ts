/** The seconds by which a zone's clocks are ahead of UTC at a moment. */
export type OffsetAt = (epochSeconds: number) => number

/** The seconds either side of 1970 that a JavaScript `Date` holds. */
export const EPOCH_LIMIT = 8_640_000_000_000

/**
 * Time is cut into stretches of about six days. No zone has changed its offset twice within less than
 * seven, so a stretch holds one change at most.
 */
const STRETCH_SECONDS = 2 ** 19

/**
 * All zones share one table of this many buckets, 2 MB in all. Each stretch of a zone belongs in one
 * bucket, and a bucket keeps the two stretches that were put there last.
 */
const BUCKETS = 2 ** 16

/** Four numbers for each stretch: its key, how far into it the offset changes, and the offsets either side. */
const table = /* @__PURE__ */ new Int32Array(8 * BUCKETS)

let zoneCount = 0

/** A moment outside the range of a `Date` takes the offset at the nearer end of that range. */
const clamp = (moment: number): number =>
  moment < EPOCH_LIMIT ? Math.max(moment, -EPOCH_LIMIT) : EPOCH_LIMIT

/** The first second after `low` whose offset is no longer `before`, found by halving. It is `high` at the latest. */
export function momentOfChange(offsetAt: OffsetAt, before: number, low: number, high: number): number {
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (offsetAt(middle) === before) low = middle
    else high = middle
  }
  return high
}

/** Puts a slow source of offsets behind the table. A stretch in which the source gives NaN is not kept. */
export function cacheOffsets(source: OffsetAt): OffsetAt {
  // A key tells apart the stretches that share a bucket. It is the zone's number times 1,024, plus the stretch's
  // number divided by the number of buckets, which is between -512 and 512.
  const firstKey = ++zoneCount * 1024
  // A large odd multiplier keeps different zones from using the same buckets for the same years.
  const firstBucket = zoneCount * 40_503

  // A walk through the years asks for one stretch after another, and each starts where the last one ended.
  let lastEnd = NaN
  let offsetAtLastEnd = NaN

  /** Stores a stretch. False if an offset was NaN. */
  function store(start: number, key: number, index: number): boolean {
    const [low, high] = [clamp(start), clamp(start + STRETCH_SECONDS)]
    const [before, after] = [low === lastEnd ? offsetAtLastEnd : source(low), source(high)]
    if (Number.isNaN(before + after)) return false
    lastEnd = high
    offsetAtLastEnd = after
    const change = before === after ? high : momentOfChange(source, before, low, high)
    table.copyWithin(index + 4, index, index + 4).set([key, change - start, before, after], index)
    return true
  }

  return (moment) => {
    const stretch = Math.floor(clamp(moment) / STRETCH_SECONDS) | 0
    const start = stretch * STRETCH_SECONDS
    const key = firstKey + (stretch >> 16)
    let index = 8 * ((stretch + firstBucket) & (BUCKETS - 1))
    if (table[index + 4] === key) index += 4
    else if (table[index] !== key && !store(start, key, index)) return source(clamp(moment))
    return table[index + (moment - start < (table[index + 1] ?? 0) ? 2 : 3)] ?? 0
  }
}
