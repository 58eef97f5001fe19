import { Readable, Writable } from 'node:stream'
import { main } from '../../src/cli/main.js'

/** Runs the command line in this process, with `chunks` on its standard input. */
export async function runCommand(args, chunks = []) {
  const written = { stdout: '', stderr: '' }
  const collector = (name) =>
    new Writable({
      highWaterMark: 16,
      write(chunk, _, done) {
        written[name] += chunk
        done()
      },
    })
  const status = await main(args, {
    stdin: Readable.from(chunks),
    stdout: collector('stdout'),
    stderr: collector('stderr'),
  })
  return { status, ...written }
}
