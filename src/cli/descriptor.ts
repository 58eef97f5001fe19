import { writeSync } from 'node:fs'
import type { Writable } from 'node:stream'
import { systemCodeOf, type Output } from './streams.js'

/**
 * Writes straight to a file descriptor, since setting up `process.stdout` takes longer than reading a date.
 * If the descriptor is a full pipe that does not block, the stream takes over and waits for the reader.
 */
export function descriptorOutput(descriptor: number, openStream: () => Writable): Output {
  // Errors reach the callback of the write, so the event needs no handling.
  const takeOver = (): Writable => openStream().on('error', () => undefined)
  // A Windows console does not take UTF-8.
  let stream = process.platform === 'win32' ? takeOver() : undefined
  return {
    write(text, done) {
      let rest = Buffer.from(text)
      try {
        while (!stream && rest.length > 0) rest = rest.subarray(writeSync(descriptor, rest))
      } catch (error) {
        if (systemCodeOf(error) !== 'EAGAIN') throw error
        stream = takeOver()
      }
      if (stream) stream.write(rest, done)
      else done()
    },
  }
}
