/** Abbreviations such as CEST. Intl has few of them, so they come from the host's zone files (RFC 8536). */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Instant } from '../../core/index.js'
import { formatOffset } from '../../time/format.js'

/** A stretch of time for which a zone kept one offset and one name. */
interface Era {
  readonly start: number
  readonly offsetSeconds: number
  readonly name: string
}

const HEADER_SIZE = 44
const TYPE_SIZE = 6

/** Where the tables lie in the block that starts at `at`. A file has one block of 32-bit times, then one of 64. */
function layoutOf(file: Buffer, at: number, timeSize: number) {
  const countAt = (index: number): number => file.readUInt32BE(at + 20 + 4 * index)
  const [indicatorCount, leapCount, changeCount] = [countAt(0) + countAt(1), countAt(2), countAt(3)]
  const times = at + HEADER_SIZE
  const typeIndexes = times + changeCount * timeSize
  const types = typeIndexes + changeCount
  const names = types + countAt(4) * TYPE_SIZE
  const end = names + countAt(5) + leapCount * (timeSize + 4) + indicatorCount
  return { changeCount, times, typeIndexes, types, names, end }
}

function erasIn(file: Buffer): Era[] {
  const { changeCount, times, typeIndexes, types, names } = layoutOf(file, layoutOf(file, 0, 4).end, 8)
  const eraOf = (start: number, typeIndex: number): Era => {
    const type = types + typeIndex * TYPE_SIZE
    const name = names + file.readUInt8(type + 5)
    return {
      start,
      offsetSeconds: file.readInt32BE(type),
      name: file.toString('ascii', name, file.indexOf(0, name)),
    }
  }
  const changes = Array.from({ length: changeCount }, (_, index) =>
    eraOf(Number(file.readBigInt64BE(times + 8 * index)), file.readUInt8(typeIndexes + index)),
  )
  return [eraOf(-Infinity, 0), ...changes]
}

function readEras(zone: string): Era[] {
  if (zone === 'UTC') return [{ start: -Infinity, offsetSeconds: 0, name: zone }]
  try {
    return erasIn(readFileSync(join(process.env.TZDIR ?? '/usr/share/zoneinfo', zone)))
  } catch {
    // The zone is a fixed offset, or the host has no zone files.
    return []
  }
}

/** A run writes in one zone, so one is remembered. */
let latest: { readonly zone: string; readonly eras: readonly Era[] } | undefined

/**
 * The name that the zone last gave to this offset, which also serves the years after a file's last change.
 * Without one, the offset itself: "+04", "+0530".
 */
export function abbreviationAt({ zone, epochSeconds, offsetSeconds }: Omit<Instant, '_tag'>): string {
  if (latest?.zone !== zone) latest = { zone, eras: readEras(zone) }
  const era = latest.eras.findLast(
    (each) => each.start <= epochSeconds && each.offsetSeconds === offsetSeconds,
  )
  return era?.name ?? formatOffset(offsetSeconds).replace(/:00$/, '').replaceAll(':', '')
}
