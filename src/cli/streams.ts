/** Where the command reads and writes. */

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

/** The code of an error that the operating system gave, such as ENOENT. */
export const systemCodeOf = (error: unknown): string | undefined =>
  error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined
