/** Where the command reads and writes. */
import { escapeControls } from '../combinators/errors.js'

export interface Output {
  /** Calls `done` once the text has been taken, as a Node stream does. */
  readonly write: (text: string, done: (error?: Error | null) => void) => unknown
}

export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean }
  readonly stdout: Output
  readonly stderr: Output
}

export const SUCCESS = 0
export const BAD_TEXT = 1
export const BAD_USAGE = 2

/** Waits for a slow reader, so that output does not pile up in memory. */
export async function write(output: Output, text: string): Promise<void> {
  if (text === '') return
  await new Promise<void>((resolve, reject) =>
    output.write(text, (error) => {
      if (error) reject(error)
      else resolve()
    }),
  )
}

export const writeLines = (output: Output, lines: readonly string[]): Promise<void> =>
  write(output, lines.map((line) => `${escapeControls(line)}\n`).join(''))

/** Drops what is written once its reader has gone. With `2>&1 >out | head -1`, every line must still reach `out`. */
export function forgiving(output: Output): Output {
  let isClosed = false
  return {
    write(text, done) {
      const settle = (error?: Error): void => {
        isClosed = systemCodeOf(error) === 'EPIPE'
        done(isClosed ? undefined : error)
      }
      if (isClosed) done()
      else {
        write(output, text).then(() => {
          done()
        }, settle)
      }
    },
  }
}

/** The code of an error that the operating system gave, such as ENOENT. */
export const systemCodeOf = (error: unknown): string | undefined =>
  error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined
