/** The host's zone files (RFC 8536). */
import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'

/** A stretch of time for which a zone kept one offset and one name. */
export interface Era {
  readonly start: number
  readonly offsetSeconds: number
  readonly name: string
}

export interface ZoneFile {
  readonly eras: readonly Era[]
  /** The POSIX rule for the time after the last change. It may be empty. */
  readonly rule: string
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

function contentsOf(file: Buffer): ZoneFile | undefined {
  if (file.toString('ascii', 0, 4) !== 'TZif') return undefined
  const { changeCount, times, typeIndexes, types, names, end } = layoutOf(file, layoutOf(file, 0, 4).end, 8)
  if (end > file.length) return undefined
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
  return { eras: [eraOf(-Infinity, 0), ...changes], rule: file.toString('ascii', end).trim() }
}

/** `name` is a path, or is relative to the host's folder of zones. */
export const pathOfZone = (name: string): string => resolve(process.env.TZDIR ?? '/usr/share/zoneinfo', name)

/** Undefined where there is no such file, or it is no zone file. */
export function readZoneFile(name: string): ZoneFile | undefined {
  const path = pathOfZone(name)
  try {
    // A device or a pipe might never end.
    return statSync(path).isFile() ? contentsOf(readFileSync(path)) : undefined
  } catch {
    return undefined
  }
}
