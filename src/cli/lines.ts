import { MAX_LENGTH } from '../combinators/kit/run.js'

/** By the byte-order mark, or else by which half of the first character is zero. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : 'utf-8'
}

async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  let held: Uint8Array = new Uint8Array(0)
  for await (const chunk of chunks) {
    held = decoder ? chunk : Buffer.concat([held, chunk])
    if (!decoder && held.length < 2) continue
    decoder ??= new TextDecoder(encodingOf(held))
    yield decoder.decode(held, { stream: true })
  }
  yield decoder ? decoder.decode() : new TextDecoder().decode(held)
}

/** A line past the limit keeps just enough to be refused, so that memory stays bounded. */
const capped = (line: string): string => line.slice(0, MAX_LENGTH + 1)

/** The lines of UTF-8 or UTF-16 input, in batches as they arrive. LF, CRLF and CR each end a line. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let unfinished = ''
  let followsCarriageReturn = false
  for await (const text of decode(chunks)) {
    if (text === '') continue
    const lines = (unfinished + (followsCarriageReturn ? text.replace(/^\n/, '') : text))
      .split(/\r\n?|\n/)
      .map(capped)
    followsCarriageReturn = text.endsWith('\r')
    unfinished = lines.pop() ?? ''
    yield lines
  }
  if (unfinished !== '') yield [unfinished]
}
